"""An observed wind, in knots."""

from commands.reading.figures.counts import is_hedged, pair
from commands.reading.spans import FIGURES, Figures, Reading

MAX_KNOTS = 250
_SPEEDS = ("sustained", "gusts", "crosswind")
_KNOTS_IN = {"mph": 0.868976, "kmh": 0.539957, "metres_a_second": 1.943844}


def _in_words(figures: dict[str, int]) -> str:
    head = "G".join(str(figures[name]) for name in ("sustained", "gusts") if name in figures)
    head = head if "sustained" in figures or not head else f"gusts {head}"
    return f"{head} crosswind {figures['crosswind']}".strip() if "crosswind" in figures else head


def read_wind(reading: Reading) -> Figures:
    said: list[tuple[str, float]] = []
    doubt = ""
    for group in reading.all("wind_group"):
        said += [(name, value) for name, value in zip(_SPEEDS, group.value[1:], strict=False) if value is not None]
        reading.take(group)
    # In "52 gusting 68" the word is the second figure's.
    for word in reading.all("gusts", "crosswind"):
        number = reading.after(word, "filler", "or", "at")
        if number.of("number") and not (
            reading.after(number, "knots").of(*_SPEEDS)
            and not reading.after(reading.after(number, "knots"), "or").of("number")
        ):
            said.append(("gusts" if word.of("gusts") else "crosswind", float(number.value)))
            reading.take(word, number)
    said += [
        (next(filter(each.label.of, _SPEEDS)), each.value)
        for each in pair(reading, _SPEEDS, ("knots", "wind", "at", "peak", *_KNOTS_IN))
    ]
    spare = [
        float(value)
        for each in reading.left("number", "fraction", "series")
        for value in (each.value if isinstance(each.value, tuple) else [each.value])
    ]
    others = reading.left(*FIGURES)
    reading.take(*others, *reading.all("knots"))
    if others and (
        len(spare) != 1 or "sustained" in dict(said) or not others[0].of("number") or others[0].text[0] == "0"
    ):
        doubt = "I cannot tell what every figure is."
        directed = others[0].text[0] == "0" or (
            spare and spare[0] % 10 == 0 and (len(spare) + len(said) > 2 or spare[0] > max([*spare[1:], 99]))
        )
        spare = spare[1:] if directed else spare
    if others and any(each.of("word", "none") for each in reading.spans[: others[0].place]):
        doubt = "I cannot tell whether that figure is the wind."
    ranged = any(is_hedged(reading, each) for each in reading.all("number", "wind_group"))
    unnamed = [name for name in _SPEEDS[: 1 if ranged else 2] if name not in dict(said)]
    said = [*zip(unnamed, spare[::-1] if ranged else spare, strict=False), *said]
    if not said:
        return Figures(doubt="Give the wind in knots.")
    unit = next((kind for kind in _KNOTS_IN if reading.has(kind)), None)
    figures = {
        name: round(dict(said[::-1])[name] * _KNOTS_IN.get(unit or "", 1)) for name in _SPEEDS if name in dict(said)
    }
    if unit:
        doubt = "I keep winds in knots."
    elif (
        ranged
        or len(said) > len(figures)
        or reading.has("peak", "future", "not")
        or any(value % 1 for _, value in said)
    ):
        doubt = doubt or "Give one sustained speed and one gust, as observed."
    if figures.get("gusts", MAX_KNOTS) < figures.get("sustained", 0):
        figures |= {"sustained": figures.get("gusts", 0), "gusts": figures["sustained"]}
        doubt = "Gusts are never less than the sustained wind."
    if max(figures.values()) > MAX_KNOTS:
        return Figures(doubt=f"Give sustained wind, then gusts, up to {MAX_KNOTS} kt.")
    others_given = [each.text.upper() for each in reading.all("wind_group")[1:] if not unit]
    return (
        Figures(doubt=doubt, choices=[*others_given, _in_words(figures)]) if doubt else Figures(figures, reading.note())
    )
