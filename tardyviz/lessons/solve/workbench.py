"""Bring jobs, solve them, and ask more."""

from functools import partial

from tardyviz.document.blocks import Blocks, Heading, Inline, Notice, Text
from tardyviz.document.controls import Menu, NumberField, Options, Toggle
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.figures.families import family_timeline
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import schedule_table
from tardyviz.lessons.editors.own_jobs import bring_jobs, from_a_file
from tardyviz.lessons.meanwhile import awaited
from tardyviz.lessons.solve import what_if
from tardyviz.lessons.solve.machines_needed import machines_needed
from tardyviz.lessons.solve.result import downloads, show_result
from tardyviz.lessons.verdicts import best_in_words
from tardyviz.model import Instance, Result
from tardyviz.model.families import families_of
from tardyviz.solvers import METHODS

_VIEWS = {
    "table": "The table",
    "compare": "Compare the methods",
    "early": "Make a tardy job early",
    "machines": "More machines",
    "check": "Check a schedule",
}
_OWN_SCHEDULE = "A schedule of these jobs: the result JSON, or a table with job, machine and start"


def write(page: Page, instance: Instance) -> Blocks:
    longest = max(1, int(page.host.longest_seconds))
    method = page.switch("method", "auto", METHODS)
    seconds = page.switch("seconds", min(30, longest), range(1, longest + 1))
    families = page.switch("families", False)
    target, truth = page.value("target", 0), page.value("truth", "", ("", "yes", "no"))
    yield from bring_jobs(page)
    yield Inline(
        Menu("Method", method, width=170),
        NumberField("Time limit, seconds", seconds, width=170),
        Toggle("Colour by family", families),
        align="bottom",
    )
    solving = page.solve(instance, method.value, key="result", time_limit=seconds.value)
    if (result := (yield from awaited(solving, instance))) is None:
        yield downloads(instance, None)
        return
    if truth:
        yield _against_the_target(result, target, truth)
    yield from _by_family(result) if families.value else show_result(page, result)
    yield from machines_needed(page, instance)
    yield downloads(instance, result)
    yield from _ask_more(page, result)


def _against_the_target(result: Result, target: int, truth: str) -> Notice:
    """For the link of a checked reduction."""
    lead = f"Your reduction's target is {target:,}, and its question's answer is {truth}."
    if result.early_weight < target <= result.bound:
        return Notice(f"{lead} This solve has not settled whether a schedule meets it.")
    got, who = (
        ("yes", "The schedule below") if result.early_weight >= target else ("no", "No schedule")
    )
    if got == truth:
        return Notice(f"{lead} {who} meets the target, which agrees.")
    return Notice(f"**A false {got}.** {lead} {who} meets the target.", "error")


def _by_family(result: Result) -> Blocks:
    instance, schedule = result.instance, result.schedule
    picture = Picture(
        family_timeline(instance, families_of(instance), schedule.early),
        "families",
        "The jobs' windows in rows by family, and the early jobs on the machines.",
        partial(schedule_table, instance, schedule),
    )
    yield Notice(verdict := best_in_words(result))
    yield from (picture, FigureSlide("schedule", picture, verdict))
    yield Text(
        "A family is the jobs whose names have the same first word. If all names do, it is the "
        "jobs with the same weight and the same slack, which is a window's length less $p$. A "
        "weight other than 1 stands in brackets."
    )


def _ask_more(page: Page, result: Result) -> Blocks:
    view = page.switch("view", "table", _VIEWS)
    yield Heading("Ask more")
    yield Options("Ask more", view, _VIEWS.__getitem__, "segments", hide_label=True)
    match view.value:
        case "table":
            yield schedule_table(result.instance, result.schedule)
        case "compare":
            yield from what_if.compare(page, result.instance)
        case "early":
            yield from what_if.make_early(page, result)
        case "machines":
            yield from what_if.more_machines(page, result.instance)
        case "check":
            check = partial(what_if.check_own, page, result)
            yield from from_a_file(page, _OWN_SCHEDULE, "schedule file", check)
