"""The page is ui/browser/notebook.js. The server never holds what it shows."""

from tardyviz.notebook import shipped_notebooks
from tardyviz.scripts import plotly_address, style
from tardyviz.ui import controls, state
from tardyviz.ui.browser import component


def notebook_page() -> None:
    tab = state.tab()
    data = {
        "library": plotly_address(),
        "shipped": shipped_notebooks(),
        "style": style("player"),
        "reset": controls.listen("reset", lambda _: tab.start_over()),
    }
    component("notebook")(key="notebook", data=data)
