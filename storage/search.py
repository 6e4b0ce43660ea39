"""Matching words without regard to case, width, quotes or accents.

Bodies are stored as ASCII, with every other character escaped. So the database finds the bodies that hold a word as it
is, and those with any escape; only these are read and folded.
"""

import json
import re
import unicodedata
from collections.abc import Sequence

from sqlalchemy import ColumnElement, and_, func, or_

from storage.schema import bodies

# Those that Unicode does not take apart, or takes apart into something else.
_PLAIN = {
    **dict.fromkeys("‘’‚‛′´ʼ", "'"),
    **dict.fromkeys("“”„‟″«»「」『』｢｣", '"'),
    **dict.fromkeys("‐‑‒–—−", "-"),
    **dict.fromkeys("\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\ufe0f", ""),
    **dict(zip("øØłŁđĐı", "oollddi", strict=True)),
}
_TO_PLAIN = re.compile(f"[{''.join(_PLAIN)}]")
# Not the voicing marks of kana, which make another letter.
_ACCENTS = re.compile("[\u0300-\u036f]")


def fold(text: str) -> str:
    if text.isascii():
        return text.lower()
    parted = unicodedata.normalize("NFKD", _TO_PLAIN.sub(lambda found: _PLAIN[found[0]], text))
    return unicodedata.normalize("NFC", _ACCENTS.sub("", parted).casefold())


def holds(text: str) -> ColumnElement[bool]:
    """As it is, but for the case of ASCII letters."""
    return _has(json.dumps(text)[1:-1].lower())


def may_hold(folded: Sequence[str]) -> ColumnElement[bool]:
    escaped = _has("\\u")
    return or_(and_(*map(holds, folded)), escaped) if all(map(str.isascii, folded)) else escaped


def _has(stored: str) -> ColumnElement[bool]:
    """By what is left without it, since LIKE takes time by the product of the two lengths."""
    return func.length(func.replace(func.lower(bodies.c.body), stored, "")) < func.length(bodies.c.body)


def text_of_message(body: str) -> str:
    return fold(json.loads(body).get("text", ""))


def text_of_any(body: str) -> str:
    """Keys and values alike."""
    whole = json.dumps(json.loads(body), ensure_ascii=False, separators=(",", ":"))
    return fold(re.sub(r'\\(["\\])', r"\1", whole))
