"""The scripts and styles that run in the browser."""

import re
from functools import cache
from pathlib import Path

import plotly

_HERE = Path(__file__).parent / "ui" / "browser"
_IMPORT = re.compile(r'^import \{[^}]*\} from "(?:\./)?([\w./]+)\.js";\n', re.M)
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


def plotly_address() -> str:
    return f"api/plotly-{plotly.__version__}.js"
