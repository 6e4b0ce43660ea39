"""The rules of the watch: entries, state, and what is due. No I/O, no clock, no async."""

from config.moves import keep_old_names

keep_old_names(__name__)
