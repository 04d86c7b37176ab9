"""The server. `streamlit run`, `tardyviz` and `tardyviz host` all start this."""

import streamlit as st
from starlette.middleware import Middleware

from tardyviz.server import SCRIPT
from tardyviz.server.file_cache import FileCache
from tardyviz.server.life import lifespan
from tardyviz.server.notebook_routes import notebook_routes
from tardyviz.server.old_browsers import OldBrowsers
from tardyviz.server.room.routes import room_routes
from tardyviz.server.scripts import plotly_route
from tardyviz.server.slides import slide_routes

app = st.App(
    SCRIPT,
    routes=[plotly_route(), *notebook_routes(), *slide_routes(), *room_routes()],
    middleware=[Middleware(FileCache), Middleware(OldBrowsers)],
    lifespan=lifespan,
)
