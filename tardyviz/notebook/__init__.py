"""A reader's notebooks as files. The notebooks themselves live in the browser."""

import json
from functools import cache
from pathlib import Path
from typing import Any


@cache
def shipped_notebooks() -> list[dict[str, Any]]:
    files = sorted(Path(__file__).with_name("shipped").glob("*.json"))
    return [json.loads(file.read_bytes())["notebooks"][0] for file in files]
