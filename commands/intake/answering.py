"""What is said back to a message or a tap once its commands have run: read-backs, hints, and the posts themselves."""

from itertools import takewhile

from commands.intake import choices, drills, talk
from commands.intake.lines import CommandLine
from commands.intake.parts import Parts
from commands.intake.responses import context, replies
from commands.intake.responses.context import Context
from commands.intake.responses.taps import Meaning
from watch.facts.chat import Action, Message
from watch.facts.taps import Prompted
from watch.ledger.desk import Desk


def pass_over(desk: Desk, message: Message, lines: list[CommandLine]) -> None:
    """Whatever the person was last asked, their next bare word no longer answers it."""
    if not any(line.name in ("yes", "no") for line in lines):
        talk.pass_over(desk, message)
    if prompted := context.last_prompt(desk, message.sender, desk.where):
        exercise = desk.exercise
        desk.enter(prompted.in_drill)
        desk.record(Prompted(to=message.sender, room=desk.where, at=desk.wall))
        desk.enter(exercise)


def heed_talk(
    desk: Desk, message: Message, found: Parts, post: Context | None, belonging: drills.Belonging, private: bool
) -> None:
    if not (found.statement or found.meaning):
        return
    desk.enter(belonging == "drill")
    # Under a post of a drill that is over, only a real casualty or report can be meant.
    if belonging == "ended drill" and not (post and post.belonging(desk) == belonging):
        return
    if tell(desk, message, found.meaning, post, private) or found.statement is None:
        return
    words, alone = len(desk.words), not found.lines and not message.file
    talk.read_back(
        desk, message, found.statement, private, alone, to_the_bot=bool(post and post.from_the_bot and post.sure)
    )
    if post and alone and len(desk.words) == words:
        tell(desk, message, replies.hint(post, found.statement), post, private)


def tell(desk: Desk, message: Message, meaning: Meaning, post: Context | None, private: bool) -> bool:
    """Read back what it may mean, or else say what there is to say. False if there is neither."""
    if meaning.maybe and not private and talk.offer(desk, message, meaning.cause, meaning.maybe, post):
        return True
    if meaning.say:
        desk.tell(desk.where, meaning.say, prompt=meaning.prompt)
    return bool(meaning.say)


def post_answers(desk: Desk, message: Message, since: int, prefix: str) -> None:
    """Each post that tells of an action carries it, so that a reply can take it back or add to it."""
    choices.show_last(desk, since)
    first = len(desk.posts)
    desk.post(message.event_id, asker=message.sender, thread=message.thread, prefix=prefix)
    recent = takewhile(lambda fact: fact.seq > since, reversed(desk.facts))
    for action in [fact for fact in recent if isinstance(fact, Action)][::-1]:
        for post in desk.posts[first:]:
            if post.room in action.told and post.exercise == action.in_drill:
                post.context.append(context.action_subject(action))
