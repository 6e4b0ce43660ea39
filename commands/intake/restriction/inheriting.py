"""Whatever answers, follows or edits something about a casualty report is as restricted as the report."""

from commands.intake import privacy
from commands.intake.responses import context
from commands.intake.responses.context import Context
from watch.duties.numbered_reports import is_casualty
from watch.facts.chat import Action, Message
from watch.ledger.desk import Desk
from watch.ledger.entries import Lookup


def is_under_a_casualty(desk: Desk, message: Message, post: Context | None) -> bool:
    """With a post, the desk is turned to its picture."""
    if post and any(is_casualty(each.report) for each in context.actions(desk, post.subjects)):
        return True
    above = dict.fromkeys(filter(None, (message.edits, message.reply_to, message.thread, message.follows)))
    return any(is_about_a_casualty(desk, event) for event in above)


def is_about_a_casualty(desk: Desk, event: str) -> bool:
    """Of a logged message, with its edits, or of one of the bot's posts."""
    found = desk.recall(Lookup(ref=event))
    if not found:
        return False
    body = found[0].body or {}
    asks = any(each[0] == "question" for each in body.get("context", ()))
    return (
        any(each.restricted for each in found)
        or any(is_casualty(Action.of(each).report) for each in found if each.kind == Action.kind and each.body)
        or privacy.mentions_a_casualty_report(desk, body.get("text", ""))
        or (asks and "casualty" in body["text"])
    )
