from tardyviz.document.text import listed


def test_names_with_commas_do_not_run_together():
    assert listed(["Exam, part A", "Essay", "Exam, part B"]).replace("\\", "") == (
        "“Exam, part A”, Essay and “Exam, part B”"
    )
