"""The worksheet, and “For teachers”."""

import pytest

from tardyviz.document.blocks import Text
from tardyviz.document.html import blocks_html
from tardyviz.document.markdown import blocks_markdown
from tardyviz.questions.bank import draw_variants
from tardyviz.questions.sets import make_question
from tardyviz.questions.worksheet import worksheet_html
from tardyviz.solvers import Control
from tests.support import address_of, blocks_of, open_page, page_text


@pytest.mark.parametrize("key", [False, True])
def test_paper_has_the_target_and_the_options(key):
    assert "The target is 8 early jobs" in worksheet_html("cheat", 1, 1, key=key)
    for topic in ("profile", "why-dp"):
        sheet, (field,) = worksheet_html(topic, 1, 1, key=key), make_question(topic, 1, 1).parts
        assert all(blocks_html([Text(option)]) in sheet for option in field.options)
        assert field.label in sheet and "<script" not in sheet


@pytest.mark.parametrize("topic", ["best-schedule", "cheat", "partition"])
def test_the_key_says_which_other_answers_are_right(topic):
    assert "right too" in worksheet_html(topic, 1, 1, key=True)


def test_student_numbers_give_sets_of_their_own():
    for seed in (1_000_001, 202_612_345_678):
        app = open_page("practice", topic="slots", seed=seed)
        assert make_question("slots", seed, 1).prompt in page_text(app)
        assert address_of(app)["seed"] == str(seed) and not app.warning
    assert "out of range" in page_text(open_page("practice", topic="slots", seed=10**15))


def test_a_secret_is_made_and_previewed_and_stays_out_of_the_link_and_the_handout():
    app = open_page("practice", topic="rounds")

    def run_with_the_fold_open():
        app.session_state["practice.questions.teachers"] = True
        assert not app.run().exception

    run_with_the_fold_open()
    assert [each.label for each in app.get("download_button")] == ["Worksheet"]
    next(button for button in app.button if button.label == "Make a secret").click()
    run_with_the_fold_open()
    secret = next(field.value for field in app.text_input if field.label == "Secret")
    (task,) = draw_variants("rounds", 1, secret, Control())
    assert task.prompt in page_text(app) and f"✓ **{task.parts[0].key}**" in page_text(app)
    assert secret not in str(address_of(app))
    assert task.prompt not in blocks_markdown(blocks_of(app))
