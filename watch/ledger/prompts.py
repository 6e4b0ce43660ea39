"""What a post asks for: its context, which travels with it so that a tap or a reply can be read, and its taps."""

from typing import NamedTuple

YES, NO, SEEN, THUMB = "✅", "❌", "👀", "👍"
NEXT, SKIP, NOT_APPLICABLE, BLOCKED = "▶️", "⏭️", "➖", "⛔"
NUMBERS = ("1️⃣", "2️⃣", "3️⃣")

# A kind, and then what names the thing. It holds nothing that people typed, and no entry's seq, which a restored
# copy may give to another. Posts stay in rooms for ever, so docs/log-format.md fixes each form.
Subject = tuple[str, ...]


class Prompt(NamedTuple):
    context: tuple[Subject, ...] = ()
    # The reactions that the bot sets first, in order.
    taps: tuple[str, ...] = ()


NO_PROMPT = Prompt()
