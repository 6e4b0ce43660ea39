"""What one person may do. Rights come from the roster, by full user id."""

from enum import Enum

from commands.reading.words import Refusal
from config.roster import Unit
from watch.facts.chat import Message
from watch.ledger.desk import Desk
from watch.ledger.posts import listed


class Right(Enum):
    ANYONE = "anyone in the room"
    MEMBER = "anyone on the roster"
    WATCH = "watch standers"
    SETTER = "the top unit's watch, and the watch of a unit with `may_set_tccor`"


class Rights:
    def __init__(self, desk: Desk, message: Message) -> None:
        self.desk, self.message = desk, message
        self.roles = desk.roles(message.sender)

    def has(self, right: Right) -> bool:
        watches = [
            unit for name, role in self.roles.items() if role == "watch" and (unit := self.desk.roster.get(name))
        ]
        return {
            Right.ANYONE: True,
            Right.MEMBER: bool(self.roles),
            Right.WATCH: bool(watches),
            Right.SETTER: any(unit.may_set_tccor or unit is self.desk.roster.top for unit in watches),
        }[right]

    def require(self, right: Right) -> None:
        if self.has(right):
            return
        if not self.roles:
            raise Refusal(f"{self.message.sender} is not on the roster, so may only read. Ask your watch to add you.")
        roster = self.desk.roster
        setters = listed(unit.name for unit in roster.units if unit.may_set_tccor or unit is roster.top)
        who = f"the watch of {setters}" if right is Right.SETTER else "a watch stander"
        raise Refusal(f"Only {who} may do that. Ask them. What you can do:", "help")

    def stands_watch_over(self, unit: Unit) -> bool:
        return any(self.roles.get(each.id) == "watch" for each in (unit, *self.desk.roster.above(unit)))

    def speaks_for(self, unit: Unit) -> Unit:
        if unit.id not in self.roles and not self.stands_watch_over(unit):
            own = listed(map(self.desk.roster.name, self.roles))
            raise Refusal(f"You report for {own}, not for {unit.name}. Ask that unit, or the watch above it.")
        return unit
