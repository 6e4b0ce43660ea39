"""A few seeds pass, a seed repeats exactly, and each check catches a bug that is planted for it."""

from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import count

import pytest

from bot.chat import Fatal, Unreachable
from bot.engine import Engine
from bot.matrix.adapter import MatrixChat
from storage.store import Store
from tests.simulator.__main__ import main
from tests.simulator.faults import KINDS
from tests.simulator.run import simulate
from watch.facts.chat import Message, Unreadable
from watch.ledger.desk import Desk
from watch.ledger.posts import Urgency, say
from watch.ledger.state import State

SEEDS = (2, 3, 4)


@cache
def run(seed):
    return simulate(seed, spells=2)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_storm_with_faults_breaks_no_check(seed):
    outcome = run(seed)
    assert outcome.broken == {}
    assert outcome.totals["posts"] > 50
    assert len(+outcome.struck) > 3


def test_a_seed_gives_the_same_run_again():
    first, again = run(SEEDS[0]), simulate(SEEDS[0], spells=2)
    assert (again.trace, again.head) == (first.trace, first.head)
    assert first.head != run(SEEDS[1]).head


async def photos_are_passed_over(hear, engine, news):
    await hear(engine, replace(news, heard=[pair for pair in news.heard if not getattr(pair[1], "file", None)]))


async def commands_are_also_logged_as_unreadable(hear, engine, news):
    header = {"event_id", "sender", "room", "sent"}
    commands = [(room, each) for room, each in news.heard if isinstance(each, Message) and each.text[:1] == "/"]
    again = [(room, Unreadable(**each.model_dump(include=header), cause="planted")) for room, each in commands]
    await hear(engine, replace(news, heard=news.heard + again))


async def a_failed_send_counts_as_delivered(send, chat, posts, key):
    with suppress(Unreachable):
        await send(chat, posts, key)


async def a_retry_has_a_new_key(send, chat, posts, key):
    for attempt in count():
        with suppress(Unreachable):
            return await send(chat, posts, f"{key}-{attempt}")


def a_rebuild_skips_actions(apply, state, entry):
    apply(state, replace(entry, body=None) if entry.kind == "action" else entry)


async def a_body_changes_after_sealing(commit, store, change):
    entries = [each._replace(body=f"{each.body} ") for each in change.entries]
    return await commit(store, replace(change, entries=entries))


def nothing_is_restricted(record, desk, fact, *more, **options):
    record(desk, fact, *more, **options)
    desk.entries[-1].restricted = False
    return fact


def restricted_words_are_passed_on(record, desk, fact, *more, **options):
    record(desk, fact, *more, **options)
    if desk.entries[-1].restricted and isinstance(fact, Message) and not fact.own:
        desk.tell(desk.site.top_room, [say(fact.text)])
        desk.relay("report", fact.event_id, [say(fact.text)])
    return fact


async def one_room_gets_no_alerts(send, chat, posts, key):
    if posts[0].urgency is Urgency.ALERT and "hansen" in posts[0].room:
        raise Unreachable("planted")
    await send(chat, posts, key)


async def a_failed_sync_ends_the_service(listen, chat):
    try:
        return await listen(chat)
    except Unreachable:
        raise Fatal("planted") from None


# The bug, what it wraps, the one fault that is on, and the check that must see it, in these words.
PLANTED = [
    (photos_are_passed_over, Engine, "hear", None, "logged", ["logged 0 times"]),
    (commands_are_also_logged_as_unreadable, Engine, "hear", None, "logged", ["logged 2 times"]),
    (a_failed_send_counts_as_delivered, MatrixChat, "send", "send_500", "delivered", ["never reached"]),
    (a_retry_has_a_new_key, MatrixChat, "send", "cut_answer", "delivered", ["in the rooms"]),
    (a_rebuild_skips_actions, State, "apply", None, "rebuilt", ["pictures differ"]),
    (a_body_changes_after_sealing, Store, "commit", None, "rebuilt", ["chain is broken"]),
    (nothing_is_restricted, Desk, "record", None, "private", ["an unrestricted message"]),
    (restricted_words_are_passed_on, Desk, "record", None, "private", ["in !beoc", "relay message"]),
    (one_room_gets_no_alerts, MatrixChat, "send", None, "alert", ["not reached !hansen in"]),
    (a_failed_sync_ends_the_service, MatrixChat, "listen", "bad_gateway", "running", ["ended by itself: Fatal"]),
]


def plant(monkeypatch, bug, owner, name):
    sound = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *args, **options: bug(sound, *args, **options))


@pytest.mark.parametrize("planted", PLANTED, ids=lambda planted: planted[0].__name__)
def test_a_planted_bug_is_caught(monkeypatch, planted):
    bug, owner, name, fault, check, words = planted
    plant(monkeypatch, bug, owner, name)
    # A seed may happen not to meet the bug, and which do changes with the bot's own timing.
    found = ("\n".join(simulate(seed, set(KINDS) - {fault}, spells=1).broken.get(check, ())) for seed in range(2, 8))
    assert any(all(each in text for each in words) for text in found)


def test_a_failure_is_printed_with_the_command_that_replays_it(monkeypatch, capsys):
    plant(monkeypatch, a_rebuild_skips_actions, State, "apply")
    monkeypatch.setattr("tests.simulator.__main__.simulate", lambda seed, off: simulate(seed, off, spells=0))
    assert main(["--seed=7", "--off=crash,hang", "--trace"])
    printed = capsys.readouterr().out
    assert "seed 7 breaks 'rebuilt'" in printed
    assert "make simulate SEED=7 OFF=crash,hang TRACE=1" in printed
    assert "@beoc:localhost: '/tccor" in printed
