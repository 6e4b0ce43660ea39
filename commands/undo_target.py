"""Which entry an /undo means."""

import re
from itertools import islice

from commands.call import Call
from commands.intake.lines import command_lines
from commands.intake.privacy import last_casualty
from commands.intake.responses import context
from commands.reading.references import entry_number
from commands.reading.spans import Reading
from commands.reading.words import Doubt, Refusal
from commands.registry import Aim
from commands.reporting.follow_up import report_id
from watch.duties.numbered_reports import is_casualty, is_casualty_entry
from watch.facts.chat import Action, Fault, Message, Refused, Undone, Unreadable
from watch.facts.read_backs import ReadBack, ReadBackMoved
from watch.ledger.entries import Entry, Lookup
from watch.ledger.posts import clip

ENTRY_WORDS = ("tccor", "report", "done", "attain", "lmr", "blocked", "na", "damage", "casualty", "accountability")
_ONE_ENTRY = "Give one entry, by the number at the end of its answer or by its report number."


def entry_meant(call: Call) -> Action:
    desk, words = call.desk, call.words
    if report_id(words.peek(1)) or entry_number(words.peek(1)) is not None:
        words.accept("report", "entry", "number")
    number = entry_number(words.peek())
    report = words.longest(report_id, 2) if number is None else None
    words.take() if number is not None else None
    call.qualifiers(before_text=True)
    # What follows is the reason. If it looks like the name of an entry, taking it as one would undo the wrong thing.
    reading = call.read(words.remaining())
    if number is None and report is None:
        return _unnumbered(call, reading)
    if reading.has("number", "code") and not reading.besides("number", "code", "#", "and", "-"):
        each = [f"undo {name}" for name in (number or report, *map(reading.typed, reading.all("number", "code")))]
        raise Doubt(_ONE_ENTRY, each[::-1], fix="undo <number> <why>")
    if report:
        made = (
            each
            for each in desk.picture.newest(Action)
            if each.report == report and each.command in ("report", "sigact")
        )
        if found := next(made, None):
            return found
        raise Refusal(f"There is no report {report}. For the list:", "reports")
    if found := desk.picture.get(Action, "", str(number)):
        return found
    gone = desk.picture.get(Undone, "", str(number))
    raise Refusal(
        f"#{number} was already undone, at {desk.short(gone.at)}."
        if gone
        else f"There is no #{number}. Each answer ends with its number."
    )


def aim_of_an_undo(call: Call) -> Aim:
    """One that would be refused or read back may have been meant for any entry that it names, or for the last."""
    desk, typed = call.desk, call.words.remaining()
    try:
        return Aim.SURELY if is_casualty(entry_meant(call).report) else Aim.ELSEWHERE
    except Refusal as refusal:
        offered = refusal.choices if isinstance(refusal, Doubt) else []
    numbers = re.findall(r"(?m)^undo #?([0-9]{1,9})\b", "\n".join([f"undo {typed[:12]}", *offered]))
    if any(is_casualty_entry(desk, int(each)) for each in numbers):
        return Aim.SURELY
    return Aim.PERHAPS if not offered and last_casualty(desk, call.message) else Aim.ELSEWHERE


def _unnumbered(call: Call, reading: Reading) -> Action:
    desk, sender = call.desk, call.message.sender
    first = next(iter(reading.besides("last")), None)
    pointers = [each for each in reading.spans if each.of("measure", "#") or (each.of("code") and "-" in each.text)]
    if pointers or (
        first
        and (
            first.of("number", "fraction", "level", "unit", "site", "attained", "head_count")
            or first.text in ENTRY_WORDS
            or desk.plan.level_called(reading.text)
        )
    ):
        described = _described(call, reading)
        which = " ".join(f"#{each.number} is {clip(each.summary, 50)}." for each in described)
        raise Doubt(
            f"{_ONE_ENTRY} {which}".strip(), *(f"undo {each.number}" for each in described), fix="undo <number> <why>"
        )
    if first and first.of("several", "all"):
        numbers = [each.number for each in islice(desk.picture.newest(Action), 200) if each.by == sender]
        raise Doubt(_ONE_ENTRY, *([f"undo {each}" for each in numbers[:length]] for length in (2, 3) if numbers))
    if call.context:
        return _pointed_at(call, reading)
    if call.message.is_out_of_order:
        raise Refusal("I read that too late to know which entry was your last. Give its number:", "undo <number>")
    anyones = call.relayed and call.stands_watch_over(call.unit)
    own = (
        each
        for each in desk.picture.newest(Action)
        if (anyones or each.by == sender) and (not call.relayed or each.unit == call.unit.id)
    )
    if (last := next(own, None)) is None:
        raise Refusal("You have no entry to undo. To undo someone else's, give its number:", "undo <number>")
    if _last_message_was_not_recorded(call, last):
        cause = f"Your last message left nothing here to undo. Your last entry is #{last.number}: {clip(last.summary)}."
        raise Doubt(cause, f"undo {last.number} {'' if call.restricted else reading.text}")
    return last


def _pointed_at(call: Call, reading: Reading) -> Action:
    """The entry of the post that this replies to. Of several in one post, the sender's own."""
    desk, sender, why = call.desk, call.message.sender, "" if call.restricted else reading.text
    told = context.actions(desk, call.context)
    meant = [each for each in told if each.by == sender] or told
    if len(meant) == 1:
        return meant[0]
    if meant:
        which = " ".join(f"#{each.number} is {clip(each.summary, 50)}." for each in meant[:3])
        raise Doubt(
            f"That post has more than one entry. {which}",
            *(f"undo {each.number} {why}" for each in meant),
            fix="undo <number>",
        )
    if gone := next((each[1] for each in call.context if each[0] == "action"), None):
        raise Refusal(f"#{gone} has already been undone.")
    last = next((each for each in desk.picture.newest(Action) if each.by == sender), None)
    if last is None:
        raise Refusal("That post has no entry to undo. To undo one, give its number:", "undo <number>")
    cause = f"That post has no entry to undo. Your last entry is #{last.number}: {clip(last.summary)}."
    raise Doubt(cause, f"undo {last.number} {why}")


def _described(call: Call, reading: Reading) -> list[Action]:
    """The newest entries whose command, unit and summary fit the words best."""
    plan = call.desk.plan
    words = {each.text for each in reading.besides("last", "unit", "level", "#")}
    words |= {"accountability"} if reading.has("head_count") else set()
    words |= {word for each in reading.all("level") for word in ("tccor", each.value.casefold())}
    words |= {level.casefold()} if (level := plan.level_called(reading.text)) else set()
    units = {each.value.id for each in reading.all("unit")}

    def fit(action: Action) -> int:
        said = {
            each.strip(",:()")
            for each in f"{action.command} {action.line} {action.summary} {action.number}".casefold().split()
        }
        own = action.by == call.message.sender or bool(units)
        return 0 if units and action.unit not in units else 2 * len(words & said) * (1 + own) + len(units)

    recent = list(islice(call.desk.picture.newest(Action), 200))
    best = max(map(fit, recent), default=0)
    return [each for each in recent if best and fit(each) == best][:3]


def _last_message_was_not_recorded(call: Call, last: Action) -> bool:
    desk, sender = call.desk, call.message.sender
    stored = desk.recall(Lookup(who=sender, after=last.seq, limit=100))
    drafted = [each for each in reversed(desk.entries) if each.who == sender and each.seq > last.seq]
    for entry in (each for each in (*drafted, *stored) if each.ref != call.message.event_id):
        if entry.kind in (Undone.kind, Action.kind):
            # During a drill, a real entry is in the other picture.
            return entry.exercise != desk.exercise
        if _went_unheeded(call, entry):
            return True
    return False


def _went_unheeded(call: Call, entry: Entry) -> bool:
    body = entry.body or {}
    if entry.kind == Message.kind and body:
        said = call.read(body["text"][:200]).besides("apology", "withdraw", "last", "no")
        return bool(said) and not command_lines(Message.of(entry))
    asked = entry.kind == ReadBack.kind and not body.get("recorded")
    answered = entry.kind == ReadBackMoved.kind and body.get("step") in ("yes", "no")
    return asked or answered or entry.kind in (Refused.kind, Fault.kind, Unreadable.kind)
