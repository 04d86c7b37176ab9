import io
import json
import random
from itertools import product

import pytest

from tardyviz import InputError, Reduction, decide, read_hitting_set
from tardyviz.cli import main
from tardyviz.files.hitting_sets import understand
from tardyviz.lessons.reduction.formula import in_words
from tardyviz.reduction.cnf import Cnf
from tardyviz.reduction.examples import FORMULAS

TEXT = "c a comment\np cnf 3 2\n1 -2 0\n2 3 -1 0\n"
MEANT = Cnf(3, ((1, -2), (2, 3, -1)))


def solutions(formula):
    """Shares nothing with `Cnf`'s own check."""
    return [
        [number if value else -number for number, value in enumerate(values, 1)]
        for values in product((True, False), repeat=formula.variables)
        if all(any(values[abs(x) - 1] == (x > 0) for x in clause) for clause in formula.clauses)
    ]


def test_answers_agree_with_exhaustive_search(compiled):
    chance, answers = random.Random(1), []
    formulas = [Cnf(0, ()), Cnf(0, ((),)), Cnf(2, ()), Cnf(2, ((1,), ())), *FORMULAS.values()]
    for variables in [1, 2, 2, 3, 3] * 8 + [4] * 4:
        literals = [x for x in range(-variables, variables + 1) if x]
        sizes = chance.choices((1, 2, 2, 3), k=chance.randint(variables, 4 * variables))
        formulas.append(Cnf(variables, tuple(tuple(chance.choices(literals, k=n)) for n in sizes)))
    for formula in formulas:
        decision = decide(Reduction(formula.hitting_set(), formula.variables))
        answers.append(decision.answer)
        assert decision.answer == ("yes" if solutions(formula) else "no")
        assert formula.assignment(decision) in (solutions(formula) or [None])
    assert min(map(answers.count, ("yes", "no"))) > 10
    assert [len(solutions(formula)) for formula in FORMULAS.values()] == [1, 0]


def test_an_assignment_is_checked_against_the_clauses():
    assert MEANT.is_satisfied_by([1, 2, -3])
    assert not any(map(MEANT.is_satisfied_by, ([-1, 2, 3], [1, 2], [1, -1, 2, 3])))
    decision = decide(Reduction(Cnf(1, ((1,),)).hitting_set(), 1))
    with pytest.raises(RuntimeError, match="fails the formula"):
        Cnf(1, ((-1,),)).assignment(decision)


@pytest.mark.parametrize(
    ("text", "read_as", "note"),
    [
        (TEXT, None, ""),
        (TEXT + "%\n0\n\n", None, "comments: 5"),
        ("P  CNF 3\t2\r\n 1\r\nc between\r\n-2 0 2 3 -1 0", None, ""),
        ("p,cnf,3,2\n+1,−2,0,\n%\n2,3,-1,0 % remark\n", None, "comments: 3"),
        ("p cnf 3 2\n1 -2 0\n2 3 -1\n", None, "The last clause does not end with 0"),
        ("p cnf 3 2\n1 -2\n2 3 -1 0\n", None, "each line was read as one clause"),
        ("1 -2 0\n2 3 -1 0\n", "cnf", ""),
        ("1 -2\n2 3 -1", "cnf", ""),
        ("(x1 ∨ ¬x2) ∧ (x2 ∨ x3 ∨ ¬x1)", None, ""),
        ("φ = (x₁ ∨ ¬x₂) ∧\n  (x₂ ∨ x₃ ∨ ¬x₁).", None, ""),
        ("x1 ∨ ¬x2\nx2 ∨ x3 ∨ ¬x1\n", "cnf", ""),
        ("(x1 | ~x2) & (x2 | x3 | ~x1)", None, ""),
        ("(x1 or not x2) and (x2 or x3 or not x1)", None, ""),
    ],
)
def test_the_ways_to_write_a_formula(text, read_as, note):
    understood = understand(text, read_as)
    assert understood.formula == MEANT
    assert [note in each.text for each in understood.notes] == [True] * bool(note)


def test_a_lone_zero_is_an_empty_clause():
    understood = understand("p cnf 1 2\n1 0\n0\n")
    assert understood.formula == Cnf(1, ((1,), ())) and "line 3" in understood.notes[0].text


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("p cnf 3 2\n1 -2 0\n", "announces 2 clauses, but the file has 1"),
        ("p cnf 3 1\n1 0\n2 0\n", "announces 1 clause, but the file has 2"),
        ("p cnf 3 1\n1 -4 0\n", "Line 2 has -4, but the p line announces 3 variables"),
        ("p cnf 3 1\na 1 2 0\n1 0\n", "Line 2: “a” is not a literal"),
        ("p cnf 3\n1 0\n", "Line 1 must read “p cnf”"),
        ("p hs 3 1\n1 2\n", "Line 1.*announces one set a line"),
        ("Title\np cnf 1 1\n1 0\n", "Line 1.*stands above"),
        ("p cnf 3 3\n1 0\n2 0\n", "has 2. Correct the count, [^0]*$"),
        ("x1 ∨ x2 ∧ x3", "Line 1.*needs brackets"),
        ("(x1 ∧ x2) ∨ x3", "Line 1: “.x1” is not a literal"),
        ("(x1)\n∧ (a ∨ x2)", "Line 2: “a” is not a literal"),
        ("(x1 ∨ x2) ∧ …", "Line 1: “.*” is not a literal"),
        ("1 2\n-1 0\n", "Line 1 does not end with 0"),
        ("c nothing\n", "no clause here"),
        ("p cnf 999999999999 0\n", "the limit is 50,000"),
    ],
)
def test_a_damaged_formula_is_refused_with_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        understand(text, "cnf")


@pytest.mark.parametrize("formula", [*FORMULAS.values(), Cnf(1, ((-1,),)), Cnf(1, ((1,), ()))])
def test_the_notation_that_the_app_prints_is_a_formula(formula):
    assert understand(in_words(formula)).formula == formula


def test_the_library_reads_a_formula_as_its_sets():
    question = read_hitting_set(io.StringIO("p cnf 2 1\n-2 1 0"))
    assert list(map(question.names, question.sets)) == [["x1", "¬x1"], ["x2", "¬x2"], ["x1", "¬x2"]]


@pytest.fixture
def reduce(tmp_path, capsys):
    def run(text, flags):
        (file := tmp_path / "formula.cnf").write_text(text, encoding="utf-8")
        return main(["reduce", str(file), *flags.split()]), *capsys.readouterr()

    return run


def test_the_command_gives_the_assignment_or_says_that_there_is_none(reduce):
    one, none = "p cnf 2 2\n1 2 0\n-1 0\n", "p cnf 1 2\n1 0\n-1 0\n"
    assert "assignment: x1=false x2=true\n" in reduce(one, "--solve")[1]
    assert json.loads(reduce(one, "--solve --json -k 2")[1])["assignment"] == [-1, 2]
    assert "is unsatisfiable" in reduce(none, "--solve")[1]
    assert json.loads(reduce(none, "--solve --json")[1])["assignment"] is None
    # One round lets the machine drift from x1 to ¬x1, which is no answer.
    printed = reduce(none, "--solve --rounds 1")[1]
    assert "answer: unknown" in printed and "satisfiable" not in printed


@pytest.mark.parametrize(
    ("text", "flags", "cause"),
    [
        (TEXT, "-k 2", "k is its number of variables, 3"),
        ("a b\n", "--solve", "Give -k"),
        ("1 -2 0\n2 3 -1 0\n", "--solve", "--read-as cnf"),
        ("p cnf 20 1\n1 0\n", "--solve", "Use fewer variables"),
    ],
)
def test_the_command_says_why_it_cannot_go_on(reduce, text, flags, cause):
    code, _, errors = reduce(text, flags)
    assert code == 2 and cause in errors


@pytest.mark.parametrize(
    "text",
    [
        "(a or b) and (not a or b) and (not b)",
        "(A | B) & (~A | B) & (~B)",
        "(p) and (not p)",
        "a or b\nnot a or b\nnot b",
    ],
)
def test_a_formula_with_letters_is_never_read_as_sets(text):
    with pytest.raises(InputError, match="Number the variables"):
        understand(text)
