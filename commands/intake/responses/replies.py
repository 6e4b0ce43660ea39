"""What words mean under one of the bot's posts: `ok` under a radio check, `412/415` under a call for a head count."""

from collections.abc import Callable
from itertools import islice

from commands.intake.lines import CommandLine, unprefixed
from commands.intake.privacy import names_someone_hurt
from commands.intake.responses import context, taps
from commands.intake.responses.context import Context
from commands.intake.responses.taps import NOTHING, Meaning
from commands.intake.statements import Statement, is_a_statement
from commands.reading.figures.injuries import CUES
from commands.reading.references import is_measure, reference
from commands.reading.spans import CHANGERS, FIGURES, Reading
from commands.reading.words import Words
from commands.registry import COMMANDS
from playbooks.plan import squeeze
from watch.duties import deadlines, numbered_reports
from watch.eoc import requests
from watch.ledger.desk import Desk
from watch.ledger.posts import Line
from watch.ledger.prompts import SEEN, SKIP, THUMB, YES, Prompt

_LETTERS = (*numbered_reports.LETTERS.values(), *(each.letters for each in requests.KINDS.values()))


_OF_THEIR_OWN_WORDS = ("accountability", "readiness")


def completed(desk: Desk, post: Context, line: CommandLine) -> CommandLine:
    """A command that names no measure, request or report is about the post's."""
    name = COMMANDS[line.name].name if line.name in COMMANDS else ""
    words, shown, ask = Words(line.arguments), context.shown(post.subjects), post.one("ask")
    numbered = words.looks_at(lambda text: reference(text, _LETTERS), 2)
    if numbered or any(
        is_measure(words.peek(ahead).partition("-")[0]) for ahead in range(4) if name in ("done", "na", "blocked")
    ):
        return line
    filed = [each.first.id for each in context.reports(desk, post)]
    if shown and name in ("done", "na", "blocked"):
        text = shown.command(desk, name, f"{shown.measure} {line.arguments}")
    elif shown and name == "next" and not line.arguments:
        text = taps.meaning(desk, post, SKIP).sure[0]
    elif shown and name == "attain" and "for" not in line.arguments.split():
        text = f"attain for {shown.unit} {line.arguments}"
    elif ask and name in ("done", "answer", "decline", "forward", "cancel", "ack", "snooze"):
        text = f"{line.name} {ask[0]} {line.arguments}"
    elif len(filed) == 1 and name in ("update", "close"):
        text = f"{name} {filed[0]} {line.arguments}"
    elif name in ("ack", "sent", "done") and not post.about("level") and context.deadline(desk, post):
        meant = taps.meaning(desk, post, SEEN if name == "ack" else YES).sure
        text = meant[0] if meant and not line.arguments and meant[0].startswith("ack") == (name == "ack") else line.text
    elif (
        name == "snooze"
        and post.about("chaser")
        and not any(squeeze(each) == squeeze(words.peek()) for each in desk.plan.deadlines)
    ):
        text = f"snooze {' '.join(each[0] for each in post.about('deadline'))} {line.arguments}"
    elif name == "done" and post.about("check") and not post.about("level") and not line.arguments:
        text = "lmr ok"
    else:
        return line
    whole = unprefixed(text, {})
    return CommandLine(line.prefix, whole.name, whole.arguments)


def out_of_date(desk: Desk, post: Context, line: CommandLine) -> Meaning | None:
    """A bare `ok` or `attain` under an old post must not land on the check or the level that has come since."""
    name = COMMANDS[line.name].name if line.name in COMMANDS else ""
    if name == "lmr" and line.arguments and post.about("check") and not taps.check_is_open(desk, post):
        return Meaning(
            maybe=[line.text], say=taps.lost_check(desk).say, cause="That post is of an earlier radio check."
        )
    if name == "cancel" and not (line.prefix or post.about("ask")) and (undoing := _undoing(desk, post)):
        return Meaning(maybe=undoing, cause="To take an entry back, undo it.")
    bare = name in ("attain", "ack") and not line.arguments
    if bare and post.about("level") and (over := taps.lost_level(desk, post)):
        return Meaning(
            maybe=[f"attain {desk.level.level}"] if desk.level and name == "attain" else [],
            say=over.say,
            cause="That post is of an earlier level.",
        )
    return (
        taps.lost_measure(desk, post)
        if name in ("done", "na", "blocked") and not line.arguments[:1].isdigit()
        else None
    )


def meaning(desk: Desk, post: Context, said: Statement) -> Meaning:
    """Of words that hold no command. With nothing, they are read like any other talk."""
    if key := taps.key_of(said.text):
        return taps.meaning(desk, post, key)
    if post.belonging(desk) == "ended drill":
        return NOTHING
    private_ok = any(each.first.type == "casualty" for each in context.reports(desk, post))
    if not said.reading.spans or ((said.casualties() or names_someone_hurt(said.reading)) and not private_ok):
        return NOTHING
    for kind, read in _BY_SUBJECT.items():
        if post.about(kind) and (found := read(desk, post, said)):
            return (
                found
                if post.sure
                else Meaning(maybe=[*found.sure, *found.maybe], cause="Talk is not recorded by itself.")
            )
    return NOTHING


def _only(reading: Reading, *kinds: str) -> bool:
    return reading.has(*kinds) and not reading.besides(*kinds, "name")


def _is_idle(reading: Reading) -> bool:
    """It asks something, or says nothing that could be recorded."""
    return (
        reading.has("?")
        or not reading.besides("seen", "yes", "apology", "name")
        or reading.text.casefold() in ("ok", "okay")
    )


def _why(desk: Desk, post: Context, said: Statement) -> Meaning:
    shown, (verb,) = context.shown(post.subjects), post.about("why")[0]
    if shown and (_only(said.reading, "no", "withdraw", "last", "apology") or said.text.casefold() == "skip"):
        return Meaning([shown.command(desk, "next", shown.office)])
    if shown is None or _is_idle(said.reading) or (not post.sure and said.meanings()):
        return NOTHING
    reason = [shown.command(desk, verb, f"{shown.measure} : {said.text}")]
    doubtful = said.reading.has("unknown") or said.reading.spans[0].of("apology", "withdraw", "retraction")
    return taps.lost_measure(desk, post) or (Meaning(maybe=reason) if doubtful else Meaning(reason))


def _measure(desk: Desk, post: Context, said: Statement) -> Meaning:
    shown, reading = context.shown(post.subjects), said.reading
    if shown is None or reading.has("?") or said.meanings():
        return NOTHING
    if said.text.casefold().strip(".") == "skip":
        return taps.meaning(desk, post, SKIP)
    done, na, blocked = (shown.command(desk, verb, shown.measure) for verb in ("done", "na", "blocked"))
    if _only(reading, "done"):
        found = Meaning([done])
    elif _only(reading, "yes", "heard", "seen", "finished"):
        found = Meaning(maybe=[done])
    elif reading.has("not", "negative", "none", "held_up"):
        found = Meaning(maybe=[f"{blocked} : {said.text}", f"{na} : {said.text}"])
    else:
        firm = is_a_statement(reading) and not reading.has(*CHANGERS)
        found = Meaning(maybe=[f"{done} : {said.text}"] * firm)
    return found and (taps.lost_measure(desk, post) or found)


def _check(desk: Desk, post: Context, said: Statement) -> Meaning:
    reading, in_an_alert = said.reading, bool(post.about("level"))
    verdict = reading.has("heard", "readable", "unheard", "yes") or any(each.text == "5/5" for each in reading.spans)
    if not verdict or reading.has("?", "future", "hearsay"):
        return NOTHING
    # An alert is about much else, and "roger" under it says only that it was seen.
    if in_an_alert:
        named = reading.has("readable", "radio", "unit") or reading.spans[0].text.startswith(("fail", "5/5"))
        if said.text.casefold().strip(".!") in ("ok", "okay"):
            return taps.meaning(desk, post, THUMB)
        if not named or _only(reading, "seen") or any(not each[0].startswith("lmr") for each in said.meanings()):
            return NOTHING
    if not taps.check_is_open(desk, post):
        return taps.lost_check(desk)
    if _only(reading, "seen") and not taps.is_a_station(desk):
        return NOTHING
    return Meaning(["lmr ok" if _only(reading, "yes") else f"lmr {said.text}"])


def _deadline(desk: Desk, post: Context, said: Statement) -> Meaning:
    waiting = [each.deadline for each in context.deadlines_waiting(desk, post)]
    stems = {each.how.partition("<")[0].strip() for each in waiting if deadlines.needs_words(each)}
    meant = said.meanings()
    if len(meant) == 1 and len(meant[0]) == 1 and meant[0][0].startswith(tuple(stems)):
        return Meaning(meant[0])
    if post.about("level"):
        return NOTHING
    if _only(said.reading, "seen", "yes") or said.text.casefold() in ("ok", "okay"):
        return taps.meaning(desk, post, SEEN)
    if meant or not (post.about("chaser") and waiting and is_a_statement(said.reading)):
        return NOTHING
    if _only(said.reading, "done", "finished", "set") and not all(map(deadlines.needs_words, waiting)):
        return taps.meaning(desk, post, YES)
    reading = said.reading
    # Under a chaser of several reports, the words say which.
    fitting = "accountability" if reading.has("fraction") else "readiness" if reading.has("ready", "not_ready") else ""
    likely = [each for each in stems if (each.endswith(fitting) if fitting else not each.endswith(_OF_THEIR_OWN_WORDS))]
    commands = [f"{each} {said.text}" for each in sorted(likely or stems)]
    plain = _only(reading, "none", "ready", "fraction") or any(each.of("not_ready") for each in reading.spans[:1])
    if plain and len(commands) == 1:
        return Meaning(commands)
    return Meaning(maybe=commands * (not reading.has("partly", "unknown")))


def _level(desk: Desk, post: Context, said: Statement) -> Meaning:
    seen = _only(said.reading, "seen", "yes") or said.text.casefold().strip(".!") in ("ok", "okay")
    if _only(said.reading, "ready") and not said.meanings():
        return taps.lost_level(desk, post) or Meaning(maybe=["attain"])
    return taps.meaning(desk, post, SEEN) if seen else NOTHING


def _ask(desk: Desk, post: Context, said: Statement) -> Meaning:
    found, reading = requests.find(desk.picture, post.about("ask")[0][0]), said.reading
    if found is None or reading.has("?"):
        return NOTHING
    name, verb = found.ask.id, requests.KINDS[found.ask.type].verb
    if _only(reading, "seen") or said.text.casefold() in ("ok", "okay"):
        return Meaning([f"ack {name}"])
    settle = f"{verb} {name} {said.text}"
    if found.outcome and post.sure:
        # It is refused, with when it was settled and how to change that.
        return Meaning([settle])
    if reading.has("future", "partly", "unknown", "seen"):
        return Meaning(maybe=[f"ack {name}", settle])
    if verb != "answer" and reading.has("not", "negative", "none", "held_up"):
        return Meaning(maybe=[f"decline {name} {said.text}", settle])
    # From the watch above, words under a request may well be meant for the unit that has it.
    own = found.holder in desk.roles(desk.who)
    # A word or two with no figure, yes or no in it may only be asking for time.
    figured = reading.has("yes", "no", "none") or any(map(str.isdigit, said.text))
    answers = verb == "answer" and (figured or len(said.text.split()) > 2)
    return Meaning([settle]) if own and (answers or _only(reading, "done")) else Meaning(maybe=[settle])


def _readiness(desk: Desk, post: Context, said: Statement) -> Meaning:
    reading = said.reading
    if _only(reading, "yes", "ready"):
        return taps.lost_readiness(desk, post) or Meaning(["report readiness ready"])
    unready = reading.has("no", "not", "not_ready") and not reading.has("?")
    return Meaning(maybe=[f"report readiness not ready {said.text}"] * unready)


def _undoing(desk: Desk, post: Context) -> list[str]:
    return [f"undo {each.number}" for each in context.actions(desk, post.subjects)]


def _report(desk: Desk, post: Context, said: Statement) -> Meaning:
    filed = [each.first for each in context.reports(desk, post) if each.first.type in numbered_reports.CLOSABLE]
    updates, reading = [f"update {each.id} {said.text}" for each in filed], said.reading
    takes_back = reading.has("withdraw") or reading.spans[0].of("apology", "retraction")
    if takes_back and not reading.has(*FIGURES, "site", "?") and (reading.has("withdraw") or not _is_idle(reading)):
        bare = _only(reading, "withdraw", "apology", "retraction", "no", "last")
        return Meaning(maybe=[*([] if bare else updates), *_undoing(desk, post)])
    if not filed or _is_idle(reading):
        return NOTHING
    own = filed[0].by == desk.who or filed[0].unit in desk.roles(desk.who)
    another = [each[0] for each in said.meanings() if len(each) == 1 and not each[0].startswith("report casualty")]
    # Words that name another building, or are a report of another type, may be a new report.
    report = context.reports(desk, post)[0]
    elsewhere = any(each.value != report.building for each in said.reading.all("site")) and report.building
    if another and (elsewhere or not another[0].startswith(f"report {filed[0].type}")):
        return Meaning(maybe=[*updates[:1], *another])
    return Meaning(updates) if len(filed) == 1 and (own or filed[0].type == "casualty") else Meaning(maybe=updates)


def hint(post: Context, said: Statement) -> Meaning:
    """In a reply to the bot, silence would pass for success. A report may sit beside a question or a plan."""
    reading = said.reading
    if not post.sure:
        return NOTHING
    if reading.has("fraction", "site", "not_ready", *CUES):
        line = Line("Not recorded:", "if that is a report, send it by itself. See", "help report")
        return Meaning(maybe=_reports_among(said), say=[line], cause="Talk is not recorded by itself.")
    asks = any(post.about(kind) for kind in ("check", "measure", "chaser", "ask", "ready", "question", "level"))
    short = len(reading.spans) <= 4 or not post.about("level")
    if not (asks and short) or reading.has("?") or not reading.besides("name", "apology"):
        return NOTHING
    line = Line("Not recorded:", "I did not understand that. Answer as that post says, or see", "help")
    return Meaning(say=[line], prompt=Prompt(post.subjects))


def _reports_among(said: Statement) -> list[str]:
    """Each clause by itself, and failing that each fraction."""
    reading = said.reading
    if said.is_about_others() or (reading.has("hearsay") and not reading.has(*CUES)):
        return []
    clauses = [said.text[each[0].start : each[-1].end] for each in islice(reading.clauses(), 6)]
    # All that follows "not ready" is its reason.
    if reading.spans[0].of("not_ready"):
        return [f"report readiness {said.text}"]
    counts = [said.text[each.start :].partition(",")[0] for each in reading.all("fraction")[:2]]
    found = ["\n".join(meant) for each in clauses for meant in Statement(said.view, said.sender, each).meanings()]
    found = [each for each in found if each.startswith("report")]
    found = found or [f"report accountability {each}" for each in counts if not reading.has("?")]
    return found or [f"sigact {said.text}"] * reading.has(*CUES)


_BY_SUBJECT: dict[str, Callable[[Desk, Context, Statement], Meaning]] = {
    "why": _why,
    "measure": _measure,
    "deadline": _deadline,
    "check": _check,
    "level": _level,
    "ask": _ask,
    "ready": _readiness,
    "action": _report,
}
