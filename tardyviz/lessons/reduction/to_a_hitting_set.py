"""Reading the answer off a schedule."""

from functools import partial

import streamlit as st

from tardyviz.figures.hitting_set import incidence
from tardyviz.files.writing import instance_json
from tardyviz.lessons import course
from tardyviz.lessons.reduction import views
from tardyviz.reduction import Decision, Reduction
from tardyviz.reduction.deciding import decide_with
from tardyviz.reduction.solutions import offsets_of, steady_rounds
from tardyviz.ui import lesson, share, state
from tardyviz.ui.computing import compute
from tardyviz.ui.text import counted


def to_a_hitting_set(reduction: Reduction) -> None:
    lesson.say(
        f"The full instance has {counted(reduction.rounds, 'round')} and "
        f"**{counted(reduction.job_count, 'job')}**, with a target of {reduction.target:,}. A "
        "general solver, which knows nothing of sets, schedules it. If the target is met, the "
        "offsets in a steady round are a hitting set (Lemma 6)."
    )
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
        _show_decision(decision)
    with lesson.fold("Why a steady round hits every set"):
        lesson.say(
            "At the target, every machine starts a job in every slot. A slot has only $k - 1$ "
            "dummies, so some machine runs an element job there, and its offset is an element of "
            "that set. In a steady round the machines have at most $k$ offsets in all.\n\n"
            "One detail: a dummy can start at offset $|U|$, which names no element. We count it "
            "as $|U| - 1$. Otherwise each machine could drift once more, and a steady round "
            "need not exist."
        )
    _take_away(reduction)


def _show_decision(decision: Decision) -> None:
    reduction, result, reading = decision.reduction, decision.result, decision.reading
    assert result is not None
    question, offsets = reduction.question, offsets_of(reduction, result.schedule)
    if reading is not None:
        lesson.notice(
            f"**Yes.** {result.early_weight:,} jobs are early, for a target of "
            f"{reduction.target:,}. Round {reading.round + 1} is steady, and its offsets name "
            f"{views.element_names(question, reading.elements)}, which hits every set.",
            "success",
        )
    elif decision.answer == "no":
        exact = "" if result.status == "optimal" else "at least "
        lesson.notice(
            f"**No.** At most {result.bound:,} jobs can be early, "
            f"{exact}{reduction.target - result.bound:,} short of the target. By Lemma 5 a "
            f"hitting set of size {reduction.k} would have met it, so there is none.",
            "error",
        )
    else:
        lesson.notice(f"**Unknown.** {decision.reason}", "warning")

    holes = (
        slot // reduction.sets
        for slot, column in enumerate(zip(*offsets, strict=True))
        if None in column
    )
    telling = next(holes, 0) if reading is None else reading.round
    number = (state.value("round", 0, range(reduction.rounds + 1)) or telling + 1) - 1
    overview, check = st.columns([2, 1]) if reading else (st.container(), None)
    with overview:
        steady = [each.round for each in steady_rounds(reduction, offsets)]
        views.show_offsets(reduction, offsets, "overview", steady, number)
    if reading is not None and check is not None:
        with check:
            lesson.show(
                incidence(question, reading.elements),
                "decoded",
                "The elements read from the schedule, checked against every set.",
                lambda: views.set_table(question, reading.elements),
            )
    if reduction.rounds > 1:
        key = state.key_of("round.slider")
        st.session_state[key] = number + 1
        st.slider(
            "The framed round, in full",
            1,
            reduction.rounds,
            key=key,
            on_change=lambda: state.set_linked("round", st.session_state[key]),
        )
    views.show_round(reduction, result.schedule.placements, number, "round")


def _take_away(reduction: Reduction) -> None:
    with st.container(horizontal=True):
        share.download(
            "Download the jobs", ("reduction.json", partial(instance_json, reduction.instance))
        )
        for label, route, rounds in (
            ("Send them to Solve", "solve", None),
            ("Send one round to the dynamic program", "dp", 1),
        ):
            if st.button(label):
                state.set_instance(reduction.with_rounds(rounds).instance)
                st.switch_page(course.page(route))
