"""Theorem 10, why it follows, and what it buys."""

from tardyviz.document.blocks import Blocks, Fold, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import Ask, FigureSlide
from tardyviz.document.statements import Point, Statement, WrittenProof
from tardyviz.lessons.milp.solution import machines_picture, solution_of
from tardyviz.lessons.solve import growth
from tardyviz.lessons.solve.experiments import Experiment
from tardyviz.model import Instance


def write(page: Page, instance: Instance) -> Blocks:
    if (solved := (yield from solution_of(page, instance, "theorem"))) is not None:
        verdict = Text(
            "Solving the model gives these types, and jobs in their slots that earn "
            f"**{instance.units.weight_text(solved.weight)}**.",
            "No schedule earns more." if solved.optimal else "That is not proven best.",
        )
        yield verdict
        kinds, placed = solved.solution.machine_types, solved.placed.values()
        yield (picture := machines_picture(instance, kinds, placed, "theorem"))
        yield FigureSlide("solution", picture, verdict.markdown, title="The model, solved")
    yield Statement(
        "few-whole-variables",
        "Few whole variables",
        "A MILP with $N$ whole variables can be solved in $2^{O(N\\log N)}$ steps, times a "
        "polynomial in its size. The paper cites this, and we take it on trust.",
        kind="theorem",
        numbers=(11,),
        presented=False,
    )
    theorem = Statement(
        "theorem",
        "FPT in the number of dates",
        "Take $n$ jobs of equal length, with weights, $r_\\#$ different release "
        "dates and $d_\\#$ different due dates, and any number of identical machines. A schedule "
        "whose early jobs weigh the most can be found within each of these running times:\n\n"
        "- $\\Large 2^{O(2^{r_\\#}\\cdot\\,r_\\#)}\\cdot n^{O(1)}$\n\n"
        "- $\\Large 2^{O(2^{d_\\#}\\cdot\\,d_\\#)}\\cdot n^{O(1)}$",
        kind="theorem",
        numbers=(10,),
    )
    yield from (theorem, _cost(theorem))
    yield Text(
        "The first factor is huge, but the exponent of $n$ is a constant. So the problem is "
        "**fixed-parameter tractable** (FPT) in $r_\\#$, and in $d_\\#$."
    )
    usual = Experiment("jobs", ("milp", "dp"), jobs=60, machines=3, length=4, dates=3)
    yield Text(
        "Our solver, HiGHS, promises no such bound. You can measure how it fares all the same."
    )
    yield Fold("Time the solver on random jobs", growth.show(page, usual))


def _cost(theorem: Statement) -> WrittenProof:
    points = [
        Point(
            "**The model gives a best schedule.**",
            "It promises no less than any schedule earns (Lemma 15), and no more (Lemmas 16 and "
            "17).",
        ),
        Point(
            "**There are $N=2^{r_\\#}$ whole variables**, one for each type. The number of "
            "machines is only a right-hand side.",
            "Each release date leads to about $n$ start times, so the model's size is $N$ times a "
            "polynomial in $n$.",
        ),
        Point(
            "**Few whole variables make a MILP fast.** It takes $2^{O(N\\log N)}$ steps, times a "
            "polynomial in its size.",
            "That is Theorem 11, and here $N\\log N=2^{r_\\#}\\cdot r_\\#$.",
        ),
        Point(
            "**Due dates do as well.** Let time run backwards.",
            "Due dates become release dates, and every schedule flips over with the same early "
            "jobs (Observation 1).",
        ),
    ]
    return WrittenProof(
        "cost",
        "What does that cost?",
        points,
        proves=theorem,
        idea="Count the machines of each of the $2^{r_\\#}$ types in a MILP. Only those counts "
        "need be whole, and few whole variables make a MILP fast.",
        ask=Ask("How many whole variables does the model have? Does $m$ matter for that?"),
    )
