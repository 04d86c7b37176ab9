"""The page is ui/browser/notebook.js. The server never holds what it shows."""

from tardyviz.notebook import shipped_notebooks
from tardyviz.ui import browser, controls, state


def show() -> None:
    tab = state.tab()
    if not state.session().rehearsing:
        data = {
            "library": browser.plotly_address(),
            "shipped": shipped_notebooks(),
            "style": browser.style("player"),
            "reset": controls.listen("reset", lambda _: tab.start_over()),
        }
        browser.component("notebook")(key="notebook", data=data)
