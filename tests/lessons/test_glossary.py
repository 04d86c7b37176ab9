import re

import pytest

from tardyviz.document.blocks import Code, on_paper
from tardyviz.document.computing import DirectHost
from tardyviz.document.engine import document
from tardyviz.document.markdown import blocks_markdown
from tardyviz.document.steps import Player
from tardyviz.lessons.course import COURSE, tab_at
from tardyviz.lessons.glossary import GLOSSARY

STRESSED = {"count", "machines", "no"}
"""Everyday words, which are bold only for stress."""


def formulas(markdown):
    return re.findall(r"(?<!\\)\$([^$]+)\$", markdown.replace("$$", "$"))


def symbols(markdown):
    latex = re.sub(r"\\(text|begin|end)\{[^}]*\}", "", " ".join(formulas(markdown)))
    found = re.findall(r"\\mathcal\{\w\}|\\[a-zA-Z]+|[a-zA-Z]", latex)
    return {it for it in found if re.fullmatch(r"[a-zA-Z]|\\(mathcal.*|ell|alpha|beta|sigma)", it)}


def unknown(markdown, route):
    """A bold term has up to three words, and is no sentence and no value."""
    terms = [term for term in GLOSSARY if route in term.routes or not term.routes]
    bold = {
        it for it in markdown.split("**")[1::2] if re.fullmatch(r"[a-z]{2,}([ -][a-z]+){,2}", it)
    }
    words = {it for it in bold - STRESSED if not any(re.search(t.written, it) for t in terms)}
    return words | symbols(markdown) - symbols(" ".join(term.name for term in terms))


def test_what_the_glossary_lacks_is_noticed():
    assert unknown("A **zebra crossing** has $Z + p$ and a **window**.", "dp") == {
        "zebra crossing",
        "Z",
    }
    assert unknown("An **offset**.", "milp") == {"offset"}


@pytest.mark.parametrize("route", COURSE)
def test_the_glossary_has_every_bold_term_and_symbol(route):
    host, lacking = DirectHost(60), {}
    for stage in COURSE[route].stages:
        sections = document(tab_at(f"{route}?v=3&stage={stage.slug}"), host).sections
        blocks = [block for block in on_paper(sections) if not isinstance(block, Code)]
        for player in [block for block in blocks if isinstance(block, Player)]:
            blocks += [each for step in range(player.count) for each in player.scene(step).words]
        if found := unknown(blocks_markdown(blocks), route):
            lacking[stage.slug] = found
    assert lacking == {}
