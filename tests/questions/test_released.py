"""Digests of what links and secrets gave when they were released.

They take in the numbers, the options' order and the keys, so that wording can be mended.
"""

import hashlib
import json
import re

from tardyviz.migrations.practice_editions import EDITIONS
from tardyviz.questions.bank import draw_variants
from tardyviz.questions.sets import make_question
from tardyviz.solvers import Control
from tests.support import DATA

RELEASED = json.loads((DATA / "question-digests.json").read_text(encoding="utf-8"))


def digest(questions):
    facts = [
        (
            re.findall(r"\d+", f"{each.prompt} {each.worked}"),
            each.picture and [list(row) for row in each.picture.as_table().rows],
            [
                [part.feedback[option] is None for option in part.options] or part.key
                for part in each.parts
            ],
        )
        for each in questions
    ]
    return hashlib.sha256(json.dumps(facts).encode()).hexdigest()[:12]


def digests():
    found = {}
    for edition, topics in EDITIONS.items():
        for name, topic in topics.items():
            numbers = range(1, len(topic.mix) + 5)
            found[f"{edition} {name}"] = digest(make_question(name, 9, n, edition) for n in numbers)
    for name in EDITIONS[3]["all"].mix:
        found[f"homework {name}"] = digest(
            each for secret in ("one", "two") for each in draw_variants(name, 3, secret, Control())
        )
    return found


def test_links_and_secrets_keep_their_questions():
    assert digests() == RELEASED
