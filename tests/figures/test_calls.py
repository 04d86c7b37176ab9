from itertools import pairwise, product

from hypothesis import given, settings

from tardyviz.figures.calls import call_figure
from tardyviz.lessons.dp.figures.state_map import MOST_BOXES_IN_A_ROW, state_map
from tardyviz.lessons.dp.states import States
from tardyviz.model.examples import ONE_MUST_GO
from tests.support import small_instances, validated


def bars(figure, meta):
    return [
        (row, start, start + length)
        for trace in figure["data"]
        if trace.get("meta") == meta
        for row, start, length in zip(trace["y"], trace["base"], trace["x"], strict=True)
    ]


def test_a_candidate_cuts_the_room_in_two_around_one_whole_job():
    figure = call_figure(ONE_MUST_GO, {}, (4, (0, 0), (8, 8)), [1, 2, 3, 4], (5, 6))
    assert [bar[1:] for bar in bars(figure, "runs")] == [(5, 8)]
    assert [bar[1:] for bar in bars(figure, "room")] == [(0, 5), (0, 6), (8, 8), (6, 8)]
    texts = {text.strip() for trace in validated(figure).data for text in trace.text or ()}
    assert {"x₁ = 5", "x′₂ = 8", "x₂ = x′₁ = 6", "a₁ = 0", "b₂ = 8", "left", "due last"} <= texts


@settings(max_examples=60)
@given(small_instances(lengths=(1, 3)).filter(lambda instance: instance.contenders))
def test_each_side_is_drawn_inside_its_room_without_overlap(instance):
    states = States(instance)
    states.solver.value(states.solver.root)
    for call in [states.solver.root._make(key) for key in list(states.solver.memo)[-4:]]:
        for x, filled in product([(), *list(states.solver.candidates(*call))[::5]], [True, False]):
            figure = states.picture(call, x, filled=filled).figure
            runs, rooms = sorted(bars(figure, "runs")), bars(figure, "room")
            outside = [
                (start, end)
                for row, start, end in runs
                if not any(row == y and low <= start and end <= high for y, low, high in rooms)
            ]
            assert outside == [(start, start + states.length) for start in x[:1]]
            assert all(one[0] < other[0] or one[2] <= other[1] for one, other in pairwise(runs))


def test_the_map_hides_open_values_and_lights_a_reused_state():
    def texts(sizes):
        figure = state_map(
            ["A", "B"], sizes, [2, 0], lambda at: ("W", str(at[1])), [(1, 0)], (0, 1)
        )
        return {trace.name: trace.text for trace in validated(figure).data if trace.name}

    assert texts([3, 1]) == {
        "to come": None,
        "solved": ("0", "1"),
        "open": ("?",),
        "reused": ("1",),
    }
    assert texts([MOST_BOXES_IN_A_ROW + 1, 1])["solved"] is None
