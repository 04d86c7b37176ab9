"""A report in a terminal, in a notebook and behind its link."""

import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest

import tardyviz
from tardyviz import Instance, Job
from tardyviz.checking.failure import APP
from tardyviz.document.blocks import Anchor, Words
from tardyviz.document.terminal import blocks_text
from tardyviz.figures.table import Table
from tests.checking.solutions import MISTAKES, checked
from tests.support import ROOT, new_tab


@pytest.mark.parametrize(
    ("mistake", "route", "pictures"),
    [("lightest first", "home", 2), ("x′ left unsorted", "dp", 1), ("k dummies", "solve", 1)],
)
def test_it_draws_itself_and_its_link_opens_the_case(mistake, route, pictures):
    report = checked(*MISTAKES[mistake][:3], most_cases=100)
    failure, page = report.failure, ElementTree.fromstring(report._repr_html_())
    assert (
        len(page.findall("figure/img")) == pictures and page.find("p/a").get("href") == failure.link
    )
    assert failure.link in str(report) and f"Tried {report.tried} cases" in str(report)
    assert json.loads(json.dumps(report.to_dict()))["failure"]["link"] == failure.link

    (tab := new_tab()).open(failure.link.removeprefix(APP))
    assert tab.route == route and not tab.refused
    assert tab.own(tab.lesson.subjects[0]) == failure.instance


def test_the_users_text_stays_text():
    text = "<b>\x1b[2J"

    def raises(instance):
        print(text)
        raise ValueError(text)

    def names_a_job(question, k):
        return Instance(1, 1, [Job(text, 0, 1)]), 1

    for function, kind in ((raises, "optimum"), (names_a_job, "reduction")):
        report = tardyviz.check(function, kind=kind, time_limit=None, most_cases=20)
        page = report._repr_html_()
        assert "<b>" not in page and "&lt;b&gt;" in page
        assert "\x1b" not in str(report) and "<b>\\x1b" in str(report)


def test_markdown_in_a_reason_stays_as_it_was_written():
    def raises(instance):
        raise ValueError("*a* $b$ [c](d)")

    report = tardyviz.check(raises, time_limit=None, most_cases=1)
    assert "*a* $b$ [c](d)" in ElementTree.fromstring(report._repr_html_()).findtext("p/strong")


def test_a_terminal_has_tables_and_quotes_below_their_words_and_only_absolute_links():
    blocks = [
        Words("Jobs:"),
        Table(("job", "due"), [("a\x1b", 10), ("longer", None)]),
        Words("Printed:"),
        Words("one\n\ttwo", "quote"),
        Anchor("dp?v=3", "Only in the app"),
        Anchor(APP, "Open it"),
    ]
    assert blocks_text(blocks) == (
        "Jobs:\n  job     due\n  a\\x1b   10\n  longer\n\n"
        f"Printed:\n  one\n          two\n\nOpen it:\n{APP}"
    )


def test_a_search_starts_without_the_blocks():
    program = "import sys, tardyviz.checking.child; print('tardyviz.document' in sys.modules)"
    run = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert run.stdout == "False\n"
