"""All that one browser tab holds: the work, the place in each lesson, and what it was last told.

Only `open` and the controls' edits change the work. Going somewhere changes only the place.
"""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import Any

from tardyviz.model import InputError
from tardyviz.state.link import HOME, STAGE, Link, Migrations, read_link, route_of
from tardyviz.state.outline import Course, Lesson, Stage, Subject, Texts
from tardyviz.state.work import MOST_CHANGES, REFERENCE, Change, Work, fingerprint

EXAMPLE = "example"
"""While the place has this, the lesson shows its examples, and the reader's own work waits."""

REFUSAL, REMARK = "refusal", "remark"

Mark = tuple[str, str]
"""A value of the place, and the fingerprint of the instance that it was set on."""


def is_private(name: str) -> bool:
    """Such a value stays out of links."""
    return name.startswith("_")


def _matches(name: str, patterns: Iterable[str]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns)


@dataclass
class Tab:
    """`notice` is a kind and a text, and `linked` names the values that the last link gave.

    Both stay until the reader acts. `files` has the name and the content of each upload that a
    stage has yet to use. They can be large, so no storage has them.
    """

    course: Course
    migrations: Migrations
    work: Work = field(default_factory=Work)
    route: str = HOME
    places: dict[str, dict[str, Mark]] = field(default_factory=dict)
    notice: tuple[str, str] | None = None
    linked: list[str] = field(default_factory=list)
    files: dict[str, tuple[str, bytes]] = field(default_factory=dict)
    _subjects: dict[Subject, tuple[Texts, Any]] = field(default_factory=dict)

    @property
    def lesson(self) -> Lesson:
        return self.course[self.route]

    @property
    def place(self) -> dict[str, Mark]:
        return self.places.setdefault(self.route, {})

    def slug_in(self, lesson: Lesson) -> str:
        """The stage at which the reader left this lesson."""
        named, _ = self.places.get(lesson.route, {}).get(STAGE, ("", ""))
        slug = lesson.slug_for(named)
        return slug if lesson.shown_by(slug) else lesson.stages[0].slug

    @property
    def slug(self) -> str:
        return self.slug_in(self.lesson)

    @property
    def stage(self) -> Stage:
        """The first of those on show."""
        return self.lesson.shown_by(self.slug)[0]

    @property
    def title(self) -> str:
        return self.lesson.title_of(self.slug)

    @property
    def refused(self) -> bool:
        return self.notice is not None and self.notice[0] == REFUSAL

    # The reader's own jobs and sets

    @property
    def own_fingerprint(self) -> str:
        names = (name for each in self.lesson.subjects for name in each.names[: each.defining])
        values = "\n".join(self.work.values.get(name, "") for name in names)
        return fingerprint(values) if values.strip() else ""

    @property
    def keeps_to_examples(self) -> bool:
        return self.place.get(EXAMPLE) == ("true", self.own_fingerprint)

    def keep_to_examples(self, wanted: bool) -> None:
        self.mark(self.route, EXAMPLE, ("true", self.own_fingerprint) if wanted else None)

    @property
    def scope(self) -> str:
        """The fingerprint that steps and dragged schedules are stored with.

        It ends with the stage's own scope, if any, which is all that a switch depends on.
        """
        own = "" if self.keeps_to_examples else self.own_fingerprint
        return own[len(self.stage.scope) :] + self.stage.scope

    def texts_of(self, subject: Subject) -> Texts:
        texts = {name: self.work.get(name) for name in subject.names if not self.keeps_to_examples}
        return {name: text for name, text in texts.items() if text is not None}

    def own(self, subject: Subject) -> Any:
        """None if the reader has none, or it waits."""
        return self._read(subject, self.texts_of(subject))

    def _read(self, subject: Subject, texts: Texts, known: Any = None) -> Any:
        given = {name: texts[name] for name in subject.names if name in texts}
        if not (given := {name: text for name, text in given.items() if not is_private(name)}):
            return None
        if known is not None or self._subjects.get(subject, (None,))[0] != given:
            self._subjects[subject] = given, subject.read(given) if known is None else known
        return self._subjects[subject][1]

    def set_own(self, subject: Subject, texts: Texts, known: Any = None) -> None:
        """Give what the texts mean if that is `known`, since a long one takes seconds to read."""
        self._read(subject, texts, known)
        replaced: Change = {}
        if self.keeps_to_examples and self.own_fingerprint:
            # The reader has edited the example, and cannot see what that replaces.
            replaced = {name: self.work.stored(name) for name in subject.names}
        for name in subject.names:
            self.work.put(name, texts.get(name))
        if replaced:
            self._offer(replaced)
        for place in self.places.values():
            place.pop(EXAMPLE, None)

    # Values

    def work_key(self, name: str, stages: Iterable[Stage] | None = None) -> str | None:
        """Where the work holds this value of the lesson, or None if it is part of the place."""
        for stage in self.lesson.stages if stages is None else stages:
            if _matches(name, stage.work):
                return f"{self.route}/{self.scope}/{name}"
            if _matches(name, stage.answers):
                return f"{self.route}//{name}"
        return None

    def mark(self, route: str, name: str, mark: Mark | None) -> None:
        place = self.places.setdefault(route, {})
        place.pop(name, None)
        if mark is not None:
            place[name] = mark

    def _work_in(self, slug: str) -> dict[str, str]:
        """The keys of what the reader has made in this stage and a link would carry, by name."""
        stages = self.lesson.shown_by(slug)
        names = {key.split("/", 2)[-1] for key in self.work.values if key.startswith(self.route)}
        keys = {name: self.work_key(name, stages) for name in sorted(names) if not is_private(name)}
        return {name: key for name, key in keys.items() if key and key in self.work.values}

    @property
    def untried(self) -> list[str]:
        """The slugs of the puzzles on show that the reader has not touched."""
        puzzles = (stage.slug for stage in self.lesson.shown_by(self.slug) if stage.puzzle)
        return [slug for slug in puzzles if not self._work_in(slug)]

    def link(self, place: Mapping[str, str], also: Iterable[str] = ()) -> Link:
        """To this stage as it stands, `also` with these keys of the work, though they be private.

        A text that is too long for it is only referred to.
        """
        own = (name for subject in self.lesson.subjects for name in self.texts_of(subject))
        keys = {name: name for name in own if not is_private(name)} | self._work_in(self.slug)
        keys |= {key.split("/", 2)[-1]: key for key in sorted(also)}
        stored = {name: self.work.stored(key) for name, key in keys.items()}
        work = {name: text for name, text in stored.items() if text is not None}
        return Link(self.route, {STAGE: self.slug, **place, **work})

    def link_to(self, route: str, stage: str | None = None, **place: object) -> Link:
        """Without a stage, to the one at which the reader left that lesson."""
        given = {name: str(value) for name, value in place.items()}
        slug = self.course[route].slug_for(stage) if stage else self.slug_in(self.course[route])
        return Link(route, {STAGE: slug, **given})

    # What the reader does

    def acted(self) -> Change:
        """Ends an edit, which becomes one step for Undo."""
        self.notice, self.linked = None, []
        return self.work.commit()

    def describe(self, change: Change) -> str:
        subjects = [subject for lesson in self.course.values() for subject in lesson.subjects]
        for subject in subjects:
            if change.keys() & subject.names:
                return f"your {subject.noun}"
        lesson = self.course.get(next(iter(change)).partition("/")[0])
        return f"your work in “{lesson.title}”" if lesson else "your work"

    def undo(self, again: bool = False, on_show: Collection[str] = ()) -> None:
        """With `again`, Redo. It says what it did, unless that is to work that is `on_show`."""
        if not (changes := self.work.later if again else self.work.earlier):
            return
        change = changes[-1]
        (self.work.redo if again else self.work.undo)()
        if all(self.work.stored(key) == old for key, old in self.work.offered.items()):
            self.work.offered = {}
        self._tell(change, "made again" if again else "taken back", on_show)

    def take_back(self) -> None:
        self.work.take_offer()
        if change := self.acted():
            self._tell(change, "taken back", on_show=change)

    def _tell(self, change: Change, done: str, on_show: Collection[str]) -> None:
        self.notice = None
        if any(change.keys() & subject.names for subject in self.lesson.subjects):
            self.keep_to_examples(False)
        elif not change.keys() & on_show:
            self.notice = (
                REMARK,
                f"A change to {self.describe(change)}, not on show here, is {done}.",
            )

    def go(self, link: Link) -> None:
        """Follow one of the app's own links. Whatever it does not name stays as it was left."""
        self.route = link.route
        for name, text in link.parameters.items():
            if text:
                self.place[name] = text, self.scope

    def forget(self, route: str, pattern: str) -> None:
        """Remove the practice answers whose names match."""
        for key in [key for key in self.work.answers if fnmatchcase(key, f"{route}//{pattern}")]:
            self.work.put(key, None)

    def add(self, made: Texts) -> None:
        """What the reader made in lessons, from a file. It replaces nothing."""
        for key, text in made.items():
            if self.work.stored(key) is None:
                self.work.put(key, text)
        self.acted()

    def start_over(self) -> None:
        """Forget the places, and all that was made in lessons. The jobs and the sets stay."""
        for key in [key for key in self.work.values if "/" in key]:
            self.work.put(key, None)
        # As a step for Undo, they would travel with each of the next 50.
        self.places, self.work.answers = {}, {}

    def open(self, address: str, long_texts: Texts | None = None) -> None:
        """Show what this address would show in a new tab. A damaged link changes nothing.

        A kept view brings the `long_texts` that its link refers to, and may have private answers.
        """
        self.acted()
        given_texts = (long_texts or {}).values()
        self.work.long_texts |= {REFERENCE + fingerprint(text): text for text in given_texts}
        route = route_of(address)
        try:
            if route not in self.course:
                raise InputError(f"There is no page “{route[:40]}”.")
            self.route = route
            link = read_link(address, self.migrations, self.work.long_texts)
            if given := self._checked(link, long_texts is not None):
                self._take(given)
        except InputError as error:
            self.notice = REFUSAL, str(error)

    def _checked(self, link: Link, is_view: bool) -> dict[str, str]:
        given = {
            name: text
            for name, text in link.parameters.items()
            if not is_private(name) or (is_view and self.work_key(name))
        }
        if given.get(STAGE) and not self.lesson.shown_by(given[STAGE]):
            raise InputError("This link is damaged: the lesson has no such stage.")
        own = [name for subject in self.lesson.subjects for name in subject.names]
        for name, text in given.items():
            if text.startswith(REFERENCE) and (name in own or self.work_key(name)):
                if text not in self.work.long_texts:
                    raise InputError("This was too large to travel in a link. Ask for its file.")
                given[name] = self.work.long_texts[text]
        for subject in self.lesson.subjects:
            self._read(subject, given)
        return given

    def _take(self, given: dict[str, str]) -> None:
        self.place.clear()
        carried = [each for each in self.lesson.subjects if given.keys() & each.names]
        for subject in carried:
            self.set_own(
                subject, {name: given.pop(name) for name in subject.names if name in given}
            )
        on_examples = given.pop(EXAMPLE, None) == "true" or not carried
        self.keep_to_examples(on_examples and any(map(self.texts_of, self.lesson.subjects)))
        self.go(Link(self.route, {name: given[name] for name in given if not self.work_key(name)}))
        for key in self._work_in(self.slug).values():
            self.work.put(key, None)
        for name, text in given.items():
            if work_key := self.work_key(name):
                self.work.put(work_key, text)
        self._offer(change := self.acted())
        self.linked = list(given)
        if self.work.offered:
            brought = [*self.work.brought, *(self._fingerprint(key, {}) for key in change)]
            self.work.brought = brought[-MOST_CHANGES:]

    def _offer(self, change: Change) -> None:
        """Where the change has replaced only what another link brought, the older offer stands."""
        work = self.work
        if not work.offered:
            work.brought = []
        own = [key for key in change if self._fingerprint(key, change) not in work.brought]
        outdated = {each for key in own for each in self._together_with(key)}
        offered = change | {key: old for key, old in work.offered.items() if key not in outdated}
        changed = (key for key, old in offered.items() if old != work.stored(key))
        replaced = {each for key in changed for each in self._together_with(key)}
        offered = {key: old for key, old in offered.items() if key in replaced}
        work.offered = offered if any(old is not None for old in offered.values()) else {}

    def _together_with(self, key: str) -> tuple[str, ...]:
        subjects = (subject for lesson in self.course.values() for subject in lesson.subjects)
        return next((subject.names for subject in subjects if key in subject.names), (key,))

    def _fingerprint(self, key: str, taken_back: Change) -> str:
        """Of the work under this key, and under those that only make sense together with it."""
        work = {each: self.work.stored(each) for each in self._together_with(key)}
        return fingerprint(repr({each: taken_back.get(each, now) for each, now in work.items()}))
