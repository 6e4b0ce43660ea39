"""The level or phase that a heading, or a cell in the level's column, names."""

import re
import unicodedata

from playbooks.plan import Plan, squeeze
from playbooks.sheets.cells import Cell, brief

# In the order that the camp order numbers them.
INCIDENT_PHASES = ("mitigation", "preparation", "response", "recovery")
_PHASES = (*INCIDENT_PHASES, "preparedness", "prevention", "activation", "demobilization")
# A heading says what it is at its start, and the patterns here are slow on a long text.
_OPENING = 300
_LEADS_IN = r"\W*|.*\b(?:checklist|phase|measures|actions)\b.{0,20}|(?:at|on|upon|when)\b.{0,20}"


def level_in(cell: Cell, plan: Plan) -> str | None:
    """The level in "TCCOR 2" or "RESPONSE PHASE CHECKLIST: TCCOR-1E Destructive winds ...", by the plan's word."""
    text = unicodedata.normalize("NFKC", cell.text[:_OPENING])
    words = "|".join(re.escape(word) for word in (plan.condition, *plan.condition_words))
    found = re.search(rf"\b(?:{words})(?:[\s:–—-]+|(?=\d))", text, re.IGNORECASE)
    if not found or not re.fullmatch(_LEADS_IN, text[: found.start()], re.IGNORECASE):
        return None
    rest = re.findall(r"\w+", text[found.end() :])
    for count in (3, 2, 1):
        if level := plan.level_called(" ".join(rest[:count])):
            is_range = [word.casefold() for word in rest[count : count + 1]] in (["to"], ["through"], ["thru"])
            return None if is_range else level
    if rest and re.fullmatch(r"\d\w?", rest[0]):
        raise no_such_level(cell, plan)
    return None


def no_such_level(cell: Cell, plan: Plan) -> Exception:
    return cell.bad(
        f"{brief(cell.text)} is not one of the levels {', '.join(plan.levels)}. For another plan, give --config"
    )


def level_of(cell: Cell, plan: Plan) -> str | None:
    # A column formatted as numbers saves level 2 as 2.0.
    text = re.sub(r"^(\d+)[.,]0+$", r"\1", cell.text)
    return plan.level_called(text) or level_in(cell, plan)


def phase_of(text: str) -> str:
    """Both "3 EMERGENCY RESPONSE PLAN: RESPONSE PHASE" and "Phase 3 - Response" are the response."""
    text = unicodedata.normalize("NFKC", text[:_OPENING]).casefold()
    if known := re.search(rf"\b({'|'.join(_PHASES)}) phase\b", text):
        return known[1]
    return re.sub(r"^(?:phase\b)?\W*(?:(?:\d+|[iv]+)\b)?\W*|\W*\bphase\b.*$", "", text) or text


def names_phase(text: str, phases: tuple[str, ...]) -> bool:
    short = r"(?:\d+\W*)?(?:\w+\W+){1,4}phase(?: checklist)?\W*(?:[:(].*)?|phase (?:\d+|[iv]+)\b.{0,40}"
    known = {squeeze(phase) for phase in (*_PHASES, *phases)}
    return squeeze(phase_of(text)) in known or bool(re.fullmatch(short, text[:_OPENING], re.IGNORECASE))


def is_only_a_heading(cell: Cell, plan: Plan, phases: tuple[str, ...]) -> bool:
    """In the task's column, where the rest of a task may also mention a level."""
    text = cell.text[:_OPENING]
    if text.endswith(".") and "checklist" not in text.casefold():
        return False
    if plan.level_called(text):
        return text[0].isupper()
    titled = (
        text.isupper() or text.istitle() or "CHECKLIST" in text or bool(re.match(r"[^:(]{1,20}( [-–—]|:| \()", text))
    )
    return titled and bool(level_in(cell, plan) or names_phase(text, phases))
