import pytest

from tardyviz.files.links import pack_text
from tests.support import address_of, click, follow, open_page, page_text


def test_starting_from_a_formula_leads_to_its_assignment_and_to_what_it_does_not_prove():
    app = click(open_page("reduction"), "Start from a formula")
    assert "(x1\xa0∨\xa0x2\xa0∨\xa0x3) ∧" in page_text(app)
    assert (address_of(app)["read_as"], address_of(app)["k"]) == ("cnf", "3")
    text = page_text(follow(app, "reduction", stage="answer"))
    assert "x1 = **true**, x2 = **false**, x3 = **false**" in text
    assert "no parameterized hardness" in page_text(follow(app, "reduction", stage="theorem"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("p cnf 1 2\n1 0\n-1 0", "**unsatisfiable**"),
        ("p cnf 20 1\n1 0", "Use fewer variables"),
        ("p cnf 51 1\n1 0", "51 variables. This lesson takes up to 50"),
    ],
)
def test_the_formula_gives_the_budget_whatever_the_link_says(text, words):
    assert words in page_text(open_page("reduction", sets=pack_text(text), k=2, stage="answer"))
