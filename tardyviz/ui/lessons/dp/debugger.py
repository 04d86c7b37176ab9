"""Step through a run: the picture, the call stack, and predictions."""

from fractions import Fraction
from functools import lru_cache, partial

import streamlit as st

from tardyviz.figures.calls import call_figure
from tardyviz.figures.palette import job_colours
from tardyviz.figures.tables import job_table
from tardyviz.files.handout import Block
from tardyviz.files.numbers import parse_number
from tardyviz.model import Instance
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.solvers.dp.trace import VERDICTS, Step, Trace
from tardyviz.ui import lesson, state
from tardyviz.ui.lessons.dp.inspector import built_picture, inspector
from tardyviz.ui.lessons.dp.narration import Narrator
from tardyviz.ui.scene import Picture, Scene
from tardyviz.ui.stepper import StepView, stepper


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
    stepper("step", trace.count(brief), view.scene, view.lay_out)


class _View:
    def __init__(self, instance: Instance, trace: Trace, brief: bool, predicting: bool) -> None:
        self.instance, self.trace, self.brief, self.predicting = instance, trace, brief, predicting
        self.narrator = Narrator(instance, trace)
        self.ordered, self.colours = (
            instance.with_jobs(trace.recurrence.jobs),
            job_colours(instance),
        )
        # A step was usually made a click ago, as the one that lay ahead.
        self._locate = lru_cache(3)(partial(trace.locate, decisions_only=brief))
        self._recent_scene = lru_cache(3)(self._scene)

    def scene(self, index: int) -> Scene:
        return self._recent_scene(index, self._hidden(self._locate(index)[0]))

    def _scene(self, index: int, hidden: bool) -> Scene:
        step, _ = self._locate(index)
        shown = step.asked or step.call
        members = self.narrator.members(shown)
        picture = Picture(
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
        words = [Block("formula", self.narrator.formula(step, hidden))]
        if not hidden:
            sentence, improved = self.narrator.sentence(step), step.kind == "improved"
            words.append(Block("notice", sentence, tone="success" if improved else "info"))
        return Scene([picture], words)

    def lay_out(self, view: StepView) -> None:
        step, stack = self._locate(view.index)
        picture, words = st.columns([3, 2])
        with picture:
            view.picture()
        with words:
            self._moves(view.index, stack)
            view.words()
            if self.predicting and step.is_decision:
                self._predict(step)
            self._stack(stack)
        if view.index + 1 == self.trace.count(self.brief) and not self._hidden(step):
            lesson.say("**The final schedule**, from the choices that won:")
            lesson.show_picture(built_picture(self.instance, self.trace, None, "final"))
        inspector(self.instance, self.trace, step)

    def _hidden(self, step: Step) -> bool:
        answered, _ = st.session_state.get(state.key_of("guess"), (None, None))
        return self.predicting and step.is_decision and answered != (self.instance, step.position)

    def _moves(self, index: int, stack: list[Call]) -> None:
        trace, last = self.trace, self.trace.count(self.brief) - 1
        out = trace.next_in(stack[-2], index, self.brief) if len(stack) > 1 else last
        with st.container(horizontal=True):
            for label, target, tip in (
                (
                    "Step into",
                    min(index + 1, last),
                    "The next step, inside a smaller call if one begins",
                ),
                (
                    "Step over",
                    trace.next_in(stack[-1], index, self.brief),
                    "The next step of this call",
                ),
                ("Step out", out, "Finish this call, and go on in its caller"),
            ):
                st.button(
                    label,
                    key=state.key_of(label),
                    help=tip,
                    on_click=state.set_linked,
                    args=("step", target + 1),
                    disabled=index == last,
                )

    def _stack(self, stack: list[Call]) -> None:
        key = state.key_of("stack")
        begins = {self.narrator.name(call): self.trace.begins[call][self.brief] for call in stack}

        def go_back() -> None:
            if (name := st.session_state[key]) in begins:
                state.set_linked("step", begins[name] + 1)
            st.session_state[key] = None

        label = "Call stack, outermost first. Click a call to go to its beginning."
        st.pills(label, list(begins), key=key, on_change=go_back, wrap=True)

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
            try:
                record(parse_number(session[field], "."))
            except ValueError:
                st.toast("Type a number, or press “Show me”.")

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
