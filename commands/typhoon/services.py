"""The board of services."""

import re

from commands.call import Call, Right
from commands.reading.words import Refusal, narrow
from commands.registry import command
from watch.duties import former_units
from watch.facts.records import Service
from watch.ledger.posts import Line, item, say
from watch.typhoon import boards

_CODES = {
    "PMC": r"pmc|partially mission[- ]capable",
    "NMC": r"nmc|(?:non|not)[- ]mission[- ]capable",
    "MC": r"f?mc|mission[- ]capable",
    "AC": r"ac|admin(?:istratively)?[- ]closed|closed",
    "NA": r"n/?a|not activated|not applicable",
}
_STATUS = re.compile("|".join(rf"(?<!\S)(?P<{code}>{words})(?![\w-])" for code, words in _CODES.items()), re.I)


@command(
    "Boards",
    "service [<name> <status> [comment]]",
    "report a service, or see the board",
    "service mess hall pmc to-go only",
    "service",
    right=Right.MEMBER,
    shows=True,
    aliases=("services",),
    free_text=True,
)
def service(call: Call) -> list[Line]:
    """The statuses are mc (mission capable), pmc (partially; needs a comment), nmc (non-mission capable), ac
    (administratively closed) and na (not activated or not applicable)."""
    desk = call.desk
    if not (text := call.text()):
        family = former_units.family(desk, desk.roster.camp(call.echelon) or call.echelon)
        found = sorted(former_units.services(desk, family), key=lambda each: each.status not in ("NMC", "PMC"))
        lines = [
            item(
                f"{each.service}: {_service(each)} ({desk.short(each.at)})",
                former_units.name(desk, each.unit, each.seq),
            )
            for each in found
        ]
        return (
            [Line("Services"), *lines]
            if lines
            else [say("No service has been reported. For example:", call.command.examples[0])]
        )
    # A code beats a word that may only be part of the name or comment, as in "bldg 5 ac nmc".
    matches = [each for each in _STATUS.finditer(narrow(text)) if each.start()]
    status = min(matches, key=lambda each: each.lastgroup in ("AC", "NA"), default=None)
    if status is None or status.start() > 60:
        codes = ", ".join(f"{code.lower()} ({meaning})" for code, meaning in boards.SERVICE_CODES.items())
        raise Refusal(f"Give the service's name, then one of: {codes}. For example:", call.command.examples[0])
    name, comment = " ".join(text[: status.start()].split()).rstrip(":,"), text[status.end() :].strip(" ,:;-")
    if status.lastgroup == "PMC" and not comment:
        raise Refusal(
            "Partially mission capable needs a comment on what it cannot do:", f"service {name} pmc <comment>"
        )
    before = desk.picture.get(Service, call.unit.id, name.casefold())
    fact = desk.record(
        Service.model_validate(
            {"unit": call.unit.id, "service": name, "status": status.lastgroup, "comment": comment, "at": call.at}
        )
    )
    summary = f"{name} {_service(fact)}"
    if any(each and each.status in ("PMC", "NMC") for each in (before, fact)):
        call.pass_up(call.unit, [Line(f"{call.unit.name}:", summary)], all_the_way=True)
    return [call.recorded(call.unit, summary)]


def _service(each: Service) -> str:
    return f"{each.status} ({boards.SERVICE_CODES[each.status]})" + (f", {each.comment}" if each.comment else "")
