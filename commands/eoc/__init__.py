"""Commands for incidents and the operations centre."""
