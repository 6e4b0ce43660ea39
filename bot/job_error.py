"""An expected failure of a command-line job."""


class JobError(Exception):
    """Ends the command with this message, and status 1."""
