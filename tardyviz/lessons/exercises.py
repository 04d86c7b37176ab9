"""The pointer from a lesson's end to its programming exercises."""

from tardyviz.document.blocks import Blocks, Text
from tardyviz.exercises import EXERCISES
from tardyviz.state.tab import Tab


def point_to_exercises(tab: Tab) -> Blocks:
    """A lesson ends twice: with its core path, and with the last stage that goes deeper."""
    ends = [*tab.lesson.core[-1:], tab.lesson.stages[-1]]
    if tab.lesson.exercises and tab.lesson.shown_by(tab.slug)[-1] in ends:
        tasks = " Then write ".join(
            f"{EXERCISES[name].task}: `tardyviz exercise {name}`." for name in tab.lesson.exercises
        )
        yield Text(
            f"**Program it.** Write {tasks} That command gives you a file to fill in, and "
            "`tardyviz check FILE.py` looks for a small case that your code gets wrong. Both come "
            "with this app's Python package: run `pip install .` in a copy of its source."
        )
