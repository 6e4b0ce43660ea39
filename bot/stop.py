"""An expected failure of a command-line job."""


class Stop(Exception):
    """Ends the command with this message, and status 1."""
