"""The reduction from Hitting Set. The lessons are "Reduction" and "Gadget lab".

Task: turn a question into jobs and a target. Some schedule must earn the target exactly if at most
k elements hit every set. Use k machines, and do not answer the question yourself. The paper's
gadget will do, and so will one of your own.

    tardyviz check reduction.py

The check fails a solution that calls one of tardyviz's own solvers or reductions.
In a notebook: tardyviz.check(reduction, kind="reduction")

The elements are the numbers 0 to len(question.labels) - 1, and `question.sets` holds tuples of
them. No set is empty, and k is from 1 to the number of elements.

Instance.from_triples(machines, p, [(release, due, weight), ...]) makes an instance.

Hint: let a machine choose an element by when its jobs start, modulo p. What keeps it from
changing its mind?
"""

from tardyviz import HittingSet, Instance

EXERCISE = "reduction"  # Tells the check what to try, and how.


def reduction(question: HittingSet, k: int) -> tuple[Instance, int]:
    """The instance, and the early weight that stands for a yes."""
    raise NotImplementedError("Write the reduction here.")
