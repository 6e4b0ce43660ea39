"""Asking for something, and answering, forwarding or cancelling it."""

from commands.call import Call, Right
from commands.call.ownership import acting_for
from commands.eoc import due_times, repeated_requests
from commands.reading.references import entry_number, reference
from commands.reading.spans import NO_SPAN
from commands.reading.words import Doubt, Refusal, Words
from commands.registry import command
from config.roster import Unit
from watch.duties import former_units
from watch.eoc.requests import KINDS, Pending, find, how_to_settle, line, pending, still_open
from watch.facts.centre import Ask, AskMoved, Step
from watch.ledger.posts import Line, capped, item, say

FORM = "[to <unit>] [by <time>] [urgent] <text>"


def ask_id(text: str) -> str | None:
    return reference(text, [each.letters for each in KINDS.values()])


def _ask(call: Call) -> list[Line]:
    """It goes to the unit above yours unless you name another. `by` takes 1800, tomorrow 0600, COB or 2h. It is chased
    until it is settled. Sent twice in 10 minutes, it counts once; `another` and its number make it a second one.
    """
    desk, words, kind = call.desk, call.words, call.command.name
    if not words:
        return _listing(call, [kind])
    if words.peek() == "another" and (name := ask_id(words.remaining()[len("another") :].strip(" .").casefold())):
        return _ask_again(call, name)
    to = due = priority = None
    while True:
        call.qualifiers(before_text=True)
        if to is None and words.peek(1) and words.accept("to"):
            to = call.named_unit(" If that was the start of your text, put a colon before it.")
        elif due is None and (due := due_times.due_next(call)):
            continue
        elif word := priority is None and _priority(words):
            priority = word
        elif to is not None or not (to := words.longest(lambda text: _addressee(call, text))):
            break
    text, unit = call.text("what you need"), call.unit
    due = due or due_times.due_within(call, text)
    call.require_no_correction()
    said = f"{priority} " if priority == "urgent" else ""
    priority = priority or ("urgent" if _says_urgent(call, text) else None)
    if to is None and kind != "request":
        _require_no_addressee(call, text)
    to = to or (None if kind == "task" else desk.roster.parent(unit))
    if to is None:
        raise Refusal("Say who it is for:", f"{kind} to <unit> {said}{text}")
    fields = {"id": "", "type": kind, "unit": unit.id, "to": to.id, "text": text, "due": due, "priority": priority}
    return _send(call, unit, to, Ask.model_validate(fields | {"incident": call.incident, "at": call.at}))


def _ask_again(call: Call, name: str) -> list[Line]:
    desk = call.desk
    if (found := find(desk.picture, name)) is None:
        raise Refusal(f"There is no {name}. For the list:", "requests")
    ask = found.ask
    if ask.type != call.command.name:
        raise Refusal(f"{name} is a {KINDS[ask.type].noun}:", f"{ask.type} another {name}")
    unit, to = acting_for(call, ask.unit, ask.seq), former_units.keepers(desk, ask.to, ask.seq)[0]
    if ask.due and ask.due <= call.at:
        raise Refusal(f"{name} was due at {desk.short(ask.due)}. Send it with a new time:", f"{ask.type} {FORM}")
    call.concerns(ask.incident)
    return _send(call, unit, to, ask.model_copy(update={"unit": unit.id, "to": to.id, "at": call.at}), after=ask.seq)


def _send(call: Call, unit: Unit, to: Unit, ask: Ask, after: int = 0) -> list[Line]:
    desk, kind, text, due, priority = call.desk, ask.type, ask.text, ask.due, ask.priority
    if kind == "task" and not call.stands_watch_over(to):
        raise Refusal(
            f"You can task only your own unit and those below it. To ask {to.name}:", f"request to {to.id} {text}"
        )
    if first := repeated_requests.original(call, ask, after):
        return [
            call.recorded(unit, f"same as {first.id} of {desk.short(first.at)}, still open, so it counts once"),
            say("If it is another one, count it again:", f"{kind} another {first.id}"),
        ]
    name = f"{KINDS[kind].letters}-{desk.picture.next_number(Ask, kind)}"
    made = pending(desk.picture, desk.record(ask.model_copy(update={"id": name})))
    _hand_to(call, to, made, f"New {KINDS[kind].noun} for {to.name}")
    return [
        call.recorded(
            unit,
            f"{name} to {to.name}{f', by {desk.short(due)}' if due else ''}{f', {priority}' if priority else ''}: "
            f"{text}",
            most=160,
        )
    ]


def _require_no_addressee(call: Call, text: str) -> None:
    """One that ends the text, as in "how many trucks? to clb-4". In a resource request it is where to send it."""
    reading, name = call.read(text), call.command.name
    last = next(iter(reversed(reading.besides("due", "time", "duration", "?"))), NO_SPAN)
    if last.of("unit") and reading.before(last).text in ("to", "for"):
        units = filter(None, (last.value, call.desk.roster.parent(call.unit)))
        raise Doubt("Who is it for?", *(call.said.replace(name, f"{name} to {each.id}", 1) for each in units))


def _says_urgent(call: Call, text: str) -> bool:
    reading = call.read(text)
    return any(
        each.text in ("urgent", "urgently") and not (reading.is_negated(each) or reading.after(each).of("?"))
        for each in reading.spans
        if reading.before(each, "-").text != "non"
    )


def _priority(words: Words) -> str | None:
    """The word "low" is also the start of "low voltage cable", so it needs the word "priority"."""
    if words.peek(1) == "priority" and (word := words.accept("urgent", "routine", "low")):
        words.take()
        return word
    return words.accept("urgent")


def _addressee(call: Call, text: str) -> Unit | None:
    """Without "to", a section's name in a request is likelier the start of what is wanted: "hospital beds"."""
    unit = call.desk.roster.called(text)
    return None if unit and unit.kind == "section" and call.command.name == "request" else unit


def _hand_to(call: Call, unit: Unit, each: Pending, lead: str, note: str = "") -> None:
    how, asks = how_to_settle(each)
    lines = [Line(lead, note), line(call.desk, each, 2000), how]
    call.desk.tell_unit(unit, lines, wake=True, prompt=asks, here=lines[-1:])


for _usage, _summary, _example, _right in (
    (f"rfi {FORM}", "ask for information", "rfi to foster by 1800 how many cots are left", Right.MEMBER),
    (f"task {FORM}", "task a unit below you", "task to clb-4 by 2h clear the drain at gate 3", Right.WATCH),
    (
        f"message {FORM}",
        "send a message that needs a reply (ICS 213)",
        "message to beoc the gym is now a shelter",
        Right.MEMBER,
    ),
    (f"request {FORM}", "request a resource (ICS 213RR)", "request urgent 2 generators to bldg 494", Right.MEMBER),
):
    command(
        "Requests",
        _usage,
        _summary,
        _example,
        right=_right,
        shows=True,
        free_text=True,
        verbatim=_usage.startswith("message"),
    )(_ask)


def _named(call: Call) -> Pending:
    if (name := call.words.longest(ask_id, 2)) is None:
        raise _which(call)
    call.qualifiers(before_text=True)
    if (found := find(call.desk.picture, name)) is None:
        raise Refusal(f"There is no {name}. For the list:", "requests")
    if found.outcome:
        settled = f"{name} was {_settled(found)} at {call.desk.short(found.outcome.at)}."
        action = call.desk.action_behind(found.outcome.seq)
        if action and action.by == call.message.sender:
            raise Refusal(f"{settled} To change that, first:", f"undo {action.number}")
        raise Refusal(f"{settled} To see it:", f"requests {name}")
    call.concerns(found.ask.incident)
    return found


def _which(call: Call) -> Refusal:
    head, text, number = call.head, call.words.remaining(), entry_number(call.words.take())
    ids = [each.ask.id for each in still_open(call.desk, [call.echelon.id])]
    numbered = [f"{head} {each} {call.words.remaining()}" for each in ids if each.endswith(f"-{number}")]
    return Doubt(
        "Start with its number.", *numbered, *(f"{head} {each} {text}" for each in ids), fix=call.command.examples[0]
    )


def _settled(each: Pending) -> str:
    return each.outcome.step if each.outcome and each.outcome.step != "answered" else KINDS[each.ask.type].settled


def _held_since(found: Pending) -> int:
    return max([found.ask.seq, *(each.seq for each in found.moves if each.to)])


def _move(call: Call, found: Pending, step: Step, text: str, to: Unit | None = None) -> list[Line]:
    desk, ask = call.desk, found.ask
    unit = (
        acting_for(call, ask.unit, ask.seq)
        if step == "cancelled"
        else acting_for(call, found.holder, _held_since(found))
    )
    asker = former_units.keepers(desk, ask.unit, ask.seq)[0]
    desk.record(
        AskMoved(id=ask.id, step=step, unit=unit.id, to=to and to.id, text=text, incident=ask.incident, at=call.at)
    )
    now = pending(desk.picture, ask)
    summary = f"{ask.id} {f'forwarded to {to.name}' if to else _settled(now)}" + (f": {text}" if text else "")
    for each in dict.fromkeys(former_units.keepers(desk, one, ask.seq)[0] for one in found.handlers):
        if each is not unit and each is not to:
            lines = [Line(f"{unit.name}:", summary), line(desk, found)]
            desk.tell_unit(each, [] if desk.roster.room(each) == desk.where else lines, wake=each is asker and not to)
    if to:
        _hand_to(call, to, now, f"Forwarded by {unit.name}", text)
    return [call.recorded(unit, summary)]


@command(
    "Requests",
    "answer <number> <text>",
    "answer, fill or finish what you were asked",
    "answer RFI-1 40 cots",
    "fill RR-1 two on the way, there by 1500",
    right=Right.MEMBER,
    aliases=("fill", "reply"),
    free_text=True,
)
def answer(call: Call) -> list[Line]:
    found = _named(call)
    reading = call.read(call.words.remaining())
    first = next(iter(reading.besides()), NO_SPAN)
    refusing = any(each.text not in ("not", "never") for each in reading.all("not")) or any(
        each.text == "negative" or reading.after(each).text == "available" for each in reading.all("none")
    )
    if found.ask.type in ("task", "request") and (
        refusing or (first.of("not", "negative", "none") and not first.text.startswith(("all", "no ")))
    ):
        cause = (
            f"That would record it as {KINDS[found.ask.type].settled}. "
            "If it is, say so plainly. If not, forward it, or:"
        )
        raise Refusal(cause, f"decline {found.ask.id} {call.words.rest()}")
    return _move(
        call,
        found,
        "answered",
        call.text("the answer", f"answer {found.ask.id} <text>") if found.ask.type == "rfi" else call.text(),
    )


@command(
    "Requests",
    "forward <number> [to <unit>] [note]",
    "pass it up, or to another unit",
    "forward RR-1 none left here",
    right=Right.MEMBER,
    free_text=True,
)
def forward(call: Call) -> list[Line]:
    found, roster = _named(call), call.desk.roster
    holder = former_units.keepers(call.desk, found.holder, _held_since(found))[0]
    addressed = call.words.accept("to")
    to = call.named_unit() if addressed else call.words.longest(roster.called)
    if to and call.words and not addressed:
        raise Refusal(
            f"Is it for {to.name}? If not, put a colon before your note. If so:",
            f"forward {found.ask.id} to {to.id} {call.words.rest()}",
        )
    to = to or roster.parent(holder)
    if to is None or to is holder:
        raise Refusal("Say who it should go to:", f"forward {found.ask.id} to <unit>")
    return _move(call, found, "forwarded", call.text(), to)


@command(
    "Requests",
    "decline <number> <why>",
    "say that you cannot do or fill it",
    "decline T-1 no staff",
    right=Right.MEMBER,
    free_text=True,
)
def decline(call: Call) -> list[Line]:
    return _move(call, _named(call), "declined", call.text("why"))


@command(
    "Requests",
    "cancel <number> [why]",
    "withdraw what you asked",
    "cancel RR-1 power is back",
    right=Right.MEMBER,
    free_text=True,
)
def cancel(call: Call) -> list[Line]:
    return _move(call, _named(call), "cancelled", call.text())


@command(
    "Requests", "requests [number]", "what is still unanswered", "requests", "requests RFI-1", aliases=("rfis", "tasks")
)
def requests(call: Call) -> list[Line]:
    desk = call.desk
    name = call.words.longest(ask_id, 2)
    call.end()
    if name is None:
        return _listing(call, list(KINDS))
    if (found := find(desk.picture, name)) is None:
        raise Refusal(f"There is no {name}. For the list:", "requests")
    steps = [
        item(
            f"{former_units.name(desk, each.unit, each.seq)} {each.step} "
            f"it{(each.to and f' to {former_units.name(desk, each.to, each.seq)}') or ''}. {each.text}",
            desk.short(each.at),
        )
        for each in found.moves
    ]
    return [line(desk, found, 2000), *steps]


def _listing(call: Call, kinds: list[str]) -> list[Line]:
    family = former_units.family(call.desk, call.echelon)
    own = (each for each in still_open(call.desk, family) if family.handles(each.handlers, each.ask.seq))
    lines = [line(call.desk, each) for each in own if each.ask.type in kinds]
    return [Line("Unanswered"), *capped(lines, 30, "requests for <unit>")] if lines else [say("Nothing is unanswered.")]
