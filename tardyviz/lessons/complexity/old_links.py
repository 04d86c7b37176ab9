"""In version 1 the map was one page without stages, and opened on another example."""

from tardyviz.files.links import pack_instance
from tardyviz.model.examples import TOO_MUCH_WORK


def from_version_1(parameters: dict[str, str]) -> dict[str, str]:
    return {"i": pack_instance(TOO_MUCH_WORK), **parameters, "stage": "0"}
