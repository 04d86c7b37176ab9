"""What a kept view shows: its stage's figures and findings, without the lesson's prose."""

from dataclasses import dataclass, replace
from typing import Any

from tardyviz.files.blocks import Block, blocks_html
from tardyviz.lessons.course import tab_at
from tardyviz.model import Instance
from tardyviz.notebook.file import Cell
from tardyviz.reduction import Reduction
from tardyviz.ui.rehearsal import rehearse

_STEPS_ON_THE_PAGE = 25
"""Around the kept step. The lesson has them all."""


@dataclass(frozen=True)
class View:
    """`about` is the jobs or the reduction that it shows, if it shows any."""

    blocks: list[Block]
    about: Instance | Reduction | None


def view_of(cell: Cell) -> View:
    """Raises `InputError` for a link that cannot be opened."""
    tab = tab_at(cell.link, cell.long_texts)
    run = rehearse(tab).run
    blocks = run.blocks
    if any(block.kind in ("figure", "player") for block in blocks):
        # A stage that has no example begins with its task.
        task = blocks[:1] if run.shown is None and blocks[0].kind == "text" else []
        blocks = task + [each for each in blocks if each.kind not in ("text", "heading")]
    about = run.about or getattr(run.shown, "reduction", run.shown)
    return View(blocks, about)


def parts_of(cell: Cell) -> list[dict[str, Any]]:
    """For ui/browser/cells.js."""
    return [_part(block) for block in view_of(cell).blocks]


def _part(block: Block) -> dict[str, Any]:
    if block.kind == "figure":
        return {"figure": block.content, "description": block.description}
    if block.kind == "player":
        return {"html": replace(block.content, most_saved=_STEPS_ON_THE_PAGE).html()}
    return {"html": blocks_html([block])}
