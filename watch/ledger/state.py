"""State is a fold of the log: the real picture, and a separate one while a drill runs."""

from bisect import bisect_left, bisect_right
from datetime import datetime
from itertools import takewhile

import watch.facts  # noqa: F401
from watch.facts.chat import DrillEnded, DrillStarted, Undone
from watch.ledger.entries import KINDS, Entry, Fact, stamp
from watch.ledger.picture import Picture, Trail

FOLDED = frozenset(name for name, kind in KINDS.items() if kind.shapes_state())


class State:
    def __init__(self) -> None:
        self.real = Picture()
        self.drill: Picture | None = None
        # Every drill so far, the running one last.
        self.drills: list[Picture] = []
        self.seq = 0
        # Before this entry, only what the picture still rests on is in memory. See watch.ledger.memory.
        self.horizon = 0
        self.facts: list[Fact] = []

    def apply(self, entry: Entry) -> None:
        self.seq = entry.seq
        if entry.kind in FOLDED and entry.body is not None:
            self.file(KINDS[entry.kind].of(entry), entry.exercise)

    def file(self, fact: Fact, exercise: bool, trail: Trail | None = None) -> None:
        """With a trail, the change is tentative: calling the trail's steps in reverse takes it back."""
        drill, drills = self.drill, self.drills

        def take_back() -> None:
            self.drill, self.drills = drill, drills
            self.facts.pop()

        if isinstance(fact, DrillStarted):
            self.drill = Picture()
            self.drills = [*drills, self.drill]
        picture = self.drill if exercise else self.real
        if picture is None:
            return
        if trail is not None:
            trail.append(take_back)
        if isinstance(fact, Undone):
            picture.retract(self.between(fact.first, fact.last), trail)
        picture.file(fact, trail)
        self.facts.append(fact)
        if isinstance(fact, DrillEnded):
            self.drill = None

    def between(self, first: int, last: int) -> list[Fact]:
        """The facts of these entries, whether or not they still stand."""
        start = bisect_left(self.facts, first, key=lambda fact: fact.seq)
        return self.facts[start : bisect_right(self.facts, last, key=lambda fact: fact.seq)]

    def as_of(self, moment: datetime) -> "State":
        """The state as it stood then, mistakes and all."""
        past, last = State(), stamp(moment)
        for fact in takewhile(lambda each: each.logged <= last, self.facts[:]):
            past.file(fact, fact.in_drill)
            past.seq = fact.seq
        return past

    def picture(self, exercise: bool) -> Picture:
        return self.drill if exercise and self.drill else self.real


def time_in(picture: Picture, wall: datetime) -> datetime:
    """The time as a picture has it: a drill's clock may run fast, and stops when the drill ends."""
    started, ended = picture.get(DrillStarted), picture.get(DrillEnded)
    wall = ended.at if ended else wall
    return started.at + (wall - started.at) * started.speed if started and wall > started.at else wall
