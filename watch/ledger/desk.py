"""The desk: where one input's entries and posts are drafted, to be committed together or not at all."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import datetime
from hashlib import sha256
from typing import Any, NamedTuple, TypeVar

from config.roster import Unit
from config.site import Site
from watch.facts.chat import Message, Obeyed, Refused, Reminded
from watch.facts.read_backs import ReadBack
from watch.facts.taps import Reaction
from watch.ledger import attention
from watch.ledger.attention import Loudness
from watch.ledger.entries import BOT, Entry, Fact, Lookup, Timed, stamp
from watch.ledger.picture import Trail
from watch.ledger.posts import Line, Outgoing, Post, RelayMessage, Urgency
from watch.ledger.prompts import NO_PROMPT, Prompt, Subject
from watch.ledger.state import State, time_in
from watch.ledger.view import View

F = TypeVar("F", bound=Fact)
EXERCISE = Line("EXERCISE")
# With no more units than this below it, a watch can be told of each one's progress as it comes.
FEW_UNITS = 4
REAL = Line("REAL WORLD, not the exercise")
# These hold what was typed as it was typed. The other kinds hold only what a command recorded.
AS_TYPED = (Message, Reaction, Refused, Obeyed, ReadBack)


class NeedsLog(Exception):
    """The rules do no I/O. The engine catches this, fetches the answer, and gives the input again."""

    def __init__(self, lookup: Lookup) -> None:
        self.lookup = lookup


@dataclass(frozen=True)
class Word:
    """Something to tell one room. An event's words to a room become one post, but for those that stand apart."""

    room: str
    lines: Sequence[Line]
    notify: Sequence[str]
    urgency: Urgency
    exercise: bool
    checkpoint: bool = False
    prompt: Prompt = NO_PROMPT
    # A post of its own for the whole room, and no part of the answer.
    apart: bool = False
    awaits: Sequence[Subject] = ()
    thread: str | None = None


class Mark(NamedTuple):
    trail: int
    entries: int
    posts: int
    words: int
    site: Site


class Desk(View):
    def __init__(self, site: Site, state: State, received: datetime) -> None:
        super().__init__(site, state, received)
        self.received = received
        self.entries: list[Entry] = []
        # Each fact that shapes the picture, to be filed for good once it is stored.
        self.facts: list[Fact] = []
        self.posts: list[Post] = []
        self.words: list[Word] = []
        self.found: dict[Lookup, Any] = {}
        self.who, self.where = BOT, ""
        self.cause: int | None = None
        # Whether the words of the input in hand are restricted. In a direct chat they always are.
        self.restricted = False
        self._trail: Trail = []

    @property
    def seq(self) -> int:
        """The last entry, counting those drafted here."""
        return self.state.seq + len(self.entries)

    @property
    def present(self) -> datetime:
        """The picture's time as the bot works. In a backlog, `now` is the earlier time of the message in hand."""
        return time_in(self.picture, self.received)

    def attend(self, wall: datetime, exercise: bool, who: str = BOT, where: str = "") -> None:
        self.wall, self.who, self.where, self.cause = wall, who, where, None
        self.restricted = bool(where) and where not in self.roster.rooms
        self.enter(exercise)

    @contextmanager
    def on_behalf_of(
        self, who: str, where: str, cause: int | None, as_of: datetime, restricted: bool = False
    ) -> Iterator[None]:
        """What is recorded meanwhile belongs to an earlier message, though it is logged now."""
        before, exercise = (self.who, self.where, self.cause, self.as_of, self.restricted), self.exercise
        self.who, self.where, self.cause, self.as_of, self.restricted = who, where, cause, as_of, restricted
        try:
            yield
        finally:
            self.who, self.where, self.cause, self.as_of, self.restricted = before
            self.enter(exercise)

    def record(self, fact: F, ref: str | None = None, restricted: bool = False) -> F:
        fact.seq, fact.by, fact.logged, fact.in_drill = self.seq + 1, self.who, stamp(self.wall), self.exercise
        if isinstance(fact, Timed):
            fact.clock_stepped = fact.at >= self.now and self.picture.is_ahead_of(self.present, fact)
        header = (fact.seq, fact.logged, fact.kind, fact.version, self.who, self.where, self.cause, ref)
        restricted = restricted or (self.restricted and isinstance(fact, AS_TYPED))
        self.entries.append(Entry(*header, self.exercise, restricted, fact.body()))
        if fact.shapes_state():
            self.facts.append(fact)
            self.state.file(fact, self.exercise, self._trail)
        return fact

    def recall(self, lookup: Lookup) -> list[Entry]:
        return list(self._answer(lookup))

    def read_file(self, sha256: str) -> bytes:
        return bytes(self._answer(Lookup(file=sha256)))

    def settings_on_disk(self) -> Site | str:
        """Or what is wrong with them."""
        found: Site | str = self._answer(Lookup(settings=True))
        return found

    def _answer(self, lookup: Lookup) -> Any:
        if lookup not in self.found:
            raise NeedsLog(lookup)
        return self.found[lookup]

    def tell(
        self,
        room: str,
        lines: Sequence[Line],
        notify: Iterable[str] = (),
        urgency: Urgency = Urgency.ANSWER,
        checkpoint: bool = False,
        **details: Any,
    ) -> None:
        """`details` are the rest of a Word's fields."""
        others = [user for user in notify if user != self.who]
        self.words.append(Word(room, lines, others, urgency, self.exercise, checkpoint, **details))

    def tell_unit(
        self,
        unit: Unit,
        lines: Sequence[Line],
        wake: bool = False,
        routine: bool = False,
        prompt: Prompt = NO_PROMPT,
        here: Sequence[Line] | None = None,
    ) -> None:
        """A room that this event has already told the same is not told twice. `here` stands for the lines in the
        caller's own room, which has the answer.
        """
        room, whole = self.roster.room(unit), lines
        lines = here if here is not None and room == self.where else lines
        repeated = any(word.room == room and word.lines == lines for word in self.words)
        crowded = routine and not wake and len(self.roster.children(unit)) > FEW_UNITS
        self.tell(
            room,
            () if repeated else lines,
            self.wake(unit, whole) if wake else (),
            Urgency.ROUTINE if crowded else Urgency.ANSWER,
            prompt=NO_PROMPT if repeated else prompt,
        )

    def wake(self, unit: Unit, lines: Sequence[Line]) -> list[str]:
        """Whom to notify in the unit's room. If that falls to a unit in another, it is told there."""
        other, users = attention.woken(self, unit)
        room = self.roster.room(other)
        if room == self.roster.room(unit):
            return users
        said = next(
            (word for word in self.words if word.room == room and list(word.lines[-len(lines) :]) == list(lines)), None
        )
        lead = Line(f"For {unit.name},", "which has nobody to wake:")
        self.tell(room, [lead] if not lines else () if said else [lead, *lines], users)
        return []

    def chase(self, owing: Mapping[str, Loudness], lines: Sequence[Line], prompt: Prompt = NO_PROMPT) -> None:
        """One post for these units of one room. Each that it wakes is a chaser nearer to being silent."""
        units = [unit for name, loudness in owing.items() if loudness and (unit := self.roster.get(name))]
        woken = [unit for unit in units if owing[unit.id] is Loudness.WAKING]
        if units:
            users = [user for unit in woken for user in self.wake(unit, lines)]
            self.tell(self.roster.room(units[0]), lines, users, prompt=prompt)
        if topics := [attention.unanswered_topic(self, unit.id) for unit in woken]:
            self.record(Reminded(topics={topic: self.step(topic) + 1 for topic in topics}))

    def tell_everyone(self, lines: Sequence[Line], checkpoint: bool = False) -> None:
        for room, units in self.roster.rooms.items():
            everyone = [user for unit in units for user in self.people(unit)]
            self.tell(room, lines, everyone, Urgency.ALERT, checkpoint and room == self.site.top_room)

    def post(self, event: str, wake_asker: bool = False, **details: Any) -> None:
        """Turn the words so far into posts. `event` must name the event the same way on any replay."""
        rooms: dict[tuple[str, bool], list[Word]] = {}
        for word in self.words:
            rooms.setdefault((word.room, word.exercise), []).append(word)
        self.words = []
        for (room, exercise), every in rooms.items():
            drill = len(self.state.drills) if exercise else 0
            for number, words in enumerate(_into_posts(every)):
                own = details if room == self.where else {}
                own = {"prefix": own["prefix"]} if words[0].apart and "prefix" in own else own
                name = post_id(event, room, drill, *([number] if number else []))
                self.queue(self._draft(name, words, drill, [self.who] * wake_asker, own))

    def _draft(self, name: str, words: list[Word], drill: int, wake: list[str], details: dict[str, Any]) -> Post:
        lines = self.dressed([line for word in words for line in word.lines], bool(drill))
        context = [each for word in words for each in word.prompt.context]
        thread = next((word.thread for word in words if word.thread), None)
        return Post(
            id=name,
            room=words[0].room,
            lines=lines,
            notify=sorted({*wake, *(user for word in words for user in word.notify)}),
            urgency=min(word.urgency for word in words),
            checkpoint=any(word.checkpoint for word in words),
            time=self.wall,
            exercise=bool(drill),
            context=[("drill", str(drill))] * bool(drill) + list(dict.fromkeys(context)),
            taps=list(dict.fromkeys(each for word in words for each in word.prompt.taps)),
            awaits=[each for word in words for each in word.awaits],
            **{"prefix": self.site.settings.prefix} | details | ({"thread": thread} if thread else {}),
        )

    def dressed(self, lines: Sequence[Line], exercise: bool) -> list[Line]:
        """In the plan's own words, and during a drill marked as part of it or not."""
        lines = [self._in_own_words(line) for line in lines]
        return [EXERCISE, *lines] if exercise else [REAL, *map(_for_real, lines)] if self.state.drill else lines

    def queue(self, outgoing: Outgoing) -> None:
        self.posts.append(outgoing if isinstance(outgoing, Post) else Post.of(outgoing))

    def _in_own_words(self, line: Line) -> Line:
        name, space, rest = line.command.partition(" ")
        own = self.plan.own_words.get(name, name)
        return line if own == name else line._replace(command=own + space + rest)

    def remind(self, event: str, awaits: Sequence[tuple[str, ...]] = ()) -> None:
        """Post the words so far as reminders: sent after all else, and only while they matter."""
        first = len(self.posts)
        self.words = [replace(word, urgency=Urgency.REMINDER) for word in self.words]
        self.post(event)
        for post in self.posts[first:]:
            post.awaits = list(awaits)

    def relay(self, event: str, key: str, lines: Sequence[Line], **details: Any) -> None:
        """Pass news to each relay that asked for this event. Commands are left out: they mean nothing outside the
        chat.
        """
        told = [line._replace(command="") for line in lines]
        for channel in (each.channel for each in self.site.settings.relays if event in each.events):
            name = post_id(key, channel, len(self.state.drills) * self.exercise)
            where = {"channel": channel, "room": channel}
            self.queue(
                RelayMessage(
                    id=name, lines=told, time=self.wall, exercise=self.exercise, event=event, **where | details
                )
            )

    def advance(self, topic: str, step: int, repeats: bool = False) -> bool:
        """Note that a topic's reminders have reached a step. False if they already had."""
        # A repeating reminder far ahead of the clock means that the clock was stepped back: start again from here.
        if step > self.step(topic) or (repeats and step < self.step(topic) - 1):
            ahead = step < self.step(topic)
            self.record(Reminded(topics={topic: step}))
            return not ahead
        return False

    def mark(self) -> Mark:
        return Mark(len(self._trail), len(self.entries), len(self.posts), len(self.words), self.site)

    def rewind(self, mark: Mark) -> None:
        self._take_back(mark.trail)
        self.use(mark.site)
        while self.facts and self.facts[-1].seq > self.state.seq + mark.entries:
            self.facts.pop()
        del self.entries[mark.entries :], self.posts[mark.posts :], self.words[mark.words :]
        self.enter(self.exercise)

    @contextmanager
    def tentative(self) -> Iterator[None]:
        """Facts are filed as they are drafted, and unfiled on the way out: memory changes only after the commit."""
        try:
            yield
        finally:
            self._take_back(0)

    def _take_back(self, length: int) -> None:
        while len(self._trail) > length:
            self._trail.pop()()


def _into_posts(words: list[Word]) -> list[list[Word]]:
    """A tap must have one meaning, and nobody is to be woken by a question that is put to someone else."""
    if len(words) == 1:
        return [words] if words[0].lines else []
    together, posts = list[Word](), list[list[Word]]()
    wakes = any(word.notify and not word.apart and not word.prompt.context for word in words)
    for word in words:
        asks = bool(word.prompt.context)
        if word.apart or (asks and ((wakes and not word.notify) or any(each.prompt.context for each in together))):
            posts += [[word]] * bool(word.lines)
            continue
        if word.lines and not any(each.lines for each in together):
            posts.append(together)
        together.append(word)
    if posts and not any(each.lines for each in together):
        posts[0] += together
    # What closes a run of posts stays last, whatever else the event goes on to say.
    return sorted(
        posts, key=lambda each: each[0].apart and each[0].urgency is not Urgency.ALERT and bool(each[0].prompt.taps)
    )


def post_id(*parts: object) -> str:
    return sha256(repr(parts).encode()).hexdigest()[:24]


def _for_real(line: Line) -> Line:
    """During a drill, a command copied from a real post must not land in the drill."""
    name, *rest = line.command.split(" ")
    return line._replace(command=" ".join((name, "real", *rest))) if name and "real" not in rest else line
