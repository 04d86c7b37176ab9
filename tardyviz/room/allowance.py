"""How often something may be done."""

from dataclasses import dataclass, field


@dataclass
class Allowance:
    """Up to `burst` times at once, and then `per_second`."""

    burst: int
    per_second: float
    _paid_until: float = field(default=float("-inf"), init=False)

    def wait(self, now: float) -> float:
        """The seconds until it may be done again."""
        return max(0.0, self._paid_until - now - (self.burst - 1) / self.per_second)

    def spend(self, now: float) -> None:
        self._paid_until = max(self._paid_until, now) + 1 / self.per_second
