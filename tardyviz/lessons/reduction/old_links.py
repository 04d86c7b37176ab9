"""Links of version 1, which had seven stages and opened on the paper's example."""

from contextlib import suppress

from tardyviz.files.hitting_sets import hitting_set_text, text_from_version_1
from tardyviz.files.links import pack_text, unpack_text
from tardyviz.model import InputError
from tardyviz.reduction.examples import FIGURE_1

_STAGES = {"2": "3", "3": "4", "4": "6", "5": "7", "6": "9", "7": "10"}


def from_version_1(parameters: dict[str, str]) -> dict[str, str]:
    """The cheat and the repair were always shown on the link's own sets."""
    migrated = {"sets": pack_text(hitting_set_text(FIGURE_1)), "k": "2", "own": "true"} | parameters
    if "sets" in parameters:
        # A damaged link stays as it is, and the page says so.
        with suppress(InputError):
            migrated["sets"] = pack_text(text_from_version_1(unpack_text(parameters["sets"])))
    stage = parameters.get("stage", "1")
    migrated["stage"] = _STAGES.get(stage, stage)
    if stage == "3" and parameters.get("chosen", "[]") == "[]":
        # With no choice made, every machine took the first element.
        migrated["chosen"] = "[0]"
    return migrated
