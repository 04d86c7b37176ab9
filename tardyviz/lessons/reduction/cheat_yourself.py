"""A puzzle that ends the cheat: meet the target on sets that have no hitting set."""

from dataclasses import replace
from functools import cache

from tardyviz.document import slide_buttons
from tardyviz.document.blocks import Blocks, Heading, Notice, Text
from tardyviz.document.board import Board, schedule_board
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.document.text import plain
from tardyviz.figures.gadget import colour_of, name_of
from tardyviz.lessons import giving_up
from tardyviz.lessons.reduction import views
from tardyviz.model import Placement, broken_rules
from tardyviz.reduction import Reduction
from tardyviz.reduction.drift import find_cheat
from tardyviz.reduction.examples import PUZZLE
from tardyviz.solvers import Control

_BOARD = "puzzle"
_ONE_ROUND = Reduction(PUZZLE, 2, rounds=1)
_ORIGINS = {f"{name_of(_ONE_ROUND, o)} in A{o.set + 1}": o for o in _ONE_ROUND.origins}
_RENAMED = {
    _ONE_ROUND.job(origin): replace(_ONE_ROUND.job(origin), name=name)
    for name, origin in _ORIGINS.items()
}
_JOBS = _ONE_ROUND.instance.with_jobs(_RENAMED.values())


def puzzle(page: Page) -> Blocks:
    yield Heading("Find a cheat yourself")
    yield Text(
        f"No {_ONE_ROUND.k} elements hit the new sets {views.sets_in_words(PUZZLE)}. Can you "
        f"still make {_ONE_ROUND.target} jobs early? Here $p = {_ONE_ROUND.length}$."
    )
    pieces = Board(
        _JOBS,
        counting=True,
        colours={name: colour_of(origin) for name, origin in _ORIGINS.items()},
        texts={name: name_of(_ONE_ROUND, origin) for name, origin in _ORIGINS.items()},
        target=_ONE_ROUND.target,
    )
    yield (board := schedule_board(page, _BOARD, pieces))
    verdict = _judge(page, board.placements)
    if board.placements:
        yield verdict
    show_cheat = giving_up.action(page, _BOARD, _JOBS, _a_cheat())
    yield giving_up.button("Show me a cheat", show_cheat)
    task = (
        f"No {_ONE_ROUND.k} elements hit {views.sets_in_words(PUZZLE)}. Can you still make "
        f"{_ONE_ROUND.target} jobs early?"
    )
    yield FigureSlide(
        "puzzle",
        board,
        verdict.markdown if board.placements else task,
        title="Find a cheat yourself",
        buttons=[slide_buttons.actions(("Show a cheat", show_cheat))],
    )


def _judge(page: Page, placements: list[Placement]) -> Notice:
    early = [item for item in placements if item.early]
    given_up = giving_up.has_given_up(page, _BOARD)
    if broken := next(broken_rules(_JOBS, placements, complete=False), None):
        return Notice(plain(broken), "warning")
    if len(early) < _ONE_ROUND.target:
        return Notice(
            f"That makes {len(early)} of the {_ONE_ROUND.target} early jobs that you need. Each "
            "period needs an element job, and a machine cannot go back to a lower offset."
        )
    used = {_ORIGINS[item.job.name].element for item in early}
    names = views.element_names(PUZZLE, [element for element in used if element is not None])
    why = (
        f"The target is met, because the {_ONE_ROUND.k} machines run the jobs of {names}: a "
        "machine has drifted."
    )
    if given_up:
        return Notice(f"**This is a false yes.** {why}")
    page.mark_solved()
    return Notice(f"**You found a false yes.** {why}", "success")


@cache
def _a_cheat() -> list[Placement]:
    cheat = find_cheat(_ONE_ROUND, control=Control()).placements or ()
    return [replace(item, job=_RENAMED[item.job]) for item in cheat]
