"""The reader's own jobs, which go with them from lesson to lesson."""

from functools import partial

from tardyviz.document.blocks import Blocks, Text
from tardyviz.files.links import pack_instance, unpack_instance
from tardyviz.files.writing import instance_json
from tardyviz.lessons.meanwhile import windows_meanwhile
from tardyviz.model import Instance
from tardyviz.state.outline import Example, Subject
from tardyviz.state.tab import Tab

_INSTANCE = "i"
DRAFT = "_jobs_draft"
"""What the editor holds, where that is not the instance."""

JOBS = Subject(
    "instance",
    (_INSTANCE, DRAFT),
    1,
    lambda texts: unpack_instance(texts[_INSTANCE]),
    lambda instance: ("instance.json", partial(instance_json, instance)),
    windows_meanwhile,
)


def example(name: str, instance: Instance) -> Example:
    return Example(JOBS, name, instance)


def set_instance(tab: Tab, instance: Instance) -> None:
    """Make this the instance of every page."""
    tab.set_own(JOBS, {_INSTANCE: pack_instance(instance)}, instance)


def explain_steps(instance: Instance) -> Blocks:
    """What p is as a number, where the reader's dates are not plain whole numbers."""
    length, text = instance.processing_time, instance.units.length_text
    if text(1) != "1":
        yield Text(
            f"The theory needs whole numbers, so your times are counted in steps of {text(1)}. "
            f"A job takes {text(length)}, which makes $p$ = {length:,}."
        )
