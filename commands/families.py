"""Every family of commands. Importing one declares its commands, and help lists them in this order."""

from importlib import import_module

FAMILIES = """
    tccor storm status checklist attain report follow_up deadlines lmr services gates staging centre
    journal undo incidents asks resources rhythm sitrep watch_bill roster reload exercise export help
"""

for _family in FAMILIES.split():
    import_module(f"commands.{_family}")
