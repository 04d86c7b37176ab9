"""Links of version 1, whose stages and steps are not today's.

A lesson that has moved since has a module `old_links`, whose `from_version_1` maps parameters.
"""

from importlib import import_module
from importlib.util import find_spec


def from_version_1(route: str, parameters: dict[str, str]) -> dict[str, str]:
    folder = f"tardyviz.lessons.{route}"
    if find_spec(folder) is None or find_spec(f"{folder}.old_links") is None:
        return parameters
    return import_module(f"{folder}.old_links").from_version_1(dict(parameters))
