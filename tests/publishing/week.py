"""A teacher's notebook for one week."""

import json

from tardyviz.document.computing import DirectHost
from tardyviz.lessons.course import tab_at
from tardyviz.lessons.jobs import set_instance
from tardyviz.model import Instance, Job
from tardyviz.notebook.file import read_file
from tardyviz.publishing.selection import selection_of

REMARK = "Tell them about the zeppelin."
OVENS = Instance(1, 2, (Job("Rye", 0, 2, 3), Job("Spelt", 1, 3, 5), Job("Oat", 2, 6, 4)))


def view(address, title="", instance=OVENS):
    tab = tab_at(address)
    if instance is not None:
        set_instance(tab, instance)
    link = tab.link({name: text for name, (text, _) in tab.place.items()}).address
    return {"kind": "view", "title": title, "text": REMARK, "link": link}


def text(markdown):
    return {"kind": "text", "text": markdown}


def cells():
    return [
        text("# Welcome\n\nBake <b>all</b> loaves, as in [the app](http://127.0.0.1:8501/dp)."),
        view("./?v=3&stage=puzzle", "The bakery"),
        text("## Why it works\n\nRead the proof with a pencil."),
        view("dp?v=3&stage=swap", instance=None),
        view("./?v=3&stage=greedy"),
        view("./?v=3&stage=greedy&turn=2"),
        view("milp?v=3&stage=whole-types", instance=None),
        view("./?v=3&stage=puzzle", "The usual jobs", instance=None),
        view("practice?v=3&topic=dp&seed=4&question=2&edition=3", "A question", instance=None),
        text("See you on [Monday](https://example.org/plan)."),
    ]


def selection(given=None):
    (notebook,) = read_file(notebook_file(given)).notebooks
    return selection_of(notebook, DirectHost())


def slugs(given=None):
    return [chapter.slug for chapter in selection(given).chapters]


def notebook_file(given=None, title="Week 3"):
    notebook = {"title": title, "cells": cells() if given is None else given}
    return json.dumps({"tardyviz": "notebook", "format": 1, "notebooks": [notebook]}).encode()
