import json
from functools import partial

import pytest
from playwright.sync_api import expect

from tardyviz import Instance, Job
from tardyviz.figures.base import make_figure, points
from tardyviz.figures.calls import call_figure
from tardyviz.figures.timeline import timeline
from tardyviz.model import Placement
from tests.document.browser.every_label import addresses, drawing_page, inspect, spread, views


@pytest.fixture(scope="module")
def sheet(browser):
    page = drawing_page(browser)
    yield page
    page.context.close()


def seen(sheet, figure, width):
    return inspect(sheet, json.dumps({"figure": figure, "width": width}))


def named(route, slug):
    (link,) = (it for it in addresses([route]) if f"stage={slug}&" in it)
    return views([link], partial(spread, 3))


@pytest.mark.parametrize(
    ("route", "slug"),
    [("home", "puzzle"), ("home", "greedy"), ("home", "notation"), ("dp", "run")],
)
def test_long_names_fit(sheet, route, slug):
    found = {where: inspect(sheet, view) for where, view in named(route, slug).items()}
    assert {where: it["faults"] for where, it in found.items() if it["faults"]} == {}
    assert any(label.startswith("Chem") for it in found.values() for label in it["labels"])


@pytest.mark.parametrize("width", [358, 600])
def test_two_labels_at_nearly_one_time_both_stay(sheet, width):
    jobs = [(1, 4, 5), (0, 5, 3), (2, 6, 2), (10, 15, 4), (12, 16, 6), (20, 30, 1)]
    figure = call_figure(Instance.from_triples(2, 3, jobs), {}, (1, (1, 4), (2, 5)), [1])
    found = seen(sheet, figure, width)
    assert (found["faults"], found["hidden"]) == ([], [])
    assert {"a₂ − p = 1", "b₁ = 2"} <= set(found["labels"])


def test_the_sweep_sees_each_kind_of_fault(sheet):
    # Labels with arrows are left where they are.
    notes = [
        {"x": 1, "y": 1, "text": "one"},
        {"x": 1, "y": 1, "text": "other", "font": {"size": 9}},
        {"x": 0, "y": 0, "ax": 0, "text": "a label that is far wider than all of the figure is"},
    ]
    figure = make_figure([points([(0, 0), (2, 2)])], height=200, annotations=notes)
    assert {kind for kind, _ in seen(sheet, figure, 200)["faults"]} == {"overlap", "small", "cut"}


@pytest.mark.long
def test_a_sample_of_all_stages_has_no_bad_label(sheet):
    sample = list(views(addresses(), partial(spread, 2)).items())[::4]
    faults = {where: found for where, view in sample if (found := inspect(sheet, view)["faults"])}
    assert len(sample) > 100
    assert faults == {}


def test_a_zoom_brings_back_the_names_that_had_no_room(sheet):
    jobs = [Job(f"Exam {number}", number, number + 1, 1) for number in range(90)]
    placed = [Placement(job, 1, job.release, job.due) for job in jobs]
    found = seen(sheet, timeline(Instance(1, 1, jobs), placed, windows=False), 600)
    assert found["faults"] == [] and len(found["hidden"]) == 90
    sheet.evaluate(
        "Plotly.relayout(document.querySelector('.js-plotly-plot'), 'xaxis.range', [10, 15])"
    )
    expect(sheet.locator(".bartext", has_text="Exam 12")).to_be_visible()


ROLE_AND_WINDOW = """() => {
  const box = (element) => element.getBoundingClientRect();
  const bars = [...document.querySelectorAll(".barlayer .point path")].map(box);
  const roles = [...document.querySelectorAll(".textpoint text")];
  return roles.filter((it) => it.textContent.includes("decided")).map(box).map((role) => {
    const bar = bars.find((it) => it.height < 30 && it.top < role.y + 7 && role.y + 7 < it.bottom);
    return [role.left, role.right, bar.left, bar.right];
  });
}"""


@pytest.mark.parametrize("width", [358, 600])
def test_a_role_lies_within_its_window_or_beside_it(sheet, width):
    jobs = [(0, 3, 1), (1, 5, 1), (0, 9, 1), (4, 12, 1), (17, 20, 1)]
    seen(sheet, call_figure(Instance.from_triples(1, 3, jobs), {}, (1, (0,), (20,)), [1]), width)
    found = sheet.evaluate(ROLE_AND_WINDOW)
    assert len(found) == 4
    for left, right, first, last in found:
        assert not left < first < right and not left < last < right
