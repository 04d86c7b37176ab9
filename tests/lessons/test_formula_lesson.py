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


UNSATISFIABLE = "1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0"


def typed(app, text):
    assert not app.text_area[0].set_value(text).run().exception, app.exception
    return app


def own_graph(**query):
    return open_page("reduction", sets=pack_text("a b\nb c"), read_as="vertex-cover", **query)


def test_clauses_typed_after_starting_from_a_formula_are_not_the_earlier_graph():
    app = typed(click(own_graph(), "Start from a formula"), UNSATISFIABLE)
    assert "**unsatisfiable**" in page_text(follow(app, "reduction", stage="answer"))


def test_clauses_typed_over_a_graph_are_asked_about_with_a_preview_of_each_reading():
    app = typed(own_graph(_editing="true"), UNSATISFIABLE)
    text = page_text(app)
    assert "{0, 1, 2}" in text and "(x1 ∨ x2), (¬x1 ∨ x2)" in text and "--" not in text
    assert "Vertex Cover of your graph" in text
    assert "**Your formula**" in page_text(click(app, "Read as a formula"))


def test_an_answered_question_stays_answered_while_the_text_is_edited():
    app = typed(open_page("reduction", _editing="true"), "A b\na c")
    app = typed(click(app, "Read as one set a line, where letter case is ignored"), "A b\na c\nB")
    assert "3 elements, 3 sets" in page_text(app)
    assert address_of(app)["form"] == "sets,ignore-case"
