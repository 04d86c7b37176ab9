"""Users' text stays text, in Moodle, in SVG and in LaTeX."""

import re
from xml.etree import ElementTree

from tardyviz import Instance, Job, solve
from tardyviz.document.question import ChoicePart, NumberPart, Question
from tardyviz.figures.latex_text import latex_text, stand_ins
from tardyviz.figures.picture import Picture
from tardyviz.figures.timeline import timeline
from tardyviz.questions.exam import exam_latex
from tardyviz.questions.moodle import moodle_xml
from tardyviz.questions.wording import table
from tests.questions.moodle_reader import read_bank, shown

NAMES = ["& < } ~ # % _ \\", "=<b>&amp;]]>", "%50%{1:NM:=1}", "$x$ \\(y\\) \\#"]
TITLE = f"/{NAMES[0]} <i>a/b ]]>/"


def markdown(text):
    return re.sub(r"([^\w\s]|_)", r"\\\1", text)


def tasks():
    instance = Instance(1, 2, [Job(name, 0, 6) for name in NAMES])
    figure = timeline(instance, solve(instance, "brute-force").schedule, weights=False)
    names = list(map(markdown, NAMES))
    options = {name: None if name == names[0] else name for name in names}
    number, choice = NumberPart(names[0], 7, (0, names[0])), ChoicePart(names[2], options)
    return [
        Question(
            prompt=f"{' '.join(names)}\n\n{table({'job': names, 'due': [6] * 4})}",
            parts=parts,
            hint=names[0],
            solution=names[1],
            picture=Picture(figure, "", f'"{NAMES[2]}"', lambda: None),
        )
        for parts in ([number], [choice], [number, choice, ChoicePart("", options, several=True)])
    ]


def test_names_stay_text_in_moodle():
    questions = read_bank(moodle_xml(TITLE, {NAMES[1]: tasks()}))
    assert [len(question.gaps) for question in questions] == [1, 1, 3]
    for question in questions:
        assert question.category[1:] == [TITLE, NAMES[1]] and question.name.startswith(NAMES[1])
        assert shown(question.html).startswith(" ".join(NAMES) + "job" + "".join(NAMES))
        assert shown(question.feedback) == NAMES[1] and "\\(" not in question.html
        for gap in question.gaps:
            said = [(text, feedback) for text, _, feedback in gap.answers]
            options = [(NAMES[0], ""), *zip(NAMES[1:], NAMES[1:], strict=True)]
            assert said == ([("7", ""), ("0", NAMES[0])] if gap.kind == "NUMERICAL" else options)
            assert gap.right == [said[0][0]]
        ((svg, alternative),) = question.figures
        assert alternative == f'"{NAMES[2]}"'
        assert set(NAMES) <= {element.text for element in ElementTree.fromstring(svg)}


def test_a_formula_comes_through_a_gap():
    formula = r"$r_{\#} < 2^{|\mathcal{T}|}$"
    task = tasks()[0]
    parts = [ChoicePart("", {formula: None, "no": formula}), *task.parts]
    xml = moodle_xml("T", {"K": [Question(**vars(task) | {"parts": parts})]})
    (right, _, _), (_, _, feedback) = read_bank(xml)[0].gaps[0].answers
    assert right == feedback == rf"\({formula[1:-1]}\)"


def test_no_sign_reaches_latex_bare():
    assert latex_text(NAMES[0]) == (
        r"\& \ensuremath{<} \ensuremath{\}} \texttt{\symbol{126}} \# \% \texttt{\symbol{95}} "
        r"\texttt{\symbol{92}}"
    )
    exam = exam_latex(TITLE, {"K": tasks()}, 1)
    for name in NAMES:
        assert name not in exam
        assert f"{{{latex_text(name)}}};" in exam and f" & {latex_text(name)} " in exam


def test_a_letter_that_the_fonts_lack_stays_and_gets_a_stand_in():
    assert latex_text("Ж é\n") == "Ж é " and not stand_ins("é ß ł −")
    assert r"\DeclareUnicodeCharacter{0416}{?}" in stand_ins("Ж é")
