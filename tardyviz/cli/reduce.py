"""`tardyviz reduce`."""

import argparse
import json
import sys
from typing import Any

from tardyviz.cli.terminal import add_shared_flags, printable, watched
from tardyviz.files.hitting_sets import READ_AS, Understood
from tardyviz.files.messages import ImportNote, log_notes
from tardyviz.files.writing import instance_json
from tardyviz.model import InputError, Units
from tardyviz.reduction import Decision, Reduction
from tardyviz.reduction.cnf import Cnf, too_large
from tardyviz.reduction.deciding import decide_with
from tardyviz.set_files import understand_file


def add_reduce(commands: Any) -> None:
    reduce = commands.add_parser("reduce", help="turn sets, a graph or a formula into jobs")
    reduce.add_argument("file", help="one set a line, a 0/1 matrix, a graph, or a DIMACS formula")
    reduce.add_argument("--read-as", metavar="FORM", help=f"such as {', '.join(READ_AS)}")
    reduce.add_argument("-k", type=int, help="how many elements may be chosen; a formula gives it")
    reduce.add_argument("--rounds", type=int, help="instead of the proof's k(n-1)+1")
    reduce.add_argument(
        "--solve", action="store_true", help="schedule the jobs, and decode the answer"
    )
    add_shared_flags(reduce)
    reduce.set_defaults(run=run_reduce)


def run_reduce(options: argparse.Namespace) -> None:
    understood = understand_file(options.file, options.read_as, options.encoding)
    log_notes([ImportNote(understood.summary), *understood.notes])
    formula, k = understood.formula, _budget(understood, options.k)
    reduction = Reduction(understood.question, k, options.rounds)
    size = (
        f"jobs: {reduction.job_count:,}, machines: {reduction.k:,}, rounds: {reduction.rounds:,}, "
        f"p: {reduction.length:,}, target: {reduction.target:,} early jobs"
    )
    print(size, file=sys.stderr if options.json else sys.stdout, flush=True)
    excess = None if formula is None else too_large(reduction)
    if excess and (options.solve or options.json):
        raise InputError(excess)
    if options.solve:
        with watched(options.time_limit, Units()) as control:
            decision = decide_with(reduction, control=control)
        if options.json:
            print(_decision_json(decision, formula))
        else:
            _print_decision(decision, formula)
    elif options.json:
        print(instance_json(reduction.instance), end="")
    else:
        advice = "Add --json for the instance, or --solve for the answer."
        print(excess or reduction.obstacle or advice)


def _budget(understood: Understood, given: int | None) -> int:
    if (formula := understood.formula) is not None:
        if given not in (None, formula.variables):
            raise InputError(
                f"This is a formula, so k is its number of variables, {formula.variables:,}. "
                "Leave out -k."
            )
        return formula.variables
    if given is None:
        raise InputError("Give -k, the number of elements that may be chosen.")
    return given


def _decision_json(decision: Decision, formula: Cnf | None) -> str:
    assignment = {} if formula is None else {"assignment": formula.assignment(decision)}
    return json.dumps(decision.to_dict() | assignment)


def _print_decision(decision: Decision, formula: Cnf | None) -> None:
    literals = None if formula is None else formula.assignment(decision)
    print(f"answer: {decision.answer}. {decision.reason}")
    if decision.hitting_set is not None:
        print("hitting set:", *(_word(str(label)) for label in decision.hitting_set))
    if literals is not None:
        values = (f"x{abs(literal)}={'true' if literal > 0 else 'false'}" for literal in literals)
        print("assignment:", *values)
        print("The formula is satisfiable: this was checked against every clause.")
    elif formula is not None and decision.answer == "no":
        print("The formula is unsatisfiable.")


def _word(label: str) -> str:
    """Quoted as in a file of sets, so that labels do not run together."""
    text = printable(label)
    return '"' + text.replace('"', '""') + '"' if " " in text or '"' in text else text
