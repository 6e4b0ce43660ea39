"""What every chaser has in common: its rounds, its steps, and how it is answered."""

from datetime import datetime, timedelta

from watch.duties import deadlines
from watch.facts.readiness import DeadlineOpened
from watch.ledger.posts import Line, say
from watch.ledger.prompts import SEEN, YES, Prompt
from watch.ledger.view import View

MINUTE = timedelta(minutes=1)
STARTED, SOON, DUE, ESCALATED = 1, 2, 3, 4


def round_number(view: View, since: datetime, minutes: int | None) -> int:
    """How many whole periods have passed."""
    return max(0, (view.now - since) // (minutes * MINUTE)) if minutes else 0


def backing_off(view: View, since: datetime, minutes: int | None) -> int:
    """A step after one period, then two, four, eight and so on."""
    return round_number(view, since, minutes).bit_length()


def is_left_over(view: View, closed: datetime | None) -> bool:
    return closed is not None and view.now - closed >= timedelta(hours=view.plan.chasing.leftover_hours)


def how_to_meet(deadline: DeadlineOpened) -> tuple[Line, Prompt]:
    context = (("chaser",), deadlines.subject(deadline))
    if deadlines.needs_words(deadline):
        return say(f"Tap {SEEN} if you are on it. Reply here with the report, or send", deadline.how), Prompt(
            context, (SEEN,)
        )
    return say(f"Tap {SEEN} if you are on it, {YES} once it is done, or send", deadline.how), Prompt(
        context, (SEEN, YES)
    )
