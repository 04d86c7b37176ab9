"""What is known, as data for the complexity map."""

from dataclasses import dataclass

FPT, OPEN, HARD, NP_HARD = range(4)


@dataclass(frozen=True)
class Finding:
    """`band` and `place` say where it lies on the map. `route` is the lesson that proves it."""

    label: str
    short: str
    band: int
    place: float
    verdict: str
    detail: str
    source: str
    route: str | None


SETTLED = "left open by the paper, and settled by a standard technique"
_MILP = (
    "A mixed-integer linear program (MILP) solves the problem with only $2^{{{0}_\\#}}$ integer "
    "variables, however many jobs there are, and a MILP is FPT in its number of integer variables."
)

FINDINGS = {
    "m": Finding(
        "number of machines, m",
        "m",
        HARD,
        0.12,
        "XP, but W[2]-hard",
        "The dynamic program takes time $n^{O(m)}$. The reduction shows that presumably no "
        "algorithm gets $m$ out of the exponent of $n$.",
        "Theorems 3 and 7",
        "reduction",
    ),
    "p": Finding(
        "length of a job, p",
        "p",
        OPEN,
        0.28,
        "XP; FPT is open",
        "The dynamic program takes time $(m + 1)^{O(p)} \\cdot n^{O(1)}$, and $m$ can be as "
        "large as $n$. Whether $p$ can leave the exponent of $n$ is open.",
        "Theorem 8 and Section 6",
        "dp",
    ),
    "m+p": Finding(
        "both together, m + p",
        "m + p",
        FPT,
        0.12,
        "FPT",
        "The dynamic program takes time $(p + 1)^{O(m)} \\cdot n^{O(1)}$, and the first factor "
        "does not depend on $n$.",
        "Theorem 8",
        "dp",
    ),
    "r": Finding(
        "number of different release dates, r#",
        "r#",
        FPT,
        0.4,
        "FPT",
        _MILP.format("r"),
        "Theorem 10",
        "milp",
    ),
    "d": Finding(
        "number of different due dates, d#",
        "d#",
        FPT,
        0.63,
        "FPT",
        "Let time run backwards, so that due dates become release dates. " + _MILP.format("d"),
        "Theorem 10 and Observation 1",
        "milp",
    ),
    "early": Finding(
        "number of early jobs",
        "early*",
        FPT,
        0.87,
        "FPT",
        f"This is {SETTLED}: colour coding, in “XP against FPT”.",
        f"Section 6: {SETTLED}",
        None,
    ),
    "tardy": Finding(
        "number of tardy jobs",
        "tardy",
        OPEN,
        0.9,
        "XP; FPT is open",
        "Given $q$, guess up to $q$ tardy jobs, and test whether the others can all be early. That "
        "takes time $n^{q + O(1)}$.",
        "Section 6",
        None,
    ),
    "none": Finding(
        "no parameter",
        "none",
        NP_HARD,
        0.5,
        "NP-hard",
        "A reduction from Hitting Set shows this, even for jobs that all have the same weight.",
        "Theorem 3",
        "reduction",
    ),
}
EDGES = [
    ("m+p", "m"),
    ("m+p", "p"),
    *((key, "none") for key in ("m", "p", "r", "d", "early", "tardy")),
]

NEIGHBOURS = [
    ("One machine, any lengths, no release dates, no weights", "polynomial", "Moore 1968"),
    ("… with weights", "weakly NP-hard; pseudopolynomial", "Karp 1972; Lawler and Moore 1969"),
    (
        "… with weights, by the number of different lengths",
        "XP, but W[1]-hard",
        "Hermelin, Karhi, Pinedo and Shabtay 2021; Heeger and Hermelin 2024",
    ),
    ("… with release dates", "NP-hard", "Lenstra, Rinnooy Kan and Brucker 1977"),
    ("… on two machines", "weakly NP-hard, from Partition", "Karp 1972"),
    ("… on any number of machines", "strongly NP-hard, from Bin Packing", "Garey and Johnson 1979"),
    (
        "Our problem without release dates, or with $p = 1$",
        "polynomial, as an assignment",
        "folklore; Kuhn 1955",
    ),
    (
        "Our problem: can *all* jobs be early?",
        "polynomial",
        "Simons 1983; Simons and Warmuth 1989; Brucker and Kravchenko 2008",
    ),
    (
        "Our problem on a fixed number of machines",
        "polynomial",
        "Baptiste 2000; Baptiste, Brucker, Knust and Timkovsky 2004",
    ),
]
