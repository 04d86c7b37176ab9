"""The server's end of browser/deck.js. It keeps nothing: each request names its stage by a link."""

import re
import sys
from collections.abc import Iterable, Mapping
from copy import copy
from typing import Any
from urllib.parse import parse_qsl

from tardyviz.document.blocks import Note
from tardyviz.document.computing import Host
from tardyviz.document.drag import Draggable
from tardyviz.document.engine import Document, document, edit
from tardyviz.document.html import pack_scenes
from tardyviz.document.slide_buttons import button_name
from tardyviz.document.slides import Slide, words_slide
from tardyviz.document.steps import Player
from tardyviz.figures.picture import Picture
from tardyviz.model import InputError
from tardyviz.slides.presenting import slides_of
from tardyviz.state.link import STAGE, Link
from tardyviz.state.outline import ALL
from tardyviz.state.tab import Tab

SHOW, UNTIL = "show", "until"
"""A link may name slides, as in `why,run:2-5`, and the last step that a lecture shows."""

_SPAN = re.compile("([0-9]{1,9})-([0-9]{1,9})")
_MOST_CHARACTERS = 4_000_000
_FIRST_STEPS = 12


def stage_slides(
    tab: Tab,
    host: Host,
    address: str,
    change: tuple[str, Any] | None = None,
    wanted: Mapping[str, Iterable[int]] | None = None,
) -> dict[str, Any]:
    """The `SlideGroupData` of types.d.ts, for a scratch tab that has opened this address.

    `change` is a control and what the lecturer gave it. Of each slide it has the steps that are
    `wanted`, or else those that it opens with.
    """
    to_one_stage(tab)
    if change is not None:
        try:
            edit(tab, host, *change)
        except (TypeError, LookupError) as error:
            raise InputError("This slide cannot take that change. Reload the page.") from error
    stage = document(tab, host)
    slides, place = slides_of(stage), stage.page.place
    return _titles(stage) | {
        "address": tab.link(place).address,
        "place": Link(tab.route, {STAGE: tab.slug, **place}).address,
        "longTexts": tab.work.long_texts,
        "neighbours": [_neighbour(tab, slides[-1], place, direction) for direction in (-1, 1)],
        "named": _spans(_named(slides, address)),
        "slides": [
            _slide_data(slide, _opening(slide) if wanted is None else wanted.get(slide.name, ()))
            for slide in slides
        ],
    }


def lectured(stage: Document, address: str) -> list[tuple[Slide, range]]:
    """The slides that a lecture shows of a view, each with its steps."""
    slides = slides_of(stage)
    return _named(slides, address) or [(slide, range(slide.count)) for slide in slides]


def saved_slides(stage: Document, address: str, most_steps: int) -> dict[str, Any]:
    """For a file: only the slides that a lecture shows, each with its first `most_steps`."""
    held = [(slide, steps[:most_steps]) for slide, steps in lectured(stage, address)]
    packed = [_slide_data(slide, steps, sys.maxsize) for slide, steps in held]
    return _titles(stage) | {"named": _spans(held), "slides": packed}


def text_slides(markdown: str, for_others: bool = False) -> dict[str, Any]:
    """For a lecture's text cell."""
    slide = words_slide("text", "", [Note(markdown, for_others)], None, ())
    return {"title": "", "lesson": "", "named": [], "slides": [_slide_data(slide, [0])]}


def to_one_stage(tab: Tab) -> None:
    if tab.lesson.personal:
        raise InputError("This page has no slides.")
    if tab.slug == ALL:
        tab.go(Link(tab.route, {STAGE: tab.lesson.stages[0].slug}))


def _titles(stage: Document) -> dict[str, Any]:
    """`standIn` warns that the stage could not use the lecturer's own jobs or sets."""
    tab, (section,), stand_in = stage.page.tab, stage.sections, ""
    if (example := section.stage.example) and tab.own(example.subject) not in (None, section.shown):
        stand_in = f"The example, not your {example.subject.noun}"
    return {"title": section.stage.title, "lesson": tab.lesson.title, "standIn": stand_in}


def _opening(slide: Slide) -> list[int]:
    ahead = range(slide.index, slide.index + _FIRST_STEPS)
    return list(dict.fromkeys([*ahead, 0, slide.count - 1]))


def _slide_data(
    slide: Slide, steps: Iterable[int], most_characters: int = _MOST_CHARACTERS
) -> dict[str, Any]:
    legal = [step for step in steps if 0 <= step < slide.count]
    scenes, _ = pack_scenes(slide.scene, legal, None, most_characters)
    shown = slide.shown
    clickable = slide.parameter or (isinstance(shown, Picture) and shown.on_click)
    return {
        "name": slide.name,
        "title": slide.title,
        "count": slide.count,
        "index": slide.index,
        "parameter": slide.parameter,
        "noun": shown.settings["noun"] if isinstance(shown, Player) else "Step",
        "pieces": shown.as_data() if isinstance(shown, Draggable) else None,
        "view": shown.name if shown and clickable else None,
        "widths": slide.widths,
        "buttons": _buttons(slide),
        "series": slide.series,
        "packed": scenes,
    }


def _buttons(slide: Slide) -> list[dict[str, Any]]:
    return [
        {
            "label": group.label,
            "buttons": [
                {"text": it.text, "pressed": it.pressed, "view": button_name(slide.name, row, at)}
                for at, it in enumerate(group.buttons)
            ],
        }
        for row, group in enumerate(slide.buttons)
        if group.buttons
    ]


def chosen_slides(slides: list[Slide], address: str) -> list[tuple[Slide, range | None]]:
    """Those that the link's `show` names, each with the steps that it gives them, if any."""
    names = dict(parse_qsl(address.partition("?")[2])).get(SHOW, "").split(",")
    spans = {name: span for name, _, span in (each.partition(":") for each in names)}
    chosen = (slide for name in spans for slide in slides if slide.name == name)
    return [(slide, _steps(spans[slide.name], slide.count)) for slide in chosen]


def _steps(span: str, count: int) -> range | None:
    if not (found := _SPAN.fullmatch(span)):
        return None
    first, last = sorted(min(max(int(number), 1), count) for number in found.groups())
    return range(first - 1, last)


def _named(slides: list[Slide], address: str) -> list[tuple[Slide, range]]:
    """The slides that a link names, each with its steps. A player's step names its slide."""
    given = dict(parse_qsl(address.partition("?")[2]))
    until = int(given[UNTIL]) if re.fullmatch("[0-9]{1,9}", given.get(UNTIL, "")) else None

    def steps_of(slide: Slide) -> range:
        first, end = (
            (slide.index, slide.index + 1) if slide.parameter in given else (0, slide.count)
        )
        return range(first, end if until is None else min(max(until, first + 1), slide.count))

    stepped = [(slide, None) for slide in slides if slide.parameter in given]
    shown = chosen_slides(slides, address) or stepped
    return [(slide, steps or steps_of(slide)) for slide, steps in shown]


def _spans(shown: Iterable[tuple[Slide, range]]) -> list[dict[str, Any]]:
    return [{"name": slide.name, "first": steps[0], "last": steps[-1]} for slide, steps in shown]


def _neighbour(tab: Tab, last: Slide, place: Mapping[str, str], direction: int) -> str | None:
    """The stage before or after, on the same jobs or sets."""
    if last.series is not None and (number := last.series[1] + direction):
        return tab.link({**place, last.series[0]: str(number)}).address
    lessons = (lesson for lesson in tab.course.values() if not lesson.personal)
    pairs = [(lesson.route, stage) for lesson in lessons for stage in lesson.stages]
    stages = [(route, it.slug) for route, it in sorted(pairs, key=lambda pair: pair[1].position)]
    index = stages.index((tab.route, tab.slug)) + direction
    if not 0 <= index < len(stages):
        return None
    moved = copy(tab)
    moved.places = {}
    moved.go(Link(stages[index][0], {STAGE: stages[index][1]}))
    return moved.link({}).address
