"""Where released modules and names have moved. An old path gives the very same objects as the new one."""

import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pkgutil import resolve_name
from types import ModuleType

# Each folder, with the modules that came to it from the top of its package. `old>new` was renamed on the way.
FOLDERS = {
    "bot": "clerk>export_worker finding>check_result letters>post_size polling>jtwc_feed pulse>health "
    "stop>job_error stored>open_log",
    "bot.jobs": "audit doctor export upkeep>backup",
    "bot.web": "tokens",
    "commands.admin": "exercise reload roster",
    "commands.eoc": "asks>requests centre incidents resources rhythm sitrep watch_bill",
    "commands.intake": "afterthoughts>edits lines",
    "commands.reading": "times words",
    "commands.reporting": "export follow_up journal report report_text report_types",
    "commands.typhoon": "attain camps checklist deadlines gates lmr measure_ids services staging status storm tccor",
    "reports": "page>html_log",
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
    "bot.courier.LATE_AFTER": "bot.delivery.lateness:LATE_AFTER",
    "bot.courier.PATIENCE": "bot.delivery.failures:PATIENCE",
    "bot.finding.Finding": "bot.check_result:CheckResult",
    "bot.matrix.adapter.MAX_SEALED": "bot.matrix.listening.hearing:MAX_SEALED",
    "bot.pulse.Pulse": "bot.health:Health",
    "bot.stop.Stop": "bot.job_error:JobError",
    "bot.upkeep.operator": "bot.jobs.as_operator:operator",
    "bot.upkeep.purge": "bot.jobs.purge:purge",
    "bot.upkeep.write_as_operator": "bot.jobs.as_operator:write_as_operator",
    "commands.afterthoughts.attach": "commands.intake.attachments:attach",
    "commands.afterthoughts.belongs_to": "commands.intake.drills:belongs_to",
    "commands.checklist.measure": "commands.typhoon.measure:measure",
    "commands.lines.mask": "commands.intake.privacy:mask",
    "commands.lines.may_name_a_casualty": "commands.intake.privacy:may_name_a_casualty",
    "commands.rhythm.remind": "commands.eoc.reminders:remind",
    "watch.alerts.announce": "watch.announcement:announce",
    "watch.chasers.ask_readiness": "watch.typhoon.danger:ask_again",
    "watch.chasers.can_act": "watch.typhoon.digests:can_act",
    "watch.chasers.chase_deadlines": "watch.typhoon.deadline_chasers:chase_deadlines",
    "watch.chasers.digest": "watch.typhoon.digests:digest",
    "watch.deadlines.settle": "watch.typhoon.deadline_reports:settle",
    "watch.net.own_up": "watch.typhoon.net:report_missed_checks",
    "watch.rhythm.FARTHEST_REMINDER": "watch.eoc.reminders:FARTHEST_REMINDER",
    "watch.rhythm.waiting_reminders": "watch.eoc.reminders:waiting",
    "watch.schedule.next_date": "watch.typhoon.calendar:next_date",
}
MODULES = {
    f"{folder.partition('.')[0]}.{move.partition('>')[0]}": f"{folder}.{move.rpartition('>')[2]}"
    for folder, moves in FOLDERS.items()
    for move in moves.split()
}


def _old_name(home: str, name: str) -> object:
    """The `__getattr__` of a module or package that something has left."""
    old = f"{home}.{name}"
    if old not in NAMES and old not in MODULES:
        raise AttributeError(f"module {home!r} has no attribute {name!r}")
    return resolve_name(NAMES[old]) if old in NAMES else import_module(old)


class _Moved(Loader):
    def create_module(self, spec: ModuleSpec) -> ModuleType:
        # The module itself and no stand-in, which another thread could be handed while this one is still importing.
        module = import_module(MODULES[spec.name])
        for home, _, name in (old.rpartition(".") for old in NAMES):
            if home == spec.name:
                vars(module).setdefault(name, _old_name(home, name))
        self._own_spec = module.__spec__
        return module

    def exec_module(self, module: ModuleType) -> None:
        module.__spec__ = self._own_spec


class _InPlace(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        keep_old_names(module.__name__)


class _OldPaths(MetaPathFinder):
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if name in MODULES:
            return ModuleSpec(name, _Moved())
        spec = PathFinder.find_spec(name, path) if any(old.rpartition(".")[0] == name for old in NAMES) else None
        if spec and spec.origin:
            spec.loader = _InPlace(name, spec.origin)
        return spec


def keep_old_names(module: str) -> None:
    """Each package with a row above calls this from its `__init__.py`."""
    vars(sys.modules[module])["__getattr__"] = partial(_old_name, module)


# Ahead of the usual finders, so that a file left behind by an older install is never loaded.
sys.meta_path.insert(0, _OldPaths())
