"""The limits of a server. Each is read from the variable TARDYVIZ_<its name in capitals>."""

import math
import os
from dataclasses import dataclass, fields

from tardyviz.model import InputError


@dataclass(frozen=True)
class Settings:
    quick_workers: int = 2
    quick_seconds: float = 3.0
    long_workers: int = 2
    long_seconds: float = 120.0
    queue_length: int = 20
    worker_megabytes: int = 1500
    cache_megabytes: int = 32
    abandon_seconds: float = 10.0
    rooms: int = 50
    room_phones: int = 2000
    room_minutes: float = 180.0

    @classmethod
    def from_environment(cls) -> "Settings":
        given = {}
        for field in fields(cls):
            name = f"TARDYVIZ_{field.name.upper()}"
            if (text := os.environ.get(name)) is None:
                continue
            try:
                value = (int if isinstance(field.default, int) else float)(text)
            except ValueError:
                value = 0
            if not 0 < value < math.inf:
                kind = "whole number" if isinstance(field.default, int) else "number"
                raise InputError(f"The setting {name} must be a {kind} above 0, not “{text}”.")
            given[field.name] = value
        return cls(**given)  # type: ignore[arg-type]
