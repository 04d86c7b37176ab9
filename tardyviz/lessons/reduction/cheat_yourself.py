"""A puzzle that ends the cheat: meet the target on sets that have no hitting set."""

from dataclasses import replace
from functools import cache

from tardyviz.figures.gadget import colour_of, name_of
from tardyviz.lessons import giving_up
from tardyviz.lessons.reduction import views
from tardyviz.model import Placement, broken_rules
from tardyviz.reduction import Reduction
from tardyviz.reduction.drift import find_cheat
from tardyviz.reduction.examples import PUZZLE
from tardyviz.solvers import Control
from tardyviz.ui import lasting, lesson, slide_buttons, slides
from tardyviz.ui.drag import schedule_board
from tardyviz.document.text import plain

_BOARD = "puzzle"
_ONE_ROUND = Reduction(PUZZLE, 2, rounds=1)
_ORIGINS = {f"{name_of(_ONE_ROUND, o)} in A{o.set + 1}": o for o in _ONE_ROUND.origins}
_RENAMED = {
    _ONE_ROUND.job(origin): replace(_ONE_ROUND.job(origin), name=name)
    for name, origin in _ORIGINS.items()
}
_JOBS = _ONE_ROUND.instance.with_jobs(_RENAMED.values())


def show() -> None:
    lesson.heading("Find a cheat yourself")
    lesson.say(
        f"No {_ONE_ROUND.k} elements hit the new sets {views.sets_in_words(PUZZLE)}. Can you "
        f"still make {_ONE_ROUND.target} jobs early? Here $p = {_ONE_ROUND.length}$."
    )
    placements = schedule_board(
        _JOBS,
        _BOARD,
        colours={name: colour_of(origin) for name, origin in _ORIGINS.items()},
        texts={name: name_of(_ONE_ROUND, origin) for name, origin in _ORIGINS.items()},
        counting=True,
        target=_ONE_ROUND.target,
        verdict=False,
    )
    _judge(placements)
    show_cheat = giving_up.action(_BOARD, _JOBS, _a_cheat())
    giving_up.button("Show me a cheat", show_cheat)
    task = (
        f"No {_ONE_ROUND.k} elements hit {views.sets_in_words(PUZZLE)}. Can you still make "
        f"{_ONE_ROUND.target} jobs early?"
    )
    slides.figure(
        "puzzle",
        slides.last_words() if placements else task,
        title="Find a cheat yourself",
        buttons=[slide_buttons.actions(("Show a cheat", show_cheat))],
    )


def _judge(placements: list[Placement]) -> None:
    early, given_up = [item for item in placements if item.early], giving_up.has_given_up(_BOARD)
    if broken := next(broken_rules(_JOBS, placements, complete=False), None):
        lesson.notice(plain(broken), "warning")
    elif len(early) >= _ONE_ROUND.target:
        used = {_ORIGINS[item.job.name].element for item in early}
        names = views.element_names(PUZZLE, [element for element in used if element is not None])
        why = (
            f"The target is met, because the {_ONE_ROUND.k} machines run the jobs of {names}: a "
            "machine has drifted."
        )
        if given_up:
            lesson.notice(f"**This is a false yes.** {why}")
        else:
            lasting.solved(_BOARD)
            lesson.notice(f"**You found a false yes.** {why}", "success")
    elif placements:
        lesson.notice(
            f"That makes {len(early)} of the {_ONE_ROUND.target} early jobs that you need. Each "
            "slot needs an element job, and a machine cannot go back to a lower offset."
        )


@cache
def _a_cheat() -> list[Placement]:
    cheat = find_cheat(_ONE_ROUND, control=Control()).placements or ()
    return [replace(item, job=_RENAMED[item.job]) for item in cheat]
