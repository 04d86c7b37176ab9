"""The server. `streamlit run`, `tardyviz` and `tardyviz host` all start this."""

import streamlit as st
from starlette.middleware import Middleware

from tardyviz.app.server import SCRIPT
from tardyviz.app.server.file_cache import FileCache
from tardyviz.app.server.index_page import IndexPage
from tardyviz.app.server.life import lifespan
from tardyviz.app.server.routes import own_routes

app = st.App(
    SCRIPT,
    routes=own_routes(),
    middleware=[Middleware(FileCache), Middleware(IndexPage)],
    lifespan=lifespan,
)
