from tardyviz.files.notes import line_html, note_html
from tardyviz.room.quiz import TypedQuiz


def test_an_aligned_formula_has_a_row_for_each_line():
    html = note_html(r"$$\begin{aligned} a &= b \\ c &= d \end{aligned}$$")
    assert html.count("<mtr>") == 2 and "&amp;" not in html


def test_a_line_has_no_markup_but_its_formulas():
    assert line_html("# *a* <b> $5 or $6") == "<p># *a* &lt;b&gt; $5 or $6</p>"
    assert "href" not in line_html(r"$\href{javascript:x}{y}$")


def test_a_typed_question_typesets_its_prompt_its_options_and_its_answer():
    quiz = TypedQuiz("Is $x^2$ even?", ["$2k$", "no"])
    shown = [quiz.form["prompt"], quiz.form["fields"][0]["options"][0], quiz.reveal("0")["words"]]
    assert all("<math" in each and "$" not in each for each in shown)
    assert quiz.title == "Is $x^2$ even?"
