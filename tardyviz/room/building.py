"""All rooms of one server: who may open one, who may find one, and when one expires."""

import time
from collections.abc import Callable
from dataclasses import dataclass

from cachetools import LRUCache

from tardyviz.hosting.settings import Settings
from tardyviz.model import InputError
from tardyviz.room.allowance import Allowance
from tardyviz.room.keys import code_of, is_key, same_secret
from tardyviz.room.room import Room

WRONG_CODES = 200, 1.0
"""From one address, at once and then in a second. A whole hall may share it, and mistype."""
OPENINGS = 30, 0.1
ROOMS_AN_ADDRESS = 20
_ADDRESSES_KEPT = 10_000


class NoSuchRoomError(InputError):
    """There may be one later: the lecturer's page opens it again after a restart."""


class CodeTakenError(InputError):
    """Another key has this code. The lecturer's page takes a new one."""


@dataclass
class _Lease:
    room: Room
    address: str
    last_used: float


class Building:
    """An `address` is that of a client. `on_end` hears of each room that ends, for any reason."""

    def __init__(
        self,
        settings: Settings,
        on_end: Callable[[Room], None] = lambda room: None,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self._settings, self._on_end, self._clock = settings, on_end, clock
        self._leases: dict[str, _Lease] = {}
        self._allowances: LRUCache[tuple[str, tuple[int, float]], Allowance]
        self._allowances = LRUCache(_ADDRESSES_KEPT)

    def open(self, code: str, key: object, address: str) -> tuple[Room, bool]:
        """The key's room, and whether it is new."""
        if not is_key(key) or code_of(key) != code:
            raise InputError("This is not the key of that room.")
        self.expire()
        if (lease := self._leases.get(code)) and same_secret(lease.room.key, key):
            lease.last_used = self._clock()
            return lease.room, False
        openings = self._allowance(address, OPENINGS)
        if openings.wait(self._clock()):
            raise InputError("Too many rooms were opened from this address. Try again in a minute.")
        openings.spend(self._clock())
        if lease:
            raise CodeTakenError("Another room has this code.")
        own = [each for each in self._leases.values() if each.address == address]
        self._make_space(own, ROOMS_AN_ADDRESS, "One address")
        self._make_space(list(self._leases.values()), self._settings.rooms, "This server")
        room = Room(key, self._settings.room_phones)
        self._leases[code] = _Lease(room, address, self._clock())
        return room, True

    def _make_space(self, leases: list[_Lease], most: int, holder: str) -> None:
        """A room without phones gives way once its lecturer has been silent for ten minutes."""
        if len(leases) < most:
            return
        idle = [each for each in leases if not each.room.phones and self._idle_minutes(each) > 10]
        if not idle:
            raise InputError(f"{holder} can have {most} rooms, and all are in use.")
        self.end(max(idle, key=self._idle_minutes).room)

    def find(self, code: str, ticket: str, address: str) -> Room:
        """With a ticket there is no limit, so a guesser cannot shut out the rest of a hall."""
        guesses = self._allowance(address, WRONG_CODES)
        if not ticket and guesses.wait(self._clock()):
            raise InputError(
                "Too many wrong codes came from this network. Scan the QR code, or try again."
            )
        lease = self._leases.get(code)
        if lease and (not ticket or same_secret(lease.room.ticket, ticket)):
            return lease.room
        if not ticket:
            guesses.spend(self._clock())
        raise NoSuchRoomError("No room has this code. Check it against the projector.")

    def use(self, room: Room) -> None:
        """The lecturer has done something."""
        if (lease := self._leases.get(room.code)) and lease.room is room:
            lease.last_used = self._clock()

    def end(self, room: Room) -> None:
        if (lease := self._leases.get(room.code)) and lease.room is room:
            del self._leases[room.code]
            self._on_end(room)

    def expire(self) -> None:
        for lease in list(self._leases.values()):
            if self._idle_minutes(lease) > self._settings.room_minutes:
                self.end(lease.room)

    def _idle_minutes(self, lease: _Lease) -> float:
        return (self._clock() - lease.last_used) / 60

    def _allowance(self, address: str, rate: tuple[int, float]) -> Allowance:
        return self._allowances.setdefault((address, rate), Allowance(*rate))
