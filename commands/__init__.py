"""Chat commands: a folder for each subject, and a file for each family."""

import config.moves  # noqa: F401
