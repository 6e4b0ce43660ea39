"""The picture at a glance."""

from commands.call import Call
from commands.registry import command
from watch import summary
from watch.ledger.posts import Line, say
from watch.typhoon import danger


@command(
    "Level", "status [unit]", "the picture at a glance", "status", "status foster", aliases=("posture",), basic=True
)
def status(call: Call) -> list[Line]:
    """Shows your own unit and those below it, exceptions first."""
    unit = call.named_unit() if call.words else call.echelon
    call.end()
    return summary.status_lines(call.desk, unit)


@command("Level", "danger [unit]", "who is missing or hurt, and who is not ready", "danger", "danger foster")
def list_danger(call: Call) -> list[Line]:
    """The whole of what leads your status. A newer count or readiness report puts one right, as does closing a
    casualty report."""
    unit = call.named_unit() if call.words else call.echelon
    call.end()
    found = [danger.line(each) for each in danger.by_unit(call.desk, unit).values()]
    return [Line("DANGER TO PEOPLE"), *found] if found else [say(f"No danger to people stands for {unit.name}.")]
