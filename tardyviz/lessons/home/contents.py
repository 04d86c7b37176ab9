"""The list of lessons."""

from tardyviz.document.blocks import Anchor, Blocks, Heading, Text
from tardyviz.document.page import Page


def contents(page: Page) -> Blocks:
    yield Heading("The lessons")
    yield Text(
        "They follow Klaus Heeger and Hendrik Molter, *Minimizing the Number of Tardy Jobs with "
        "Uniform Processing Times on Parallel Machines* (arXiv:2404.14208), and use its numbering. "
        "An instance that you choose or edit goes with you from page to page. The **core "
        "path** gives the main proofs. What **goes deeper** can be skipped."
    )
    for route, each in page.tab.course.items():
        time = f" {each.reading_time}." if len(each.stages) > 1 else ""
        if each.summary:
            yield Anchor(page.address(route), each.summary + time, lead=each.title)
