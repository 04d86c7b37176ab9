import time

from tardyviz.document.computing import Request
from tardyviz.document.live import Live
from tardyviz.hosting.in_browser import BrowserHost


def counting(calls):
    def needing(seconds, *, control):
        calls.append(control.remaining())
        if seconds > control.remaining():
            time.sleep(control.remaining() + 0.01)
            return "so far" if control.expired() else "impossible"
        return "all"

    return needing


def shown(host, function, seconds, quick=True):
    computation = host.compute(Request((function, (seconds,)), "it", "Solve", None, quick, None))
    return computation.answer, (live := Live()).html(computation), live.actions


def test_a_quick_answer_is_computed_once_and_offers_nothing():
    host, function = BrowserHost(), counting(calls := [])
    assert shown(host, function, 0) == shown(host, function, 0) == ("all", "", {})
    assert len(calls) == 1


def test_a_longer_run_starts_only_at_its_button():
    host, function = BrowserHost(60, 0.01), counting(calls := [])
    answer, html, actions = shown(host, function, 5)
    assert answer is None and "up to 60 s" in html and "need the tardyviz app" in html
    assert shown(host, function, 6, quick=False)[0] is None and len(calls) == 1
    actions["it.start"](True)
    assert shown(host, function, 5) == ("all", "", {})


def test_a_run_that_is_cut_short_gives_what_it_has_and_names_the_app():
    host, function = BrowserHost(0.02, 0.01), counting([])
    shown(host, function, 5)[2]["it.start"](True)
    answer, html, _ = shown(host, function, 5)
    assert answer == "so far" and "stopped before its end. Large solves need" in html
