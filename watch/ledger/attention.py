"""Who is woken, and how loudly. docs/attention.md has the rules in words."""

from datetime import timedelta
from enum import IntEnum
from typing import NamedTuple

from config.roster import Unit
from watch.facts.attention import Snoozed
from watch.facts.chat import Action, Reminded
from watch.facts.taps import Acknowledged
from watch.ledger.entries import stamp
from watch.ledger.view import View

EVERYTHING = "all"
# Chasers that fall this close together wake a unit once.
TOGETHER = timedelta(minutes=5)


class Loudness(IntEnum):
    UNSAID = 0
    QUIET = 1
    WAKING = 2


class Woken(NamedTuple):
    unit: Unit
    users: list[str]


def woken(view: View, unit: Unit) -> Woken:
    """The unit's own people; or with none, those of the nearest unit above that has any, or else of the top's next."""
    roster = view.roster
    others = (each for each in (unit, *roster.above(unit), *roster.children(roster.top)))
    return next((Woken(each, users) for each in others if (users := view.on_duty(each))), Woken(unit, []))


def snooze(view: View, unit: str, what: str) -> Snoozed | None:
    standing = filter(None, (view.picture.get(Snoozed, unit, each) for each in (what, EVERYTHING)))
    return max((each for each in standing if each.until > view.now), key=lambda each: each.until, default=None)


def is_in_hand(view: View, unit: str, what: str) -> bool:
    return view.picture.get(Acknowledged, what, unit) is not None or snooze(view, unit, what) is not None


def last_word(view: View, unit: str) -> Action | None:
    """The last thing recorded for it, by its own people or by a watch that has reached them."""
    return view.picture.get(Action, "unit", unit)


def unanswered_topic(view: View, unit: str) -> str:
    """Its step counts the chasers since the unit's last word. Each storm starts afresh."""
    word = last_word(view, unit)
    return f"chased {unit} {max(word.seq if word else 0, view.storm_began)}"


def is_silent(view: View, unit: str) -> bool:
    return view.step(unanswered_topic(view, unit)) >= view.plan.chasing.silent_after


def of_chaser(view: View, unit: str, what: str, pressing: bool = True) -> Loudness:
    """To the unit that owes something. A silent one is still told what presses, and is spared the rest."""
    if snooze(view, unit, what) or (is_silent(view, unit) and not pressing):
        return Loudness.UNSAID
    last = view.picture.get(Reminded, "", unanswered_topic(view, unit))
    just_woken = last is not None and stamp(view.wall - TOGETHER) < last.logged <= stamp(view.wall)
    return Loudness.QUIET if just_woken else Loudness.WAKING


def of_escalation(view: View, unit: str, what: str, about_people: bool = False) -> Loudness:
    """To the unit above, which has already been woken for one that is silent."""
    known = is_in_hand(view, unit, what) or (is_silent(view, unit) and not about_people)
    return Loudness.QUIET if known else Loudness.WAKING
