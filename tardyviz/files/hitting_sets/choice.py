"""What the user has said about a text: `read_as`, a few words with commas between them."""

from typing import NamedTuple

from tardyviz.model.display import shortened
from tardyviz.model.errors import InputError

FORMULA, VERTEX_COVER, DOMINATING_SET = "cnf", "vertex-cover", "dominating-set"

PROBLEMS = {VERTEX_COVER: "Vertex Cover", DOMINATING_SET: "Dominating Set"}
SET_FORMS = {
    "sets": "one set a line",
    "counted": "a count line, then one set a line",
    "matrix": "a 0/1 matrix, with a row for each set",
    FORMULA: "a formula",
}
GRAPH_FORMS = {
    "edges": "one edge a line",
    "counted": "a count line, then one edge a line",
    "joined": "edges such as a-b",
    "neighbours": "each vertex and its neighbours",
    "metis": "a METIS file",
    "matrix": "an adjacency matrix",
}
SPACES = {"words": "spaces separate labels", "phrases": "labels may hold spaces"}
CASE = {"keep-case": "letter case tells labels apart", "ignore-case": "letter case is ignored"}

READ_AS = SET_FORMS | {word: f"a graph for {name}" for word, name in PROBLEMS.items()}
"""The words that are most often enough."""

_WORDS = (PROBLEMS, SET_FORMS | GRAPH_FORMS, SPACES, CASE)


class FormChoice(NamedTuple):
    """One word of each kind, or "" for what the text itself must tell."""

    problem: str = ""
    form: str = ""
    spaces: str = ""
    case: str = ""

    @classmethod
    def of(cls, read_as: str | None) -> "FormChoice":
        given = {word.strip() for word in read_as.split(",")} if read_as else set()
        choice = cls(*(min(given & words.keys(), default="") for words in _WORDS))
        forms = GRAPH_FORMS if choice.problem else SET_FORMS
        if given - set(choice) or choice.form not in ("", *forms):
            raise InputError(
                f"Sets cannot be read as “{shortened(read_as or '')}”, only as "
                f"{', '.join(READ_AS)}. After a comma, a graph may take one of "
                f"{', '.join(GRAPH_FORMS)}, and any text {', '.join(SPACES | CASE)}."
            )
        return choice._replace(form="sets") if given == {choice.spaces} else choice

    def __str__(self) -> str:
        return ",".join(filter(None, self))

    @property
    def in_words(self) -> str:
        text = READ_AS[self.problem or self.form or "sets"]
        if self.problem and self.form:
            text += f", from {GRAPH_FORMS[self.form]}"
        rules = [(SPACES | CASE)[word] for word in self[2:] if word]
        return f"{text}, where {' and '.join(rules)}" if rules else text
