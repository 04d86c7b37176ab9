"""The pages, and the frame around each."""

from pathlib import Path

import streamlit as st

from tardyviz.locations import app_folder
from tardyviz.ui import address, scene_route, state, tuning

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
_HERE = Path(__file__).parent
_ROUTED = "router.routed"


def page(route: str) -> st.Page:
    script = app_folder() / "pages" / f"{route}.py"
    return st.Page(script, title=TITLES[route], url_path=route, default=route == "home")


def run() -> None:
    scene_route.install_once()
    st.set_page_config(page_icon=str(_HERE / "icon.svg"), layout="wide")
    pages = [page(route) for route in TITLES]
    current = st.navigation(pages, position="top")
    st.html(_HERE / "style.css")
    # One container whatever it holds, so that the page's elements keep their places.
    with st.container(key="arrival"):
        ready = address.arrive(current.url_path or "home")
    if ready:
        st.session_state[_ROUTED] = True
        current.run()
        state.back_up()
        tuning.tune_once()


def ensure_routed() -> None:
    """A deep link to a fresh server runs the page's script without `streamlit_app.py`."""
    if not st.session_state.pop(_ROUTED, False):
        run()
        st.stop()
