"""What p is as a number, where the user's dates are not plain whole numbers."""

from tardyviz.document.blocks import Blocks, Text
from tardyviz.model import Instance


def explain_steps(instance: Instance) -> Blocks:
    length, text = instance.processing_time, instance.units.length_text
    if text(1) != "1":
        yield Text(
            f"The theory needs whole numbers, so your times are counted in steps of {text(1)}. "
            f"A job takes {text(length)}, which makes $p$ = {length:,}."
        )
