"""What a user of pandas and Jupyter meets: frames in and out, plots, and summaries."""

import io
import json
import subprocess
import sys
from importlib.metadata import version

import pandas as pd
import plotly.graph_objects as go
import pytest
from hypothesis import given, strategies

import tardyviz
from benchmarks.command import install
from tardyviz import (
    HittingSet,
    InputError,
    Instance,
    Job,
    Reduction,
    decide,
    plot,
    read_instance,
    solve,
)
from tardyviz.model.examples import WAITING_PAYS
from tests.support import ROOT

# Summer time begins in Berlin two hours after this.
NIGHT = pd.Timestamp("2031-03-30 00:00", tz="Europe/Berlin")
# For each kind of time: the processing time, and a column from whole numbers.
TIMES = {
    "int": (2, lambda counts: counts.astype("Int64")),
    "float": (0.3, lambda counts: counts / 10),
    "float32": (0.3, lambda counts: (counts / 10).astype("float32")),
    "timedelta": (pd.Timedelta("7h"), lambda counts: pd.to_timedelta(counts * 5, unit="h")),
    "days": ("1d", lambda counts: pd.to_timedelta(counts, unit="D")),
    "datetime": (
        "1.5s",
        lambda counts: NIGHT.tz_localize(None) + pd.to_timedelta(counts * 250, unit="ms"),
    ),
    "zoned": ("2h", lambda counts: NIGHT + pd.to_timedelta(counts, unit="h")),
}
NAMES = strategies.text("=<'\",;\n 07aé", min_size=1, max_size=4) | strategies.just("NA")


@strategies.composite
def frames(draw):
    length, column = TIMES[draw(strategies.sampled_from(list(TIMES)))]
    counts = strategies.integers(0, 30)
    rows = strategies.tuples(NAMES, counts | strategies.none(), counts, counts | strategies.none())
    frame = pd.DataFrame(
        draw(strategies.lists(rows, min_size=1, max_size=5)), columns=["job", "r", "d", "w"]
    )
    frame["r"], frame["d"] = (column(frame[name].astype("float64")) for name in "rd")
    frame["w"] = frame["w"].astype("Float64") / 8
    return frame.set_index("job") if draw(strategies.booleans()) else frame, length


@given(frames())
def test_a_frame_and_the_csv_saved_from_it_give_the_same_instance(drawn):
    frame, length = drawn
    answers = {"decimal": ".", "due_at": "00:00"}
    if frame["d"].dtype.kind == "M":
        answers["release"] = frame["d"].min()
    instance = read_instance(frame, 2, length, **answers)
    assert read_instance(io.StringIO(frame.to_csv()), 2, length, **answers) == instance
    assert len(instance.jobs) == len(frame)


@pytest.mark.parametrize("kind", [kind for kind in TIMES if kind != "float32"])
def test_the_schedule_comes_back_in_the_frames_own_units(kind):
    length, column = TIMES[kind]
    frame = pd.DataFrame({"release": column(pd.Series([1, 1])), "due": column(pd.Series([9, 1]))})
    frame = frame.assign(weight=[0.1, 2]).set_axis(pd.Index(["007", "b"], name="Auftrag"))
    found = solve(read_instance(frame, 1, length), "brute-force").to_frame()
    assert list(found) == ["job", "release", "due", "weight", "machine", "start", "end", "early"]
    assert (list(found["job"]), list(found["early"])) == (["007", "b"], [True, False])
    for name in frame:
        assert list(found[name]) == list(frame[name])
    assert found["release"][0] <= found["start"][0] < found["end"][0] <= found["due"][0]
    assert getattr(found["end"].dtype, "tz", None) == getattr(frame["due"].dtype, "tz", None)


def test_a_frame_without_jobs_or_without_headers():
    empty = read_instance(pd.DataFrame(columns=["job", "due"]), 1, 1)
    assert solve(empty).to_frame().shape == (0, 8)
    bare = pd.DataFrame([["D", 4], ["E", 5]])
    assert read_instance(bare, 1, 1, columns={"name": 1, "due": 2}).jobs == (
        Job("D", 0, 4),
        Job("E", 0, 5),
    )
    with pytest.raises(InputError, match=r"Row 2, column “due”.*missing"):
        read_instance(pd.DataFrame({"job": ["a", "b"], "due": [1, None]}), 1, 1)


def test_open_files_and_the_keyword_source():
    path = ROOT / "examples" / "jobs.csv"
    instance = read_instance(source=path, machines=2, processing_time=3)
    for mode in ("r", "rb"):
        with path.open(mode) as file:
            assert read_instance(file, 2, 3) == instance and not file.closed
    with pytest.raises(InputError, match="closed file"):
        read_instance(file, 2, 3)


def test_plots_show_the_jobs():
    result = solve(WAITING_PAYS, "brute-force")
    assert list(plot(WAITING_PAYS).data[0].base) == [job.release for job in WAITING_PAYS.jobs]
    starts = {start for trace in plot(result).data[1:] for start in trace.base or ()}
    assert starts == {item.start for item in result.schedule}
    reduction = Reduction(HittingSet.of(["ab", "bc"]), 1)
    assert len(plot(reduction).data[0].base) == 4
    assert list(plot(decide(reduction)).data[0].text) == ["b", "b"]
    huge = plot(Reduction(HittingSet.of([[n, n + 1] for n in range(999)]), 9))
    assert isinstance(huge, go.Figure) and "first 8 of 999 sets" in huge.layout.xaxis.title.text
    with pytest.raises(InputError, match="no jobs to draw"):
        plot(Reduction(reduction.question, 0))


def test_summaries_are_short_and_names_stay_text():
    name = "<b>\x1b" + "x" * 999
    instance = Instance(1, 1, [Job(f"{name}{number}", 0, 2) for number in range(2000)])
    result = solve(instance)
    decision = decide(Reduction(HittingSet.of([[name]]), 1))
    assert "2,000 jobs on 1 machine" in repr(instance)
    assert "optimal, early weight 2 (2 of 2,000 jobs)" in repr(result)
    assert "yes for k = 1" in repr(decision)
    for thing in (instance, result, decision):
        page = thing._repr_html_()
        assert len(repr(thing)) < 200 and repr(thing).isprintable()
        assert len(page) < 2000 and "<b>" not in page and "&lt;b&gt;" in page


def test_importing_stays_light_and_knows_its_version():
    heavy = "{'streamlit', 'pandas', 'plotly', 'openpyxl', 'networkx'}"
    program = f"import sys, tardyviz; print(*{heavy} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", program], text=True).split() == []
    assert tardyviz.__version__ == version("tardyviz")


RUN_CELLS = """
import ast, json, sys
names = {}
for source in json.load(sys.stdin):
    tree = ast.parse(source)
    last = ast.Expression(tree.body.pop().value)
    exec(compile(tree, "cell", "exec"), names)
    shown = eval(compile(last, "cell", "eval"), names)
    print(type(shown) if hasattr(shown, "layout") else " ".join(shown._repr_html_().split()))
print(names["tardyviz"].__file__, "streamlit" in sys.modules)
"""


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    return install(tmp_path_factory.mktemp("installed"))


def run_notebook(name, installed, folder, **environment):
    notebook = json.loads((ROOT / "examples" / name).read_text(encoding="utf-8"))
    cells = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
    assert not any(cell["outputs"] or cell["execution_count"] for cell in cells)
    printed = subprocess.check_output(
        [installed.python, "-P", "-c", RUN_CELLS],
        input=json.dumps(["".join(cell["source"]) for cell in cells]),
        cwd=folder,
        env=installed.environment | environment,
        text=True,
    )
    assert printed.endswith(f"{installed.package / '__init__.py'} False\n")
    return printed


@pytest.mark.long
def test_the_notebook_runs_from_an_installed_wheel(installed, tmp_path):
    printed = run_notebook("tour.ipynb", installed, tmp_path)
    assert printed.count("Figure") == 4
    for shown in ("optimal, early weight 485", "Bowls", "yes for k = 2", "no for k = 1"):
        assert shown in printed


@pytest.mark.long
def test_a_reduction_goes_from_an_idea_to_its_parameter_report(installed, tmp_path):
    printed = run_notebook("reduction.ipynb", installed, tmp_path, NUMBA_DISABLE_JIT="1")
    idea, picture, repaired, own_source, conjecture, _ = printed.splitlines()
    assert "A false yes" in idea and "image/svg+xml" in idea and "Figure" in picture
    assert "element" in (tmp_path / "counterexample.tex").read_text(encoding="utf-8")
    assert "m stayed at k." in repaired and "p grew with U." in repaired
    assert "Passed" in own_source and "m stayed at k." in own_source
    assert "has 3 jobs on 1 machine, with p = 2" in conjecture


@pytest.mark.long
def test_a_wrong_rule_and_an_exercise_are_checked_from_an_installed_wheel(installed, tmp_path):
    # The compiler would run on for seconds, among the other tests.
    printed = run_notebook("check.ipynb", installed, tmp_path, NUMBA_DISABLE_JIT="1")
    wrong, solved, right, repaired, _ = printed.splitlines()
    assert "has 3 jobs on 1 machine, with p = 2" in wrong and "image/svg+xml" in wrong
    assert "optimal, early weight 4" in solved and "Passed" in right and "Failed" in repaired

    options = {"cwd": tmp_path, "env": installed.environment, "capture_output": True, "text": True}
    assert subprocess.run([installed.command, "exercise", "dp"], **options).returncode == 0
    checked = subprocess.run([installed.command, "check", "dp.py"], **options)
    assert checked.returncode == 1 and "raise NotImplementedError" in checked.stdout
