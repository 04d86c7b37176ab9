"""Prints each direct dependency at its declared minimum, as constraints for pip: make test-oldest

A minimum that does not exist, or that another dependency rules out, then fails the installation.
"""

import tomllib
from pathlib import Path

from packaging.requirements import Requirement


def minimums(lines):
    requirements = [Requirement(line) for line in lines]
    lowest = {
        each.name: clause.version
        for each in requirements
        for clause in each.specifier
        if clause.operator == ">="
    }
    if unbounded := {each.name for each in requirements} - lowest.keys():
        raise SystemExit(f"No minimum is declared for {', '.join(sorted(unbounded))}.")
    return [f"{name}=={version}" for name, version in lowest.items()]


if __name__ == "__main__":
    text = (Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8")
    print("\n".join(minimums(tomllib.loads(text)["project"]["dependencies"])))
