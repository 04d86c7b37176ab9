"""The list of lessons."""

from tardyviz.ui import lesson, navigation, state


def contents() -> None:
    lesson.heading("The lessons")
    lesson.say(
        "They follow Klaus Heeger and Hendrik Molter, *Minimizing the Number of Tardy Jobs with "
        "Uniform Processing Times on Parallel Machines* (arXiv:2404.14208), and use its numbering. "
        "An instance that you choose or edit goes with you from page to page. The **core "
        "path** gives the main proofs. What **goes deeper** can be skipped."
    )
    for route, each in state.tab().course.items():
        time = f" {navigation.reading_time(each)}." if len(each.stages) > 1 else ""
        if each.summary:
            navigation.link(navigation.to(route), each.summary + time, lead=each.title)
