"""What the links of earlier versions mean. Each function leads from its version to the next."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import islice

from tardyviz.files.hitting_sets import hitting_set_text
from tardyviz.files.links import (
    LINK_VERSION,
    pack_instance,
    pack_text,
    unpack_instance,
    unpack_text,
)
from tardyviz.files.schedules import parse_instant
from tardyviz.migrations.stored_sets import (
    sets_of_version_2,
    sets_of_version_3,
    text_from_version_1,
)
from tardyviz.model import InputError, Instance, examples, relevant_start_times
from tardyviz.reduction.examples import FIGURE_1, OVERLAPPING
from tardyviz.solvers.dp.profiles import Profile, profiles_from
from tardyviz.state.link import STAGE, VERSION, Parameters
from tardyviz.state.outline import ALL, Course, Lesson, Texts
from tardyviz.state.tab import EXAMPLE

Steps = Mapping[int, Mapping[str, Callable[[Parameters], Parameters]]]
"""By version and route: what turns a link's parameters into those of the next version."""

_NUMBERED_STAGES = {
    "home": "puzzle best-schedule notation",
    "reduction": "plan element-jobs dummies schedule length cheat repair enough-rounds answer "
    "theorem",
    "profiles": "start-times cut rules start-a-job compare count theorems",
    "dp": "plan swap split more-machines one-state run traceback cost",
    "milp": "plan slide-left types choose-types model whole-jobs whole-types to-machines mirror "
    "theorem",
    "complexity": "map open all-early finding-a-no finding-a-yes which-to-drop easy-cases "
    "your-instance",
}
"""In the order of version 2."""

_RENAMED_JOBS_2 = ("more-machines", "one-state", "run", "traceback", "cost")

KEPT_TO_THE_EXAMPLE = {
    "dp": ("plan", "more-machines", "profile", "what-fits", "one-state", "your-turn"),
    "milp": ("whole-jobs", "whole-types"),
}
"""With `as_linked=true` these stages showed their example, whatever the link's instance."""


def upgraded_link(chain: Steps, route: str, given: Parameters, long_texts: Texts) -> Parameters:
    """A link without a version is old, unless it names its stage by a slug, as no old one did."""
    has_slug = given.get(STAGE, "")[:1].isalpha()
    version = given.pop(VERSION, str(LINK_VERSION) if has_slug else "1")
    if version not in map(str, range(1, LINK_VERSION + 1)):
        raise InputError("This link is damaged or comes from a newer tardyviz.")
    for older in range(int(version), LINK_VERSION):
        given = chain.get(older, {}).get(route, dict)(given)
    return _early_3(route, given, long_texts)


def steps(course: Course) -> Steps:
    return {
        1: {
            "home": lambda given: given | {"stage": "2"},
            "reduction": _reduction_1,
            "profiles": _profiles_1,
            "dp": _dp_1,
            "milp": _milp_1,
            "complexity": lambda given: _on(examples.TOO_MUCH_WORK) | given | {"stage": "0"},
            "practice": lambda given: given | {"edition": "1"},
        },
        2: {
            **{route: partial(_by_slug_2, course[route]) for route in (*_NUMBERED_STAGES, "solve")},
            "reduction": lambda given: _by_slug_2(
                course["reduction"], sets_of_version_2(_reduction_2(given))
            ),
            "dp": lambda given: _dp_2(course["dp"], _by_slug_2(course["dp"], given)),
            "milp": lambda given: _by_slug_2(course["milp"], _milp_2(given)),
            "lab": lambda given: given | {"stage": given.pop("challenge", "free")},
            "practice": _practice_2,
        },
    }


def _early_3(route: str, given: Parameters, long_texts: Texts) -> Parameters:
    """Version 3 as it was first released. None of this changes a link that is written today."""
    for name in given.keys() & {"_schedule.shown", "_puzzle.shown"}:
        given[name.removeprefix("_")] = given.pop(name)
    linked = given.pop("as_linked", None) == "true"
    if linked and given.get(STAGE) in KEPT_TO_THE_EXAMPLE.get(route, ()):
        given[EXAMPLE] = "true"
    return sets_of_version_3(given, long_texts) if route == "reduction" else given


def _on(instance: Instance) -> Parameters:
    return {"i": pack_instance(instance)}


def _by_slug_2(lesson: Lesson, given: Parameters) -> Parameters:
    """Version 2 numbered the stages, and wrote even a stage's example into the link."""
    if lesson.route in _NUMBERED_STAGES:
        slugs, number = [ALL, *_NUMBERED_STAGES[lesson.route].split()], given.get("stage", "1")
        given["stage"] = slugs[min(int(number), len(slugs) - 1)] if _is_number(number) else "?"
    else:
        given["stage"] = "workbench"
    for stage in lesson.shown_by(given["stage"])[:1]:
        if _holds(given, (stage.example or lesson.examples[0]).value):
            del given["i"]
    return given


def _is_number(text: str) -> bool:
    return re.fullmatch("[0-9]{1,9}", text) is not None


def _practice_2(given: Parameters) -> Parameters:
    edition = given.get("edition", "2").replace("latest", "2")
    return given | {"stage": "questions", "edition": edition}


def _reduction_2(given: Parameters) -> Parameters:
    """The sets that the lesson opened on were in every link too."""
    usual = {"sets": pack_text(hitting_set_text(OVERLAPPING)), "k": "2", "read_as": "auto"}
    if given.get("own") == "true":
        return usual | given
    if all(given.get(name, text) == text for name, text in usual.items()):
        return {name: text for name, text in given.items() if name not in usual}
    return given


def _milp_2(given: Parameters) -> Parameters:
    """Stages 6 and 7 each had a switch between their example and the other stages' jobs."""
    switches = {"6": given.pop("split", ""), "7": given.pop("fractions", "")}
    if switches.get(given.get("stage", "1"), switches["6"] or switches["7"]) == "own":
        return _on(examples.THREE_RELEASE_DATES) | given | {"own": "true"}
    return given | {"as_linked": "true"} if given.get("stage") in (*switches, "0") else given


def _dp_2(lesson: Lesson, given: Parameters) -> Parameters:
    """Two stages have been split, and the examples' jobs were all named from A on."""
    stage = given["stage"]
    former = _named_from_a(lesson, stage) if stage in _RENAMED_JOBS_2 else None
    own = "i" in given and not _holds(given, former)
    if stage in ("run", ALL):
        # The run opened with every step, and with all of the debugger.
        given = {"decisions": "false", "debugger": "true"} | given
    if own and stage in ("plan", "more-machines", "one-state", ALL):
        given["as_linked"] = "true"
    if stage == "more-machines" and given.keys() & {"x1", "x2"}:
        given["stage"] = "profile"
    if stage == "one-state" and given.keys() & {"candidates", "value"}:
        # That state had jobs of its own, whatever the link's.
        given["stage"] = "your-turn"
        return {name: text for name, text in given.items() if own or name != "i"}
    if former and given.keys() & {"step", "choice", "hand", "crossing", "x1", "x2"}:
        return _on(former) | given
    return given


def _named_from_a(lesson: Lesson, slug: str) -> Instance:
    (example,) = (stage.example.value for stage in lesson.shown_by(slug) if stage.example)
    jobs = zip(example.jobs, "ABCDE", strict=False)
    return example.with_jobs(replace(job, name=name) for job, name in jobs)


def _holds(given: Parameters, instance: Instance | None) -> bool:
    with suppress(InputError):
        return "i" in given and unpack_instance(given["i"]) == instance
    return False


def _dp_1(given: Parameters) -> Parameters:
    """The page had no stages. It stepped the pruned run, with the traceback below."""
    given.pop("filter", None)
    stage = "7" if "choice" in given and "step" not in given else "6"
    return _on(examples.ONE_MUST_GO) | given | {"stage": stage, "pruned": "true"}


def _milp_1(given: Parameters) -> Parameters:
    moved = {"1": "2", "2": "3", "3": "5", "5": "6", "6": "8", "7": "9", "8": "10"}
    old = given.get("stage", "1")
    new = given | {"stage": moved.get(old, old)}
    # Stage 4 showed the solver's types, and stage 5 showed the link's own instance.
    if old in ("0", "4"):
        new["answer"] = "true"
    if old in ("0", "5"):
        new |= {"split": "own", "fractions": "own"}
    if new.pop("relaxed", None) == "true" and old == "5":
        new["stage"] = "7"
    # All five rows stood together. Open the one that the link chose a time or a job for.
    if "t" in given or "j" in given:
        new["row"] = "3" if "t" in given else "4"
    return new


def _reduction_1(given: Parameters) -> Parameters:
    """It opened on the paper's example, and showed the cheat and the repair on the link's sets."""
    new = {"sets": pack_text(hitting_set_text(FIGURE_1)), "k": "2", "own": "true"} | given
    if "sets" in given:
        # A damaged link stays as it is, and the page says so.
        with suppress(InputError):
            new["sets"] = pack_text(text_from_version_1(unpack_text(given["sets"])))
    stage = given.get("stage", "1")
    new["stage"] = {"2": "3", "3": "4", "4": "6", "5": "7", "6": "9", "7": "10"}.get(stage, stage)
    if stage == "3" and given.get("chosen", "[]") == "[]":
        # With no choice made, every machine took the first element.
        new["chosen"] = "[0]"
    return new


def _profiles_1(given: Parameters) -> Parameters:
    """Profiles were typed as text, and stage 5 browsed them by number."""
    typed = {name: given.pop(name) for name in "xab" if name in given}
    number, stage = given.pop("profile", "1"), given.get("stage", "1")
    moved = {"2": "3", "3": "5", "4": "2", "5": "6", "6": "7"}
    new = {"start": "1", **given, "stage": moved.get(stage, stage)}
    try:
        instance = unpack_instance(given["i"]) if "i" in given else examples.THREE_DELIVERIES
    except InputError:
        return new  # The page says what is wrong with it.
    if stage == "5":
        typed["x"] = number
    for name, text in typed.items():
        try:
            profile = (_browsed if (stage, name) == ("5", "x") else _parsed)(text, instance)
        except ValueError:
            new[f"{name}1"] = f"({text})"  # No time, so the page says that it is damaged.
        else:
            new |= {f"{name}{entry}": str(time) for entry, time in enumerate(profile, 1)}
    return new


def _parsed(text: str, instance: Instance) -> Profile:
    parts = re.split(r"[,;]" if instance.units.kind == "date" else r"[,;\s]+", text.strip(" ()"))
    profile = tuple(parse_instant(part, instance) for part in parts if part)
    if len(profile) != instance.machines:
        raise ValueError(text)
    return profile


def _browsed(number: str, instance: Instance) -> Profile:
    """The profile with this number in dictionary order, within the limits that the page had."""
    if len(instance.jobs) > 100 or instance.machines > 9:
        return ()
    times, shape = relevant_start_times(instance), (instance.machines, instance.processing_time)
    every = (x for first in times for x in profiles_from(first, times, *shape))
    return max(islice(every, min(max(int(number), 1), 100_000)), default=())
