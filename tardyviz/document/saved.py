"""The HTML of live.py where no Python answers: its players step, and its controls are left out."""

from dataclasses import dataclass

from tardyviz.document.blocks import Block, Container, Element, Popover, Printed
from tardyviz.document.html import blocks_html, pack_scenes
from tardyviz.document.live import Live
from tardyviz.document.statements import Passage
from tardyviz.document.steps import Player
from tardyviz.document.tags import as_attribute, tag

_MOST_CHARACTERS = 20_000_000


@dataclass
class Saved(Live):
    """With `keyboard`, its players take the page's arrow keys."""

    keyboard: bool = False

    def _block(self, block: Block) -> str:
        if isinstance(block, Printed | Popover):
            return self.html(block.blocks)
        if not isinstance(block, Element) or isinstance(block, Container | Passage | Player):
            return super()._block(block)
        parts = block.on_paper()
        return "".join(blocks_html([it]) if it is block else self._block(it) for it in parts)

    def _player(self, player: Player, name: str) -> str:
        """It holds the steps that are nearest to its own."""
        index, most, saved = player.index, self.most_steps, player.saved or range(player.count)
        near = range(max(saved.start, index - most), min(saved.stop, index + most))
        nearest = sorted(near, key=lambda at: abs(at - index))[:most]
        scenes, held = pack_scenes(player.scene, nearest, None, _MOST_CHARACTERS)
        settings = player.settings | {"keyboard": self.keyboard}
        data = as_attribute({"settings": settings, "index": index, "scenes": scenes})
        holder = tag("div", id=player.name, data_steps=data)
        if len(held) == player.count:
            return holder
        span = f"{min(held) + 1:,} to {max(held) + 1:,} of {player.count:,}"
        return tag("p", f"This holds steps {span}.", class_="prompt") + holder
