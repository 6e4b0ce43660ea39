"""Commands for the storm: levels, checklists, the radio net and the boards."""
