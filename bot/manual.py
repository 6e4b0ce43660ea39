"""Writes the pages of the manual that are drawn from the declarations: python -m bot.manual docs"""

import sys
from html import escape
from pathlib import Path

from commands import families  # noqa: F401
from commands.intake.lines import MAX_CHARACTERS, MAX_COMMANDS, MAX_LINE
from commands.registry import COMMANDS, Command, declared

INTRODUCTION = f"""\
# Chat commands

<!-- Drawn from the declarations in commands/ by `make docs`. -->

Start a command with `/`, `//` or `!`, or by mentioning the bot. They are equal. `!` exists because clients keep `/`
for themselves: Element Web asks before it sends an unknown `/word` and takes `/help` as its own, and classic Element
Android refuses to send one at all.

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
h1 {{ font-size: 17pt; margin: 0 }} p {{ margin: .45em 0 }}
table {{ border-collapse: collapse; width: 100% }}
td {{ border-top: 1px solid #999; padding: .22em .4em .22em 0; vertical-align: top }}
code {{ font-weight: bold; font-size: 95% }}
</style>
<h1>{title}</h1>
<p>Type these in your unit's room. If your app keeps <code>/</code> for itself, start with <code>!</code> instead.</p>
<table>
{rows}
</table>
<p>Late entry: add <code>at 0310</code>. {relay}Both go before any free text.</p>
<p>If the bot asks <b>Did you mean</b>, answer <code>yes</code>, <code>no</code> or the number of your choice.</p>
<p><b>No answer means not recorded yet.</b> If it is urgent, use the phone or radio.
<b>Never type a casualty's name in a room:</b> send it in a direct chat with the bot.</p>
</html>
"""
TENANT_REPORTS = {
    "report damage bldg 494 roof leaking $12k": "damage; reply to it with a photo to attach one",
    "report accountability 412/415 3 on leave": "people accounted for, of those assigned",
    "report casualty 2 injured": "casualties: dead, injured or missing; then follow the answer",
}
WATCH_CARD = (
    "tccor status due done blocked attain staged lmr deadlines sent reports update close sigact "
    "service gates eoc watch handover roster log find undo exercise help"
)


def _section(each: Command) -> str:
    aliases = f" Also {', '.join(f'`/{alias}`' for alias in each.aliases)}." if each.aliases else ""
    who = each.right.value + ("; anyone may look" if each.shows else "")
    examples = "\n".join(f"/{example}" for example in each.examples)
    text = f"{each.summary[0].upper()}{each.summary[1:]}. {each.notes}".strip()
    return f"### `/{each.usage}`\n\n{text}{aliases}\n\nFor: {who}.\n\n```\n{examples}\n```\n"


def _card(title: str, rows: dict[str, str], size: int, relay: str = "") -> str:
    cells = "\n".join(f"<tr><td><code>/{escape(example)}</code><td>{escape(what)}" for example, what in rows.items())
    return CARD.format(title=f"Typhoon Watch: {title}", rows=cells, size=size, relay=relay).replace(
        "Both go", "Both go" if relay else "It goes"
    )


def pages() -> dict[str, str]:
    topics = dict.fromkeys(each.topic for each in declared())
    reference = [
        f"## {topic}\n\n" + "\n".join(_section(each) for each in declared() if each.topic == topic) for topic in topics
    ]
    basic = {each.examples[0]: each.summary for each in declared() if each.basic or each.name == "help"}
    watch = {COMMANDS[name].examples[0]: COMMANDS[name].summary for name in WATCH_CARD.split()}
    camp = {"report readiness ready": "in recovery; or: not ready, and why", "report damage none": "nothing to report"}
    tenant = {example: what for example, what in basic.items() if not example.startswith("report")} | TENANT_REPORTS
    return {
        "commands.md": "\n".join([INTRODUCTION, *reference]),
        "card-tenant.html": _card("tenant's card", tenant, 13),
        "card-watch.html": _card(
            "watch stander's card",
            watch | TENANT_REPORTS | camp,
            10,
            "For a unit below you: add <code>for clb-4</code>. ",
        ),
    }


if __name__ == "__main__":
    for name, text in pages().items():
        Path(sys.argv[1], name).write_text(text, encoding="utf-8")
