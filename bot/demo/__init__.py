"""The demo: the real bot, over the real protocol, on this machine alone."""
