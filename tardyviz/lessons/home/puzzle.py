"""The puzzle: beat the earliest-due-date rule by hand, then reach the optimum."""

from collections.abc import Sequence

import streamlit as st

from tardyviz.model import Instance, Placement, Result, broken_rules
from tardyviz.solvers.earliest_due_date import earliest_due_date
from tardyviz.ui import lesson
from tardyviz.ui.computing import solved
from tardyviz.ui.drag import board_button, fits_board, schedule_board
from tardyviz.ui.text import listed, plain

BOARD = "schedule"


def obstacle(own: Instance) -> str | None:
    if not own.contenders:
        return "it has no job that can earn anything"
    return None if fits_board(own) else "its jobs are too many, or their bars too thin, to drag"


def draw(instance: Instance) -> None:
    rule = earliest_due_date(instance)
    lesson.say(
        "A workshop has jobs to do, and each of its machines runs one job at a time. Every job is "
        f"a bar of the same length, $p$ = {instance.units.length_text(instance.processing_time)}. "
        "The hollow box around a job is its **window**. The job cannot start before the "
        "window's left end, its **release date**. If it finishes by the right end, its **due "
        "date**, it is **early** and earns its **weight**, the number in brackets. Any other job "
        "is **tardy** and earns nothing. **Drag jobs onto the machines, and earn as much as you "
        "can.** You may leave some out."
    )
    board, side = st.columns([5, 3], gap="medium")
    with board:
        placements = schedule_board(instance, BOARD, verdict=False)
    with side:
        lesson.say(
            "You play against the **earliest-due-date rule**: whenever a machine is free, start "
            "the released job that is due first, of those that can still be early. Here the rule "
            f"earns **{instance.units.weight_text(rule.early_weight)}**."
        )
        shown = {"Show me the rule's schedule": rule}
        if best := solved(instance, key="puzzle"):
            _judge(placements, rule.early_weight, best)
            shown["Show me the best schedule"] = best.schedule
        for label, schedule in shown.items():
            board_button(label, BOARD, instance, schedule.early)


def _judge(placements: Sequence[Placement], rule: int, best: Result) -> None:
    for broken in broken_rules(best.instance, placements, complete=False):
        lesson.notice(f"**This schedule is not allowed.** {plain(broken)}", "error")
        return
    text = best.instance.units.weight_text
    earned = sum(item.job.weight for item in placements if item.early)
    so_far = f"Your early jobs weigh {text(earned)}." if placements else ""
    if tardy := listed(item.job.name for item in placements if not item.early):
        so_far += f" Too late to earn anything: {tardy}."
    proven = best.status == "optimal"
    goal = f"{'the optimum' if proven else 'the best weight found'}, {text(best.early_weight)}"
    if earned >= best.early_weight:
        proof = " No schedule does better." if proven else ""
        lesson.notice(f"**You have reached {goal}.**{proof}", "success")
    elif earned > rule:
        lesson.notice(f"**You have beaten the rule.** {so_far} Now reach {goal}.", "success")
    elif rule < best.early_weight:
        lesson.notice(f"**First goal: earn more than {text(rule)}.** {so_far}")
    else:
        lesson.notice(
            f"**Your goal: match the rule.** On these jobs it reaches {goal}. {so_far} For a "
            "puzzle in which the rule loses, choose “Too much work” under “Edit or change”."
        )
