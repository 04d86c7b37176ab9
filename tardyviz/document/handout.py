"""A lesson or a worksheet as one HTML file that needs no network."""

import html
from collections.abc import Iterable
from dataclasses import dataclass

from tardyviz.document.blocks import Block, Heading
from tardyviz.document.html import blocks_html
from tardyviz.scripts import import_map, style


@dataclass(frozen=True)
class StartScript:
    """What brings a file to life: a module's function, its argument as JSON, and its styles."""

    module: str
    function: str
    sheet: str
    argument: str = ""

    @property
    def html(self) -> str:
        imported = f'import {{ {self.function} }} from "{self.module}";'
        script = f"{imported} {self.function}({self.argument});"
        return f'{import_map(self.module)}<script type="module">{script}</script>'


_PLAYERS = StartScript(
    "document/browser/saved_players.js", "startHandout", "document/browser/player.css"
)


def handout_html(title: str, blocks: Iterable[Block], start: StartScript = _PLAYERS) -> str:
    from plotly.offline import get_plotlyjs

    body = blocks_html([Heading(title, 1), *blocks])
    styles = style("document/browser/handout.css") + style(start.sheet)
    return (
        '<!doctype html><html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">'
        f"<title>{html.escape(title)}</title><style>{styles}</style>"
        f"<script>{get_plotlyjs()}</script></head><body>{body}{start.html}"
        "</body></html>"
    )
