"""Every stage and its slides as text. `python -m tests.snapshots.recording` writes them anew.

A stage is read off Streamlit's own elements, and a slide off what the deck is sent. A figure
stands as its description and a digest.
"""

import hashlib
import html
import json
import logging
import os
import re
import sys
from functools import partial
from itertools import takewhile
from pathlib import Path
from unittest.mock import patch

import streamlit as st

from tardyviz import Instance, Job
from tardyviz.files.links import pack_instance, pack_text
from tardyviz.lessons.course import COURSE
from tardyviz.slides.answers import answer
from tardyviz.state.link import Link
from tests.support import component_data, open_page, unpack_scenes

FOLDER = Path(__file__).parent

_ONE_MACHINE = Instance(
    1,
    2,
    [
        Job("Chemistry exam", 0, 5, 3),
        Job("Lab report", 1, 3, 4),
        Job("Biology", 3, 8, 2),
        Job("Essay", 0, 9, 5),
    ],
)
_TWO_MACHINES = Instance.from_triples(
    2, 3, [(0, 4, 2), (0, 7, 3), (1, 4, 5), (1, 8, 1), (4, 7, 4), (1, 10, 2)]
)
_OTHERS = {
    "instance": {
        "one machine": {"i": pack_instance(_ONE_MACHINE)},
        "two machines": {"i": pack_instance(_TWO_MACHINES)},
    },
    "sets": {
        "named sets": {"sets": pack_text("red, green\nblue, green\nblue, gold\n"), "k": "1"},
        "a graph": {"sets": pack_text("a b\nb c\nc a\nc d\n"), "k": "2", "read_as": "vertex-cover"},
    },
}
_WITHOUT_A_SUBJECT = {
    "lab": {
        "no dummy slack": {"dummy_slack": "0", "slack.dummy_slack": "0"},
        "one round": {"rounds": "1", "rounds.rounds": "1"},
    },
    "practice": {"a board": {"topic": "schedule"}, "options": {"topic": "why-dp"}},
}
_MOST_STEPS = 12
_SECONDS = re.compile(r"\d+\.\d\d s\b")
_UNSTABLE = ("id", "view", "seen", "edition", "library", "answers", "scope", "route")
_FRAME = ("sync", "drawn", "present", "search")
_WIDGET_FIELDS = ("label", "options", "min", "max", "step", "placeholder", "help", "disabled")


def stages():
    return [
        (lesson.route, stage.slug)
        for lesson in COURSE.values()
        if not lesson.personal
        for stage in lesson.stages
    ]


def file_of(route, slug):
    return FOLDER / route / f"{slug}.txt"


def other_work(route, stage):
    """By their names, the values of links that change what the stage shows."""
    if stage.example:
        return _OTHERS[stage.example.subject.noun]
    return _WITHOUT_A_SUBJECT.get(route, {})


def recorded(route, slug):
    (stage,) = COURSE[route].shown_by(slug)
    lines = []
    for name, given in {"the example": {}, **other_work(route, stage)}.items():
        lines += [f"==== The page, on {name}", *_page(route, slug, given)]
        lines += [f"==== The slides, on {name}", *_slides(route, slug, given)]
    text = "".join(f"{line.rstrip()}\n" for line in "\n".join(lines).split("\n"))
    return _SECONDS.sub("… s", text)


def _digest(data):
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:8]


def _page(route, slug, given):
    with patch.object(st, "expander", partial(st.expander, expanded=True)):
        app = open_page(route, stage=slug, **given)
    (drawn,) = component_data(app, "drawn")
    lines = _lines(app.main)
    if given:
        # The ways on are those of the example.
        lines = [*takewhile(lambda line: '"part": "note"' not in line, lines)]
    return [*lines, f"link: {_short(drawn['address'])}"]


def _short(address):
    return re.sub(r"\b(i|sets)=[\w-]+", r"\1=…", address)


def _lines(node):
    if not hasattr(node, "children"):
        return _element(node)
    inner = [line for child in node.children.values() for line in _lines(child)]
    if not inner or (head := _container(node)) is None:
        return inner
    return [head, *(f"  {line}" for line in "\n".join(inner).split("\n"))]


def _container(node):
    """None for one that the reader cannot see."""
    match node.type:
        case "column":
            return f"column {node.weight:.2f}"
        case "expander":
            return f"fold: {node.label}"
        case "popover":
            return f"popover: {node.proto.popover.label}"
        case "flex_container":
            box = node.proto.flex_container
            if box.direction == box.HORIZONTAL:
                return "side by side"
            return "border" if box.border else None
    return None


def _element(node):
    match node.type:
        case "bidi_component":
            return _component(node.proto.component_name, json.loads(node.proto.json or "{}"))
        case "html":
            links = re.findall(r'<a href="(.*?)"[^>]*class="onward.*?>(.*?)</a>', node.proto.body)
            return [html.unescape(f"to {address}: {text}") for address, text in links]
        case "empty":
            return []
        case "dataframe":
            text = node.value.to_csv(index=False, lineterminator="\n")
            return [
                f"table {_digest(text)}: {len(node.value)} rows of {text.partition(chr(10))[0]}"
            ]
        case "markdown":
            return [node.value]
        case "title" | "header" | "latex" | "info" | "success" | "warning" | "error":
            return [f"{node.type}: {node.value}"]
    fields = ((name, getattr(node.proto, name, None)) for name in _WIDGET_FIELDS)
    said = ", ".join(f"{name} {' '.join(str(value).split())}" for name, value in fields if value)
    shown = "" if "button" in node.type.split("_")[-1] else f" = {getattr(node, 'value', '')!r}"
    return [f"{node.type}: {said}{shown}"]


def _component(name, data):
    if name in _FRAME:
        return []
    clickable = ", clickable" if name == "chart" and data.get("view") else ""
    data = {key: value for key, value in data.items() if key not in _UNSTABLE}
    if name == "player":
        scene = unpack_scenes(data.pop("scenes"))[data["index"]]
        return [f"player: {json.dumps(data, sort_keys=True)}", *_scene(scene)]
    if "content" in data:
        data["content"] = json.loads(data["content"])
        return [f"{name} {_digest(data)}{clickable}: {data['description']}"]
    return [f"{name}: {json.dumps(data, sort_keys=True)}"]


def _words(text):
    text = re.sub("<annotation.*?</annotation>", "", text, flags=re.S)
    text = re.sub(r'<aside class="(\w+)"[^>]*>', r"[\1] ", text).replace("</t", " </t")
    return " ".join(html.unescape(re.sub("<[^>]*>", "", text)).split())


def _scene(scene):
    lines = []
    if asked := scene["prediction"]:
        lines += [f"  asks: {_words(asked['question'])} {asked['options']} → {asked['answer']}"]
        lines += [f"  {line}" for line in _scene(asked["before"])]
    for picture in scene["pictures"]:
        lines += [f"  figure {_digest(picture['figure'])}: {picture['description']}"]
    return lines + [f"  {words}" for words in [_words(scene["words"])] if words]


def _slides(route, slug, given):
    address = Link(route, {"stage": slug, **given}).address
    stage = answer(json.dumps({"address": address, "longTexts": {}}).encode())
    lines = [f"{stage['title']}: {_short(stage['address'])} {stage['standIn']}"]
    for slide in stage["slides"]:
        does = [name for name in ("pieces", "view", "series", "widths") if slide[name]]
        lines += [f"-- {slide['name']}: {slide['title']} ({slide['count']}) {' '.join(does)}"]
        for group in slide["buttons"]:
            texts = [(each["text"], each["pressed"]) for each in group["buttons"]]
            lines += [f"buttons {group['label']}: {texts}"]
        scenes = unpack_scenes(slide["packed"])
        for step in sorted(scenes)[:_MOST_STEPS]:
            lines += [f"step {step + 1}", *_scene(scenes[step])]
    return lines


if __name__ == "__main__":
    os.environ.setdefault("TARDYVIZ_QUICK_SECONDS", "40")
    logging.disable(logging.WARNING)
    for route, slug in stages():
        if route in (sys.argv[1:] or [route]):
            (file := file_of(route, slug)).parent.mkdir(exist_ok=True)
            file.write_text(recorded(route, slug), encoding="utf-8", newline="\n")
