"""Every family of commands. Importing one declares its commands, and help lists them in this order."""

from importlib import import_module

from commands.registry import COMMANDS

FAMILIES = """
    typhoon.tccor typhoon.storm typhoon.status typhoon.acks typhoon.snooze
    typhoon.checklist typhoon.measure typhoon.attain reporting.report reporting.follow_up
    typhoon.deadlines typhoon.lmr typhoon.services typhoon.gates typhoon.staging eoc.centre reporting.journal undo
    answers eoc.incidents eoc.requests eoc.resources eoc.rhythm eoc.reminders eoc.sitrep eoc.watch_bill
    admin.roster admin.reload admin.exercise reporting.export help
"""

for _family in FAMILIES.split():
    _module = import_module(f"commands.{_family}").__name__
    # Another family may have imported this one out of its turn.
    for _name in [name for name, each in COMMANDS.items() if each.handler.__module__ == _module]:
        COMMANDS[_name] = COMMANDS.pop(_name)
