"""The problems that a reduction may start from.

source   what one is
sets     Hitting Set and 3-SAT
graphs   Vertex Cover and Multicoloured Clique
numbers  Partition and Bin Packing
own      a user's own, whose parts may raise or never return

In the shipped ones a question has only whole numbers, counted from 0, and everything in it grows
with the size. Their deciders share no code with the solvers.
"""

from tardyviz.checking.sources.graphs import MULTICOLOURED_CLIQUE, VERTEX_COVER
from tardyviz.checking.sources.numbers import BIN_PACKING, PARTITION
from tardyviz.checking.sources.sets import HITTING_SET, THREE_SAT
from tardyviz.checking.sources.source import Source
from tardyviz.model import InputError

__all__ = ["SOURCES", "Source", "source_named"]

SOURCES = {
    "hitting-set": HITTING_SET,
    "vertex-cover": VERTEX_COVER,
    "multicoloured-clique": MULTICOLOURED_CLIQUE,
    "3-sat": THREE_SAT,
    "partition": PARTITION,
    "bin-packing": BIN_PACKING,
}


def source_named(name: object) -> Source:
    """Also as it is written in a sentence, such as “Vertex Cover”."""
    key = str(name).lower().replace(" ", "-").replace("_", "-")
    if key not in SOURCES:
        raise InputError(
            f"There is no source “{name}”. Choose from {', '.join(SOURCES)}, or make a "
            "tardyviz.Source of your own."
        )
    return SOURCES[key]
