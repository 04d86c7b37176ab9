"""Stage 3: the two sides, and from them W, its release window and the recurrence."""

from dataclasses import replace

from tardyviz.figures.calls import with_decided_job
from tardyviz.lessons.dp.drag_candidate import show_candidate, start_handle
from tardyviz.lessons.dp.states import Option, States
from tardyviz.lessons.dp.swap import not_by_hand
from tardyviz.model import Instance, Job
from tardyviz.solvers.dp.recurrence import Call
from tardyviz.ui import lesson
from tardyviz.ui.drag import handle_times
from tardyviz.ui.text import plain


def _telling(states: States) -> tuple[Option, Job] | None:
    """The best start at which a job is released while the last one runs, and that job."""
    root = states.solver.root
    found = [
        (option, job)
        for option in states.options(root)
        for job in states.solver.jobs[:-1]
        if option.left and option.x[0] <= job.release < option.x[0] + states.length
    ]
    return max(found, key=lambda pair: pair[0].total, default=None)


def obstacle(own: Instance) -> str | None:
    need = (
        "it needs one job that can run before the job that is due last, and one released while it "
        "runs"
    )
    return not_by_hand(own) or (None if _telling(States(own)) else need)


def split(instance: Instance) -> None:
    states = States(instance)
    root, telling = states.solver.root, _telling(states)
    assert telling is not None
    last, options = states.last_name(root), states.options(root)
    lesson.say(
        f"Number the jobs by due date, so {last} is job {root.k}. The machine is ours from time "
        f"$a$ to time $b$, which for now is all the time there is. Say that {last} starts at time "
        f"$x$. Drag {last}, and watch jobs change sides as the dotted line passes their release "
        "dates. The row “release window” shows which release dates go to which side. We come back "
        "to it below."
    )
    handles = [start_handle(states, "cut", telling[0].x[0])]
    (start,) = handle_times(handles)
    words = _words(states, start, telling[1])
    if options[-1].x[0] - options[0].x[0] >= len(options):
        words += f" {last} skips some starts: stage 5 shows why they need not be tried."
    show_candidate(states, (start,), handles, words)
    lesson.say(
        "**The two sides are independent.** They share no job, because a job is released either "
        "before $x$ or not. They share no time, because the left side ends by $x$ and the right "
        f"side begins at $x + p$. So the best left side, {last} and the best right side always "
        "make a schedule together. And by the swap, some start $x$ makes a best schedule in this "
        f"way, unless {last} is better left tardy. We do not know which start, so we try them all. "
        "One start may lose a job that could have run on the other side. That does no harm: the "
        "swap turns such a schedule into one with a later start, which we try too."
    )
    _release_window(states, root.sides(telling[0].x, states.length)[1], telling[1])
    _recurrence(instance, states, options)


def _words(states: States, start: int, job: Job) -> str:
    last, time = states.last_name(states.solver.root), states.time
    return (
        f"{last} runs from {time(start)} to {time(start + states.length)}. Jobs released before "
        f"{time(start)} share the time before it, and the others the time after it. So "
        f"{plain(job.name)} is on the right for every $x$ up to {time(job.release)}, and on the "
        "left for every later one."
    )


def _release_window(states: States, right: Call, job: Job) -> None:
    last, name = states.last_name(states.solver.root), plain(job.name)
    opens, start = states.time(right.a[0]), states.time(right.a[0] - states.length)
    lesson.heading("Which jobs does a side have?")
    lesson.say(
        "A side is a smaller problem of the same kind, a **state** of our dynamic program. It has "
        "a stretch of time of its own, from a new $a$ to a new $b$, which we call its **room**. It "
        "also has some jobs. We must not store those as a set, or we would be back at $2^n$ "
        "states. Luckily the room tells us which they are. Here is the right side of "
        f"$x$ = {start}, as a problem of its own. The pale bar shows where {last} runs."
    )
    picture, decided = states.picture(right, key="right side"), states.last(states.solver.root)
    figure = with_decided_job(picture.figure, decided, right.a[0] - states.length, states.length)
    lesson.show_picture(replace(picture, figure=figure))
    lesson.say(
        f"Its room opens at {opens}, when {last} *ends*. But its jobs are those released from "
        f"{start} on, when {last} *starts*. Look at {name}, released at {states.time(job.release)} "
        f"while {last} is running. It came too late for the left side. If the right side took only "
        f"jobs released inside its room, {name} would be on neither side, and lost.\n\n"
        "- A room **opens** at $a$, where a job ends. That job started at $a - p$, and sent "
        "everything released from then on to its right, to us.\n"
        "- A room **closes** at $b$, where a job starts. That job sent everything released before "
        "$b$ to its left, to us.\n\n"
        "So a side's jobs are released in $[a - p,\\ b)$. This is its **release window**, and it "
        "opens $p$ before the room does. A start $x$ cuts it into $[a - p,\\ x)$ and $[x,\\ b)$, "
        "with no gap and no overlap. Also, we decide on the jobs from the last due date down, so "
        "the undecided ones are always jobs $1$ to $k$, for some $k$. The three numbers $k$, $a$ "
        "and $b$ thus describe a state in full, and we give its value a name."
    )
    lesson.notice(
        "$W(k, a, b)$ is the most weight that can be earned in the room from $a$ to $b$, by those "
        "of the jobs $1, \\dots, k$ that are released in $[a - p,\\ b)$.",
        "success",
    )


def _recurrence(instance: Instance, states: States, options: list[Option]) -> None:
    root = states.solver.root
    best = max(options, key=lambda option: option.total)
    lesson.heading("The recurrence on one machine")
    lesson.say(
        "With no jobs, $W(0,a,b) = 0$. If job $k$ is released outside the release window, it "
        "belongs to some other side, and $W(k,a,b) = W(k-1,a,b)$. Otherwise job $k$ is due last "
        "among this state's jobs, so the swap and the split apply to it, within this room. It is "
        "tardy, or it starts at some time $x$ and earns its weight $w_k$:"
    )
    lesson.formula(
        r"W(k,a,b) = \max \begin{cases} W(k-1,a,b) \\ W(k-1,a,x) + w_k + W(k-1,x+p,b) \end{cases}"
    )
    lesson.say(
        "The second line is left + job + right. It is tried for each start $x$ that keeps job $k$ "
        "inside both its own window and the room.\n\n"
        f"The whole problem is the state {states.name(root)}: all the jobs, from time 0 to "
        f"{states.horizon(instance.jobs)}. No schedule needs longer. "
        "Its release window opens at $-p$. Nothing runs at a "
        "negative time. It only means that no job is released too early to belong. With "
        f"{states.last_name(root)} tardy this state earns "
        f"{states.weight(states.without_last(root))}, and the best start above earns "
        f"{states.weight(best.total)}. So the optimum is "
        f"**{states.weight(states.solver.value(root))}**."
    )
