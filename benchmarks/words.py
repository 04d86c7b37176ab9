"""The words of each stage as it opens, folds included: python -m benchmarks.words [ROUTE…]"""

import sys
from collections import Counter

from tardyviz.lessons.course import COURSE
from tests.support import open_page, page_text


def main() -> None:
    totals: Counter[str] = Counter()
    for route in sys.argv[1:] or COURSE:
        for stage in COURSE[route].stages:
            words = len(page_text(open_page(route, stage=stage.slug)).split())
            path = "deeper" if stage.deeper else "core"
            totals.update({path: words, "all": words})
            print(f"{route:12}{stage.slug:20}{path:8}{words:6,}")
    print(f"core path {totals['core']:,}, in all {totals['all']:,}")


if __name__ == "__main__":
    main()
