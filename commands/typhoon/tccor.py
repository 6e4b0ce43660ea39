"""The level."""

from commands.call import Call, Right
from commands.reading.spans import CHANGERS
from commands.reading.words import Doubt, Refusal
from commands.registry import command
from watch.announcement import announce
from watch.drills import ENDED, end_drill
from watch.facts.chat import Action, DrillEnded, DrillStarted
from watch.ledger.entries import stamp
from watch.ledger.posts import Line, item, say, span
from watch.typhoon import advisories, alerts, forecasts, levels


@command(
    "Level",
    "tccor [level] [at <time>]",
    "set the level, or show it",
    "tccor 1C",
    "tccor 2 at 1430",
    "tccor",
    right=Right.SETTER,
    shows=True,
    aliases=("level",),
)
def tccor(call: Call) -> list[Line]:
    """Records the level that the authority has set, and alerts every room. Any step is accepted; an unusual one is
    pointed out. During an exercise, `tccor 2 real` ends the exercise and sets the real level."""
    desk = call.desk
    if not call.words:
        return _show(call)
    level = call.level()
    _end(call, level)
    _check_its_stamp(call)
    ends_drill = call.real and desk.state.drill is not None
    if ends_drill:
        end_drill(desk, level_follows=not (desk.level and desk.level.level == level))
        call.start_afresh()
    before = desk.level
    if before and before.level == level:
        return [Line(desk.plan.title(level), f"is already in force, since {desk.long(before.at)}. Nothing changed.")]
    if before and call.out_of_turn and call.desk.now < before.at:
        raise Refusal(f"That was sent before {before.level} was set, at {desk.short(before.at)}, so it is overtaken.")
    if before and call.backdated and call.at < before.at.replace(second=0, microsecond=0):
        cause = (
            f"{desk.short(call.at)} is before {before.level} was set, "
            f"at {desk.short(before.at)}. If that was wrong, first:"
        )
        raise Refusal(cause, f"undo {_action_number(call, before.seq)}")
    change = levels.set_level(desk, level, max(call.at, before.at) if before else call.at)
    number = desk.picture.next_number(Action)
    note = say(f"Recorded as #{number}.")
    if not levels.is_usual(desk, change):
        skipped = f" The measures of {', '.join(change.skipped)} fall due too, if they hold." * bool(change.skipped)
        step = f"{change.previous} to {level}" if change.previous else f"Starting at {level}"
        note = say(f"Recorded as #{number}. {step} is an unusual step.{skipped} If it is a mistake:", f"undo {number}")
    announce(desk, change, before, [note], [ENDED] * ends_drill)
    call.recorded(desk.roster.top, f"{desk.plan.condition} {level} set")
    if change.storm_open and (warnings := forecasts.current(desk)):
        forecasts.ask_for_storyboard(desk, warnings[0], forecasts.camp_rooms(desk))
    return []


def _end(call: Call, level: str) -> None:
    call.qualifiers()
    reading, plan = call.read(call.words.remaining()), call.desk.plan
    other = plan.level_called(reading.without(reading.all("or", "filler", "not")))
    if reading.has("attained", "done") and not reading.has(*CHANGERS):
        raise Doubt("Is the level set, or attained?", f"attain {level}", call.head)
    if other not in (None, level) and not reading.has("not"):
        raise Doubt("That names two levels.", f"tccor {other}", call.head)
    if len(letter := call.words.peek()) == 1 and letter.isalpha() and len(reading.spans) == 1:
        raise Doubt(f"I did not understand {call.quote(reading.text)}.", call.head)
    if other == level:
        call.words.rest()
    call.end("set")


def _action_number(call: Call, seq: int) -> int | str:
    action = call.desk.action_behind(seq)
    return action.number if action else ""


def _show(call: Call) -> list[Line]:
    desk, level = call.desk, call.desk.level
    if level is None:
        return [
            say(
                f"No {desk.plan.condition} is set. When {desk.plan.authority} sets one, the watch records it:",
                "tccor <level>",
            )
        ]
    rules = [item(each.starts) for each in advisories.in_force(desk, level, [call.echelon]).values()]
    return [*alerts.headline(desk, level, f"for {span(level.at, desk.now)}, since"), *rules]


def _check_its_stamp(call: Call) -> None:
    """A message that was really held up must not undo what has been set since, or cross the edge of a drill."""
    desk, stamped = call.desk, call.message.stamped
    if stamped is None or not call.message.time_in_doubt:
        return
    edges = [picture.get(kind) for picture in desk.state.drills[-1:] for kind in (DrillStarted, DrillEnded)]
    if any(each and each.logged > stamp(stamped) for each in (desk.level, *edges)):
        cause = f"Your server dates that {desk.short(stamped)}, before the last change. Its clock may be wrong."
        raise Doubt(cause, call.line)
