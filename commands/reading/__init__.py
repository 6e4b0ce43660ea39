"""From words to values. Nothing here knows any command."""
