"""Applying changed settings and playbooks without a restart."""

from commands.admin.roster_effects import effects
from commands.call import Call, Right
from commands.reading.words import Refusal
from commands.registry import command
from config.changes import changes
from watch.duties import housekeeping
from watch.facts.chat import Reloaded
from watch.ledger.posts import Line, capped, clip, item, say


@command("The watch", "reload", "apply changed settings and playbooks", "reload", right=Right.SETTER, records=False)
def reload(call: Call) -> list[Line]:
    """If any file is bad, nothing changes. Measures and deadlines that are already open stay as they were; a
    measure added to a level in force falls due now. What a unit has reported still counts after it is renamed,
    moved or removed, and the answer says for whom.
    """
    call.end()
    desk = call.desk
    if not call.stands_watch_over(desk.roster.top):
        raise Refusal(f"Only the watch of {desk.roster.top.name} may do that.")
    desk.enter(False)
    site = desk.settings_on_disk()
    if isinstance(site, str):
        raise Refusal(f"Nothing was changed. {clip(site, 1500)}")
    site, applied, waiting = changes(desk.site, site)
    level = desk.level
    if level and level.storm_open and level.level not in site.plan.levels:
        raise Refusal(f"Nothing was changed. The new plan has no level {level.level}, which is in force.")
    later = [say(f"These need a restart, and are as they were until then: {', '.join(waiting)}.")] if waiting else []
    if not applied:
        return [say("Nothing has changed."), *later]
    before, reloaded = desk.roster, desk.record(Reloaded(changes=tuple(applied)))
    desk.use(site)
    housekeeping.note_roster(desk, reloading=True)
    head = call.recorded(desk.roster.top, "settings reloaded", final=True)
    listing = capped([item(clip(each, 200)) for each in applied], 20, "export txt all")
    return [head, *listing, *capped(effects(desk, before, reloaded.seq), 20, "status"), *later]
