"""The routes beside Streamlit's own."""

import streamlit as st
from starlette.routing import BaseRoute, Route, WebSocketRoute

from tardyviz.app.server.static_files import script_routes
from tardyviz.notebook.routes import notebook_routes
from tardyviz.publishing.routes import publishing_routes
from tardyviz.room.server.routes import room_routes
from tardyviz.search.routes import search_routes
from tardyviz.slides.routes import slide_routes


def own_routes() -> list[BaseRoute]:
    routes = [*script_routes(), *notebook_routes(), *slide_routes(), *room_routes()]
    return [_under_base(route) for route in (*routes, *search_routes(), *publishing_routes())]


def _under_base(route: Route | WebSocketRoute) -> BaseRoute:
    """Streamlit puts `server.baseUrlPath` before its own routes only."""
    base = st.get_option("server.baseUrlPath").strip("/")
    path = f"/{base}{route.path}" if base else route.path
    if isinstance(route, WebSocketRoute):
        return WebSocketRoute(path, route.endpoint)
    return Route(path, route.endpoint, methods=route.methods)
