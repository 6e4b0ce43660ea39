"""Plays a chat transcript through the real engine, database and courier, with a clock moved by hand.

    1430 beoc> /tccor 1          at 1430 the BEOC's watch types this in its own room
    clb-4 in dm> /status         ... or in another room
    clb-4 on "some text"> ok     ... or as a reply to the newest post that holds that text
    clb-4 taps ✅ on "some text"  a reaction to such a post
    1800                         the clock runs on to the next 1800 (or: 10 AUG 1700)
    down until 0700              the same, with the bot stopped
      foster: a ... b            a new post in that room holds these, in order
      foster pings clb-4: a      and notifies exactly these people
      foster offers ✅ ❌: a       and has exactly these taps beneath it
      foster lacks: a            no new post there holds this
      foster is quiet            no new post there

Expectations are about the posts since the line above that did something.
"""

import asyncio
import re
from dataclasses import replace
from datetime import UTC, datetime, timedelta

from bot.chat import News
from bot.clock import Clock
from bot.courier import Courier
from bot.engine import Engine
from bot.matrix import render
from bot.matrix.events import Reader
from reports.status import status
from storage.database import Database
from storage.signing import Key
from storage.store import Store
from watch.facts.chat import Message
from watch.facts.taps import Reaction
from watch.ledger import screen
from watch.ledger.posts import say


class HandClock(Clock):
    def __init__(self, moment):
        self.moment = moment

    def now(self):
        return self.moment


def user(name):
    return f"@{name}:localhost"


class Chat:
    def __init__(self, site, folder, start="2026-08-05 14:00"):
        self.site = replace(
            site, path=folder.parent / "settings.toml", settings=site.settings.model_copy(update={"data_dir": folder})
        )
        self.folder = folder
        self.clock = HandClock(datetime.fromisoformat(start).replace(tzinfo=site.zone).astimezone(UTC))
        self.store = Store(Database(folder))
        self.posts, self.sent, self.events = [], [], 0

    async def start(self):
        await self.store.database.migrate()
        self.engine = Engine(self.site, self.store, self.clock, Key.load(self.folder, create=True))
        await self.engine.start()
        self.engine.caught_up = True
        self.courier = Courier(self.engine, self)
        return self

    async def send(self, posts, key):
        room = posts[0].room.lstrip("#").partition(":")[0]
        content, first = render.content(posts), posts[0]
        if content["m.mentions"] and not first.file:
            assert screen.rows([say(content["body"])]) <= screen.ROWS, content["body"]
        more = {"removes": first.remove, "file": first.file, "taps": posts[-1].taps, "heading": first.heading}
        self.posts.append((room, content | more | {"event_id": f"$post{len(self.sent)}", "room": first.room}))
        self.sent.append(self.posts[-1])

    def find(self, text, room=None):
        return next(post for name, post in reversed(self.sent) if text in post["body"] and room in (None, name))

    async def echo(self, post):
        """A post reaches the log as the room's echo of it. That is played only for those that are answered."""
        event = {"type": "m.room.message", "event_id": post["event_id"], "sender": user("bot"), "content": post}
        heard = Reader(user("bot"), self.clock).read(post["room"], event, post["room"].startswith("!dm"))
        await self.engine.hear(News([(post["room"], heard)]))

    async def _pointed_at(self, who, post, room):
        if isinstance(post, str):
            post = self.find(post, self.message(who, "", room)[0].lstrip("#").partition(":")[0])
        await self.echo(post)
        return post, "dm" if post["room"].startswith("!dm") else post["room"][1:].partition(":")[0]

    async def reply(self, who, post, text, room=None, **more):
        post, room = await self._pointed_at(who, post, room)
        thread = post.get("m.relates_to", {}).get("event_id")
        return await self.say(who, text, room, reply_to=post["event_id"], thread=thread, **more)

    async def tap(self, who, post, key, room=None):
        post, room = await self._pointed_at(who, post, room)
        name, message = self.message(who, "", room)
        heard = message.model_dump(include={"event_id", "sender", "room", "sent"})
        return await self.hear((name, Reaction(**heard, key=key, on=post["event_id"])))

    async def deliver(self):
        await asyncio.gather(*self.engine.lookups.searches)
        while await self.courier.send_next():
            pass
        await self.engine.work(lambda desk: None)

    def message(self, who, text, room=None, **more):
        unit = self.site.roster.get(who)
        name = f"!dm-{who}" if room == "dm" else f"#{room}:localhost" if room else self.site.roster.room(unit)
        self.events += 1
        fields = {"event_id": f"${self.events}", "sender": user(who), "room": name, "sent": self.clock.moment}
        return name, Message(**fields | {"text": text, "direct": room == "dm"} | more)

    async def hear(self, *heard):
        self.posts = []
        await self.engine.hear(News(list(heard)))
        await self.deliver()
        return self.said()

    async def say(self, who, text, room=None, **more):
        return await self.hear(self.message(who, text, room, **more))

    @property
    def last_event(self):
        return f"${self.events}"

    def said(self, room=None):
        return "\n".join(post["body"] for name, post in self.posts if room in (None, name))

    def moment(self, text):
        local = self.clock.moment.astimezone(self.site.zone)
        if len(text) > 4:
            return (
                datetime.strptime(f"{local.year} {text}", "%Y %d %b %H%M")
                .replace(tzinfo=self.site.zone)
                .astimezone(UTC)
            )
        goal = local.replace(hour=int(text[:2]), minute=int(text[2:]), second=0, microsecond=0)
        return (goal if goal >= local.replace(second=0) else goal + timedelta(days=1)).astimezone(UTC)

    async def run_until(self, goal, step=timedelta(minutes=15)):
        self.posts = []
        while self.clock.moment < goal:
            self.clock.moment = min(
                goal, self.clock.moment + step - (self.clock.moment - datetime(2000, 1, 1, tzinfo=UTC)) % step
            )
            await self.engine.tick()
            await self.deliver()

    async def play(self, transcript):
        for line in filter(None, map(str.strip, transcript.splitlines())):
            await self._line(line)

    async def _line(self, line):
        if found := re.fullmatch(r"down until (.+)", line):
            self.clock.moment, self.posts = self.moment(found[1]), []
            await self.start()
            await self.engine.tick()
            await self.deliver()
        elif found := re.fullmatch(r'([\w-]+)(?: in (\w+))? taps (\S+) on "(.+)"', line):
            await self.tap(found[1], found[4], found[3], found[2])
        elif found := re.fullmatch(r'([\w-]+)(?: in (\w+))? on "(.+?)"> (.*)', line):
            await self.reply(found[1], found[3], found[4].replace("\\n", "\n"), found[2])
        elif found := re.fullmatch(r"((?:\d\d [A-Z]{3} )?\d{4})?\s*(?:([\w-]+)(?: in (\w+))?> (.*))?", line):
            if found[1]:
                await self.run_until(self.moment(found[1]))
            if found[2]:
                await self.say(found[2], found[4].replace("\\n", "\n"), found[3])
        else:
            self._expect(line)

    def _expect(self, line):
        room, how, text = re.fullmatch(r"(\S+?)( is quiet| lacks| pings [^:]+| offers [^:]+)?(?:: (.*))?", line).groups(
            ""
        )
        posts = [post for name, post in self.posts if name == room or (room == "dm" and name.startswith("!dm"))]
        pattern = ".*".join(re.escape(part.strip()) for part in text.split(" ... "))
        matching = [post for post in posts if re.search(pattern, post["body"], re.S)]
        shown = f"\nEXPECTED {line}\n" + "\n".join(
            f"[{name} {post['m.mentions']}]\n{post['body']}" for name, post in self.posts
        )
        assert bool(matching) == (how not in (" is quiet", " lacks")), shown
        if how.startswith(" offers"):
            assert [each for each in how.split()[1:] if each != "nothing"] in [post["taps"] for post in matching], shown
        if how.startswith(" pings"):
            wanted = sorted(user(name) for name in how.split()[1:] if name != "nobody")
            assert wanted in [post["m.mentions"].get("user_ids", []) for post in matching], shown

    @property
    def status(self):
        return status(self.engine.view())

    def due(self, name, unit):
        """When a unit's deadlines of this id fall, in local time."""
        found = [each["due"] for each in self.status["deadlines"] if (each["id"], each["unit"]) == (name, unit)]
        return [datetime.fromisoformat(each).astimezone(self.site.zone).strftime("%a %d %b %H%M") for each in found]

    async def entries(self, kind=None):
        pages = self.store.pages(1, self.engine.head.seq, [kind] if kind else None)
        return [each.entry() async for page in pages for each in page]
