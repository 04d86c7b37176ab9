import random

import pytest

from tardyviz import Instance, Job
from tardyviz.figures.base import name_label, names_of
from tardyviz.figures.drawing import draw
from tardyviz.figures.names import short_forms, shortened
from tardyviz.figures.shapes import Label
from tardyviz.figures.timeline import timeline

REPORTS = ("Quarterly report for Hamburg office", "Quarterly report for Munich office")


def test_names_that_begin_alike_go_on_where_they_differ():
    forms = short_forms((*REPORTS, "Chemistry exam"))
    at = [shortened(name_label(name), forms, 10) for name in forms]
    assert at == ["Q…Hamburg…", "Q…Munich…", "Chemistry…"]
    assert [each[-1] for each in forms.values()] == ["Q.H.", "Q.M.", "C."]


def test_names_that_differ_only_at_the_end_keep_their_beginning():
    forms = short_forms(
        ("Statistics for psychologists, part A", "Statistics for psychologists, part B")
    )
    at = [shortened(name_label(name), forms, 12) for name in forms]
    assert at == ["Statistics…A", "Statistics…B"]


@pytest.mark.parametrize("seed", range(4))
def test_no_two_names_ever_share_a_form(seed):
    chance = random.Random(seed)
    words = ["Lab", "Lab report", "exam", "example", "1", "12", "office", "…", "a", "-", " "]
    for _ in range(100):
        drawn = (" ".join(chance.choices(words, k=chance.randint(1, 5))) for _ in range(12))
        forms = short_forms(tuple(dict.fromkeys(drawn)))
        every = [form for name, own in forms.items() for form in {name, *own}]
        assert len(every) == len(set(every))


def test_neither_a_letter_nor_a_number_is_cut():
    accents = "e\u0301" * 30
    forms = short_forms((accents, "order 1001", "order 1002"))
    assert all(form.count("e") == form.count("\u0301") for form in forms[accents])
    assert all(form.endswith("1001") for form in forms["order 1001"])


def test_a_shortened_name_stays_text():
    jobs = [Job("<b>$5 & more than that</b>", 0, 4, 1)]
    (forms,) = names_of(timeline(Instance(1, 2, jobs))).values()
    assert not set("<>$") & set("".join(forms))


def test_a_file_tells_long_names_apart():
    figure = timeline(Instance(1, 2, [Job(name, 0, 4, 1) for name in REPORTS]))
    words = {shape.words for shape in draw(figure).shapes if isinstance(shape, Label)}
    assert {"Qu…Hamburg office (1)", "Qu…Munich office (1)"} <= words
