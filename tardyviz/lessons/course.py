"""The lessons in their order, and how each page begins and ends."""

import streamlit as st

from tardyviz.locations import app_folder
from tardyviz.ui import address, frame, lesson, share

TITLES = {
    "home": "The problem",
    "reduction": "Reduction",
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


def run() -> None:
    frame.run([page(route) for route in TITLES])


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
            st.page_link(
                page("practice"), label="Practise this lesson →", query_params={"topic": questions}
            )
        for following in routes[routes.index(address.route()) + 1 :][:1]:
            st.page_link(page(following), label=f"Next: {TITLES[following]} →")
    if sharing:
        share.dialog(file)
