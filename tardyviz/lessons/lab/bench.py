"""The lab's bench: a challenge, the design beside its picture, and what the search found."""

import streamlit as st

from tardyviz.files.blocks import Block
from tardyviz.lessons.lab import counterexample, design, verdict
from tardyviz.lessons.lab.challenges import CHALLENGES, Challenge
from tardyviz.lessons.lab.diagnosis import diagnose
from tardyviz.reduction import Gadget
from tardyviz.reduction.counterexamples import Search
from tardyviz.reduction.gadget import PARTS
from tardyviz.ui import lasting, lesson, slides

_FREE_PLAY = (
    "Change the gadget, and a search tries to refute it. It answers Hitting Set questions twice: "
    "from the sets, and by scheduling the jobs that your gadget makes. The two must agree. The "
    "first choice of each part is the paper's."
)
_FINDINGS = ("false yes", "false no", "neither")


def show(name: str = "") -> None:
    """The challenge of this name, or free play."""
    challenge = CHALLENGES.get(name)
    lesson.say(_FREE_PLAY if challenge is None else f"**Your task.** {challenge.task}")
    formulas, results = st.columns([2, 3], gap="medium")
    with formulas:
        lesson.say("$U$ is the number of elements, $k$ the budget, and $i$ an element's number.")
        parts = (
            ("", PARTS, {}) if challenge is None else (f"{name}.", challenge.parts, challenge.start)
        )
        gadget = design.edit(*parts)
        if challenge is not None:
            with lesson.fold("A hint"):
                lesson.say(challenge.hint)
        with lesson.fold("What a formula can hold"):
            lesson.say(
                "Whole numbers, `U`, `k`, `+ - * / % ^`, brackets, `min` and `max`, as in "
                "`max(0, 2U - 3)`. The offset and the element slack may use `i`, which counts "
                "from 0. The value is rounded down, and must not be negative."
            )
    with results:
        if gadget is None:
            lesson.notice("The picture and the search come back once the formula is mended.")
            return
        # The picture is drawn first, so that it does not wait for the search above it.
        words, button, evidence = st.container(), st.container(), st.container()
        design.show(gadget)
        designed = slides.last_figure()
        task = "Change the gadget, and a search tries to refute it. First choices are the paper's."
        caption = task if challenge is None else challenge.task
        slides.figure("design", caption, buttons=design.buttons(*parts))
        with button:
            outcome = verdict.run(gadget)
        if outcome is None:
            return
        with words:
            verdict.show(outcome)
            found = slides.last_words()
            if challenge is not None:
                _mark(challenge, gadget, outcome)
        if outcome.counterexample is not None:
            with evidence:
                counterexample.show(outcome.counterexample)
                lesson.heading("Your design, on other sets")
        _slides(gadget, outcome, designed, found)


def _mark(challenge: Challenge, gadget: Gadget, outcome: Search) -> None:
    if (shortfall := challenge.shortfall(gadget, outcome)) is None:
        lasting.solved()
        lesson.notice(f"**✓ Challenge solved.** {challenge.moral}", "success")
    else:
        lesson.say(f"**This design is not there yet.** {shortfall}")


def _slides(gadget: Gadget, outcome: Search, designed: Block, found: str) -> None:
    """The figure last shown is the counterexample's, if it has one."""
    refuting = outcome.counterexample
    ask = slides.Question(
        f"With {design.changes(gadget)}, what does the search find first?",
        _FINDINGS[-1] if refuting is None else refuting.kind,
        _FINDINGS,
        lambda: designed,
    )
    slides.figure("verdict", found, title="Does it survive?", ask=ask)
    if refuting is not None:
        slides.figure("why", diagnose(refuting).reason, title="Why it breaks")
