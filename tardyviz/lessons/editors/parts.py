"""What the editors of jobs and of sets share."""

from functools import partial
from typing import Any

from tardyviz.document.blocks import AppForm, Blocks, Container, Content, Stack, Text, flat
from tardyviz.document.controls import Button, Cell, Toggle
from tardyviz.document.page import Page
from tardyviz.state.link import Parameters
from tardyviz.state.outline import Example, Subject
from tardyviz.state.tab import Tab, is_private

EDITING = "_editing"


class Editor(Container):
    """The `headline` names what is on show, in the row of the title. The `body` stands below."""

    def __init__(self, headline: Content, body: Content) -> None:
        self.headline, self.body = flat(headline), flat(body)
        super().__init__(self.headline, self.body)


def editing_switch(page: Page) -> Cell:
    return page.switch(EDITING, False)


def headline(page: Page, summary: str, example: Example, shown: Any) -> Blocks:
    """Its button changes between the reader's own and the lesson's examples, losing neither."""
    tab = page.tab
    yield Text(summary)
    yield Toggle("Edit or change", editing_switch(page))
    if tab.keeps_to_examples:
        label = f"Show my {example.subject.noun}"
        yield Button(label, partial(tab.keep_to_examples, False), "editor.example")
    elif tab.own(example.subject) is not None and shown != example.value:
        action = partial(tab.keep_to_examples, True)
        yield Button("Show the example", action, "editor.example", quiet=True)


def not_on_show(whose: str, differs: bool) -> Stack:
    """It is there even when empty, so that the fields below it keep their places."""
    remark = Text(f"**{whose}** The stage below shows its example instead.")
    return Stack(remark if differs else None, key="stand-in-editor")


def named(tab: Tab, subject: Subject) -> AppForm:
    """Offers what the reader has named, and a name for their own."""
    names = [name for name in subject.names if not is_private(name)]

    def take(given: Parameters) -> None:
        tab.set_own(subject, {name: given[name] for name in names if name in given})

    own = {name: tab.work.values[name] for name in names if name in tab.texts_of(subject)}
    return AppForm("named", (subject.noun, own, take))
