"""What the paper proves and cites, as data for the complexity map."""

from dataclasses import dataclass

FPT, OPEN, HARD, NP_HARD = range(4)


@dataclass(frozen=True)
class Finding:
    """`band` and `place` say where it lies on the map."""

    label: str
    short: str
    band: int
    place: float
    verdict: str
    detail: str
    source: str
    route: str


_GUESS = (
    "Guess which jobs are {0}, and check in polynomial time whether the early ones all fit. "
    "For $k$ {0} jobs that takes $n^{{k + O(1)}}$. Whether it is FPT or W[1]-hard is open."
)
_MILP = (
    "A MILP with $2^{{{0}_\\#}}$ integer variables solves it in time "
    "$2^{{O(2^{{{0}_\\#}} {0}_\\#)}} \\cdot n^{{O(1)}}$."
)

FINDINGS = {
    "m": Finding(
        "machines m",
        "m",
        HARD,
        0.12,
        "XP, but W[2]-hard",
        "The dynamic program takes time $n^{O(m)}$. Presumably no algorithm gets $m$ out of "
        "the exponent.",
        "Theorems 3 and 7",
        "reduction",
    ),
    "p": Finding(
        "length p",
        "p",
        OPEN,
        0.28,
        "XP; FPT is open",
        "The dynamic program takes time $m^{O(p)} \\cdot n^{O(1)}$. Whether it is FPT or "
        "W[1]-hard is the paper's main open question.",
        "Theorem 8 and Section 6",
        "profiles",
    ),
    "m+p": Finding(
        "m + p",
        "m + p",
        FPT,
        0.12,
        "FPT",
        "There are few resource profiles, so the dynamic program takes time $p^{O(m)} \\cdot "
        "n^{O(1)}$.",
        "Theorem 8",
        "dp",
    ),
    "r": Finding(
        "release dates r#", "r#", FPT, 0.42, "FPT", _MILP.format("r"), "Theorem 10", "milp"
    ),
    "d": Finding(
        "due dates d#",
        "d#",
        FPT,
        0.62,
        "FPT",
        "Mirror the instance. " + _MILP.format("d"),
        "Theorem 10 and Observation 1",
        "milp",
    ),
    "early": Finding(
        "early jobs",
        "early",
        OPEN,
        0.7,
        "XP; FPT is open",
        _GUESS.format("early"),
        "Section 6",
        "solve",
    ),
    "tardy": Finding(
        "tardy jobs",
        "tardy",
        OPEN,
        0.9,
        "XP; FPT is open",
        _GUESS.format("tardy"),
        "Section 6",
        "solve",
    ),
    "none": Finding(
        "no parameter",
        "none",
        NP_HARD,
        0.5,
        "NP-hard",
        "This holds even if all weights are equal, by a reduction from Hitting Set.",
        "Theorem 3",
        "reduction",
    ),
}
EDGES = [
    ("m+p", "m"),
    ("m+p", "p"),
    *((key, "none") for key in ("m", "p", "r", "d", "early", "tardy")),
]

GLOSSARY = [
    (
        "parameter",
        "A number that is measured apart from the input's size, in the hope that it is small.",
    ),
    (
        "XP",
        "Solvable in time $n^{f(k)}$ for the parameter $k$: polynomial for each fixed $k$, of "
        "ever higher degree.",
    ),
    (
        "FPT",
        "Fixed-parameter tractable: solvable in time $f(k) \\cdot n^{O(1)}$. The degree does "
        "not grow with $k$.",
    ),
    (
        "W[1]-hard, W[2]-hard",
        "At least as hard as finding a clique, or a hitting set, of size $k$. Presumably not FPT.",
    ),
    (
        "weakly, strongly NP-hard",
        "Strongly means hard even if all numbers are small. A weakly hard problem may be easy "
        "then.",
    ),
    ("$r_\\#$, $d_\\#$", "How many different release dates, and due dates, the jobs have."),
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
