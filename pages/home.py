"""The problem, as a puzzle that the reader can change, and the list of lessons."""

from functools import partial

from tardyviz.lessons import course
from tardyviz.lessons.home import best_schedule, notation, puzzle
from tardyviz.model.examples import EXAMPLES
from tardyviz.ui import lesson
from tardyviz.ui.editor import instance_editor, instance_file

LESSONS = {
    "reduction": "Why is it hard? Turn a Hitting Set puzzle into jobs (Theorem 3).",
    "lab": "Why is the reduction built just so? Change it, and see whether it breaks.",
    "profiles": "How can one vector sum up all the machines? (Theorems 7 and 8)",
    "dp": "How do few machines make it easy? A dynamic program, step by step (Lemma 9).",
    "milp": "Why do few release dates make it easy? An integer program (Theorem 10).",
    "complexity": "What is known, and what is still open?",
    "solve": "Bring your own jobs, from a spreadsheet or a generator.",
    "practice": "Test yourself with endless marked questions.",
}

course.begin("Which jobs can finish on time?")
instance = instance_editor(EXAMPLES)
lesson.stages(
    {
        "The puzzle": partial(puzzle.draw, instance),
        "The best schedule": partial(best_schedule.draw, instance),
        "The notation": partial(notation.draw, instance),
    }
)

lesson.heading("The lessons")
lesson.say(
    "They follow Klaus Heeger and Hendrik Molter, *Minimizing the Number of Tardy Jobs with "
    "Uniform Processing Times on Parallel Machines* (arXiv:2404.14208), and use its numbering. "
    "An instance that you choose or edit goes with you from page to page."
)
for route, question in LESSONS.items():
    course.link(route, f"**{course.TITLES[route]}** · {question}")
course.finish("schedule", instance_file(instance))
