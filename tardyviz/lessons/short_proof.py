"""A proof that needs no list of points, and no slide."""

from tardyviz.document.statements import Point, Statement, WrittenProof


def short_proof(
    claim: Statement, title: str, text: str, *, idea: str, end: str = ""
) -> WrittenProof:
    """A stage has one at most, since its name is “proof”."""
    return WrittenProof(
        "proof",
        title,
        [Point(text)],
        proves=claim,
        idea=idea,
        end=end,
        look="paragraphs",
        presented=False,
    )
