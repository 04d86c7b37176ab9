"""Resource profiles, the states of Baptiste's dynamic program (Theorems 7 and 8)."""

from functools import partial

from tardyviz.lessons.jobs import example
from tardyviz.lessons.obstacles import too_large
from tardyviz.lessons.profiles import compare, count, cut, growth, rules, start_a_job, start_times
from tardyviz.model.examples import THREE_DELIVERIES
from tardyviz.state.outline import Lesson, Stage

JOBS = example("Three deliveries", THREE_DELIVERIES)
LIMIT = partial(too_large, most_jobs=100, most_machines=9)
stage = partial(Stage, example=JOBS, obstacle=LIMIT, minutes=2, deeper=True)

LESSON = Lesson(
    "profiles",
    "Profiles",
    "How can one vector sum up all the machines?",
    [
        stage("start-times", "Start times", start_times.write, work=("time",)),
        stage("cut", "A cut", cut.write),
        stage("rules", "The rules", rules.write, work=("x?",)),
        stage("start-a-job", "Start a job", start_a_job.write, work=("x?",)),
        stage("compare", "Compare", compare.write, work=("a?", "b?")),
        stage("count", "Three forms", count.write, work=("x?",), minutes=1),
        stage("theorems", "Which bound?", growth.write, minutes=1),
    ],
    summary="How can one vector sum up all the machines? A closer look at the program's borders.",
    recap=(
        "A profile lists from when the machines are free: sorted times of $\\mathcal{T}$, at most "
        "$p$ apart.",
        "Starting a job drops $x_1$ and appends $x_1 + p$.",
        "Profiles are compared entry by entry, so two may cross.",
    ),
    topic="profiles",
    exercises=("profiles",),
)
