"""A property that every instance is claimed to have."""

from collections.abc import Iterator
from dataclasses import replace

from tardyviz.checking.failure import Failure
from tardyviz.checking.kinds import Ask, OnInstances
from tardyviz.model import Instance
from tardyviz.solvers import Control


class Conjecture(OnInstances):
    def cases(self) -> Iterator[Instance]:
        """A claim may allow for a small loss, unlike an optimum, which one trap refutes."""
        return iter(replace(self.supply, with_repeats=True))

    def judge(self, case: Instance, ask: Ask, control: Control) -> Failure | None:
        reply = ask((case,))
        if reply.value is True:
            return None
        reason = reply.fault or "Your claim is false on this instance."
        return Failure("property", (case,), reply, case, reply.value, True, reason)
