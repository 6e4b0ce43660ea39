"""The standard meetings, each with its agenda."""

from playbooks.files import Strict


class StandardMeeting(Strict):
    title: str
    spoken: tuple[str, ...] = ()
    agenda: tuple[str, ...] = ()
    source: str = ""


class Meetings(Strict):
    meetings: dict[str, StandardMeeting]
