import pytest

from tardyviz import Instance, Job
from tardyviz.document.handles import Handle, handles_at
from tardyviz.figures.base import name_label
from tardyviz.figures.picture import Picture
from tardyviz.figures.table import Table
from tardyviz.figures.timeline import timeline
from tardyviz.model import Units


@pytest.mark.parametrize("name", ["Exam marking group 2", "J2", "2"])
def test_no_shorter_tag_lets_a_name_run_into_its_time(name):
    jobs = [Job("Exam marking group 1", 0, 9), Job(name, 0, 9)]
    picture = Picture(timeline(Instance(1, 3, jobs), []), "jobs", "", lambda: Table([], []))
    handle = Handle("x", f"{name} at", 5, range(7), 0, 3)
    dragged = handles_at(picture, [handle], [5], Units(), print)
    assert dragged.still().figure["data"][-1]["text"] == [f"{name_label(name)} at 5"]
    (data,) = dragged.as_data()["handles"]
    assert all(tag.endswith("2 at") for tag in data["shorter"])
    assert ("Exam marking…2 at" in data["shorter"]) == (len(name) > 2)
