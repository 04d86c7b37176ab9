"""The editors as blocks, with no Streamlit: what the published site and “What if” use."""

import base64

from tardyviz.document.blocks import Element, Notice, walk
from tardyviz.document.engine import document
from tardyviz.document.fields import TextGrid
from tardyviz.lessons.course import tab_at
from tardyviz.lessons.editors.editor import editor_of
from tardyviz.lessons.jobs import JOBS
from tardyviz.lessons.reduction.question import SETS
from tests.support import HOST


def blocks(tab):
    stage = document(tab, HOST)
    return list(walk([editor_of(stage), *stage.sections]))


def give(tab, control, value):
    found = [block.actions() for block in blocks(tab) if isinstance(block, Element)]
    (action,) = [actions[control] for actions in found if control in actions]
    action(value)
    tab.acted()


def editing(address):
    give(tab := tab_at(address), "_editing", True)
    return tab


def rows(tab):
    return next(block for block in blocks(tab) if isinstance(block, TextGrid)).cell.value


def errors(tab):
    return [it.markdown for it in blocks(tab) if isinstance(it, Notice) and it.tone == "error"]


def file(name, data):
    return {"name": name, "base64": base64.b64encode(data).decode()}


def test_a_bad_cell_stays_as_a_draft_and_is_undone():
    tab = editing("./?v=3&stage=best-schedule")
    give(tab, "editor.rows", good := [["A", "0", "4", "3"], ["B", "1", "9", "2"]])
    give(tab, "editor.rows", bad := [["A", "0", "soon", "3"], good[1]])
    assert rows(tab) == bad and "soon" in errors(tab)[0]
    assert [job.due for job in tab.own(JOBS).jobs] == [4, 9]
    tab.undo()
    assert rows(tab) == good and not errors(tab)


def test_sets_come_from_a_file_and_a_bad_one_loses_nothing():
    tab = editing("./reduction?v=3")
    give(tab, "editor.file", file("sets.txt", b"{a, b}\n{b, c}\n{c, d}\n{d, e}"))
    give(tab, "editor.file", file("bad.txt", b"p hs 2 1\n1 7"))
    assert "bad" in errors(tab)[0]
    assert len(tab.own(SETS).source.question.sets) == 4


def test_jobs_and_then_a_schedule_come_from_files():
    tab = tab_at("./solve?v=3&view=check")
    give(tab, "_source", "Upload")
    give(tab, "jobs file", file("jobs.csv", b"job,r,d,w,m,p\nA,0,4,3,1,2\nB,0,2,5,1,2"))
    assert tab.own(JOBS) is None
    give(tab, "use", True)
    give(tab, "view", "check")
    give(tab, "schedule file", file("mine.csv", b"job,machine,start\nA,1,0\nB,1,2"))
    verdicts = [it.markdown for it in blocks(tab) if isinstance(it, Notice)]
    assert "It is feasible, with early weight 3. The one above has 8." in verdicts
