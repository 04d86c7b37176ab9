"""The paper's results as a map, and where the current instance lies on it."""

from tardyviz.lessons import course
from tardyviz.lessons.complexity.easy_cases import easy_cases
from tardyviz.lessons.complexity.findings import GLOSSARY, NEIGHBOURS
from tardyviz.lessons.complexity.the_map import the_map
from tardyviz.lessons.complexity.your_instance import your_instance
from tardyviz.lessons.too_large import has_a_contest
from tardyviz.model.examples import EXAMPLES
from tardyviz.ui import lesson
from tardyviz.ui.editor import instance_editor, instance_file

course.begin("What is known, and what is open?")
lesson.say(
    "The problem is NP-hard, but some quantity may be small in your instances. Call it the "
    "**parameter** $k$. At best the problem is **FPT**, with time $f(k) \\cdot n^{O(1)}$. It "
    "may be only **XP**, with time $n^{f(k)}$. **W[2]-hard** means that FPT is presumably out "
    "of reach."
)
the_map()

lesson.heading("Where your instance lies")
instance = instance_editor(EXAMPLES)
if has_a_contest(instance):
    your_instance(instance)
    lesson.heading("The two easy cases")
    lesson.say(
        "With a single release date, or with $p = 1$, all machines can keep the same beat. "
        "Then the slots are fixed in advance, and only an assignment of jobs to slots is left."
    )
    easy_cases(instance)

lesson.heading("Open questions")
lesson.say(
    "Section 6 asks whether the problem is FPT or W[1]-hard in each of these: the length $p$, "
    "the number of early jobs, and the number of tardy jobs."
)
with lesson.fold("Neighbouring problems, as the paper's Section 1 cites them"):
    lesson.text_table(("minimising tardy jobs", "complexity", "source"), NEIGHBOURS)
with lesson.fold("Glossary"):
    lesson.text_table(("term", "meaning"), GLOSSARY)
course.finish("all", instance_file(instance))
