"""Where the app's scripts are: inside the package in a wheel, beside it in a checkout."""

from pathlib import Path


def app_folder() -> Path:
    package = Path(__file__).resolve().parent
    checkout = package.parent
    return package / "_app" if (package / "_app" / "streamlit_app.py").exists() else checkout
