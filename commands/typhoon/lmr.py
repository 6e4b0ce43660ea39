"""Answering radio checks."""

from commands.call import Call, Right
from commands.reading.radio import Verdict, read_verdicts
from commands.reading.spans import CHANGERS, Reading
from commands.reading.words import Doubt, Refusal, nearest
from commands.registry import command
from config.roster import Unit
from watch.duties import acknowledgements, deadlines
from watch.facts.readiness import Answered, Check
from watch.ledger.posts import Line, listed, say
from watch.typhoon import alerts, net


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
    """A station answers for itself; net control names the stations that it heard, or says `all` or `all but hansen`.
    `lima charlie` and `5x5` are ok. One message may say both: `hansen fail, foster ok`."""
    desk = call.desk
    if not call.words:
        return [*net.net_lines(desk), say(f"{desk.plan.net.channel}.")]
    head = call.head
    reading = _without_qualifiers(call, call.read(call.words.rest()))
    verdicts = _verdicts(call, reading, head)
    check = net.current_check(desk, call.at.replace(second=59) if call.backdated else call.at)
    coming = net.next_check(desk)
    if check is None:
        raise Refusal(
            "No radio check was open then." if coming else "No radio check has been called: the net is secured."
        )
    before, was_silent = net.answers(desk, check), net.silent(desk, check)
    named = [unit for each in verdicts for unit in each.stations]
    if twice := next(
        (unit for unit in named if len({each.ok for each in verdicts if unit in each.stations}) > 1), None
    ):
        raise Doubt(f"That has {twice.name} both heard and not.", f"lmr ok {twice.id}", f"lmr fail {twice.id}")
    logged: list[tuple[list[Unit], Answered]] = []
    for verdict in verdicts:
        why = reading.text[verdict.why[0].start : verdict.why[-1].end] if verdict.why else ""
        stations = _stations(call, check, verdict, named)
        fresh = [
            unit
            for unit in stations
            if unit.id not in before or (before[unit.id].ok, before[unit.id].why) != (verdict.ok, why)
        ]
        if fresh:
            ids = tuple(unit.id for unit in fresh)
            logged.append(
                (fresh, desk.record(Answered(check=check.key, stations=ids, ok=verdict.ok, why=why, at=call.at)))
            )
    if not logged:
        return [say(f"Already logged for the {desk.short(check.due)} check. Nothing changed."), *net.net_lines(desk)]
    every, failed = [unit for units, _ in logged for unit in units], any(not answer.ok for _, answer in logged)
    about = every[0] if len(every) == 1 else call.echelon
    outcomes = (
        ("ok" if answer.ok else "FAILED")
        + f" for {listed((unit.name for unit in units), 12)}" * (len(every) > 1)
        + f": {answer.why}" * bool(answer.why)
        for units, answer in logged
    )
    summary = f"{desk.short(check.due)} {desk.plan.net.name} check {'; '.join(outcomes)}"
    if desk.level and alerts.subject(desk.level) in call.context and about.id in call.roles:
        acknowledgements.note(desk, acknowledgements.alert(desk, desk.level), about.id, call.at)
    in_control = desk.where == desk.site.top_room
    if failed or any(unit.id in before for unit in every):
        desk.tell_unit(desk.roster.top, [] if in_control else [Line(f"{about.name}:", summary)], wake=failed)
    if was_silent and not net.silent(desk, check) and not in_control:
        desk.tell_unit(desk.roster.top, net.net_lines(desk))
    after = net.net_lines(desk) if in_control else [say(f"Next check {desk.short(coming)}.")] if coming else []
    heard = (unit for units, answer in logged if answer.ok for unit in units)
    ticked = [line for unit in heard for line in deadlines.follow_command(desk, unit.id, "lmr ok", call.at)]
    return [call.recorded(about, summary), *ticked * (len(every) == 1), *after]


def _without_qualifiers(call: Call, reading: Reading) -> Reading:
    """`at` and `real` may follow the stations. In what is wrong, a time is part of the story."""
    for span in reading.spans:
        lead = reading.before(span)
        if span.text == "real" and not call.real:
            call.make_real()
            reading.take(span)
        elif span.of("time") and not call.time_typed and not lead.of("since", "due", "future"):
            start = lead if lead.of("at") else span
            call.take_time(span.value, reading.text[start.start : span.end])
            reading.take(start, span)
        elif span.of("word") and not span.taken:
            break
    return Reading(reading.text, [each for each in reading.spans if not each.taken])


def _verdicts(call: Call, reading: Reading, head: str) -> list[Verdict]:
    verdicts, roster = read_verdicts(reading), call.desk.roster
    for verdict in verdicts:
        # "BEOC, this is Foster".
        verdict.stations = [
            unit for unit in verdict.stations if unit is not roster.top or unit in call.desk.site.stations
        ]
    left = reading.besides("radio", "and", "for", "place", "code", "name", "article", "or", "/", "-")
    when = f" {call.time_typed}" * (call.time_typed not in head)
    if not verdicts:
        named = " ".join(each.value.id for each in reading.all("unit"))
        failure = f"{head}{when} fail {named} {reading.without(reading.all('unit'))}"
        choices = [failure] if reading.has("broken", "negative", "not") else [f"{head}{when} ok {named}", failure]
        raise Doubt('Say "ok" or "fail".', *choices, *[f"{head}{when} ok {named}"] * reading.has("none"), fix="lmr ok")
    mended = [
        each
        for verdict in verdicts
        for each in verdict.why
        if each.of("heard", "readable", "restored") and not reading.is_negated(each)
    ]
    if mended and (
        reading.spans[0].text == "was"
        or any(each.text in ("now", "again") for each in reading.spans)
        or mended[0].of("restored")
    ):
        stations = " ".join(unit.id for unit in verdicts[-1].stations)
        raise Doubt("Does it work now?", f"{head}{when} ok {stations}", f"{head}{when} fail {stations}")
    unsaid = [each for each in verdicts[1:] if not (each.stations or each.everyone)]
    word = next((each for each in left if each.of("word")), None)
    if word and (close := nearest(word.text, (unit.id for unit in call.desk.site.stations))):
        raise Doubt(
            f"There is no unit called {call.quote(word.text)}.", call.said.replace(reading.typed(word), close, 1)
        )
    if left or unsaid or any(each.supposed for each in verdicts):
        cause = (
            f"There is no unit called {call.quote(word.text)}."
            if word and call.echelon is roster.top
            else f"I did not understand all of {call.quote(reading.text)}."
        )
        if any(each.of("future", "?") for each in left):
            raise Refusal(f"{cause} The form is:", call.command.usage)
        sure = [f"{head}{when} {_in_words(each)}" for each in verdicts if each not in unsaid]
        failing = [f"{head}{when} fail : {reading.without(each for each in reading.spans[:1])}"] * (
            bool(unsaid) or any(each.of(*CHANGERS, "broken", "negative") for each in left)
        )
        raise Doubt(cause, sure, *failing, *([f"{head}{when} ok"] if verdicts[0].ok else []))
    return verdicts


def _in_words(verdict: Verdict) -> str:
    but = ["but", *(unit.id for unit in verdict.but)] * bool(verdict.but)
    return " ".join(
        ["ok" if verdict.ok else "fail", *(unit.id for unit in verdict.stations), *["all"] * verdict.everyone, *but]
    )


def _stations(call: Call, check: Check, verdict: Verdict, named: list[Unit]) -> list[Unit]:
    roster, stations = call.desk.roster, list(dict.fromkeys(verdict.stations))
    if verdict.everyone:
        silent = net.silent(call.desk, check)
        stations += [unit for unit in roster.family(call.unit) if unit.id in silent and unit not in named + verdict.but]
        if not stations:
            return []
    for unit in stations or [call.unit]:
        if unit.id in check.stations:
            call.speaks_for(unit)
        elif unit is roster.top and not stations:
            cause = f"{unit.name} is net control. Name the stations that you heard, such as:"
            words = [each.text for each in verdict.why]
            close = [
                f"lmr fail {found} {' '.join(words[1:])}"
                for word in words[:1]
                if (found := nearest(word, check.stations))
            ]
            raise Doubt(cause, *close, fix=f"lmr ok {' '.join(check.stations[:2])}")
        else:
            raise Refusal(f"{unit.name} is not a station on this net. The stations are {listed(check.stations, 20)}.")
    return stations or [call.unit]
