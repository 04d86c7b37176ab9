"""The lists of lessons and exercises."""

from tardyviz.document.blocks import Anchor, Blocks, Heading, Text
from tardyviz.document.page import Page
from tardyviz.lessons.exercises import list_exercises


def contents(page: Page) -> Blocks:
    yield Heading("The lessons")
    yield Text(
        "They follow Klaus Heeger and Hendrik Molter, *Minimizing the Number of Tardy Jobs with "
        "Uniform Processing Times on Parallel Machines* (arXiv:2404.14208), and use its numbering. "
        "An instance that you choose or edit goes with you from page to page. The **core "
        "path** gives the main proofs. What is marked **optional** can be skipped."
    )
    for route, each in page.tab.course.items():
        if each.summary:
            yield Anchor(page.address(route), each.summary, lead=each.title)
    yield from list_exercises(page)
