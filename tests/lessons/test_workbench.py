import pytest

from tardyviz import Instance
from tests.support import open_page, page_text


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
