"""The post that a tap or a reply answers, and what has become of the things that it was about."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import timedelta

from commands.intake.drills import Belonging
from watch.duties import deadlines, measures, numbered_reports
from watch.eoc import runs
from watch.facts.centre import Run
from watch.facts.chat import Action, Message
from watch.facts.readiness import DeadlineOpened
from watch.facts.taps import Prompted
from watch.ledger.desk import Desk
from watch.ledger.entries import Entry, Lookup, stamp
from watch.ledger.prompts import Subject
from watch.ledger.view import View

# For so long, a message that is no reply may answer what its sender was last asked.
PROMPT_LASTS = timedelta(minutes=15)


@dataclass(frozen=True)
class Context:
    subjects: tuple[Subject, ...] = ()
    # The thread that the post is in, or else the post, on which one can be started.
    thread: str | None = None
    # If not, other talk has come between, so a meaning that rests on the post is read back.
    sure: bool = True
    # If not, the post is the sender's own command, which gives context only to another command.
    from_the_bot: bool = True

    def about(self, kind: str) -> list[Subject]:
        """What names each thing of this kind."""
        return [each[1:] for each in self.subjects if each[0] == kind]

    def one(self, kind: str) -> Subject | None:
        return next(iter(self.about(kind)), None)

    def belonging(self, view: View) -> Belonging:
        if (drill := self.one("drill")) is None:
            return "real"
        return "drill" if view.state.drill and drill == (str(len(view.state.drills)),) else "ended drill"


NO_CONTEXT = Context()


def action_subject(action: Action) -> Subject:
    return ("action", str(action.number), stamp(action.at))


def of_event(desk: Desk, event: str) -> Context | None:
    """Of a post of the bot's in this room, or of a message that recorded something."""
    found = desk.recall(Lookup(ref=event))
    if not found or found[0].where != desk.where:
        return None
    body = found[0].body or {}
    thread = body.get("thread") or body.get("edits") or event
    if body.get("own"):
        return Context(tuple(map(tuple, body.get("context", ()))), thread)
    actions = [each for each in found if each.kind == Action.kind and each.body]
    subjects = (*_drill_of(desk, actions[0]), *(action_subject(Action.of(each)) for each in actions)) if actions else ()
    return Context(subjects, thread, from_the_bot=False)


def _drill_of(view: View, action: Entry) -> list[Subject]:
    number = str(Action.of(action).number)
    return [
        ("drill", str(place))
        for place, picture in enumerate(view.state.drills, 1)
        if action.exercise and any(each.seq == action.seq for each in picture.history(Action, "", number))
    ] or [("drill", "0")] * action.exercise


def last_prompt(view: View, person: str, room: str) -> Prompted | None:
    pictures = filter(None, (view.state.real, view.state.drill))
    last = max(
        filter(None, (each.get(Prompted, room, person) for each in pictures)), key=lambda each: each.seq, default=None
    )
    return (
        last
        if last and last.context and timedelta() <= view.wall - last.at + timedelta(seconds=30) < PROMPT_LASTS
        else None
    )


def of_message(desk: Desk, message: Message) -> Context | None:
    if message.reply_to:
        return of_event(desk, message.reply_to)
    in_order = message.follows in (None, message.thread)
    above = None if in_order or message.follows is None else of_event(desk, message.follows)
    if above and above.from_the_bot:
        return above
    prompted = last_prompt(desk, message.sender, desk.where)
    if prompted and (message.thread in (None, prompted.thread)):
        drill = [("drill", str(len(desk.state.drills)))] * prompted.in_drill
        context = Context((*drill, *prompted.context), prompted.thread)
        if message.direct or message.thread:
            return context
        if context.about("why"):
            return replace(context, sure=False)
    root = of_event(desk, message.thread) if message.thread else None
    return replace(root, sure=in_order) if root and root.from_the_bot else None


def actions(view: View, subjects: Sequence[Subject]) -> list[Action]:
    """Those that a post told of, and that still stand."""
    numbers = [each[1] for each in subjects if each[0] == "action"]
    found = (view.picture.get(Action, "", number) for number in numbers)
    return [each for each in found if each and action_subject(each) in subjects]


def reports(view: View, context: Context) -> list[numbered_reports.Filed]:
    names = dict.fromkeys(each.report for each in actions(view, context.subjects) if each.report)
    return [found for name in names if (found := numbered_reports.find(view.picture, name))]


def deadlines_waiting(view: View, context: Context) -> list[deadlines.Clock]:
    return [each for each in deadlines.waiting(view) if deadlines.subject(each.deadline) in context.subjects]


def deadlines_named(view: View, context: Context) -> list[DeadlineOpened]:
    return [each for each, _ in deadlines.rounds(view) if deadlines.subject(each) in context.subjects]


def deadline(view: View, context: Context) -> DeadlineOpened | None:
    return next((each.deadline for each in deadlines_waiting(view, context)), None)


def run_named(view: View, kind: str, name: str) -> Run | None:
    run = view.picture.get(Run, kind, name)
    return run if run and run.open else None


def list_word(run: Run | None) -> str:
    return "storm" if run is None else run.id if run.type == "incident" else run.playbook


@dataclass(frozen=True)
class Shown:
    """A measure that was put before someone, with the list and the office that they are working through."""

    unit: str
    kind: str
    run: str
    measure: str
    opened: str
    office: str

    @property
    def subject(self) -> Subject:
        return ("measure", self.unit, self.kind, self.run, self.measure, self.opened, self.office)

    def standing(self, view: View) -> measures.Standing | None:
        """None once that round of it is over."""
        run = run_named(view, self.kind, self.run)
        found = measures.standing(view, self.unit, self.measure, run) if run or not self.run else None
        return found if found and stamp(found.opened.at) == self.opened else None

    def command(self, desk: Desk, name: str, rest: str) -> str:
        """With the unit and the list named wherever another could be meant."""
        unit, word = desk.roster.get(self.unit), list_word(run_named(desk, self.kind, self.run))
        if name == "next" or unit is None or runs.incidents(desk, unit) or runs.own(desk, unit):
            return f"{name} for {self.unit} {word} {rest}".strip()
        at_home = list(desk.roles(desk.who)) == [unit.id] and desk.roster.room(unit) == desk.where
        return f"{name} {rest}" if at_home else f"{name} for {self.unit} {rest}"


def shown(subjects: Sequence[Subject]) -> Shown | None:
    return next((Shown(*each[1:]) for each in subjects if each[0] == "measure"), None)
