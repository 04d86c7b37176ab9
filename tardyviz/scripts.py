"""The scripts and styles that run in the browser, named by their path in this package.

Each feature has its own in a folder `browser`. The scripts are plain ES modules.
"""

import base64
import hashlib
import json
import posixpath
import re
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).parent
_IMPORT = re.compile(r'^(?:import|(?:import|export|\})[^"\n]* from) "(\.[\w./]+\.js)";$', re.M)
_STYLE_IMPORT = re.compile(r'^@import "([\w./]+)";\n', re.M)


@cache
def sources() -> dict[str, str]:
    files = sorted([*_PACKAGE.glob("*/browser/*.js"), *_PACKAGE.glob("*/browser/*.css")])
    return {it.relative_to(_PACKAGE).as_posix(): it.read_text(encoding="utf-8") for it in files}


@cache
def _version() -> str:
    return hashlib.sha256(json.dumps(sources()).encode()).hexdigest()[:12]


def address_of(name: str) -> str:
    """From the app's own. It changes with any file, since a module imports from its own folder."""
    return f"api/files-{_version()}/{name}"


def plotly_address() -> str:
    import plotly

    return f"api/plotly-{plotly.__version__}.js"


def _resolved(name: str, relative: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(name), relative))


def modules_of(name: str) -> list[str]:
    """The module, and all that it needs before it can run."""
    modules = [name]
    for module in modules:
        imported = [_resolved(module, path) for path in _IMPORT.findall(sources()[module])]
        modules += [each for each in dict.fromkeys(imported) if each not in modules]
    return modules


def preloading(name: str) -> str:
    """HTML that fetches a module and its imports at once, and not one level after another."""
    addresses = map(address_of, modules_of(name))
    return "".join(f'<link rel="modulepreload" href="{address}">' for address in addresses)


def import_map(name: str) -> str:
    """HTML that holds a module and its imports, for a file to import it by `name` offline."""
    imports = {module: _data_address(module) for module in modules_of(name)}
    return f'<script type="importmap">{json.dumps({"imports": imports})}</script>'


def _data_address(name: str) -> str:
    """Such an address has no folder, so the module has to import the others by their names."""
    source = _IMPORT.sub(lambda it: it[0].replace(it[1], _resolved(name, it[1])), sources()[name])
    return f"data:text/javascript;base64,{base64.b64encode(source.encode()).decode()}"


def style(name: str) -> str:
    """The sheet, with those that it imports in their places."""
    return _STYLE_IMPORT.sub(lambda it: style(_resolved(name, it[1])), sources()[name])
