"""Making a numbered report, and passing it up."""

from commands.call import Call, Right
from commands.call.ownership import acting_for
from commands.call.sent_twice import is_recent
from commands.intake import privacy
from commands.intake.statements import Statement
from commands.reading.figures import nothing
from commands.reading.figures.casualties import in_words, read_casualties
from commands.reading.references import reference
from commands.reading.words import Doubt, Refusal, nearest
from commands.registry import Aim, command
from commands.reporting import blanks, passing_up, repeats
from commands.reporting.body import Body
from commands.reporting.report_types import TYPES, Draft, type_names
from config.roster import Unit
from watch.duties import former_units, numbered_reports
from watch.duties.casualties import file_identity
from watch.eoc import runs
from watch.facts.records import Identity, Report, ReportUpdated
from watch.ledger.posts import Line, listed, say
from watch.typhoon import deadline_reports, muster


def _aim(call: Call) -> Aim:
    """With no type, it may be a casualty report that starts with who is hurt."""
    names = type_names()
    if _named_again(call):
        return Aim.ELSEWHERE
    if call.words.peek() not in names:
        _take_incident(call)
    kind = names.get(call.words.peek())
    call.words.take() if kind else None
    said = Statement(call.desk, call.message.sender, call.words.remaining())
    if kind:
        more = call.message.file or privacy.says_more_than_figures(said.reading)
        return Aim.SURELY if kind == "casualty" and more else Aim.ELSEWHERE
    starts_with_someone = any(not each.place for each in privacy.people_named(said.reading))
    hurt = privacy.names_someone_hurt(said.reading) or (said.reading.has("body") and not said.reports())
    follows_one = privacy.last_casualty(call.desk, call.message) and not nearest(call.words.peek(), names)
    details = follows_one and privacy.describes_someone(said.reading) and not said.reports()
    return Aim.PERHAPS if starts_with_someone or hurt or details else Aim.ELSEWHERE


@command(
    "Reports",
    "report <type> <what>",
    "report damage, a head count and more",
    *(each.example for each in TYPES.values()),
    "report damage none",
    right=Right.MEMBER,
    free_text=True,
    basic=True,
    aim=_aim,
)
def report(call: Call) -> list[Line]:
    """Gives the report a number and passes it up. `for <unit>` and `at <time>` come before the text. Give casualties as
    `2 dead 5 injured 1 missing`, and their identity only in a direct chat with the bot. `none` suits any type. The
    type alone is a command too, as in `/damage` or `/par`. For accountability, count your own unit's people;
    write `total` before the figures if they include every unit below you. The same report sent twice in 10 minutes
    counts once; `/report another D-3` counts it a second time."""
    if name := _named_again(call):
        return _count_again(call, name)
    kind = _kind(call)
    draft = TYPES[kind].read(call)
    return _file_all(call, kind, draft, TYPES[kind].wakes)


def _named_again(call: Call) -> str | None:
    word, _, rest = call.words.remaining().partition(" ")
    return (
        reference(rest.strip(" .").casefold(), numbered_reports.LETTERS.values())
        if word.casefold() == "another"
        else None
    )


def _count_again(call: Call, name: str) -> list[Line]:
    desk = call.desk
    if (found := numbered_reports.find(desk.picture, name)) is None:
        raise Refusal(f"There is no report {name}. For the list:", "reports")
    first = found.first
    acting_for(call, first.unit, first.seq)
    if (unit := former_units.successor(desk, first.unit, first.seq)) is None:
        raise Refusal(f"The unit that made {name} has left the roster. Make a new report:", f"report {first.type} ...")
    call.relay_for(unit)
    call.concerns(found.incident)
    said = repeats.identity_of(call, first) if first.type == "casualty" else None
    draft = Draft(first.text, first.building, first.cost, first.figures, identity=said.text if said else "")
    # This command too may be sent twice.
    if (copy := repeats.original(call, unit, first.type, draft)) and copy.first.seq > first.seq:
        return repeats.count_once(call, unit, copy)
    wakes = first.type == "sigact" or (first.type in TYPES and TYPES[first.type].wakes)
    draft.at = first.at if first.type in numbered_reports.ADDED_UP and is_recent(call, first) else None
    return file_report(call, first.type, draft, wakes)


def _kind(call: Call) -> str:
    names = type_names()
    if call.words.peek() not in names:
        _take_incident(call)
    head, text, word = call.head, call.words.remaining(), call.words.take()
    if word in names:
        call.words.accept("report")
        return names[word]
    close = nearest(word, names)
    cause = f"{call.quote(word)} is not a type of report." if word else "Say what type of report."
    statement = Statement(call.desk, call.message.sender, text)
    meant = [
        [each.replace("report", head, 1) for each in choice] for choice in statement.reports() or statement.meanings()
    ]
    misspelt = [f"{head} {names[close]} {call.words.rest()}"] if close else []
    hurt = [each.replace("report", head, 1) for each in statement.casualties()]
    if close and names[close] == "casualty" and not hurt:
        found = read_casualties(call.read(text.partition(" ")[2]))
        hurt = [f"{head} casualty {each}" for each in ([in_words(found.values)] if found.values else found.choices)]
    fix = f"report {names[close]} ..." if close else call.command.examples[0]
    # Straight after a casualty report, a name is likelier its details than another casualty.
    last = privacy.last_casualty(call.desk, call.message) if call.restricted and not close else None
    fix = f"update {last} <details>" if last else fix
    choices = [*misspelt, *meant, *hurt, *([f"{head} casualty"] if call.restricted and not (hurt or last) else [])]
    raise Doubt(f"{cause} The types are {', '.join(TYPES)}.", *choices, fix=fix)


def _file_all(call: Call, kind: str, draft: Draft, wakes: bool) -> list[Line]:
    """A report of trouble never waits on a question. What is in doubt is left blank, and asked about."""
    pressing = (draft.type or kind) in numbered_reports.CLOSABLE and draft.figures.get("people") != 0
    # A trouble lies in the past, unless the "time" may be its building.
    placed = draft.building or kind not in ("damage", "outage")
    time_doubt = call.set_time_aside(call.past_time if placed else None) if pressing else None
    lines, ids = list[Line](), list[str]()
    for each in (draft, *draft.more):
        call.start_afresh()
        if earlier := repeats.original(call, call.unit, each.type or kind, each, call.at if call.backdated else None):
            lines += repeats.count_once(call, call.unit, earlier)
            continue
        ids.append(numbered_reports.next_id(call.desk.picture, each.type or kind))
        lines += file_report(call, each.type or kind, each, wakes and each.type != "none")
        blanks.ask_about_figures(call, kind, ids[-1], each)
    if not ids:
        return lines
    if time_doubt:
        lines += blanks.ask_about_time(call, kind, ids, draft, time_doubt)
    # Making the report again would leave a casualty's identity, or a file, with the one that is undone.
    if call.may_be_at and not (draft.identity or call.kept_file):
        blanks.ask_if_late(call, kind, ids, draft)
    if pressing and call.may_be_for:
        blanks.ask_about_unit(call, kind, ids, draft)
    return lines


@command(
    "Reports",
    "sigact <text>",
    "a significant event, straight to the top",
    "sigact gate 3 flooded, traffic sent to gate 7",
    right=Right.MEMBER,
    free_text=True,
)
def sigact(call: Call) -> list[Line]:
    """Wakes the watch of every unit above yours."""
    body = Body(call, "sigact", "what happened", call.command.examples[0], prose=True)
    # Other units are often part of the event.
    call.may_be_for = []
    draft = Draft(f"sigact: {body.text}", type="none") if nothing.says_none(body.reading) else Draft(body.text)
    return _file_all(call, "sigact", draft, wakes=True)


def _take_incident(call: Call) -> None:
    """`report uxo damage ...`: an incident's kind stands for its number while it is the only one of that kind."""
    going_on = runs.incidents(call.desk, call.echelon, below=True)
    named = [each for each in going_on if each.playbook and each.playbook == call.words.peek()]
    if len(named) == 1:
        call.incident_id = named[0].id
    elif call.words.peek() in ("storm", "typhoon") and going_on:
        call.concerns("")
    else:
        return
    call.words.take()


def file_report(call: Call, kind: str, draft: Draft, wakes: bool) -> list[Line]:
    desk, unit = call.desk, call.unit
    if kind == "readiness" and unit.kind != "camp":
        raise Refusal(
            f"Readiness is reported by a camp, and {unit.name} is not one. Report a hazard instead:",
            "report road <what>",
        )
    before = passing_up.Before(call, unit, kind, "total" in draft.figures)
    filed = desk.record(
        Report(
            id=numbered_reports.next_id(desk.picture, kind),
            type=kind,
            unit=unit.id,
            at=draft.at or call.at,
            text=draft.text,
            building=draft.building,
            cost=draft.cost,
            figures=draft.figures,
            incident=call.incident,
            see=_same_building(call, unit, kind, draft.building),
        )
    )
    file = call.kept_file
    if kind == "casualty" and (draft.identity or file):
        file_identity(desk, Identity(report=filed.id, text=draft.identity, file=file))
    elif file:
        desk.record(ReportUpdated(id=filed.id, at=call.at, file=file))
    summary = f"{filed.id} {numbered_reports.with_updates(desk.picture, filed).describe()}"
    if before.strength and muster.is_far_from(draft.figures["assigned"], before.strength):
        summary += f" (CHECK: its last strength was {before.strength})"
    also = (
        [say(f"Same building as {filed.see}. To add to that report instead:", f"update {filed.see} <text>")]
        if filed.see
        else []
    )
    if not call.incident and kind in numbered_reports.CLOSABLE and (going_on := runs.incidents(desk, unit)):
        also.append(
            say(
                f"It is filed under no incident. If it belongs to {going_on[0].label}:",
                f"update {filed.id} {going_on[0].id}",
            )
        )
    met = deadline_reports.settle(
        desk,
        [
            each.id
            for each in (
                *desk.roster.above(unit),
                *(desk.roster.family(unit) if draft.figures.get("total") else [unit]),
            )
        ],
    )[:6]
    upward = [
        Line(
            f"{unit.name}{f', {call.incident}' if call.incident else ''}:",
            f"{summary} · {desk.short(call.at)}" + (f" · same building as {filed.see}" if filed.see else ""),
        )
    ]
    met += passing_up.pass_up(call, unit, filed, upward, wakes, before)
    return [call.recorded(unit, summary, report=filed.id), *met, *also, *_still_wanted(call, filed, draft, bool(file))]


def _same_building(call: Call, unit: Unit, kind: str, building: str | None) -> str | None:
    """Each camp numbers its own buildings; a report from outside any camp could mean any of them."""
    if building is None:
        return None
    roster = call.desk.roster
    camp = roster.camp(unit)
    for each in numbered_reports.on_building(call.desk, building):
        above = former_units.keepers(call.desk, each.first.unit, each.first.seq)
        theirs = next((one for one in above if one.kind == "camp"), None)
        if (each.first.type, each.incident) == (kind, call.incident) and (
            camp is theirs or None in (camp, theirs) or "-" in building
        ):
            return each.first.id
    return None


def _still_wanted(call: Call, filed: Report, draft: Draft, has_file: bool) -> list[Line]:
    lines = [say("File attached.")] if has_file else []
    if filed.type == "casualty" and filed.figures.get("people") != 0:
        if not draft.identity:
            return [
                say(
                    "In a direct chat with me, send name, rank, service, EDIPI, injury and disposition:",
                    f"update {filed.id} <details>",
                )
            ]
        advice = "" if call.message.direct or not call.restricted else " Next time, send it in a direct chat with me."
        return [
            say(
                f"The identity is stored as restricted.{advice} If the count is wrong:",
                f"update {filed.id} <number> people",
            )
        ]
    if filed.type in ("damage", "equipment"):
        wanted = {
            "the building": filed.type == "damage" and not (filed.building or draft.blanks),
            "what is damaged": not filed.text,
            "the cost": not (filed.cost or draft.blanks),
        }
        if missing := [name for name, lacking in wanted.items() if lacking]:
            lines.append(say(f"When known, add {listed(missing)}:", f"update {filed.id} <text>"))
    return lines
