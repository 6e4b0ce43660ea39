"""Messages played on one desk with no database, for tests that need thousands of them."""

from datetime import timedelta
from pathlib import Path

from commands import inbox
from reports.status import status
from tests.support.sites import SECTIONS, UNITS, settings_text, site_from
from tests.support.transcript import Chat
from watch.ledger.desk import Desk, NeedsLog
from watch.ledger.state import State

RECOVERY = "beoc> /tccor 2|beoc> /tccor 1|beoc> /tccor 1E|beoc> /tccor 1R"
PREPARING = "beoc> /tccor 3|beoc> /tccor 2"


class Quick:
    """The set-up is at 1000 on Wednesday 5 August 2026, and all else at 1500."""

    def __init__(self, setup=RECOVERY):
        self.chat = Chat(site_from(settings_text(UNITS + SECTIONS)), Path("unused"), "2026-08-05 10:00")
        self.desk = Desk(self.chat.site, State(), self.chat.clock.moment + timedelta(hours=5))
        for line in setup.split("|"):
            self.say(*line.split("> "))
        self.chat.clock.moment = self.desk.received
        self.say("beoc", "/status")

    def say(self, who, text, room=None):
        heard, mark = self.chat.message(who, text, room), self.desk.mark()
        while True:
            try:
                inbox.receive(self.desk, *heard)
                break
            except NeedsLog as needs:
                self.desk.rewind(mark)
                self.desk.found[needs.lookup] = []
        assert "fault" not in [each.kind for each in self.desk.entries[mark.entries :]], text
        return "\n".join(post.plain() for post in self.desk.posts[mark.posts :])

    @property
    def status(self):
        return status(self.desk)

    @property
    def picture(self):
        return {key: value for key, value in self.status.items() if key not in ("seq", "now", "read_backs")}

    @property
    def choices(self):
        """Of the question that was put last."""
        return next((each["choices"] for each in reversed(self.status["read_backs"])), [])

    def reports(self, *keys):
        found = [tuple(each[key] for key in keys) for each in self.status["reports"]]
        return [each[0] for each in found] if len(keys) == 1 else found
