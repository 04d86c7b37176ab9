import pytest

from tardyviz import Instance, solve
from tardyviz.document.blocks import Notice, walk
from tardyviz.document.computing import DirectHost
from tardyviz.document.controls import TextField
from tardyviz.document.page import Page
from tardyviz.figures.picture import Picture
from tardyviz.files.writing import schedule_csv
from tardyviz.lessons.solve.what_if import check_own
from tardyviz.model.examples import TOO_MUCH_WORK
from tests.support import blocks_of, click, new_tab, open_page, page_text, switch


@pytest.mark.parametrize(
    ("view", "finding"),
    [
        ("compare", "The simple rule loses 4"),
        ("early", "Making E early costs **1**"),
        ("machines", "With 3 machines the early weight reaches 18"),
    ],
)
def test_the_workbench_answers_further_questions(view, finding):
    assert finding in page_text(open_page("solve", view=view))


def test_the_workbench_gives_the_fewest_machines_and_the_jobs_past_help():
    assert "Every job can be early on **3 machines**" in page_text(open_page("solve"))
    instance = Instance.from_triples(1, 3, [(0, 3, 0), (1, 4, 1), (5, 7, 9)])
    text = page_text(open_page("solve", instance))
    assert "No number of machines can help J3." in text
    assert "Every other job can be early on **2 machines**" in text


def test_a_schedule_that_the_reader_brings_is_judged():
    page, result = Page(new_tab(), DirectHost()), solve(TOO_MUCH_WORK)
    verdict, *_, picture = check_own(page, result, schedule_csv(result))
    assert f"feasible, with early weight {result.early_weight}." in verdict.markdown
    assert isinstance(picture, Picture)
    (refusal,) = check_own(page, result, b"job,machine,start\nA,1,0\nB,1,0")
    assert refusal.tone == "error"


def pasted(text, length):
    app = open_page("solve", _source="Paste", _pasted=text)
    for label, typed in (("Machines", "1"), ("Processing time", length)):
        next(each for each in app.text_input if each.label == label).set_value(typed).run()
    return app


def test_an_error_stands_first_and_only_the_fields_that_matter_follow():
    app = open_page("solve", _source="Paste", _pasted="job,r,due\nA,0,4")
    blocks = list(walk(blocks_of(app)))
    error = next(block for block in blocks if isinstance(block, Notice))
    assert error.tone == "warning"
    assert not any(isinstance(block, TextField) for block in blocks[: blocks.index(error)])
    assert [field.label for field in app.text_input] == ["Machines", "Processing time"]
    switch(app, "Show every option")
    next(each for each in app.text_input if each.label == "Header row").set_value("1").run()
    switch(app, "Show every option")
    assert [field.label for field in app.text_input][2:] == ["Header row"]


@pytest.mark.parametrize(
    ("text", "lacking"),
    [
        ("name,release,due,weight\nA,0,4,1", ["Machines", "Processing time"]),
        ("name,release,due,machines\nA,0,4,1", ["Processing time"]),
        ("name,release,due,machines\nA,0,4,", ["Machines", "Processing time"]),
        ("name,release,due,p\nA,0,4,1", ["Machines"]),
        (
            "name,due\nA,2031-05-01 10:00",
            ["Machines", "Processing time", "Release date, if missing"],
        ),
    ],
)
def test_all_that_a_file_lacks_is_asked_for_at_once(text, lacking):
    blocks = list(walk(blocks_of(open_page("solve", _source="Paste", _pasted=text))))
    asking = next(block for block in blocks if isinstance(block, Notice)).markdown
    fields = [block for block in blocks if isinstance(block, TextField)]
    assert [field.label for field in fields if f"**{field.label}**" in asking] == lacking
    assert [field.label for field in fields if field.placeholder != "as in the file"] == lacking


def test_a_way_on_is_a_button_or_names_its_field():
    app = pasted("job,r,due,deadline\nA,01/01/2031,03/04/2031,04/05/2031", "1")
    click(click(app, "Use “deadline”"), "Month first")
    assert "under **Processing time**" in page_text(app) and "(-" not in page_text(app)
    next(each for each in app.text_input if each.label == "Processing time").set_value("1d").run()
    assert app.dataframe[0].value["due"][0] == "2031-04-05 00:00"


def test_a_question_shows_each_reading_and_offers_no_jobs_until_it_is_answered():
    app = pasted("job,due,weight\nA,2,1.200\nB,2,900", "2")
    assert [list(table.value["weight"]) for table in app.dataframe[:2]] == [
        ["1.2", "900"],
        ["1200", "900"],
    ]
    assert not any(button.label.startswith("Use these") for button in app.button)
    assert "Early weight **1200**" in page_text(click(click(app, "Comma"), "Use these"))


@pytest.mark.parametrize(
    ("text", "length", "answers", "said"),
    [
        ("job,due\nA,4\nsee below\nB,5\nand so on", "1", ["Leave out"] * 2, "rows 3, 5"),
        ("Shift,2\njob,due\nA,1", "1", ["Row 2"], "above the table: row 1"),
        ("job,due\nA,4\n# B,5", "1", ["They are jobs"], "Read 2 rows"),
        ("job,r,d\nr,0,1\nd,4,5", "1", ["The columns"], "Read 2 columns"),
        ("r,d\n2031-05-01,2031-05-01", "1h", ["At 24"], "Read 1 row"),
        ("due,priority\n1,1\n1,2", "1", ["1 is the most"], "3 minus"),
        ("Tag,d\n1.5.2031,9:00\n2.5.2031,9:00", "1h", ["Use no column"], "Not used: “Tag”"),
    ],
)
def test_every_kind_of_question_is_answered_by_a_press(text, length, answers, said):
    app = pasted(text, length)
    for answer in answers:
        app = click(app, answer)
    assert said in page_text(app)
    assert any(button.label.startswith("Use these") for button in app.button)
