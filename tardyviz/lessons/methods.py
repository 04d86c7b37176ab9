"""What each method is, for the pages that name them."""

from tardyviz.ui import lesson

_METHODS = {
    "dp": "Baptiste's dynamic program, from Section 4 of the paper.",
    "milp": "The program over machine types, from Section 5.",
    "time-indexed": "A textbook integer program that counts the starts at each time. Not in the "
    "paper.",
    "sweep": "A dynamic program that goes from left to right, and drops every partial schedule "
    "that provably cannot win. Not in the paper.",
    "assignment": "Matches jobs to fixed slots, where all machines can keep the same beat.",
    "brute-force": "Tries every order of every set of jobs.",
}


def explain_methods() -> None:
    with lesson.fold("What the methods are"):
        lesson.say("\n".join(f"- `{name}`: {text}" for name, text in _METHODS.items()))
        lesson.say("A **bound** is a weight that provably no schedule exceeds.")
