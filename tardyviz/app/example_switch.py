"""For an editor: between the reader's own and the lesson's examples, losing neither."""

from functools import partial
from typing import Any

from tardyviz.state.outline import Example
from tardyviz.ui import controls, state


def example_switch(example: Example, own: Any, shown: Any) -> None:
    tab = state.tab()
    if tab.keeps_to_examples:
        label = f"Show my {example.subject.noun}"
        controls.button(label, partial(tab.keep_to_examples, False), "example")
    elif own is not None and shown != example.value:
        action = partial(tab.keep_to_examples, True)
        controls.button("Show the example", action, "example", type="tertiary")
