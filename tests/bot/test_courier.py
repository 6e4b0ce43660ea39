"""The courier, with a hand-moved clock and an outlet that fails on request."""

import asyncio
import json

import pytest

from bot.chat import Deferred, LoginRefused, News, Rejected, TooFast, TooLarge, Unreachable
from bot.courier import Courier
from bot.delivery import lanes
from tests.support.cli import cli
from watch.duties.undelivered import is_overtaken
from watch.facts.chat import File
from watch.ledger.posts import Post, say

MAIL = """
[[relays]]
name = "mail"
kind = "email"
host = "127.0.0.1"
sender = "watch@example.org"
to = ["a@example.org", "b@example.org"]
events = ["tccor"]
"""


@pytest.fixture
def seconds(monkeypatch):
    now = [0.0]
    monkeypatch.setattr(lanes, "monotonic", lambda: now[0])
    return now


def failing(chat, fault):
    """`fault` is given a request's posts, and may give an exception."""
    send, tries = chat.send, []

    async def failing_send(posts, key):
        tries.append(posts)
        if error := fault(posts):
            raise error
        await send(posts, key)

    chat.send = failing_send
    return tries


def holding(text, error):
    return lambda posts: (
        error if any(text in post.plain() and "Not delivered" not in post.plain() for post in posts) else None
    )


async def run_for(chat, seconds, length, *couriers):
    for _ in range(length):
        seconds[0] += 1
        for courier in (*couriers, chat.courier):
            while await courier.send_next():
                pass


def all_said(chat, room):
    return "\n".join(post["body"] for name, post in chat.sent if name == room)


async def queue_a_file(chat):
    file = File(name="review.pdf", sha256="0" * 64)
    post = Post(id="file", room="#foster:localhost", lines=[say("The review")], file=file, time=chat.clock.now())
    await chat.engine.work(lambda desk: desk.queue(post))


@pytest.mark.parametrize("error", [Rejected("M_UNKNOWN"), Unreachable("the homeserver answered 500"), KeyError("x")])
async def test_a_post_that_cannot_go_is_set_aside_and_holds_up_no_other(chat, seconds, error):
    failing(chat, holding("poison", error))
    await chat.hear(*(chat.message("clb-4", f"/log {word}") for word in ("before", "poison", "after")))
    await run_for(chat, seconds, 60)
    await chat.say("clb-4", "/log later")
    await run_for(chat, seconds, 120)
    await chat.say("clb-4", "/log last")
    await run_for(chat, seconds, 120)
    said = all_said(chat, "foster")
    assert [said.count(f"logged: {word}") for word in ("before", "poison", "after", "later")] == [1, 0, 1, 1]
    assert all_said(chat, "beoc").count("Not delivered to #foster:localhost") == 1
    assert "poison" not in all_said(chat, "beoc")
    assert [each["to"] for each in chat.status["set_aside"]] == ["#foster:localhost"]
    assert "Not delivered: 1 post set aside, for #foster:localhost" in await chat.say("beoc", "/status")


async def test_an_outage_sets_nothing_aside_and_keeps_levels_in_order(chat, seconds):
    down = [Unreachable("502")]
    failing(chat, lambda posts: down and down[0])
    for level in ("3", "2", "1"):
        await chat.say("beoc", f"/tccor {level}")
        await run_for(chat, seconds, 100)
    await queue_a_file(chat)
    await run_for(chat, seconds, 4000)
    down.clear()
    await run_for(chat, seconds, 130)
    alerts = [post["body"][:7] for name, post in chat.sent if name == "foster" and " as of " in post["body"][:20]]
    assert (alerts, chat.status["set_aside"], chat.engine.outbox) == (["TCCOR 3", "TCCOR 2", "TCCOR 1"], [], {})


async def test_listing_retrying_and_dropping_from_the_command_line(chat, seconds):
    refusing = [Rejected("M_TOO_LARGE")]
    failing(chat, lambda posts: refusing and posts[0].room.startswith("#foster") and refusing[0])
    await chat.say("clb-4", "/log one")
    await chat.say("beoc", "/tccor 3")
    await chat.say("beoc", "/tccor 2")
    assert "Not delivered to #foster:localhost: TCCOR 2 as of" in chat.said("beoc")
    refusing.clear()

    def outbox(*arguments, **options):
        return cli("outbox", *arguments, "--config", chat.config, **options)

    rows = json.loads(outbox("list", "--json"))
    assert {(row["state"], row["cause"]) for row in rows} == {("set aside", "M_TOO_LARGE")}
    old = next(row["id"] for row in rows if row["about"].startswith("TCCOR 3"))
    assert "changed or undone since" in outbox("retry", old, status=1)
    assert "1 left set aside" in outbox("retry", "--all")
    assert "1 post dropped" in outbox("drop", "--all")
    await chat.engine.catch_up()
    await chat.deliver()
    said = all_said(chat, "foster")
    assert ("logged: one" in said, "TCCOR 2 as of" in said, "TCCOR 3 as of" in said) == (True, True, False)
    assert (chat.status["set_aside"], chat.engine.outbox) == ([], {})
    assert [each.body["state"] for each in await chat.entries("undelivered") if each.body["post"] == old] == [
        "set aside",
        "dropped",
    ]


async def test_a_notice_that_fails_brings_no_other(chat, seconds):
    tries = failing(chat, lambda posts: Rejected("no"))
    await chat.say("clb-4", "/log one")
    assert (len(tries), len(chat.status["set_aside"])) == (2, 2)


@pytest.mark.parametrize("error", [Unreachable("504"), TooFast(60), TooLarge("413")])
async def test_a_file_that_fails_holds_up_nothing(chat, seconds, error):
    failing(chat, lambda posts: posts[0].file and error)
    await queue_a_file(chat)
    assert "logged: one" in await chat.say("clb-4", "/log one")
    await run_for(chat, seconds, 400)
    assert all_said(chat, "beoc").count("Not delivered to #foster:localhost: the file review.pdf") == 1
    assert ("too large for the server" in all_said(chat, "foster")) == isinstance(error, TooLarge)


async def test_a_request_that_hangs_holds_up_no_other_lane(chat):
    send, release = chat.send, asyncio.Event()

    async def hanging(posts, key):
        if posts[0].file or posts[0].room.startswith("#hansen"):
            await release.wait()
        await send(posts, key)

    chat.send = hanging
    await queue_a_file(chat)
    await chat.courier.send_next(0)
    await chat.engine.hear(News([chat.message("beoc", "/tccor 3")]))
    while "TCCOR 3 as of" not in all_said(chat, "foster") or "TCCOR 3 since" not in all_said(chat, "comm"):
        await chat.courier.send_next(0)
        await asyncio.sleep(0.001)
    assert all_said(chat, "hansen") == ""
    release.set()
    while chat.engine.outbox:
        await chat.courier.send_next()
        await asyncio.sleep(0.001)
    assert all_said(chat, "hansen").count("TCCOR 3 as of") == all_said(chat, "foster").count("The review") == 1


class Mailbox:
    def __init__(self, fault):
        self.fault, self.tries = fault, []

    async def send(self, posts, key):
        self.tries.append((posts[0].data["tccor"], posts[0].to))
        if error := self.fault(len(self.tries)):
            raise error


async def mailing(open_chat, fault):
    chat, mailbox = await open_chat(extra=MAIL), Mailbox(fault)
    return chat, mailbox, Courier(chat.engine, mailbox, chat.site.settings.relays[0].channel)


async def test_a_recipient_who_was_put_off_gets_everything_later_and_in_order(open_chat, seconds):
    a, b, got = "a@example.org", "b@example.org", []
    chat, mailbox, courier = await mailing(open_chat, None)

    async def send(posts, key):
        to = posts[0].to or [a, b]
        got.extend((each, posts[0].data["tccor"]) for each in to if each == a or seconds[0] > 100)
        if b in to and seconds[0] <= 100:
            raise Deferred("450", [b]) if a in to else Unreachable("450")

    mailbox.send = send
    for command in ("tccor 3", "tccor 2", "undo"):
        await chat.say("beoc", f"/{command}")
        await run_for(chat, seconds, 10, courier)
    assert got == [(a, "3"), (a, "2"), (a, "3")]
    await run_for(chat, seconds, 300, courier)
    assert (got[3:], chat.engine.outbox) == ([(b, "3"), (b, "2"), (b, "3")], {})


async def test_only_the_recipient_who_refused_is_set_aside(open_chat, seconds):
    refusal = Rejected("550")
    refusal.refused = ("b@example.org",)
    chat, _, courier = await mailing(open_chat, lambda n: refusal)
    await chat.say("beoc", "/tccor 3")
    await run_for(chat, seconds, 2, courier)
    assert [post.to for post in chat.engine.outbox.values()] == [["b@example.org"]] and chat.status["set_aside"]


async def test_what_was_undone_is_not_retried_but_its_correction_is(open_chat):
    chat = await open_chat(extra=MAIL.replace('"tccor"]', '"tccor", "report"]'))
    await chat.play("beoc> /tccor 3\nbeoc> /tccor 2\nbeoc> /undo\nclb-4> /report damage bldg 8\nclb-4> /undo")
    assert [is_overtaken(chat.engine.view(), post) for post in chat.engine.outbox.values()] == [
        False,
        True,
        False,
        True,
        False,
    ]


async def test_a_removal_that_fails_holds_up_nothing_and_is_left_to_people(chat, seconds):
    failing(chat, lambda posts: posts[0].remove and Unreachable("502"))
    await chat.say("clb-4", "/report casualty Cpl Testname broken arm")
    assert "logged: one" in await chat.say("clb-4", "/log one")
    await run_for(chat, seconds, 60)
    assert "Please delete it now" in all_said(chat, "foster") and "is still in the room" in all_said(chat, "beoc")
    assert "Bot trouble" not in all_said(chat, "beoc")


async def test_every_refusal_is_told_even_while_a_trouble_stands(open_chat, seconds):
    chat, _, courier = await mailing(open_chat, lambda n: Unreachable("451") if n <= 3 else Rejected("554"))
    await chat.play("beoc> /tccor 3\nbeoc> /tccor 2\nbeoc> /tccor 1")
    await run_for(chat, seconds, 30, courier)
    assert [each["about"][:7] for each in chat.status["set_aside"]] == ["TCCOR 3", "TCCOR 2", "TCCOR 1"]
    assert all_said(chat, "beoc").count("Cause: 554") == 3


async def test_a_refused_login_is_not_repeated_for_ten_minutes(open_chat, seconds):
    chat, mailbox, courier = await mailing(open_chat, lambda n: LoginRefused("the mail server refused the login"))
    await chat.play("beoc> /tccor 3\nbeoc> /tccor 2")
    await run_for(chat, seconds, 700, courier)
    assert (len(mailbox.tries), all_said(chat, "beoc").count("refused the login")) == (2, 1)
