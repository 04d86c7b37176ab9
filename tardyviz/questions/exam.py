"""An exam in several versions, and its key, in LaTeX for a printer without colour."""

import hashlib
from collections.abc import Callable, Mapping, Sequence

from tardyviz.document.question import ChoicePart, Part, Question
from tardyviz.figures.latex_text import latex_text, stand_ins
from tardyviz.figures.picture import Picture
from tardyviz.figures.tikz import figure_tikz
from tardyviz.questions.markup import fits_in_a_row, latex
from tardyviz.questions.sets import LATEST

_PREAMBLE = r"""\documentclass[11pt,a4paper,twoside]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath}
\usepackage{tikz}
\setlength{\parindent}{0pt}
\pagestyle{myheadings}
\raggedbottom

% A version begins on a new sheet, and counts its own pages. Its key has the same mark.
\newcommand{\version}[3]{\cleardoublepage\setcounter{page}{1}%
  \markboth{Version #2, mark #3}{Version #2, mark #3}%
  {\Large\bfseries\raggedright #1\par}\bigskip}
% A question is one box, so that no page ends inside it.
\newenvironment{question}[1]
  {\begin{minipage}{\linewidth}\setlength{\parskip}{5pt}\textbf{Question #1}\par}
  {\end{minipage}\par\vspace{9mm}}
\newcommand{\blank}{\rule[-2pt]{3cm}{0.4pt}\rule{0pt}{7mm}}
\newcommand{\tickbox}{\framebox[3.5mm]{\rule{0pt}{1.2mm}}\hspace{1.5mm}}
"""

Bank = Mapping[str, Sequence[Question]]


def exam_latex(title: str, bank: Bank, versions: int) -> str:
    lead = r"Name: \blank\blank\hfill Student number: \blank\par\vspace{8mm}"
    return _document(title, bank, versions, lead, _asked)


def key_latex(title: str, bank: Bank, versions: int) -> str:
    lead = (
        "This key fits only sheets with the same mark at their top. "
        r"Each part has just one right answer.\par\bigskip"
    )
    return _document(f"Key: {title}", bank, versions, lead, _answered)


def _document(
    title: str, bank: Bank, versions: int, lead: str, write: Callable[[Question], str]
) -> str:
    """A version has one question on each topic. A topic that has too few begins again."""
    lines = [f"% tardyviz, edition {LATEST} of the questions", _PREAMBLE]
    lines += [*stand_ins(title), r"\begin{document}"]
    for version in range(versions):
        chosen = [variants[version % len(variants)] for variants in bank.values()]
        lines += ["", rf"\version{{{latex_text(title)}}}{{{version + 1}}}{{{_mark(chosen)}}}", lead]
        for number, question in enumerate(chosen, start=1):
            lines += ["", rf"\begin{{question}}{{{number}}}", write(question), r"\end{question}"]
    return "\n".join([*lines, r"\end{document}", ""])


def _mark(variants: Sequence[Question]) -> str:
    """A digest of what the student reads anyway, so it tells nothing of the secret or the key."""
    words = [
        text for question in variants for text in (question.prompt, *map(_blank, question.parts))
    ]
    digest = hashlib.sha256("\n".join(words).encode()).hexdigest().upper()
    return f"{digest[:4]}-{digest[4:8]}"


def _asked(question: Question) -> str:
    return _paragraphs(
        latex(question.prompt), _figure(question.picture), *map(_blank, question.parts)
    )


def _answered(question: Question) -> str:
    answers = map(_answer, question.parts)
    figure = _figure(question.solution_picture or question.picture)
    return _paragraphs(latex(question.prompt), *answers, latex(question.worked), figure)


def _paragraphs(*texts: str) -> str:
    return "\n\n".join(filter(None, texts))


def _figure(picture: Picture | None) -> str:
    if picture is None:
        return ""
    caption = rf"{{\footnotesize {latex_text(picture.description)}}}"
    return f"{{\\centering\\smallskip\n{figure_tikz(picture.figure, grey=True)}\n\n{caption}\\par}}"


def _blank(part: Part) -> str:
    label = latex(part.label, inline=True)
    if not isinstance(part, ChoicePart):
        return rf"{label}: \blank"
    lead = (
        f"{label} ({'tick each that is right' if part.several else 'tick one'}):" if label else ""
    )
    options = [rf"\tickbox {latex(option, inline=True)}" for option in part.options]
    if fits_in_a_row(part):
        row = r"\hspace{6mm plus 3mm}".join(rf"\mbox{{{option}}}" for option in options)
        return _paragraphs(lead, rf"{{\raggedright {row}\par}}")
    return _paragraphs(lead, *(rf"\hangindent=5mm {option}" for option in options))


def _answer(part: Part) -> str:
    right = latex(part.key, inline=True)
    return rf"{latex(part.label or 'the answer', inline=True)}: \textbf{{{right}}}"
