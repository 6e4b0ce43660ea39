"""A figure that is corrected in the same message, as in "50 people correction 56"."""

from commands.reading.spans import FIGURES, Reading

_FIGURED = (*FIGURES, "site", "time", "measure", "level")


def corrected(reading: Reading) -> str | None:
    """The text with the later figure in place of the earlier one, if a word between them takes the earlier back."""
    for word in reading.all("retraction", "negative"):
        before = next(
            (each for each in reading.spans[max(0, word.place - 6) : word.place][::-1] if each.of(*_FIGURED)), None
        )
        following = [
            each
            for each in reading.spans[word.place + 1 : word.place + 5]
            if not each.of("filler", "retraction", "apology")
        ]
        after = following[0] if following else None
        if before is None or after is None or not after.of(*_FIGURED):
            continue
        # "No" corrects only where it stands straight between two figures.
        if word.of("retraction") or (word.text == "no" and before.place + 1 == word.place == after.place - 1):
            noun = "bldg " if before.of("site") and after.of("number") else ""
            own_noun = reading.after(after).kinds and not before.of("site")
            between = "" if own_noun else reading.text[before.end : word.start].rstrip(" ,.-")
            return f"{reading.text[: before.start]}{noun}{reading.typed(after)}{between}{reading.text[after.end :]}"
    return None
