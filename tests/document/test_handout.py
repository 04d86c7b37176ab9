import re

from tardyviz import Instance, Job
from tardyviz.document.blocks import Notice, Stack, Text
from tardyviz.document.handout import handout_html
from tardyviz.document.html import blocks_html
from tardyviz.document.statements import Point, Statement, WrittenProof
from tardyviz.document.text import plain
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.figures.timeline import timeline


def test_names_stay_text_and_mathematics_is_rendered():
    name = "</script><img src=x>$y$ [a](b) *c*"
    table = Table.of({"job": [name]})
    blocks = [
        Stack(Text(f"{plain(name)} and $x_1$"), Notice(plain(name))),
        table,
        Picture(timeline(Instance(1, 1, [Job(name, 0, 1)])), "jobs", name, lambda: table),
    ]
    body = handout_html(name, blocks).split("</head><body>")[-1]
    body = body.partition('<script type="importmap">')[0]
    assert body.count("&lt;/script&gt;&lt;img src=x&gt;$y$ [a](b) *c*") == 5
    assert '"showSendToCloud": false' in body
    assert (body.count("<math"), body.count("</script>"), body.count("<img")) == (1, 1, 0)


def test_each_named_block_has_its_name_as_its_id():
    lemma = Statement("length", "Long enough", "It fits.", kind="lemma")
    proof = WrittenProof("why", "Why", [Point("Count.")], proves=lemma, idea="Count.")
    page = blocks_html([lemma, proof])
    assert re.findall('<section id="(.*?)" class="(.*?)">', page) == [
        ("length", "part-lemma"),
        ("why", "part-proof"),
    ]
