"""Answering a read-back."""

from itertools import islice

from commands.call import Call, Right
from commands.intake import choices, edits, running
from commands.intake.talk import newest_question
from commands.reading.references import entry_number
from commands.reading.words import Refusal
from commands.registry import command
from watch.duties import read_backs
from watch.facts.chat import Message
from watch.facts.read_backs import ReadBack, ReadBackMoved
from watch.ledger.entries import Entry, Lookup
from watch.ledger.posts import Line, listed, say
from watch.ledger.prompts import Subject


@command("Log", "yes [number]", "confirm what the bot read back", "yes", "yes 2", "yes for clb-4", right=Right.MEMBER)
def yes(call: Call) -> list[Line]:
    """It takes effect as of your first message. Straight after the question, `yes` or the number alone will do. The
    watch may answer for a unit below it, unless it was asked in a direct chat."""
    number = entry_number(call.words.peek())
    call.words.take() if number is not None else None
    desk, question = call.desk, _question(call)
    if number is None and len(question.choices) == 1:
        number = 1
    if number is None or not 1 <= number <= len(question.choices):
        read_backs.ask_again(desk, question, "Not recorded yet", desk.where)
        elsewhere = question.withheld and question.room != desk.where
        return [say("I have asked again in our direct chat.")] if elsewhere else []
    desk.record(ReadBackMoved(question=question.seq, step="yes", choice=number))
    original = desk.recall(Lookup(ref=question.event_id))
    message = _first_message(question, original[0] if original else None)
    if message.file and message.file.is_coming:
        message = edits.with_its_file(message, edits.recall(desk, question.event_id))
    since, elsewhere = desk.seq, question.room != desk.where
    # An edit is filed under the message that it edits.
    with desk.on_behalf_of(
        question.to,
        question.room,
        (original[0].cause or original[0].seq) if original else desk.cause,
        question.sent,
        question.restricted or question.direct,
    ):
        for line in choices.lines_of(question.commands[number - 1]):
            line.prefix, line.context = question.prefix, question.context
            running.run(desk, message, line, False, "drill" if question.in_drill else "real", question.during_drill)
    if not any(isinstance(fact, ReadBack) and fact.seq > since for fact in desk.facts):
        _ask_the_next(call, question)
    return [say(f"Answered for {question.to}. The outcome is in their room.")] if elsewhere else []


def _first_message(question: ReadBack, entry: Entry | None) -> Message:
    """A choice may need what the question does not repeat: a restricted photo, a place, a pasted warning."""
    logged = (
        Message.of(entry) if entry and entry.kind == Message.kind and entry.body and not question.recorded else None
    )
    return Message(
        event_id=question.event_id,
        sender=question.to,
        room=question.room,
        sent=question.sent,
        text=logged.text if logged else "",
        direct=question.direct,
        thread=question.thread,
        file=question.file or (logged.file if logged else None),
        location=logged.location if logged else None,
    )


@command("Log", "no", "say that a read-back is wrong", "no", right=Right.MEMBER)
def no(call: Call) -> list[Line]:
    """Nothing more is recorded. Send it again in other words."""
    question = _question(call)
    call.desk.record(ReadBackMoved(question=question.seq, step="no"))
    _ask_the_next(call, question)
    stands = "The report stands as it is" if question.recorded else "Nothing was recorded"
    name = question.choices[0].partition(" ")[0]
    return [say(f"{stands}. Say it another way, or ask your watch to enter it. For the forms:", f"help {name}")]


def _ask_the_next(call: Call, answered: ReadBack) -> None:
    desk = call.desk
    desk.enter(answered.in_drill)
    if waiting := read_backs.still_open(desk, answered.to):
        question = waiting[-1].question
        read_backs.ask_again(desk, question, "Still to answer")


def _pointed_at(call: Call, subject: Subject) -> ReadBack:
    desk = call.desk
    question = next(
        (each.question for each in read_backs.still_open(desk) if read_backs.subject(each.question) == subject), None
    )
    if question is None:
        raise Refusal("That question is no longer open. If something is still to record, send it again.")
    units = filter(None, map(desk.roster.get, desk.roles(question.to)))
    if question.to != call.message.sender and not any(map(call.stands_watch_over, units)):
        raise Refusal(f"That question is for {question.to}, or their watch.")
    return question


def _question(call: Call) -> ReadBack:
    call.end()
    desk, sender = call.desk, call.message.sender
    if call.message.edits:
        raise Refusal("An edit cannot answer a question. Send a new message.")
    if pointed := [each for each in call.context if each[0] == "question"]:
        return _pointed_at(call, pointed[0])
    if not call.relayed and (own := newest_question(desk, sender)):
        desk.enter(own.question.in_drill)
        return own.question
    unit = call.unit if call.relayed else None
    below = [
        each.question
        for each in read_backs.still_open(desk)
        if any(
            (each.question.to == sender or call.stands_watch_over(theirs)) and unit in (None, theirs)
            for theirs in filter(None, map(desk.roster.get, desk.roles(each.question.to)))
        )
    ]
    # Nobody can confirm words that they may not read.
    hidden = [each for each in below if each.withheld and each.to != sender]
    below = [each for each in below if each not in hidden]
    if hidden and not below:
        cause = f"I asked {hidden[-1].to} in a direct chat, so only they can answer. To enter it for them, see:"
        raise Refusal(cause, f"help {hidden[-1].choices[0].partition(' ')[0]}")
    if unit and below:
        return below[-1]
    # A late answer to one's own question must not land on somebody else's.
    own_lately = any(
        each.to == sender and desk.wall - each.sent < read_backs.LAPSES_AFTER
        for each in islice(desk.picture.newest(ReadBack), 50)
    )
    if len(below) == 1 and not own_lately:
        return below[0]
    if below:
        units = list(dict.fromkeys(name for each in below for name in desk.roles(each.to)))
        cause = f"I have no open question for you, but have for {listed(map(desk.roster.name, units))}. To answer one:"
        raise Refusal(cause, f"{call.command.name} for {units[-1]}")
    raise Refusal("I have no open question for you. If something is still to record, send it again.")
