"""Settings and the unit roster."""
