"""Commands that change the bot itself: drills, the roster and the settings."""
