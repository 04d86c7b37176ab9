"""What is known, what follows from it, and what is open."""

from tardyviz.questions.kind import Listed, Why

_FPT, _HARD, _OPEN, _NOT_XP = (
    "It is FPT.",
    "It is XP, and W[2]-hard.",
    "It is XP, and whether it is FPT is open.",
    "It is NP-hard, it is not FPT, and it is not XP.",
)
_IF_WRONGLY_CHOSEN = {
    _FPT: "None of our algorithms keeps this parameter out of the exponent of the input's size.",
    _HARD: "The reduction proves hardness only for a parameter that depends on its budget alone.",
    _OPEN: "This parameter is settled, by an algorithm or by the reduction.",
    _NOT_XP: "For each constant value of this parameter there is a polynomial algorithm.",
}


def _place(parameter: str, right: str, reason: str) -> Why:
    return Why(
        prompt=f"Take as the parameter {parameter}. What is known about the problem?",
        right=right,
        wrong={option: why for option, why in _IF_WRONGLY_CHOSEN.items() if option != right},
        hint="Ask two things. Does one of the algorithms keep this parameter out of the exponent "
        "of $n$? Does it stay small in the reduction when the Hitting Set question grows?",
        reason=reason,
    )


_WHYS = (
    _place(
        "the number $m$ of machines",
        _HARD,
        "The dynamic program takes time $n^{O(m)}$. W[2]-hard means at least as hard as "
        "Hitting Set with budget $q$, and the reduction turns that budget into $m = q$ machines.",
    ),
    _place(
        "the length $p$ of a job",
        _OPEN,
        "The dynamic program takes time $(m + 1)^{O(p)} \\cdot n^{O(1)}$, and $m$ can be nearly "
        "$n$. In the reduction $p$ grows with the number of elements, so it proves nothing about "
        "$p$.",
    ),
    _place(
        "$m + p$, the number of machines plus the length of a job",
        _FPT,
        "The dynamic program takes time $(p + 1)^{O(m)} \\cdot n^{O(1)}$, and the first factor "
        "depends on the parameter alone.",
    ),
    _place(
        "the number $r_\\#$ of different release dates",
        _FPT,
        "The MILP has only $2^{r_\\#}$ variables that must be whole.",
    ),
    _place(
        "the number of tardy jobs",
        _OPEN,
        "For $k$ tardy jobs, try the about $n^k$ ways to choose them, and test in polynomial time "
        "whether all the others can be early. The paper leaves open whether it is FPT.",
    ),
    Why(
        prompt="Which of these questions does the paper leave open?",
        right="Is the problem FPT in the number of early jobs?",
        wrong={
            "Is the problem NP-hard if all the weights are equal?": (
                "It is: the reduction's jobs all weigh 1."
            ),
            "Is the problem FPT in the number of due dates?": (
                "It is: mirror the instance, and use the MILP."
            ),
            "Is the problem XP in the number of machines?": (
                "It is: the dynamic program is polynomial for each fixed number of machines."
            ),
        },
        hint="For three of them, name the paper's algorithm or reduction that answers it.",
        reason="The paper only notes that it is XP, by trying every choice of the early jobs. But "
        "a standard technique settles it: colour coding shows that it is FPT, with weights too. "
        "What stays open is FPT in the number of tardy jobs, and in the length $p$.",
    ),
    Why(
        prompt="The problem is W[2]-hard in the number $m$ of machines, and yet FPT in $m + p$. "
        "Why is that no contradiction?",
        right="In the hard instances $p$ is large, so $m + p$ is not small there.",
        wrong={
            "The hardness needs weights, and the algorithm cannot handle them.": (
                "The reduction needs no weights, and the dynamic program handles any."
            ),
            "The algorithm for $m + p$ is not exact, so it can be fast in the hard instances.": (
                "It is exact."
            ),
            "W[2]-hardness rules out XP algorithms, but not FPT ones.": (
                "It is the other way round: it speaks against FPT, and allows XP."
            ),
        },
        hint="Run the algorithm on an instance that the reduction builds. How long does it take?",
        reason="The reduction keeps $m$ at the budget, but $p$ is twice the number of elements. An "
        "algorithm that needs both to be small is of no use on its instances.",
    ),
    Why(
        prompt="The dynamic program takes time $(m + 1)^{O(p)} \\cdot n^{O(1)}$. Why does that "
        "not make the problem FPT in $p$?",
        right="The number $m$ can be nearly $n$, which puts $p$ in the exponent of $n$.",
        wrong={
            "An FPT algorithm must be polynomial in its parameter, and this one is not.": (
                "It may depend on the parameter in any computable way, such as $2^{2^p}$."
            ),
            "The reduction shows that the problem is W[2]-hard in $p$, which rules that out.": (
                "In the reduction $p$ grows with the elements, so it shows nothing about $p$."
            ),
            "The factor $n^{O(1)}$ is no polynomial, as it has an exponent that grows with $p$.": (
                "That exponent is a constant."
            ),
        },
        hint="FPT in $p$ means $f(p) \\cdot n^{O(1)}$, for a computable $f$. Try to write this "
        "bound in that form.",
        reason="With $m$ near $n$, the bound is $n^{O(p)}$. That shows XP, and FPT stays open.",
    ),
    Why(
        prompt="Which of these can be done in polynomial time, on any number of machines? "
        "The others cannot, unless P = NP.",
        right="Deciding whether there is a schedule in which every job is early.",
        wrong={
            "Finding the largest number of early jobs, if all weigh the same.": (
                "That is NP-hard: the reduction's jobs all weigh 1."
            ),
            "Deciding whether some given number of jobs can be early.": (
                "That is the very question which the reduction shows to be NP-hard."
            ),
            "Finding the best early weight, if the dates are only polynomially large.": (
                "The reduction's dates are only polynomially large, so that is NP-hard too."
            ),
        },
        hint="Which of them would answer the question that the reduction asks about its jobs?",
        reason="Placing a given set of equally long jobs is polynomial. What is hard is the choice "
        "of the jobs to leave out.",
    ),
    _place(
        "the number $q$ of early jobs",
        _FPT,
        "The paper leaves this open, and a standard technique settles it. Colour coding takes "
        "$(3e)^q$ times a polynomial, with weights too.",
    ),
    Why(
        prompt="Two algorithms find the best $q$ early jobs among $n$. One takes about $n^q$ "
        "steps, and the other $(3e)^q$ times a fixed polynomial in $n$. What do they show?",
        right="The first shows XP, and the second FPT.",
        wrong={
            "The first shows FPT, and the second XP.": (
                "In $n^q$, the degree of the polynomial grows with $q$."
            ),
            "Both show FPT, since both are polynomial for each fixed $q$.": (
                "That is what XP means. FPT asks for one degree, whatever $q$ is."
            ),
            "Both show only XP, since both have $q$ in an exponent.": (
                "FPT allows $q$ in an exponent, as long as the base is not the input's size."
            ),
        },
        hint="Double $n$. By what factor does each running time grow? Does that depend on $q$?",
        reason="Doubling $n$ multiplies the first by $2^q$, and the second by a constant. FPT "
        "keeps the parameter out of the exponent of $n$.",
    ),
    Why(
        prompt="Colour coding gives each job one of $q$ colours, and uses each colour at most "
        "once. What do the colours save?",
        right="Remembering the jobs used so far: their colours are enough.",
        wrong={
            "Choosing a machine for each of the jobs: every colour gets a machine of its own.": (
                "One machine may run several colours, and there may be fewer machines than colours."
            ),
            "Comparing the jobs of one colour: only the heaviest is needed.": (
                "The heaviest of a colour may clash with the others, where a lighter one fits."
            ),
            "Trying the orders of the jobs: they run in the order of the colours.": (
                "The colours are random, so they can come in any order."
            ),
        },
        hint="A dynamic program goes from left to right. How does it avoid running a job twice?",
        reason="Jobs of different colours are different jobs. There are about $n^q$ sets of jobs "
        "to remember, but only $2^q$ sets of colours.",
    ),
    Why(
        prompt="Colour coding is FPT in the number of early jobs. Why does the same algorithm not "
        "show FPT in the number of tardy jobs?",
        right="It needs a colour for each early job, and those may be many.",
        wrong={
            "It cannot handle weights, and the tardy jobs may be the heavy ones.": (
                "It handles weights."
            ),
            "It needs a test whether all the other jobs can be early, which is NP-hard.": (
                "That test is polynomial, and guess-and-check uses it."
            ),
            "The reduction shows that the problem is W[2]-hard in the tardy jobs.": (
                "The reduction's tardy jobs grow with the sets. This parameter is open."
            ),
        },
        hint="Let just one of a thousand jobs be tardy. How many colours does it take?",
        reason="With few tardy jobs, $q$ is nearly $n$, and $(3e)^q$ is huge. Guessing the tardy "
        "jobs shows XP, and whether this parameter is FPT is open.",
    ),
)

KIND = Listed("What is known, and why", _WHYS)
