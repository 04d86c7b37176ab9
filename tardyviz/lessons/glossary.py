"""Every symbol and term of the lessons."""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Term:
    """`name` and `meaning` are Markdown, and `written` is a pattern for how pages write it.

    A symbol that means something else in other lessons names the `routes` that it is for.
    `paper` is Markdown for how the paper writes it, where that differs.
    """

    name: str
    written: str
    meaning: str
    paper: str = ""
    routes: tuple[str, ...] = ()

    @property
    def entry(self) -> str:
        paper = f" (the paper's {self.paper})" if self.paper else ""
        return f"**{self.name}**{paper}: {self.meaning}"


def _symbol(latex: str, meaning: str, name: str = "", paper: str = "") -> Term:
    """`latex` is a pattern, which is looked for inside formulas."""
    written = rf"\$[^$\n]*(?<![A-Za-z\\]){latex}(?![A-Za-z])"
    return Term(f"${name or latex}$", written, meaning, paper)


def _word(name: str, meaning: str, written: str = "", paper: str = "") -> Term:
    return Term(name, rf"(?i)\b(?:{written or name})", meaning, paper)


_EVERYWHERE = [
    _symbol("n", "The number of jobs."),
    _symbol("m", "The number of machines. They are identical, and each runs one job at a time."),
    _word("processing time $p$", "How long every job takes: its *length*.", r"processing time|p\$"),
    _symbol("O", "Grows at most like this, up to a constant factor.", r"O(\cdot)"),
    _word("release date $r_j$", "The earliest time at which job $j$ may start.", "release"),
    _word("due date $d_j$", "The time by which job $j$ must end to be early.", "due"),
    _word("weight $w_j$", "What job $j$ earns if it is early.", "weigh"),
    _word("window", "The time from a job's release date to its due date, drawn hollow."),
    _word("early, tardy", "A job is early if it ends by its due date, else tardy.", "early|tardy"),
    _word("schedule", "A machine and a start for each job."),
    _word("optimum", "The largest early weight of any schedule.", "optim"),
    _word("bound", "A number that provably is not exceeded."),
    _word(
        "earliest-due-date rule",
        "Give a free machine the released job that is due first, of those that can still be early.",
    ),
    _word(
        "heaviest first",
        "From the heaviest job to the lightest, keep each if all that are kept can still be early.",
    ),
    _symbol(r"r_\\#", "The number of different release dates.", r"r_\#"),
    _symbol(r"d_\\#", "The number of different due dates.", r"d_\#"),
    _word(
        "parameter $q$",
        "A number that is measured apart from the input's size, in the hope that it is small.",
        "parameter",
    ),
    _symbol("f", "Any computable function of the parameter alone."),
    _word(
        "XP",
        "Solvable in time $n^{f(q)}$, for a computable $f$: polynomial for each fixed $q$, but of "
        "a degree that may grow with $q$.",
        r"XP\b",
    ),
    _word(
        "FPT",
        "Fixed-parameter tractable: solvable in time $f(q) \\cdot n^{O(1)}$, for a computable "
        "$f$. The degree does not grow with $q$.",
    ),
    _word(
        "W[2]-hard",
        "At least as hard as Hitting Set with budget $q$, by a reduction that takes polynomial "
        "time, or FPT time, and keeps the parameter small. Presumably not FPT.",
        r"W\[2\]",
    ),
    _word(
        "W[1]-hard", "The same with finding a clique of size $q$. W[2]-hard implies it.", r"W\[1\]"
    ),
    _word(
        "strongly NP-hard",
        "Hard even if all numbers are small. A weakly NP-hard problem may then be easy.",
        "(strongly|weakly) NP",
    ),
    _word(
        "Hitting Set",
        "Choose elements, no more than a *budget*, so that every set holds one of them: it is "
        "*hit*.",
    ),
    _word("Partition", "Can these numbers be split into two groups of equal sum? It is NP-hard."),
    _word(
        "MILP",
        "Mixed integer linear program: a linear program in which some variables must be whole.",
    ),
    _word("HiGHS", "The MILP solver that the app uses."),
]
_PROBLEM = [
    _symbol("U_j", "1 if job $j$ is tardy, and 0 if it is early."),
    _symbol(
        "P",
        "Identical machines. The other fields of the problem's name say: release dates and one "
        "length; the least tardy weight.",
    ),
    _word("place", "With $p = 1$, one unit of time on one machine."),
]
_REDUCTION = [
    _symbol("k", "The budget: how many elements may be chosen. It is also the number of machines."),
    _symbol("U", "The set of all elements. In the lab, it is their number."),
    Term("$|U|$", r"\|U\|", "The number of elements.", "$n$, in Section 3"),
    _word("a, b, c, …", "The elements of the examples.", r"a, [b-f]\b", "$u_1, u_2, u_3$, …"),
    _symbol("i", "An element's number, from 0."),
    _symbol("s", "The time at which a period begins.", paper=r"$(\ell m + j)p$"),
    _word("A1, A2, …", "The sets, in their order.", "A1", "$m$ sets $A_j$"),
    _word(
        "period",
        "A stretch of time of length $p$, which belongs to one set in one round.",
        "period",
    ),
    _word(
        "offset",
        "How far into its period a job starts. A machine at offset $i$ *stands for* element $i$.",
        "offset|stands for",
    ),
    _word(
        "element job",
        "The job of one element in one set's period. It has only one possible start.",
        paper="$J$",
    ),
    _word(
        "dummy",
        "A job that can start at any offset from 0 to $|U|$. A period has $k - 1$.",
        "dumm",
        "$D$",
    ),
    _word("gadget", "The jobs of one period. In the lab, the formulas that make them."),
    _word(
        "target",
        "The number of early jobs that is asked for: one on every machine in every period.",
    ),
    _word(
        "drift",
        "A machine waits, and so moves up to a later offset. The offset $|U|$ counts as $|U| - 1$.",
    ),
    _word("cheat", "A schedule that meets the target by drifting, with no hitting set."),
    _word(
        "false yes, false no",
        "The target is met with no hitting set, or is missed though there is one.",
        "false (yes|no)",
    ),
    _word(
        "round",
        "One pass through all the sets. It is *steady* if no machine drifts in it. The paper "
        "builds $k(|U| - 1) + 1$ rounds.",
        "round|steady",
        r"$\ell$",
    ),
    _word("to spread", "To change the offsets so that no two machines share one.", "spread"),
    _word("complement", "All the elements outside a choice."),
    _word("slack", "How long a job may wait after its release date, and still be early."),
    _word("not refuted", "No question that was tried got a wrong answer. That is no proof."),
    _word(
        "complements along a chain",
        "All sets that leave out $k$ elements, in an order that lets a cheat last longest.",
    ),
    _word(
        "complete graph", "Every two vertices share an edge, so every pair of elements is a set."
    ),
    _word("far-apart singletons", "Sets of one element each, from the first element to the last."),
    _word("Vertex Cover", "Choose at most $k$ vertices that touch every edge."),
    _word(
        "Dominating Set",
        "Choose at most $k$ vertices so that each vertex is chosen or has a chosen neighbour.",
    ),
]
_DYNAMIC_PROGRAM = [
    _symbol(
        "k",
        "Jobs 1 to $k$, in the order of their due dates, are undecided. Job $k$ is decided first.",
        r"k \text{ (dynamic program)}",
    ),
    _symbol(
        "[ab]",
        "Where a room opens and closes: times on one machine, and profiles on several. $a \\le b$ "
        "holds if it does in every entry.",
        "a, b",
    ),
    _symbol(
        "x",
        "Where job $k$ starts: a time on one machine, or a profile whose first entry $x_1$ is "
        "that time.",
    ),
    Term(
        "$x'$",
        "x['′]",
        "The profile once the job has started: $(x_2, \\dots, x_m, x_1 + p)$. It may run past the "
        "end of 𝒯.",
    ),
    Term(
        "$W(k,a,b)$",
        r"W\(",
        "The most weight that splits at profiles can earn between $a$ and $b$, with those jobs 1 "
        "to $k$ that are released in the release window. For the whole problem it is the optimum.",
    ),
    Term(
        "$\\mathcal{T}$",
        r"mathcal\{T|𝒯|relevant start",
        "The relevant start times: each release date plus $\\ell$ lengths $p$, for $\\ell$ from 0 "
        "to $n$.",
    ),
    _symbol(r"\\ell", "A number of lengths $p$.", r"\ell"),
    _symbol("i", "The number of a profile's entry, from 1 to $m$.", r"i \text{ (profiles)}"),
    Term("$|\\mathcal{X}|$", r"mathcal\{X|𝒳", "The number of profiles."),
    _word(
        "swap, trade",
        "The job that is due last changes places with one that is released before it starts, but "
        "runs after it.",
        "swap|trad",
    ),
    _word(
        "left and right side",
        "The jobs that are released before job $k$ starts, and the others, each with their room.",
        "side",
    ),
    _word("state", "A smaller problem, named by $k$, $a$ and $b$."),
    _word("room", "The time and the machines of a state, from $a$ to $b$.", "room"),
    _word("release window", "$[a_m - p, b_1)$. A state has the jobs that are released in it."),
    _word(
        "profile",
        "From when the $m$ machines are free: sorted times of $\\mathcal{T}$, at most $p$ apart.",
        "profile|border",
        "*resource profile*",
    ),
    _word("incomparable", "Neither $a \\le b$ nor $b \\le a$."),
    _word("to fit", "At no time do more jobs run than the room has machines.", r"fits?\b"),
    _word("candidate", "A profile $x$ at which job $k$ is early, with $a \\le x$ and $x' \\le b$."),
    _word("option", "“Job $k$ is tardy”, or one candidate."),
    _word(
        "pruning",
        "Skipping work that cannot change a value. A *cap* is an upper bound on a side.",
        "prun",
    ),
]
_MILP = [
    _word("block", "Jobs that run back to back on one machine, the first from its release date."),
    _word("type $T$", "The set of release dates at which a machine's blocks begin.", "type"),
    _symbol("t", "A time at which a slot may start."),
    _word(
        "slot (MILP)",
        "A place for one job on a machine. A type *offers* slots back to back from each of its "
        "dates, as long as they end by its next date.",
        "slot|offers",
        "*available* starting time",
    ),
    _word(
        "machines(T)",
        "The number of machines of type $T$, which must be whole.",
        r"machines}?\(",
        "$x_T$",
    ),
    _word("slots(t)", "The number of slots that start at time $t$.", r"slots}?\(", "$x_t$"),
    _word(
        "share(j, t)",
        "How much of job $j$ starts at $t$, from 0 to 1. It is *split* if it is neither.",
        "share|split",
        "$x_{j,t}$",
    ),
    _word("total", "The sum of the shares at one job, or at one time."),
    _word("row", "One constraint of the model.", r"rows?\b"),
    _word("value", "The sum of each share times its job's weight."),
    _word("cycle, path", "Split shares in a chain, each linking a job and a time.", "cycle|path"),
    _word("dead end", "A job or a time with exactly one split share."),
    Term(
        "ε",
        "ε|epsilon",
        "What a *push* adds and takes in turn, along a cycle or a path of split shares.",
    ),
    _symbol("N", "The number of whole variables, $2^{r_\\#}$."),
    _word(
        "mirror",
        "The instance with time running backwards, so that due dates become release dates.",
    ),
    _word(
        "totally unimodular", "Every square submatrix has the determinant 0, 1 or −1.", "unimodular"
    ),
    _word("LP and MPS files", "Two formats in which other solvers read a model.", "MPS"),
]
_COMPLEXITY = [
    _word(
        "guess and check",
        "Try every set of $q$ jobs as the early ones, or as the tardy ones.",
        "guess",
    ),
    _word(
        "colour coding",
        "Colour the jobs at random, and look only for schedules with one job of each colour.",
        "colour",
    ),
    _word(
        "perfect hash family",
        "A list of colourings in which any $q$ jobs get $q$ different colours at least once.",
        "perfect hash",
    ),
    _word(
        "need",
        "The number of jobs that must start in an interval. If it exceeds the capacity, the "
        "interval is *overloaded*.",
    ),
    _word("capacity", "The most starts that fit in an interval.", "capacit"),
    _word(
        "key time", "A job's release date, or the first time at which it is too late to start it."
    ),
    _word("run", "Early jobs, one after another on one machine.", r"run(\*|$)"),
    _symbol("e", "Euler's number, about 2.718."),
    _symbol("[ab]", "The two ends of an interval of time.", r"a, b \text{ (interval)}"),
    _word("clique", "Vertices of a graph of which every two share an edge."),
    _word("pseudopolynomial", "Polynomial in the size of the numbers, and not of their digits."),
    _word("limit", "The most that $Y(t)$ can be, by the arrows followed so far."),
    _symbol("Y", "The number of starts before time $t$.", "Y(t)"),
    _word(
        "Bellman–Ford",
        "Finds shortest paths by lowering limits along arrows, until none falls or a cycle closes.",
    ),
    _word(
        "negative cycle",
        "Arrows that return to their start with more need than capacity. It proves that some job "
        "is tardy.",
    ),
    _word("slot (easy cases)", "A place for one job on one machine, at a fixed start.", "slot"),
]

GLOSSARY = [
    *_EVERYWHERE,
    *(
        replace(term, routes=(*routes, "summary"))
        for routes, terms in (
            (("home",), _PROBLEM),
            (("reduction", "lab", "practice"), _REDUCTION),
            (("dp", "profiles", "practice"), _DYNAMIC_PROGRAM),
            (("milp", "practice"), _MILP),
            (("complexity", "practice"), _COMPLEXITY),
        )
        for term in terms
    ),
]
