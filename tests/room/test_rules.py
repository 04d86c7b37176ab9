"""The room's rules, with no socket and no browser."""

import json
from itertools import count

import pytest

from tardyviz.document.question import short_question
from tardyviz.hosting.settings import Settings
from tardyviz.model import InputError
from tardyviz.room import building as limits
from tardyviz.room.allowance import Allowance
from tardyviz.room.building import Building, CodeTakenError, NoSuchRoomError
from tardyviz.room.keys import code_of, new_key, ticket_of
from tardyviz.room.poll import MOST_ROUNDS
from tardyviz.room.quiz import ShortQuiz, TypedQuiz, number_label
from tardyviz.room.room import MOST_QUESTIONS, Room

SERIALS = count(1)
HALL = "192.0.2.1"


def member(number):
    return f"{number:032x}"


def vote(room, number, text, **more):
    message = {"round": room.poll.round, "serial": next(SERIALS), "texts": [str(text)]}
    room.vote(member(number), message | more)


def results(room):
    return room.for_the_projector()["poll"]["results"]


def counts(room):
    return [row["counts"] for row in results(room)["rows"]]


def lines(room):
    return [line for each in room.counts().values() for line in each]


@pytest.fixture
def room():
    room = Room(new_key(), most_phones=20)
    room.ask(ShortQuiz(short_question("Which?", "No", ["Yes", "No", "Maybe"]), {}))
    return room


def test_a_browser_has_one_vote_and_can_change_it_until_closing(room):
    for number, option in [(1, 0), (2, 0), (1, 1), (1, 1)]:
        vote(room, number, option)
    vote(room, 1, 2, serial=0)  # From a connection that had been given up.
    room.poll.close()
    with pytest.raises(InputError, match="had closed"):
        vote(room, 2, 1)
    room.poll.close()
    assert counts(room) == [[1], [1], [0]]
    assert room.poll.receipt(member(1))["texts"] == ["1"]


def test_the_projector_gets_only_the_number_of_answers_while_voting_is_open(room):
    vote(room, 1, 0)
    assert room.for_the_projector()["poll"]["answered"] == 1
    assert results(room) is None and lines(room) == []
    with pytest.raises(InputError, match="Close the voting"):
        room.poll.reveal()


def test_nothing_depends_on_the_answer_before_it_is_revealed():
    def all_that_is_sent(answer, revealed):
        room = Room("key", 20)
        room.ask(ShortQuiz(short_question("Which?", answer, ["Yes", "No"]), {}))
        room.slide = {"words": f"It is {answer}."}
        room.poll.name = room.poll.round = "the same"
        vote(room, 1, 0, serial=1)
        sent = [room.for_phones(), room.poll.receipt(member(1))]
        room.poll.close()
        if revealed:
            room.poll.reveal()
        return [*sent, room.for_phones(), room.poll.receipt(member(1)), room.for_the_projector()]

    assert all_that_is_sent("Yes", False) == all_that_is_sent("No", False)
    *_, screen, receipt, projector = all_that_is_sent("No", True)
    assert "The answer: No" in screen["poll"]["solution"]["words"] and screen["slide"]
    assert receipt["right"] is False
    assert [row["right"] for row in projector["poll"]["results"]["rows"]] == [False, True]


def test_asking_again_puts_both_counts_side_by_side_and_into_the_file(room):
    for number, option in enumerate([0, 0, 1]):
        vote(room, number, option)
    room.poll.close()
    first = room.poll.round
    room.poll.ask_again()
    assert results(room) is None and room.poll.receipt(member(0)) is None
    with pytest.raises(InputError, match="had closed"):
        vote(room, 2, 0, round=first)
    for number in (0, 1):
        vote(room, number, 1)
    room.poll.close()
    room.poll.reveal()
    assert counts(room) == [[2, 0], [1, 2], [0, 0]]
    assert (results(room)["totals"], results(room)["right"]) == ([3, 2], [1, 2])
    with pytest.raises(InputError, match="until it is revealed"):
        room.poll.ask_again()
    room.finish()
    assert room.for_phones()["poll"] is None
    assert lines(room)[1::3] == [
        ["Which?", "1", "No", "1", "yes"],
        ["Which?", "2", "No", "2", "yes"],
    ]


@pytest.mark.parametrize(
    "given",
    [
        {"texts": ["3"]},
        {"texts": ["Yes"]},
        {"texts": []},
        {"texts": "0"},
        {"texts": [0]},
        {"texts": ["0" * 201]},
        {"spots": [{"machine": 1, "time": 0.5}]},
        {"spots": None},
    ],
)
def test_a_vote_that_does_not_fit_is_refused_and_the_earlier_one_stays(room, given):
    vote(room, 1, 2)
    with pytest.raises(InputError):
        vote(room, 1, 0, **given)
    room.poll.close()
    assert counts(room) == [[0], [0], [1]]


def test_equal_numbers_are_counted_together_and_rare_ones_as_others(room):
    room.ask(TypedQuiz("How many?", []))
    for number, text in enumerate(["5.5", "11/2", " 5.50", *range(7)]):
        vote(room, number, text)
    for text in ("five", "1/0", "1e9", "٣", ""):
        with pytest.raises(InputError, match="Type a number"):
            vote(room, 15, text)
    room.poll.close()
    room.poll.reveal("22/4")
    assert counts(room) == [[3], [1], [1], [1], [4]]
    assert [row["right"] for row in results(room)["rows"]] == [True] + [False] * 4
    assert [number_label(text) for text in ("−0", "2/6", "100", ".50")] == [
        "0",
        "1/3",
        "100",
        "0.5",
    ]


def test_typed_text_stays_text(room):
    room.ask(TypedQuiz("=1+1 <img src=x> *so* \ud800", ["<b>$a$</b>", "", "@b"]))
    vote(room, 1, 0)
    room.poll.close()
    room.poll.reveal("0")
    sent = json.dumps([room.for_phones(), room.for_the_projector()])
    assert "<img" not in sent and "<b>" not in sent and "&lt;b&gt;" in sent and "*so*" in sent
    assert "<math" in sent
    assert lines(room)[-1] == ["'=1+1 <img src=x> *so* ?", "1", "'@b", "0", "no"]


@pytest.mark.parametrize(
    ("prompt", "options", "cause"),
    [
        (" ", [], "Type a question"),
        ("x" * 201, [], "at most 200"),
        ("Which?", ["a"], "2 to 6"),
        ("Which?", list("abcdefg"), "2 to 6"),
        ("Which?", ["a", "a "], "the same"),
        ("Which?", ["a", "b" * 81], "at most 80"),
    ],
)
def test_a_typed_question_must_fit(prompt, options, cause):
    with pytest.raises(InputError, match=cause):
        TypedQuiz(prompt, options)


def test_phones_votes_rounds_and_questions_are_limited(room):
    for number in range(20):
        room.enter(member(number))
        vote(room, number, 0)
    with pytest.raises(InputError, match="full"):
        room.enter(member(20))
    with pytest.raises(InputError, match="damaged"):
        room.enter("a name")
    for _ in range(20):
        room.enter(member(3))
    with pytest.raises(InputError, match="full"):
        room.enter(member(3))
    assert room.phones == 20
    room.leave(member(0))
    room.enter(member(20))
    with pytest.raises(InputError, match="at most 20 votes"):
        vote(room, 20, 0)
    with pytest.raises(InputError, match=f"{MOST_ROUNDS} times"):
        for _ in range(MOST_ROUNDS):
            room.poll.close()
            room.poll.ask_again()
    with pytest.raises(InputError, match=f"{MOST_QUESTIONS} questions"):
        for _ in range(MOST_QUESTIONS):
            room.ask(TypedQuiz("Again?", []))


def test_an_allowance_lets_a_burst_through_and_then_keeps_its_pace():
    allowance = Allowance(burst=3, per_second=2)
    waits = []
    for _ in range(5):
        waits.append(allowance.wait(100))
        allowance.spend(100)
    assert waits == [0, 0, 0, 0.5, 1] and allowance.wait(101.5) == 0


class Server:
    """A building with a clock that the test moves."""

    def __init__(self, **settings):
        self.now, self.ended = 0, []
        self.building = Building(Settings(**settings), self.ended.append, lambda: self.now)

    def open(self, address=HALL, key=None):
        key = key or new_key()
        return self.building.open(code_of(key), key, address)[0]


def test_only_its_key_opens_a_room_and_nothing_that_is_shown_holds_it(monkeypatch):
    server = Server()
    room = server.open()
    assert server.building.open(room.code, room.key, "another address") == (room, False)
    for key in (new_key(), room.ticket, room.code, None, ""):
        with pytest.raises(InputError, match="not the key"):
            server.building.open(room.code, key, HALL)
    assert room.key not in json.dumps([room.for_phones(), room.for_the_projector()])
    monkeypatch.setattr(limits, "code_of", lambda key: room.code)
    with pytest.raises(CodeTakenError):
        server.building.open(room.code, new_key(), HALL)


def test_after_a_restart_the_key_opens_a_new_room_that_the_phones_find():
    key, restarted = Server().open().key, Server().building
    with pytest.raises(NoSuchRoomError):
        restarted.find(code_of(key), ticket_of(key), HALL)
    room, new = restarted.open(code_of(key), key, HALL)
    assert new and restarted.find(code_of(key), ticket_of(key), HALL) is room


def test_wrong_codes_are_limited_and_a_hall_on_one_address_still_gets_in():
    server = Server()
    room, find = server.open(), server.building.find
    for _ in range(2000):
        assert find(room.code, "", HALL) is room
    for _ in range(limits.WRONG_CODES[0]):
        with pytest.raises(NoSuchRoomError):
            find("AAAAAA", "", HALL)
    with pytest.raises(InputError, match="Too many wrong codes"):
        find(room.code, "", HALL)
    with pytest.raises(NoSuchRoomError):
        find(room.code, "WRÖNG", HALL)
    assert find(room.code, room.ticket, HALL) is find(room.code, "", "192.0.2.2") is room
    server.now += 1
    assert find(room.code, "", HALL) is room


def test_rooms_are_limited_and_an_empty_one_gives_way():
    server = Server(rooms=limits.ROOMS_AN_ADDRESS + 1)
    busy, empty, *_ = [server.open() for _ in range(limits.ROOMS_AN_ADDRESS)]
    busy.enter(member(1))
    with pytest.raises(InputError, match="One address can have"):
        server.open()
    server.open("192.0.2.2")
    with pytest.raises(InputError, match="This server can have"):
        server.open("192.0.2.3")
    server.now += 11 * 60
    server.open("192.0.2.3")
    assert server.ended == [empty]
    with pytest.raises(InputError, match="Too many rooms were opened"):
        for _ in range(limits.OPENINGS[0] + 1):
            server.building.end(server.open("192.0.2.4"))


def test_a_room_expires_when_its_lecturer_has_long_done_nothing():
    server = Server(room_minutes=60)
    used, left = server.open(), server.open()
    server.now = 59 * 60
    server.building.use(used)
    server.now = 61 * 60
    server.building.expire()
    assert server.ended == [left] and server.building.find(used.code, "", HALL) is used
    with pytest.raises(NoSuchRoomError):
        server.building.find(left.code, "", HALL)
