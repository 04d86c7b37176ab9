"""Every kind of question, with the mixed topic of its lesson. Their order decides nothing."""

from functools import cache
from importlib import import_module
from importlib.resources import files
from types import ModuleType

from tardyviz.questions import kinds
from tardyviz.questions.kind import Kind, Listed

KINDS = {
    "best-schedule": "schedule",
    "greedy": "schedule",
    "why-problem": "schedule",
    "gadget": "reduction",
    "why-reduction": "reduction",
    "decode": "reduction",
    "cheat": "reduction",
    "rounds": "reduction",
    "candidates": "dp",
    "why-dp": "dp",
    "split": "dp",
    "dp-step": "dp",
    "stretch": "dp",
    "partition": "dp",
    "remainders": "dp",
    "profile": "profiles",
    "why-profiles": "profiles",
    "slots": "milp",
    "why-milp": "milp",
    "why-map": "map",
    "work": "map",
    "colours": "map",
    "proof": "map",
    "why-all-early": "map",
}


def module_of(name: str) -> ModuleType:
    return import_module(f"{kinds.__name__}.{name.replace('-', '_')}")


def kind_named(name: str) -> Kind:
    return _listed(name) if name.startswith("why-") else module_of(name).KIND


@cache
def _listed(name: str) -> Listed:
    return Listed.read((files(kinds) / f"{name.replace('-', '_')}.md").read_text(encoding="utf-8"))
