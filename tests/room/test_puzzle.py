import pytest

from tardyviz import Instance, solve
from tardyviz.document.board import Board
from tardyviz.model import InputError
from tardyviz.room.poll import Poll
from tardyviz.room.puzzle import Puzzle

# J1 to J3 all fit only if the heavy J1 has a machine to itself.
JOBS = Instance.from_triples(2, 2, [(1, 3, 5), (0, 2, 1), (2, 4, 2)])
OFF = (0, 0)


def playing(board=None, solver=lambda instance: solve(instance, "brute-force")):
    return Poll(Puzzle("Puzzle", board or Board(JOBS), {}, solver), most_votes=100)


def hand_in(poll, member, *spots):
    data = [{"machine": machine, "time": time} for machine, time in spots]
    poll.vote(member, {"round": poll.round, "serial": 1, "spots": data, "score": 99})


def pairs(spots):
    return [(spot["machine"], spot["time"]) for spot in spots]


def test_a_board_goes_on_counting_when_the_puzzle_is_asked_again():
    poll = playing()
    hand_in(poll, "best", (1, 1), (2, 0), (2, 2))
    hand_in(poll, "other", (1, 1), OFF, OFF)
    poll.close()
    poll.ask_again()
    assert poll.for_the_projector()["answered"] == 2
    assert poll.receipt("best")["round"] == poll.round
    hand_in(poll, "other", (1, 1), (2, 0), OFF)
    poll.close()
    poll.reveal()
    results = poll.for_the_projector()["results"]
    assert (results["totals"], results["right"]) == ([2, 2], [1, 1])
    assert [row["counts"] for row in results["rows"]] == [[1, 0], [0, 1], [1, 1]]


@pytest.mark.parametrize(
    ("spots", "cause"),
    [
        ([(1, 1), (1, 0), OFF], "where “J2” runs until 2"),
        ([(1, 0), OFF, OFF], "before its release date"),
        ([(3, 1), OFF, OFF], "the machines are 1 to 2"),
        ([(-1, 1), OFF, OFF], "the machines are 1 to 2"),
        ([OFF, OFF, OFF], "Drag some jobs"),
        ([(1, 1)], "does not fit"),
        ([(1, 10**30), OFF, OFF], "does not fit"),
    ],
)
def test_the_checker_refuses_a_schedule_and_the_last_good_one_counts(spots, cause):
    poll = playing()
    hand_in(poll, "a", (1, 1), (2, 1), OFF)
    with pytest.raises(InputError, match=cause):
        hand_in(poll, "a", *spots)
    assert poll.receipt("a")["label"] == "5"


def test_the_spread_the_best_and_the_commonest():
    poll = playing()
    hand_in(poll, "best", (1, 1), (2, 0), (2, 2))
    hand_in(poll, "one way", OFF, (1, 0), (1, 2))
    hand_in(poll, "another", OFF, (2, 0), (1, 2))
    hand_in(poll, "with a tardy job", (2, 2), (1, 0), (1, 2))
    hand_in(poll, "heavy", (1, 1), OFF, OFF)
    hand_in(poll, "heavy too", (1, 1), OFF, OFF)
    poll.close()
    results = poll.for_the_projector()["results"]
    assert [(row["html"], *row["counts"]) for row in results["rows"]] == [
        ("3", 3),
        ("5", 2),
        ("8", 1),
    ]
    assert [
        (each["score"], each["count"], pairs(each["spots"])) for each in results["examples"]
    ] == [
        ("8", 1, [(1, 1), (2, 0), (2, 2)]),
        ("3", 3, [(0, 1), (1, 0), (1, 2)]),
    ]
    assert poll.for_phones()["solution"] is None and "right" not in poll.receipt("best")
    poll.reveal()
    assert "The optimum is an early weight of 8." in poll.for_phones()["solution"]["words"]
    assert poll.receipt("best")["right"]
    assert poll.receipt("heavy").items() >= {"right": False, "better": 1, "of": 6}.items()


def test_a_cheat_is_scored_by_its_number_of_early_jobs():
    poll = playing(Board(JOBS, counting=True, target=2))
    hand_in(poll, "two light ones", OFF, (1, 0), (1, 2))
    hand_in(poll, "the heavy one", (1, 1), OFF, OFF)
    poll.close()
    poll.reveal()
    rows = poll.for_the_projector()["results"]["rows"]
    assert [(row["html"], row["right"]) for row in rows] == [("1", False), ("2", True)]
    assert "The optimum is 3 early jobs." in poll.for_phones()["solution"]["words"]


def test_without_a_proof_no_schedule_is_called_optimal():
    poll = playing(solver=lambda instance: None)
    hand_in(poll, "best", (1, 1), (2, 0), (2, 2))
    poll.close()
    poll.reveal()
    assert "not known" in poll.for_phones()["solution"]["words"]
    assert not poll.receipt("best")["right"]


def test_the_lowest_of_many_scores_share_a_column():
    jobs = Instance.from_triples(1, 1, [(0, 1, weight) for weight in range(1, 16)])
    poll = playing(Board(jobs), lambda instance: None)
    for chosen in range(15):
        hand_in(poll, str(chosen), *((int(at == chosen), 0) for at in range(15)))
    poll.close()
    first, *others = poll.for_the_projector()["results"]["rows"]
    assert (first["html"], first["counts"], len(others)) == ("≤ 4", [4], 11)
    assert len(list(poll.lines())) == 15
