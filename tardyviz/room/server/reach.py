"""The address at which phones can reach this server. Finding it contacts no other host."""

import ipaddress
import os
import re
import socket
from urllib.parse import SplitResult, urlsplit

import psutil
import segno

from tardyviz.model import InputError
from tardyviz.room.question import Data

_SETTING = "TARDYVIZ_PUBLIC_ADDRESS"
_EVERY_INTERFACE = (None, "", "0.0.0.0", "::")
_USUAL_PORT = 8501
_LONGEST_ADDRESS = 300
_VIRTUAL = re.compile(r"docker|br-|bridge|veth|vir|vm|vbox|u?tun|tap|wg|tailscale|zt", re.I)


def public_address() -> SplitResult | None:
    text = os.environ.get(_SETTING)
    return _read(text, f"The setting {_SETTING}") if text else None


def _read(text: str, what: str) -> SplitResult:
    try:
        parts = urlsplit(text)
        is_address = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
        if is_address and text.isascii() and len(text) <= _LONGEST_ADDRESS:
            return parts
    except ValueError:
        pass
    raise InputError(f"{what} must be an address such as https://example.org, not “{text[:80]}”.")


def ways_in(page: str, listening_on: str | None, invitation: str) -> Data:
    """The addresses of `/join`, the likeliest first. Without any, why, and perhaps a command.

    `page` is the app's address as the lecturer's browser has it.
    """
    own = _read(page, "The lecturer's page")
    if public := public_address():
        bases = [public]
    elif not _is_local(own.hostname or ""):
        bases = [own]
    elif listening_on not in _EVERY_INTERFACE:
        port = f" --server.port {own.port}" if own.port not in (None, _USUAL_PORT) else ""
        return {
            "ways": [],
            "why": f"The app listens only on {listening_on}. Stop it, and start it with:",
            "command": f"tardyviz --server.address 0.0.0.0{port}",
        }
    else:
        port = f":{own.port}" if own.port else ""
        bases = [own._replace(netloc=host + port) for host in _interface_addresses()]
    if not bases:
        return {"ways": [], "why": "This computer is on no network. Connect it, and reload."}
    addresses = (f"{base.scheme}://{base.netloc}{base.path.rstrip('/')}/join" for base in bases)
    return {"ways": [_way(address, invitation) for address in addresses]}


def _way(address: str, invitation: str) -> Data:
    link = f"{address}#{invitation}"
    picture = segno.make_qr(link, error="l").svg_data_uri(border=3, light="white", omitsize=True)
    return {"address": address.removeprefix("http://"), "link": link, "picture": picture}


def _is_local(host: str) -> bool:
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return host == "localhost" or host.endswith(".localhost")
    return address.is_loopback or address.is_unspecified


def _interface_addresses() -> list[str]:
    """Those of containers, virtual machines and tunnels come last."""
    running = {name for name, status in psutil.net_if_stats().items() if status.isup}
    found = [
        (bool(_VIRTUAL.match(name)), entry.address)
        for name, entries in psutil.net_if_addrs().items()
        for entry in entries
        if name in running and entry.family == socket.AF_INET
    ]
    return [
        address
        for _, address in sorted(found, key=lambda pair: pair[0])
        if not (_is_local(address) or ipaddress.ip_address(address).is_link_local)
    ]
