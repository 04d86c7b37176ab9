"""Resource profiles, the states of Baptiste's dynamic program (Theorems 7 and 8)."""

from functools import partial

from tardyviz.lessons.obstacles import too_large
from tardyviz.lessons.profiles.compare import compare
from tardyviz.lessons.profiles.count import count
from tardyviz.lessons.profiles.cut import cut
from tardyviz.lessons.profiles.rules import rules
from tardyviz.lessons.profiles.start_a_job import start_a_job
from tardyviz.lessons.profiles.start_times import start_times
from tardyviz.lessons.profiles.theorems import theorems
from tardyviz.model.examples import THREE_DELIVERIES
from tardyviz.state.outline import Lesson, Stage
from tardyviz.ui.editor import example

JOBS = example("Three deliveries", THREE_DELIVERIES)
LIMIT = partial(too_large, most_jobs=100, most_machines=9)

LESSON = Lesson(
    "profiles",
    "Profiles",
    "How can one vector sum up all the machines?",
    [
        Stage("start-times", "Start times", start_times, JOBS, LIMIT, work=("time",)),
        Stage("cut", "A cut", cut, JOBS, LIMIT),
        Stage("rules", "The rules", rules, JOBS, LIMIT, work=("x?",)),
        Stage("start-a-job", "Start a job", start_a_job, JOBS, LIMIT, work=("x?",)),
        Stage("compare", "Compare", compare, JOBS, LIMIT, work=("a?", "b?")),
        Stage("count", "Count", count, JOBS, LIMIT, work=("x?",)),
        Stage("theorems", "The theorems", theorems, JOBS, LIMIT),
    ],
    summary="How can one vector sum up all the machines? (Theorems 7 and 8)",
    topic="profiles",
)
