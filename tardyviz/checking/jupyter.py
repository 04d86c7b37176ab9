"""A report's blocks in a notebook, which needs no script for them."""

from html import escape
from urllib.parse import quote

from tardyviz.document.blocks import Blocks
from tardyviz.document.html import as_svg, blocks_html
from tardyviz.figures.picture import Picture

_STYLE = """
.tardyviz-report figure { display: inline-block; width: min(480px, 100%); margin: 1em 1em 0 0; }
.tardyviz-report table { margin-left: 0; }
"""


def report_html(blocks: Blocks) -> str:
    # The last two classes keep Jupyter from setting a text with dollar signs as mathematics.
    classes = "tardyviz-report tex2jax_ignore mathjax_ignore"
    body = blocks_html(blocks, _as_image)
    return f'<div class="{classes}"><style>{_STYLE}</style>{body}</div>'


def _as_image(picture: Picture) -> str:
    """Jupyter drops inline SVG from a notebook that is not trusted, but keeps an image."""
    source = f"data:image/svg+xml,{quote(as_svg(picture))}"
    return f'<img style="width:100%" alt="{escape(picture.description)}" src="{source}"/>'
