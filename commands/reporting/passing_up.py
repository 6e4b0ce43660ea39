"""Who hears of a new report, and who is woken for it."""

from commands.call import Call
from config.roster import Unit
from watch.duties import lapsed_counts
from watch.facts.records import Report
from watch.ledger.posts import Line, say
from watch.typhoon import danger, muster


class Before:
    """How the roll-ups stood before this report, to tell when it completes one."""

    def __init__(self, call: Call, unit: Unit, kind: str, total: bool) -> None:
        desk = call.desk
        self.strength = muster.last_strength(desk, unit.id, total) if kind == "accountability" else None
        self.not_ready = muster.not_ready(desk) if kind == "readiness" else []
        self.about = [each.id for each in (desk.roster.family(unit) if total else [unit])]
        self.dangers = danger.of_figures(desk, self.about) if kind in ("accountability", "readiness") else []
        first_figure = kind == "accountability" and (muster.figure(desk, unit.id) is None or desk.roster.children(unit))
        chain = (unit, *desk.roster.above(unit)) if first_figure else ()
        self.silent = {each.id for each in chain if muster.anyone_silent(desk, each)}


def _roll_up_muster(call: Call, unit: Unit, was_silent: set[str]) -> list[Line]:
    """Higher units hear of whole counts only when a roll-up is in."""
    desk, roster = call.desk, call.desk.roster
    chain = [unit, *roster.above(unit)]
    for each in chain[1:]:
        if (
            (theirs := muster.figure(desk, each.id))
            and theirs.figures.get("total")
            and unit.id in muster.muster(desk, each).newer
        ):
            text = f"{unit.name} has reported since the total of {each.name}. Send a new one:"
            desk.tell_unit(each, [say(text, "report accountability total <accounted for>/<assigned>")], wake=True)
    for each in chain:
        if each.id in was_silent and roster.children(each) and not muster.anyone_silent(desk, each):
            total = muster.muster(desk, each)
            line = Line(
                f"{each.name}, all units in:", f"{total.accounted}/{total.assigned} accounted for ({total.percent})."
            )
            for told in muster.told_of(desk, each):
                desk.tell_unit(told, [line, *lapsed_counts.lines(desk, each)], wake=told is each, routine=True)
    return muster.muster_lines(desk, unit) if roster.children(unit) and muster.anyone_silent(desk, unit) else []


def pass_up(call: Call, unit: Unit, filed: Report, upward: list[Line], wakes: bool, before: Before) -> list[Line]:
    """Returns what the caller is told besides."""
    desk, kind, figures = call.desk, filed.type, filed.figures
    dangers = danger.of_figures(desk, before.about) if kind in ("accountability", "readiness") else []
    own = [each for each in dangers if each.report.seq == filed.seq]
    over = [each for each in before.dangers if all((one.kind, one.unit) != (each.kind, each.unit) for one in dangers)]
    changed, news = bool(own or over), any(danger.is_news(each, before.dangers) for each in own)
    if own and kind == "accountability":
        upward = [Line(f"{unit.name}: {own[0].people} NOT ACCOUNTED FOR"), *upward]
    put_right = [say(f"That puts right: {each.name}, {each.text}.") for each in over[:3]]
    upward = [*upward, *put_right]
    counted = kind == "accountability" and not filed.incident
    call.pass_up(
        unit,
        upward,
        wake=news or (wakes and figures.get("people") != 0),
        all_the_way=changed or not counted,
        routine=not changed and (counted or kind in ("no-damage", "none") or figures.get("ready") == 1),
    )
    if before.not_ready and not muster.not_ready(desk):
        every = Line("Every camp is ready.", f"{desk.plan.authority} can be told.")
        desk.tell_unit(desk.roster.top, [every], wake=True)
    return put_right + (_roll_up_muster(call, unit, before.silent) if counted else [])
