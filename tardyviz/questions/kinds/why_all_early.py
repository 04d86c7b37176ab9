"""Why counting starts decides whether every job can be early."""

from tardyviz.questions.kind import Listed, Why

_WHYS = (
    Why(
        prompt="Every interval, taken alone, has room for all the jobs that must start in it. Can "
        "every job then be early?",
        right="Not always: overlapping intervals can be overloaded together.",
        wrong={
            "Not always: the heavier jobs can take up the room that the lighter ones need.": (
                "If every job is to be early, the weights play no part."
            ),
            "Yes: each interval can be filled without regard to the others.": (
                "Intervals overlap, so a start in one also uses up room in another."
            ),
            "Yes: it is enough never to idle, and to start the job that is due first.": (
                "A machine may have to wait for an urgent job that is about to be released."
            ),
        },
        hint="Take one machine, $p = 2$, and the windows from 0 to 4 and from 1 to 3.",
        reason="With those windows, no interval is overloaded, but the tight job leaves the other "
        "too little time on either side. Only a sum over several intervals shows it.",
    ),
    Why(
        prompt="Let $Y(t)$ count the starts before $t$. An arrow from $a$ to $b$ says that "
        "$Y(b) - Y(a)$ is at most its weight. Why does a cycle of negative weight prove that some "
        "job is tardy?",
        right="Added up, its inequalities say that 0 is below 0.",
        wrong={
            "Its weight is minus the weight of the jobs that have to be tardy.": (
                "The arrows count starts. The jobs' weights play no part."
            ),
            "It shows that a machine would have to run one of the jobs twice.": (
                "The nodes are times. The cycle is no route of a machine."
            ),
            "One of its arrows must be an interval that is overloaded on its own.": (
                "There are negative cycles although no single interval is overloaded."
            ),
        },
        hint="Write down the inequality of each arrow. How often does each $Y$ occur?",
        reason="A cycle enters and leaves each of its nodes, so every $Y$ cancels. A schedule with "
        "all jobs early would keep each inequality, and so their false sum too.",
    ),
    Why(
        prompt="The inequalities on $Y(t)$, the number of starts before $t$, have no negative "
        "cycle. How do we get a schedule in which every job is early?",
        right="Shortest paths give the starts, and each goes to the waiting job due first.",
        wrong={
            "Shortest paths give the starts, and each goes to the waiting job released first.": (
                "A patient job would then take the only start that an urgent one can use."
            ),
            "Each job starts when a machine is free, and the one due first goes first.": (
                "Even with that order, it can be wrong to start a job at once."
            ),
            "Each job starts when a machine is free, and the one released first goes first.": (
                "A machine may have to wait for an urgent job that is about to be released."
            ),
        },
        hint="First find out *when* jobs start, and only then *which*.",
        reason="The lengths of shortest paths keep all the inequalities. So the starts that they "
        "count fit on the machines, and every interval has enough of them for its jobs.",
    ),
)

KIND = Listed("Why counting starts decides", _WHYS)
