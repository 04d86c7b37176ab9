"""The model row by row, each lit up on the timeline, and then in full."""

from dataclasses import dataclass
from functools import partial
from itertools import islice

from tardyviz.document.blocks import Block, Blocks, Inline, Notice, Prompt, Text, markdown_table
from tardyviz.document.controls import Download, Menu
from tardyviz.document.page import Page
from tardyviz.document.slides import PlayerSlide
from tardyviz.document.statements import Statement
from tardyviz.document.steps import Detail, Scene, player
from tardyviz.document.text import counted, plain
from tardyviz.figures.picture import Picture
from tardyviz.lessons.meanwhile import awaited
from tardyviz.lessons.milp.figures.type_rows import MOST_JOBS, MOST_TYPES, Lit, type_rows
from tardyviz.lessons.milp.inspection import ModelView, RowView, inspect_model
from tardyviz.lessons.milp.model_file import export_model, scale_text
from tardyviz.lessons.milp.names import row_text
from tardyviz.lessons.milp.solution import too_large_to_build
from tardyviz.lessons.milp.types import slot_table
from tardyviz.lessons.short_proof import short_proof
from tardyviz.model import Instance
from tardyviz.solvers.milp.machine_types import all_types, available_times

_MOST_DRAWN_TIMES = 120
_MOST_LISTED_ROWS = 25


@dataclass(frozen=True)
class _Family:
    button: str
    says: str
    formula: str


_FAMILIES = {
    1: _Family("Machines", "Use at most $m$ machines.", r"\sum_T \text{machines}(T) \le m"),
    2: _Family(
        "Slots",
        "Count the slots at each time $t$.",
        r"\text{slots}(t) = \sum_{T \text{ offers } t} \text{machines}(T)",
    ),
    3: _Family(
        "Capacity",
        "No more jobs start at $t$ than there are slots.",
        r"\sum_j \text{share}(j, t) \le \text{slots}(t)",
    ),
    4: _Family("Once", "Each job $j$ runs at most once.", r"\sum_t \text{share}(j, t) \le 1"),
    5: _Family("Value", "Earn the most weight.", r"\max \sum_{j, t} w_j \cdot \text{share}(j, t)"),
}
_MEANINGS = {
    1: "machines(*T*) counts the machines of type $T$, and must be whole.",
    2: "Each lit type offers a slot at the lit time.",
    3: "share(*j*, *t*) is how much of job $j$ starts at $t$. It may be a fraction.",
    4: "A job has a share at each dot, where it would be early.",
    5: "Each share earns its part of the job's weight.",
}
"""For the slides."""


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "The machines are identical, so we only need to know **how many have each type**. The "
        "model chooses these numbers, and fills the slots.",
        Prompt(
            "Step through its rows: each lights up what it is about, among the jobs above and the "
            "types below."
        ),
    )
    if refusal := too_large_to_build(page, instance):
        yield from refusal
        return
    building = page.compute(inspect_model, instance, key="model", label="Build the model")
    if (view := (yield from awaited(building, instance))) is None:
        return
    times, positions = ([row.index for row in view.rows[family]] for family in (2, 4))
    busiest = max(view.rows[3], key=lambda row: row.term_count).index
    time, position = page.cell("t", busiest, times), page.cell("j", positions[0], positions)
    scene, grid = partial(_scene, instance, view, time.value, position.value), [["model", "words"]]
    yield (run := player(page, "row", len(_FAMILIES), scene, noun="Row", grid=grid, widths=(3, 2)))
    yield PlayerSlide("rows", run, title="The model, row by row")
    yield Inline(
        Menu("Time, for (2) and (3)", time, instance.units.time_text, width=170),
        Menu("Job, for (4)", position, lambda at: instance.jobs[at].name, width=360),
    )
    yield from _in_full(view)
    yield from _files(instance)


def _scene(instance: Instance, view: ModelView, time: int, position: int, index: int) -> Scene:
    family, length = index + 1, instance.processing_time
    wanted = {2: time, 3: time, 4: position}.get(family, 0)
    row = next(row for row in view.rows[family] if row.index == wanted)

    positions = list(range(min(len(instance.jobs), MOST_JOBS)))
    positions[-1] = max(positions[-1], position)
    jobs = {at: instance.jobs[at] for at in positions}
    span = view.times[0], max(time + length, *(job.due for job in jobs.values()))
    times = sorted({time, *(t for t in view.times[:_MOST_DRAWN_TIMES] if t + length <= span[1])})
    starts = {
        at: [t for t in times if job.release <= t <= job.due - length] for at, job in jobs.items()
    }
    offered = {
        kind: available_times(kind, length, times)
        for kind in islice(all_types(instance), MOST_TYPES)
    }
    pairs = [(at, t) for at, possible in starts.items() for t in possible]
    lit_times = starts[position] if family == 4 else [time]
    offering = [kind for kind, slots in offered.items() if set(slots) & set(lit_times)]
    lit = {
        1: Lit(offered, times),
        2: Lit(offering, lit_times),
        3: Lit(offering, lit_times, [pair for pair in pairs if pair[1] == time]),
        4: Lit(offering, lit_times, [pair for pair in pairs if pair[0] == position]),
        5: Lit(starts=pairs),
    }[family]
    picture = Picture(
        type_rows(instance, offered, span, lit, starts),
        "model",
        f"The jobs' possible starts and the types' slots, with those of row ({family}) lit up.",
        partial(slot_table, instance, offered),
    )
    says = f"**({family}) {_FAMILIES[family].says}**"
    words = [Text(says), Text(_explanation(instance, family, row)), Notice(row_text(instance, row))]
    drawn = {
        "jobs": (len(jobs), len(instance.jobs)),
        "types": (len(offered), view.column_counts[0]),
    }
    if cut := [f"{some} of the {of:,} {noun}" for noun, (some, of) in drawn.items() if some < of]:
        words.append(Text(f"The picture shows {', and '.join(cut)}."))
    jumps = [(f"({number}) {each.button}", number - 1) for number, each in _FAMILIES.items()]
    details = [Detail("All rows of this kind", partial(_all_rows, instance, view, family))]
    return Scene(
        [picture],
        words,
        jumps=jumps,
        jumps_label="Choose a row",
        details=details if 1 < family < 5 else (),
        caption=f"{says} $\\;{_FAMILIES[family].formula}$\n\n{_MEANINGS[family]}",
    )


def _explanation(instance: Instance, family: int, row: RowView) -> str:
    if family == 1:
        return "The variable **machines(*T*)** counts the machines of type $T$. It must be whole:"
    if family == 2:
        return (
            "The variable **slots(*t*)** counts the slots that start at the time $t$. Each "
            "machine whose type offers such a slot brings one. So for the time "
            f"{instance.units.time_text(row.index)}, we add up the machines of the lit types:"
        )
    if family == 3:
        return (
            "The variable **share(*j*, *t*)** is how much of job $j$ starts at the time $t$: "
            "1 for all of it, 0 for none, and fractions are allowed. It exists only where the job "
            "would be early, so there is one for each dot. The lit jobs can start at time "
            f"{instance.units.time_text(row.index)}, and compete for the slots at that time:"
        )
    if family == 4:
        return (
            f"Job {plain(instance.jobs[row.index].name)} can start at any of its lit dots, but it "
            "must not earn its weight twice. So its shares add up to at most 1. If they are all "
            "0, it gets no slot and is tardy:"
        )
    return (
        "Every dot is a start at which its job is early. So each share earns its part of the "
        "job's weight $w_j$, which stands in brackets in the picture. The sum is the **value** "
        "of a solution:"
    )


def _in_full(view: ModelView) -> Blocks:
    types, slots, shares = view.column_counts
    rows = [(f"({number})", f"{it.says} $\\;{it.formula}$") for number, it in _FAMILIES.items()]
    table = markdown_table(("row", "what it says"), rows)
    yield Statement("model", "The model", table, kind="definition")
    yield Text(
        "A **share** is how much of job $j$ starts at $t$. It exists only if $j$ would be early "
        "there, and **it may be a fraction**. The times $t$ are a release date plus 0 to $n$ "
        "times $p$. No variable is negative."
    )
    yield Statement(
        "size",
        "The model's size",
        "The model has $2^{r_\\#}$ whole variables, one for each type. Its size is that times a "
        "polynomial in $n$.",
        kind="observation",
        numbers=(14,),
        presented=False,
    )
    yield Text(
        f"Here there are **{counted(types, 'whole variable')}**, beside {slots:,} for slots and "
        f"{counted(shares, 'share')}."
    )
    lemma = Statement(
        "lemma",
        "A schedule gives a solution",
        "Every schedule gives a solution of the model whose value is the weight that it earns.",
        kind="lemma",
        numbers=(15,),
    )
    steps = (
        "Slide its jobs left, count the types, and give each early job the share 1 at its start."
    )
    yield lemma
    yield short_proof(
        lemma,
        "Read the variables off",
        f"{steps} Each job then lies in a slot of its machine's type, so every row holds.",
        idea=steps,
    )
    yield Text("But half a job is no schedule. Could the model promise too much?")


def _all_rows(instance: Instance, view: ModelView, family: int) -> list[Block]:
    rows = [row_text(instance, row) for row in view.rows[family][:_MOST_LISTED_ROWS]]
    if more := view.row_counts[family - 1] - len(rows):
        rows.append(f"and {more:,} more, in the files below")
    note = "In a large model, times at which no job can start get no rows."
    return [Text("- " + "\n- ".join(rows)), Text(note)]


def _files(instance: Instance) -> Blocks:
    yield Inline(
        Download("Download the LP file", "model.lp", partial(export_model, instance, "lp")),
        Download("Download the MPS file", "model.mps", partial(export_model, instance, "mps")),
    )
    if scale := scale_text(instance.units):
        yield Text(plain(scale))
