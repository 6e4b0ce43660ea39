"""One event at a time: decrypting it, timing it, and coming back for a key or a file that was not there yet."""

import asyncio
import logging
from datetime import datetime, timedelta
from functools import partial

from bot.chat import ChatError, Forbidden, Rejected, TooFast, back_off
from bot.clock import Clock
from bot.matrix import history
from bot.matrix.crypto import Crypto
from bot.matrix.events import Reader, is_well_formed, time_of
from bot.matrix.listening.gaps import Found
from bot.matrix.listening.times import Times, Timing
from bot.matrix.media import Media
from bot.matrix.rooms import Position, Room
from bot.matrix.sender import Sender
from bot.matrix.wire import Json, Wire, path
from bot.tasks import Background
from commands.inbox import Heard
from watch.facts.chat import File, FileFetched, Message

log = logging.getLogger(__name__)
MAX_SEALED = 1000
# In seconds: how long news waits for its files. Most come by then, and are logged with their message.
FILE_WAIT = 1.0
# No message is held up for longer than this, so an older stamp is a wrong clock.
OLDEST = timedelta(days=30)
Stream = list[tuple[str, Heard]]


class Hearing:
    def __init__(self, wire: Wire, crypto: Crypto, media: Media, sender: Sender, clock: Clock) -> None:
        self._wire, self._crypto, self._media, self._sender, self._clock = wire, crypto, media, sender, clock
        self.reader = Reader(wire.user, clock)
        self._server = history.server_of(wire.user)
        self._times = Times(self._server)
        self._events: Background[Json | None] = Background()
        self._files: Background[File] = Background()
        self._just_started: list[str] = []

    @property
    def is_fetching(self) -> bool:
        return bool(self._events or self._files)

    def room(self, room: str, found: list[Found], earliest: datetime | None, position: Position) -> Stream:
        """`earliest` is when the room was last known to have nothing more."""
        each, now, stream = position.rooms[room], self._clock.now(), Stream()
        for event, in_order, delayed in found:
            if not history.is_spoken(event, self._wire.user):
                continue
            stamp, server = time_of(event, self._clock), history.server_of(event["sender"])
            if earliest and in_order and not (delayed and stamp > earliest - OLDEST):
                timing = self._times.of(server, stamp, earliest, now)
                earliest = max(earliest, timing.sent) if server == self._server else earliest
            else:
                timing = self._as_stamped(stamp, earliest)
            heard = self._hear(room, each, event, position)
            heard.sent = timing.sent
            if isinstance(heard, Message):
                heard.stamped, heard.time_in_doubt, heard.recovered = timing.stamped, timing.in_doubt, not in_order
            stream.append((each.name, heard))
        return stream

    def _as_stamped(self, stamp: datetime, earliest: datetime | None) -> Timing:
        now = self._clock.now()
        return Timing(min(stamp, now)) if stamp > min(earliest or now, now) - OLDEST else Timing(now, stamp, True)

    def _hear(self, room: str, each: Room, event: Json, position: Position) -> Heard:
        try:
            self._sender.note(room, each, event)
            clear = self._clear(room, event)
            if clear is None:
                self._seal(room, event, position)
                cause = "could not be decrypted: its key has not arrived"
                return self.reader.unreadable(room, event, cause, encrypted=True)
            heard = self.reader.read(room, clear, each.direct)
        except Exception as error:
            return self.reader.unreadable(room, event, f"malformed: {type(error).__name__}")
        if isinstance(heard, Message) and heard.file and not heard.own:
            position.files[heard.event_id] = (room, heard.sender)
            self._files.start(heard.event_id, partial(self._media.fetch, clear, heard.file))
            self._just_started.append(heard.event_id)
        return heard

    def _clear(self, room: str, event: Json) -> Json | None:
        sealed = event["type"] == "m.room.encrypted" and event["content"]
        return self._crypto.decrypt(room, event) if sealed else event

    @staticmethod
    def _seal(room: str, event: Json, position: Position) -> None:
        position.sealed[event["event_id"]] = (room, ascii(event["content"]["session_id"]).strip("'")[:100])
        if len(position.sealed) > MAX_SEALED:
            del position.sealed[next(iter(position.sealed))]

    async def unsealed(self, position: Position) -> Stream:
        """The messages whose keys have come at last."""
        ready = {name: room for name, (room, key) in position.sealed.items() if self._crypto.sender_key(room, key)}
        fresh = [name for name in ready if name not in self._events]
        self._events.keep_only(ready)
        for name in fresh:
            self._events.start(name, partial(self._event, ready[name], name))
        await self._events.wait(fresh, FILE_WAIT)
        stream = Stream()
        for name, room in ready.items():
            if not self._events.is_done(name):
                continue
            if event := self._events.take(name):
                each = position.rooms[room]
                heard = self._hear(room, each, event, position)
                heard.sent = self._as_stamped(heard.sent, None).sent
                if isinstance(heard, Message):
                    heard.late_key = True
                stream.append((each.name, heard))
            position.sealed.pop(name, None)
        return sorted(stream, key=lambda pair: pair[1].sent)

    async def _event(self, room: str, name: str) -> Json | None:
        failures = 0
        while True:
            try:
                event = await self._wire.call("GET", path("rooms", room, "event", name))
                return event if is_well_formed(event) else None
            except (Forbidden, Rejected) as error:
                log.warning("cannot fetch %s again: %s", name, error)
                return None
            except ChatError as error:
                failures += 1
                await asyncio.sleep(error.seconds if isinstance(error, TooFast) else back_off(failures))

    async def files(self, heard: Stream, position: Position) -> Stream:
        """Gives these messages the files that have come. The result is the files of earlier ones."""
        started, self._just_started = self._just_started, []
        await self._files.wait(started, FILE_WAIT)
        messages = {each.event_id: each for _, each in heard if isinstance(each, Message)}
        late = Stream()
        for name, (room, sender) in list(position.files.items()):
            self._files.start(name, partial(self._file_again, room, name))
            if not self._files.is_done(name):
                continue
            file = self._files.take(name)
            del position.files[name]
            if name in messages:
                messages[name].file = file
            # Also when its message is in this news: that may be a repeat, of one logged without its file.
            fetched = FileFetched(event_id=name, sender=sender, room=room, sent=self._clock.now(), file=file)
            late.append((position.rooms[room].name, fetched))
        return late

    async def _file_again(self, room: str, name: str) -> File:
        """After a restart. The position holds no file's key, so the event is read again."""
        try:
            event = await self._event(room, name)
            clear = event and self._clear(room, event)
            heard = self.reader.read(room, clear, False) if clear else None
            if clear and isinstance(heard, Message) and heard.file:
                return await self._media.fetch(clear, heard.file)
        except Exception as error:
            log.warning("cannot read %s again: %r", name, error)
        return File(name="", problem="its message was deleted, or can no longer be read")

    async def close(self) -> None:
        await self._events.close()
        await self._files.close()
