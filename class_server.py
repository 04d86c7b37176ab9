"""The app for a class, which `tardyviz host` runs. Unlike streamlit_app.py, it opens no browser."""

from pathlib import Path

import streamlit as st
from starlette.middleware import Middleware

from tardyviz.hosting.file_cache import FileCache

app = st.App(Path(__file__).with_name("streamlit_app.py"), middleware=[Middleware(FileCache)])
