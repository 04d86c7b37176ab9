"""The three ways into a tab: a link, a stored document, and an entry of the browser's history."""

from functools import partial

from tardyviz.migrations.old_links import steps, upgraded_link
from tardyviz.migrations.stored_tabs import upgraded_document, upgraded_place
from tardyviz.state.link import Migrations
from tardyviz.state.outline import Course


def migrations(course: Course) -> Migrations:
    return Migrations(partial(upgraded_link, steps(course)), upgraded_document, upgraded_place)
