"""What a tap stands for. It is then run as that command, with the same rights, log entry and undo."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from commands.intake.responses import context
from commands.intake.responses.context import Context
from watch.duties import deadlines, measures
from watch.eoc import requests
from watch.ledger.desk import Desk
from watch.ledger.posts import Line
from watch.ledger.prompts import BLOCKED, NEXT, NO, NO_PROMPT, NOT_APPLICABLE, NUMBERS, SEEN, SKIP, THUMB, YES, Prompt
from watch.typhoon import alerts, danger, net

_VARIANTS = re.compile("[\ufe0e\ufe0f\U0001f3fb-\U0001f3ff\\s]")
# What people pick when they do not use the reaction that the bot has set.
_ALIKE = {
    YES: "✔☑",
    THUMB: "👌🆗🫡",
    NO: "✖❎👎",
    BLOCKED: "🚫🛑",
    NEXT: "➡",
    SKIP: "⏩",
    SEEN: "👁",
    NOT_APPLICABLE: "",
}
_KEYS = {other: key for key, others in _ALIKE.items() for other in others} | {
    _VARIANTS.sub("", key): key for key in (*_ALIKE, *NUMBERS)
}
LOST = "Nothing recorded:"


class Meaning(NamedTuple):
    """Commands to run; or else to read back; or else what to say."""

    sure: Sequence[str] = ()
    maybe: Sequence[str] = ()
    say: Sequence[Line] = ()
    prompt: Prompt = NO_PROMPT
    # Why it is read back.
    cause: str = "I am not sure what that means."

    def __bool__(self) -> bool:
        return bool(self.sure or self.maybe or self.say)


NOTHING = Meaning()


def key_of(text: str) -> str | None:
    return _KEYS.get(_VARIANTS.sub("", text))


def lost(cause: str, command: str = "", prompt: Prompt = NO_PROMPT) -> Meaning:
    return Meaning(say=[Line(LOST, cause, command)], prompt=prompt)


def meaning(desk: Desk, post: Context, key: str) -> Meaning:
    """The desk is turned to the post's picture."""
    for kind, read in _BY_SUBJECT.items():
        if post.about(kind):
            if post.belonging(desk) == "ended drill":
                return lost("that post belongs to an exercise which has ended.")
            return read(desk, post, key)
    return NOTHING


def _question(_: Desk, __: Context, key: str) -> Meaning:
    if key in NUMBERS:
        return Meaning([f"yes {NUMBERS.index(key) + 1}"])
    return Meaning(["yes"] if key in (YES, THUMB) else ["no"] if key == NO else [])


def lost_measure(desk: Desk, post: Context) -> Meaning | None:
    shown = context.shown(post.subjects)
    standing = shown.standing(desk) if shown else None
    if shown is None or (standing and standing.status in measures.UNFINISHED):
        return None
    state = "already marked" if standing and standing.status in measures.FINISHED else "no longer due as it was then"
    return lost(f"{shown.measure} is {state}. To go on, tap {NEXT} or send", "next", Prompt((shown.subject,), (NEXT,)))


def _measure(desk: Desk, post: Context, key: str) -> Meaning:
    shown = context.shown(post.subjects)
    assert shown
    if key in (NEXT, SKIP):
        after = f"after {shown.measure}" if key == SKIP else ""
        return Meaning([shown.command(desk, "next", f"{after} {shown.office}".strip())])
    if over := lost_measure(desk, post):
        return over
    if post.about("why") and key in (YES, THUMB):
        return lost(f"reply with the reason, or tap {NEXT} to see {shown.measure} again.")
    if verb := {YES: "done", NOT_APPLICABLE: "na", BLOCKED: "blocked", NO: "blocked"}.get(key):
        return Meaning([shown.command(desk, verb, shown.measure)])
    return Meaning(maybe=[shown.command(desk, "done", shown.measure)]) if key == THUMB else NOTHING


def check_is_open(desk: Desk, post: Context) -> bool:
    check = net.current_check(desk)
    return check is not None and post.one("check") == (check.key,)


def lost_check(desk: Desk) -> Meaning:
    check, over = net.current_check(desk), "that radio check is over."
    if check is None:
        return lost(over)
    asks = net.prompt(desk, desk.where, check)
    how = f"tap {net.HOW_TO_ANSWER}" if asks.taps else "send"
    return lost(f"{over} For the {desk.short(check.due)} check, {how}", "lmr ok", asks)


def is_a_station(desk: Desk) -> bool:
    """Whether the person speaks for one in this room."""
    return any(
        unit in desk.site.stations and unit.id in desk.roles(desk.who) for unit in desk.roster.rooms.get(desk.where, ())
    )


def _check(desk: Desk, post: Context, key: str) -> Meaning:
    if key not in (YES, THUMB, NO):
        return NOTHING
    return Meaning(["lmr fail" if key == NO else "lmr ok"]) if check_is_open(desk, post) else lost_check(desk)


def lost_level(desk: Desk, post: Context) -> Meaning | None:
    level = desk.level
    if level and alerts.subject(level) in post.subjects:
        return None
    now = f"the level is now {desk.plan.title(level.level)}" if level else "no level is set"
    return lost(f"that post is out of date; {now}. See", "status")


def _level(desk: Desk, post: Context, key: str) -> Meaning:
    if key not in (YES, THUMB, NO, SEEN, NEXT):
        return NOTHING
    if over := lost_level(desk, post):
        return over
    if key == NEXT:
        return Meaning(["next storm"])
    if key == SEEN or not (post.about("check") and is_a_station(desk)):
        return _check(desk, post, key) if key == NO and post.about("check") else Meaning(["ack"] * (key != NO))
    # An answer to the radio check in an alert also says that the alert was seen.
    check = net.current_check(desk) if check_is_open(desk, post) else None
    is_waited_for = check is not None and any(name in desk.roles(desk.who) for name in net.silent(desk, check))
    return Meaning(["ack"]) if key == THUMB and not is_waited_for else _check(desk, post, key)


def lost_deadline(desk: Desk, post: Context) -> Meaning | None:
    return None if context.deadline(desk, post) else lost("that is no longer owed. For what is:", "deadlines")


def _deadline(desk: Desk, post: Context, key: str) -> Meaning:
    deadline = context.deadline(desk, post)
    if key not in (YES, THUMB, SEEN):
        return NOTHING
    if deadline is None:
        return lost_deadline(desk, post) or NOTHING
    # The unit above is asked only to chase.
    named = dict.fromkeys(each.deadline.id for each in context.deadlines_waiting(desk, post))
    if key != YES or not post.about("chaser"):
        return Meaning([f"ack {' '.join(named)}"])
    # By all that the post named, met since or not, so that the tap keeps the meaning that it was offered with.
    tapped = [each for each in context.deadlines_named(desk, post) if not deadlines.needs_words(each)]
    if tapped[1:]:
        return lost("that post is of several deadlines. For each one's command, see", "deadlines")
    deadline = tapped[0] if tapped else deadline
    if deadlines.needs_words(deadline):
        return lost("a tap cannot give that report. Reply here with it, or send", deadline.how, Prompt(post.subjects))
    return Meaning([deadline.how])


def _ask(desk: Desk, post: Context, key: str) -> Meaning:
    (name,) = post.about("ask")[0]
    found = requests.find(desk.picture, name)
    if key in (SEEN, THUMB):
        return Meaning([f"ack {name}"])
    if key == YES and found and found.ask.type == "rfi" and found.outcome is None:
        return lost(
            f"a tap cannot answer {name}. Reply here with the answer, or send", found.how, Prompt(post.subjects)
        )
    if key == YES:
        return Meaning([f"{requests.KINDS[found.ask.type].verb if found else 'answer'} {name}"])
    return Meaning([f"decline {name}"] * (key in (NO, BLOCKED)))


def lost_readiness(desk: Desk, post: Context) -> Meaning | None:
    camp, asked = post.about("ready")[0]
    standing = danger.not_ready(desk, camp)
    return (
        None
        if standing and standing.report.id == asked
        else lost("that has been answered or overtaken since. See", "status")
    )


def _readiness(desk: Desk, post: Context, key: str) -> Meaning:
    if key not in (YES, THUMB):
        return NOTHING
    ready = ["report readiness ready"]
    return lost_readiness(desk, post) or (Meaning(ready) if key == YES else Meaning(maybe=ready))


def _list(desk: Desk, post: Context, key: str) -> Meaning:
    run = context.run_named(desk, *post.about("list")[0])
    if key != NEXT:
        return NOTHING
    return (
        Meaning([f"next {context.list_word(run)}"]) if run else lost("that checklist is closed. What is open:", "due")
    )


# A post may be about several things. The first of these decides.
_BY_SUBJECT: dict[str, Callable[[Desk, Context, str], Meaning]] = {
    "question": _question,
    "measure": _measure,
    "level": _level,
    "check": _check,
    "deadline": _deadline,
    "ask": _ask,
    "ready": _readiness,
    "list": _list,
}
