"""Every family of commands. Importing one declares its commands, and help lists them in this order."""

from importlib import import_module

from commands.registry import COMMANDS

FAMILIES = """
    tccor storm status checklist attain report follow_up deadlines lmr services gates staging centre
    journal undo incidents asks resources rhythm sitrep watch_bill roster reload exercise export help
"""

for _family in FAMILIES.split():
    _module = import_module(f"commands.{_family}").__name__
    # Another family may have imported this one out of its turn.
    for _name in [name for name, each in COMMANDS.items() if each.handler.__module__ == _module]:
        COMMANDS[_name] = COMMANDS.pop(_name)
