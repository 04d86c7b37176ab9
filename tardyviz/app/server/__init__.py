"""The one server: Streamlit, behind a cache of its files."""

from pathlib import Path

SCRIPT = Path(__file__).with_name("script.py")
