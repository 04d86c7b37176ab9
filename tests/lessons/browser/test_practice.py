import re

import pytest
from playwright.sync_api import expect

from tardyviz.questions.sets import LATEST, make_question
from tests.browser.driving import fill, press, sees, sees_a_chart, settle, visit


def move(page, name, across, down=0):
    piece = page.get_by_role("slider", name=name)
    piece.focus()
    for key in ["ArrowDown"] * down + ["ArrowRight" if across > 0 else "ArrowLeft"] * abs(across):
        page.keyboard.press(key)
    piece.blur()
    settle(page)


def test_a_lesson_leads_to_its_questions(page, app):
    visit(page, f"{app}/practice?topic=slots")
    sees(page, "edition 1")
    page.get_by_role("link", name="The problem").click()
    page.get_by_role("link", name="Practise this lesson").click()
    sees(page, "Drag each of them")
    expect(page).to_have_url(re.compile(f"edition={LATEST}"))


def test_a_wrong_value_gets_a_hint_which_survives_a_reload(page, app):
    visit(page, f"{app}/practice?v=2&topic=dp-step")
    fill(page, "the value", "999")
    sees(page, "No option earns 999")
    page.reload()
    sees(page, "Hint.")
    expect(page.get_by_text("largest of all these")).to_have_count(0)
    press(page, "Show the answer")
    sees_a_chart(page)
    right = re.search(r"The value is (\d+)", page.get_by_text("The value is").inner_text())[1]
    fill(page, "the value", right)
    sees(page, "Right.")


AS_RELEASED = """([label, count]) => {
  const tab = JSON.parse(sessionStorage["tardyviz.tab"]);
  for (let number = 2; number < count + 2; number++) {
    const [name, link] = [`slots.1.${number}.3`, `practice?v=3&topic=slots&question=${number}`];
    const record = { topic: "T", title: "Q", link, answer: "7", right: false, hinted: true };
    localStorage[`tardyviz.kept.practice.${name}`] = JSON.stringify(record);
    for (const [part, text] of [[label, String(number)], ["hinted", "true"]]) {
      tab.document.values[`practice//_answer.${name}.${part}`] = text;
      localStorage[`tardyviz.kept.work.practice//_answer.${name}.${part}`] = JSON.stringify(text);
    }
  }
  sessionStorage["tardyviz.tab"] = JSON.stringify(tab);
}"""


@pytest.mark.long
def test_a_click_carries_no_more_with_5000_answers_than_with_none(page, app):
    (label,) = make_question("slots", 1, 1, 3).key.texts
    frames = []

    def listen(socket):
        for event in ("framesent", "framereceived"):
            socket.on(event, lambda frame: frames.append(len(frame)))

    def cost_of(text):
        settle(page)
        frames.clear()
        fill(page, label, text)
        return max(frames)

    page.on("websocket", listen)
    visit(page, f"{app}/practice?v=3&topic=slots&edition=3")
    with_none = cost_of("998")
    page.evaluate(AS_RELEASED, [label, 5000])
    page.reload()
    sees(page, "5001 tried")
    assert cost_of("999") < with_none + 2000
    assert page.evaluate("sessionStorage['tardyviz.tab'].length") < 5000
    visit(other := page.context.new_page(), f"{app}/practice?v=3&topic=slots&edition=3")
    expect(other.get_by_label(label, exact=True)).to_have_value("999")
    other.close()
    fill(page, "Question", "5001")
    expect(page.locator(".st-key-form input")).to_have_value("5001")


def test_a_schedule_is_answered_on_the_board(page, app):
    visit(page, f"{app}/practice?v=2&topic=schedule")
    for item in make_question("schedule", 1, 1, 2).key.placements:
        move(page, f"Job {item.job.name},", item.start - item.job.release, item.machine)
    press(page, "Check")
    sees(page, "no schedule does better")


def test_candidates_are_dragged_into_a_list(page, app):
    visit(page, f"{app}/practice?v=2&topic=candidates")
    question = make_question("candidates", 1, 1, 2)
    marks = question.dragged.marks
    now = [mark.default for mark in marks]
    for place, time in enumerate(re.findall(r"\d+", question.solution)):
        entry = place % len(marks)
        move(page, marks[entry].label, int(time) - now[entry])
        now[entry] = int(time)
        if entry + 1 == len(marks):
            press(page, re.compile("Add \\(?" + ", ".join(map(str, now))))
    press(page, "Check")
    sees(page, "Right.")
