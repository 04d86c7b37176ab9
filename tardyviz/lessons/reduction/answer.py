"""Reading the answer off a schedule."""

import inspect
from functools import partial

import streamlit as st

from tardyviz.files.writing import instance_json
from tardyviz.lessons.reduction import formula, graph, views
from tardyviz.lessons.reduction.question import Question
from tardyviz.reduction import Decision, Reduction
from tardyviz.reduction.cnf import too_large
from tardyviz.reduction.deciding import decide_with
from tardyviz.reduction.plain import plain_reduction
from tardyviz.reduction.solutions import clamped, offsets_of, steady_rounds
from tardyviz.ui import controls, lesson, navigation, slide_buttons, slides, state
from tardyviz.ui.computing import compute
from tardyviz.ui.controls import control
from tardyviz.ui.editor import set_instance
from tardyviz.document.text import counted


def show(asked: Question) -> None:
    reduction, source = asked.reduction, asked.source
    on_sets = f" on {views.sets_in_words(reduction.question)}" if reduction.sets else ""
    lesson.say(
        f"Now we run the whole reduction{on_sets}, with $k = {reduction.k}$. It has "
        f"{counted(reduction.rounds, 'round')} and "
        f"**{counted(reduction.job_count, 'job')}**, and the target is {reduction.target:,}. A "
        "solver that knows nothing of sets schedules these jobs. If it meets the target, we look "
        "for a steady round, and read the elements from the machines' offsets."
    )
    if source.formula is not None and (excess := too_large(reduction)):
        lesson.notice(excess, "warning")
        return
    if not views.can_build(reduction):
        return
    decision = compute(
        decide_with,
        reduction,
        True,
        key="full",
        label="Solve the full instance",
        units=reduction.instance.units,
    )
    if decision is not None:
        if source.formula is not None:
            formula.show_answer(source.formula, decision)
        _show_decision(decision)
        if source.graph is not None and decision.reading is not None:
            vertices = decision.reading.elements
            lesson.say(
                f"The machines chose {views.element_names(reduction.question, vertices)}. "
                f"{graph.FROM_SETS[source.form]}"
            )
            graph.show(source, "solved", vertices)
    lesson.heading("The whole reduction, as code")
    lesson.say(f"```python\n{inspect.getsource(plain_reduction)}```")
    _take_away(reduction)


def _show_decision(decision: Decision) -> None:
    reduction, result, reading = decision.reduction, decision.result, decision.reading
    assert result is not None
    question = reduction.question
    offsets = clamped(reduction, offsets_of(reduction, result.schedule))
    if reading is not None:
        lesson.notice(
            f"**Yes.** The schedule meets the target of {reduction.target:,} early jobs. "
            f"Round {reading.round + 1} is steady, and its offsets name "
            f"{views.element_names(question, reading.elements)}, which hits every set.",
            "success",
        )
        verdict = slides.last_words()
    elif decision.answer == "no":
        exact = "" if result.status == "optimal" else "at least "
        lesson.notice(
            f"**No.** At most {counted(result.bound, 'job')} can be early, "
            f"{exact}{reduction.target - result.bound:,} short of the target. A "
            f"hitting set within the budget of {reduction.k} would have met it, so there is none.",
            "error",
        )
        verdict = slides.last_words()
        lesson.say(
            "Each red cross below is an empty slot, and so a lost job. Only after one of these "
            "can a machine go back to a lower offset."
        )
    else:
        lesson.notice(f"**Unknown.** {decision.reason}", "warning")
        verdict = slides.last_words()

    holes = (
        slot // reduction.sets
        for slot, column in enumerate(zip(*offsets, strict=True))
        if None in column
    )
    telling = next(holes, 0) if reading is None else reading.round
    framed = state.cell("round", telling + 1, range(1, reduction.rounds + 1))
    number = framed.value - 1
    overview, check = st.columns([2, 1]) if reading else (st.container(), None)
    with overview:
        steady = [each.round for each in steady_rounds(reduction, offsets)]
        lesson.show_picture(views.offsets_picture(reduction, offsets, "overview", steady, number))
        slides.figure("rounds", verdict)
    if reading is not None and check is not None:
        with check:
            lesson.show_picture(views.sets_picture(question, "decoded", reading.elements))
    if reduction.rounds > 1:
        control(st.slider, "The round in the frame, whose jobs are shown below", framed)
    views.show_round(reduction, result.schedule.placements, number, "round")
    slides.figure(
        "round",
        f"The jobs of round {number + 1}. A solver that knows nothing of sets has scheduled them.",
        buttons=[slide_buttons.one_of("Round", framed)],
    )


def _take_away(reduction: Reduction) -> None:
    with st.container(horizontal=True):
        controls.download(
            "Download the jobs", ("reduction.json", partial(instance_json, reduction.instance))
        )
        for label, route, stage, rounds in (
            ("Send them to Solve", "solve", None, None),
            ("Send one round to the dynamic program", "dp", "run", 1),
        ):
            controls.button(label, partial(_send, reduction.with_rounds(rounds), route, stage))


def _send(reduction: Reduction, route: str, stage: str | None) -> None:
    set_instance(reduction.instance)
    state.tab().go(navigation.to(route, stage))
