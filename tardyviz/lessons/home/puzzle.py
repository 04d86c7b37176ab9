"""The puzzle: beat the earliest-due-date rule by hand, then reach the optimum."""

from collections.abc import Callable, Sequence
from functools import partial

from tardyviz.document import slide_buttons
from tardyviz.document.blocks import Blocks, Columns, Notice, Prompt, Stack, Text
from tardyviz.document.board import Board, ScheduleBoard, board_text, fits_board, schedule_board
from tardyviz.document.controls import Button
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide, WordsSlide
from tardyviz.document.text import listed, plain
from tardyviz.lessons import giving_up
from tardyviz.lessons.obstacles import no_contest
from tardyviz.model import Instance, Placement, Result, Schedule, broken_rules
from tardyviz.solvers.earliest_due_date import earliest_due_date

BOARD = "schedule"
_SHOW_RULE = "Show me the rule's schedule"
_WHY_THAT = "A simple rule earns that much."


def obstacle(page: Page, own: Instance) -> str | None:
    if reason := no_contest(own):
        return reason
    return None if fits_board(own) else "its jobs are too many, or their bars too thin, to drag"


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        Prompt("**Drag jobs onto the machines.**"),
        "A job earns its **weight**, in brackets, if it runs within its hollow **window**.",
    )
    rules = Text(
        "Each machine of this workshop runs one job at a time, and every job has the same "
        "length $p$. A window opens at the job's **release date** and closes at its "
        "**due date**. A job that ends by then is **early**. Any other is **tardy**, "
        "and may be left out.\n\n"
        "You play against the **earliest-due-date rule**: whenever a machine is free, start "
        "the released job that is due first, of those that can still be early."
    )
    board, rule = schedule_board(page, BOARD, Board(instance)), earliest_due_date(instance)
    solving = page.solve(instance, key="puzzle")
    verdict, buttons = None, None
    if (best := solving.answer) is not None:
        verdict = _judge(page, board.placements, rule, best)
        buttons = _help(page, board, rule, best, verdict)
    # Above the board, since on a phone anything below it is off the first screen.
    yield Stack(verdict)
    yield Columns(board, [rules, solving, buttons], widths=(5, 3), gap="medium")


def _help(
    page: Page, board: ScheduleBoard, rule: Schedule, best: Result, verdict: Notice
) -> Blocks:
    """The buttons that show a schedule, on the page and on its slide."""
    instance = best.instance
    if rule.early_weight < best.early_weight:
        show_rule: Callable[[], None] = partial(
            page.setter(BOARD), board_text(instance, rule.early)
        )
        yield Button(_SHOW_RULE, show_rule)
    else:
        show_rule = giving_up.action(page, BOARD, instance, rule.early)
        yield giving_up.button(_SHOW_RULE, show_rule)
    show_best = giving_up.action(page, BOARD, instance, best.schedule.early)
    yield giving_up.button("Show me the best schedule", show_best)

    problem = Text(
        "- Identical machines run one job at a time, and every job has the same length $p$.\n"
        "- A job's **window** opens at its **release date** and closes at its **due date**.\n"
        "- A job that runs within its window is **early**, and earns its **weight**.\n"
        "- Any other is **tardy**, and earns nothing."
    )
    yield WordsSlide("problem", "Which jobs can finish on time?", [problem])
    task = (
        "" if board.placements else "Drag jobs onto the machines. A job's weight is in brackets. "
    )
    buttons = slide_buttons.actions(
        ("Earliest due date first", show_rule), ("The best schedule", show_best)
    )
    yield FigureSlide("puzzle", board, task + verdict.markdown, buttons=[buttons])


def _judge(page: Page, placements: Sequence[Placement], by_rule: Schedule, best: Result) -> Notice:
    rule, given_up = by_rule.early_weight, giving_up.has_given_up(page, BOARD)
    for broken in broken_rules(best.instance, placements, complete=False):
        return Notice(f"**This schedule is not allowed.** {plain(broken)}", "error")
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
            return Notice(f"**This schedule reaches {goal}.**{proof}")
        page.mark_solved()
        return Notice(f"**You have reached {goal}.**{proof}", "success")
    if earned > rule and given_up:
        return Notice(f"**This schedule beats the rule.** It earns {text(earned)}, below {goal}.")
    if earned > rule:
        return Notice(f"**You have beaten the rule.** {so_far} Now reach {goal}.", "success")
    if rule < best.early_weight:
        return Notice(f"**First goal: earn more than {text(rule)}.** {so_far or _WHY_THAT}")
    return Notice(f"**Your goal: match the rule.** Here it reaches {goal}. {so_far}")
