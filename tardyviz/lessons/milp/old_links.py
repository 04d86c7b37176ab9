"""Links of version 1, when the lesson had eight stages."""

_STAGES = {"1": "2", "2": "3", "3": "5", "4": "4", "5": "6", "6": "8", "7": "9", "8": "10"}


def from_version_1(parameters: dict[str, str]) -> dict[str, str]:
    old = parameters.get("stage", "1")
    new = parameters | {"stage": _STAGES.get(old, old)}
    # Stage 4 showed the solver's types, and stage 5 showed the link's own instance.
    if old in ("0", "4"):
        new["answer"] = "true"
    if old in ("0", "5"):
        new |= {"split": "own", "fractions": "own"}
    if new.pop("relaxed", None) == "true" and old == "5":
        new["stage"] = "7"
    # All five rows stood together. Open the one that the link chose a time or a job for.
    if "t" in parameters or "j" in parameters:
        new["row"] = "3" if "t" in parameters else "4"
    return new
