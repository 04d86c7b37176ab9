"""A phone whose Plotly is still on its way."""

import json

import pytest
from playwright.sync_api import expect
from websockets.sync.client import connect

from tardyviz.room.keys import code_of, new_key
from tests.browser.driving import sees_a_chart

PUZZLE = {"address": "./?v=3&stage=puzzle", "slide": "puzzle", "step": 0, "revealed": False}


@pytest.mark.parametrize(("kind", "holder"), [("show", ".slide"), ("ask", "form")])
def test_a_phone_has_a_picture_before_it_has_plotly(browser, app, kind, holder):
    code, held = code_of(key := new_key()), []
    with (
        connect(f"ws{app[4:]}/join/lecturer?room={code}", proxy=None) as lecturer,
        browser.new_page(viewport={"width": 390, "height": 760}) as phone,
    ):
        lecturer.send(json.dumps({"key": key, "page": f"{app}/"}))
        lecturer.recv()
        lecturer.send(json.dumps({"kind": kind, "place": PUZZLE}))
        phone.route("**/*plotly*", lambda route: held.append(route))
        phone.goto(f"{app}/join#{code}", wait_until="domcontentloaded")
        expect(drawn := phone.locator(f"{holder} .stand-in")).to_be_visible()
        expect(drawn).not_to_have_js_property("naturalWidth", 0)
        expect(phone.locator(".js-plotly-plot")).to_have_count(0)
        (request,) = held
        request.continue_()
        sees_a_chart(phone)
        expect(drawn).to_have_count(0)
