"""The scripts that run in the browser, as Streamlit components."""

import gzip
import re
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import plotly
import streamlit as st
from plotly.offline import get_plotlyjs
from streamlit.components.v1 import declare_component

_HERE = Path(__file__).parent
_IMPORT = re.compile(r'^import \{[^}]*\} from "\./(\w+)\.js";\n', re.M)
_STYLE_IMPORT = re.compile(r'^@import "\./(\w+)\.css";\n', re.M)
_COMMENT = re.compile(r"^ *(/\*\*(?:(?!\*/).)*\*/|//[^\n]*)\n", re.M | re.S)


@cache
def script(name: str) -> str:
    """One module made of `name`.js and all that it imports, since a component has no folder.

    Top-level names must therefore differ between the files.
    """
    sources: dict[str, str] = {}

    def add(module: str) -> None:
        source = (_HERE / f"{module}.js").read_text(encoding="utf-8")
        for imported in _IMPORT.findall(source):
            add(imported)
        sources.setdefault(module, _COMMENT.sub("", _IMPORT.sub("", source)))

    add(name)
    return "\n".join(sources.values())


@cache
def style(name: str) -> str | None:
    """`name`.css, with the sheets that it imports in their places."""
    file = _HERE / f"{name}.css"
    if not file.exists():
        return None
    return _STYLE_IMPORT.sub(lambda found: style(found[1]) or "", file.read_text(encoding="utf-8"))


def component(name: str) -> Any:
    """Mounts the default export of `name`.js, with `name`.css if there is one."""
    return st.components.v2.component(name, js=script(name), css=style(name), isolate_styles=False)


def _is_still_there(folder: TemporaryDirectory[str]) -> bool:
    """The system may have swept its temporary files."""
    return Path(folder.name, "plotly.js.gz").exists()


@st.cache_resource(show_spinner=False, validate=_is_still_there)
def _packed_plotly() -> TemporaryDirectory[str]:
    """Compressed once. Streamlit would compress the plain script again for every student."""
    folder = TemporaryDirectory(prefix="tardyviz-")
    Path(folder.name, "plotly.js.gz").write_bytes(gzip.compress(get_plotlyjs().encode(), 6))
    return folder


def plotly_address() -> str:
    """Declaring a component is how to have Streamlit serve a folder outside the app."""
    served = declare_component("plotly", path=_packed_plotly().name)
    return f"component/{served.name}/plotly.js.gz?v={plotly.__version__}"
