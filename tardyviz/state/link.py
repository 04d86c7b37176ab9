"""A link as data, and the doors by which saved data enters a tab."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import parse_qsl, urlencode

from tardyviz.files.links import LINK_VERSION
from tardyviz.state.outline import Texts

HOME, VERSION, STAGE = "home", "v", "stage"
_NOT_THE_PAGES = re.compile("present|show|until|cell|embed(_options)?|utm_.*|.*clid")
"""Names that the slides, Streamlit and the sites that pass a link on add to an address."""

Parameters = dict[str, str]
Marks = Mapping[str, Any]


@dataclass(frozen=True)
class Migrations:
    """Each makes today's data of what it is given: a link's parameters, a document, a place.

    `Texts` are the long ones that these refer to, and `str` is the route.
    """

    link: Callable[[str, Parameters, Texts], Parameters]
    document: Callable[[Any, Texts], tuple[Any, Texts]]
    place: Callable[[str, Marks], Marks]


@dataclass(frozen=True)
class Link:
    route: str
    parameters: Parameters = field(default_factory=dict)

    @property
    def address(self) -> str:
        """Relative to the app's own."""
        query = urlencode({VERSION: LINK_VERSION, **self.parameters})
        return f"{'./' if self.route == HOME else self.route}?{query}"


def route_of(address: str) -> str:
    return address.partition("?")[0].removeprefix("./") or HOME


def read_link(address: str, migrations: Migrations, long_texts: Texts | None = None) -> Link:
    """An address without values of the page's own only names that page."""
    route = route_of(address)
    parameters = dict(parse_qsl(address.partition("?")[2], keep_blank_values=True))
    if all(map(_NOT_THE_PAGES.fullmatch, parameters)):
        return Link(route)
    return Link(route, {STAGE: "", **migrations.link(route, parameters, long_texts or {})})
