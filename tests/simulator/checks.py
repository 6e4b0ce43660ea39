"""What must hold once a run has settled. Each check yields what it finds wrong."""

import json
import sqlite3
from collections import Counter
from contextlib import closing
from dataclasses import dataclass

from bot.jobs.audit import verify_store
from storage.database import FILE
from storage.verify import Broken
from tests.simulator.homeserver import BOT, POSTS
from tests.simulator.people import NAME
from tests.simulator.process import KEY, picture
from watch.facts.chat import Deletion, Message, Unreadable
from watch.facts.taps import Reaction
from watch.ledger.posts import Post
from watch.ledger.state import State

_HEARD = {each.kind for each in (Message, Reaction, Deletion, Unreadable)}
# The outbox blanks a post once it is settled. The database itself keeps this copy, whatever the bot's code does.
COPY_OF_THE_OUTBOX = """
    CREATE TABLE ever_queued (post TEXT);
    CREATE TRIGGER copy AFTER INSERT ON outbox WHEN new.post IS NOT NULL
    BEGIN INSERT INTO ever_queued VALUES (new.post); END;
"""


def queued(data_dir):
    with closing(sqlite3.connect(data_dir / FILE)) as database:
        return [Post.model_validate(json.loads(row)) for (row,) in database.execute("SELECT post FROM ever_queued")]


@dataclass
class Owed:
    """All that had been sent or queued some time before the end, and so cannot still be on its way."""

    events: list
    posts: list

    @classmethod
    def now(cls, server, data_dir):
        events = [(room, each) for room in server.rooms.values() for each in (*room.events, *room.missing)]
        return cls(events, queued(data_dir))


def logged_once(owed, entries):
    refs = Counter(each.ref for each in entries)
    # By the body too, since the log's unique index would not see a second entry under another ref.
    named = Counter(each.body.get("event_id") for each in entries if each.kind in _HEARD)
    for room, event in owed.events:
        if "state_key" in event.json or (event["sender"], event["type"]) == (BOT, "m.reaction"):
            continue
        name = event["event_id"]
        times, what = (
            max(named[name], refs[name] + refs[f"{name} unreadable"]),
            f"{name} of {event['sender']} in {room.id}",
        )
        if times != 1:
            yield f"{what} is logged {times} times"
        elif not refs[name] and _is_plain_text(event) and not room.redaction_of(event):
            yield f"{what} is sound, and is logged as unreadable"


def _is_plain_text(event):
    content = event["content"]
    return content.keys() == {"msgtype", "body"} and content["msgtype"] == "m.text" and isinstance(content["body"], str)


def given_up(entries):
    fates = {each.body["post"]: each.body["state"] for each in entries if each.kind == "undelivered"}
    return {post for post, state in fates.items() if state != "retried"}


def delivered_once(owed, entries, server, relay):
    excused = given_up(entries)
    # A post that a restore lost was delivered, and may be delivered again.
    ever = {(room.id, post) for room, event in server.from_the_bot for post in event["content"].get(POSTS, ())}
    ever |= {(each.room, each.id) for each in relay.received}
    removed = {event.get("redacts") for _, event in server.from_the_bot}
    standing = Counter(
        post
        for room in server.rooms.values()
        for event in room.events
        if event["sender"] == BOT
        for post in event["content"].get(POSTS, ())
    )
    yield from (f"post {post} is in the rooms {times} times" for post, times in standing.items() if times > 1)
    for post in owed.posts:
        room = server.aliases[post.room].id if post.room in server.aliases else post.room
        if not (
            (room, post.id) in ever or post.id in excused or post.awaits or (post.remove and post.remove in removed)
        ):
            yield f"post {post.id} never reached {post.room}, and the log does not say so: {post.plain()!r:.80}"


async def rebuilt_alike(store, data_dir, pictures):
    try:
        await verify_store(store, data_dir, KEY.public)
    except Broken as error:
        yield f"the chain is broken: {error}"
    state = State()
    for seq, live in sorted(pictures, key=lambda pair: pair[0]):
        state = await store.fold(state, seq)
        if (rebuilt := picture(state)) != live:
            ours, theirs = ({repr(row) for each in one for row in each} for one in (live, rebuilt))
            yield f"at entry {seq} the live and rebuilt pictures differ: {min(ours ^ theirs, default='in order'):.200}"
    if state.seq != (head := await store.head()).seq:
        yield f"the live picture ends at entry {state.seq}, and the log at {head.seq}"


def name_kept_private(entries, server, relay):
    def holds(value):
        return NAME.lower() in repr(value).lower()

    for entry in entries:
        if not entry.restricted and holds(entry.body):
            yield f"the name is in entry {entry.seq}, an unrestricted {entry.kind}: {entry.body!r:.300}"
    for room, event in server.from_the_bot:
        typed_here = room.id.startswith("!direct") and any(holds(e.json) for e in room.events if e["sender"] != BOT)
        if holds(event) and not typed_here:
            yield f"the name is in the post {event['event_id']} in {room.id}"
    yield from (f"the name is in the relay message {each.id}" for each in relay.received if holds(each))


def kept_running(entries, supervisor):
    yield from supervisor.failures
    yield from (f"entry {each.seq} is a command's crash: {each.body}" for each in entries if each.kind == "fault")
