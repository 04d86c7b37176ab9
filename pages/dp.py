"""Baptiste's dynamic program (Lemma 9), and its running time (Theorems 7 and 8)."""

from tardyviz.lessons import course
from tardyviz.lessons.dp.back_to_a_schedule import back_to_a_schedule
from tardyviz.lessons.dp.cost import cost
from tardyviz.lessons.dp.examples import OF_STAGE
from tardyviz.lessons.dp.more_machines import more_machines
from tardyviz.lessons.dp.one_state import one_state
from tardyviz.lessons.dp.plan import plan
from tardyviz.lessons.dp.recorded import can_be_run
from tardyviz.lessons.dp.split import split
from tardyviz.lessons.dp.swap import swap
from tardyviz.lessons.dp.whole_run import whole_run
from tardyviz.model.examples import ONE_MUST_GO
from tardyviz.ui import lesson, state
from tardyviz.ui.editor import instance_editor, instance_file

course.begin("Where does the last job go?")
stage = state.value("stage", 1, range(len(OF_STAGE) + 1))
examples = dict([OF_STAGE[stage or 1], *OF_STAGE.values(), ("One must go", ONE_MUST_GO)])
instance = instance_editor(examples)
own = state.own_instance()
runnable = own is not None and stage in (0, 6, 7, 8) and can_be_run(own)
pruned = state.value("pruned", False)
lesson.stages(
    {
        "The plan": lambda: plan(own),
        "The swap": lambda: swap(own),
        "The split": lambda: split(own),
        "More machines": lambda: more_machines(own),
        "One state": lambda: one_state(own),
        "The whole run": lambda: whole_run(own, runnable),
        "Back to a schedule": lambda: back_to_a_schedule(own, runnable, pruned),
        "The cost": lambda: cost(own, runnable),
    }
)
course.finish("dp", instance_file(instance))
