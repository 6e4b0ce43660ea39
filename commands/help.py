"""Help, drawn from the declarations."""

from commands.call import Call, Right
from commands.reading.words import Refusal, nearest
from commands.registry import COMMANDS, SHORTHANDS, Command, command, declared
from watch.ledger.posts import Line, item, say

PREFIXES = "If your app keeps a / for itself, start with ! instead: it does the same."


def _allowed(call: Call, each: Command) -> bool:
    return call.has(each.right) or each.shows


def _example(call: Call, example: str) -> str:
    """An example's level is swapped for one of this plan's, if need be."""
    name, level, *rest = [*example.split(), ""]
    levels = list(call.desk.plan.levels)
    if name in ("tccor", "attain") and level and level not in levels:
        return " ".join((name, levels[len(levels) // 2], *rest)).strip()
    return example


def _entry(call: Call, each: Command) -> Line:
    if call.has(each.right):
        return item(f"{each.summary}:", command=_example(call, each.examples[0]))
    return item(
        f"{each.summary.rpartition(', or ')[2] if ', or see' in each.summary else 'see the ' + each.name}:",
        command=each.name,
    )


@command("Help", "help [command or topic]", "what you can do", "help", "help report", "help all", aliases=("commands",))
def help(call: Call) -> list[Line]:
    """Lists only what you may use."""
    usable = [each for each in declared() if _allowed(call, each)]
    topics = {
        topic.casefold(): [each for each in usable if each.topic == topic]
        for topic in dict.fromkeys(each.topic for each in usable)
    }
    asked = call.words.rest().casefold().lstrip("/!")
    asked = SHORTHANDS.get(asked, asked).partition(" ")[0] if asked not in topics and asked in SHORTHANDS else asked
    if asked in COMMANDS:
        return _one(call, COMMANDS[asked])
    if asked in topics:
        return [Line(asked.capitalize()), *(_entry(call, each) for each in topics[asked])]
    if asked not in ("", "all"):
        close = nearest(asked, [*COMMANDS, *topics])
        raise Refusal(f"There is no command or topic {call.quote(asked)}. Try:", f"help {close or 'all'}")
    if not call.roles:
        who = "You are not on the roster, so you can only read."
    else:
        who = (
            "You "
            + " and ".join(
                f"{'stand watch' if role == 'watch' else 'report'} for {call.desk.roster.name(name)}"
                for name, role in call.roles.items()
            )
            + "."
        )
    mine = [each for each in usable if call.has(each.right)]
    first = [
        each for each in mine if each.basic or (each.name == "tccor") or (each.name == "lmr" and _on_the_net(call))
    ]
    lines = [Line("Typhoon Watch.", who), *(_entry(call, each) for each in first)]
    if asked or call.has(Right.WATCH):
        rest = {
            topic: [call.desk.plan.own_words.get(each.name, each.name) for each in group if each not in first]
            for topic, group in topics.items()
            if topic != "help"
        }
        lines += [Line(f"{topic.capitalize()}:", ", ".join(names)) for topic, names in rest.items() if names]
    return [
        *lines,
        say("More on any command or topic:", "help report" if asked or call.has(Right.WATCH) else "help all"),
        say(PREFIXES),
    ]


def _on_the_net(call: Call) -> bool:
    return any(unit.id in call.roles for unit in (call.desk.roster.top, *call.desk.site.stations))


def _one(call: Call, each: Command) -> list[Line]:
    lines = [
        say(
            f"To {each.summary}:"
            if each.records and not each.summary.startswith("a ")
            else f"{each.summary.capitalize()}:",
            each.usage,
        )
    ]
    lines += [say(each.notes.replace("`", '"'))] if each.notes else []
    if not call.has(each.right):
        lines.append(
            say(
                f"{'You may only look. Recording is' if each.shows else 'You may not use it. It is'} "
                f"for {each.right.value.replace('`', '')}."
            )
        )
    return [*lines, *(item("", command=_example(call, example)) for example in each.examples)]
