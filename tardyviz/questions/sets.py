"""Endless practice questions, each named by an edition, a topic, a set and a number.

The name of a mixed topic says which kinds take turns in it, so no new kind changes it: `dp` is
the mix that was released, and `dp_parity` is that mix and the kind `parity`.
"""

from dataclasses import dataclass, replace
from random import Random

from tardyviz.document.question import Question
from tardyviz.migrations.practice_editions import EDITIONS, Released
from tardyviz.model import InputError
from tardyviz.model.display import shortened
from tardyviz.questions.kind import Drawn, Kind, Listed
from tardyviz.questions.registry import KINDS, kind_named, module_of
from tardyviz.questions.wording import joined

LATEST = max(EDITIONS)
SETS = range(1, 10**15)
"""Any student number will do. A browser would round a number with more digits."""


@dataclass(frozen=True)
class Topic:
    """One `kind`, or the topics in `mix`, which take turns."""

    title: str
    kind: Kind | None = None
    mix: tuple[str, ...] = ()


def topics_of(edition: int = LATEST, asked: str = "") -> dict[str, Topic]:
    """Those to offer, and the mix that is `asked` for, which may lack the newest kinds."""
    topics = {name: _opened(name, released) for name, released in EDITIONS[edition].items()}
    if edition != LATEST:
        return topics
    added = sorted(KINDS.keys() - topics.keys())
    topics |= {name: _opened(name, Released()) for name in added}
    mixes = [
        [lesson, *(name for name in added if lesson in ("all", KINDS[name]))] for lesson in topics
    ]
    for first, *more in (*mixes, asked.split("_")):
        if more and first in topics and topics[first].mix and more == sorted({*more} & {*added}):
            titles = joined([f"“{topics[name].title}”" for name in more])
            title, mix = f"{topics[first].title}, with {titles}", topics[first].mix
            topics["_".join([first, *more])] = Topic(title, mix=(*mix, *more))
    return topics


def _opened(name: str, released: Released) -> Topic:
    if released.mix:
        return Topic(released.title, mix=released.mix)
    kind = kind_named(released.kind or name)
    if isinstance(kind, Listed) and released.listed:
        kind = replace(kind, whys=kind.whys[: released.listed])
    if isinstance(kind, Drawn) and (draw := released.draw):
        kind = replace(kind, practice=lambda chance: draw(chance, module_of(name).ask))
    return Topic(released.title or kind.title, kind)


def topic_named(name: str, edition: int = LATEST) -> Topic:
    if name not in (known := topics_of(edition, name)):
        raise InputError(f"There is no topic {shortened(name)!r}. There are: {', '.join(known)}.")
    return known[name]


def kind_of(topic: str, number: int, edition: int) -> tuple[str, int]:
    """The kind of question whose turn it is, and how many turns it has had before."""
    kinds = topic_named(topic, edition).mix or (topic,)
    turn, place = divmod(number - 1, len(kinds))
    return kinds[place], turn


def make_question(topic: str, seed: int, number: int, edition: int = LATEST) -> Question:
    """Questions count from 1. Listed questions all come once before any comes again."""
    name, turn = kind_of(topic, number, edition)
    kind, chance = topic_named(name, edition).kind, Random(f"{name} {seed} {number}")
    if isinstance(kind, Drawn):
        return kind.practice(chance)
    assert isinstance(kind, Listed)
    shuffled = Random(f"{name} {seed}").sample(kind.whys, len(kind.whys))
    return shuffled[turn % len(shuffled)].question(chance)
