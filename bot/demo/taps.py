"""Plain words for the reactions that the bot offers, for a keyboard that has no emoji."""

KEYS = {
    "ok": "✅",
    "done": "✅",
    "yes": "✅",
    "fail": "❌",
    "no": "❌",
    "seen": "👀",
    "next": "▶️",
    "na": "➖",
    "blocked": "⛔",
    "skip": "⏭️",
    "1": "1️⃣",
    "2": "2️⃣",
    "3": "3️⃣",
}


def same(one: str, other: str) -> bool:
    """Keyboards differ on whether an emoji has a variation selector."""
    return one.replace("\ufe0f", "") == other.replace("\ufe0f", "")


def key_for(typed: str) -> str | None:
    return KEYS.get(typed) or (None if typed.isascii() else typed)


def words_for(key: str) -> str:
    return "/".join(word for word, each in KEYS.items() if same(each, key))
