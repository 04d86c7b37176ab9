"""What the rules say that a tab holds. It shares no code with the app's state."""

from dataclasses import dataclass, field, replace

from tardyviz import Instance
from tardyviz.lessons.course import COURSE


@dataclass(frozen=True)
class Work:
    """`sets` is a text and k. `boards` pairs an instance, or None, with each job's machine."""

    instance: Instance | None = None
    sets: tuple[str, int] | None = None
    boards: frozenset = frozenset()


@dataclass
class Entry:
    """`step` is a number and what it was set on. `waiting` is own work that the examples hide."""

    route: str
    stage: str
    step: tuple | None = None
    waiting: object = None
    damaged: bool = False


@dataclass
class Model:
    work: Work = field(default_factory=Work)
    earlier: list = field(default_factory=list)
    later: list = field(default_factory=list)
    history: list = field(default_factory=list)
    position: int = -1
    stages: dict = field(default_factory=dict)
    steps: dict = field(default_factory=dict)
    waiting: dict = field(default_factory=dict)
    notes: dict = field(default_factory=dict)
    views: list = field(default_factory=list)
    """Each has a route, a stage, the own work that it carries, a step and a board."""
    mirrored: Work = field(default_factory=Work)
    """The work as it was when other tabs last had a chance to begin from it."""
    unknown: set = field(default_factory=set)
    """The routes in which the place may be any of several tabs', until a link sets it."""
    undo_known: bool = True

    def place(self, route):
        steps = {key: step for key, step in self.steps.items() if key[0] == route and step}
        return self.stages.get(route), steps, self.waiting.get(route)

    @property
    def here(self):
        return self.history[self.position]

    def own(self, work=None):
        """As far as it decides what a step belongs to."""
        work = work or self.work
        if self.here.route == "reduction":
            return work.sets and work.sets[0]
        return None if self.here.route in ("lab", "notebook") else work.instance

    @property
    def scope(self):
        return None if self.waiting.get(self.here.route) == self.own() else self.own()

    @property
    def example(self):
        (stage,) = COURSE[self.here.route].shown_by(self.here.stage)
        return stage.example and stage.example.value

    @property
    def instance(self):
        """The one that the editor holds."""
        return self.scope or self.example

    @property
    def sets(self):
        return self.work.sets if self.scope else (self.example.text, self.example.k)

    @property
    def board(self):
        return dict(self.work.boards).get(self.scope, (0,) * len(self.instance.jobs))

    @property
    def step(self):
        step, scope = self.steps.get((self.here.route, self.here.stage)) or (1, None)
        return step if scope == self.scope else 1

    def set_step(self, step):
        self.steps[self.here.route, self.here.stage] = step, self.scope

    def change(self, **parts):
        if "instance" in parts or "sets" in parts:
            self.waiting = {}
        if (work := replace(self.work, **parts)) != self.work:
            self.earlier, self.later, self.work = [*self.earlier, self.work], [], work

    def with_board(self, scope, machines):
        boards = {key: board for key, board in self.work.boards if key != scope}
        return frozenset((boards | ({scope: machines} if machines else {})).items())

    def undo(self, again=False):
        source, target = (self.later, self.earlier) if again else (self.earlier, self.later)
        target.append(before := self.work)
        self.work = source.pop()
        kind = "sets" if self.here.route == "reduction" else "instance"
        if getattr(before, kind) != getattr(self.work, kind):
            self.waiting.pop(self.here.route, None)

    def take_back(self):
        """Right after the link. It is a change of its own, which Undo takes back in turn."""
        self.undo()
        self.earlier, self.later = [*self.earlier, self.work, *self.later], []

    def leave(self):
        if self.history:
            self.here.step = self.steps.get((self.here.route, self.here.stage))
            self.here.waiting = self.waiting.get(self.here.route)

    def go(self, route, stage=None, damaged=False):
        self.leave()
        entry = Entry(route, stage or self.stages.get(route) or COURSE[route].stages[0].slug)
        self.history[self.position + 1 :] = [replace(entry, damaged=damaged)]
        self.position += 1
        if not damaged:
            self.stages[route] = entry.stage

    def travel(self, distance):
        self.leave()
        self.position += distance
        if not (here := self.here).damaged:
            self.stages[here.route], self.waiting[here.route] = here.stage, here.waiting
            self.steps[here.route, here.stage] = here.step

    def keep(self):
        route, stage = self.here.route, self.here.stage
        own = {"sets": self.work.sets} if route == "reduction" else {"instance": self.scope}
        board = dict(self.work.boards).get(self.scope) if stage == "puzzle" else None
        self.views.append((route, stage, own if self.scope else {}, self.step, board))

    def open(self, route, stage, carried, board=None):
        """Gives whether the link has replaced any of the reader's work."""
        self.go(route, stage)
        self.unknown.discard(route)
        self.steps = {key: step for key, step in self.steps.items() if key[0] != route}
        self.waiting[route] = None if carried else self.own()
        before, parts = self.work, dict(carried)
        if stage == "puzzle":
            parts["boards"] = self.with_board(carried.get("instance"), board)
        self.change(**parts)
        lost = [getattr(before, name) not in (None, new) for name, new in carried.items()]
        return any(lost) or before.boards != self.work.boards
