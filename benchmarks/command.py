"""The whole installed command, cold and warm, beside HiGHS: python -m benchmarks.command

A time runs from the start of a process to its end, so it includes imports, reading the file and
printing. The package comes from a fresh wheel, and nothing is compiled ahead.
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
from dataclasses import dataclass
from pathlib import Path

from benchmarks.cases import cases
from tardyviz import write_instance

ROOT = Path(__file__).parents[1]
_WARM_RUNS = 5
_HIGHS = """
import json, sys
from benchmarks.peers import highs
from tardyviz import read_instance
weight, bound = highs(read_instance(sys.argv[1]), float(sys.argv[2]))
print(json.dumps({"early_weight": weight, "bound": bound}))
"""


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
    (packages / "dependencies.pth").write_text("\n".join(borrowed))
    environment = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("PYTHON", "NUMBA"))
    }
    return Installation(python, scripts / "tardyviz", packages / "tardyviz", environment)


def timed(command: list[str | Path], folder: Path, environment: dict[str, str]) -> str:
    started = time.perf_counter()
    process = subprocess.run(command, cwd=folder, env=environment, check=True, capture_output=True)
    seconds = time.perf_counter() - started
    answer = json.loads(process.stdout)
    weight, bound = answer["early_weight"], answer["bound"]
    return f"{seconds:.2f} s | " + (f"**{weight}**" if weight == bound else f"{weight} ≤ {bound}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--case", choices=list(cases(0)), default="tight-1000")
    case = cases(0)[parser.parse_args().case]
    with tempfile.TemporaryDirectory() as name:
        folder, jobs = Path(name), Path(name, "jobs.json")
        installed = install(folder)
        write_instance(case.build(), jobs)
        ours: list[str | Path] = [installed.command, "solve", jobs, "--json"]
        print("| command | time | early weight |\n|---|---|---|")
        for run in ("cold", *(f"warm {number + 1}" for number in range(_WARM_RUNS))):
            print(f"| tardyviz, {run} | {timed(ours, folder, installed.environment)} |", flush=True)
        theirs: list[str | Path] = [
            installed.python,
            "-P",
            "-c",
            _HIGHS,
            jobs,
            str(case.time_limit),
        ]
        (installed.package.parent / "benchmarks.pth").write_text(str(ROOT))
        print(f"| HiGHS | {timed(theirs, folder, installed.environment)} |")


if __name__ == "__main__":
    main()
