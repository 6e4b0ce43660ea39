"""What is kept beside an entry that everyone may read, because it may not be kept in it."""

from watch.ledger.entries import Fact


class ActionLine(Fact, kind="action-line"):
    """The line of an action whose message is restricted. An edit, or a message read late, is compared with it."""

    # The action's entry.
    action: int
    line: str
