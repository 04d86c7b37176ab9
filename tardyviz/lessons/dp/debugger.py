"""Step through a run: the picture, the call stack, and predictions."""

from contextlib import suppress
from fractions import Fraction
from functools import lru_cache, partial

import streamlit as st

from tardyviz.figures.calls import call_figure
from tardyviz.figures.palette import job_colours
from tardyviz.figures.tables import job_table, schedule_table
from tardyviz.files.blocks import Block
from tardyviz.files.numbers import parse_number
from tardyviz.lessons.dp.inspector import inspector, winning_schedule
from tardyviz.lessons.dp.narration import Narrator
from tardyviz.model import Instance, Schedule
from tardyviz.solvers.dp.trace import VERDICTS, Position, Step, Trace
from tardyviz.ui import state
from tardyviz.ui.scene import Picture, Scene
from tardyviz.ui.stepper import StepView, stepper
from tardyviz.ui.text import listed

_STEP_BUTTONS = {
    "into": "The next step, inside a smaller call if one begins",
    "over": "The next step of this call",
    "out": "Finish this call, and go on in its caller",
}


def debugger(instance: Instance, trace: Trace) -> None:
    session = st.session_state
    if session.get("dp.stepped", instance) != instance:
        state.set_linked("step", 1)
    session["dp.stepped"] = instance
    decisions_key = state.linked("decisions", False)

    def keep_place() -> None:
        now = session[decisions_key]
        step, _ = trace.locate(
            min(session[state.key_of("step")], trace.count(not now)) - 1, not now
        )
        state.set_linked("step", step.position[now] + 1)

    with st.container(horizontal=True, vertical_alignment="center"):
        brief = st.toggle("Decisions only", key=decisions_key, on_change=keep_place)
        predicting = st.toggle("Predict before each decision", key=state.linked("predict", False))
        st.caption(f"{trace.count(brief):,} steps, {len(trace.ends):,} states")
    view = _View(instance, trace, brief, predicting)
    stepper(
        "step",
        trace.count(brief),
        view.scene,
        view.lay_out,
        settings=view.answered,
        moves=view.moves,
    )


class _View:
    def __init__(self, instance: Instance, trace: Trace, brief: bool, predicting: bool) -> None:
        self.instance, self.trace, self.brief, self.predicting = instance, trace, brief, predicting
        self.narrator = Narrator(instance, trace)
        self.ordered, self.colours = (
            instance.with_jobs(trace.recurrence.jobs),
            job_colours(instance),
        )
        # The scene, the moves and the layout each need the step.
        self._locate = lru_cache(4)(partial(trace.locate, decisions_only=brief))
        self.moves = lru_cache(1)(self._moves)

    def answered(self) -> tuple[Position | None]:
        """The step whose outcome the user has guessed."""
        place, _ = st.session_state.get(state.key_of("guess"), (None, None))
        return (place[1] if place and place[0] == self.instance else None,)

    def scene(self, index: int, answered: Position | None) -> Scene:
        step, stack = self._locate(index)
        calls = [(self.narrator.name(call), self.trace.begins[call][self.brief]) for call in stack]
        hidden = self.predicting and step.is_decision and answered != step.position
        words = [Block("formula", self.narrator.formula(step, hidden))]
        if not hidden:
            sentence, improved = self.narrator.sentence(step), step.kind == "improved"
            words.append(Block("notice", sentence, tone="success" if improved else "info"))
        if hidden or index + 1 < self.trace.count(self.brief):
            return Scene([self._call_picture(step)], words, jumps=calls)
        schedule = winning_schedule(self.instance, self.trace)
        tardy = [item.job.name for item in schedule.tardy]
        ending = f"Tardy: {listed(tardy)}." if tardy else "No job is tardy."
        words.append(Block("text", f"**The final schedule** now fills the picture. {ending}"))
        return Scene([self._final_picture(schedule)], words, jumps=calls)

    def _call_picture(self, step: Step) -> Picture:
        shown = step.asked or step.call
        members = self.narrator.members(shown)
        return Picture(
            call_figure(
                self.ordered, self.colours, shown, members, step.event.x if step.event else ()
            ),
            "call",
            f"The call {self.narrator.name(shown)}: its jobs above, and its room between two "
            "profiles below.",
            lambda: job_table(self.ordered).assign(
                belongs=[j in members for j in range(1, len(self.ordered.jobs) + 1)]
            ),
        )

    def _final_picture(self, schedule: Schedule) -> Picture:
        root = self.trace.root
        early = [item for item in schedule.early if item.job in self.ordered.jobs]
        return Picture(
            call_figure(self.ordered, self.colours, root, self.narrator.members(root), (), early),
            "call",
            f"The call {self.narrator.name(root)}, with the schedule that the winning choices make "
            "in its room.",
            lambda: schedule_table(self.instance, schedule.placements),
        )

    def _moves(self, index: int) -> dict[str, int]:
        trace, brief, (_, stack) = self.trace, self.brief, self._locate(index)
        last = trace.count(brief) - 1
        return {
            "into": min(index + 1, last),
            "over": trace.next_in(stack[-1], index, brief),
            "out": trace.next_in(stack[-2], index, brief) if len(stack) > 1 else last,
        }

    def lay_out(self, view: StepView) -> None:
        step, _ = self._locate(view.index)
        picture, words = st.columns([3, 2])
        with picture:
            view.picture()
        with words:
            self._step_buttons(view.index)
            view.words()
            if self.predicting and step.is_decision:
                self._predict(step)
            view.jumps("Call stack, outermost first. Click a call to go to its beginning.")
        inspector(self.instance, self.trace, step)

    def _step_buttons(self, index: int) -> None:
        with st.container(horizontal=True):
            for move, tip in _STEP_BUTTONS.items():
                st.button(
                    f"Step {move}",
                    key=state.key_of(move),
                    help=tip,
                    on_click=state.set_linked,
                    args=("step", self.moves(index)[move] + 1),
                    disabled=index + 1 == self.trace.count(self.brief),
                )

    def _predict(self, step: Step) -> None:
        """Ask for a guess, or mark the one that was made."""
        session, units = st.session_state, self.instance.units
        guess_key, place = state.key_of("guess"), (self.instance, step.position)
        is_candidate = step.kind in VERDICTS
        value = step.event.best if step.event else step.before or 0
        answered, guess = session.get(guess_key, (None, None))
        if answered == place:
            if guess is not None:
                truth = step.kind == "improved" if is_candidate else value * units.weight_step
                st.markdown(
                    ":green[**✓ Right.**]"
                    if guess == truth
                    else ":red[**✗ Not quite.**] The reason is above."
                )
            return

        def record(guess: bool | int | Fraction | None) -> None:
            session[guess_key] = place, guess

        field = state.key_of(f"guess.{step.position.steps}")

        def typed() -> None:
            with suppress(ValueError):
                record(parse_number(session[field], "."))

        with st.container(horizontal=True, vertical_alignment="bottom"):
            if is_candidate:
                st.markdown(f"Does this candidate beat {units.weight_text(step.before or 0)}?")
                st.button("Yes", on_click=record, args=(True,))
                st.button("No", on_click=record, args=(False,))
            else:
                subject = (
                    f"without {self.narrator.job(step.call.k)}" if step.event else "in this call"
                )
                st.text_input(f"What is the best weight {subject}?", key=field, on_change=typed)
            st.button("Show me", on_click=record, args=(None,), type="tertiary")
        if session.get(field):
            st.error("That is not a number. Type one, or press “Show me”.")
