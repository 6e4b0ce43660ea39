"""Answering radio checks."""

from commands.call import Call, Right
from commands.reading.words import Refusal
from commands.registry import command
from config.roster import Unit
from watch.facts.readiness import Answered, Check
from watch.ledger.posts import Line, listed, say
from watch.typhoon import net


@command(
    "Radio",
    "lmr [ok|fail] [stations] [why]",
    "answer the radio check, or see who is silent",
    "lmr ok",
    "lmr ok foster hansen",
    "lmr fail kinser antenna down",
    "lmr",
    right=Right.MEMBER,
    shows=True,
    aliases=("radio",),
    free_text=True,
)
def lmr(call: Call) -> list[Line]:
    """A station answers for itself; net control names the stations that it heard, or says `all`."""
    desk = call.desk
    if not call.words:
        return [*net.net_lines(desk), say(f"{desk.plan.net.channel}.")]
    verdict = call.words.accept("ok", "okay", "up", "good", "fail", "failed", "down")
    if verdict is None:
        raise Refusal('Say "ok" or "fail" first, such as:', "lmr ok")
    ok = verdict not in ("fail", "failed", "down")
    named, everyone = _named(call, ok)
    why = "" if ok else call.text("what is wrong", "lmr fail antenna down")
    check = net.current_check(desk, call.at.replace(second=59) if call.backdated else call.at)
    if check is None:
        coming = net.next_check(desk)
        raise Refusal(
            "No radio check was open then." if coming else "No radio check has been called: the net is secured."
        )
    stations = _stations(call, check, named, everyone)
    before = net.answers(desk, check)
    fresh = [
        unit for unit in stations if unit.id not in before or (before[unit.id].ok, before[unit.id].why) != (ok, why)
    ]
    if not fresh:
        return [say(f"Already logged for the {desk.short(check.due)} check. Nothing changed."), *net.net_lines(desk)]
    was_silent = net.silent(desk, check)
    desk.record(Answered(check=check.key, stations=tuple(unit.id for unit in fresh), ok=ok, why=why, at=call.at))
    own = len(fresh) == 1
    who = "" if own else f" for {listed((unit.name for unit in fresh), 12)}"
    summary = f"{desk.short(check.due)} {desk.plan.net.name} check {'ok' if ok else 'FAILED'}{who}" + (
        f": {why}" if why else ""
    )
    in_control = desk.where == desk.site.top_room
    if not ok or any(unit.id in before for unit in fresh):
        desk.tell_unit(
            desk.roster.top,
            [] if in_control else [Line(f"{fresh[0].name if own else call.echelon.name}:", summary)],
            wake=not ok,
        )
    if was_silent and not net.silent(desk, check) and not in_control:
        desk.tell_unit(desk.roster.top, net.net_lines(desk))
    coming = net.next_check(desk)
    after = net.net_lines(desk) if in_control else [say(f"Next check {desk.short(coming)}.")] if coming else []
    return [call.recorded(fresh[0] if own else call.echelon, summary), *after]


def _named(call: Call, ok: bool) -> tuple[list[Unit], bool]:
    named: list[Unit] = []
    everyone = ok and bool(call.words.accept("all"))
    while True:
        call.qualifiers(before_text=not ok)
        if unit := call.words.longest(call.desk.roster.called):
            named.append(unit)
            call.words.accept("and", "&") if ok else None
        elif ok and call.words and call.words.remaining().partition("\n")[0] in call.line.partition("\n")[0]:
            call.named_unit()
        else:
            return list(dict.fromkeys(named)), everyone


def _stations(call: Call, check: Check, named: list[Unit], everyone: bool) -> list[Unit]:
    roster = call.desk.roster
    if everyone:
        named = [unit for unit in roster.family(call.unit) if unit.id in net.silent(call.desk, check)] or named
        if not named:
            return []
    for unit in named or [call.unit]:
        if unit.id in check.stations:
            call.speaks_for(unit)
        elif unit is roster.top and not named:
            raise Refusal(
                f"{unit.name} is net control. Name the stations that you heard, such as:",
                f"lmr ok {' '.join(check.stations[:2])}",
            )
        else:
            raise Refusal(f"{unit.name} is not a station on this net. The stations are {listed(check.stations, 20)}.")
    return named or [call.unit]
