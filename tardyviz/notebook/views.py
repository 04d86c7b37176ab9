"""What a kept view shows: its whole stage, or the slides and steps that its link names."""

from dataclasses import dataclass, replace

from tardyviz.document.blocks import Block, Stack
from tardyviz.document.computing import Host
from tardyviz.document.engine import Document, document
from tardyviz.document.saved import Saved
from tardyviz.document.steps import Player
from tardyviz.lessons.course import tab_at
from tardyviz.model import Instance
from tardyviz.notebook.file import NotebookCell
from tardyviz.reduction import Reduction
from tardyviz.slides.deck import chosen_slides
from tardyviz.slides.presenting import slides_of

_STEPS_ON_THE_PAGE = 25
"""Around the kept step. The lesson has them all."""


@dataclass(frozen=True)
class KeptView:
    stage: Document
    blocks: list[Block]

    @property
    def about(self) -> Instance | Reduction | None:
        shown = self.stage.sections[-1].shown
        return self.stage.page.about or getattr(shown, "reduction", shown)


def view_of(cell: NotebookCell, host: Host) -> KeptView:
    """Raises `InputError` for a link that cannot be opened."""
    stage = document(tab_at(cell.link, cell.long_texts), host)
    chosen = chosen_slides(slides_of(stage), cell.link)
    # Several slides may show one figure.
    parts = {
        (id(block), steps): _kept_to(steps, block)
        for slide, steps in chosen
        for block in slide.printed
    }
    return KeptView(stage, [*(parts.values() or stage.sections)])


def _kept_to(steps: range | None, block: Block) -> Block:
    if steps and isinstance(block, Player):
        return replace(block, index=steps[0], saved=steps)
    return block


def view_html(cell: NotebookCell, host: Host) -> str:
    """For browser/cells.js."""
    return Saved(most_steps=_STEPS_ON_THE_PAGE).html(Stack(view_of(cell, host).blocks))
