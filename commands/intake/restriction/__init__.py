"""Which messages are restricted, and keeping their words out of what the bot says back."""
