"""The glossary as a menu."""

import re
from collections.abc import Iterator

from tardyviz.document.engine import Document
from tardyviz.document.markdown import blocks_markdown
from tardyviz.lessons.glossary import GLOSSARY, Term


def terms_for(document: Document) -> Iterator[tuple[str, list[Term]]]:
    """Under their headings, with the symbols and terms of the page on show first."""
    page, route = blocks_markdown(document.sections), document.page.tab.route
    terms = [term for term in GLOSSARY if route in term.routes or not term.routes]
    here = [term for term in terms if re.search(term.written, page)]
    others = [term for term in terms if term not in here]
    # A letter means something else there.
    rest = [term for term in GLOSSARY if term not in terms and not term.name.startswith("$")]
    for title, listed in (("On this page", here), ("Elsewhere", others), ("Other lessons", rest)):
        if listed:
            yield title, listed
