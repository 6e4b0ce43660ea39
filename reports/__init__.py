"""State and entries, turned into documents."""

import config.moves  # noqa: F401
