"""The best schedule, and where the earliest-due-date rule goes wrong."""

import re

from tardyviz.document.blocks import Blocks, Notice, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide
from tardyviz.document.text import listed, plain
from tardyviz.figures.timeline_pictures import schedule_picture
from tardyviz.lessons.home.notation import NO_LENGTH
from tardyviz.lessons.meanwhile import awaited
from tardyviz.lessons.verdicts import best_in_words, setting_in_words
from tardyviz.model import Instance, Placement, Result, Schedule, broken_rules
from tardyviz.solvers.earliest_due_date import earliest_due_date


def write(page: Page, instance: Instance) -> Blocks:
    if not instance.jobs:
        yield Notice("There are no jobs, so there is nothing to show. Add some above.")
        return
    checked, yours = page.value("checked", False), page.value("yours", "")
    solving = page.solve(instance, key="best")
    yield Text(
        "A **schedule** gives every job a machine and a start.",
        "" if solving.answer is None else "A solver found this one.",
        "A tardy job earns nothing however late it is, so it runs wherever it is in nobody's way.",
    )
    if (best := (yield from awaited(solving, instance))) is None:
        return
    picture = schedule_picture(
        instance,
        best.schedule,
        "best",
        "Each job's window from its release date to its due date, and the jobs on the machines.",
    )
    yield picture
    yield Notice(verdict := best_in_words(best))
    yield FigureSlide("best", picture, verdict)
    if checked:
        # The rule may break ties otherwise than a checked function, and so seem to acquit it.
        yield from _own_schedule(instance, yours)
        return
    if instance.processing_time == 0:
        yield Text(NO_LENGTH)
        return

    rule = earliest_due_date(instance)
    yield Text(
        "The earliest-due-date rule earns "
        f"**{instance.units.weight_text(rule.early_weight)}**. {_comparison(best, rule)}"
    )
    if rule.early_weight < best.early_weight:
        picture = schedule_picture(
            instance, rule, "rule", "The schedule of the earliest-due-date rule."
        )
        yield picture
        yield FigureSlide(
            "rule",
            picture,
            "The rule never keeps a machine waiting for a job that is about to be released, and "
            "never gives up a light job to save a heavy one.",
            title="Earliest due date first",
            ask=Ask(
                f"With {setting_in_words(instance)}, this rule earns only "
                f"{instance.units.weight_text(rule.early_weight)}. Why?"
            ),
        )
    yield Text(
        "The rule has two blind spots. It never keeps a machine waiting for a job that is about "
        "to be released, and it never gives up a light job to save a heavy one. A best schedule "
        "may have to do both."
    )


def _own_schedule(instance: Instance, text: str) -> Blocks:
    """A check's link gives each early job as position.machine.start."""
    jobs, length = instance.jobs, instance.processing_time
    found = re.findall(r"(\d{1,6})\.(\d{1,6})\.(\d{1,18})", text)[: len(jobs)]
    placed = tuple(
        Placement(jobs[position], machine, start, start + length)
        for position, machine, start in (map(int, each) for each in found)
        if position < len(jobs)
    )
    if not text or any(broken_rules(instance, placed, complete=False)):
        yield Text("Your function failed its check on these jobs. Its report says how.")
        return
    earned = instance.units.weight_text(Schedule(placed).early_weight)
    yield Text(f"**Your function's schedule** earns **{earned}**. These are its early jobs.")
    yield schedule_picture(instance, placed, "yours", "The early jobs of your function's schedule.")


def _comparison(best: Result, rule: Schedule) -> str:
    if rule.early_weight >= best.early_weight:
        return "That is as good as the solver's schedule, but on other jobs the rule can lose."
    instance, time = best.instance, best.instance.units.time_text
    lost = {item.job for item in rule.tardy}
    job = max(
        (item.job for item in best.schedule.early if item.job in lost), key=lambda j: j.weight
    )
    latest = job.due - instance.processing_time
    when = f"between {time(job.release)} and {time(latest)}"
    if latest == job.release:
        when = f"at exactly {time(latest)}"
    busy = (item.job.name for item in rule.early if item.start <= latest and job.release < item.end)
    return (
        f"As the next picture shows, it loses {plain(job.name)}, of weight "
        f"{instance.units.weight_text(job.weight)}. To be early, that job must start {when}, but "
        f"the rule has given that time to {listed(busy)}."
    )
