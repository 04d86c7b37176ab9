"""Checks with pip's dry run that the dependencies have wheels everywhere: make test-wheels"""

import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

from packaging.requirements import Requirement

PLATFORMS = [
    ("win32", ["win_amd64"]),
    ("darwin", ["macosx_13_0_x86_64"]),
    ("darwin", ["macosx_14_0_arm64"]),
    ("linux", ["manylinux_2_28_x86_64", "manylinux2014_x86_64"]),
]

if __name__ == "__main__":
    project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text())["project"]
    requirements = [Requirement(line) for line in project["dependencies"]]
    for system, tags in PLATFORMS:
        # pip would judge the markers by this machine.
        wanted = [
            f"{each.name}{each.specifier}"
            for each in requirements
            if each.marker is None or each.marker.evaluate({"sys_platform": system})
        ]
        options = "install --quiet --dry-run --ignore-installed --only-binary :all:".split()  # noqa: SIM905
        options += [f"--platform={tag}" for tag in tags]
        with tempfile.TemporaryDirectory() as folder:
            command = [sys.executable, "-m", "pip", *options, "--target", folder, *wanted]
            subprocess.run(command, check=True)
        print(f"Resolves from wheels on {tags[0]}.")
