"""A lesson or a worksheet as one HTML file that needs no network."""

import html
from collections.abc import Iterable

from tardyviz.document.blocks import Block, Heading
from tardyviz.document.html import blocks_html

_STYLE = """
:root {
  --st-font: system-ui, sans-serif; --st-text-color: #222; --st-background-color: #fff;
  --st-primary-color: #1f62a8; --st-border-color: #ccc; --st-base-radius: 0.5rem;
  --st-green-text-color: #14702f; --st-red-text-color: #b3261e;
  --st-blue-background-color: #eef5fc; --st-green-background-color: #e9f8ed;
  --st-yellow-background-color: #fff9e0; --st-red-background-color: #fdeceb;
}
.js-plotly-plot .plotly .modebar-container { top: auto !important; bottom: 28px; }
@media print { .player .controls, .modebar-container { display: none; } }
body { font: 17px/1.5 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
aside { border-left: 4px solid #3583d6; background: #eef5fc; padding: 0.1rem 1rem; margin: 1rem 0; }
figure { margin: 1rem 0; break-inside: avoid; }
figcaption { font-size: 0.9em; color: #555; }
h2, h2 + .note { break-after: avoid; }
table { border-collapse: collapse; margin: 1rem 0; }
td, th { border: 1px solid #ccc; padding: 0.2rem 0.6rem; text-align: left; }
math[display="block"] { margin: 1rem 0; }
"""


def handout_html(title: str, blocks: Iterable[Block], script: str = "", style: str = "") -> str:
    """`script` is the module that brings the players to life, and `style` is theirs."""
    from plotly.offline import get_plotlyjs

    body = blocks_html([Heading(title, 1), *blocks])
    players = f'<script type="module">{script}</script>' if script else ""
    return (
        '<!doctype html><html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">'
        f"<title>{html.escape(title)}</title><style>{_STYLE}{style}</style>"
        f"<script>{get_plotlyjs()}</script></head><body>{body}{players}"
        "</body></html>"
    )
