"""Try a user's own function against the exact solvers, and report its smallest counterexample.

searching    the loop over cases, and the shrinking of a failure
kinds/       what is asked and what is right: an optimum, a state, a reduction, or a claim
instances    the instances that are tried, and smaller_instances what is one step below one
sources/     the same for the questions of a reduction
quantities   what claims are about
calling      one call of the function: answers reads its value, lines finds the user's own line,
             watchdog ends it, and in an exercise borrowing refuses our own solvers
process      the same call in a process of its own, which runs child, on the file that loading reads
plain        an exercise's check with neither a watchdog nor a process, as in a browser
report       the result: failure has its facts, links its place in the app, and explanation has them
             as blocks, which jupyter draws in a notebook; cases puts a case into a few words
"""

from collections.abc import Callable
from typing import Any

from tardyviz.checking.calling import Caller
from tardyviz.checking.failure import Failure
from tardyviz.checking.quantities import linear_relaxation, machine_types
from tardyviz.checking.report import Report
from tardyviz.checking.searching import search
from tardyviz.checking.sources import SOURCES, Source, source_named
from tardyviz.checking.sources.own import guarded
from tardyviz.checking.task import Task

__all__ = ["SOURCES", "Failure", "Report", "Source", "check", "linear_relaxation", "machine_types"]


def check(
    function: Callable[..., Any],
    *,
    kind: str = "optimum",
    source: str | Source | None = None,
    machines: int | None = None,
    processing_time: int | None = None,
    release: int | None = None,
    weight: int | None = None,
    time_limit: float | None = 10,
    most_cases: int | None = None,
) -> Report:
    """Look for a small case that `function` gets wrong. Finding none is no proof.

    kind         it takes            and returns
    "optimum"    instance            the early weight, a Schedule, or {job name: (machine, start)}
    "state"      instance, k, a, b   W(k, a, b), where job k is instance.jobs[k - 1]
    "property"   instance            whether a claim holds
    "reduction"  question            (instance, target)

    A reduction's `source` is a `Source`, or a name in `SOURCES`. Without one it is Hitting Set,
    and the function takes `question, k`.

    `machines`, `processing_time`, `release` and `weight` hold those numbers fixed. The cases always
    come in the same order, until `time_limit` seconds have passed or `most_cases` have been tried.
    """
    from tardyviz.checking.watchdog import interrupting  # `plain` runs where no thread can start.

    with interrupting() as timer:
        if source is not None and not isinstance(source, Source):
            source = source_named(source)
        elif source is not None and source not in SOURCES.values():
            source = guarded(source, timer)
        task = Task(
            kind, machines, processing_time, time_limit, most_cases, release, weight, source
        )
        return search(task, Caller(function, task.form, timer))
