"""A link as data, read in any version and written in the newest."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from urllib.parse import parse_qsl, urlencode

from tardyviz.files.links import LINK_VERSION
from tardyviz.model import InputError

HOME, VERSION, STAGE = "home", "v", "stage"
_NOT_THE_PAGES = re.compile("present|show|until|cell|embed(_options)?|utm_.*|.*clid")
"""Names that the slides, Streamlit and the sites that pass a link on add to an address."""

Parameters = dict[str, str]
Migrations = Mapping[int, Mapping[str, Callable[[Parameters], Parameters]]]
"""By version and route: what turns a link's parameters into those of the next version."""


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


def read_link(address: str, migrations: Migrations) -> Link:
    """An address without values of the page's own only names that page.

    Any other without a version is old, unless it names its stage by a slug, as no old one did.
    """
    route = route_of(address)
    parameters = dict(parse_qsl(address.partition("?")[2], keep_blank_values=True))
    if all(map(_NOT_THE_PAGES.fullmatch, parameters)):
        return Link(route)
    has_slug = parameters.get(STAGE, "")[:1].isalpha()
    version = parameters.pop(VERSION, str(LINK_VERSION) if has_slug else "1")
    if version not in map(str, range(1, LINK_VERSION + 1)):
        raise InputError("This link is damaged or comes from a newer tardyviz.")
    for older in range(int(version), LINK_VERSION):
        parameters = migrations.get(older, {}).get(route, dict)(parameters)
    return Link(route, {STAGE: "", **parameters})
