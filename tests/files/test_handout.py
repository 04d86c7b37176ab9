import pandas as pd

from tardyviz import Instance, Job
from tardyviz.figures.timeline import timeline
from tardyviz.files.blocks import Block
from tardyviz.files.handout import handout_html
from tardyviz.document.text import plain


def test_names_stay_text_and_mathematics_is_rendered():
    name = "</script><img src=x>$y$ [a](b) *c*"
    blocks = [
        Block("title", name),
        Block("group", [Block("text", f"{plain(name)} and $x_1$"), Block("notice", plain(name))]),
        Block("table", pd.DataFrame({"job": [name]})),
        Block("figure", timeline(Instance(1, 1, [Job(name, 0, 1)])), name),
    ]
    body = handout_html(blocks).split("</head><body>")[-1]
    assert body.count("&lt;/script&gt;&lt;img src=x&gt;$y$ [a](b) *c*") == 5
    assert '"showSendToCloud": false' in body
    assert (body.count("<math"), body.count("</script>"), body.count("<img")) == (1, 1, 0)
