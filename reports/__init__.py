"""State and entries, turned into documents."""

from config.moves import keep_old_names

keep_old_names(__name__)
