"""Mentions, in each client's shape, as ids."""

import re
from collections.abc import Mapping
from html.parser import HTMLParser
from typing import NamedTuple
from urllib.parse import unquote

# A message with more is no command, and finding them must not take long.
MOST = 50
_ID = r"[@#!][^\s/?]{1,255}"
_ADDRESS = r"(?:https://matrix\.to/#/|matrix:)[^\s()]{1,400}"
_LINK = re.compile(rf"\[(?:[^\[\]\n]|\[[^\[\]\n]{{0,100}}\]){{0,255}}\]\(({_ADDRESS})\)|({_ADDRESS})")
_SIGILS = {"u": "@", "r": "#", "roomid": "!"}


def id_in(address: str) -> str | None:
    """Of the user or room that a link is to. A link to one message is no mention."""
    path = address.partition("?")[0]
    if path.startswith("matrix:"):
        kind, _, name = path.removeprefix("matrix:").partition("/")
        found = _SIGILS.get(kind, "") + unquote(name)
    else:
        found = unquote(path.removeprefix("https://matrix.to/#/"))
    return found if re.fullmatch(_ID, found) and found.isprintable() else None


class _Pill(NamedTuple):
    id: str
    label: str
    # How often the same words stand before it, as text or as another pill.
    earlier: int


class _Pills(HTMLParser):
    def __init__(self, html: str) -> None:
        super().__init__()
        self.found: list[_Pill] = []
        self._text: list[str] = []
        self._open: tuple[str, int] | None = None
        self.feed(html.rpartition("</mx-reply>")[2])

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "a" and len(self.found) < MOST and (name := id_in(dict(attrs).get("href") or "")):
            self._open = (name, len(self._text))
        elif tag in ("br", "p", "li"):
            self._text.append("\n")

    def handle_data(self, data: str) -> None:
        self._text.append(data)

    def handle_endtag(self, tag: str) -> None:
        if tag == "a" and self._open:
            (name, start), self._open = self._open, None
            if label := _bare("".join(self._text[start:])):
                earlier = sum(1 for _ in _as_written(label).finditer("".join(self._text[:start])))
                self.found.append(_Pill(name, label, earlier))


def _bare(label: str) -> str:
    label = label.strip().removeprefix("@")
    return (label[1:-1] if label.startswith("[") and label.endswith("]") else label)[:255]


def _as_written(label: str) -> re.Pattern[str]:
    """Bare, as Element Web and nheko write it, or after an @, as FluffyChat does. Never part of a longer word or id."""
    name = re.escape(label)
    return re.compile(rf"@\[{name}\]|(?<![A-Za-z0-9@#:/])@?{name}(?![A-Za-z0-9]|:[A-Za-z0-9])")


def as_ids(text: str, html: str, names: Mapping[str, str]) -> str:
    """`names` are the display names of those mentioned, by id, for a client that sends no HTML."""
    swaps = {
        found.span(): name + (found[2] or "")[len((found[2] or "").rstrip(".,:;")) :]
        for found in _LINK.finditer(text)
        if (name := id_in(found[1] or found[2].rstrip(".,:;")))
    }

    def swap(found: re.Match[str], name: str) -> None:
        if len(swaps) < 4 * MOST and not any(start < found.end() and found.start() < end for start, end in swaps):
            swaps[found.span()] = name

    for pill in _Pills(html).found if "<a" in html else ():
        places = list(_as_written(pill.label).finditer(text))
        if places[pill.earlier :] and pill.id not in (swaps.get(each) for each in swaps if text[each[0]] == "["):
            swap(places[pill.earlier], pill.id)
    for user, label in names.items():
        for found in _as_written(label).finditer(text) if label else ():
            if found[0].startswith("@"):
                swap(found, user)
    for (start, end), name in sorted(swaps.items(), reverse=True):
        # Japanese has no space after a name, and the id must end somewhere.
        text = text[:start] + name + " " * text[end : end + 1].isalnum() + text[end:]
    return text
