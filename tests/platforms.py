"""Checks with pip's dry run that it picks wheels on every platform: make test-wheels

pip prefers a newer source package to an older wheel. But for another platform, it follows
dependencies only among wheels. So one run finds the packages and what each asks of the others,
and a second is free to pick source packages for those.
"""

import json
import subprocess
import sys
import tempfile
import tomllib
from collections import defaultdict
from pathlib import Path

from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name

PLATFORMS = [
    ("win32", "Windows", "AMD64", ["win_amd64"]),
    ("darwin", "Darwin", "x86_64", ["macosx_13_0_x86_64"]),
    ("darwin", "Darwin", "arm64", ["macosx_14_0_arm64"]),
    ("linux", "Linux", "x86_64", ["manylinux_2_28_x86_64", "manylinux2014_x86_64"]),
]


def wanted(lines, environment):
    """One requirement for each package. pip would judge the markers by this machine."""
    versions = defaultdict(SpecifierSet)
    for each in map(Requirement, lines):
        if each.marker is None or each.marker.evaluate(environment):
            versions[canonicalize_name(each.name)] &= each.specifier
    return [f"{name}{allowed}" for name, allowed in versions.items()]


def picked(requirements, tags, option):
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report.json")
        command = [sys.executable, "-m", "pip", "install", "--quiet", "--dry-run", option]
        command += ["--ignore-installed", "--target", folder, "--report", report]
        command += [f"--platform={tag}" for tag in tags]
        subprocess.run([*command, *requirements], check=True)
        return json.loads(report.read_bytes())["install"]


def main():
    text = (Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8")
    ours = tomllib.loads(text)["project"]["dependencies"]
    for *names, tags in PLATFORMS:
        markers = ("sys_platform", "platform_system", "platform_machine")
        environment = dict(zip(markers, names, strict=True))
        wheels = picked(wanted(ours, environment), tags, "--only-binary=:all:")
        theirs = [line for each in wheels for line in each["metadata"].get("requires_dist", ())]
        free = picked(wanted(ours + theirs, environment), tags, "--no-deps")
        files = [each["download_info"]["url"].rpartition("/")[2] for each in free]
        if sources := [name for name in files if not name.endswith(".whl")]:
            raise SystemExit(f"On {tags[0]}, pip would build {', '.join(sources)}.")
        print(f"On {tags[0]}, pip picks {len(files)} wheels and no source package.")


if __name__ == "__main__":
    main()
