"""Resource profiles, the states of Baptiste's dynamic program (Theorems 7 and 8)."""

from functools import partial

from tardyviz.lessons.jobs import example
from tardyviz.lessons.obstacles import too_large
from tardyviz.lessons.profiles.compare import compare
from tardyviz.lessons.profiles.count import count
from tardyviz.lessons.profiles.cut import cut
from tardyviz.lessons.profiles.growth import growth
from tardyviz.lessons.profiles.rules import rules
from tardyviz.lessons.profiles.start_a_job import start_a_job
from tardyviz.lessons.profiles.start_times import start_times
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
        stage("start-times", "Start times", start_times, work=("time",)),
        stage("cut", "A cut", cut),
        stage("rules", "The rules", rules, work=("x?",)),
        stage("start-a-job", "Start a job", start_a_job, work=("x?",)),
        stage("compare", "Compare", compare, work=("a?", "b?")),
        stage("count", "Three forms", count, work=("x?",), minutes=1),
        stage("theorems", "Which bound?", growth, minutes=1),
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
