import pytest

from tardyviz import Instance
from tests.support import click, open_page, page_text, switch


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


def pasted(text, length):
    app = open_page("solve", _source="Paste", _pasted=text)
    for label, typed in (("Machines", "1"), ("Processing time", length)):
        next(each for each in app.text_input if each.label == label).set_value(typed).run()
    return app


def test_a_way_on_is_a_button_or_names_its_field():
    app = pasted("job,due,deadline\nA,03/04/2031,04/05/2031", "1")
    click(click(app, "Use “deadline”"), "Month first")
    assert "under **Processing time**" in page_text(app) and "(-" not in page_text(app)
    next(each for each in app.text_input if each.label == "Processing time").set_value("1h").run()
    assert app.dataframe[0].value["due"][0] == "2031-04-05 00:00"


def test_a_doubt_about_a_file_stands_beside_its_result_until_the_jobs_change():
    app = click(pasted("r,d\n0830,0915", "30"), "Use these")
    assert "**In doubt.** “0830”" in page_text(app) and "**Optimal.**" in page_text(app)
    app = click(switch(app, "Edit or change"), "Too much work")
    assert "In doubt" not in page_text(app)
