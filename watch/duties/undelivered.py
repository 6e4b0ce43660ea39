"""Posts that could not be delivered. Each is logged, the watch is told, and it waits to be retried or dropped."""

from typing import Literal

from watch.duties import numbered_reports
from watch.duties.housekeeping import NOTICE, tell_the_watch
from watch.facts.chat import Undelivered, Undone
from watch.facts.readiness import LevelSet
from watch.ledger.desk import EXERCISE, REAL, Desk
from watch.ledger.entries import stamp
from watch.ledger.posts import Line, Post, Urgency, clip, count, listed, say
from watch.ledger.view import View


def set_aside(view: View) -> list[Undelivered]:
    return [each for each in view.state.real.all(Undelivered) if each.state == "set aside"]


def gives_orders(post: Post) -> bool:
    """Such a post must never arrive after a later one, which may say the opposite."""
    return post.urgency is Urgency.ALERT or post.event in ("tccor", "incident")


def is_overtaken(view: View, post: Post) -> bool:
    """Whether what it tells of has been undone since, or is a level that has been changed."""
    if post.exercise and view.state.drill is None:
        return True
    picture = view.state.picture(post.exercise)
    if post.event == "tccor" or (post.urgency is Urgency.ALERT and post.is_about("level")):
        last = picture.get(LevelSet)
        if "withdrawn" in post.data:
            return bool(post.data["tccor"] != (last and last.level))
        told: tuple[object, ...] = (post.data.get("tccor"), post.data.get("since"))
        told = next((tuple(each[1:]) for each in post.context if each[0] == "level"), told)
        return last is None or told != (last.level, stamp(last.at))
    if post.event == "report" and "id" in post.data:
        return numbered_reports.find(picture, post.data["id"]) is None
    return any(each[0] == "action" and picture.get(Undone, "", each[1]) for each in post.context)


def about(view: View, post: Post) -> str:
    """Only what goes to everyone or to a relay is quoted. The rest may be private, or be what the server refuses."""
    when = view.short(post.time)
    first = next((line for line in post.lines if line not in (EXERCISE, REAL)), None)
    if first and (gives_orders(post) or (post.channel != "chat" and not post.file)):
        return f"{'EXERCISE ' * post.exercise}{clip(first.plain(''), 60).rstrip('.')}"
    if post.remove:
        return f"the removal of a message of {when}"
    named = post.file and (post.channel != "chat" or post.room in view.roster.rooms) and clip(post.file.name, 60)
    kind = f"the file {named}" if named else f"an answer to {post.asker}" if post.asker else "a post"
    return f"{kind} of {when}"


def note(desk: Desk, post: Post, cause: str, state: Literal["set aside", "dropped"] = "set aside") -> None:
    first = all(each.to != post.room for each in set_aside(desk))
    fact = desk.record(
        Undelivered(post=post.id, to=post.room, about=about(desk, post), cause=clip(cause, 300), state=state)
    )
    # Telling of a notice that failed could go on for ever. A room is told in the post itself of a file left out.
    if post.event == NOTICE or (state == "dropped" and post.room == desk.site.top_room):
        return
    advice = "Pass it on another way if it matters." + " It is set aside." * (state == "set aside")
    advice = "It may name a casualty, and is still in the room. Have it deleted." if post.remove else advice
    lines = [Line(f"Not delivered to {post.room}:", f"{fact.about}. Cause: {fact.cause}."), say(advice)]
    pressing, event = gives_orders(post) or (post.notifies and not post.file), f"undelivered {post.id} {desk.wall}"
    # The rooms below hear of the top room's own post only if it was to wake someone.
    tell_the_watch(desk, post.room * pressing, lines, event, pressing or (first and state == "set aside"))


def note_those_with_no_relay(desk: Desk, posts: list[Post]) -> None:
    channels = {"chat", *(each.channel for each in desk.site.settings.relays)}
    aside = {each.post for each in set_aside(desk)}
    for post in posts:
        if post.channel not in channels and post.id not in aside:
            note(desk, post, "that relay is no longer in the settings")


def decide(desk: Desk, post: Post, state: Literal["retried", "dropped", "parted"], cause: str) -> None:
    desk.record(Undelivered(post=post.id, to=post.room, about=about(desk, post), cause=cause, state=state))


def status_lines(view: View) -> list[Line]:
    every = set_aside(view)
    places = listed(dict.fromkeys(each.to for each in every), 3)
    text = f"{count(len(every), 'post')} set aside, for {places}. Last cause: "
    return [Line("Not delivered:", f"{text}{clip(every[-1].cause, 60)}.")] if every else []
