"""Writes the pages of the manual that are drawn from the declarations: python -m bot.manual docs"""

import sys
from html import escape
from pathlib import Path

from commands import families  # noqa: F401
from commands.intake.lines import MAX_CHARACTERS, MAX_COMMANDS, MAX_LINE
from commands.registry import COMMANDS, Command, declared
from watch.ledger.prompts import BLOCKED, NEXT, NO, NOT_APPLICABLE, SEEN, SKIP, YES

INTRODUCTION = f"""\
# Chat commands

<!-- Drawn from the declarations in commands/ by `make docs`. -->

Start a command with `!`, `/` or `//`, or by mentioning the bot. They are equal, but `!` is the one that every client
sends: nheko drops an unknown `/word` with no sign, Hydrogen and classic Element Android refuse it, and Element Web asks
first and takes `/help` as its own. A direct chat or a reply to the bot needs no prefix, and most answers are one tap:
see [From a phone](phone.md). Where a command takes a user, mention them or type their id.

Case, extra spaces, curly quotes and full-width characters do not matter. Put one command on a line; lines after a
command that takes text continue that text. Ordinary talk is logged and never acted on. When the bot is in doubt
it asks: see [How the bot reads you](reading.md).

| Add | To | Example |
|---|---|---|
| `for <unit>` | record for a unit below you, such as a report by radio | `/done 2.05 for clb-4` |
| `at <time>` | make a late entry: `0310`, `1810Z`, `0310 06 AUG`, up to 30 days back | `/tccor 2 at 1430` |
| `real` | record something real during a drill | `/report real damage bldg 494` |

These come before any free text: `/report damage for clb-4 at 0310 bldg 494`. If the text itself starts with "for", or
with "at" and a number, put a colon first: `/na 2.08 : for lack of vehicles`. `at 2350` typed at 0010 is yesterday; a
time up to two hours ahead is refused as a likely slip.

Each answer that records something ends with a number, such as `#12`, which `/undo` takes. A message may have
{MAX_COMMANDS} commands and {MAX_CHARACTERS:,} characters, a command {MAX_LINE:,} characters, and a list or range 200
measures.
"""

CARD = """\
<!doctype html>
<!-- Drawn from the declarations in commands/ by `make docs`. -->
<html lang="en"><meta charset="utf-8"><title>{title}</title>
<style>
@page {{ margin: 12mm }}
body {{ font: {size}pt/1.25 system-ui, sans-serif; max-width: 186mm; margin: auto }}
h1 {{ font-size: 17pt; margin: 0 }} h2 {{ font-size: 110%; margin: .7em 0 .15em }} p {{ margin: .45em 0 }}
table {{ border-collapse: collapse; width: 100% }}
td {{ border-top: 1px solid #999; padding: .22em .4em .22em 0; vertical-align: top }}
td:first-child {{ width: 42% }} code {{ font-weight: bold; font-size: 95% }}
</style>
<h1>{title}</h1>
<p>Open your unit's room. <b>Its last post says the level and what to do.</b> The pinned post is always up to date.</p>
{tables}
<p>Late entry: add <code>at 0310</code>. {relay}Both go before any free text.</p>
<p><b>No answer means not recorded yet.</b> If it is urgent, use the phone or radio.
<b>Never type a casualty's name in a room:</b> send it in a direct chat with the bot.</p>
</html>
"""
Rows = dict[str, str]
TAPS = {
    "An alert": f"{SEEN} seen. It never means attained",
    "A level's last post": f"{NEXT} shows your first measure",
    "A measure": f"{YES} done, {NOT_APPLICABLE} does not apply, {BLOCKED} blocked, {SKIP} skip",
    "Did you mean": f"{YES} yes, {NO} no, or the number of your choice",
    "A task or a reminder": f"{SEEN} on it, {YES} done",
}
RADIO_TAP = {"A radio check": f"{YES} heard, {NO} failed"}
REPLIES = {
    "attain": "to the level's last post, when your unit is ready",
    "412/415": "to the call for a head count: accounted for, of those assigned",
    "two rooms flooded $15k": "to your report's answer, to add to it. So with a photo or a location",
    "undo": "to any answer, to take it back",
}
WATCH_REPLIES = {
    "ok foster hansen": "to a radio check, as net control",
    "ready": "to the call for readiness; or: not ready, and why",
}
TENANT_REPORTS = {
    "report damage bldg 494 roof leaking $12k": "damage",
    "report casualty 2 injured": "dead, injured or missing; then follow the answer",
}
TENANT_CARD = "next status log help"
WATCH_CARD = (
    "tccor status acks next staged lmr deadlines reports close sigact service gates eoc watch handover roster log "
    "find exercise help"
)


def _section(each: Command) -> str:
    aliases = f" Also {', '.join(f'`/{alias}`' for alias in each.aliases)}." if each.aliases else ""
    who = each.right.value + ("; anyone may look" if each.shows else "")
    examples = "\n".join(f"/{example}" for example in each.examples)
    text = f"{each.summary[0].upper()}{each.summary[1:]}. {each.notes}".strip()
    return f"### `/{each.usage}`\n\n{text}{aliases}\n\nFor: {who}.\n\n```\n{examples}\n```\n"


def _table(heading: str, rows: Rows, typed: str | None = None) -> str:
    """`typed` is the prefix, where the first column is to be typed."""
    firsts = (escape(each) if typed is None else f"<code>{typed}{escape(each)}</code>" for each in rows)
    cells = "\n".join(f"<tr><td>{first}<td>{escape(what)}" for first, what in zip(firsts, rows.values(), strict=True))
    return f"<h2>{heading}</h2>\n<table>\n{cells}\n</table>"


def _card(title: str, taps: Rows, replies: Rows, names: str, size: int, relay: str = "") -> str:
    commands = {COMMANDS[name].examples[0]: COMMANDS[name].summary for name in names.split()}
    tables = [
        _table("Tap the reaction under the post", taps),
        _table("Reply to the bot's post", replies, ""),
        _table("Type in the room", TENANT_REPORTS | commands, "!"),
    ]
    page = CARD.format(title=f"Typhoon Watch: {title}", tables="\n".join(tables), size=size, relay=relay)
    return page if relay else page.replace("Both go", "It goes")


def pages() -> dict[str, str]:
    topics = dict.fromkeys(each.topic for each in declared())
    reference = [
        f"## {topic}\n\n" + "\n".join(_section(each) for each in declared() if each.topic == topic) for topic in topics
    ]
    relay = "For a unit below you: add <code>for clb-4</code>. "
    return {
        "commands.md": "\n".join([INTRODUCTION, *reference]),
        "card-tenant.html": _card("tenant's card", TAPS, REPLIES, TENANT_CARD, 13),
        "card-watch.html": _card(
            "watch stander's card", RADIO_TAP | TAPS, REPLIES | WATCH_REPLIES, WATCH_CARD, 9, relay
        ),
    }


if __name__ == "__main__":
    for name, text in pages().items():
        Path(sys.argv[1], name).write_text(text, encoding="utf-8")
