import pytest

from tests.browser.driving import choose, fill, press, sees, visit

EDGES = "The sets, or a graph's edges, one a line"
CLAUSES = "The clauses, one a line: 1 -3 0 is x1 ∨ ¬x3"


@pytest.mark.long
def test_from_a_graph_to_a_formula_and_back(page, app):
    visit(page, f"{app}/reduction")
    press(page, "Start from a graph")
    choose(page, "Edit or change")
    fill(page, EDGES, "a b\nb c", "Control+Enter")
    sees(page, "Vertex Cover of your graph")
    choose(page, "Edit or change")
    press(page, "Start from a formula")
    sees(page, "has replaced your sets")
    fill(page, CLAUSES, "1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0", "Control+Enter")
    sees(page, "Your formula")
    visit(page, page.url.replace("stage=plan", "stage=answer"))
    sees(page, "is unsatisfiable")
    if page.get_by_role("textbox", name=CLAUSES).is_visible():
        choose(page, "Edit or change")
    press(page, "Start from a graph")
    fill(page, EDGES, "a-b, c-d", "Control+Enter")
    sees(page, "2 elements and 1 set, {a-b, c-d}")
    sees(page, "4 elements and 2 sets, {a, b}, {c, d}")
    press(page, "Read as a graph for Vertex Cover, from edges such as a-b")
    sees(page, "Vertex Cover of your graph: 4 elements, 2 sets")
