"""The server's side of the player, which steps in the browser and asks for scenes in batches."""

import secrets
from typing import Any

import streamlit as st

from tardyviz.app import controls, state, sync
from tardyviz.app.components import component
from tardyviz.document.html import pack_scenes
from tardyviz.document.steps import Player
from tardyviz.scripts import plotly_address

_MOST_BATCH_CHARACTERS = 2_000_000
_MOST_WANTED = 32
_FIRST_BATCH = (0, 1, -1, 2, 3, 4)
"""Offsets from the step. Every run of the page pays for these and both ends, so they are few."""


def draw_player(player: Player) -> None:
    name, index = player.name, player.index
    view = controls.listen(name, player.actions()[name])
    key, edition = state.key_of(f"{name}.player"), secrets.token_hex(4)
    place = {"route": state.tab().route, "name": name, "scope": state.tab().scope}
    seen = state.session().seen

    @st.fragment
    def answer() -> None:
        sync.catch_up()
        request = st.session_state.get(key, {}).get("request")
        if not _is_request(request):
            request = {"serial": None, "wanted": [], "opened": []}
        wanted = request["wanted"][:_MOST_WANTED]
        if not state.session().run.finished:
            wanted = [index + offset for offset in _FIRST_BATCH] + [0, player.count - 1]
        legal = [at for at in dict.fromkeys(wanted) if 0 <= at < player.count]
        scenes, _ = pack_scenes(player.scene, legal, request["opened"], _MOST_BATCH_CHARACTERS)
        data = {
            **place,
            "id": name,
            "settings": player.settings,
            "view": view,
            "start": player.start,
            "index": index,
            "seen": seen,
            "edition": edition,
            "scenes": scenes,
            "answers": request["serial"],
            "library": plotly_address(),
        }
        component("player")(key=key, data=data, on_request_change=lambda: None)

    answer()


def _is_request(given: Any) -> bool:
    match given:
        case {"serial": int(), "opened": list(), "wanted": list(wanted)}:
            return all(isinstance(at, int) for at in wanted)
    return False
