"""Every kind of question, with the mixed topic of its lesson. Their order decides nothing."""

from importlib import import_module
from types import ModuleType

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


def file_of(kind: str) -> ModuleType:
    return import_module(f"tardyviz.questions.kinds.{kind.replace('-', '_')}")
