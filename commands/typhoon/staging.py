"""Staging equipment and people."""

from commands.call import Call, Right
from commands.reading.words import Refusal
from commands.registry import command
from commands.typhoon import checklist
from commands.typhoon.camps import camps_meant, own_camp
from config.roster import Unit
from playbooks.plan import squeeze
from watch.facts.records import Staged
from watch.ledger.posts import Line, item, listed, say
from watch.typhoon import boards


@command(
    "Boards",
    "staged [all | <items>]",
    "report equipment and people in place",
    "staged",
    "staged 1 3",
    "staged water trailer",
    "staged all",
    right=Right.MEMBER,
    shows=True,
)
def staged(call: Call) -> list[Line]:
    """Items are named, or numbered as on the camp's list in the settings. A tenant may report what it provides. The
    last item completes the staging measure, which a camp needs to attain.
    """
    desk = call.desk
    if not call.words:
        return [line for camp in camps_meant(call) for line in _staging_list(call, camp)] or [
            say("There is no camp on the roster.")
        ]
    asked: list[str] = []
    while call.words:
        asked.append(call.words.take())
        call.qualifiers()
    camp = desk.roster.camp(call.unit) or own_camp(call)
    if asked == ["all"] or not camp.staging:
        call.speaks_for(camp)
    gate = boards.staging_measures(desk, camp)
    if not (desk.level and desk.level.storm_open):
        raise Refusal("No storm is open, so there is nothing to stage for.")
    items = _items(call, camp, asked)
    if not items and not gate:
        raise Refusal(f"Staging is not due yet for {camp.name}. What is:", "due")
    if items:
        desk.record(Staged(unit=camp.id, items=items, at=call.at))
    left = [name for name, each in boards.staged(desk, camp).items() if each is None]
    pending = [each for each in gate if each.status != "done"]
    after = [say(f"Still to stage: {listed(left)}.")] if left else []
    if not left and pending:
        follows = checklist.mark(call, camp, pending, "done")
        after = [say(f"Everything is staged, so {listed(each.measure.id for each in pending)} is done."), *follows]
        if desk.roster.room(camp) != desk.where or call.unit is not camp:
            desk.tell_unit(
                camp, [] if desk.roster.room(camp) == desk.where else [Line(f"{camp.name}:", after[0].text)], wake=True
            )
    elif not items:
        return [Line(f"{camp.name}:", "staging is already done. Nothing changed.")]
    return [call.recorded(call.unit, f"staged {listed(items) or 'all equipment and personnel'}"), *after]


def _items(call: Call, camp: Unit, asked: list[str]) -> tuple[str, ...]:
    if asked == ["all"]:
        return camp.staging
    if not camp.staging:
        raise Refusal(f"{camp.name} has no staging list in the settings. When everything is in place:", "staged all")
    numbers = {str(number): name for number, name in enumerate(camp.staging, 1)}
    chosen: list[str] = []
    while asked:
        if all(word in numbers for word in asked):
            return tuple(dict.fromkeys(chosen + [numbers[word] for word in asked]))
        for length in range(len(asked), 0, -1):
            phrase = squeeze("".join(asked[:length]))
            found = [name for name in camp.staging if squeeze(name) == phrase] or [
                name for name in camp.staging if phrase in squeeze(name)
            ]
            if found:
                break
        if len(found) != 1 or len(phrase) < 3:
            what = f"could be {listed(found)}" if len(found) > 1 else f"is not on the list of {camp.name}"
            raise Refusal(f"{call.quote(' '.join(asked))} {what}. Use its number from:", "staged")
        chosen, asked = [*chosen, found[0]], [word for word in asked[length:] if word != "and"]
    return tuple(dict.fromkeys(chosen))


def _staging_list(call: Call, camp: Unit) -> list[Line]:
    found = boards.staged(call.desk, camp)
    gate = boards.staging_measures(call.desk, camp)
    state = (
        "staging is done"
        if gate and all(each.status == "done" for each in gate)
        else "staging is not done"
        if gate
        else "staging is not due yet"
    )
    tally = f", {sum(map(bool, found.values()))} of {len(found)} items reported in place" if found else ""
    lines = [
        item(f"{name}: {f'in place {call.desk.short(each.at)}' if each else 'NOT in place'}", f"{number}.")
        for number, (name, each) in enumerate(found.items(), 1)
    ]
    return [Line(f"{camp.name}:", f"{state}{tally}."), *(lines if len(camps_meant(call)) == 1 else [])]
