import pytest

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
