"""Without a negative cycle the limits give a schedule, so the test catches every no."""

from functools import partial

from tardyviz.document.blocks import Blocks, Text
from tardyviz.document.page import Page
from tardyviz.document.slides import PlayerSlide
from tardyviz.document.statements import Point, Statement, WrittenProof
from tardyviz.document.steps import Scene, player
from tardyviz.document.text import counted, listed, plain
from tardyviz.figures.timeline_pictures import schedule_picture
from tardyviz.lessons.complexity import need_and_room
from tardyviz.lessons.complexity.inequalities import Lowering, bellman_ford, hand_out
from tardyviz.lessons.complexity.lowering import GRID, graph_picture, lowering_scene
from tardyviz.model import Instance, Placement

_THEOREM = Statement(
    "theorem",
    "Can all be early?",
    "Let $p \\ge 1$, and no window be shorter than $p$. Then every job can be early exactly when "
    "the arrows have no negative cycle. So the question takes polynomial time.",
    kind="theorem",
)
_PROOF = WrittenProof(
    "proof",
    "Why this always works",
    [
        Point(
            "**Exactly $Y(t)$ starts come before $t$.**",
            "The limit allows no more. Suppose that there were fewer. The next start may have "
            "waited for its machine's last job, and that for the one before, but the chain begins "
            "with a start that waited for the limit at some key time. The arrow from there to $t$ "
            "could then still lower $Y(t)$.",
        ),
        Point(
            "**So each interval between key times gets its need.**",
            "If it had fewer starts, its arrow back could still lower a limit.",
        ),
        Point(
            "**So no job misses its last chance.**",
            "Suppose that $j$ is the first to miss it. Go back to the last start that was unused "
            "or went to a job due later than $j$, or to the beginning. Call $j$ and the jobs "
            "started since then *urgent*: none is due later than $j$. They were all released "
            "after that start, or one of them would have got it. So all must start between their "
            "first release and the last chance of $j$. But that interval has starts only for the "
            "others, which contradicts point 2.",
        ),
    ],
    proves=_THEOREM,
    idea="A negative cycle needs more starts than fit. Without one, shortest paths say when to "
    "start, and each start goes to the waiting job that is due first.",
    lead="A negative cycle proves a no. Without one, let $Y(t)$ be the final limit at the key "
    "time $t$.",
    presented=False,
)


def obstacle(page: Page, own: Instance) -> str | None:
    if reason := need_and_room.obstacle(page, own):
        return reason
    return "not all can be early, so see “Finding a no”" if bellman_ford(own)[-1].cycle else None


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "Does that search catch every no? Run it on jobs without a negative cycle, until the "
        "limits stop falling. Then make each start as early as the limits and the machines allow, "
        "and hand it to the waiting job that is due first. If none waits, it goes unused."
    )
    steps = bellman_ford(instance)
    given = hand_out(instance, steps[-1].limits)
    scene = partial(_scene, instance, steps, given)
    yield (run := player(page, "building", 1 + len(steps) + len(given), scene, grid=GRID))
    yield PlayerSlide("building", run, widths=(1, 1))
    yield from (_THEOREM, _PROOF)


def _scene(
    instance: Instance, steps: list[Lowering], given: dict[int, Placement], index: int
) -> Scene:
    if index <= len(steps):
        return lowering_scene(instance, steps, index)
    numbers = list(given)[: index - len(steps)]
    placed = [given[number] for number in numbers]
    schedule = schedule_picture(
        instance, placed, "jobs", "The jobs that have got a start so far.", weights=False
    )
    graph = graph_picture(instance, steps[-1].limits, steps[-1].reasons, ())
    return Scene([schedule, graph], [_handing(instance, numbers, placed)])


def _handing(instance: Instance, numbers: list[int], placed: list[Placement]) -> Text:
    now, started = placed[-1], {item.job for item in placed}
    unused = numbers[-1] - [0, *numbers][-2] - 1
    others = listed(
        job.name for job in instance.jobs if job.release <= now.start and job not in started
    )
    return Text(
        "No arrow lowers a limit any more." if len(placed) == 1 else "",
        f"No job waits for the next {counted(unused, 'start')}." if unused else "",
        f"Start number {numbers[-1]:,} can come at {instance.units.time_text(now.start)}, and "
        f"no sooner. It goes to **{plain(now.job.name)}**,",
        f"which is due no later than {others}." if others else "the only job that waits.",
        "**Every job is early.**" if len(placed) == len(instance.jobs) else "",
    )
