"""The picture: every standing fact, filed so that the latest word on anything is one look-up away.

Each place holds a stack of facts. A correction takes facts out of their stacks, and what lay beneath
shows again. So everything that is worked out from the picture is put right by an undo, with no code of its own.
A stack is in the order logged, or for a `Timed` fact in the order in which they happened.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from datetime import datetime
from typing import Any, TypeVar, cast

from watch.ledger.entries import Fact, Place, Timed

F = TypeVar("F", bound=Fact)
T = TypeVar("T")
Shelf = tuple[type[Fact], str]
_NOTHING: dict[str, Any] = {}
Trail = list[Callable[[], None]]


class Picture:
    def __init__(self) -> None:
        self._filed: dict[type[Fact], dict[str, dict[str, list[Fact]]]] = {}
        # How many keys have been let go from memory, by "kind group".
        self.forgotten: dict[str, int] = {}
        self._changes: Counter[Shelf] = Counter()
        self._worked_out: dict[Hashable, tuple[list[int], object]] = {}

    def worked_out(self, name: Hashable, shelves: Sequence[Shelf], work: Callable[[], T]) -> T:
        """What `work` gives, reused until a fact is filed on, or taken from, one of the shelves that it reads."""
        changes, kept = [self._changes[shelf] for shelf in shelves], self._worked_out.get(name)
        if kept is None or kept[0] != changes:
            kept = self._worked_out[name] = (changes, work())
        return cast(T, kept[1])

    def _touch(self, fact: Fact, places: Sequence[Place]) -> None:
        for group in {group for group, _ in places}:
            self._changes[type(fact), group] += 1

    def stacks(self, kind: type[F], group: str = "") -> Mapping[str, Sequence[F]]:
        """Every key ever used in a group, even one whose facts were all undone."""
        found: Any = self._filed.get(kind, _NOTHING).get(group, _NOTHING)
        stacks: Mapping[str, Sequence[F]] = found
        return stacks

    def next_number(self, kind: type[Fact], group: str = "") -> int:
        """Numbers run on for ever, and one that was undone is never used again."""
        return len(self.stacks(kind, group)) + self.forgotten.get(f"{kind.kind} {group}", 0) + 1

    def numbers_used(self) -> dict[str, int]:
        return self.forgotten | {
            f"{kind.kind} {group}": self.next_number(kind, group) - 1
            for kind, groups in self._filed.items()
            if kind.numbered
            for group in groups
        }

    def worth_keeping(self, horizon: int) -> Iterator[int]:
        """The entries before the horizon that the picture still rests on."""
        for kind, groups in self._filed.items():
            for stack in (stack for keys in groups.values() for stack in keys.values()):
                old = [fact.seq for fact in stack if fact.seq < horizon and not fact.is_fleeting]
                yield from old[-1:] if kind.keeps == "latest" else old

    def history(self, kind: type[F], group: str = "", key: str = "") -> Sequence[F]:
        return self.stacks(kind, group).get(key, ())

    def get(self, kind: type[F], group: str = "", key: str = "") -> F | None:
        stack = self.stacks(kind, group).get(key)
        return stack[-1] if stack else None

    def all(self, kind: type[F], group: str = "") -> list[F]:
        return [stack[-1] for stack in self.stacks(kind, group).values() if stack]

    def newest(self, kind: type[F], group: str = "") -> Iterator[F]:
        """From the newest key back, so that asking about the present costs the same after years of storms."""
        stacks = cast("dict[str, list[F]]", self.stacks(kind, group))
        return (stack[-1] for stack in reversed(stacks.values()) if stack)

    def groups(self, kind: type[Fact]) -> list[str]:
        return list(self._filed.get(kind, {}))

    def stands(self, fact: Fact) -> bool:
        """Whether it is the latest word in every place where it is filed."""
        return all(self.get(type(fact), *place) is fact for place in fact.places())

    def is_ahead_of(self, present: datetime, fact: Timed) -> bool:
        """Whether a fact that this one would replace is dated in the future."""
        return any((top := self.get(type(fact), *place)) and top.at > present for place in fact.places())

    def file(self, fact: Fact, trail: Trail | None = None) -> None:
        places = list(fact.places())
        groups = self._filed.setdefault(type(fact), {}) if places else {}
        filed = []
        self._touch(fact, places)
        for group, key in places:
            keys = groups.setdefault(group, {})
            fresh, stack = key not in keys, keys.setdefault(key, [])
            height = _height(stack, fact)
            stack.insert(height, fact)
            filed.append((group, key, fresh, height))

        def take_back() -> None:
            self._touch(fact, places)
            for group, key, was_fresh, height in reversed(filed):
                del groups[group][key][height]
                if was_fresh:
                    del groups[group][key]
                if not groups[group]:
                    del groups[group]

        if trail is not None:
            trail.append(take_back)

    def retract(self, facts: Sequence[Fact], trail: Trail | None = None) -> None:
        # Rare, and it may reach anywhere.
        self._worked_out.clear()
        before: list[tuple[list[Fact], list[Fact]]] = []
        for fact in facts:
            for group, key in fact.places():
                stack = self._filed[type(fact)][group][key]
                before.append((stack, stack[:]))
                stack[:] = [each for each in stack if each.seq != fact.seq]

        def put_back() -> None:
            self._worked_out.clear()
            for stack, held in reversed(before):
                stack[:] = held

        if trail is not None:
            trail.append(put_back)

    def contents(self) -> list[tuple[str, str, str, list[tuple[int, object]]]]:
        """Everything filed, in a form that can be compared."""
        return [
            (kind.kind, group, key, [(fact.seq, fact.body()) for fact in stack])
            for kind in sorted(self._filed, key=lambda kind: kind.kind)
            for group, keys in self._filed[kind].items()
            for key, stack in keys.items()
        ]


def _height(stack: Sequence[Any], fact: Fact) -> int:
    height = len(stack)
    while height and isinstance(fact, Timed) and fact.yields_to(stack[height - 1]):
        height -= 1
    return height
