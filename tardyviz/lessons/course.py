"""The lessons in their order. Each is declared in its file of pages/."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from importlib.util import module_from_spec, spec_from_file_location

from tardyviz.locations import app_folder
from tardyviz.migrations.doors import migrations
from tardyviz.state.outline import Course, Lesson
from tardyviz.state.tab import Tab

_ROUTES = (
    "home",
    "reduction",
    "lab",
    "dp",
    "profiles",
    "milp",
    "complexity",
    "summary",
    "solve",
    "practice",
    "notebook",
)


def _declared(route: str) -> Lesson:
    specification = spec_from_file_location(route, app_folder() / "pages" / f"{route}.py")
    assert specification is not None and specification.loader is not None
    specification.loader.exec_module(page := module_from_spec(specification))
    return page.LESSON


COURSE = {route: _declared(route) for route in _ROUTES}
MIGRATIONS = migrations(COURSE)
_in_use: ContextVar[Course] = ContextVar("course", default=COURSE)


@contextmanager
def using(course: Course) -> Iterator[None]:
    """Meanwhile links lead into this course, such as a teacher's."""
    token = _in_use.set(course)
    try:
        yield
    finally:
        _in_use.reset(token)


def new_tab() -> Tab:
    return Tab(_in_use.get(), MIGRATIONS)


def tab_at(address: str, long_texts: Mapping[str, str] | None = None) -> Tab:
    """A new tab that has opened this link. `long_texts` has those that the link refers to."""
    tab = new_tab()
    tab.open(address, long_texts)
    return tab
