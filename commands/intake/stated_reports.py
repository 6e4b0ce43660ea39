"""Which type of report some words are, by what they are about."""

from collections.abc import Callable

from commands.intake.utterance import Utterance
from commands.reading.figures import nothing
from watch.typhoon import muster

_HEAD_COUNT = "head_count present assigned missing away total all percent fraction series number of"
_NONE_OF = {"casualty": ("casualty", "injured"), "outage": ("outage",), "damage": ("damage",)}


def reports_in(said: Utterance) -> list[list[str]]:
    """Each meaning, as the commands that would record it."""
    reading, text = said.reading, said.text
    if nothing.says_none(reading):
        commands = [f"report {kind} {said.relay} none" for kind, cues in _NONE_OF.items() if reading.has(*cues)]
        return [commands] if commands else []
    kind = next((name for name, fits in _TYPES.items() if fits(said)), None)
    if kind == "readiness":
        text = text[reading.spans[0].end :].lstrip(" :,-") if reading.spans[0].of("not_ready") else text
        text = f"not ready : {text}".rstrip(" :") if reading.has("not_ready") else "ready"
    elif [each.text for each in reading.spans[:2]] == [kind, "report"]:
        text = text[reading.spans[1].end :].lstrip(" :,-")
    return [[f"report {kind} {said.relay} {text}"]] if kind else []


def _head_count(said: Utterance) -> bool:
    reading = said.reading
    named = any(each.text not in ("up", "safe") for each in reading.all("head_count", "present"))
    counts = [each.value for each in reading.all("fraction") if each.value[0] <= each.value[1]]
    if not counts:
        return named and reading.has("number", "percent", "series", "all") and said.only(_HEAD_COUNT)
    # Alone, 1/2 is a half and 8/5 a date.
    accounted, assigned = counts[0]
    likely = named or reading.has("people", "assigned") or assigned > 31 or accounted * 4 >= assigned * 3 > 15
    return likely and said.only(_HEAD_COUNT, but=3 * named)


def _wind(said: Utterance) -> bool:
    reading = said.reading
    figured = reading.has("wind_group") or (reading.has("wind", "gusts") and reading.has("number"))
    plain = reading.has("wind_group") or (reading.has("knots") and reading.has("gusts"))
    return figured and said.only("wind_group wind gusts sustained knots mph compass number or", but=2 * plain)


def _evacuation(said: Utterance) -> bool:
    return said.affirms("evacuated") and said.reading.has("number")


def _readiness(said: Utterance) -> bool:
    reading = said.reading
    if not any(each.of("ready", "not_ready") or each.text == "ready for" for each in reading.spans) or muster.readiness(
        said.view
    ).keys().isdisjoint(unit.id for unit in said.own + said.below):
        return False
    of_the_camp = reading.has("readiness") or (
        reading.has("not_ready") and (reading.has("unit") or reading.spans[0].of("not_ready"))
    )
    return of_the_camp or said.only("ready not_ready all road restored attained set level all_well", but=0)


def _building(said: Utterance) -> object:
    return next((each.value for each in said.reading.all("site")), None)


def _outage(said: Utterance) -> bool:
    reading = said.reading
    if nothing.says_only_restored(reading):
        return reading.has("utility", "outage") and said.has_open("outage")
    lost = bool(nothing.outage_in(reading))
    known = said.has_open("outage", _building(said))
    return (
        (lost or said.affirms("outage"))
        and not known
        and (reading.has("site") or said.only("utility down outage negative structure all since", but=3))
    )


def _road(said: Utterance) -> bool:
    if not said.reading.has("road"):
        return said.reading.has("hazard") and said.affirms("down") and said.only("hazard down code", but=1)
    return said.has_open("road") if nothing.says_only_restored(said.reading) else said.affirms("blocked", "broken")


def _damage(said: Utterance) -> bool:
    reading, building = said.reading, _building(said)
    looking = any(reading.before(each, "filler").of("for") for each in reading.all("damage"))
    harmed = said.affirms("broken") or (said.affirms("damage") and not looking)
    if building:
        return (harmed or reading.has("money")) and not said.has_open("damage", building)
    return (
        harmed
        and reading.has("part", "structure")
        and said.only("broken damage part structure money number down", but=2)
    )


_TYPES: dict[str, Callable[[Utterance], bool]] = {
    "accountability": _head_count,
    "wind": _wind,
    "evacuation": _evacuation,
    "readiness": _readiness,
    "outage": _outage,
    "road": _road,
    "damage": _damage,
}
