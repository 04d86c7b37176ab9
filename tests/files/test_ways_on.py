"""Job tables that invite a wrong reading, and advice that is tested by following it."""

import io
import json
import pickle
import re
import shlex
from datetime import time, timedelta

import openpyxl
import pytest

from tardyviz import InputError, Instance, Job, read_instance, read_schedule, solve
from tardyviz.cli import main
from tardyviz.files import limits
from tardyviz.files.writing import instance_csv, instance_json, schedule_csv

WARDS = [("Unit North", "09:00", "09:50", 2), ("Unit South", "09:10", "09:45", 5)]
WARDS += [("Bay West", "09:30", "10:20", 3), ("Bay East", "09:40", "10:15", 1)]
WARD_ROWS = "/".join(",".join(map(str, row)) for row in WARDS)
CALENDAR = (
    "Subject,Start Date,Start Time,End Date,End Time/"
    "Choir,2031-05-13,9:00 AM,2031-05-13,10:00 AM/Yoga,2031-05-13,9:30 AM,2031-05-13,10:30 AM/"
    "Chess,2031-05-14,9:00 AM,2031-05-14,10:00 AM/Clay,2031-05-15,9:00 AM,2031-05-15,11:00 AM/"
    "Drama,2031-05-15,9:00 AM,2031-05-15,10:00 AM"
)


@pytest.fixture
def run(tmp_path, capsys):
    def call(text, flags):
        """The result, or None, and what went to standard error. A slash is a line break."""
        (tmp_path / "jobs").write_text(text.replace("/", "\n").replace("⁄", "/") + "\n", "utf-8")
        code = main(["solve", str(tmp_path / "jobs"), "--json", *shlex.split(flags)])
        printed, said = capsys.readouterr()
        return None if code else json.loads(printed), said

    return call


@pytest.mark.parametrize(
    ("text", "flags", "weight"),
    [
        (",a,b,c,d/r,0,1,2,3/d,4,5,6,7/w,1,2,3,4", "-p 2", 9),
        ("  a b c d/r 0 1 2 3/d 4 5 6 7/w 1 2 3 4", "-p 2", 9),
        (",Start,End,x,y/r,0,1,2,3/d,4,5,6,7/w,1,2,3,4", "-p 2", 9),
        (
            f"Patient,Earliest start time,Must finish by,Urgency/{WARD_ROWS}",
            "-p 30min --columns name=1,release=2,due=3,weight=4",
            8,
        ),
        (f"job,release,due,weight/{WARD_ROWS.replace(':', '')}", "-p 30min", 8),
        (f"job,release,due,weight/{WARD_ROWS.replace(':', '.')}", "-p 30min", 8),
        ("due,duration (min)/0830,30/0900,30", "--release 0800", 2),
        (CALENDAR, "-p 1h", 4),
        (CALENDAR, "-p 1h --columns release=3,due=5", 4),
        (CALENDAR.replace("End", "Bis"), "-p 1h --columns due=4", 4),
        ("Date,Start,End/2031-05-13,09:00,10:00/2031-05-14,09:00,10:00", "-p 1h", 2),
        ("Orders/Job Deadline Profit/p 2 35/q 1 22/r 1 48/s 3 9/Do: r, p/and s", "-p 1", 92),
        ("job,due,profit/A,1,5/B,1,7/Maximum profit: 7", "-p 1", 7),
        (
            "Tasks with deadline and profit/Read the whole novel twice,2,15.0,/Pack,1,40.0,",
            "-p 1 --columns name=1,due=2,weight=3",
            55,
        ),
        ("job due/A 4/B 5/Answer: 9", "-p 1", 2),
        ("j,d,w,note/d,4,1,x/r,5,2,y", "-p 1", 3),
        ("Deadlines/A 1 5/B 1 7", "-p 1 --columns due=2,weight=3", 7),
    ],
)  # fmt: skip
def test_the_right_weight_and_no_doubt(run, text, flags, weight):
    result, said = run(text, f"-m 1 {flags}")
    assert result is not None, said
    assert result["early_weight"] == weight and "doubts" not in result


@pytest.mark.parametrize(
    ("text", "flags", "doubt"),
    [
        ("job,release,due,weight", "-p 2", "no job"),
        ("r,d/0830,0915", "-p 30", "looks like a clock time"),
        ("r,d/8.30,9.15", "-p 30min", "read as clock times: 8:30"),
        ("Tag,r,d/13.05.2031,9:00,9:30/14.05.2031,9:00,9:30", "-p 30min", "without a date"),
        ("job,due/A,4/B,5/Big order for the hall", "-p 1", "If it holds a job"),
        ("job,r,d/r,0,1/d,4,5", "-p 1", "look like a header"),
    ],
)
def test_a_doubt_is_in_the_result(run, text, flags, doubt):
    assert doubt in run(text, f"-m 1 {flags}")[0]["doubts"][0]


@pytest.mark.parametrize(
    ("text", "flags", "said"),
    [
        ("A/2/30/B/1/45/C/2/12/D/1/20/E/3/8", "-m 1 -p 1", "no header, and one value a line"),
        ("job,p,Prazo,w/A,2,4,High/B,3,5,Low", "", "different lengths"),
        ("due,deadline,duration/4,4,2/5,5,3", "", "different lengths"),
        ("job,start,end/A,0,4/B,1,3", "", "different lengths"),
        (CALENDAR.replace("2031-05-14", "soon"), "-m 1 -p 1h", "“soon 9:00 AM”"),
        ("job,due/A,4/B,5/Unit North,", "-m 1 -p 1", "“Unit North” is missing"),
        ("job,due/A,4/B,5/Big order for the hall,", "-m 1 -p 1", "is missing"),
        ("job due w/A 4 1/B 5 1/Wash the car 4 5", "-m 1 -p 1", "put commas between the cells"),
        ("job due w/A 4 1/B 5 1/C soon 1", "-m 1 -p 1", "“soon”"),
    ],
)
def test_the_first_refusal_names_the_real_obstacle(run, text, flags, said):
    result, error = run(text, flags)
    assert result is None and said in error


def test_starts_and_ends_are_said_to_be_windows(run):
    assert "anywhere between its “start”" in run("start,end/0,4/1,3", "-m 1 -p 2")[1]
    assert "anywhere" not in run("start,end/0,2/1,3", "-m 1 -p 2")[1]


@pytest.mark.parametrize(
    ("text", "own_values", "weight"),
    [
        ("job,due/A,4", {}, 1),
        ("due,deadline/1,2", {}, 1),
        ("due,start/4,yes", {}, 1),
        ("due,p,m/4,1,1/4,2,2", {}, 2),
        ("job;due;w/A;1.234;2", {}, 2),
        ("due/03⁄04⁄2031/04⁄05⁄2031", {"-p": "1h"}, 1),
        ('due,w/4,very high/4,"low (sic)"', {}, 6),
        ("Tarefa,Prazo/A,4", {"COLUMN": "2"}, 1),
        ("end,Prazo/soon,4", {"COLUMN": "Prazo"}, 1),
        ("4/5/6", {}, 3),
    ],
)
def test_following_the_printed_advice_leads_to_the_answer(run, text, own_values, weight):
    values, flags = {"-m": "1", "-p": "1", "NUMBER": "3"} | own_values, ""
    for _ in range(5):
        result, said = run(text, flags)
        if result is not None:
            break
        advice = re.search(r" \((-.*?)\)\.", said)[1].split(" or ")[0]
        flags += f" {advice} {values.get(advice, '')}"
        flags = re.sub("NUMBER|COLUMN", lambda blank: values[blank[0]], flags)
    assert result["early_weight"] == weight


def test_an_error_keeps_its_ways_on_between_processes():
    with pytest.raises(InputError) as refusal:
        read_instance(io.StringIO("due\n03/04/2031\n"), 1, "1h")
    error = pickle.loads(pickle.dumps(refusal.value))
    [way_on] = error.ways_on
    assert (way_on.option, way_on.values) == ("dates", ("day-first", "month-first"))
    assert str(error) == str(refusal.value) and "--" not in error.cause


def workbook(rows, number_format="General"):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.active["B2"].number_format = number_format
    book.save(saved := io.BytesIO())
    return io.BytesIO(saved.getvalue())


@pytest.mark.parametrize(
    ("due", "number_format", "hours"),
    [(1, "h:mm", 24), (1.25, "hh:mm:ss", 30), (timedelta(days=1), "[h]:mm", 24)],
)
def test_a_workbooks_times_past_midnight(due, number_format, hours):
    file = workbook([["r", "d"], [time(22), due]], number_format)
    assert read_instance(file, 1, "1h").jobs[0].due == 60 * hours


@pytest.mark.parametrize("job", [[0, 1], ["0", "1"]])
def test_a_workbook_of_too_many_rows_is_refused_before_its_cells_are_read(job, monkeypatch):
    monkeypatch.setattr(limits, "MOST_JOBS", 100)
    rows = [["Week 12"], ["r", "d"], *[job] * 100]
    assert len(read_instance(workbook(rows), 1, 1).jobs) == 100
    monkeypatch.setattr("tardyviz.files.workbooks.table_from_lines", None)
    with pytest.raises(InputError, match="101 rows"):
        read_instance(workbook([*rows, job]), 1, 1)


def saved_schedule(text, length):
    result = solve(read_instance(io.StringIO(text), 1, length), "brute-force")
    saved = schedule_csv(result)
    assert read_schedule(io.BytesIO(saved), result.instance) == result.schedule
    assert read_instance(io.BytesIO(saved)) == result.instance
    return saved.decode("utf-8-sig").splitlines()[1:]


def test_the_schedules_csv_is_written_for_people():
    [row] = saved_schedule("job,r,d\n1001,23:50,24:00\n", "90min")
    assert row == "1001,23:50,24:00,1,90min,1,1,23:50,01:20 (+1 day),tardy"
    [row] = saved_schedule("r,d\n2031-05-01 08:00-03:30,2031-05-01 09:00-03:30\n", "1h")
    assert row.endswith("2031-05-01 08:00-03:30,2031-05-01 09:00-03:30,early")
    assert read_instance(io.StringIO("job,due\n'1001,4\n"), 1, 1).jobs[0].name == "1001"


def test_a_time_zone_survives_saving_and_places_a_schedule():
    zoned = read_instance(io.StringIO("due\n2031-05-01 09:00+02:00\n"), 1, "1h")
    for saved in (instance_csv(zoned), instance_json(zoned).encode()):
        assert read_instance(io.BytesIO(saved)).units.zoned_origin == zoned.units.zoned_origin
    in_utc = io.StringIO("job,machine,start\nJ1,1,2031-05-01 06:00Z\n")
    assert read_schedule(in_utc, zoned).placements[0].start == 8 * 60


@pytest.mark.parametrize("rest", ["", "B,,\n"])
def test_the_jobs_that_a_schedule_leaves_out_are_tardy(rest, caplog):
    instance = Instance(1, 2, [Job("A", 0, 2, 3), Job("B", 0, 50, 5)])
    schedule = read_schedule(io.StringIO(f"job,machine,start\nA,1,0\n{rest}"), instance)
    assert (schedule.early_weight, schedule.tardy_weight) == (3, 5)
    assert "no place for 1 job" in caplog.text and "“B”" in caplog.text
