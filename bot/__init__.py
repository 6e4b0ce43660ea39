"""The running process."""

import config.moves  # noqa: F401
