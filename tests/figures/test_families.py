from fractions import Fraction

from tardyviz import Instance, Job
from tardyviz.figures.families import family_timeline
from tardyviz.model import Placement, Units
from tests.support import validated


def drawn(instance, placements=None):
    families = {job.name: job.name[0] for job in instance.jobs}
    return validated(family_timeline(instance, families, placements))


def test_equal_jobs_share_a_window_whose_weight_is_in_the_users_units():
    jobs = [Job("A1", 0, 3, 25), Job("A2", 0, 3, 25), Job("B", 0, 3, 10), Job("C", 0, 3, 1)]
    figure = drawn(Instance(1, 2, jobs, Units(weight_step=Fraction(1, 10))))
    assert figure.data[1].text == ("A1 (2.5) ×2", "B", "C (0.1)")


def test_the_axis_says_all_that_is_left_out():
    jobs = [Job(f"J{time}", time, time + 1) for time in range(2000)]
    figure = drawn(Instance(30, 1, jobs), [Placement(job, 1, job.release, job.due) for job in jobs])
    for note in ("24 of 30 machines", "1,500 of 2,000 jobs", "400 of 2,000 windows"):
        assert note in figure.layout.xaxis.title.text
