"""A report in a terminal, in a notebook and behind its link."""

import json
import subprocess
import sys
from urllib.parse import parse_qsl, urlsplit
from xml.etree import ElementTree

import pytest

import tardyviz
from tardyviz import Instance, Job
from tardyviz.checking.failure import APP
from tardyviz.checking.links import step_of
from tardyviz.document.blocks import Anchor, Words
from tardyviz.document.terminal import blocks_text
from tardyviz.figures.table import Table
from tardyviz.model.families import families_of
from tardyviz.solvers import Control
from tardyviz.solvers.dp.plain import StateTable
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.solvers.dp.trace import record
from tests.checking.solutions import MISTAKES, checked
from tests.support import ROOT, new_tab, open_page, page_text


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


def opened(link):
    parts = urlsplit(link)
    return page_text(open_page(parts.path.strip("/"), **dict(parse_qsl(parts.query))))


def test_a_reductions_link_shows_its_own_jobs_by_family():
    failure = checked(*MISTAKES["k dummies"][:3], most_cases=100).failure
    assert "A family is the jobs" in opened(failure.link)
    rows = tardyviz.plot(failure).layout.yaxis.ticktext
    assert "slack 0" in rows[0] and "slack 2" in rows[-2] and "Machine 1" in rows[-1]


def test_families_go_by_the_first_word_and_else_by_the_shape():
    jobs = [Job("édge(1,2)", 0, 2), Job("3 édge", 1, 9), Job("x_1", 1, 3, 2), Job("7", 1, 2)]
    named = Instance(1, 2, jobs)
    assert list(families_of(named).values()) == ["édge", "édge", "x", "others"]
    unnamed = Instance.from_triples(1, 2, [(0, 2, 1), (5, 7, 1), (0, 3, 1), (0, 2, 4), (1, 0, 1)])
    first, second, *others = families_of(unnamed).values()
    assert first == second == "slack 0, w 1" and len({first, *others}) == 4


def test_there_is_no_link_without_jobs_or_with_too_many():
    def many(question, k):
        return Instance.from_triples(1, 1, [(t**3, t**3 + 1, t) for t in range(1000)]), 0

    for function in (lambda question, k: None, many):
        report = tardyviz.check(function, kind="reduction", time_limit=None, most_cases=30)
        assert report.failure.link is None and APP not in str(report)
        assert ("too many for a link" in str(report)) == (function is many)


def test_a_failed_states_link_opens_its_step():
    report = checked(*MISTAKES["a right side that opens too soon"][:3], most_cases=50)
    failure = report.failure
    trace = record(failure.instance, False, control=Control())
    step, _ = trace.locate(failure.step - 1, True)
    assert (
        step.call == failure.state
        and (step.event.best if step.event else step.before) == failure.expected
    )
    state = "W(2,\xa00,\xa02)"
    assert state in opened(failure.link) and "the state's step" in str(report)
    assert state not in opened(failure.link.partition("&step")[0])


@pytest.mark.parametrize("machines", [1, 2])
def test_every_state_that_is_asked_has_a_step_in_its_room(machines):
    instance = Instance.from_triples(machines, 2, [(0, 2, 1), (1, 4, 2), (3, 6, 1)])
    table, asked = StateTable(instance), []
    table.W = lambda *state: asked.append(Call(*state)) or table.solve(*state)
    table.W(*table.whole)
    trace = record(instance, False, control=Control())
    for state in set(asked):
        step, _ = trace.locate(step_of(instance, state) - 1, True)
        sides = step.call.sides(step.event.x, 2) if step.event and step.event.x else ()
        assert state[1:] in [call[1:] for call in (step.call, *sides)]
    assert step_of(Instance(2, 2, instance.jobs[:1]), Call(1, (0, 0), (2, 2))) is None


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


def test_a_wrong_schedule_stands_beside_a_best_one_behind_its_link_and_in_its_picture():
    def first_only(instance):
        fits = (job for job in instance.jobs if job.release + 1 <= job.due)
        return {job.name: (1, job.release) for job in list(fits)[:1]}

    failure = tardyviz.check(first_only, processing_time=1, most_cases=30).failure
    text = opened(failure.link)
    assert "Your function's schedule** earns **1**" in text and "due-date rule" not in text
    assert "failed its check" in opened(failure.link.replace("yours=0.1.", "yours=0.7."))
    layout = tardyviz.plot(failure).layout
    assert layout.title.text == "Your schedule is allowed, and earns 1, but the optimum is 2."
    assert {"<b>Yours, machine 1</b>", "<b>Best, machine 1</b>"} <= set(layout.yaxis.ticktext)


@pytest.mark.parametrize(("target", "verdict"), [(1, "A false yes"), (2, "A false no")])
def test_a_reductions_link_and_picture_have_its_target_verdict_and_only_family(target, verdict):
    def reduce(question, k):
        return tardyviz.Instance(1, 1, [tardyviz.Job("endpoint 1", 0, 1)]), target

    failure = tardyviz.check(reduce, kind="reduction", most_cases=30).failure
    assert f"{verdict}.** Your reduction's target is {target}" in opened(failure.link)
    layout = tardyviz.plot(failure).layout
    assert layout.title.text.startswith(verdict) and f"target of {target}" in layout.title.text
    assert "endpoint" in layout.yaxis.ticktext[0]
