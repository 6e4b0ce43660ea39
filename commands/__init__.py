"""Chat commands: a folder for each subject, and a file for each family."""

from config.moves import keep_old_names

keep_old_names(__name__)
