"""Each bound on the number of profiles is a theorem."""

import math
from dataclasses import replace

import pandas as pd

from tardyviz.figures.curves import exponent_curves
from tardyviz.model import Instance, relevant_start_times
from tardyviz.solvers.dp.profiles import bound_exponents, count_profiles
from tardyviz.ui import lesson
from tardyviz.ui.text import large

_NAMES = ("|X| exactly", "|T|<sup>m</sup>", "|T|·(p+1)<sup>m−1</sup>", "|T|·(m+1)<sup>p+1</sup>")


_MORALS = {
    "m": (
        "With $p$ fixed, $|\\mathcal{T}|(m+1)^{p+1}$ is a polynomial in $m$ and $n$, and its "
        "curve flattens. Polynomial for each fixed $p$: that is **XP** in $p$ (Theorem 8)."
    ),
    "p": "With $m$ fixed, $|\\mathcal{T}|^m$ is a polynomial in $n$, however large $p$ gets. "
    "Polynomial for each fixed $m$: that is **XP** in $m$ (Theorem 7).",
    "n": (
        "With $m$ and $p$ both fixed, the count is $|\\mathcal{T}|$ times at most a constant, "
        "so these curves run parallel, and for $m > 1$ only $|\\mathcal{T}|^m$ pulls away. A "
        "fixed power of $n$: that is **FPT** in $m + p$ (Theorem 8)."
    ),
}


def growth(instance: Instance) -> None:
    lesson.say(
        "The dynamic program's time is a polynomial in $n$ and in the number of profiles "
        "$|\\mathcal{X}|$. So each bound on that number is a theorem. Change one quantity, and "
        "keep the rest of the instance."
    )
    words = {"m": "machines m", "p": "length p", "n": "jobs n"}
    varied = lesson.choice("vary", "The quantity to vary", words)
    now, variants = _variants(instance, varied)
    rows = []
    for size, variant in variants.items():
        times = relevant_start_times(variant)
        shape = variant.machines, variant.processing_time
        rows.append(
            (size, math.log10(count_profiles(times, *shape)), *bound_exponents(len(times), *shape))
        )
    series = {
        name: [(row[0], row[column]) for row in rows] for column, name in enumerate(_NAMES, start=1)
    }
    headers = [
        words[varied],
        "log₁₀ of the exact count",
        "of |T|^m",
        "of |T|(p+1)^(m−1)",
        "of |T|(m+1)^(p+1)",
    ]
    lesson.show(
        exponent_curves(series, words[varied], "profiles", now),
        "growth",
        "The exact number of profiles and its three bounds, on a logarithmic scale.",
        lambda: pd.DataFrame(rows, columns=headers).round(2),
    )
    times = relevant_start_times(instance)
    shape = instance.machines, instance.processing_time
    best = round(10 ** min(bound_exponents(len(times), *shape)))
    lesson.notice(
        f"{_MORALS[varied]} At the dotted line, your instance has "
        f"{large(count_profiles(times, *shape))} profiles, and the best of the bounds says "
        f"{large(best)}."
    )
    with lesson.fold("Where the bounds and the exact count come from"):
        lesson.say(
            "- Each of the $m$ entries is in $\\mathcal{T}$, which gives "
            "$|\\mathcal{T}|^m$.\n"
            "- Once $x_1$ is chosen, each other entry is one of the $p + 1$ whole times from "
            "$x_1$ to $x_1 + p$.\n"
            "- The entries are sorted, so it is enough to say how many of them, from 0 to $m$, "
            "sit at each of those times.\n"
            "- Exactly: if $c$ times of $\\mathcal{T}$ lie from $x_1$ to $x_1 + p$, there are "
            "$\\binom{c + m - 2}{m - 1}$ ways to go on. Summing over $x_1$ counts the "
            "profiles without listing them.\n\n"
            "Here $p$ counts in the finest unit of the dates. More jobs are copies of yours, "
            "later in time."
        )


def _variants(instance: Instance, varied: str) -> tuple[int, dict[int, Instance]]:
    """The present value, and the instance for each value on the axis."""
    jobs, length = instance.jobs, instance.processing_time
    if varied == "m":
        return instance.machines, {m: replace(instance, machines=m) for m in range(1, 17)}
    if varied == "p":
        lengths = (
            range(1, 17)
            if length <= 8
            else sorted({min(10**12, length * part // 8) for part in range(1, 17)})
        )
        return length, {p: replace(instance, processing_time=p) for p in lengths}
    first = min(job.release for job in jobs)
    period = min(10**12, max(job.release for job in jobs) - first + 1)
    counts = sorted({*range(5, 81, 5), len(jobs)})
    releases = [
        jobs[i % len(jobs)].release - first + i // len(jobs) * period for i in range(counts[-1])
    ]
    return len(jobs), {
        n: Instance.from_triples(
            instance.machines, length, ((min(r, 10**15), 0, 1) for r in releases[:n])
        )
        for n in counts
    }
