"""A report in a terminal, in a notebook and behind its link."""

import json
from xml.etree import ElementTree

import pytest

import tardyviz
from tardyviz import Instance, Job
from tardyviz.checking.failure import APP
from tests.checking.solutions import MISTAKES, checked
from tests.support import new_tab


@pytest.mark.parametrize(
    ("mistake", "route", "pictures"),
    [("lightest first", "home", 2), ("x′ left unsorted", "dp", 1), ("k dummies", "reduction", 1)],
)
def test_it_draws_itself_and_its_link_opens_the_case(mistake, route, pictures):
    report = checked(*MISTAKES[mistake][:3], most_cases=100)
    failure, page = report.failure, ElementTree.fromstring(report._repr_html_())
    assert (
        len(page.findall("div/div/img")) == pictures
        and page.find("p/a").get("href") == failure.link
    )
    assert failure.link in str(report) and f"Tried {report.tried} cases" in str(report)
    assert json.loads(json.dumps(report.to_dict()))["failure"]["link"] == failure.link

    (tab := new_tab()).open(failure.link.removeprefix(APP))
    assert tab.route == route and not tab.refused
    own = tab.own(tab.lesson.subjects[0])
    if route == "reduction":
        assert (own.source.question, own.k) == failure.arguments
    else:
        assert own == failure.instance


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
