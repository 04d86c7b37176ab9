"""Step through a run: its decisions, or with the debugger every step and a map of all states."""

import inspect
from dataclasses import replace
from typing import NamedTuple

from tardyviz.document import slide_buttons
from tardyviz.document.blocks import (
    Blocks,
    Code,
    Fold,
    Heading,
    Inline,
    Notice,
    Text,
    markdown_table,
)
from tardyviz.document.controls import Cell, Toggle
from tardyviz.document.page import Page
from tardyviz.document.question import short_question
from tardyviz.document.slides import PlayerSlide
from tardyviz.document.steps import Detail, Move, Prediction, Scene, player
from tardyviz.document.text import counted, listed
from tardyviz.figures.table import Table
from tardyviz.lessons.dp.narration import Narrator, winner
from tardyviz.lessons.dp.recorded import map_picture, no_plain_run, recorded
from tardyviz.lessons.dp.states import States
from tardyviz.model import Instance
from tardyviz.solvers.dp import plain
from tardyviz.solvers.dp.plain_run import MOST_PLAIN_OPTIONS
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.solvers.dp.trace import VERDICTS, Step, Trace

_MOST_LISTED_IN_A_ROW = 40
_SOURCE = inspect.getsource(plain.StateTable)


class Names(NamedTuple):
    """Of the values that a run keeps. Two runs can be on one page."""

    step: str = "step"
    pruned: str = "pruned"
    decisions: str = "decisions"


_FIRST, _SECOND = Names(), Names("second_step", "second_pruned", "second_decisions")


def whole_run(page: Page, instance: Instance) -> Blocks:
    several = min(instance.machines, len(instance.contenders)) > 1
    yield Text(
        "The program starts with the whole problem, and solves a smaller state whenever an option "
        "needs one. The first decision is therefore made deep down, on job 1. Each step is "
        "one decision: the option “tardy”, or a start to try, which we call a **candidate**.",
        "On several machines, a time is a vector: “A profile” explains it." if several else "",
    )
    yield from _run(page, instance, _FIRST)


def second_obstacle(page: Page, own: Instance) -> str | None:
    if min(own.machines, len(own.contenders)) < 2:
        return "it needs several machines, and several jobs that compete"
    return no_plain_run(page, own, page.switch(_SECOND.pruned, False).value)


def second_run(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "The same program runs on several machines. One start now gives several candidates, which "
        "differ in when the other machines are handed over. Later helps the left side, and earlier "
        "helps the right."
    )
    yield from _run(page, instance, _SECOND)


def _run(page: Page, instance: Instance, names: Names) -> Blocks:
    predict, debugger = page.switch("predict", False), page.switch("debugger", False)
    pruned, debugging = _pruned(page, names), debugger.value
    switches = [Toggle("Predict before each decision", predict), Toggle("Debugger", debugger)]
    if debugging or pruned.value:
        switches.append(Toggle("Prunings", pruned))
    recording = recorded(page, instance, pruned.value)
    if (trace := recording.answer) is None:
        yield from (Inline(switches, align="center"), recording)
        return
    brief = _decisions_only(page, trace, names)
    if debugging or not brief.value:
        switches.append(Toggle("Decisions only", brief))
    yield from (Inline(switches, align="center"), recording)
    if trace.pruned and not pruned.value:
        yield Notice(
            f"The plain recurrence has more than {MOST_PLAIN_OPTIONS:,} options here, too many to "
            "watch, so this is the pruned run."
        )
    run = player(
        page,
        names.step,
        trace.count(brief.value),
        Debugger(instance, trace, brief.value, predict.value, debugging).scene,
        grid=[["state", "words"], ["map", "words"]] if debugging else [["state", "words"]],
        widths=(3, 2),
    )
    yield run
    predicting = slide_buttons.switch("Predict each decision", predict)
    yield PlayerSlide("run", run, keys=["state"], buttons=[predicting])
    yield _summary(instance, trace, debugging)
    if trace.pruned:
        yield from _prunings()
    yield Fold("The code of the plain recurrence", Code(_SOURCE))


def _pruned(page: Page, names: Names) -> Cell:
    """The other run begins at its first step."""
    pruned, set_step = page.switch(names.pruned, False), page.setter(names.step)

    def restart(wanted: bool) -> None:
        pruned.set(wanted)
        set_step(None)

    return replace(pruned, set=restart)


def _decisions_only(page: Page, trace: Trace, names: Names) -> Cell:
    """The switch keeps the reader's place."""
    decisions = page.switch(names.decisions, True)

    def keep_place(brief: bool) -> None:
        step = page.cell(names.step, 1, range(1, trace.count(not brief) + 1))
        step.set(trace.locate(step.value - 1, not brief)[0].position[brief] + 1)
        decisions.set(brief)

    return replace(decisions, set=keep_place)


def _summary(instance: Instance, trace: Trace, debugging: bool) -> Text:
    words = (
        f"This run solves {counted(len(trace.ends), 'state')}. Each value is stored, so a state "
        "that is needed again is only looked up."
    )
    if debugging:
        words += (
            " It then lights up on the **map**, which has a row for each job. A state whose job "
            "$k$ is released outside its release window equals the one with $k - 1$, and is left "
            "off."
        )
    if aside := [job.name for job in instance.jobs if job not in trace.recurrence.jobs]:
        words += f" Set aside, because being early is impossible or earns nothing: {listed(aside)}."
    return Text(words)


def _prunings() -> Blocks:
    yield Heading("The prunings")
    yield Text(
        "The pruned run skips work that cannot change a value. It tries the latest candidate "
        "first, and the right side before the left. The theorems need none of these rules. Two "
        "of them use a **cap** on a side, which is known without "
        "solving it: a room with space for two jobs earns at most its two heaviest. And a left "
        "side earns no more than it did for a later candidate, which gave it more room."
    )
    reasons = markdown_table(
        ("pruning", "why the value stays exact"),
        [
            (
                "Trimming the room",
                "Time that none of a state's jobs can use is cut off. States that differ only in "
                "such time become one, and are reused more often.",
            ),
            (
                "Stopping early",
                "Job $k$ can add at most its weight to what the others earn without it, and the "
                "state cannot earn more than its cap. Once an option gets that far, it is a best "
                "one.",
            ),
            (
                "Ruling out a start",
                "If the caps of both sides and job $k$'s weight do not beat the best total so far, "
                "no candidate with this start can. The table marks a cap with ≤.",
            ),
            (
                "Sparing the left side",
                "If the right side's value, job $k$'s weight and the left side's cap do not beat "
                "the best total so far, the left side need not be solved.",
            ),
        ],
    )
    yield Text(reasons)


class Debugger:
    """Without `tools`, a scene has only the state, the words and the options."""

    def __init__(
        self, instance: Instance, trace: Trace, brief: bool, predicting: bool, tools: bool = True
    ) -> None:
        self._tools = tools
        self._trace, self._brief, self._predicting = trace, brief, predicting
        self._states = States(instance, trace.recurrence)
        self._narrator = Narrator(self._states, trace)

    def scene(self, index: int) -> Scene:
        trace, states, narrator = self._trace, self._states, self._narrator
        step, stack = trace.locate(index, self._brief)
        events, solved = trace.events_of(step.call), trace.known_counts(step)
        over = step.kind in ("returned", "stopped")
        x = events[winner(events) if over else step.option].x
        reused = step.asked if step.kind == "known" else None
        good = step.kind in ("improved", "returned")
        filled = not trace.pruned and step.kind in ("skipped", "returned", *VERDICTS)
        sentence = caption = narrator.sentence(step, stack, events)
        table = narrator.table(step, events)
        if self._brief and step.event:
            sentence = f"{narrator.setting(stack)}\n\n{sentence}"
        scene = Scene(
            [states.picture(step.call, x, filled=filled)],
            [Notice(sentence, "success" if good else "info"), Text(table)],
            caption=caption,
            beside=self._beside(stack, table),
        )
        if self._tools:
            scene = replace(
                scene,
                pictures=[*scene.pictures, map_picture(states, trace, solved, stack, reused)],
                moves=self._moves(index, stack),
                jumps=[(states.name(call), trace.begins[call][self._brief]) for call in stack],
                jumps_label="The open states, each waiting for the next. Click one to go to its "
                "start.",
                details=[Detail("The states solved so far", lambda: [self._known(solved)])],
            )
        if not (self._predicting and step.is_decision):
            return scene
        unfilled = replace(scene, pictures=[states.picture(step.call, x), *scene.pictures[1:]])
        return replace(scene, prediction=self._prediction(step, stack, unfilled))

    def _beside(self, stack: list[Call], table: str) -> str:
        return f"This state is {self._narrator.place(stack)}. {table}"

    def _moves(self, index: int, stack: list[Call]) -> list[Move]:
        trace, brief = self._trace, self._brief
        out = trace.next_in(stack[-2], index, brief) if len(stack) > 1 else trace.count(brief) - 1
        over = trace.next_in(stack[-1], index, brief)
        return [
            Move("Step over", over, "The next step of this state, past any smaller ones"),
            Move("Step out", out, "Finish this state, and go on in the one that asked"),
        ]

    def _known(self, solved: list[int]) -> Table:
        states = self._states
        rows = [
            (states.name(call), states.weight(states.solver.value(call)))
            for row, count in zip(self._trace.rows, solved, strict=True)
            for call in row[max(0, count - _MOST_LISTED_IN_A_ROW) : count]
        ]
        title = "state" if len(rows) == sum(solved) else "state (the latest for each job)"
        return Table([title, "value"], rows)

    def _prediction(self, step: Step, stack: list[Call], scene: Scene) -> Prediction:
        states, trace = self._states, self._trace
        table = self._narrator.table(step, trace.events_of(step.call), hidden=True)
        before = replace(
            scene,
            words=[Text(table)],
            details=(),
            caption="",
            beside=self._beside(stack, table),
        )
        best, given = states.weight(step.before or 0), f"Here {states.length_text()}."
        if step.kind in VERDICTS:
            answer = "Yes" if step.kind == "improved" else "No"
            question = f"Does this candidate beat {best}? {given}"
            return Prediction(short_question(question, answer, ("Yes", "No")), before)
        if step.event is not None:
            question = (
                f"How much can this state earn without {states.last_name(step.call)}? {given}"
            )
            return Prediction(short_question(question, states.weight(step.event.best)), before)
        solved = trace.known_counts(step)
        solved[step.call.k - 1] -= 1
        pictures = [states.picture(step.call)]
        if self._tools:
            pictures.append(map_picture(states, trace, solved, stack))
        question = f"What is this state's value? {given}"
        return Prediction(short_question(question, best), replace(before, pictures=pictures))
