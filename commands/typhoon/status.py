"""The picture at a glance."""

from commands.call import Call
from commands.registry import command
from watch import summary
from watch.ledger.posts import Line


@command(
    "Level", "status [unit]", "the picture at a glance", "status", "status foster", aliases=("posture",), basic=True
)
def status(call: Call) -> list[Line]:
    """Shows your own unit and those below it, exceptions first."""
    unit = call.named_unit() if call.words else call.echelon
    call.end()
    return summary.status_lines(call.desk, unit)
