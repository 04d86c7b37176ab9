"""The page is notebook/browser/notebook.js. The server never holds what it shows."""

from tardyviz.notebook import shipped_notebooks
from tardyviz.scripts import plotly_address
from tardyviz.ui import controls, state
from tardyviz.ui.components import component


def notebook_page() -> None:
    tab = state.tab()
    data = {
        "library": plotly_address(),
        "shipped": shipped_notebooks(),
        "reset": controls.listen("reset", lambda _: tab.start_over()),
    }
    component("notebook")(key="notebook", data=data)
