"""How many rounds the paper's reduction builds, and how many it needs."""

from collections.abc import Sequence
from random import Random

from tardyviz.document.question import NumberPart, Question
from tardyviz.questions.kind import Drawn


def practice(chance: Random) -> Question:
    return ask(chance.randint(5, 12), chance.randint(1, 4))


def homework(chance: Random) -> Question:
    return ask(chance.randint(13, 50), chance.randint(3, 8))


def ask(elements: int, budget: int) -> Question:
    paper, rises = budget * (elements - 1) + 1, budget * (elements - budget)
    one_more = "That many rounds could all cheat. It takes one more."
    too_high = paper + budget, "A machine can rise once less than there are elements."
    shared = paper, "The paper builds that many, but machines on one element are no help."
    return Question(
        prompt=f"Hitting Set has $|U| = {elements}$ elements and the budget $k = {budget}$. How "
        "many rounds does the paper's reduction build? And what is the fewest number of rounds "
        "that gives the right answer whatever the sets are?",
        hint="The paper lets each machine climb from the first element to the last. But machines "
        "on the same element are no help to a cheat. If the $k$ machines keep to different "
        "elements, how far can each climb?",
        parts=[
            NumberPart("rounds in the paper", paper, (paper - 1, one_more), too_high),
            NumberPart("fewest rounds", rises + 1, (rises, one_more), shared),
        ],
        second_key=lambda: (
            _longest_climb([0] * budget, elements, apart=False),
            _longest_climb(range(budget), elements, apart=True),
        ),
        solution=f"The paper builds {paper} rounds, and the fewest is {rises + 1}.",
        reason=f"The paper builds $k(|U| - 1) + 1 = {paper}$. Spread out to $k$ different "
        f"elements, the machines can each climb only $|U| - k = {elements - budget}$ times. A "
        f"round that cheats uses up a climb, so at most {rises} rounds can cheat, and some sets "
        f"allow that many. So exactly $k(|U| - k) + 1 = {rises + 1}$ rounds are needed.",
    )


def _longest_climb(offsets: Sequence[int], elements: int, *, apart: bool) -> int:
    """The rounds until no machine can rise, one step a round. `apart`, none may meet another."""
    now, rounds = list(offsets), 1
    while free := [
        machine
        for machine, offset in enumerate(now)
        if offset + 1 < elements and not (apart and offset + 1 in now)
    ]:
        now[free[0]] += 1
        rounds += 1
    return rounds


KIND = Drawn("How many rounds?", practice, homework)
