"""What the command line does to a stored log, with the bot running or stopped."""
