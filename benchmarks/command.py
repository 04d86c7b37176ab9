"""The whole installed command, cold and warm, beside HiGHS: python -m benchmarks.command

A time runs from the start of a process to its end, so it includes imports, reading the file and
printing. The package comes from a fresh wheel. Each time is the median of its runs.
"""

import argparse
import json
import os
import subprocess
import sys
import sysconfig
import tempfile
import time
import venv
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path

import psutil

from benchmarks.cases import cases
from tardyviz import generate, write_instance

ROOT = Path(__file__).parents[1]
_RUNS = 7
_ENOUGH_SECONDS = 5
_SIZES = (10, 25, 100)
_CASES = [
    *(f"tight-{count}" for count in (10, 25, 50, 100, 200, 1000)),
    *("fig1-k2", "few-2000", "nested-200", "nested-300"),
]
_HIGHS = """
import json, sys
from benchmarks.peers import highs
from tardyviz import read_instance
weight, bound = highs(read_instance(sys.argv[1]), float(sys.argv[2]))
print(json.dumps({"early_weight": weight, "bound": bound}))
"""


@dataclass(frozen=True, order=True)
class Run:
    seconds: float
    weight: int
    bound: int

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s" + ("" if self.weight == self.bound else ", no proof")


@dataclass(frozen=True)
class Installation:
    python: Path
    command: Path
    package: Path
    environment: dict[str, str]


def install(folder: Path) -> Installation:
    """Install a fresh wheel in a new environment, which borrows the dependencies of this one."""
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", str(folder)]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    home = folder / "environment"
    venv.create(home, symlinks=os.name == "posix")
    paths = sysconfig.get_paths("venv", {"base": str(home), "platbase": str(home)})
    scripts, packages = Path(paths["scripts"]), Path(paths["purelib"])
    python = scripts / ("python.exe" if os.name == "nt" else "python")
    pip = [sys.executable, "-m", "pip", "--python", str(python), "install", "--no-index"]
    subprocess.run([*pip, "--no-deps", *folder.glob("*.whl")], check=True, capture_output=True)
    borrowed = (entry for entry in sys.path if entry.endswith("-packages"))
    (packages / "dependencies.pth").write_text("\n".join(borrowed), encoding="utf-8")
    environment = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("PYTHON", "NUMBA"))
    }
    return Installation(python, scripts / "tardyviz", packages / "tardyviz", environment)


def timed(command: list[str | Path], folder: Path, environment: dict[str, str]) -> Run:
    started = time.perf_counter()
    process = subprocess.run(command, cwd=folder, env=environment, check=True, capture_output=True)
    seconds = time.perf_counter() - started
    answer = json.loads(process.stdout)
    return Run(seconds, answer["early_weight"], answer["bound"])


def timed_cold(command: list[str | Path], installed: Installation) -> Run:
    """With an empty cache. The compiler that the run leaves behind is known by its folder."""
    with tempfile.TemporaryDirectory() as place:
        run = timed(command, Path(place), installed.environment | {"NUMBA_CACHE_DIR": place})
        for process in psutil.process_iter(["cwd"]):
            if process.info["cwd"] == str(Path(place).resolve()):
                with suppress(psutil.NoSuchProcess):
                    process.kill()
    return run


def measure(name: str, jobs: Path, installed: Installation, limit: float) -> str:
    """Cold runs, warm runs and HiGHS take turns. A slow one of them runs less often."""
    ours: list[str | Path] = [installed.command, "solve", jobs, "--json"]
    theirs: list[str | Path] = [installed.python, "-P", "-c", _HIGHS, jobs, str(limit)]
    takers = [
        partial(timed_cold, ours, installed),
        partial(timed, ours, jobs.parent, installed.environment),
        partial(timed, theirs, jobs.parent, installed.environment),
    ]
    runs: list[list[Run]] = [[] for _ in takers]
    for _ in range(_RUNS):
        for take, own in zip(takers, runs, strict=True):
            if sum(run.seconds for run in own) < _ENOUGH_SECONDS:
                own.append(take())
    if max(run.weight for run in chain(*runs)) > min(run.bound for run in chain(*runs)):
        raise SystemExit(f"The runs contradict each other on {name}: {runs}")
    cold, warm, highs = (sorted(own)[len(own) // 2] for own in runs)
    ratios = (f"{run.seconds / highs.seconds:.2f}" for run in (cold, warm))
    return f"| {name} | {cold} | {warm} | {highs} | {' | '.join(ratios)} |"


def main() -> None:
    builders = {name: case.build for name, case in cases(0).items()}
    for count in _SIZES:
        builders.setdefault(f"tight-{count}", partial(generate, count, 5, 17, seed=1))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--case", nargs="+", choices=list(builders), default=_CASES)
    parser.add_argument("--limit", type=float, default=60, help="seconds for HiGHS")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        installed = install(Path(name))
        (installed.package.parent / "benchmarks.pth").write_text(str(ROOT), encoding="utf-8")
        compiler: list[str | Path] = [installed.python, "-P", "-m", "tardyviz.solvers.compiling"]
        subprocess.run(compiler, env=installed.environment, check=True, capture_output=True)
        print("| case | cold | warm | HiGHS | cold / HiGHS | warm / HiGHS |\n" + "|---" * 6 + "|")
        for case in options.case:
            write_instance(builders[case](), jobs := Path(name, "jobs.json"))
            print(measure(case, jobs, installed, options.limit), flush=True)


if __name__ == "__main__":
    main()
