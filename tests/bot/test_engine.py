"""One event, search, duty or loop at fault, with the one writer going on."""

import asyncio
from contextlib import suppress
from datetime import timedelta
from functools import wraps

import pytest

from bot import lookups, tasks
from bot.chat import News
from bot.service import Service
from storage.database import BadValue
from watch.duties import read_backs
from watch.facts.chat import File, FileFetched, Heard, Unreadable


@pytest.mark.parametrize("error", [BadValue("the database refuses a value (22021)"), RecursionError()])
async def test_an_event_that_cannot_be_stored_costs_only_itself(chat, error):
    commit = chat.store.commit

    async def choosy(change):
        if any("poison" in each.body for each in change.entries):
            raise error
        return await commit(change)

    chat.store.commit = choosy
    heard = [chat.message("clb-4", f"/log {word}") for word in ("one", "two", "poison", "three")]
    for _ in range(2):
        await chat.engine.hear(News(heard, "position"))
    await chat.deliver()
    assert [each.body["text"] for each in await chat.entries("journal")] == ["one", "two", "three"]
    assert [each.ref for each in await chat.entries("unreadable")] == ["$3 unreadable"]
    assert chat.said().count("I could not store your message") == 1
    assert (await chat.store.notes())["position"] == "position"


async def test_a_slow_search_does_not_hold_the_writer(chat, monkeypatch):
    await chat.say("clb-4", "gate 3 is flooded")
    look_up, finish = chat.store.look_up, asyncio.Event()

    async def slow(lookup):
        if lookup.words:
            await finish.wait()
        return await look_up(lookup)

    chat.store.look_up = slow
    monkeypatch.setattr(lookups, "SEARCH_WAIT", 0.01)
    await chat.engine.hear(News([chat.message("clb-4", "/find flooded"), chat.message("beoc", "/tccor 3")]))
    assert chat.status["tccor"] == "3"
    finish.set()
    await chat.deliver()
    assert chat.said("foster").index("Still searching") < chat.said("foster").index("gate 3 is flooded")


async def test_a_duty_that_fails_costs_no_other(chat, monkeypatch):
    await chat.say("beoc", "/tccor 1")
    with monkeypatch.context() as patch:
        patch.setattr(read_backs, "chase", wraps(read_backs.chase)(lambda _: 1 / 0))
        await chat.run_until(chat.moment("1830"))
    assert chat.said("beoc").count("): it fails with ZeroDivisionError") == 1
    assert "LMR check 1800" in chat.said("hansen") and "OVERDUE" in chat.said("foster")
    await chat.play("1845\nbeoc: is over")


async def test_a_loop_that_fails_starts_again(chat):
    runs = []

    async def loop():
        runs.append(1)
        assert len(runs) > 1

    await Service(chat.engine, chat)._kept_running("exports", loop)
    await chat.deliver()
    assert len(runs) == 2 and "Bot trouble with exports: it failed with AssertionError" in chat.said("beoc")


async def late_file(chat, who, text, between=(), room=None, fetched=None, **more):
    name, message = chat.message(who, text, room, file=File(name="roof.jpg"), **more)
    first = await chat.hear((name, message))
    for each in between:
        await chat.say(who, each, room)
    header = message.model_dump(include={"event_id", "sender", "room", "sent"})
    late = FileFetched(**header, file=fetched or File(name="", sha256="a" * 64, size=7))
    return first, await chat.hear((name, late)), await chat.hear((name, late))


@pytest.mark.parametrize("caption", ["/update D-1", "/update D-1 as seen at noon", "roof.jpg"])
async def test_a_file_that_comes_late_joins_its_report_once(chat, caption):
    await chat.say("clb-4", "/report damage bldg 494 roof")
    _, then, again = await late_file(chat, "clb-4", caption, reply_to=chat.last_event)
    assert ("D-1" in then, again, chat.status["reports"][0]["files"]) == (True, "", ["a" * 64])


async def test_a_late_file_is_offered_or_said_to_be_lost(chat):
    await chat.say("clb-4", "/report damage bldg 494 roof")
    assert "Is that file for a report?" in (await late_file(chat, "clb-4", "roof.jpg"))[1]
    await chat.say("clb-4", "yes")
    assert chat.status["reports"][0]["files"] == ["a" * 64]
    first, then, _ = await late_file(
        chat, "clb-4", "/report damage bldg 7", fetched=File(name="", problem="it is gone")
    )
    assert "D-2 damage" in first and "slow to come" in first and "File not kept: it is gone" in then


async def test_a_late_photo_of_a_casualty_is_restricted(chat):
    await late_file(chat, "clb-4", "/report casualty 1 injured")
    holding = [each for each in await chat.entries() if "a" * 64 in str(each.body)]
    assert holding and all(each.restricted for each in holding)


async def test_a_level_whose_time_is_in_doubt_is_read_back_only_if_that_matters(chat):
    def doubtful():
        return {"stamped": chat.clock.moment - timedelta(minutes=5), "time_in_doubt": True}

    await chat.play("1400 beoc> /tccor 3\n1430")
    assert "TCCOR 2 as of 1430" in await chat.say("beoc", "/tccor 2", **doubtful())
    assert "Its clock may be wrong" in await chat.say("beoc", "/tccor 1", **doubtful())
    assert "TCCOR 1 as of 1430" in await chat.say("beoc", "yes")


async def test_a_message_that_was_deleted_since_is_not_logged_again(chat):
    name, message = chat.message("clb-4", "/log one")
    await chat.hear((name, message))
    await chat.hear((name, Unreadable(**message.model_dump(include=set(Heard.model_fields)), cause="deleted")))
    assert await chat.entries("unreadable") == []


async def test_a_loop_that_misses_its_cancellation_still_ends(monkeypatch):
    monkeypatch.setattr(tasks, "CANCEL_AGAIN", 0.01)

    async def loop():
        with suppress(asyncio.CancelledError):
            await asyncio.Event().wait()
        await asyncio.Event().wait()

    assert await tasks.until_first_ends(loop(), asyncio.sleep(0, "stopped")) == "stopped"
