"""Read an instance from a file."""

import json
from pathlib import Path

from tardyviz.model import Instance, Job


def read_instance(
    path: str | Path, machines: int | None = None, processing_time: int | None = None
) -> Instance:
    document = json.loads(Path(path).read_text(encoding="utf-8"))
    return Instance(
        document["machines"] if machines is None else machines,
        document["processing_time"] if processing_time is None else processing_time,
        (Job(**job) for job in document["jobs"]),
    )
