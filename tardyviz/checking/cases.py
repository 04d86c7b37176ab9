"""A case in a few words."""

from tardyviz.checking.calling import Arguments
from tardyviz.checking.instances import triples_of
from tardyviz.checking.kinds.reduction import braced
from tardyviz.checking.kinds.state import state_name
from tardyviz.model import Instance
from tardyviz.model.display import counted
from tardyviz.reduction import HittingSet


def size_text(instance: Instance) -> str:
    jobs, machines = counted(len(instance.jobs), "job"), counted(instance.machines, "machine")
    return f"{jobs} on {machines}, with p = {instance.processing_time}"


def case_text(arguments: Arguments) -> str:
    """In one sentence's end, with its full stop."""
    given, *others = arguments
    if isinstance(given, HittingSet):
        sets = ", ".join(braced(given, members) for members in given.sets)
        return f"the sets {sets}, with {counted(len(given.labels), 'element')} and k = {others[0]}."
    state = f"{state_name(*others)} for " if others else ""
    jobs = ", ".join(map(str, triples_of(given)))
    return f"{state}{size_text(given)}" + (f": (release, due, weight) = {jobs}." if jobs else ".")
