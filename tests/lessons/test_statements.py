import re
from functools import cache
from pathlib import Path

import pytest

from tardyviz.document.blocks import Fold, Formula, walk
from tardyviz.document.computing import DirectHost
from tardyviz.document.engine import document
from tardyviz.document.markdown import blocks_markdown
from tardyviz.document.slides import Presentable
from tardyviz.document.statements import Point, Statement, WrittenProof
from tardyviz.lessons.course import tab_at
from tardyviz.state.link import Link


def test_a_statement_leads_with_its_label():
    both = Statement("t", "Time", ["Fast:", Formula("n^m")], kind="theorem", numbers=(7, 8))
    assert blocks_markdown([both]).startswith("**Theorems 7 and 8** (Time). Fast:\n\n$$")
    rules = Statement("r", "Rules", "1. One.", kind="definition")
    assert blocks_markdown([rules]) == "**Definition** (Rules).\n\n1. One."


def test_a_proof_names_its_statement_and_neither_need_be_a_slide():
    lemma = Statement("l", "Back", "So.", kind="lemma", numbers=(6,), presented=False)
    proof = WrittenProof(
        "p", "Why", [Point("One.")], proves=lemma, idea="Count.", look="paragraphs"
    )
    assert blocks_markdown([proof]) == "**Proof of Lemma 6.** One."
    assert [it.slide().name for it in walk([lemma, proof]) if isinstance(it, Presentable)] == ["p"]


@cache
def parts_of(route, slug):
    made = document(tab_at(Link(route, {"stage": slug}).address), DirectHost(60))
    return list(walk(made.sections))


TABLE = re.findall(
    r"^\| ((?:Lemma|Theorem|Observation)s? [\d and]+):.*8501/(\w+)\?v=\d+&stage=([\w-]+)",
    (Path(__file__).parents[2] / "docs" / "paper.md").read_text(encoding="utf-8"),
    flags=re.M,
)
CITED = {"Theorem 11", "Lemma 12"}
EVIDENT = {"Observation 4", "Observation 14"}


def test_the_docs_list_all_of_the_papers_statements():
    numbers = [int(number) for label, *_ in TABLE for number in re.findall(r"\d+", label)]
    assert sorted(numbers) == list(range(1, 18))


@pytest.mark.parametrize(("label", "route", "slug"), TABLE)
def test_each_is_stated_in_its_stage_before_its_proof_and_in_no_fold(label, route, slug):
    blocks = parts_of(route, slug)
    (statement,) = (it for it in blocks if isinstance(it, Statement) and it.label == label)
    assert label not in blocks_markdown(statement.blocks)
    proofs = [it for it in blocks if isinstance(it, WrittenProof) and it.proves is statement]
    assert len(proofs) == (label not in CITED | EVIDENT)
    order = [id(it) for it in blocks]
    assert all(order.index(id(statement)) < order.index(id(it)) and it.idea for it in proofs)
    folded = walk(it for it in blocks if isinstance(it, Fold))
    assert not any(isinstance(it, Statement | WrittenProof) for it in folded)
