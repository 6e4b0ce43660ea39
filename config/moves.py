"""Where released modules and names have moved. An old path gives the very same objects as the new one."""

import sys
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from pkgutil import resolve_name
from types import ModuleType

# Each folder, with the modules that came to it from the top of its package. `old>new` was renamed on the way.
FOLDERS = {
    "bot": "clerk>export_worker finding>check_result letters>post_size pulse>health stop>job_error stored>open_log",
    "bot.jobs": "audit doctor export upkeep>backup",
    "bot.web": "tokens",
    "commands.admin": "exercise reload roster",
    "commands.eoc": "asks>requests centre incidents resources rhythm sitrep watch_bill",
    "commands.intake": "afterthoughts>edits lines",
    "commands.reading": "times words",
    "commands.reporting": "export follow_up journal report report_text report_types",
    "commands.typhoon": "attain camps checklist deadlines gates lmr measure_ids services staging status storm tccor",
    "reports.ics": "ics_forms>forms ics_logs>logs periods",
    "reports.storm": "cap damage forecast message post_cyclone review timeline",
    "watch.duties": "archives chasers deadlines housekeeping measures numbered>numbered_reports working_time",
    "watch.eoc": "asks>requests positions rhythm runs",
    "watch.ledger": "desk entries memory picture posts state view",
    "watch.typhoon": "alerts attainment boards forecasts levels muster net",
}
# Names that were changed, or that did not go with the rest of their module.
NAMES = {
    "bot.clerk.Clerk": "bot.export_worker:ExportWorker",
    "bot.finding.Finding": "bot.check_result:CheckResult",
    "bot.pulse.Pulse": "bot.health:Health",
    "bot.stop.Stop": "bot.job_error:JobError",
    "bot.upkeep.operator": "bot.jobs.as_operator:operator",
    "bot.upkeep.purge": "bot.jobs.purge:purge",
    "bot.upkeep.write_as_operator": "bot.jobs.as_operator:write_as_operator",
    "commands.afterthoughts.attach": "commands.intake.attachments:attach",
    "commands.afterthoughts.belongs_to": "commands.intake.drills:belongs_to",
    "commands.lines.mask": "commands.intake.privacy:mask",
    "commands.lines.may_name_a_casualty": "commands.intake.privacy:may_name_a_casualty",
    "watch.alerts.announce": "watch.announcement:announce",
    "watch.chasers.ask_readiness": "watch.typhoon.digests:ask_readiness",
    "watch.chasers.can_act": "watch.typhoon.digests:can_act",
    "watch.chasers.digest": "watch.typhoon.digests:digest",
    "watch.deadlines.settle": "watch.typhoon.deadline_reports:settle",
    "watch.net.own_up": "watch.typhoon.net:report_missed_checks",
}
MODULES = {
    f"{folder.partition('.')[0]}.{move.partition('>')[0]}": f"{folder}.{move.rpartition('>')[2]}"
    for folder, moves in FOLDERS.items()
    for move in moves.split()
}


class _OldPaths(MetaPathFinder, Loader):
    def find_spec(self, name: str, *_: object, **__: object) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MODULES else None

    def exec_module(self, module: ModuleType) -> None:
        moved = import_module(MODULES[module.__name__])
        for old, new in NAMES.items():
            home, _, name = old.rpartition(".")
            if home == module.__name__:
                vars(moved).setdefault(name, resolve_name(new))
        # Python hands the importer whatever stands here once this returns.
        sys.modules[module.__name__] = moved


# Ahead of the usual finders, so that a file left behind by an older install is never loaded.
sys.meta_path.insert(0, _OldPaths())
