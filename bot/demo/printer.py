"""Printing the demo's rooms in the terminal."""

import asyncio

from rich.console import Console
from rich.text import Text

from bot.demo import taps
from bot.demo.base import Base, Said
from bot.demo.controls import Controls
from bot.demo.timeline import ChatMessage
from bot.web.log_rows import CHECKPOINT
from reports.conversation import printable

# A post's reactions follow it one by one. Printing waits this long, so that they come in one line under it.
GATHER = 0.4


class Printer:
    """Edits and checkpoints are left out. With `echo`, the role's own messages are printed too."""

    def __init__(self, base: Base, controls: Controls, echo: bool) -> None:
        self._base, self._controls, self._echo = base, controls, echo
        self._console = Console(highlight=False, soft_wrap=True)
        self._waiting: list[Said] = []
        self._timer: asyncio.TimerHandle | None = None
        # What other rooms heard is shown in a line, and in full on walking in.
        self._unread: dict[str, list[Said]] = {}
        # For each post printed in full, the taps that were printed with it.
        self._offered: dict[str, list[str]] = {}
        base.listeners.append(self._waiting.append)
        base.on_change.append(self._flush_soon)

    def write(self, text: str, style: str = "") -> None:
        self._console.print(Text(printable(text), style))

    def _flush_soon(self, _: str) -> None:
        if self._timer:
            self._timer.cancel()
        self._timer = asyncio.get_running_loop().call_later(GATHER, self.flush)

    def flush(self) -> None:
        role = self._controls.role
        self._show_late_taps()
        for said in self._waiting:
            timeline = self._base.timelines[said.room]
            message = timeline.messages[said.id]
            if timeline.is_checkpoint(message) or said.id in timeline.checkpoint_threads:
                continue
            if said.room != self._base.room(role):
                self._unread.setdefault(said.room, []).append(said)
                more = " ..." if "\n" in message.text and not message.excerpt.endswith("…") else ""
                self.write(f"  [{_short(said.room)}] {message.excerpt}{more}", "dim")
            elif self._echo or said.sender != self._base.people[role].id:
                self._show(said)
        self._waiting.clear()

    def show_unread(self) -> None:
        for said in self._unread.pop(self._base.room(self._controls.role), [])[-5:]:
            self._show(said)

    def _show(self, said: Said) -> None:
        timeline = self._base.timelines[said.room]
        message = timeline.messages[said.id]
        notes = [
            *(["pinned"] if said.id in timeline.pinned else []),
            *(["in a thread"] if message.thread else []),
            *([f"notifies {', '.join(map(_short, said.notified))}"] if said.notified else []),
        ]
        time, noted = said.time.astimezone(self._base.site.zone), f"  ({'; '.join(notes)})" if notes else ""
        self.write(f"\n{time:%H%M} {_short(said.room)} {_short(said.sender)}{noted}", "bold cyan")
        if answered := timeline.messages.get(message.reply_to or ""):
            self.write(f"  > {answered.excerpt}", "dim")
        text = message.excerpt if message.deleted else CHECKPOINT.sub(r"\1at entry \2", message.text)
        self.write("\n".join(f"  {line}" for line in text.split("\n")))
        if message.file:
            self.write(f"  [file: {message.file}]")
        self._show_taps(message, timeline.offered(message))

    def _show_late_taps(self) -> None:
        timeline = self._base.timeline(self._controls.role)
        for message in (each for each in timeline.messages.values() if each.id in self._offered):
            if set(keys := timeline.offered(message)) - set(self._offered[message.id]):
                self._show_taps(message, keys, f"  (on: {message.excerpt})")

    def _show_taps(self, message: ChatMessage, keys: list[str], note: str = "") -> None:
        self._offered[message.id] = keys
        if keys:
            self.write(f"  :tap  {'   '.join(f'{key} {taps.words_for(key)}'.strip() for key in keys)}{note}", "green")


def _short(name: str) -> str:
    return name.partition(":")[0]
