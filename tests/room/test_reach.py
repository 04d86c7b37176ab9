"""Which address the QR code gets. The interfaces are mocked, and nothing listens."""

import socket
from types import SimpleNamespace

import psutil
import pytest

from tardyviz.model import InputError
from tardyviz.room.server.reach import ways_in

LAPTOP = "http://127.0.0.1:8501/"


@pytest.fixture(autouse=True)
def interfaces(monkeypatch):
    found = {
        "lo": "127.0.0.1",
        "docker0": "198.51.100.1",
        "eth0": "198.51.100.9",
        "eth1": "169.254.3.4",
        "wlan0": "192.0.2.7",
    }

    def entries(address):
        pairs = ((socket.AF_INET6, "fe80::1"), (socket.AF_INET, address))
        return [SimpleNamespace(family=family, address=text) for family, text in pairs]

    monkeypatch.delenv("TARDYVIZ_PUBLIC_ADDRESS", raising=False)
    monkeypatch.setattr(psutil, "net_if_addrs", lambda: {n: entries(a) for n, a in found.items()})
    monkeypatch.setattr(
        psutil, "net_if_stats", lambda: {n: SimpleNamespace(isup=n != "eth0") for n in found}
    )
    monkeypatch.setattr(socket, "socket", lambda *_: pytest.fail("No socket is needed."))
    return found


def links(page, listening_on):
    return [way["link"] for way in ways_in(page, listening_on, "CODE")["ways"]]


def test_a_laptop_gets_the_command_and_no_qr_code():
    reach = ways_in(LAPTOP, "127.0.0.1", "CODE")
    assert not reach["ways"] and reach["command"] == "tardyviz --server.address 0.0.0.0"
    assert ways_in("http://localhost:8600/", "::1", "CODE")["command"].endswith(
        " --server.port 8600"
    )


def test_an_open_server_takes_its_own_interfaces(interfaces):
    assert links("http://localhost:8501/course/", "0.0.0.0") == [
        "http://192.0.2.7:8501/course/join#CODE",
        "http://198.51.100.1:8501/course/join#CODE",
    ]
    del interfaces["wlan0"], interfaces["docker0"]
    assert "on no network" in ways_in(LAPTOP, "0.0.0.0", "CODE")["why"]


def test_a_host_has_the_lecturers_address_or_the_one_that_it_sets(monkeypatch):
    assert links("https://example.org/", "127.0.0.1") == ["https://example.org/join#CODE"]
    monkeypatch.setenv("TARDYVIZ_PUBLIC_ADDRESS", "https://example.org/course")
    assert links(LAPTOP, "127.0.0.1") == ["https://example.org/course/join#CODE"]
    monkeypatch.setenv("TARDYVIZ_PUBLIC_ADDRESS", "example.org")
    with pytest.raises(InputError, match="TARDYVIZ_PUBLIC_ADDRESS must be an address"):
        links(LAPTOP, "127.0.0.1")
