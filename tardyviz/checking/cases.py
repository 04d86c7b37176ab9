"""A case in a few words."""

from tardyviz.checking.calling import Arguments
from tardyviz.checking.instances import triples_of
from tardyviz.model import Instance
from tardyviz.model.display import counted, shortened
from tardyviz.reduction import HittingSet
from tardyviz.solvers.dp.profiles import Profile

_MOST_LETTERS = 2000


def size_text(instance: Instance) -> str:
    jobs, machines = counted(len(instance.jobs), "job"), counted(instance.machines, "machine")
    return f"{jobs} on {machines}, with p = {instance.processing_time}"


def state_name(k: int, a: Profile, b: Profile) -> str:
    return f"W({k}, {profile_text(a)}, {profile_text(b)})"


def profile_text(x: Profile) -> str:
    return str(x[0]) if len(x) == 1 else str(x)


def case_text(arguments: Arguments) -> str:
    """In one sentence's end, with its full stop."""
    given, *others = arguments
    if isinstance(given, HittingSet):
        sets = ", ".join(f"{{{', '.join(given.names(members))}}}" for members in given.sets)
        sizes = [counted(len(given.labels), "element"), *(f"k = {k}" for k in others)]
        return f"the sets {sets}, with {' and '.join(sizes)}."
    if not isinstance(given, Instance):
        return f"{shortened(repr(given), _MOST_LETTERS)}."
    state = f"{state_name(*others)} for " if others else ""
    jobs = ", ".join(map(str, triples_of(given)))
    return f"{state}{size_text(given)}" + (f": (release, due, weight) = {jobs}." if jobs else ".")
