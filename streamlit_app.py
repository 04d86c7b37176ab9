"""The server. `streamlit run`, `tardyviz` and `tardyviz host` all start this."""

import streamlit as st
from starlette.middleware import Middleware

from tardyviz.server import SCRIPT
from tardyviz.server.file_cache import FileCache
from tardyviz.server.index_page import IndexPage
from tardyviz.server.life import lifespan
from tardyviz.server.notebook_routes import notebook_routes
from tardyviz.server.room.routes import room_routes
from tardyviz.server.scripts import script_routes
from tardyviz.server.slides import slide_routes

app = st.App(
    SCRIPT,
    routes=[*script_routes(), *notebook_routes(), *slide_routes(), *room_routes()],
    middleware=[Middleware(FileCache), Middleware(IndexPage)],
    lifespan=lifespan,
)
