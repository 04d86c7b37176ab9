"""What the stages add when the sets come from a formula."""

from tardyviz.document.blocks import Blocks, Prompt, Text
from tardyviz.document.slides import WordsSlide
from tardyviz.document.text import counted
from tardyviz.reduction import Decision
from tardyviz.reduction.cnf import Cnf, literal_name

_MOST_CLAUSES_WRITTEN, _MOST_LITERALS_WRITTEN = 8, 6


def in_words(formula: Cnf) -> str:
    def joined(texts: list[str], sign: str, most: int) -> str:
        return sign.join(texts if len(texts) <= most else [*texts[:most], "…"])

    clauses = [
        joined(list(map(literal_name, clause)), "\u00a0∨\u00a0", _MOST_LITERALS_WRITTEN)
        for clause in formula.clauses
    ]
    written = joined([f"({clause})" for clause in clauses], " ∧ ", _MOST_CLAUSES_WRITTEN)
    return written or "without clauses"


def as_sets(formula: Cnf) -> Blocks:
    problem = Text(
        "**Satisfiability** asks for truth values that make every clause of a formula true. Here "
        f"the formula is {in_words(formula)}."
    )
    disguise = Text(
        "This is Hitting Set in disguise. The elements are the *literals*, x and ¬x. Each "
        "variable gives the set {x, ¬x}, and then each clause is a set. The budget is the number "
        f"of variables, $k = {formula.variables}$, so we must choose exactly one literal of each. "
        "Call the chosen ones true: a clause is then hit exactly if it is satisfied.",
        Prompt(
            "“Edit or change” takes your own clauses, and “Answer” reads the values off a schedule."
        ),
        "As $k$ grows with the formula, this proves NP-hardness, but nothing about few machines: "
        "“What it proves” says why.",
    )
    yield from (problem, disguise)
    yield WordsSlide("formula", "A formula as sets", [problem, disguise])


def answer(formula: Cnf, decision: Decision) -> Blocks:
    if (literals := formula.assignment(decision)) is not None:
        values = ", ".join(
            f"x{abs(literal)} = **{'true' if literal > 0 else 'false'}**" for literal in literals
        )
        yield Text(
            f"The formula {in_words(formula)} is **satisfiable**. The machines chose {values}, "
            "and we checked that this makes every clause true."
        )
    elif decision.answer == "no":
        yield Text(
            f"The formula {in_words(formula)} is **unsatisfiable**: no schedule meets the target."
        )


def no_parameter(formula: Cnf) -> Blocks:
    words = Text(
        "**A formula gives no parameterized hardness.** With $v$ variables it gets $m = k = v$ "
        f"machines: here {counted(formula.variables, 'machine')}. An algorithm that is FPT in $m$ "
        "would then decide it in $f(v)$ times a polynomial. But trying all $2^v$ assignments does "
        "that already, so nothing speaks against such an algorithm. For W[2]-hardness we need "
        "questions that stay hard while $k$ is small and the elements are many. Here "
        "there are only $2k$."
    )
    yield from (words, WordsSlide("formula", "A formula", [words]))
