"""The work of two algorithms for few early jobs: guess-and-check, and colour coding."""

from dataclasses import replace
from itertools import accumulate, product
from math import comb, factorial, perm
from random import Random

from tardyviz.document.question import Key, NumberPart, Question
from tardyviz.questions.kind import Drawn


def practice(chance: Random) -> Question:
    return ask(chance.randint(6, 14), chance.randint(2, 4))


def homework(chance: Random) -> Question:
    question = ask(chance.randint(15, 49), chance.randint(3, 5))
    prompt = f"{question.prompt} Write the numbers in digits alone, such as 12345."
    return replace(question, prompt=prompt)


def ask(count: int, early: int) -> Question:
    sets, lucky = comb(count, early), factorial(early)

    def second_key() -> Key:
        diagonal = [1] * (count - early + 1)  # Of Pascal's triangle.
        for _ in range(early):
            diagonal = list(accumulate(diagonal))
        colourings = product(range(early), repeat=early)
        return diagonal[-1], sum(len(set(colouring)) == early for colouring in colourings)

    ordered = perm(count, early), "That counts each set once for each of its orders."
    bound = count**early, "That is an upper bound. A set has no order, and no job twice."
    every = early**early, "Those are all the colourings, also those with a colour twice."
    one = 1, "The jobs are told apart, so each order of the colours counts."
    return Question(
        prompt=f"Of $n = {count}$ jobs, we look for the best $q = {early}$ that can all be early. "
        "How many sets does guess-and-check test? Colour coding instead gives each job one of $q$ "
        f"colours at random. In how many of the {early**early} ways to colour the $q$ best jobs "
        "do they all differ?",
        hint="A set has no order. For the colours, go through the best jobs one by one: how many "
        "colours are still unused?",
        parts=[
            NumberPart("sets to test", sets, ordered, bound),
            NumberPart("colourings in which they all differ", lucky, every, one),
        ],
        second_key=second_key,
        solution=f"There are {sets} sets, and {lucky} such colourings.",
        reason=f"There are $\\binom{{{count}}}{{{early}}} = {sets}$ sets, and twice the jobs would "
        f"make {comb(2 * count, early):,}: $q$ is in the exponent of $n$, which is XP. A "
        f"colouring is lucky in $q! = {lucky}$ of {early**early} cases, whatever $n$ is. So "
        "the number of tries depends on $q$ alone, which is FPT.",
    )


KIND = Drawn("XP against FPT", practice, homework)
