"""The storm itself: its name, and JTWC's warnings on it."""

import re
from datetime import timedelta

from commands.call import Call, Right
from commands.reading.words import Refusal
from commands.registry import command
from playbooks.files import BadFile, decode
from reports.storm.forecast import as_fact
from watch.facts.chat import Message
from watch.facts.forecasts import WarningRead
from watch.facts.readiness import StormNamed
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, say
from watch.typhoon import forecasts
from weather.warning import MAX_CHARACTERS, NotAWarning, read_warning

NAMING_TIME = timedelta(days=7)
# No true warning is this far ahead of the clock, and a wrong one would shut out every later warning on its storm.
FARTHEST_AHEAD = timedelta(hours=12)
EARLIER_ENOUGH_TO_WAKE = timedelta(hours=3)
_FROM_JTWC = re.compile(r"PGTW|WARNING\s+POSITION|JOINT\s+TYPHOON", re.I)


@command(
    "Level",
    "storm [name <name> | <a JTWC warning>]",
    "name the storm, paste a warning, or see the forecast",
    "storm",
    "storm name Khanun",
    right=Right.WATCH,
    shows=True,
    free_text=True,
    verbatim=True,
)
def storm(call: Call) -> list[Line]:
    """Paste a whole JTWC warning after the command, or upload it as a text file. A name given between storms goes
    to the coming one, unless the last closed unnamed in the past week.
    """
    file = call.message.file
    if call.words.accept("name"):
        return _name(call)
    # After a read-back, the message is the warning itself.
    pasted = call.message.text if is_a_pasted_warning(call.message) else ""
    if not (call.words or file or pasted):
        return _show(call)
    call.require(Right.WATCH)
    text = _file_text(call.desk, call.message) if file else call.words.rest() or pasted
    if not file and len(text) < 40:
        raise Refusal("Paste a whole warning after the command. Or, to name the storm:", f"storm name {text}")
    try:
        warning = take_warning(call.desk, text)
    except NotAWarning as error:
        raise Refusal(f"{str(error)[0].upper()}{str(error)[1:]}.") from None
    if isinstance(warning, str):
        return [say(f"{warning} Nothing changed.")]
    call.line = "storm"
    return [call.recorded(call.echelon, f"warning {warning.number} on {warning.name or warning.storm} read")]


def _file_text(desk: Desk, message: Message) -> str:
    file = message.file
    if file and file.is_coming:
        raise Refusal("I do not have the file yet.")
    if file is None or file.sha256 is None:
        raise Refusal("The file was not kept, so I cannot read it. Paste its text instead.")
    try:
        if file.media_type.startswith(("image/", "video/", "audio/", "application/pdf")):
            raise BadFile
        return decode(desk.read_file(file.sha256), file.name)
    except BadFile:
        raise Refusal("That file is not plain text. Upload JTWC's warning text.") from None


def is_an_uploaded_warning(desk: Desk, message: Message) -> bool:
    """A watch stander's file that looks like JTWC's needs no caption."""
    file = message.file
    if (
        not file
        or message.edits
        or (file.size or 0) > 2 * MAX_CHARACTERS
        or "watch" not in desk.roles(message.sender).values()
    ):
        return False
    try:
        return _FROM_JTWC.search(_file_text(desk, message)) is not None
    except Refusal:
        return False


def is_a_pasted_warning(message: Message) -> bool:
    return len(message.text) > 400 and not message.edits and _FROM_JTWC.search(message.text) is not None


def take_warning(desk: Desk, text: str) -> WarningRead | str:
    """Record a warning and tell those it concerns, or say why it is no news. Raises NotAWarning or Refusal."""
    read = read_warning(text, near=desk.now)
    if desk.site.position is None:
        raise Refusal("The settings give no latitude and longitude, so I cannot work it out. Ask whoever runs the bot.")
    earlier = desk.picture.history(WarningRead, "", read.storm)
    if any(each.fingerprint == read.fingerprint for each in earlier):
        return f"I already have warning {read.number} on {read.name or read.storm}."
    if earlier and (read.time, read.number) < (earlier[-1].time, earlier[-1].number):
        return f"That is warning {read.number}, and I have the newer warning {earlier[-1].number}."
    if read.time - desk.now > FARTHEST_AHEAD and not desk.exercise:
        raise Refusal(f"That warning is for {desk.long(read.time)}, which has not come yet. Check its date.")
    before = earlier[-1].outlook.wind(forecasts.DESTRUCTIVE) if earlier else None
    warning = desk.record(as_fact(desk, read, text, desk.site.position, desk.now))
    if desk.where:
        desk.tell(desk.where, _for_room(desk, warning, desk.where))
    if warning.near:
        wind = warning.outlook.wind(forecasts.DESTRUCTIVE)
        worse = wind and (before is None or before.onset - wind.onset >= EARLIER_ENOUGH_TO_WAKE)
        desk.tell(desk.site.top_room, [], desk.on_duty(desk.roster.top) if worse else ())
        for room in dict.fromkeys([desk.site.top_room, *forecasts.camp_rooms(desk)]):
            if room != desk.where:
                desk.tell(room, _for_room(desk, warning, room))
        forecasts.ask_for_storyboard(desk, warning, [desk.where])
    return warning


def _for_room(desk: Desk, warning: WarningRead, room: str) -> list[Line]:
    camp = desk.roster.camp(desk.roster.rooms.get(room, [desk.roster.top])[0])
    return forecasts.warning_lines(desk, warning, camp.id if camp else None)


def _show(call: Call) -> list[Line]:
    desk, level = call.desk, call.desk.level
    lines = [say("No storm is open.")]
    if level and level.storm_open:
        lines = [Line(f"Storm {desk.storm_name or level.storm}:", f"has been through {', '.join(level.reached)}.")]
    every = sorted(desk.picture.all(WarningRead), key=lambda each: each.seq)
    shown = forecasts.current(desk) or every[-1:]
    lines += [line for each in shown for line in _for_room(desk, each, desk.where)]
    far = [
        f"{each.title}, {each.outlook.distance_nm} nm {each.outlook.bearing}"
        for each in every
        if each not in shown and desk.now - each.at < forecasts.SHOWN_FOR
    ]
    return (
        lines
        + ([Line("Far off:", "; ".join(far) + ".")] if far else [])
        + ([] if every else [say("No warning has been read. Paste one after", "storm")])
    )


def _name(call: Call) -> list[Line]:
    call.require(Right.SETTER)
    desk, level = call.desk, call.desk.level
    name = " ".join(call.text("its name", "storm name <name>").strip('"“”').split())
    if not 0 < len(name) <= 40:
        raise Refusal("A storm's name has 1 to 40 characters.")
    number = level.storm if level else 0
    just_closed = level and level.closes_storm and desk.storm_name is None and desk.now - level.at < NAMING_TIME
    which = "the storm" if level and level.storm_open else "the last storm" if just_closed else "the coming storm"
    desk.record(StormNamed(storm=number + (which == "the coming storm"), name=name))
    return [call.recorded(desk.roster.top, f"{which} is named {name}")]
