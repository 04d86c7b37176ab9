"""Why the test for "all early" does not tell us which jobs to leave tardy."""

from functools import partial

from tardyviz.document.blocks import Blocks, Fold, Text, markdown_table
from tardyviz.document.computing import Computation
from tardyviz.document.controls import Options
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide, WordsSlide
from tardyviz.document.text import listed, plain
from tardyviz.figures.picture import Picture
from tardyviz.figures.tables import schedule_table
from tardyviz.figures.timeline import MOST_WINDOWS, timeline
from tardyviz.figures.timeline_pictures import windows_picture
from tardyviz.lessons.complexity.examples import MIDDLE_MUST_GO
from tardyviz.lessons.complexity.proofs import drop_lightest, named_jobs
from tardyviz.lessons.verdicts import setting_in_words
from tardyviz.model import Instance, Job, Result
from tardyviz.solvers.all_early import all_early_with

Rounds = list[tuple[list[Job], Job]]


def obstacle(page: Page, own: Instance) -> str | None:
    if len(own.jobs) > MOST_WINDOWS:
        return "its jobs are too many to follow"
    rule, best = _follow_the_rule(page, own, "own")
    if rule.answer is None or best.answer is None:
        return "the rule has not been followed on it yet"
    if _lost(rule.answer) <= best.answer.tardy_weight:
        return "on it, this stage's rule does no harm"
    return None


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "If the test is so easy, why is the whole problem hard? A no names the jobs that its "
        "needs count. It proves that *one of* them must be tardy, but not which one. A tempting "
        "rule is to drop the lightest of them, and test again until the answer is yes."
    )
    key = "example" if instance == MIDDLE_MUST_GO else "own"
    rule, best = _follow_the_rule(page, instance, key)
    yield from (rule, best)
    if rule.answer is not None and best.answer is not None:
        setting = f"With {setting_in_words(instance)}, not all of these jobs can be early."
        windows = windows_picture(instance, "windows", "The windows of all jobs.")
        yield from (Text(setting), windows)
        yield from _try_it(page, instance)
        comparison = _compare(rule.answer, best.answer, setting, windows)
        yield Fold("The answer, and what the rule drops", comparison)
    hard = Text(
        "No cleverer rule is both fast and always right, unless P = NP: choosing the tardy jobs "
        "is NP-hard even if all weights are equal (Theorem 3)."
    )
    yield from (hard, WordsSlide("hard", "Which to drop?", [hard]))


def _follow_the_rule(
    page: Page, instance: Instance, key: str
) -> tuple[Computation[Rounds], Computation[Result]]:
    rule = page.compute(drop_lightest, instance, key=f"{key}.rule", label="Follow the rule")
    return rule, page.solve(instance, key=f"{key}.best")


def _lost(rounds: Rounds) -> int:
    return sum(job.weight for _, job in rounds)


def _compare(rounds: Rounds, best: Result, setting: str, windows: Picture) -> Blocks:
    instance, weight = best.instance, best.instance.units.weight_text
    picture = Picture(
        timeline(instance, best.schedule.early),
        "drop",
        "The windows of all jobs, and the early jobs of a schedule that beats the rule.",
        partial(schedule_table, instance, best.schedule),
    )
    yield picture
    rows = [
        (f"no: it names {listed(job.name for job in named)}", _with_weight(instance, dropped))
        for named, dropped in rounds
    ]
    rows.append(("yes", "nothing more"))
    yield Text(markdown_table(("the test says", "the rule drops"), rows))
    yield Text(
        f"The rule loses weight **{weight(_lost(rounds))}**. The schedule "
        f"in the picture drops {listed(item.job.name for item in best.schedule.tardy)} instead, "
        f"and loses only **{weight(best.tardy_weight)}**. A proof shows one conflict at a time. "
        "It does not show that dropping one job may end several conflicts at once, while "
        "dropping another leaves the next conflict standing."
    )
    yield FigureSlide(
        "drop",
        picture,
        f"Drop {listed(item.job.name for item in best.schedule.tardy)}. The rule “drop the "
        f"lightest job of each conflict” would lose **{weight(_lost(rounds))}**, because a proof "
        "shows only one conflict at a time.",
        ask=Ask(
            f"{setting} What is the least weight that must be dropped?",
            weight(best.tardy_weight) if best.status == "optimal" else "",
            over=lambda: windows,
        ),
    )


def _with_weight(instance: Instance, job: Job) -> str:
    return f"{plain(job.name)} (weight {instance.units.weight_text(job.weight)})"


def _try_it(page: Page, instance: Instance) -> Blocks:
    jobs = instance.jobs
    dropped = page.cell("dropped", [], range(len(jobs)))
    label = "Try it: drop some jobs, and the test runs on the rest"
    yield Options(label, dropped, lambda position: _with_weight(instance, jobs[position]))
    rest = instance.with_jobs(job for at, job in enumerate(jobs) if at not in dropped.value)
    yield (testing := page.compute(all_early_with, rest, key="rest", label="Test the rest"))
    if (answer := testing.answer) is None:
        return
    if answer.proof is None:
        lost = instance.units.weight_text(instance.total_weight - rest.total_weight)
        yield Text(f"**Yes**, the rest can all be early. You have lost weight {lost}.")
    else:
        named = listed(job.name for job in named_jobs(answer.proof))
        yield Text(f"**No**, at least one more job must go. The proof names {named}.")
