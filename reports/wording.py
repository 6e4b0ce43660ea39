"""Each kind of entry in a sentence, for people reading the log."""

from collections.abc import Callable
from datetime import datetime
from typing import Any

from watch.ledger.entries import Entry

Body = dict[str, Any]


def is_upkeep(entry: Entry) -> bool:
    """The bot's edit of its pinned status, which says nothing that the rest of the log does not."""
    return entry.kind == "message" and entry.body is not None and "own" in entry.body and "edits" in entry.body


def _file(body: dict[str, Any]) -> str:
    if not (file := body.get("file")):
        return ""
    missing = "not kept: sent by the bot" if body.get("own") else "still being fetched"
    missing = f"not kept: {file['problem']}" if file.get("problem") else missing
    return f" [file {file['name']}, {'SHA-256 ' + file['sha256'] if file.get('sha256') else missing}]"


def sentence(entry: Entry, when: Callable[[datetime], str]) -> str:
    body = entry.body
    if body is None:
        return "[restricted: withheld]" if entry.restricted else "[purged]"

    def time(name: str) -> str:
        return when(datetime.fromisoformat(body[name]))

    match entry.kind:
        case "message" if is_upkeep(entry):
            return "(the pinned status was updated)"
        case "reaction":
            return f"Tapped {body['key']} on {body['on']}"
        case "acknowledged":
            return f"{body['unit']} acknowledged {body['what']}"
        case "message":
            return "(edit) " * bool(body.get("edits")) + str(body["text"]) + _file(body)
        case "file":
            return f"The file of an earlier message:{_file(body)}"
        case "undelivered":
            return f"For {body['to']}, {body['state']}: {body['about']} ({body['cause']})"
        case "deletion":
            return f"Deleted the message {body['deletes']}"
        case "unreadable":
            return f"Unreadable message: {body['cause']}"
        case "refused":
            return f"Refused: {body['cause']}"
        case "read-back":
            choices = " or ".join(f'"{each}"'.replace("\n", "; ") for each in body["choices"])
            return f"Read back to {body['to']}: {body['cause']} Did you mean {choices}?"
        case "read-back-moved":
            detail = f", choice {body['choice']}" if body["choice"] else f", as {body['why']}" if body["why"] else ""
            return f"The read-back at entry {body['question']}: {body['step']}{detail}"
        case "action":
            late = abs((entry.moment - datetime.fromisoformat(body["at"])).total_seconds()) > 90 and not entry.exercise
            return f"#{body['number']} {body['unit']}: {body['summary']}" + (
                f" (late entry, as of {time('at')})" if late else ""
            )
        case "undone":
            return f"CORRECTION: #{body['number']} withdrawn ({body['summary']})" + (
                f": {body['why']}" if body["why"] else ""
            )
        case "tccor":
            return f"Level {body['level']} as of {time('at')}" + (
                f", from {body['previous']}" if body["previous"] else ""
            )
        case "measures-opened":
            return f"Measures due from {', '.join(body['units'])}: {', '.join(each['id'] for each in body['measures'])}"
        case "measures-marked":
            return f"{body['unit']}: {', '.join(body['ids'])} {body['status']}" + (
                f": {body['why']}" if body["why"] else ""
            )
        case "lmr-check":
            return f"Radio check of {time('due')}" + (" MISSED: the bot was down" if body["missed"] else " called")
        case "deadline-opened":
            return f"Deadline {body['id']} opened for {', '.join(body['units'])}, due {time('due')}"
        case "deadline-met":
            return (
                f"Deadline {body['id']} met by {body['unit']} at {time('at')}, {'LATE' if body['late'] else 'on time'}"
            )
        case "warning":
            return (
                f"Warning {body['number']} on {body['name'] or body['storm']}: closest {body['outlook']['cpa_nm']} nm"
            )
        case "roster":
            return f"Roster loaded: {len(body['units'])} units"
        case "trouble":
            return f"Trouble with {body['what']}: {body['cause'] or 'over'}"
        case "purged":
            return f"The body of entry {body['entry']} was purged: {body['why']}"
    return "; ".join(
        f"{name}: {_value(value)}"
        for name, value in body.items()
        if value not in (None, "", [], {}) and name != "script"
    )


def _value(value: Any) -> str:
    if isinstance(value, dict):
        return " ".join(f"{name} {_value(each)}" for name, each in value.items() if each is not None)
    return ", ".join(map(_value, value)) if isinstance(value, list) else str(value)
