"""How the three bounds on the number of profiles grow."""

import math
from dataclasses import replace

from tardyviz.document import slide_buttons
from tardyviz.document.blocks import Blocks, Text
from tardyviz.document.controls import Options
from tardyviz.document.page import Page
from tardyviz.document.slides import FigureSlide
from tardyviz.figures.curves import exponent_curves
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.lessons.dp.theorems import RUNNING_TIME
from tardyviz.model import Instance, relevant_start_times
from tardyviz.solvers.dp.profiles import bound_exponents, count_profiles

_NAMES = ("exact count", "|𝒯|<sup>m</sup>", "|𝒯|·(p+1)<sup>m−1</sup>", "|𝒯|·(m+1)<sup>p+1</sup>")
_AXES = {"m": "machines m", "p": "length p", "n": "jobs n"}
_CHOICES = {"m": "More machines", "p": "Longer jobs", "n": "More jobs"}
_SHAPES = {
    "m": "The first two bounds have $m$ in the exponent, so each new machine multiplies them. "
    "The third has $m$ in the base, and flattens. With enough machines, it is the least.",
    "p": "The third bound has $p$ in the exponent, and shoots up. The first never exceeds "
    "$(n(n+1))^m$, whatever $p$ is. But it is below the second only once $p + 1$ exceeds "
    "$|\\mathcal{T}|$.",
    "n": "More jobs, here later copies of the present ones, only make $\\mathcal{T}$ larger. The "
    "first bound raises that growth to the power $m$. The other two grow only in proportion to "
    "$|\\mathcal{T}|$.",
}


def write(page: Page, instance: Instance) -> Blocks:
    yield Text(
        "Which bound is the smallest? Let one quantity grow, and keep the others. The scale is "
        "logarithmic, and the dotted vertical line marks the present instance."
    )
    yield from _chart(page, instance)
    yield Text("The dynamic program takes about $n$ times the cube of the number of profiles.")
    yield RUNNING_TIME


def _chart(page: Page, instance: Instance) -> Blocks:
    vary, text = page.switch("vary", "m", _CHOICES), _CHOICES.__getitem__
    yield Options("The quantity that grows", vary, text, "segments", hide_label=True)
    varied = vary.value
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
        _AXES[varied],
        "log₁₀ of the exact count",
        "of |T|^m",
        "of |T|(p+1)^(m−1)",
        "of |T|(m+1)^(p+1)",
    ]
    picture = Picture(
        exponent_curves(series, _AXES[varied], "profiles", now),
        "growth",
        "The exact number of profiles and its three bounds, on a logarithmic scale.",
        lambda: Table(headers, [[round(each, 2) for each in row] for row in rows]),
    )
    yield picture
    yield Text(_SHAPES[varied])
    choices = slide_buttons.one_of("", vary, text)
    yield FigureSlide("growth", picture, _SHAPES[varied], buttons=[choices])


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
