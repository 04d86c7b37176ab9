"""Part of make lint: every text file is read and written with an encoding.

Ruff asks for one only where it can tell that a value is a path, and so misses `folder / name`.
"""

import ast
from pathlib import Path

ROOT = Path(__file__).parents[1]
FOLDERS = ("benchmarks", "docs", "pages", "tardyviz", "tests")
PLACE_OF_ENCODING = {"read_text": 0, "write_text": 1}


def calls_without_encoding(file):
    for node in ast.walk(ast.parse(file.read_bytes())):
        match node:
            case ast.Call(ast.Attribute(attr=name), arguments, named) if name in PLACE_OF_ENCODING:
                given = any(each.arg == "encoding" for each in named)
                if not given and len(arguments) <= PLACE_OF_ENCODING[name]:
                    yield node


def files():
    return [
        *ROOT.glob("*.py"),
        *(file for name in FOLDERS for file in ROOT.glob(f"{name}/**/*.py")),
    ]


if __name__ == "__main__":
    if faults := [
        f'{file.relative_to(ROOT)}:{call.lineno}: add encoding="utf-8"'
        for file in files()
        for call in calls_without_encoding(file)
    ]:
        raise SystemExit("\n".join(faults))
