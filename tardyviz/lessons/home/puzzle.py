"""The puzzle: beat the earliest-due-date rule by hand, then reach the optimum."""

from collections.abc import Callable, Sequence
from functools import partial

import streamlit as st

from tardyviz.lessons import giving_up
from tardyviz.lessons.obstacles import no_contest
from tardyviz.model import Instance, Placement, Result, Schedule, broken_rules
from tardyviz.solvers.earliest_due_date import earliest_due_date
from tardyviz.ui import controls, lasting, lesson, slide_buttons, slides, state
from tardyviz.ui.computing import solved
from tardyviz.ui.drag import board_text, fits_board, schedule_board
from tardyviz.ui.text import listed, plain

BOARD = "schedule"
_SHOW_RULE = "Show me the rule's schedule"
_WHY_THAT = "A simple rule earns that much."

Action = Callable[[], None]


def obstacle(own: Instance) -> str | None:
    if reason := no_contest(own):
        return reason
    return None if fits_board(own) else "its jobs are too many, or their bars too thin, to drag"


def draw(instance: Instance) -> None:
    rule = earliest_due_date(instance)
    lesson.say(
        "**Drag jobs onto the machines.** A job earns its **weight**, in brackets, if it runs "
        "within its hollow **window**."
    )
    # Above the board, since on a phone anything below it is off the first screen.
    verdict = st.container()
    board, side = st.columns([5, 3], gap="medium")
    with board:
        placements = schedule_board(instance, BOARD, verdict=False)
    with side:
        lesson.say(
            "Each machine of this workshop runs one job at a time, and every job has the same "
            "length $p$. A window opens at the job's **release date** and closes at its "
            "**due date**. A job that ends by then is **early**. Any other is **tardy**, "
            "and may be left out.\n\n"
            "You play against the **earliest-due-date rule**: whenever a machine is free, start "
            "the released job that is due first, of those that can still be early."
        )
        if not (best := solved(instance, key="puzzle")):
            return
        with verdict:
            _judge(placements, rule, best)
        if rule.early_weight < best.early_weight:
            show_rule: Action = partial(state.setter(BOARD), board_text(instance, rule.early))
            controls.button(_SHOW_RULE, show_rule)
        else:
            show_rule = giving_up.action(BOARD, instance, rule.early)
            giving_up.button(_SHOW_RULE, show_rule)
        show_best = giving_up.action(BOARD, instance, best.schedule.early)
        giving_up.button("Show me the best schedule", show_best)
        _slides(placements, show_rule, show_best)


def _slides(placements: Sequence[Placement], show_rule: Action, show_best: Action) -> None:
    slides.words(
        "problem",
        "Which jobs can finish on time?",
        "- Identical machines run one job at a time, and every job has the same length $p$.\n"
        "- A job's **window** opens at its **release date** and closes at its **due date**.\n"
        "- A job that runs within its window is **early**, and earns its **weight**.\n"
        "- Any other is **tardy**, and earns nothing.",
    )
    task = "Drag jobs onto the machines. A job's weight is in brackets. "
    buttons = slide_buttons.actions(
        ("Earliest due date first", show_rule), ("The best schedule", show_best)
    )
    caption = slides.last_words() if placements else task + slides.last_words()
    slides.figure("puzzle", caption, buttons=[buttons])


def _judge(placements: Sequence[Placement], by_rule: Schedule, best: Result) -> None:
    rule, given_up = by_rule.early_weight, giving_up.has_given_up(BOARD)
    for broken in broken_rules(best.instance, placements, complete=False):
        lesson.notice(f"**This schedule is not allowed.** {plain(broken)}", "error")
        return
    text = best.instance.units.weight_text
    earned = sum(item.job.weight for item in placements if item.early)
    so_far = f"Your early jobs weigh {text(earned)}." if placements else ""
    if placements and set(placements) == set(by_rule.early):
        so_far = "This is the rule's own schedule."
    if tardy := listed(item.job.name for item in placements if not item.early):
        so_far += f" Too late to earn anything: {tardy}."
    proven = best.status == "optimal"
    goal = f"{'the optimum' if proven else 'the best weight found'}, {text(best.early_weight)}"
    if earned >= best.early_weight:
        proof = " No schedule does better." if proven else ""
        if given_up:
            lesson.notice(f"**This schedule reaches {goal}.**{proof}")
        else:
            lasting.solved(BOARD)
            lesson.notice(f"**You have reached {goal}.**{proof}", "success")
    elif earned > rule and given_up:
        lesson.notice(f"**This schedule beats the rule.** It earns {text(earned)}, below {goal}.")
    elif earned > rule:
        lesson.notice(f"**You have beaten the rule.** {so_far} Now reach {goal}.", "success")
    elif rule < best.early_weight:
        lesson.notice(f"**First goal: earn more than {text(rule)}.** {so_far or _WHY_THAT}")
    else:
        lesson.notice(f"**Your goal: match the rule.** Here it reaches {goal}. {so_far}")
