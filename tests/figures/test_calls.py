from tardyviz.figures.calls import call_figure
from tardyviz.figures.palette import job_colours
from tardyviz.model.examples import ONE_MUST_GO
from tests.figures.test_figures import bars, trace_named
from tests.support import validated


def test_a_candidate_cuts_the_call_in_two():
    figure = call_figure(
        ONE_MUST_GO, job_colours(ONE_MUST_GO), (4, (0, 1), (8, 8)), [1, 2, 3, 4], (2, 4)
    )
    parts = {trace.text[0]: bars(trace) for trace in validated(figure).data if trace.text}
    assert parts == {
        "left": [(1, 0, 2), (2, 1, 4)],
        "job 4": [(1, 2, 4), (2, 4, 5)],
        "right": [(1, 4, 8), (2, 5, 8)],
    }
    assert bars(trace_named(figure, "release window")) == [(0, -2, 8)]
