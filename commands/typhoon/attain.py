"""Reporting attainment, and rolling it up."""

from commands.call import Call, Right
from commands.reading.words import Doubt, Refusal
from commands.registry import command
from commands.typhoon import settling
from config.roster import Unit
from playbooks.plan import squeeze
from watch.facts.readiness import Attained, LevelSet, Marked
from watch.ledger.posts import Line, count, listed, say
from watch.typhoon import attainment


@command(
    "Checklist",
    "attain [level] [except <why>]",
    "report that your unit is ready",
    "attain 2",
    "attain",
    "attain 2 except one truck still out",
    right=Right.MEMBER,
    aliases=("attained",),
    free_text=True,
    basic=True,
)
def attain(call: Call) -> list[Line]:
    """Closes your open measures up to that level as attested. It is refused while a measure is blocked or a unit
    below has not attained; `except` then records it and shows the reason to the unit above. A camp can never attain a
    level that needs staging until its staging measure is done."""
    desk = call.desk
    asked, exception = _read(call)
    unit = call.certain_unit()
    level = _attainable(call, asked)
    due = next(
        (each.at for each in reversed(desk.picture.history(LevelSet)) if level in (each.level, *each.skipped)), None
    )
    call.not_before(due or call.at, f"{desk.plan.condition} {level}")
    earlier = attainment.attained(desk, unit.id)
    if (
        earlier
        and attainment.has_attained(desk, unit.id, level)
        and (earlier.level != level or earlier.exception == exception)
    ):
        return [
            Line(f"{unit.name}:", f"already attained {earlier.level}, at {desk.short(earlier.at)}. Nothing changed.")
        ]
    excepted = _clear_obstacles(call, unit, level, exception)
    parent, news = desk.roster.parent(unit), _is_news(call, unit, exception, excepted)
    was_last = parent is not None and attainment.waiting_on(desk, parent, level) == [unit]
    still_open = [each for each in attainment.owed_up_to(desk, unit.id, level) if each.status == "open"]
    lines = list[Line]()
    if still_open and desk.plan.measures.attest:
        desk.record(
            Marked(unit=unit.id, ids=tuple(each.measure.id for each in still_open), status="attested", at=call.at)
        )
        lines = [say(f"{count(len(still_open), 'open measure')} closed on your word.")]
        # An exception may be about any of them.
        lines += [] if exception else settling.after_marks(call, unit, still_open, "attested")
    lines += settling.still_owed(call, unit)
    desk.record(Attained(unit=unit.id, level=level, exception=exception, excepted=excepted, at=call.at))
    summary = f"attained {desk.plan.condition} {level}" + (f", EXCEPT: {exception}" if exception else "")
    if parent:
        lines += _roll_up(call, unit, parent, level, summary, news, was_last)
    return [call.recorded(unit, summary), *lines]


def _read(call: Call) -> tuple[str | None, str]:
    """The level, if one is named, and the exception."""
    words, plan = call.words, call.desk.plan
    if not call.relayed and not words.looks_at(plan.level_called) and (unit := call.unit_next()):
        call.relay_for(unit)
    first = next(iter(call.read(words.remaining()[:80]).besides("attained", "set")), None)
    asked = (
        call.level() if first and not first.of("except", "done", "ready", "at", "for", "time", "name", "all") else None
    )
    call.qualifiers()
    head, reading = call.head, call.read(words.remaining())
    but = next(iter(reading.besides("attained", "done", "set", "all", "place", "article")), None)
    if but and but.of("except"):
        reason = reading.text[but.end :].lstrip(" :,").removeprefix("of ").strip()
        if but.text not in ("except", "except for") and reason:
            raise Doubt("Is that an exception?", f"{head} except {reason}")
        words.rest()
        if not reason:
            raise Refusal("Say what the exception is, such as:", "attain except one truck still out")
        return asked, reading.text[but.start + len("except") :].lstrip(" :,：").strip()
    if reading.has("partly") and not reading.has("not", "future"):
        raise Doubt("That sounds unfinished.", f"{head} except {reading.text}")
    call.end("attained", "done", "set", "ready", "all", "all_well", "condition")
    return asked, ""


def _attainable(call: Call, asked: str | None) -> str:
    plan, now = call.desk.plan, call.desk.level
    if now is None:
        raise Refusal(f"No {plan.condition} is set, so there is nothing to attain.")
    # However the storm closed, it is one ending.
    level = asked if asked and not (asked == plan.ending and _has_ended(call)) else now.level
    was_set = level in now.passed or not plan.level(level).in_storm
    if plan.rank(level) > plan.rank(now.level) or not was_set:
        relay = f" for {call.unit.id}" * call.relayed
        cause = f"{plan.condition} {level} is not in force; the level is {now.level}."
        raise Doubt(cause, f"attain {now.level}{relay}", fix=f"attain {now.level}{relay}")
    return level


def _has_ended(call: Call) -> bool:
    level = call.desk.level
    return level is not None and not level.storm_open and call.desk.plan.ending in (level.ending, *level.passed)


def _is_news(call: Call, unit: Unit, exception: str, excepted: tuple[str, ...]) -> bool:
    """Not an exception that the unit has already made in this storm."""
    desk = call.desk
    earlier = [each for each in desk.picture.all(Attained, unit.id) if each.exception and each.seq > desk.storm_began]
    return bool(exception) and not any(
        set(excepted) <= set(each.excepted) and (excepted or squeeze(exception) == squeeze(each.exception))
        for each in earlier
    )


def _clear_obstacles(call: Call, unit: Unit, level: str, exception: str) -> tuple[str, ...]:
    found = attainment.obstacles(call.desk, unit, level)
    relay = f" for {unit.id}" if call.relayed else ""
    if found.unstaged:
        cause = (
            f"{unit.name} cannot attain {level} until its equipment and "
            "personnel are staged, with no exception. When they are:"
        )
        if call.desk.level and call.desk.plan.level(call.desk.level.level).indoors:
            cause = f"{unit.name} cannot attain {level}: staging is not reported. Move nothing now. If it was done:"
        raise Refusal(cause, f"done {' '.join(found.unstaged)}{relay}")
    causes = {
        "Blocked": found.blocked,
        "Not ticked off": found.unticked,
        "Not yet attained": [call.desk.roster.name(each) for each in found.subordinates],
    }
    if any(causes.values()) and not exception:
        cause = " ".join(f"{title}: {listed(names)}." for title, names in causes.items() if names)
        raise Refusal(f"{cause} To attain anyway, give the reason:", f"attain {level}{relay} except <why>")
    return (*found.blocked, *found.subordinates)


def _roll_up(call: Call, unit: Unit, parent: Unit, level: str, summary: str, news: bool, was_last: bool) -> list[Line]:
    desk = call.desk
    behind, everyone = attainment.waiting_on(desk, parent, level), desk.roster.children(parent)
    tally = f"{parent.name}: {len(everyone) - len(behind)} of {len(everyone)} units have attained {level}."
    call.pass_up(
        unit,
        [
            Line(
                f"{unit.name}:",
                f"{summary} at {desk.short(call.at)} ({len(everyone) - len(behind)} of {len(everyone)}).",
            )
        ],
        wake=news,
        routine=True,
    )
    if not was_last:
        return [say(tally)] if behind and desk.roster.room(parent) == desk.where else []
    lead = f"All units of {parent.name} have attained {desk.plan.condition} {level}."
    ready = (
        Line(lead)
        if attainment.has_attained(desk, parent.id, level)
        else Line(lead, f"When {parent.name} is ready:", f"attain {level}")
    )
    desk.tell_unit(parent, [ready], wake=True)
    return []
