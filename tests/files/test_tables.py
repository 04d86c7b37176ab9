import io
import zipfile
from datetime import datetime, time

import openpyxl
import pytest

from tardyviz import InputError, Instance, Job, solve
from tardyviz.files import limits
from tardyviz.files.choices import Choices
from tardyviz.files.preview import preview
from tardyviz.files.reader import import_bytes
from tardyviz.files.writing import instance_csv

HEADER = ["job", "release", "due", "weight"]
ROWS = [["Zoë", "0", "4", "3"], ["007", "1", "14", "5"], ["NA", "2", "8", "2"]]
EXPECTED = Instance(2, 3, [Job("Zoë", 0, 4, 3), Job("007", 1, 14, 5), Job("NA", 2, 8, 2)])


def table(separator=",", header=HEADER, rows=ROWS, end="\n"):
    return "".join(separator.join(cells) + end for cells in (header, *rows))


def read(text, length="3", **choices):
    return import_bytes(
        text if isinstance(text, bytes) else text.encode(), Choices("2", length, **choices)
    )


def workbook(*sheets):
    book = openpyxl.Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet() if number else book.active
        for row in rows:
            sheet.append(row)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"])
@pytest.mark.parametrize("separator", [",", ", ", ";", "\t", " | ", " ", "    "])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_separators_and_line_ends(encoding, separator, end):
    assert read(table(separator, end=end).encode(encoding)).instance == EXPECTED


@pytest.mark.parametrize(
    "header",
    [
        "Name,r,d,w",
        "ID,r_j,d_j,w_j",
        "TASK,Arrival Time,DEADLINE,Profit",
        "order,ready,due-date,Weight (kg)",
        "job_id,rⱼ,dⱼ,wⱼ",
        "Jobs,ReleaseDate,Due date d_j,weights",
    ],
)
def test_the_usual_headers(header):
    assert read(table(header=header.split(","))).instance == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        "Plan, week 12\n\n" + table() + "\n,,,\n",
        "sep=;\n" + table(";"),
        "# jobs\n# Format: " + table(", ") + "# the end\n",
        table(header=["x", *HEADER[::-1]], rows=[["ok", *row[::-1]] for row in ROWS]),
        table(header=["", *HEADER], rows=[["", *row] for row in ROWS]),
        "| job | release | due | weight |\n|---|---|---|---|\n"
        + "".join(f"| {' | '.join(row)} |\n" for row in ROWS),
        "Job   Release date   Due date   Weight\n----------\n" + table("     ", ROWS[0], ROWS[1:]),
        "j,Zoë,007,NA\nr_j,0,1,2\nd_j,4,14,8\nw_j,3,5,2\n",
        "Example 3\n  Zoë 007 NA\nr 0 1 2\nd 4 14 8\nw 3 5 2\n",
        '[{"id": "Zoë", "due": 4.0, "weight": 3}, '
        '{"id": "007", "r": 1, "due": 14, "weight": 5}, '
        '{"id": "NA", "r": 2, "due": "8", "weight": 2}]',
        workbook(
            [["notes"]],
            [["Week 12"], [], HEADER, ["Zoë", 0, 4.0, 3], ["007", 1, 14, 5], ["NA", 2, 8, 2]],
        ),
    ],
    ids=range(11),
)
def test_layouts(text):
    assert read(text).instance == EXPECTED


def test_decimals_are_scaled_exactly_and_come_back():
    result = solve(read("job;r;d;w\nA;0,1;0,3;0,1\nB;0,3;0,5;1.000,2\n", "0.2").instance).to_dict()
    assert (result["early_weight"], [entry["start"] for entry in result["schedule"]]) == (
        1000.3,
        [0.1, 0.3],
    )


@pytest.mark.parametrize(
    ("release", "due"),
    [
        ("2026-03-27 20:00", "2026-03-28 02:00"),
        ("2026-03-27T20:00:00Z", "2026-03-28T03:00:00.000+01:00"),
        ("2026/03/27 20:00", "2026/3/28 2:00"),
        ("27.03.2026 20:00", "28.03.26 02:00"),
        ("27/03/2026 20:00", "28/03/2026 02:00"),
        ("3/27/2026 8:00 PM", "3/28/2026 2 am"),
        ("27 Mar 2026 20:00", "March 28, 2026 2:00 AM"),
        (datetime(2026, 3, 27, 20), datetime(2026, 3, 28, 2)),
    ],
)
def test_date_spellings(release, due):
    data = (
        f"r\td\n{release}\t{due}\n"
        if isinstance(due, str)
        else workbook([["r", "d"], [release, due]])
    )
    instance = read(data, "6h").instance
    assert instance.jobs[0].due - instance.jobs[0].release == instance.processing_time
    assert solve(instance).to_dict()["schedule"][0]["start"] == "2026-03-27 20:00"


@pytest.mark.parametrize("length", ["90min", "1.5h", "1h 30min", "1:30", "5400 s"])
def test_clock_times_and_lengths(length):
    instance = read("r,d\n8:15 am,09:45:00\n", length).instance
    assert solve(instance).to_dict()["schedule"] == [
        {"job": "J1", "machine": 1, "start": "08:15", "early": True}
    ]
    assert (
        read(
            workbook([["r", "d", "duration (min)"], [time(8, 15), time(9, 45), 90]]), None
        ).instance
        == instance
    )


@pytest.mark.parametrize(
    ("text", "length", "cause"),
    [
        ("job,due\nA,4\nB,\n", "3", "Row 3, column “due”: the due date of job “B” is missing"),
        ("job,due,w\nA,4,High\n", "3", "Row 2, column “w”.*“High”, is not a number"),
        ("id,r,due,w\n7,0,,2\n8,0,4,1\n9,0,4,1\n", "3", "job “7” is missing"),
        ("job,due\nA,-4\n", "3", "Row 2.*is negative"),
        ("job,due\nA,nan\n", "3", "Row 2.*not a number"),
        ("job,due\nA,1e99\n", "3", "too large"),
        ("job,due\nA,0.1234567890123\n", "3", "more than 12 decimals"),
        ("job,due\nA,4,5\n", "3", "Row 2.*3 cells, but the header has 2"),
        ("job r due\nA 4\n", "3", "Row 2.*2 cells, but the header has 3"),
        ('job,due\n"A,4\nB,5\nC,6\n', "3", "Row 2 opens a quotation mark"),
        ("job,due\nA,03/04/2026\n", "1h", "Row 2.*day or the month first"),
        ("job,due\nA,31/02/2026\n", "1h", "not a date of the calendar"),
        ("job,due\nA,March 3\n", "1h", "needs a day, a month and a year"),
        ("r,due\n9999-12-31,9999-12-31 23:00\n", "2h", "year 9999"),
        ("job;due\nA;1.234\n", "3", "Row 2.*decimal or a grouped thousand"),
        (
            "job,due\nA,08:00\nB,9\n",
            "1h",
            "Row 3.*plain number, but the first due date is a clock time",
        ),
        ("job,due\nA,08:00\n", "45", "needs a unit"),
        ("job,due\nA,8\n", "45min", "must be one too"),
        ("job,due,duration\nA,8,3\nB,9,4\n", None, "Row 3, column “duration”.*needs one duration"),
        ("job,due\nA,8\n", None, "how long a job takes"),
        ("job,due,deadline\nA,8,9\n", "3", "Both “due” and “deadline”"),
        ("A,0,4\nB,1,5\n", "3", "No column is the due date"),
        (" \n", "3", "empty"),
        ('{"format": 2, "jobs": []}', "3", "format “2”"),
        ('{"jobs": [{"due": 1, "due": 2}]}', "3", "“due” twice"),
        ('[{"job": "é", "due": 1}]'.encode("cp1252"), "3", "Line 1 of the JSON is not UTF-8"),
        ('{"jobs": [', "3", "broken in line 1"),
        (b"PK\x03\x04 no", "3", "not a readable"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "3", "not a text file"),
    ],
)
def test_errors_name_the_place_and_the_cause(text, length, cause):
    with pytest.raises(InputError, match=cause):
        read(text, length)


def test_the_user_can_settle_what_is_ambiguous():
    for dates, date in (("day-first", "2026-04-03 00:00"), ("month-first", "2026-03-04 00:00")):
        instance = read("job,due\nA,03/04/2026\n", "1d", dates=dates, release="2026-01-01").instance
        assert instance.units.time_text(instance.jobs[0].due) == date
    assert read("job;due\nA;1.234\n", decimal="comma").instance.jobs[0].due == 1234
    [job] = read("job,due\nИван,4".encode("cp1251"), encoding="cp1251").instance.jobs
    assert job.name == "Иван"
    seen = preview(b"A,0,4\nB,1,5\n", Choices("1", "2", columns=(("name", 1), ("due", 3))))
    assert seen.imported.instance.jobs == (Job("A", 0, 4), Job("B", 0, 5))


def test_every_assumption_is_noted():
    imported = read("Title\njob,due,profit,p,colour\nA,4,,1,red\n# later\nA,2,2,5,\n#7,9,1,1,\n")
    assert imported.instance.jobs == (Job("A", 0, 4, 1), Job("A (2)", 0, 2, 2), Job("#7", 0, 9, 1))
    notes = "\n".join(map(str, imported.notes))
    for part in (
        "Read 3 rows of jobs, from row 3 to 6, with the header in row 2.",
        "above the table: row 1.",
        "comment: row 4.",
        "release date, so it is 0",
        "blank weight",
        "“colour”",
        "“p” was not used",
        "made unique",
        "never be early",
    ):
        assert part in notes


def test_a_closing_sum_is_no_job_unless_the_app_wrote_it_as_one():
    imported = read(table(rows=[*ROWS, ["Total", "3", "26", "10"]]))
    assert imported.instance == EXPECTED and "total: row 5" in imported.notes[0].text
    named_so = Instance(2, 3, [*EXPECTED.jobs, Job("Total", 3, 26, 10)])
    assert read(instance_csv(named_so)).instance == named_so


def test_the_limits_refuse_before_a_cell_is_read(monkeypatch):
    monkeypatch.setattr("tardyviz.files.reader.find_table", None)
    monkeypatch.setattr("tardyviz.files.documents.json.loads", None)
    with zipfile.ZipFile(bomb := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * (limits.MOST_UNPACKED_BYTES + 1))
    for data, cause in (
        (b" " * (limits.MOST_BYTES + 1), "20 MB"),
        (b"r,d\n" + b"0,1\n" * 300_000, "200,000 jobs"),
        *((b"due\n" + (b"1" + gap) * 3_000_000, "2,500,000 cells") for gap in (b",", b" ", b"|")),
        (b'{"jobs": [' + b'{"r": 1, "d": 2},' * 10**6 + b"1," * 10**6, "2,500,000 cells"),
        (b"|a|due|\n|---|---|\n" + b"|1|1|\n" * 300_000, "200,000 jobs"),
        (bomb.getvalue(), "unpacks"),
    ):
        with pytest.raises(InputError, match=cause):
            read(data)


def test_a_hundred_thousand_jobs_are_within_the_limits():
    assert len(read(b"r,d\n" + b"0,1\n" * 100_000).instance.jobs) == 100_000
