"""The words of each stage as it opens, folds included: python -m benchmarks.words [ROUTE…]"""

import sys
from collections import Counter

from tardyviz.document.blocks import Code, on_paper
from tardyviz.document.computing import DirectHost
from tardyviz.document.engine import document
from tardyviz.document.markdown import blocks_markdown
from tardyviz.lessons.course import COURSE, tab_at
from tardyviz.state.link import STAGE, Link


def words_of(route: str, slug: str) -> int:
    """On paper, with each player at its first step, and without listings."""
    stage = document(tab_at(Link(route, {STAGE: slug}).address), DirectHost(60))
    blocks = [block for block in on_paper(stage.sections) if not isinstance(block, Code)]
    return len(blocks_markdown(blocks).split())


def main() -> None:
    totals: Counter[str] = Counter()
    for route in sys.argv[1:] or COURSE:
        for stage in COURSE[route].stages:
            words = words_of(route, stage.slug)
            path = "aside" if COURSE[route].personal else "deeper" if stage.deeper else "core"
            totals.update({path: words, "all": words})
            print(f"{route:12}{stage.slug:20}{path:8}{words:6,}")
    print(f"core path {totals['core']:,}, in all {totals['all']:,}")


if __name__ == "__main__":
    main()
