"""A proof that some job is tardy is a negative cycle, which Bellman–Ford finds."""

from functools import partial

from tardyviz.document.blocks import Blocks, Prompt, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import PlayerSlide, WordsSlide
from tardyviz.document.statements import Statement
from tardyviz.document.steps import Scene, player
from tardyviz.lessons.complexity import need_and_room
from tardyviz.lessons.complexity.inequalities import Lowering, bellman_ford
from tardyviz.lessons.complexity.lowering import GRID, graph_picture, jobs_picture, lowering_scene
from tardyviz.lessons.short_proof import short_proof
from tardyviz.model import Instance


def obstacle(page: Page, own: Instance) -> str | None:
    if reason := need_and_room.obstacle(page, own):
        return reason
    return None if bellman_ford(own)[-1].cycle else "all can be early, so see “Finding a yes”"


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "How are the right intervals found? Suppose that every job is early, and ask how many "
        "starts can come *before* each **key time**: a job's first possible start, or the time "
        "just after its last. Capacity and need each give a limit.",
        Prompt("Step on, and watch the limits fall."),
    )
    steps = bellman_ford(instance)
    scene = partial(_scene, instance, steps)
    yield (run := player(page, "lowering", len(steps) + 2, scene, grid=GRID))
    yield PlayerSlide("lowering", run, widths=(1, 1))
    meaning = "Write $Y(t)$ for the number of starts before $t$."
    yield Text(
        meaning,
        "Take two key times $a < b$, and the interval from $a$ to $b - 1$. The steps used only "
        "two rules:\n"
        "- **A blue arrow forwards** adds the capacity: $Y(b) \\le Y(a) + \\text{capacity}$.\n"
        "- **An orange arrow back** takes the need away: $Y(a) \\le Y(b) - \\text{need}$.\n\n"
        "Give each arrow that number as its weight: plus the capacity, or minus the need. A limit "
        "is then the weight of a path from the first key time. Lowering limits along arrows, again "
        "and again, is the **Bellman–Ford** algorithm for shortest paths. For $n$ jobs there are "
        "at most $2n$ key times, so it takes polynomial time.",
    )
    claim = Statement(
        "cycle", "A negative cycle", "A cycle of negative weight proves a no.", presented=False
    )
    around = (
        "Following its arrows from $t$ back to $t$ gives "
        "$Y(t) \\le Y(t) + \\text{capacities} - \\text{needs}$. That is false if the needs exceed "
        "the capacities."
    )
    found = Text("If there is such a cycle, Bellman–Ford finds one.")
    yield claim
    yield short_proof(
        claim, "Add up its arrows", around, idea="Its arrows add up to more need than capacity."
    )
    yield found
    yield WordsSlide("claim", "Bellman–Ford", [Text(meaning), *claim.blocks, Text(around), found])


def _scene(instance: Instance, steps: list[Lowering], index: int) -> Scene:
    if index <= len(steps):
        return lowering_scene(instance, steps, index)
    cycle, time = steps[-1].cycle, instance.units.time_text
    tails = [time(tail) for tail, _ in cycle]
    capacity = sum(weight for weight in cycle.values() if weight > 0)
    words = (
        f"The arrows have closed the cycle {' → '.join([*tails, tails[0]])}. It has the capacity "
        f"{capacity:,}, but needs {capacity - sum(cycle.values()):,}, so each lap would lower the "
        "limits again. **Not every job can be early.**"
    )
    graph = graph_picture(instance, steps[-1].limits, cycle, cycle)
    return Scene([jobs_picture(instance, None), graph], [Text(words)])
