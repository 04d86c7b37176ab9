"""The gadget lab: change the reduction, and see whether it still works."""

from tardyviz.lessons import course
from tardyviz.lessons.lab import bench
from tardyviz.ui import lesson

course.begin("Can you break the reduction?")
lesson.say(
    "Change the gadget, and a search tries to break it. It answers small Hitting Set questions "
    "twice: from the sets, and by solving the scheduling instance that your gadget makes. If the "
    "two answers ever differ, the gadget is wrong. In the formulas, $U$ is short for $|U|$, the "
    "number of elements, $k$ is the budget, and $i$ is an element's number, from 0."
)
bench.show()
with lesson.fold("What a formula can hold"):
    lesson.say(
        "Whole numbers, `U` and `k`, and for the offset and the element slack also `i`. Combine "
        "them with `+ - * / % ^`, brackets, `min` and `max`, as in `max(0, 2U - 3)`. The value is "
        "rounded down at the end, and must not be negative."
    )
course.finish("reduction")
