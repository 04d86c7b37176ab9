from tardyviz.document import Formula, Point, Proof, Statement
from tardyviz.document.blocks import walk
from tardyviz.document.markdown import blocks_markdown
from tardyviz.document.slides import Presentable


def test_a_statement_leads_with_its_label():
    both = Statement("t", "Time", ["Fast:", Formula("n^m")], kind="theorem", numbers=(7, 8))
    assert blocks_markdown([both]).startswith("**Theorems 7 and 8** (Time). Fast:\n\n$$")
    rules = Statement("r", "Rules", "1. One.", kind="definition")
    assert blocks_markdown([rules]) == "**Definition** (Rules).\n\n1. One."


def test_a_proof_names_its_statement_and_neither_need_be_a_slide():
    lemma = Statement("l", "Back", "So.", kind="lemma", numbers=(6,), presented=False)
    proof = Proof("p", "Why", [Point("One.")], proves=lemma, idea="Count.", look="paragraphs")
    assert blocks_markdown([proof]) == "**Proof of Lemma 6.** One."
    assert [it.slide().name for it in walk([lemma, proof]) if isinstance(it, Presentable)] == ["p"]
