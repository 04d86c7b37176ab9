import base64
import contextlib
import zlib
from datetime import datetime, timedelta
from decimal import Decimal

import pytest
from hypothesis import given, settings, strategies

from tardyviz import HittingSet, InputError, Instance, Job, read_instance, solve
from tardyviz.files import links
from tardyviz.files.choices import Choices
from tardyviz.files.hitting_sets import understand
from tardyviz.files.instances import build_instance
from tardyviz.files.reader import import_bytes
from tardyviz.files.schedules import import_schedule
from tardyviz.files.table import RawTable
from tardyviz.files.writing import instance_csv, instance_json, result_json, schedule_csv
from tardyviz.model.examples import WAITING_PAYS
from tests.support import DATA

NAMES = strategies.one_of(
    strategies.text(
        strategies.characters(exclude_categories=["Cs"], exclude_characters="\0"),
        min_size=1,
        max_size=8,
    ),
    strategies.text("=+-@'\"#,;\t\n\r 1a", min_size=1, max_size=6),
    strategies.sampled_from(["007", "NA", "due", "r", "---", "TRUE", "Mar 3", "<b>x</b>"]),
).filter(str.strip)
WRITE_TIME = {
    "3": str,
    "0.125": lambda count: str(Decimal(count) / 8),
    "45min": lambda count: f"{count // 4}:{count % 4 * 15:02}",
    "1.5s": lambda count: str(
        datetime(2026, 3, 27, 23, 59, 50) + timedelta(milliseconds=250 * count)
    ),
}


@strategies.composite
def imported_instances(draw):
    length = draw(strategies.sampled_from(list(WRITE_TIME)))
    times = strategies.integers(0, 120).map(WRITE_TIME[length])
    weights = strategies.decimals(0, 2000, places=draw(strategies.sampled_from([0, 3]))).map(str)
    rows = [
        [name, draw(times), draw(times), draw(weights)]
        for name in draw(strategies.lists(NAMES, max_size=5, unique=True))
    ]
    table = RawTable(
        ["name", "release", "due", "weight"],
        rows,
        list(range(len(rows))),
        decimal_point=True,
        verbatim=True,
    )
    return build_instance(table, Choices(str(draw(strategies.integers(1, 3))), length)).instance


@settings(max_examples=300)
@given(imported_instances())
def test_instances_and_schedules_read_back_unchanged(instance):
    for data in (instance_json(instance).encode(), instance_csv(instance)):
        assert import_bytes(data, Choices()).instance == instance
    assert links.unpack_instance(links.pack_instance(instance)) == instance
    result = solve(instance, "brute-force")
    for data in (result_json(result).encode(), schedule_csv(result)):
        assert import_schedule(data, instance) == (result.schedule, [])


def test_names_cannot_become_formulas_or_numbers_in_a_spreadsheet():
    names = ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "007", "TRUE", "Mar 3"]
    lines = (
        instance_csv(Instance(1, 1, [Job(name, 0, 1) for name in [*names, "Anna"]]))
        .decode()
        .split("\r\n")
    )
    assert [line.split(",")[0] for line in lines[1:-1]] == [*(f"'{name}" for name in names), "Anna"]


def test_an_infeasible_schedule_is_refused_with_its_rule():
    with pytest.raises(InputError, match="“B” starts at 1 on machine 1, where “A” runs until 3"):
        import_schedule(b"job,machine,start\nA,1,0\nB,1,1\nC,1,9\n", WAITING_PAYS)


PIECES = strategies.sampled_from(
    [
        *',;\t\n\n\n\r"# -:/.[]{}',
        "due",
        "r",
        "w",
        "p",
        "m",
        "job",
        "1",
        "0",
        "31",
        "2026",
        "1e9",
        "9" * 30,
        "am",
        "Mar",
        "Z",
        "²",
        "٣",
        "p hs ",
        '"jobs":',
        "null",
    ]
)
NOISE = strategies.one_of(
    strategies.binary(max_size=200),
    strategies.binary(max_size=60).map(b"PK\x03\x04".__add__),
    strategies.tuples(
        strategies.sampled_from(["", "job,r,due\nA,", "due;p\n", '{"jobs":[{"due":']),
        strategies.lists(PIECES, max_size=14).map("".join),
    ).map(lambda parts: "".join(parts).encode()),
)


@settings(max_examples=1200)
@given(NOISE, strategies.sampled_from([None, "2", "1h"]))
def test_arbitrary_bytes_give_a_value_or_an_input_error(data, length):
    packed = base64.urlsafe_b64encode(zlib.compress(data)).decode()
    for reader, kind in (
        (lambda: import_bytes(data, Choices("1", length)).instance, Instance),
        (lambda: understand(data).question, HittingSet),
        (lambda: import_schedule(data, WAITING_PAYS)[0].placements, tuple),
        (lambda: links.unpack_instance(packed), Instance),
        (lambda: links.unpack_instance(data.decode("latin-1")), Instance),
    ):
        with contextlib.suppress(InputError):
            assert isinstance(reader(), kind)


def test_a_damaged_link_is_never_another_instance():
    packed = links.pack_instance(WAITING_PAYS)
    for cut in range(len(packed) - 1):
        for damaged in (packed[:cut], packed[:cut] + "AB"[packed[cut] == "A"] + packed[cut + 1 :]):
            with contextlib.suppress(InputError):
                assert links.unpack_instance(damaged) == WAITING_PAYS


def released_packing(text):
    return base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


def test_a_short_link_cannot_unpack_to_much_work():
    with pytest.raises(InputError, match="limit of 5 MB"):
        links.unpack_text(released_packing(" " * 6_000_000))
    nameless = '{"m": 1, "p": 1, "jobs": [' + '{"d": 1},' * 5000 + '{"d": 1}]}'
    with pytest.raises(InputError, match="more jobs"):
        links.unpack_instance(released_packing(nameless))


def test_the_fullest_link_and_the_large_values_of_the_tab_still_unpack():
    fullest = "\n" * 4_600_000
    assert len(released_packing(fullest)) > 0.99 * links.LONGEST_PACKED_VALUE
    assert links.unpack_text(released_packing(fullest)) == fullest
    pasted = "a rather long name,0,1\n" * 400_000
    assert links.unpack_text(links.pack_text(pasted)) == pasted


def test_what_format_1_saved_still_opens():
    """These files must never be rewritten: they stand for what users have."""
    saved = [read_instance(DATA / "format-1" / name) for name in ("instance.json", "instance.csv")]
    saved.append(
        links.unpack_instance((DATA / "format-1" / "link.txt").read_text(encoding="utf-8").strip())
    )
    for instance in saved:
        assert solve(instance).to_dict()["schedule"] == [
            {"job": "=Zoë", "machine": 1, "start": "08:00", "early": True},
            {"job": "007", "machine": 1, "start": "08:45", "early": False},
        ]
        assert solve(instance).to_dict()["early_weight"] == 2.5
