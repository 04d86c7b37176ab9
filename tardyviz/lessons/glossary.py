"""Every symbol and term of the lessons."""

from tardyviz.ui.terms import Term

GLOSSARY = [
    Term("$p$", r"\bp\b", "The processing time: how long every job takes."),
]
