"""The one server: Streamlit, behind a cache of its files. Routes of its own belong here."""

from pathlib import Path

SCRIPT = Path(__file__).with_name("script.py")
