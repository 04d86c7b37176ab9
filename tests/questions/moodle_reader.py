"""Read and mark a bank by the rules of Moodle's importer. It shares no code with the writer."""

import base64
import html
import re
from dataclasses import dataclass, field
from xml.parsers import expat


@dataclass
class Node:
    tag: str
    attributes: dict
    text: str = ""
    children: list = field(default_factory=list)

    def all(self, tag):
        return [child for child in self.children if child.tag == tag]

    def words(self, tag):
        (child,) = self.all(tag)
        return child.all("text")[0].text.strip()


@dataclass
class Gap:
    """`answers` are each a text as a browser shows it, a share of the mark, and feedback."""

    kind: str
    answers: list

    @property
    def right(self):
        return [text for text, share, _ in self.answers if share > 0]

    def mark(self, *given):
        if self.kind == "NUMERICAL":
            return next((share for text, share, _ in self.answers if int(text) == int(*given)), 0)
        return max(0, sum(share for text, share, _ in self.answers if text in given))


@dataclass
class Question:
    category: list
    name: str
    kind: str
    html: str
    feedback: str
    gaps: list
    figures: list


def shown(markup):
    return html.unescape(re.sub("<[^>]*>", "", markup))


def _tree(xml):
    """Moodle drops each piece of text that the parser reports with nothing but spaces in it."""
    open_nodes, parser = [Node("", {})], expat.ParserCreate()

    def start(tag, attributes):
        open_nodes[-1].children.append(node := Node(tag, attributes))
        open_nodes.append(node)

    def characters(piece):
        open_nodes[-1].text += piece if piece.strip() else ""

    parser.StartElementHandler, parser.CharacterDataHandler = start, characters
    parser.EndElementHandler = lambda _: open_nodes.pop()
    parser.Parse(xml.encode(), True)
    return open_nodes[0].all("quiz")[0]


def _pieces(text, separator):
    return re.split(rf"(?<!\\){separator}", text)


def _unquoted(text):
    return shown(html.unescape(text).replace("\\}", "}").replace("\\#", "#"))


def _gap(kind, body):
    answers = []
    for alternative in _pieces(body, "~"):
        assert not alternative.startswith("%")
        text, *feedback = _pieces(alternative.removeprefix("="), "#")
        if kind == "NUMERICAL":
            text, tolerance = text.split(":")
            assert float(tolerance) == 0
        right = alternative.startswith("=")
        answers.append((_unquoted(text), int(right), _unquoted("#".join(feedback))))
    if kind.startswith("MULTIRESPONSE"):
        total = sum(share for _, share, _ in answers)
        answers = [(text, (share or -1) / total, feedback) for text, share, feedback in answers]
    return Gap(kind, answers)


def _question(category, node):
    kind, text, gaps = node.attributes["type"], node.words("questiontext"), []
    if kind == "cloze":
        while found := re.search(r"\{\d*:([A-Z_]+):", text):
            body, *rest = _pieces(text[found.end() :], "}")
            gaps.append(_gap(found[1], body))
            text = f"{text[: found.start()]}[gap]{'}'.join(rest)}"
    else:
        answers = [
            (
                shown(each.all("text")[0].text),
                float(each.attributes["fraction"]) / 100,
                shown(each.words("feedback")),
            )
            for each in node.all("answer")
        ]
        assert all(float(t.text) == 0 for each in node.all("answer") for t in each.all("tolerance"))
        gaps.append(Gap(kind.upper(), answers))
    figures = []
    for part in (*node.all("questiontext"), *node.all("generalfeedback")):
        files = {file.attributes["name"]: base64.b64decode(file.text) for file in part.all("file")}
        images = re.findall('<img src="@@PLUGINFILE@@/(.*?)" alt="(.*?)"', part.all("text")[0].text)
        figures += [(files[name].decode(), html.unescape(alt)) for name, alt in images]
    name, feedback = shown(node.words("name")), node.words("generalfeedback")
    return Question(category, name, kind, text, feedback, gaps, figures)


def read_bank(xml):
    questions, category = [], []
    for node in _tree(xml).all("question"):
        if node.attributes["type"] == "category":
            names = re.split("(?<!/)/(?!/)", node.words("category"))
            category = [shown(name.replace("//", "/").strip()) for name in names]
        else:
            questions.append(_question(category, node))
    return questions
