"""Job tables that invite a wrong reading, and advice that is tested by following it."""

import io
import json
import pickle
import re
import shlex
from datetime import datetime, time, timedelta

import openpyxl
import pytest

from tardyviz import InputError, Instance, Job, read_instance, read_schedule, solve
from tardyviz.cli import main
from tardyviz.files import limits
from tardyviz.files.choices import Choices
from tardyviz.files.preview import preview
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
        ("r,d/8.30,9.15/13.00,13.30", "-p 30min", 2),
        ("job,due,w/#1,1,5/# first shift/#2,2,7", "-p 1", 12),
        ("Who,Ward,Sex,By/Al,A,F,1/Bo,D,M,2/Cy,B,F,3", "-p 1 --columns name=1,due=4", 3),
        ("Al,A,F,1/Bo,D,M,2/Cy,B,F,3", "-p 1 --columns name=1,due=4", 3),
        (
            "Who,Born,Time,By/Al,1961-02-03,9:00,9:30/Bo,1984-05-06,9:00,9:30",
            "-p 30min --columns release=3,due=4",
            1,
        ),
        ("job,due,priority/A,1,1/B,1,3", "-p 1 --columns weight=priority", 3),
        ("job,due,w/A,1,1.125/B,1,0.5", "-p 1", 1.125),
        ("Aufgabe,A,B/Frist,1,1/Wert,4,6", "-p 1 --columns due=Frist,weight=Wert", 6),
        ("Job A B C/Deadline 2 1 2/Profit 10 20 30/Maximum profit: 50", "-p 1", 50),
        ("# a, b/" * 70 + "job;due/A;4", "-p 1 --header 71", 1),
        ("Deadlines/A 1 5/B 1 7", "-p 1 --columns due=2,weight=3", 7),
    ],
)  # fmt: skip
def test_the_right_weight_and_no_question(run, text, flags, weight):
    result, said = run(text, f"-m 1 {flags}")
    assert result is not None, said
    assert result["early_weight"] == weight


TWO_DAYS = "Tag,r,d/13.05.2031,9:00,9:30/14.05.2031,9:00,9:30"
TWO_TABLES = "|job|due|/|---|---|/|A|1|//Or://|job|due|/|---|---|/|B|1|/|C|2|"
# A text, its options, and for each answer that its question offers the early weight.
QUESTIONS = [
    ("job,due,w/A,1,1.200/B,1,900", "-p 1", {"--decimal point": 900, "--decimal comma": 1200}),
    (
        "job,due,priority/A,1,1/B,1,3/C,2,3",
        "-p 1",
        {"--priority large-first": 6, "--priority small-first": 4},
    ),
    ("r,d/2031-05-01 08:00,2031-05-01", "-p 2h", {"--due-at 00:00": 0, "--due-at 24:00": 1}),
    ("r,d/2031-05-01 08:00,1 May 2031", "-p 2h", {"--due-at 00:00": 0, "--due-at 24:00": 1}),
    ("r,d/01⁄03⁄2031,03⁄01⁄2031", "-p 1d", {"--dates day-first": 0, "--dates month-first": 1}),
    (TWO_DAYS, "-p 30min", {"--columns date=1": 2, "--columns date=none": 1}),
    (
        "due,Uhrzeit/2031-05-01,9:00/2031-05-02,9:00",
        "-p 1d --release '2031-04-30 09:00'",
        {"--columns due=2 --columns date=1": 2, "--columns date=none": 1},
    ),
    ("due,deadline/0,2", "-p 1", {"--columns due=1": 0, "--columns due=2": 1}),
    ("job,r,d/r,0,2/d,4,3", "-p 3", {"--jobs-in rows": 0, "--jobs-in columns": 1}),
    ("job,due,w/A,1,5/# B,1,7", "-p 1", {"--comments on": 5, "--comments off": 7}),
    ("job,due/A,4/B,5/Big order for the hall", "-p 1", {"--skip 4": 2}),
    ("job,due,w/A,1,5/Total,2,7", "-p 1", {"--skip 3": 5}),
    ("job,due,w/2,1/A,1,5/B,2,7", "-p 1", {"--skip 2": 12}),
    ("Wer,Wann,2031/A,1,5", "-p 1 --columns due=2", {"--header 1": 1, "--skip 1": 1}),
    (
        "Shift,2/job,due/A,1/B,2",
        "-p 1",
        {"--header 2": 2, "--header none --skip 2 --columns due=2": 2},
    ),
    (TWO_TABLES, "-p 1", {"--header 1": 1, "--header 7": 2}),
    ("r,d/0830,0915", "-p 60", {"--decimal point": 1}),
]


@pytest.mark.parametrize(("text", "flags", "answers"), QUESTIONS)
def test_every_answer_to_a_question_gives_what_it_means(run, text, flags, answers):
    result, said = run(text, f"-m 1 {flags}")
    assert result is None
    offered = []
    for option, values in re.findall(r" \((--[\w-]+) (.*?)\)\.", said):
        offered += [f"{option} {value}" for value in values.split(" or ")]
    assert offered == [" ".join(answer.split()[:2]) for answer in answers]
    for answer, weight in answers.items():
        assert run(text, f"-m 1 {flags} {answer}")[0]["early_weight"] == weight


def test_each_reading_has_a_preview_before_anything_else_is_typed():
    readings = preview(b"job,due\nA,03/04/2031 09:00\n", Choices()).readings
    assert [(each.value, each.count, each.jobs) for each in readings] == [
        (value, 1, [{"job": "A", "release": "", "due": f"2031-{day} 09:00", "weight": "1"}])
        for value, day in (("day-first", "04-03"), ("month-first", "03-04"))
    ]


def test_the_library_takes_the_same_answers():
    text = "Wer,Tag,Bis,Rang\n# 1,2031-05-02,09:00,1\nodd\n# 2,2031-05-03,09:00,4\n"
    instance = read_instance(
        io.StringIO(f"Shift,2031-05-01,08:00,2\n{text}"),
        1,
        "1h",
        columns={"name": 1, "date": 2, "due": 3, "weight": 4},
        release="2031-05-02",
        header=2,
        skip=[4],
        jobs_in="rows",
        comments=False,
        priority="small-first",
    )
    assert instance.jobs == (Job("# 1", 0, 9 * 60, 4), Job("# 2", 0, 33 * 60, 1))
    dated = read_instance(io.StringIO("r,d\n2031-05-02,2031-05-02"), 1, "1h", due_at=time(17))
    assert dated.jobs[0].due == 17 * 60


@pytest.mark.parametrize(
    ("text", "flags", "said"),
    [
        ("A/2/30/B/1/45/C/2/12/D/1/20/E/3/8", "-m 1 -p 1", "one value a line"),
        ("job,release,due,weight", "", "no job"),
        ("Clay, Week 1, Fire two pots, Nov 5", "-m 1 -p 1d --columns due=4", "“Nov 5”"),
        ("Job,A,B/Release,0,1/Ready for,4,5/Weight,1,2", "-m 1 -p 1", "No row is the due date"),
        ("Aufgabe,A,B/Frist,1,1/Wert,4,6", "-m 1 -p 1", "--jobs-in columns"),
        ("due/2031-05-09 12:00", "-m 1 -p 1h", "on which day work begins"),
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
        ("due/03⁄04⁄2031/04⁄05⁄2031", {"-p": "1h", "--release": "2031-01-01"}, 2),
        ('due,w/4,very high/4,"low (sic)"', {}, 6),
        ("Tarefa,Prazo/A,4", {"COLUMN": "2"}, 1),
        ("end,Prazo/soon,4", {"COLUMN": "Prazo"}, 1),
        ("4/5/6", {}, 3),
    ],
)
def test_following_the_printed_advice_leads_to_the_answer(run, text, own_values, weight):
    values, flags = {"-m": "1", "-p": "1", "NUMBER": "3"} | own_values, ""
    for _ in range(6):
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


def test_a_workbook_shows_whether_a_date_has_a_time_of_day():
    rows = [["r", "d"], [datetime(2031, 5, 1, 8), datetime(2031, 5, 2)]]
    assert read_instance(workbook(rows, "yyyy-mm-dd hh:mm"), 1, "1h").jobs[0].due == 24 * 60
    with pytest.raises(InputError, match="--due-at"):
        read_instance(workbook(rows, "yyyy-mm-dd"), 1, "1h")


@pytest.mark.parametrize("job", [[0, 1], ["0", "1"]])
def test_a_workbook_of_too_many_rows_is_refused_before_its_cells_are_read(job, monkeypatch):
    monkeypatch.setattr(limits, "MOST_JOBS", 100)
    rows = [["Week 12"], ["r", "d"], *[job] * 100]
    assert len(read_instance(workbook(rows), 1, 1).jobs) == 100
    monkeypatch.setattr("tardyviz.files.workbooks.find_table", None)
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
    text = io.StringIO("due\n2031-05-01 09:00+02:00\n")
    zoned = read_instance(text, 1, "1h", release="2031-05-01")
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


@pytest.mark.parametrize("header", ["Day", "Wann"])
def test_times_on_several_weekdays_are_not_put_on_one_day(run, header):
    text = f"Name,{header},Start,End/Ann,Mon,08:00,08:30/Bo,Tue,08:00,08:30"
    result, said = run(text, "-m 1 -p 30min")
    assert result is None and "several days" in said and "--columns date=none" in said
    assert run(text, "-m 1 -p 30min --columns date=none")[0]["early_weight"] == 1
    assert run(text.replace("Tue", "Mon"), "-m 1 -p 30min")[0]["early_weight"] == 1
    dated = text.replace("Mon", "2031-05-12").replace("Tue", "2031-05-13")
    assert run(dated, "-m 1 -p 30min --columns date=2")[0]["early_weight"] == 2


def test_a_night_shift_is_refused_until_its_next_day_is_written(run):
    text = "job,start,end,weight/A,22:00,23:30,2/B,23:00,01:00,3"
    result, said = run(text, "-m 1 -p 1h")
    assert result is None and "Row 3" in said and "25:00" in said
    assert run(text.replace("01:00", "25:00"), "-m 1 -p 1h")[0]["early_weight"] == 5
    assert run(text, "-m 1 -p 1h --skip 3")[0]["early_weight"] == 2


def test_a_footer_below_a_total_is_left_out_with_it(run):
    text = "job,release,due,weight/A,0,4,5/B,0,2,3/Total,,,8/Printed 2 Jan 2031,,,"
    assert run(text, "-m 1 -p 2")[0]["early_weight"] == 8
