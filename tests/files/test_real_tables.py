"""Job tables as courses, benchmarks and offices save them."""

import io
import re
import zipfile

import openpyxl
import pytest

from tardyviz import InputError, Instance, Job, read_instance, write_instance

JOBS = (Job("C", 0, 4, 3), Job("D", 1, 9, 5), Job("E", 2, 8, 2))
CSV = "job,release,due,weight\nC,0,4,3\nD,1,9,5\nE,2,8,2\n"
BARS = "| job | r | d | w |\n|:--|--:|:-:|---|\n| C | 0 | 4 | 3 |\n"
BARS += "| D | 1 | 9 | 5 |\n| E | 2 | 8 | 2 |\n"
LEKIN = "Shop:  Parallel\n" + "\n".join(
    f"Job:  {job.name}\n  RGB:  9;9;9\n  Release:  {job.release}\n  Due:  {job.due}\n"
    f"  Weight:  {job.weight}\n  Oper:  Lathe;2;A\n"
    for job in JOBS
)
NUMBERED = {"name": 1, "release": 2, "due": 3, "weight": 4}


def read(content, length=2, **arguments):
    file = io.BytesIO(content) if isinstance(content, bytes) else io.StringIO(content)
    return read_instance(file, 1, length, **arguments)


@pytest.mark.parametrize(
    "header",
    [
        "job,Start,End,Revenue",
        "job,begin_date,Finish Date,revenue ($)",
        "job,planned start,end_time,w",
    ],
)
def test_start_end_and_revenue_stand_in_with_a_note(header, caplog):
    assert read(CSV.replace("job,release,due,weight", header)).jobs == JOBS
    assert "was taken as the release date" in caplog.text
    assert "was taken as the due date" in caplog.text


def test_a_stand_in_yields_to_a_better_column_and_can_be_turned_off():
    text = "start,end,revenue,r,d,w\n7,7,7,1,4,2\n"
    assert read(text).jobs == (Job("J1", 1, 4, 2),)
    assert read("due,start\n4,yes\n", columns={"release": None}).jobs == (Job("J1", 0, 4),)
    assert [job.name for job in read("job,due\nStart,4\nEnd,5\n").jobs] == ["Start", "End"]


@pytest.mark.parametrize("separator", [",", ";", "\t", " ", "   "])
@pytest.mark.parametrize(
    "top",
    [
        "",
        "3\n",
        "3 1\n",
        "My three small jobs for today\n3\n",
        "# made up\n",
        "Nome,De,Até,Peso\n",
        "Quem,Quando,,Quanto\nNome,De,Até,Peso\n",
    ],
)
def test_columns_by_number(separator, top):
    text = (top + CSV.partition("\n")[2]).replace(",", separator)
    with pytest.raises(
        InputError, match="“Até”.*--columns" if "Até" in top else "No header.*“C”, “0”"
    ):
        read(text)
    assert read(text, columns=NUMBERED).jobs == JOBS


def test_jobs_named_by_letters_are_not_taken_for_a_header():
    text = "".join(f"{letter},{due}\n" for due, letter in enumerate("ABCDEFGHIJKLMNOPQRSTUVWXYZ"))
    assert len(read(text, columns={"due": 2}).jobs) == 26
    assert len(read("Nome,Prazo\n" + text, columns={"due": "prazo"}).jobs) == 26


def test_jobs_as_columns_are_still_told_from_jobs_as_rows():
    assert len(read("due\t6\t4\n").jobs) == 2
    assert len(read("job A B\nstart 0 1\nend 4 5\n").jobs) == 2
    assert len(read("j d\nM 4\nEnd 3\nStart 6\nA 7\n").jobs) == 4
    assert len(read("job P C End R\nr 4 0 1 0\ndue 0 6 5 3\n").jobs) == 4
    assert read("job,start,end\nC,0,4\nD,1,5\n").jobs == (Job("C", 0, 4), Job("D", 1, 5))


def test_no_first_row_is_lost_without_a_header():
    assert read("A,4\nB,5,2\nC,6,3\n", columns={"due": 2, "weight": 3}).total_weight == 6
    assert read("A;1,5;3\nB;2,5;4\n", columns={"due": 2, "weight": 3}).total_weight == 7
    for due in ("28 Mar 2031", "28-Mar-31", "March 28 2031", "2031-03-28 08:00 UTC", "2 days"):
        text, release = f"A,{due}\nB,{due}\n", "0:00" if "days" in due else "2031-01-01"
        assert len(read(text, "1d", columns={"due": 2}, release=release).jobs) == 2


def test_a_chosen_column_leaves_the_role_that_was_guessed_for_it():
    instance = read("due,deadline,p\n9,4,3\n", columns={"due": "deadline", "weight": "p"})
    assert instance.jobs == (Job("J1", 0, 4, 3),)


@pytest.mark.parametrize(
    "text",
    [
        CSV.replace("weight\n", "weight\n3\n"),
        CSV.replace("weight\n", "weight\n3 1\n").replace(",", " "),
        f"# Task\n\nEach job has a due date, weight.\n\n{BARS}\nSolve 1|r_j|ΣU_j in 5 min.",
        f"| symbol | meaning |\n|---|---|\n| d | due |\n\n{BARS}Good luck!\n",
        BARS.replace("| C |", "| **C** |").replace("| d |", "| $d_j$ |").replace("\n", "\r\n"),
        BARS.replace("3 |\n", "3 |\n\n# more\n") + "\n| job | start |\n|---|---|\n| C | 0 |\n",
        "Jobs:\n+---+---+\n| j | C | D | E |\n+===+\n| r | 0 | 1 | 2 |\n| d | 4 | 9 | 8 |\n"
        "| w | 3 | 5 | 2 |\n+---+\nThat is all.\n",
        f"Run:\n```sh\nsolve -m 1\n```\nwith:\n~~~csv\n{CSV}~~~\nDone, 3 jobs.",
        f"```\n{BARS}```\n",
        '```json\n[{"job": "C", "d": 4, "w": 3}, {"job": "D", "r": 1, "d": 9, "w": 5},\n'
        '{"job": "E", "r": 2, "d": 8, "w": 2}]\n```\n',
        LEKIN,
        LEKIN.replace("  ", "\t").replace("\n", "\r\n"),
    ],
    ids=range(12),
)
def test_tables_in_other_text(text):
    assert read(text).jobs == JOBS


def test_the_border_of_a_markdown_table_is_no_column():
    assert read(BARS.replace("job | r | d | w", "a | b | c | e"), columns=NUMBERED).jobs == JOBS


def test_words_get_their_weights_in_any_case():
    text = "due,priority\n2,Low\n4, very  HIGH\n6,7\n8,low\n"
    assert read(text, weights={"LOW": 0.5, "Very high": 3}).total_weight == 110


def test_a_given_release_is_for_the_jobs_that_have_none(caplog):
    text = "release,due\n,2031-05-09 12:00+02:00\n2031-05-03 00:00+02:00,2031-05-09 12:00+02:00\n"
    instance = read(text, "1d", release="1 May 2031")
    assert [job.release for job in instance.jobs] == [0, 2 * 24 * 60]
    assert "--release" not in caplog.text


@pytest.mark.parametrize(
    "date",
    ["2026-03-29 01:00", "29.03.2026 1 am", "Sun, 29 Mar 2026 01:00:00", "March 29, 2026 1:00 AM"],
)
@pytest.mark.parametrize(
    ("zone", "minutes"),
    [
        ("Z", 0),
        (" GMT", 0),
        ("+01:00", 60),
        (" GMT+1", 60),
        (" GMT+0100 (Central European Standard Time)", 60),
        (" UTC+5:30", 330),
        (" (UTC−03)", -180),
        (" -0500 EST", -300),
    ],
)
def test_a_zone_means_the_same_in_every_spelling(date, zone, minutes):
    [job] = read(f"r\td\n{date}{zone}\t2026-03-30T01:00Z\n", "1h").jobs
    assert job.due - job.release == 24 * 60 + minutes


@pytest.mark.parametrize(
    ("text", "arguments", "cause"),
    [
        ("due\n29 Mar 2026 01:00 CET\n", {}, "not a plain offset"),
        ("due\n2026-03-29 01:00 EST\n", {}, "not a plain offset"),
        ("job,due\nA,GMT+1 29 Mar 2026 01:00\n", {}, "not a"),
        ("due\n2026-03-29 08:00-17:00\n", {}, "not a plain offset"),
        ("due\n03/04/2026\n", {}, "--dates"),
        ("job;due\nA;1.234\n", {}, "--decimal"),
        ("due,deadline\n1,2\n", {}, "--columns due=1"),
        ("due,start\n4,yes\n", {}, "--columns release=none"),
        ("due,w\n4,Low\n5,High\n", {"weights": {"low": 1}}, "number for “High” .--weights"),
        ("due,w\n4,Low\n", {"weights": {"low": -1}}, "“-1”, is negative.*--weights low="),
        ("due\n4\n", {"release": "08:00"}, "is a clock time.*--release"),
        ("due\n4\n", {"columns": {"due": 2}}, "no column “2”.*from 1 to 1"),
        ("due\n4\n", {"columns": {"colour": 1}}, "cannot be “colour”"),
        (LEKIN + "  Oper:  Drill;2;A\n", {}, "“E” has a second “Oper”"),
        (LEKIN.replace("Lathe", "Drill", 1), {}, "same workcenter"),
    ],
)
def test_a_refusal_names_its_cause_and_the_option_that_mends_it(text, arguments, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        read(text, **arguments)
    assert "--" not in refusal.value.cause


def workbook(hidden, visible):
    book = openpyxl.Workbook()
    for sheet, rows in ((book.active, hidden), (book.create_sheet("Plan"), visible)):
        for row in rows:
            sheet.append(row)
    book.active = 1
    book.worksheets[0].sheet_state = "hidden"
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def test_a_hidden_sheet_is_never_read():
    old = [["due"], [1]]
    assert read(workbook(old, [["Prazo"], [7]]), columns={"due": 1}).jobs[0].due == 7
    with pytest.raises(InputError, match="unhide"):
        read(workbook(old, []))


def test_a_formula_needs_its_saved_value_where_it_is_used():
    assert read(workbook([], [["due", "note"], [4, "=1+1"]])).jobs == (Job("J1", 0, 4),)
    unsaved = workbook([], [["due", "release"], [4, "=1+1"]])
    with pytest.raises(InputError, match=r"Row 2, column “release”.*formula with no saved value"):
        read(unsaved)
    for cell, release in (("><f>1+1</f><v>2</v>", 2), (' t="str"><f>""</f><v></v>', 0)):
        with (
            zipfile.ZipFile(io.BytesIO(unsaved)) as old,
            zipfile.ZipFile(saved := io.BytesIO(), "w") as new,
        ):
            for name in old.namelist():
                new.writestr(name, re.sub("><f>.*?(?=</c>)", cell, old.read(name).decode()))
        assert read(saved.getvalue()).jobs[0].release == release


@pytest.mark.parametrize(
    ("text", "jobs"),
    [
        ("i 7 8\nd_i 2 1\n", [("7", 2), ("8", 1)]),
        ("#,A,B\ndue,2,1\n", [("A", 2), ("B", 1)]),
        ("Due,2025\n4,3\n1,6\n", [("J1", 4), ("J2", 1)]),
        ("d;4;6;1\nj;Start;W;End\n", [("Start", 4), ("W", 6), ("End", 1)]),
        ("Task,Start,End,Revenue\nA,0,4,1\nB,0,5,1\nDue,0,6,1\n", [("A", 4), ("B", 5), ("Due", 6)]),
        ("┌─────┬───┐\n│ job │ d │\n├─────┼───┤\n│ A   │ 5 │\n└─────┴───┘\n", [("A", 5)]),
    ],
)
def test_headers_are_told_from_names_and_frames(text, jobs):
    assert [(job.name, job.due) for job in read(text).jobs] == jobs


def test_a_saved_name_may_look_like_further_rows(tmp_path):
    instance = Instance(1, 2, [Job("a\n1,2\n", 0, 4), Job("D", 1, 5)])
    write_instance(instance, tmp_path / "jobs.csv")
    assert read_instance(tmp_path / "jobs.csv") == instance
    with pytest.raises(InputError, match="Row 2 cannot be read"):
        read('job,release,due,weight,processing_time,machines\n"A,0,4,1,2,1\nB,0,4,1,2,1\n')


@pytest.mark.parametrize(
    ("text", "arguments", "level"),
    [
        (CSV, {}, "INFO"),
        (CSV, {"skip": [3]}, "WARNING"),
        (CSV.partition("\n")[2], {"columns": NUMBERED}, "WARNING"),
    ],
    ids=["clean", "a row left out", "no header"],
)
def test_a_count_warns_only_of_what_was_left_out_or_assumed(text, arguments, level, caplog):
    caplog.set_level("INFO", "tardyviz")
    read(text, **arguments)
    assert [each.levelname for each in caplog.records if "rows of jobs" in each.message] == [level]
    assert {each.levelname for each in caplog.records} == {level}


def test_notes_on_a_table_give_a_way_on(caplog):
    assert read("due,revenue_usd,From\n4,7,1\n").jobs == (Job("J1", 0, 4, 7),)
    assert (
        "Not used: “From”. To use one, give it its role (--columns name=COLUMN,release=COLUMN)"
        in caplog.text
    )
    assert len(read("2 1 3\n0 5 7\n1 6 8\n", columns={"due": 2}).jobs) == 3
    assert "Read 3 rows of jobs, from row 1 to 3, with no header." in caplog.text
