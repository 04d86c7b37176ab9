"""The lessons in their order, and how each page begins and ends."""

import streamlit as st

from tardyviz.files.links import LINK_VERSION
from tardyviz.lessons import old_links
from tardyviz.locations import app_folder
from tardyviz.ui import address, frame, lesson, share

TITLES = {
    "home": "The problem",
    "reduction": "Reduction",
    "lab": "Gadget lab",
    "profiles": "Profiles",
    "dp": "Dynamic program",
    "milp": "MILP",
    "complexity": "Complexity map",
    "solve": "Solve",
    "practice": "Practice",
}


def page(route: str) -> st.Page:
    script = app_folder() / "pages" / f"{route}.py"
    return st.Page(script, title=TITLES[route], url_path=route, default=route == "home")


def _query(parameters: dict[str, object]) -> dict[str, str]:
    given = {address.VERSION: LINK_VERSION, **parameters} if parameters else {}
    return {name: str(value) for name, value in given.items()}


def link(route: str, label: str, **parameters: object) -> None:
    """A link to another page, which opens with these linked values."""
    st.page_link(page(route), label=label, query_params=_query(parameters))


def go_to(route: str, **parameters: object) -> None:
    st.switch_page(page(route), query_params=_query(parameters))


def run() -> None:
    frame.run([page(route) for route in TITLES], old_links.from_version_1)


def begin(title: str) -> None:
    """The first call of every page."""
    # A deep link to a fresh server runs the page's script without `streamlit_app.py`.
    if not frame.is_around():
        run()
        st.stop()
    lesson.begin(title)


def finish(questions: str | None = None, file: share.File | None = None) -> None:
    """The last call of every page. `file` is offered where the link would be too long."""
    st.divider()
    routes = list(TITLES)
    with st.container(horizontal=True, vertical_alignment="center"):
        sharing = st.button("Share or save")
        if questions is not None:
            link("practice", "Practise this lesson →", topic=questions, edition="latest")
        for following in routes[routes.index(address.route()) + 1 :][:1]:
            link(following, f"Next: {TITLES[following]} →")
    if sharing:
        share.dialog(file)
