"""`save_plot`: SVG that parses, and TikZ that compiles and has the instance's own times."""

import re
import shutil
import subprocess
from datetime import datetime
from fractions import Fraction
from xml.etree import ElementTree

import pytest

import tardyviz
from tardyviz import HittingSet, InputError, Instance, Job, Reduction, save_plot, solve
from tardyviz.model import Units


def jobs(first=0, step=1, units=None):
    """A runs from 1 to 3, in steps from the first time."""
    dates = [("A", 1, 3), ("R&D_1 {$%}", 0, 9)]
    made = [Job(name, first + r * step, first + d * step) for name, r, d in dates]
    return Instance(1, 2 * step, made, units)


# The instance, the ends of A's bar, and the first line's words.
UNITS = [
    (jobs(), (1, 3), "time 0, and x = 1 is 1 later"),
    (jobs(units=Units(time_step=Fraction(1, 2))), (0.5, 1.5), "x = 1 is 1 later"),
    (jobs(16, 1, Units("clock", Fraction(1800))), (8.5, 9.5), "time 00:00, and x = 1 is 1 h"),
    (jobs(0, 1, Units("date", Fraction(86_400), origin=datetime(2031, 5, 1))), (24, 72), "2031"),
    (jobs(10**9), (1, 3), "time 1000000000, and x = 1 is 1 later"),
    (jobs(0, 10**6), (100, 300), "x = 1 is 10000 later"),
    (jobs(units=Units(time_step=Fraction(1, 10**4))), (1, 3), "x = 1 is 0.0001 later"),
]


def things():
    reduction = Reduction(HittingSet.of(["ab", "bc"]), 1)
    limits = {"time_limit": None, "most_cases": 50}
    wrong = tardyviz.check(lambda instance: {}, **limits)
    false_yes = tardyviz.check(lambda question, k: (jobs(), 2), kind="reduction", **limits)
    return [jobs(), reduction, tardyviz.decide(reduction), wrong.failure, false_yes.failure]


@pytest.mark.parametrize(("instance", "ends", "words"), UNITS)
def test_tikz_has_the_instances_own_times(instance, ends, words, tmp_path):
    save_plot(solve(instance), path := tmp_path / "plan.tex")
    tikz = path.read_text(encoding="utf-8")
    boxes = re.findall(r"\(([\d.]+),0.59\) rectangle \(([\d.]+),1.41\)", tikz)
    assert ends in [tuple(map(float, box)) for box in boxes] and words in tikz.splitlines()[0]


def test_everything_that_plot_takes_is_saved_as_svg(tmp_path):
    for thing in things():
        save_plot(thing, path := tmp_path / "picture.SVG")
        assert len(ElementTree.parse(path).findall("{*}rect")) > 1


@pytest.mark.skipif(shutil.which("pdflatex") is None, reason="needs LaTeX")
def test_tikz_compiles_to_pictures_of_one_width(tmp_path):
    lines = [r"\documentclass{article}\usepackage{tikz}\begin{document}"]
    everything = [*things(), *(solve(instance) for instance, _, _ in UNITS)]
    for number, thing in enumerate(everything):
        save_plot(thing, tmp_path / f"p{number}.tex")
        lines.append(rf"\sbox0{{\input{{p{number}}}\unskip}}\typeout{{width \the\wd0}}\usebox0\par")
    (tmp_path / "all.tex").write_text("\n".join([*lines, r"\end{document}"]), encoding="utf-8")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "all.tex"]
    log = subprocess.check_output(command, cwd=tmp_path, text=True, errors="replace")
    widths = [round(float(each)) for each in re.findall(r"width ([\d.]+)pt", log)]
    assert widths == [328] * len(everything)


def test_nothing_is_written_for_a_wrong_name_or_thing(tmp_path):
    with pytest.raises(InputError, match=r"end in \.svg"):
        save_plot(jobs(), tmp_path / "picture.png")
    with pytest.raises(TypeError, match="a report's failure"):
        save_plot(3, tmp_path / "picture.svg")
    assert not list(tmp_path.iterdir())


@pytest.mark.skipif(shutil.which("pdflatex") is None, reason="needs LaTeX")
@pytest.mark.parametrize("count", [3, 5, 6, 8, 12])
def test_a_label_fits_its_bar_in_tex(count, tmp_path):
    made = [Job(f"endpoint_0_{each}_1", each, each + 1) for each in range(count)]
    save_plot(solve(Instance(1, 1, made)), path := tmp_path / "plan.tex")
    tikz = path.read_text(encoding="utf-8")
    nodes = re.findall(r"\\node\[anchor=mid,.* at \([\d.]+,1\) .*", tikz)
    nodes = [re.sub(r"colour\d+", "black", each) for each in nodes]
    lines = [rf"\sbox0{{\tikz[inner sep=0pt]{each}}}\typeout{{width \the\wd0}}" for each in nodes]
    start = r"\documentclass{article}\usepackage{tikz}\begin{document}"
    path.write_text("\n".join([start, *lines, r"\end{document}"]), encoding="utf-8")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", path.name]
    log = subprocess.check_output(command, cwd=tmp_path, text=True, errors="replace")
    widths = [float(each) for each in re.findall(r"width ([\d.]+)pt", log)]
    assert len(widths) == count and max(widths) < float(re.search(r"\[x=([\d.]+)pt", tikz)[1])
