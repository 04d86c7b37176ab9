"""From the solver's answer to a schedule (Lemma 17)."""

from functools import partial

from tardyviz.document.blocks import Blocks, Notice, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import PlayerSlide
from tardyviz.document.statements import Statement
from tardyviz.document.steps import Scene, player
from tardyviz.document.text import listed
from tardyviz.lessons.milp.inspection import Solved
from tardyviz.lessons.milp.names import variable_text
from tardyviz.lessons.milp.solution import machines_picture, offered_slots, solution_of
from tardyviz.lessons.short_proof import short_proof
from tardyviz.model import Instance


def write(page: Page, instance: Instance) -> Blocks:
    if (solved := (yield from solution_of(page, instance, "machines"))) is None:
        return
    yield Text(
        f"{_answer(instance, solved)} With its jobs made whole, this solution says when each job "
        "starts, but not yet on which machine."
    )
    times = sorted({item.start for item in solved.placed.values()})
    yield (run := player(page, "handing", len(times) + 2, partial(_scene, instance, solved, times)))
    yield PlayerSlide("handing", run)
    lemma = Statement(
        "lemma",
        "A solution gives a schedule",
        "Every whole solution of the model gives a schedule that earns its value.",
        kind="lemma",
        numbers=(17,),
    )
    rows = (
        "By row (1), there are enough machines to hand out the types. By the rows (2) and (3), no "
        "more jobs start at a time than there are machines with a slot at that time. The slots of "
        "one machine never overlap, so its jobs do not either. By row (4), no job runs twice."
    )
    yield lemma
    yield short_proof(
        lemma,
        "This can never fail",
        rows,
        idea="Hand out the types, and put each job into a free slot at its start.",
    )
    yield Text(
        "Every schedule gives a solution, and every solution can be made whole. So **the best "
        "value of the model is exactly the weight that the best schedule earns.**"
    )


def _answer(instance: Instance, solved: Solved) -> str:
    weight, solution = instance.units.weight_text, solved.solution
    counts = " and ".join(
        f"{variable_text(instance, ('type', kind))} = {round(count):,}"
        for kind, count in solution.counts.items()
    )
    proof = "proves it **optimal**" if solved.optimal else "had no time to prove it optimal"
    return (
        f"We give the model to the solver HiGHS, which finds the value **{weight(solved.weight)}** "
        f"and {proof}. It sets {counts or 'no count above 0'}."
    )


def _scene(instance: Instance, solved: Solved, times: list[int], index: int) -> Scene:
    kinds, units = solved.solution.machine_types, instance.units
    if index > len(times):
        rest = listed(job.name for at, job in enumerate(instance.jobs) if at not in solved.placed)
        words = (
            f"No slot goes to {rest}. Such a job is tardy and earns nothing, so we leave it "
            "off the machines. It could run after all the others."
            if rest
            else "No job is left over."
        ) + f" The schedule is complete, and it earns {units.weight_text(solved.weight)}."
        picture = machines_picture(instance, kinds, solved.placed.values(), "handout")
        return Scene([picture], [Notice(words, tone="success")])

    placed = [item for item in solved.placed.values() if index and item.start <= times[index - 1]]
    if index == 0:
        words = (
            "Hand out the types, one to a machine. Each machine now has its slots. Step forward to "
            "fill them, one start time after another."
        )
    else:
        now = times[index - 1]
        machines = [str(machine) for machine, _ in offered_slots(instance, kinds, [now])]
        starting = [item for item in placed if item.start == now]
        words = (
            f"The solution starts {listed(item.job.name for item in starting)} at time "
            f"{units.time_text(now)}. There is a slot at that time on "
            f"{'machines' if len(machines) > 1 else 'machine'} {listed(machines)}, so we put "
            f"{listed(f'{item.job.name} on machine {item.machine}' for item in starting)}."
        )
    return Scene([machines_picture(instance, kinds, placed, "handout")], [Notice(words)])
