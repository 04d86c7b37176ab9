"""What a site's scripts can ask of its Python."""

import json
from collections.abc import Callable
from typing import Any

from tardyviz.lessons.course import COURSE

_CALLS: dict[str, Callable[[Any], Any]] = {
    "stages": lambda route: [stage.slug for stage in COURSE[route].stages],
}


def call(name: str, argument: str) -> str:
    """JSON in, and JSON out."""
    return json.dumps(_CALLS[name](json.loads(argument)))
