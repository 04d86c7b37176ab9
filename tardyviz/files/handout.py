"""A lesson or a worksheet as one HTML file that needs no network."""

import html

from tardyviz.files.blocks import Block, blocks_html

_STYLE = """
body { font: 17px/1.5 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
aside { border-left: 4px solid #3583d6; background: #eef5fc; padding: 0.1rem 1rem; margin: 1rem 0; }
figure { margin: 1rem 0; break-inside: avoid; }
figcaption { font-size: 0.9em; color: #555; }
h2 { break-after: avoid; }
table { border-collapse: collapse; margin: 1rem 0; }
td, th { border: 1px solid #ccc; padding: 0.2rem 0.6rem; text-align: left; }
math[display="block"] { margin: 1rem 0; }
"""


def handout_html(blocks: list[Block]) -> str:
    from plotly.offline import get_plotlyjs

    return (
        '<!doctype html><html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">'
        f"<title>{html.escape(blocks[0].content)}</title><style>{_STYLE}</style>"
        f"<script>{get_plotlyjs()}</script></head><body>{blocks_html(blocks)}</body></html>"
    )
