"""Filing a photo or a file with the report that it answers."""

import re

from commands.intake.edits import Earlier, standing
from commands.intake.lines import CommandLine
from watch.duties import numbered_reports
from watch.facts.chat import Message
from watch.facts.records import Identity, ReportUpdated
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, clip, say


def attach(desk: Desk, message: Message, answered: Earlier | None, lines: list[CommandLine]) -> None:
    """A file belongs to the report in its caption, or else to the one that it answers."""
    file = message.file
    if file is None:
        return
    if file.sha256 is None:
        desk.tell(desk.where, [Line("File not kept:", f"{file.problem}.")])
        return
    if lines or answered is None or not desk.roles(message.sender):
        return
    desk.enter(answered.entry.exercise)
    ids = {action.report for action in standing(desk, answered) if action.report}
    if answered.entry.body and answered.entry.body.get("own"):
        ids = set(re.findall(r"(?m)^(?:[^:\n]*: )?([A-Z]{1,2}-\d+)\b", answered.entry.body["text"]))
    reports = [found for each in sorted(ids) if (found := numbered_reports.find(desk.picture, each))]
    if desk.exercise != answered.entry.exercise or not reports:
        return
    if len(reports) > 1:
        fix = f"update {reports[0].first.id}"
        desk.tell(
            desk.where,
            [say("The file is in the log, but for which report? Send it again with a caption such as:", fix)],
        )
        return
    report = reports[0].first
    if report.type == "casualty":
        next(entry for entry in reversed(desk.entries) if entry.ref == message.event_id).restricted = True
        desk.record(Identity(report=report.id, text="", file=file), restricted=True)
    else:
        caption = "" if message.text == file.name else message.text
        desk.record(ReportUpdated(id=report.id, at=desk.now, file=file, text=clip(caption, 2000)))
    desk.tell(desk.where, [Line(f"{report.id}:", "file attached.")])
