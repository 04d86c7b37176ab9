import pytest

from tardyviz.document.blocks import Text
from tardyviz.document.html import blocks_html
from tardyviz.lessons.course import COURSE
from tardyviz.questions.sets import make_question, topics_of
from tests.support import address_of, click, follow, open_page, page_text

TOPICS = topics_of()


def test_every_kind_gives_a_hint_first_and_the_answer_on_request():
    app = open_page("practice")
    for number in range(1, len(TOPICS["all"].mix) + 1):
        question = make_question("all", 1, number)
        assert "Hint." not in page_text(app)
        assert "Show the answer" not in [button.label for button in app.button]
        text = page_text(click(app, "Give me a hint"))
        assert "Hint." in text and "The answer." not in text
        assert question.solution.replace("\\", "") in page_text(click(app, "Show the answer"))
        click(app, "Next question")


def test_a_wrong_answer_gets_a_hint_and_a_right_one_its_reason():
    app, question = open_page("practice", topic="map"), make_question("map", 1, 1)
    assert "Choose one of the answers" in page_text(click(app, "Check"))
    wrong = next(each for each in question.parts[0].options if each != question.solution)
    app.radio[0].set_value(wrong)
    text, reason = page_text(click(app, "Check")), question.reason.replace("\\", "")
    assert "Not yet" in text and "Hint." in text and reason not in text
    app.radio[0].set_value(question.solution)
    assert f"Right.** {reason}" in page_text(click(app, "Check"))


def test_a_typed_answer_stays_text():
    app = open_page("practice", topic="dp-step")
    app.text_input[0].set_value("[x](y)")
    assert "[x](y)" in page_text(click(app, "Check")) and "[x](y)" not in app.warning[0].value


def test_every_lesson_names_a_topic():
    named = [lesson.topic for lesson in COURSE.values() if lesson.topic]
    assert len(named) > 5 and set(named) <= set(TOPICS)


@pytest.mark.parametrize("kind", [name for name in TOPICS if name.startswith("why")])
def test_the_formulas_of_the_reasons_can_be_printed(kind):
    for why in TOPICS[kind].kind.whys:
        texts = [why.prompt, why.right, why.hint, why.reason, *why.wrong, *why.wrong.values()]
        printed = blocks_html([Text(text) for text in texts])
        assert "\\" not in printed and "$" not in printed


def test_a_press_that_comes_with_a_typed_text_acts_once_and_keeps_the_text():
    app = open_page("practice", topic="dp-step")
    app.text_input[0].set_value("7")
    assert address_of(click(app, "Next question"))["question"] == "2"
    assert follow(app, "practice", question=1).text_input[0].value == "7"
