"""The rules of the watch: entries, state, and what is due. No I/O, no clock, no async."""

import config.moves  # noqa: F401
