"""The lab's bench: a challenge, the design beside its picture, and what the search found."""

from functools import partial

from tardyviz.document.blocks import Blocks, Columns, Fold, Heading, Notice, Stack, Text
from tardyviz.document.controls import Button
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide
from tardyviz.figures.picture import Picture
from tardyviz.lessons.lab import counterexample, design, table_editor, verdict
from tardyviz.lessons.lab.challenges import CHALLENGES, Challenge
from tardyviz.lessons.lab.diagnosis import diagnose
from tardyviz.lessons.lab.parameters import what_it_would_prove
from tardyviz.reduction import Gadget
from tardyviz.reduction.counterexamples import SearchResult
from tardyviz.reduction.gadget import PARTS
from tardyviz.state.link import STAGE, Link

_FREE_PLAY = (
    "Change the gadget, and a search tries to refute it. It answers Hitting Set questions twice: "
    "from the sets, and by scheduling the jobs that your gadget makes. The two must agree. The "
    "first choice of each part is the paper's."
)
_LETTERS = "Each may use `U` and `k`. The offset and the element slack may use `i`, from 0."
_FINDINGS = ("false yes", "false no", "neither")


def write(page: Page, name: str = "") -> Blocks:
    """The challenge of this name, or free play."""
    if (challenge := CHALLENGES.get(name)) is None:
        own = design.read(page, "", PARTS, {})
        yield Text(_FREE_PLAY)
    else:
        own = design.read(page, f"{name}.", challenge.parts, challenge.start)
        yield Text(f"**Your task.** {challenge.task}")
    formulas = [
        Text(
            "Formulas write $U$ for $|U|$, the number of elements. $k$ is the budget, and $i$ an "
            "element's number."
        ),
        *design.editor(own),
        Fold("A hint", Text(challenge.hint)) if challenge else _way_to_the_table(page, own.gadget),
        design.OnScreen(Fold("What a formula can hold", Text(_LETTERS, design.ARITHMETIC))),
    ]
    yield Columns(formulas, _results(page, own, challenge), widths=(2, 3), gap="medium")


def _way_to_the_table(page: Page, gadget: Gadget | None) -> Blocks:
    def go(given: Gadget) -> None:
        table_editor.take(page, given)
        page.tab.go(Link(page.tab.route, {STAGE: "table"}))

    if gadget is not None:
        yield Button("Copy into a table, to add weights or jobs", partial(go, gadget))


def _results(page: Page, own: design.Design, challenge: Challenge | None) -> Blocks:
    if (gadget := own.gadget) is None:
        yield Notice("The picture and the search come back once the formula is mended.")
        return
    page.about = sample = design.sample(gadget)
    designed = design.picture(sample)
    task = "Change the gadget, and a search tries to refute it. First choices are the paper's."
    caption = task if challenge is None else challenge.task
    yield FigureSlide("design", designed, caption, buttons=design.buttons(own))
    outcome, searches = verdict.run(page, gadget)
    # Each stack is there from the start, so that the picture stays while the search runs.
    yield Stack(_verdict(page, challenge, gadget, outcome) if outcome else None, searches)
    yield Stack(_evidence(page, gadget, outcome, designed) if outcome else None)
    yield designed
    yield design.legend(sample)
    if challenge is None and outcome and not outcome.counterexample:
        yield from what_it_would_prove(page, gadget)


def _verdict(
    page: Page, challenge: Challenge | None, gadget: Gadget, outcome: SearchResult
) -> Blocks:
    yield verdict.notice(outcome)
    if challenge is None:
        return
    if (shortfall := challenge.shortfall(gadget, outcome)) is None:
        page.mark_solved()
        yield Notice(f"**✓ Challenge solved.** {challenge.moral}", "success")
    else:
        yield Text(f"**This design is not there yet.** {shortfall}")


def _evidence(page: Page, gadget: Gadget, outcome: SearchResult, designed: Picture) -> Blocks:
    """The counterexample, if there is one, and the slides on the outcome."""
    found, shown = outcome.counterexample, designed
    ask = Ask(
        f"With {design.changes(gadget)}, what does the search find first?",
        _FINDINGS[-1] if found is None else found.kind,
        _FINDINGS,
        lambda: designed,
    )
    said, title = verdict.notice(outcome).markdown, verdict.TITLE
    if found is None:
        yield FigureSlide("verdict", shown, said, title=title, ask=ask)
        return
    page.about = found.reduction
    if (diagnosis := diagnose(found)).rounds:
        view = counterexample.view(page, found.reduction, diagnosis)
        shown = view[-1]
        yield from view
    yield from counterexample.explanation(found, diagnosis)
    yield Heading("Your design, on other sets")
    yield FigureSlide("verdict", shown, said, title=title, ask=ask)
    yield FigureSlide("why", shown, diagnosis.reason, title="Why it breaks")
