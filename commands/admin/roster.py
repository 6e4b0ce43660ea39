"""People: enrolling them from chat, and looking up the phone list."""

from commands.call import Call, Right
from commands.reading.words import Refusal, narrow, plain
from commands.registry import command
from config.roster import USER_ID
from watch.facts.chat import Enrolled
from watch.ledger.posts import Line, item, listed, say

SHOWN = 15


@command(
    "The watch",
    "roster [show [unit] | add <user> [unit] [watch] | remove <user> [unit]]",
    "enrol or remove people",
    "roster add @duty:example.org clb-4",
    "roster add @relief:example.org foster watch",
    "roster remove @duty:example.org",
    "roster show",
    right=Right.MEMBER,
    shows=True,
)
def roster(call: Call) -> list[Line]:
    """A watch stander may add and remove people in their own unit and those below it. The change is real, even in an
    exercise, and outlasts a restart. The person must still be let into the room."""
    desk = call.desk
    verb = call.words.accept("add", "remove", "show") or "show"
    if verb == "show":
        unit = call.named_unit() if call.words else call.echelon
        call.end()
        by_unit = {each.name: desk.people(each) for each in (unit, *desk.roster.children(unit))}
        return [
            item(
                listed((user + " (watch)" * (role == "watch") for user, role in roles.items()), 20) or "nobody",
                f"{name}:",
            )
            for name, roles in by_unit.items()
        ]
    call.require(Right.WATCH)
    desk.enter(False)
    user = narrow(call.words.typed()).strip("<>.:")
    if not USER_ID.fullmatch(user):
        raise Refusal("Mention them, or give their full user id, such as:", call.command.examples[0])
    call.words.take()
    role, named = None, None
    while call.words:
        if word := call.words.accept("watch", "member"):
            role = word
        elif not call.words.accept("to", "as", "from", "for"):
            if named:
                call.end()
            named = call.named_unit()
    listed_in = [each for name in desk.roles(user) if (each := desk.roster.get(name)) and call.stands_watch_over(each)]
    if verb == "remove" and named is None and len(listed_in) > 1:
        raise Refusal(
            f"{user} is in {listed(each.name for each in listed_in)}. Say which:",
            f"roster remove {user} {listed_in[0].id}",
        )
    unit = named or (listed_in[0] if verb == "remove" and listed_in and not call.relayed else call.unit)
    if not call.stands_watch_over(unit):
        raise Refusal(f"Only the watch of {unit.name}, or of a unit above it, may change its roster.")
    role = (role or "member") if verb == "add" else None
    people = desk.people(unit)
    if people.get(user) == role:
        return [say(f"{user} is {f'already a {role}' if role else 'not'} in {unit.name}. Nothing changed.")]
    if (
        unit is desk.roster.top
        and role != "watch"
        and [name for name, held in people.items() if held == "watch"] == [user]
    ):
        raise Refusal(f"That would leave {unit.name} with no watch stander. Add another first.")
    desk.record(Enrolled(user=user, unit=unit.id, role=role))
    summary = f"{user} " + {"watch": "added as a watch stander", "member": "added as a member", None: "removed"}[role]
    if desk.roster.room(unit) != desk.where:
        desk.tell_unit(unit, [Line(f"{unit.name}:", f"{summary} by {call.message.sender}.")])
    return [call.recorded(unit, summary, final=True)]


@command(
    "The watch",
    "contacts [words]",
    "look up the phone list",
    "contacts fire",
    right=Right.MEMBER,
    records=False,
    aliases=("contact",),
)
def contacts(call: Call) -> list[Line]:
    """The list is the installation's own, from `[[contacts]]` in the settings."""
    book, asked = call.desk.site.settings.contacts, call.words.rest()
    if not book:
        return [say("There is no phone list. Whoever runs the bot can add one under [[contacts]] in the settings.")]
    found = [
        each
        for each in book
        if all(word in plain(" ".join(each.model_dump().values())) for word in plain(asked).split())
    ]
    lines = [
        item(", ".join(part for part in (each.unit, each.phone, each.email, each.note) if part), f"{each.name}:")
        for each in found[:SHOWN]
    ]
    more = [say(f"{len(found) - SHOWN} more. Add a word to narrow it.")] if len(found) > SHOWN else []
    return [*lines, *more] or [say(f"No contact matches {call.quote(asked)}. For the whole list:", "contacts")]
