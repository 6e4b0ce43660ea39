"""What can be typed in the demo besides chat: changing role, tapping and replying, and moving the clock."""

import re
from datetime import datetime, timedelta

from bot.demo import taps
from bot.demo.base import Base
from watch.facts.chat import DrillStarted
from watch.facts.forecasts import WarningRead
from watch.ledger.view import View
from watch.typhoon import net
from weather.made_up import made_up_warning

HELP = """\
  :as <role>     be someone else: {roles}
  :tap <word>    tap a reaction on the newest post that offers it: ok, fail, seen, 1 ... or the emoji
  :reply <text>  reply to the bot's newest post
  :next          move the clock to the next radio check, or the next inject of a drill
  :wait 20m      move the clock on (m or h)
  :warning       paste a made-up JTWC warning, as the BEOC watch
  :drill         play the April drill
  :quit          stop everything
Anything else is posted in your role's room."""


class Controls:
    def __init__(self, base: Base) -> None:
        self.base = base
        self.role = base.site.roster.top.id

    @property
    def help(self) -> str:
        return HELP.format(roles=", ".join(self.base.people))

    def view(self) -> View:
        assert self.base.service
        return self.base.service.engine.view()

    async def obey(self, line: str) -> str:
        """Act on one typed line. Returns what the demo itself has to say."""
        if not line.startswith(":"):
            await self.base.say(self.role, line)
            return ""
        verb, _, typed = line[1:].strip().partition(" ")
        verb, rest = verb.lower(), typed.lower()
        if verb == "tap":
            return await self._tap(rest.strip())
        if verb == "reply":
            return await self._reply(typed.strip())
        if verb == "as":
            return self.become(rest.strip())
        if verb == "warning":
            view = self.view()
            number = len(view.picture.history(WarningRead, "", "49W")) + 1
            text = made_up_warning(
                view.now, *view.site.position or (0, 0), number=number, hours_to_closest=max(12, 60 - 6 * number)
            )
            await self.base.say(self.base.site.roster.top.id, f"!storm\n{text}")
            return "The storyboard follows in a few seconds. The board shows it."
        if verb == "drill":
            await self.base.say(self.base.site.roster.top.id, "!exercise start april-drill")
            await self.base.move_clock(self.base.clock.now())
            return "Do what each inject expects. :next skips to the next one."
        if verb == "next":
            return await self._move(self._next_event())
        if verb == "wait" and (found := re.fullmatch(r"([0-9]{1,3})\s*(m|h)\w*", rest.strip())):
            return await self._move(self.view().now + timedelta(minutes=int(found[1]) * (60 if found[2] == "h" else 1)))
        return self.help

    def become(self, name: str) -> str:
        roster = self.base.site.roster
        unit = roster.called(name) or next((each for each in roster.units if each.kind == name), None)
        if unit is None:
            return f"There is no such role. There are: {', '.join(self.base.people)}"
        self.role = unit.id
        return f"You are now the {'watch' if unit.watch else 'duty clerk'} of {unit.name}, in {roster.room(unit)}."

    async def _tap(self, word: str) -> str:
        timeline, wanted = self.base.timeline(self.role), taps.key_for(word)
        if wanted is None:
            return f"Say which reaction to tap: its emoji, or one of {', '.join(taps.KEYS)}."
        for message in reversed(timeline.messages.values()):
            if key := next((each for each in timeline.offered(message) if taps.same(each, wanted)), None):
                was_set = await self.base.tap(self.role, message, key)
                return f"You {'tapped' if was_set else 'took back'} {key} on: {message.excerpt}"
        return f"No post in {self.base.room(self.role)} offers {wanted}."

    async def _reply(self, text: str) -> str:
        message = self.base.timeline(self.role).newest_from_bot()
        if not text:
            return "Say what to reply, as in :reply ok"
        if message is None:
            return f"The bot has posted nothing to reply to in {self.base.room(self.role)}."
        await self.base.say(self.role, text, message)
        return f"You replied to: {message.excerpt}"

    def _next_event(self) -> datetime:
        view = self.view()
        drill = view.picture.get(DrillStarted)
        injects = [drill.at + timedelta(minutes=line.minute) for line in drill.script] if drill else []
        check = next(net.scheduled_after(view.site, view.now))
        coming = [each for each in injects if each > view.now]
        return min([*coming, check] if net.is_open(view) or not coming else coming)

    async def _move(self, moment: datetime) -> str:
        view = self.view()
        drill = view.picture.get(DrillStarted)
        goal = view.wall + (moment - view.now) / (drill.speed if drill else 1)
        # The clock stops at each radio check on the way, or the bot would take the jump for an outage.
        while net.is_open(view := self.view()) and (check := net.next_check(view)) and check < moment:
            await self.base.move_clock(view.wall + (check - view.now) / (drill.speed if drill else 1))
        await self.base.move_clock(max(goal, self.base.clock.now()))
        return f"It is now {view.long(moment)}." + ("" if net.is_open(view) else " The radio net is not open.")
