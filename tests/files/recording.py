"""Record what the readers make of the generated texts: python -m tests.files.recording

Each release is taken from git, and asked in a process of its own. Record again only to accept a
change of meaning, after reading the texts that the failing test shows.
"""

import hashlib
import inspect
import io
import json
import logging
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from tests.files.generated import GENERATORS, cases

ROOT = Path(__file__).parents[2]
RECORD = ROOT / "tests" / "data" / "readers.json"
RELEASES = ("2113c8e", "d0b378f")
COUNT = 150
REFUSED = "-"


def digest(kind, meaning):
    rows = [sorted(row) if kind == "sets" else list(row) for row in meaning]
    return hashlib.sha256(json.dumps(rows).encode()).hexdigest()[:6]


def answer(case, path):
    """Through the public interface of whichever tardyviz is imported."""
    import tardyviz

    path.write_text(case.text, encoding="utf-8")
    columns = {"columns": case.columns} if case.columns else {}
    if not columns.keys() <= inspect.signature(tardyviz.read_instance).parameters.keys():
        return REFUSED
    try:
        if case.kind == "sets":
            question = tardyviz.read_hitting_set(path)
            return digest(case.kind, map(question.names, question.sets))
        jobs = tardyviz.read_instance(path, 1, 2, **columns).jobs
    except tardyviz.InputError:
        return REFUSED
    return digest(case.kind, ((job.name, job.release, job.due, job.weight) for job in jobs))


def _answers():
    logging.disable()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "text"
        return {
            generator.__name__: " ".join(answer(case, path) for case in cases(generator, COUNT))
            for generator in GENERATORS
        }


def _answers_of(release):
    archive = subprocess.check_output(["git", "archive", release, "tardyviz"], cwd=ROOT)
    with tempfile.TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        tar.extractall(folder, filter="data")
        program = (
            f"import json, sys; sys.path.insert(0, {folder!r}); "
            "from tests.files.recording import _answers; print(json.dumps(_answers()))"
        )
        return json.loads(subprocess.check_output([sys.executable, "-c", program], cwd=ROOT))


if __name__ == "__main__":
    record = {release: _answers_of(release) for release in RELEASES} | {"decided": _answers()}
    RECORD.write_text(json.dumps(record, indent=1) + "\n", encoding="utf-8")
