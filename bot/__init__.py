"""The running process."""

from config.moves import keep_old_names

keep_old_names(__name__)
