"""Filing a photo, a file or a place with the report that it answers, or offering it to the one just made."""

import re
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import islice

from commands.intake import running, talk
from commands.intake.edits import Earlier, standing
from commands.intake.lines import CommandLine
from commands.intake.parts import Parts
from commands.intake.privacy import may_name_a_casualty
from commands.intake.responses import context
from commands.intake.responses.context import Context
from watch.duties import numbered_reports
from watch.facts.chat import Action, Message
from watch.facts.records import Report
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, say

# Sent as a reply, it may come from anyone on the roster, and its caption changes no figure.
ATTACHED = ("attached",)
STRAIGHT_AFTER = timedelta(minutes=10)


def attach(
    desk: Desk, message: Message, answered: Earlier | None, lines: list[CommandLine], post: Context | None = None
) -> None:
    """It belongs to the report in its caption, or else to the one that it answers."""
    file = message.file
    if file and file.is_coming:
        if lines or message.direct or (post and post.from_the_bot):
            desk.tell(desk.where, [say("The file is slow to come. I will see to it when it does.")])
        return
    if file and file.sha256 is None:
        desk.tell(desk.where, [Line("File not kept:", f"{file.problem}.")])
        return
    if lines or not (file or message.location) or not desk.roles(message.sender):
        return
    reports, sure = _reports_for(desk, message, answered, post)
    private = any(each.type == "casualty" for each in reports)
    caption = "" if private or file is None or message.text == file.name else f": {message.text}"
    updates = [CommandLine("", "update", f"{each.id} {caption}".strip()) for each in reports]
    what = "file" if file else "location"
    if sure:
        updates[0].context = (ATTACHED,)
        running.run(desk, message, updates[0], private, "drill" if desk.exercise else "real")
        return
    cause, meant = f"Is that {what} for a report?", [each.text for each in updates]
    asked = talk.was_asked_about(desk, message) or talk.offer(desk, message, cause, meant, private=private)
    if not asked and (message.direct or (post and post.from_the_bot and message.reply_to)):
        advice = "To add it to one, send it as a reply to that report."
        desk.tell(desk.where, [say(f"That {what} is in the log, under no report. {advice}")])


def is_for_a_casualty(
    desk: Desk, message: Message, answered: Earlier | None, found: Parts, post: Context | None
) -> bool:
    """Whether a file or a place would go with a casualty report, by its caption or by where it was sent."""
    if not (message.file or message.location):
        return False
    if found.lines:
        # It is judged as a name in its place would be.
        return any(may_name_a_casualty(replace(each, arguments=f"{each.arguments} file")) for each in found.lines)
    meant = found.statement.meanings() if found.statement else []
    if meant and all(each.startswith("report casualty") for each in meant[0]):
        return True
    exercise = desk.exercise
    reports, _ = _reports_for(desk, message, answered, post)
    desk.enter(exercise)
    return any(each.type == "casualty" for each in reports)


def _reports_for(
    desk: Desk, message: Message, answered: Earlier | None, post: Context | None
) -> tuple[list[Report], bool]:
    """And whether it is sure."""
    reports = _answered(desk, answered, post)
    if reports or (message.reply_to and post and not post.from_the_bot):
        return reports, len(reports) == 1
    return _just_made(desk, message), False


def _answered(desk: Desk, answered: Earlier | None, post: Context | None) -> list[Report]:
    if post and post.belonging(desk) != "ended drill":
        desk.enter(post.belonging(desk) == "drill")
        if found := context.reports(desk, post):
            return [each.first for each in found]
    if answered is None:
        return []
    desk.enter(answered.entry.exercise)
    ids = {action.report for action in standing(desk, answered) if action.report}
    # A list of reports, or a post of the first release, has only its words to go by.
    if answered.entry.body and answered.entry.body.get("own"):
        ids = set(re.findall(r"(?m)^(?:[^:\n]*: )?([A-Z]{1,2}-\d+)\b", answered.entry.body["text"]))
    found = [each for name in sorted(ids) if (each := numbered_reports.find(desk.picture, name))]
    return [each.first for each in found] if desk.exercise == answered.entry.exercise else []


def _just_made(desk: Desk, message: Message) -> list[Report]:
    """What the sender last reported or added to, if that was just now."""
    own = (
        next((each for each in islice(picture.newest(Action), 500) if each.by == message.sender), None)
        for picture in filter(None, (desk.state.real, desk.state.drill))
    )
    last = max(filter(None, own), key=lambda each: each.seq, default=None)
    if last is None or last.report is None or desk.wall - datetime.fromisoformat(last.logged) > STRAIGHT_AFTER:
        return []
    desk.enter(last.in_drill)
    found = numbered_reports.find(desk.picture, last.report)
    return [found.first] if found and found.first.type in numbered_reports.CLOSABLE else []
