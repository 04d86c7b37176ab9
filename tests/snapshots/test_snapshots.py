import pytest

from tests.snapshots.recording import FOLDER, file_of, recorded, stages


@pytest.mark.parametrize(("route", "slug"), stages())
def test_a_stage_and_its_slides_are_as_recorded(route, slug):
    """After a change on purpose, run `python -m tests.snapshots.recording` and read the diff."""
    assert recorded(route, slug) == file_of(route, slug).read_text(encoding="utf-8")


def test_every_recording_is_of_a_stage():
    assert set(FOLDER.glob("*/*.txt")) == {file_of(*each) for each in stages()}
