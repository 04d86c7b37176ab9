"""Theorem 10, why it follows, and what it buys."""

from tardyviz.lessons.milp.solution import machines_picture, solution_of
from tardyviz.lessons.solve import growth
from tardyviz.lessons.solve.experiments import Experiment
from tardyviz.model import Instance
from tardyviz.ui import lesson, slides


def show(instance: Instance) -> None:
    if (solved := solution_of(instance, "theorem")) is not None:
        lesson.say(
            f"Solving the model gives these types, and jobs in their slots that earn "
            f"**{instance.units.weight_text(solved.weight)}**. "
            + ("No schedule earns more." if solved.optimal else "That is not proven best.")
        )
        verdict = slides.last_words()
        kinds, placed = solved.solution.machine_types, solved.placed.values()
        lesson.show_picture(machines_picture(instance, kinds, placed, "theorem"))
        slides.figure("solution", verdict, title="The model, solved")
    lesson.say(
        "What does that cost?\n"
        "1. **There are $N=2^{r_\\#}$ whole variables**, one for each type. Each release date "
        "leads to about $n$ start times, so the model's size is $N$ times a polynomial in $n$.\n"
        "2. **Few whole variables make a MILP fast.** It takes $2^{O(N\\log N)}$ steps, times a "
        "polynomial in its size. The paper cites this as Theorem 11, and we take it on trust. "
        "Here $N\\log N=2^{r_\\#}\\cdot r_\\#$.\n"
        "3. **Due dates do as well.** Let time run backwards. Due dates become release dates, and "
        "every schedule flips over with the same early jobs (Observation 1)."
    )
    slides.words(
        "cost",
        "What does that cost?",
        "1. **There are $N = 2^{r_\\#}$ whole variables**, one for each type. The number of "
        "machines is only a right-hand side.\n"
        "2. **Few whole variables make a MILP fast:** $2^{O(N \\log N)}$ steps, times a polynomial "
        "in its size.\n"
        "3. **Due dates do as well:** let time run backwards.",
        ask=slides.Question(
            "How many whole variables does the model have? Does $m$ matter for that?"
        ),
    )
    lesson.notice(
        "**Theorem 10.** Take $n$ jobs of equal length, with weights, $r_\\#$ different release "
        "dates and $d_\\#$ different due dates, and any number of identical machines. A schedule "
        "whose early jobs weigh the most can be found within each of these running times:\n\n"
        "- $\\Large 2^{O(2^{r_\\#}\\cdot\\,r_\\#)}\\cdot n^{O(1)}$\n\n"
        "- $\\Large 2^{O(2^{d_\\#}\\cdot\\,d_\\#)}\\cdot n^{O(1)}$",
        "success",
    )
    slides.repeat("theorem", "FPT in the number of dates")
    lesson.say(
        "The first factor is huge, but the exponent of $n$ is a constant. So the problem is "
        "**fixed-parameter tractable** (FPT) in $r_\\#$, and in $d_\\#$."
    )
    lesson.say(
        "Our solver, HiGHS, promises no such bound. You can measure how it fares on random jobs, "
        "beside the dynamic program."
    )
    growth.show(Experiment("jobs", ("milp", "dp"), jobs=60, machines=3, length=4, dates=3))
