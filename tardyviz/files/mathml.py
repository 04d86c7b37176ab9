"""LaTeX as MathML, which browsers show without a script."""

import html
import re
from functools import lru_cache
from xml.etree.ElementTree import tostring

_PRIME = re.compile("<m[io][^>]*>′</m[io]>")
_BAR = re.compile(r"<mo[^>]*>\|</mo>")
_LETTER = re.compile(r"<mi>(?=[A-Za-zΰ-Ϗ]</mi>)")


@lru_cache(2048)
def mathml(latex: str, display: str = "inline") -> str:
    from latex2mathml.converter import convert_to_element

    # The converter knows `aligned` only by the name of its twin.
    latex = latex.replace("'", "′").replace("{aligned}", "{align*}")
    tree = convert_to_element(latex, display=display)
    # The converter writes its symbols as entities. Its own `convert` would let \text{<b>} out too.
    for element in tree.iter():
        element.text = element.text and html.unescape(element.text)
    # Without a mathematics font, a prime that is raised as well is too small to see.
    text = _PRIME.sub('<mi style="font-family: serif">′</mi>', tostring(tree, "unicode"))
    # As an operator, each bar of |U| would get a space on both sides. A colon needs one.
    text = _BAR.sub("<mi>|</mi>", text).replace("<mi>:</mi>", "<mo>:</mo>")
    # Browsers swap a lone letter for a mathematical one, which many fonts lack. A style slants it.
    return _LETTER.sub('<mi mathvariant="normal" style="font-style: italic">', text)
