import html
import json
import re

import pytest

from tardyviz import Instance, Job
from tardyviz.document.blocks import Notice, Stack, Text, walk
from tardyviz.document.html import blocks_html, unpack_scenes
from tardyviz.document.saved import Saved
from tardyviz.document.statements import Point, Statement, WrittenProof
from tardyviz.document.steps import Player
from tardyviz.document.text import plain
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.figures.timeline import timeline
from tardyviz.notebook import shipped_notebooks
from tardyviz.notebook.exports import as_html
from tardyviz.notebook.file import Notebook, NotebookCell, read_cell
from tardyviz.notebook.single_file import FilePart, handout, single_file
from tests.support import HOST, document_at


def reading(file):
    return file.partition("</head><body>")[2].partition('<script type="importmap">')[0]


def test_names_stay_text_and_mathematics_is_rendered():
    name = "</script><img src=x>$y$ [a](b) *c*"
    table = Table.of({"job": [name]})
    blocks = [
        Stack(Text(f"{plain(name)} and $x_1$"), Notice(plain(name))),
        table,
        Picture(timeline(Instance(1, 1, [Job(name, 0, 1)])), "jobs", name, lambda: table),
    ]
    file = single_file(name, [FilePart(name, blocks, {"text": name})] * 2)
    assert reading(file).count("&lt;/script&gt;&lt;img src=x&gt;$y$ [a](b) *c*") >= 1 + 2 * 5
    body = file.partition("</head><body>")[2]
    assert (body.count("<math"), body.count("</script>"), body.count("<img")) == (2, 2, 0)


def test_each_named_block_has_its_name_as_its_id():
    lemma = Statement("length", "Long enough", "It fits.", kind="lemma")
    proof = WrittenProof("why", "Why", [Point("Count.")], proves=lemma, idea="Count.")
    page = blocks_html([lemma, proof])
    assert re.findall('<section id="(.*?)" class="(.*?)">', page) == [
        ("length", "part-lemma"),
        ("why", "part-proof"),
    ]


@pytest.mark.parametrize("route", ["home", "reduction", "profiles", "dp", "milp", "complexity"])
def test_a_handout_has_its_contents_and_every_step_and_asks_for_nothing(route):
    lesson = document_at(route, stage="all")
    page = reading(handout(lesson))
    entries = re.findall('<a href="#(part-[0-9]+)">(.*?)</a>', page)
    assert [html.unescape(text) for _, text in entries] == [
        it.stage.title for it in lesson.sections
    ]
    assert all(f'<article id="{name}">' in page for name, _ in entries)
    prose = "".join(re.findall("<p>.*?</p>", page, re.S))
    assert "Drag" not in prose and "**" not in prose
    assert not re.search('data-(action|drag|place|mount|download)|href="(?!#|https)', page)
    players = [json.loads(html.unescape(text)) for text in re.findall('data-steps="(.*?)"', page)]
    assert len(players) == sum(isinstance(it, Player) for it in walk(lesson.sections)) > 0
    for player in players:
        held = unpack_scenes(player["scenes"])
        assert sorted(held) == list(range(player["settings"]["count"]))
        words = "".join(scene["words"] for scene in held.values())
        assert "\\" not in "".join(re.findall("<math.*?</math>", words))


def test_a_long_run_holds_the_steps_around_the_current_one():
    sections = document_at("dp", v=1, step=28).sections
    assert "holds steps 23 to 33 of 70" in Saved(most_steps=11).html(sections)


def test_a_lecture_has_each_proof_of_its_stages_once_and_no_link_to_its_own_machine():
    lecture = next(each for each in shipped_notebooks() if "why it is hard" in each["title"])
    notebook = Notebook("L", [read_cell(cell) for cell in lecture["cells"]])
    file = as_html(notebook, "http://127.0.0.1:8501/", HOST)
    assert "127.0.0.1" not in file.partition("</head>")[2]
    blocks = walk(document_at("reduction", stage="enough-rounds").sections)
    arguments = [it for it in blocks if isinstance(it, Statement | WrittenProof)]
    assert {type(it) for it in arguments} == {Statement, WrittenProof}
    assert all(reading(file).count(Saved().html(it)) == 1 for it in arguments)


def test_a_file_from_a_hosted_app_links_to_it():
    notebook = Notebook("L", [NotebookCell("view", link="dp?v=3&stage=swap")])
    file = as_html(notebook, "https://example.org/course/", HOST)
    assert 'href="https://example.org/course/dp?v=3&amp;stage=swap"' in file


def test_a_link_into_the_teachers_app_is_plain_words_on_the_page_and_the_slides():
    text = "[one](http://127.0.0.1:8621/dp?v=3), [two](dp?v=3), [three](https://example.org/m)"
    cells = [NotebookCell("text", text=text), NotebookCell("view", text=text, link="dp?v=3")]
    file = as_html(Notebook("Week", cells), "http://127.0.0.1:8621/", HOST)
    lecture, _ = json.JSONDecoder().raw_decode(file.rpartition("; start(")[2])
    words, view = (cell["saved"] for cell in lecture["cells"])
    slide = unpack_scenes(words["slides"][0]["packed"])[0]["words"]
    for shown in (reading(file), slide, view["remark"]):
        assert 'one, two, <a href="https://example.org/m"' in shown
