"""A text's picture and a cell's minutes, from the file to each outlet."""

import base64
import io
import json
import re

import pytest
from PIL import Image

from tardyviz.document.computing import DirectHost
from tardyviz.document.html import unpack_scenes
from tardyviz.files.notes import LONGEST_NOTE, line_html, note_html
from tardyviz.notebook.exports import as_html, as_jupyter
from tardyviz.notebook.file import Notebook, NotebookCell, read_file
from tardyviz.notebook.limits import MOST_PICTURE_BYTES
from tardyviz.slides.deck import text_slides
from tests.notebook.test_file import GOOD, file_with


def embedded(data, kind="png"):
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


def pixels(kind="png"):
    Image.new("RGB", (4, 3), "red").save(data := io.BytesIO(), kind)
    return data.getvalue()


PNG = embedded(pixels())
SVG = b'<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>'
NO_PICTURES = [
    "https://example.invalid/a.png",
    "a.png",
    embedded(SVG, "svg+xml"),
    embedded(SVG),
    PNG + '" onerror="alert(1)',
    PNG + ") ![](https://example.invalid/a.png",
]


@pytest.mark.parametrize("kind", ["png", "jpeg", "webp"])
def test_a_picture_of_the_largest_size_is_read_and_shown(kind):
    picture = embedded(pixels(kind).ljust(MOST_PICTURE_BYTES), kind)
    given = GOOD | {"picture": picture, "description": "Red", "minutes": 5}
    contents = read_file(file_with(given))
    (cell,) = contents.notebooks[0].cells
    assert cell == NotebookCell(**given) and not contents.remarks
    assert note_html(cell.markdown).startswith(f'<p>Kept</p>\n<img src="{picture}" alt="Red"')


@pytest.mark.parametrize(
    "bad",
    [{"picture": each} for each in [*NO_PICTURES, 5, embedded(pixels().ljust(200_001))]]
    + [{"minutes": each} for each in (-1, 1000, 1.5, "5", True)],
    ids=lambda bad: str(bad)[:40],
)
def test_a_bad_picture_or_time_is_named_and_costs_nothing_else(bad):
    contents = read_file(file_with(GOOD | bad))
    assert contents.notebooks[0].cells == [NotebookCell(**GOOD)]
    (remark,) = contents.remarks
    assert f"was read without its {next(iter(bad))}" in remark


def test_a_text_with_a_bad_link_keeps_its_picture():
    contents = read_file(file_with(GOOD | {"picture": PNG, "link": "https://example.invalid"}))
    assert contents.notebooks[0].cells == [NotebookCell(**GOOD, picture=PNG)]


@pytest.mark.parametrize("picture", NO_PICTURES)
def test_a_note_shows_no_other_picture(picture):
    assert "<img" not in note_html(f"A text\n\n![a]({picture})")


@pytest.mark.parametrize("text", ["", "```", "$$", "*a* ".ljust(LONGEST_NOTE, "b")], ids=len)
def test_no_text_and_no_description_breaks_its_picture(text):
    cell = NotebookCell("text", text, picture=PNG, description='a](b)\n"><i>')
    shown = note_html(cell.markdown)
    assert shown.startswith(f'{note_html(text)}<img src="{PNG}" alt="a)(b) &quot;&gt;&lt;i&gt;"')


def test_a_picture_is_on_its_slide_and_in_the_exports():
    cell = NotebookCell("text", "Look", picture=PNG, description="<b>Red")
    order = Notebook("Mine", [cell]), "http://127.0.0.1:8501/", DirectHost(1)
    assert PNG in unpack_scenes(text_slides(cell.markdown)["slides"][0]["packed"])[0]["words"]
    assert f'<img src="{PNG}"' in as_html(*order)
    assert json.loads(as_jupyter(*order))["cells"][-1]["source"] == f"Look\n\n![< b>Red]({PNG})"
    assert "<img" not in line_html(cell.markdown)


@pytest.mark.parametrize(
    "address", ["JaVaScRiPt:x", "java&#9;script:x", "javascript&colon;x", "< javascript:x>", PNG]
)
def test_a_link_leads_only_to_the_web(address):
    assert "<a" not in note_html(f"[a]({address}) [b]\n\n[b]: {address}\n")
    assert re.findall('href="([^"]*)', note_html("[a](dp?v=3&a=b:c) <https://example.org>")) == [
        "dp?v=3&amp;a=b:c",
        "https://example.org",
    ]


@pytest.mark.parametrize(
    "text",
    [
        r'$\genfrac{}{}{1" onclick="x}{}{a}{b}$',
        r'$\style{font-style: a" onclick="x}{a}$',
        r"$\style{font-style: a; position: fixed}{a}$",
        r"$\text{&lt;/math&gt;&lt;script&gt;}$ $\unicode{x3c}script$",
        "```x floating\n```",
    ],
)
def test_a_formula_or_a_fence_sets_no_attribute_of_its_own(text):
    tags = "".join(re.findall("<[^>]*>", note_html(text)))
    assert not re.search("onclick|position|script|class", tags)
