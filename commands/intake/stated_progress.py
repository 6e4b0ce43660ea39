"""Plain statements of a level, an attainment, a measure done or a radio check."""

from commands.intake.utterance import Utterance
from commands.reading.spans import NO_SPAN


def progress_in(said: Utterance) -> list[list[str]]:
    """Each meaning, as the commands that would record it."""
    firm = not said.reading.has("not", "partly", "hedge", "except", "negative")
    found = (_attainment(said) or _level(said) or _measures(said)) if firm else []
    found = found or _radio(said, firm)
    return [found] if found else []


def _attainment(said: Utterance) -> list[str]:
    reading = said.reading
    levels = {each.value for each in reading.all("level")}
    word = next((each for each in reading.all("attained") if each.text.startswith("attain")), None)
    if (
        len(levels) == 1
        and reading.has("attained", "done", "ready")
        and said.only("level attained done ready set all", but=2)
    ):
        level = levels.pop()
    elif word and not levels and said.only("attained number code all", but=1):
        level = said.view.plan.level_called(said.text[word.end :].strip(" .!")) or ""
    else:
        return []
    return [f"attain {level} for {unit.id}" for unit in said.below] or [f"attain {level}"]


def _level(said: Utterance) -> list[str]:
    reading = said.reading
    levels = {each.value for each in reading.all("level")}
    is_set = said.only("level") or (reading.has("set") and said.only("level set or correction all", but=1))
    if len(levels) != 1 or not is_set or not said.sets_levels():
        return []
    return [" ".join([f"tccor {levels.pop()}", *(f"at {reading.typed(each)}" for each in reading.all("time")[:1])])]


def _measures(said: Utterance) -> list[str]:
    ids = said.reading.all("measure")
    if not (ids and said.reading.has("done") and said.only("measure done - or all number", but=3)):
        return []
    return [f"done {said.text[ids[0].start : ids[-1].end]} {said.relay}"]


def not_done_in(said: Utterance) -> list[str]:
    """As in "2.08 n/a no vehicles" and "can't do 2.09, no key"."""
    first = next(iter(said.reading.besides()), NO_SPAN)
    word = said.reading.after(first, "filler")
    if first.of("held_up") and word.of("measure"):
        return [f"blocked {word.text} : {said.text[word.end :].lstrip(' ,:-')}"]
    verb = {"blocked": "blocked", "n/a": "na", "na": "na", "not applicable": "na"}.get(word.text)
    return [f"{verb} {first.text} : {said.text[word.end :].lstrip(' ,:-')}"] if verb and first.of("measure") else []


def _radio(said: Utterance, firm: bool) -> list[str]:
    reading, stations = said.reading, " ".join(unit.id for unit in said.below)
    called = any(each.text not in ("check", "primary", "station") for each in reading.all("radio"))
    heard = reading.has("readable") or (
        called and (reading.has("heard") or any(each.text == "5/5" for each in reading.spans))
    )
    if firm and heard and said.only("readable radio heard fraction code", but=1):
        return [f"lmr ok {stations}"]
    return (
        [f"lmr fail {stations} : {said.text}"]
        if called and reading.has("unheard") and said.only("radio unheard", but=3)
        else []
    )
