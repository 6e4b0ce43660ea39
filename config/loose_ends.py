"""Marks in a site's checklists that do nothing. None stops a start, since an amendment may cause one."""

from collections.abc import Iterator

from config.site import Site
from playbooks.library import Library


def loose_ends(site: Site) -> Iterator[str]:
    indoors = [name for name, each in site.plan.levels.items() if each.indoors]
    wholes = {each.name: each for each in site.checklist_of.values()}
    shipped = (Library().checklist(name) for name in site.checklists if name in Library().names("checklists"))
    # The shipped lists name units that a roster need not have.
    known = {one.removeprefix("not ") for book in shipped for each in book.measures for one in each.who}
    known |= {word for unit in site.roster.units for word in site.words_for(unit)} | {"tenant", "camp", "section"}
    for name, book in site.checklists.items():
        used = {each.id: each.covers for each in wholes[name].measures} if name in wholes else {}
        for each in book.measures:
            for other in (one for one in each.covers if one not in used.get(each.id, each.covers)):
                yield f"{name} {each.id} covers {other}, which is no measure of that level on an added checklist."
            if strange := [one for one in each.who if one.casefold().removeprefix("not ") not in known]:
                yield f"{name} {each.id} is for {strange[0]}, which fits no unit."
            for deadline in (one for one in each.deadlines if one not in site.plan.deadlines):
                yield f"{name} {each.id} names the deadline {deadline}, which the plan does not have."
        if indoors and not book.adds_to and not any(each.outdoors or each.storm_marks for each in book.measures):
            yield f"{name} marks no measure as outdoors, so all that are unfinished stay due at {indoors[0]}."
