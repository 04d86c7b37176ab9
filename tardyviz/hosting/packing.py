"""An answer as it travels. The worker that makes exports imports this, and so no Streamlit."""

import gzip
import json
from collections.abc import Callable
from typing import Any

from plotly.io.json import to_json_plotly

from tardyviz.document.computing import Host
from tardyviz.notebook.file import Notebook, NotebookCell

Writer = Callable[[Notebook, str, Host], str]


def packed(data: Any) -> bytes:
    """Data or figures as gzipped JSON. Left to Streamlit, that would hold up the event loop."""
    return gzip.compress(to_json_plotly(data).encode(), compresslevel=3)


def written(write: Writer, order: str, host: Host) -> bytes:
    """An export. The `order` is the notebook's title and cells, and the app's address, as JSON."""
    title, cells, base = json.loads(order)
    return packed(write(Notebook(title, [NotebookCell(**cell) for cell in cells]), base, host))
