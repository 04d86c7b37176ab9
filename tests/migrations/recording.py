"""Record the sets that releases opened for links: python -m tests.migrations.recording

Each release is taken from git, and asked in a process of its own. Record again only after a change
to the generated texts.
"""

import hashlib
import io
import json
import random
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from tests.files.generated import GENERATORS, cases

ROOT = Path(__file__).parents[2]
RELEASES = {2: "d0b378f", 3: "79a1c70"}
REFUSED = "-"
FORMS = (None, "sets", "counted", "matrix", "vertex-cover", "dominating-set", "phrases", "cnf")
STRAYS = ("Week 3", "% a", "4", "3 3", "a-b", "k = 2", "Edges:", "Nodes:", "{A} a", "-1 0", "#1")


def stored_texts():
    """Each generated text as it is and with a stray line, in its own form and in another."""
    chance = random.Random(1)
    for case in (case for generator in GENERATORS for case in cases(generator, 60)):
        lines = case.text.split("\n")
        lines.insert(chance.choice([0, 0, 1, len(lines)]), chance.choice(STRAYS))
        for text in (case.text, "\n".join(lines)):
            for form in dict.fromkeys([None, case.read_as.split(",")[0], chance.choice(FORMS)]):
                yield text, form


def record_of(version):
    return ROOT / "tests" / "data" / f"sets-in-links-{version}.txt"


def digest(understood):
    question, graph = understood.question, understood.graph
    meaning = [list(map(str, question.labels)), question.sets, graph and graph.edges]
    is_formula = bool(getattr(understood, "formula", None))
    return hashlib.sha256(json.dumps([*meaning, is_formula]).encode()).hexdigest()[:6]


def _answers():
    from tardyviz import InputError
    from tardyviz.files.hitting_sets import understand

    for text, form in stored_texts():
        try:
            yield digest(understand(text, form))
        except InputError:
            yield REFUSED


def record(version):
    archive = subprocess.check_output(["git", "archive", RELEASES[version], "tardyviz"], cwd=ROOT)
    with tempfile.TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        tar.extractall(folder, filter="data")
        program = (
            f"import sys; sys.path.insert(0, {folder!r}); "
            "from tests.migrations.recording import _answers; print(*_answers())"
        )
        answers = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT)
        record_of(version).write_bytes(answers)


if __name__ == "__main__":
    for each in RELEASES:
        record(each)
