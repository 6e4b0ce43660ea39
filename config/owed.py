"""What each unit owes: its own checklist and those added to it, with a duty that two of them give counted once."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache

from config.roster import Roster, Unit, is_meant
from playbooks.checklist import Checklist, Measure
from playbooks.files import BadFile
from playbooks.plan import Plan, squeeze


def owes(names: Iterable[str]) -> set[str]:
    """The words by which a plan means the units that owe these checklists, or the measures of these offices."""
    return {f"owes {name}".casefold() for name in names if name}


def names_in(whole: Checklist) -> tuple[str, ...]:
    return (whole.name, whole.based_on, *whole.adds_to)


def owed(
    roster: Roster, plan: Plan, every: Mapping[str, Checklist]
) -> tuple[dict[str, Checklist], dict[str, tuple[Measure, ...]]]:
    """For each unit, its checklists as one; and the measures of that which are its own. Raises BadFile."""

    # Units that owe the same share the objects, and so one entry of the log.
    @cache
    def joined(names: tuple[str, ...]) -> Checklist:
        return _as_one([every[name] for name in names])

    @cache
    def chosen(names: tuple[str, ...], tenant: bool, offices: tuple[str, ...]) -> tuple[Measure, ...]:
        ids = {
            _id(every[name], each, name == names[0])
            for name in names
            for each in (every[name].for_tenants() if tenant and not offices else every[name].measures)
        }
        # The list of offices is of the unit's own checklist.
        ids -= {each.id for each in every[names[0]].measures} - {e.id for e in every[names[0]].for_offices(offices)}
        return tuple(each for each in joined(names).measures if each.id in ids)

    wholes, measures = dict[str, Checklist](), dict[str, tuple[Measure, ...]]()
    for unit in roster.units:
        names, measures[unit.id] = _names(unit, roster, plan, every), ()
        if names:
            _check_offices(unit, every[names[0]])
            whole = wholes[unit.id] = joined(names)
            words = roster.words_for(unit) | owes(names_in(whole)) | {(roster.camp(unit) or unit).id.casefold()}
            own = chosen(names, unit.kind == "tenant", unit.offices)
            own = tuple(each for each in own if not each.who or is_meant(words, each.who))
            covered = {name for each in own for name in each.covers}
            measures[unit.id] = tuple(each for each in own if each.id not in covered)
    return wholes, measures


def _names(unit: Unit, roster: Roster, plan: Plan, every: Mapping[str, Checklist]) -> tuple[str, ...]:
    """Its own checklist first."""
    camp = roster.camp(unit) if unit.kind == "tenant" else None
    own = unit.playbook or (camp and camp.playbook)
    own = own or plan.default_playbooks.get("camp" if unit.kind == "tenant" else unit.kind)
    asked = [(own, f"units[{unit.id}].playbook")] if own else []
    asked += [(name, f"units[{each.id}].also_owes") for each in filter(None, (camp, unit)) for name in each.also_owes]
    names: list[str] = []
    while asked:
        name, key = asked.pop(0)
        if name not in every or every[name].kind != "storm":
            storms = ", ".join(each for each, book in every.items() if book.kind == "storm")
            raise BadFile(f"{key}: there is no {name} among the storm checklists: {storms}")
        if name not in names:
            names.append(name)
            asked += [(added, f"playbook {name}: adds_to") for added in every[name].adds_to]
    return tuple(names)


def _check_offices(unit: Unit, book: Checklist) -> None:
    known = sorted({office for each in book.measures for office in each.offices})
    for office in unit.offices:
        if not book.for_offices([office]):
            raise BadFile(f"units[{unit.id}].offices: {book.name} has no office {office}. It has: {', '.join(known)}")


def prefix_of(book: Checklist) -> str:
    plain = "".join(each for each in squeeze(book.name) if each.isascii() and each.isalnum())
    return (book.id_prefix or (plain if plain[:1].isalpha() else f"X{plain}")).upper()


def _id(book: Checklist, measure: Measure, own: bool) -> str:
    return measure.id if own else f"{prefix_of(book)}.{measure.id}"


def _as_one(books: list[Checklist]) -> Checklist:
    if len(books) == 1 and not any(each.covers for each in books[0].measures):
        return books[0]
    measures: dict[str, Measure] = {}
    for book in books:
        for each in book.measures:
            name = _id(book, each, book is books[0])
            if name in measures:
                raise BadFile(f"playbook {book.name}: id_prefix: {name} is already the id of another measure")
            measures[name] = each.model_copy(update={"id": name})
    others = [name for book in books[1:] for name in (book.name, book.based_on) if name]
    return books[0].model_copy(update={"adds_to": tuple(others), "measures": tuple(_with_covered(measures))})


def _with_covered(measures: Mapping[str, Measure]) -> Iterator[Measure]:
    """A measure that stands for others says all that they say, and settles what they settle."""
    for each in measures.values():
        same = [other for name in each.covers if (other := measures.get(name)) and other.level == each.level]
        same = [other for other in same if other is not each and each.id not in other.covers]
        also = [f"It also meets {other.id}: {other.text}. {other.guidance}" for other in same]
        both = [each, *same]
        yield each.model_copy(
            update={
                "covers": tuple(other.id for other in same),
                "guidance": " ".join([each.guidance, *also]).strip(),
                "source": "; ".join(filter(None, (one.source for one in both))),
                "staging": any(one.staging for one in both),
                "ccir": any(one.ccir for one in both),
                "deadlines": tuple(dict.fromkeys(name for one in both for name in one.deadlines)),
                "command": next((one.command for one in both if one.command), ""),
            }
        )
