"""What each method is, for the pages that name them."""

from tardyviz.document.blocks import Blocks, Fold, Text

METHOD_WORDS = {
    "dp": "Baptiste's dynamic program, from Section 4 of the paper. It splits the schedule at "
    "the job that is due last.",
    "milp": "The integer program from Section 5 of the paper. It chooses how many machines "
    "follow each pattern of start times.",
    "time-indexed": "A textbook integer program. It chooses how many jobs start at each time.",
    "sweep": "Builds many schedules at once from left to right, and drops each one as soon as it "
    "provably cannot become the best.",
    "assignment": "Matches jobs to start times that are fixed in advance. That works only if all "
    "release dates are a multiple of $p$ apart.",
    "brute-force": "Tries every order of every set of jobs.",
}


def explain_methods() -> Blocks:
    yield Text(
        "A **bound** is an early weight that provably no schedule exceeds. A schedule that "
        "reaches its bound is *optimal*. Any other is only known to be *feasible*."
    )
    yield Fold(
        "What the methods are",
        Text("- `auto`: Chooses one of the others to suit the instance."),
        Text("\n".join(f"- `{name}`: {text}" for name, text in METHOD_WORDS.items())),
    )
