"""A value goes by when it happened, and a late entry is no news."""

from datetime import UTC, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from watch.facts.records import Gate
from watch.ledger.entries import stamp
from watch.ledger.picture import Picture
from watch.ledger.state import State

BEFORE = """
    beoc> /tccor 1C
    hansen> /report damage bldg 25 roof $1k\\n/report casualty 1 injured\\n/resource checkin pump at gate 1
    hansen> /incident open uxo by the gym
"""
# The newer entry, the older one, what shows the value, and the value by each.
KINDS = [
    ("fpcon charlie", "fpcon at 1420 bravo", "fpcon", "Charlie", "Bravo"),
    ("gates 3 closed", "gates at 1420 3 open", "gates", "Gate 3: closed", "Gate 3: open"),
    ("service gym mc", "service at 1420 gym nmc", "service", "gym: MC", "gym: NMC"),
    ("eoc activate", "eoc at 1420 activate AL-3", "eoc", "Hansen: active since", "Hansen: active AL-3"),
    ("lmr ok", "lmr at 1420 fail antenna down", "lmr", None, "antenna"),
    ("resource RS-1 oos", "resource at 1420 RS-1 assigned", "resource", "out of service", "assigned"),
    ("done 1C.02", "blocked at 1420 1C.02 no fuel", "measure 1C.02", "done 1440", "blocked 1420"),
    ("blocked 1C.02 no fuel", "done at 1420 1C.02", "measure 1C.02", "blocked 1440", "done 1420"),
    ("update D-1 $50k", "update at 1420 D-1 $2k", "reports D-1", "$50,000", "$2,000"),
    ("update C-1 3 injured", "update at 1420 C-1 2 injured", "reports C-1", "3 injured", "2 injured"),
    ("report accountability 40/40", "report at 1420 accountability 38/40", "status", "40/40", "38/40"),
]


@pytest.mark.parametrize(("newer", "older", "shown", "new", "old"), KINDS)
async def test_the_newer_stands_and_nobody_hears_the_older(chat, newer, older, shown, new, old):
    await chat.play(f"{BEFORE}\n1440 hansen> /{newer}")
    number = chat.said("hansen").partition("· #")[2].split()[0]
    answer = await chat.say("hansen", f"/{older}")
    assert "Logged, but a later entry stands" in answer and "(1440)" in answer and "REPLACING" not in answer
    assert [(room, post["m.mentions"]) for room, post in chat.posts] == [("hansen", {})]
    await chat.play("down until 1441")
    board = await chat.say("hansen", f"/{shown}")
    assert old not in board and (new is None or new in board)
    await chat.say("hansen", f"/undo {number}")
    assert old in await chat.say("hansen", f"/{shown}")


async def test_a_time_typed_in_the_same_minute_is_the_later_word(chat):
    await chat.play("beoc> /tccor 3\n1700")
    chat.clock.moment += timedelta(seconds=20)
    await chat.say("hansen", "/service gym nmc\n/report accountability 38/40")
    chat.clock.moment += timedelta(seconds=20)
    assert "later entry" not in await chat.say(
        "hansen", "/service at 1700 gym mc\n/report at 1700 accountability 40/40"
    )
    await chat.play("hansen> /service\nhansen: gym: MC\nhansen> /status\nhansen: 40/40")


async def test_an_entry_made_while_the_clock_was_ahead_does_not_outlast_later_ones(chat):
    await chat.play("1500 hansen> /fpcon alpha")
    chat.clock.moment -= timedelta(minutes=50)
    await chat.play("hansen> /fpcon delta\nbeoc: FPCON Delta\ndown until 1510\nhansen> /fpcon\nhansen: Delta")


async def test_a_condition_reaches_only_those_with_no_later_one(chat):
    await chat.play("""
        1700 foster> /fpcon charlie
        beoc> /fpcon at 1500 bravo
          hansen: FPCON Bravo
          foster is quiet
          beoc: A later entry stands for Camp Foster
        hansen> /fpcon at 1430 delta
          hansen: a later entry stands: FPCON Bravo (1500)
          beoc is quiet
        clb-4> /fpcon
          foster: Charlie
    """)


async def test_what_is_partly_news_is_told_with_what_stands(chat):
    await chat.play(f"""{BEFORE}
        1440 hansen> /update D-1 $50k
        hansen> /update at 1420 D-1 east wall too $2k
          beoc: east wall too ... a later entry stands: D-1 cost $50,000
        hansen> /update at 1350 D-1 $3k
          hansen: 1350 is before D-1 was reported
        hansen> /resource RS-1 oos
        hansen> /resource at 1420 RS-1 move bldg 9
          hansen: pump, out of service, at bldg 9
        hansen> /resource at 1410 RS-1 move bldg 8
          hansen: a later entry stands: RS-1 out of service, at bldg 9
    """)


async def test_a_late_entry_sets_nothing_going(chat):
    await chat.play("""
        hansen> /incident open uxo by the gym
        hansen> /roster add @night:localhost hansen watch
        1700 hansen> /eoc activate\\n/watch take planning\\n/incident phase recovery
        hansen> /eoc at 1500 standdown
          hansen: a later entry stands: operations centre active
          hansen lacks: demobilization
        night in hansen> /watch at 1500 take planning
          hansen: a later entry stands: @hansen:localhost has the watch
          hansen lacks: relieving
        hansen> /watch at 1600 leave
          hansen: a later entry stands
        hansen> /incident at 1500 phase response
          hansen: a later entry stands: I-1 ... in recovery
          comm is quiet
        hansen> /eoc standdown
          hansen pings nobody: Planning ... demobilization
    """)


async def test_work_done_in_time_counts_though_the_level_has_ended_it(chat):
    await chat.play("beoc> /tccor 2\n1500 beoc> /tccor 1E")
    assert "2.05" in chat.status["units"]["clb-4"]["overtaken"]
    await chat.play("clb-4> /done 2.05 at 1430\nfoster lacks: later entry")
    assert "2.05" in chat.status["units"]["clb-4"]["done"]


@given(st.lists(st.tuples(st.integers(0, 5), st.sets(st.sampled_from("abc"), min_size=1)), min_size=1, max_size=8))
def test_stacks_are_in_order_of_time_through_rewinding_and_thinning(entries):
    start, state, facts = datetime(2026, 8, 5, tzinfo=UTC), State(), []
    for seq, (minutes, gates) in enumerate(entries, 1):
        at = start + timedelta(minutes=minutes)
        facts.append(Gate(unit="u", gates=sorted(gates), status="open", at=at, seq=seq, logged=stamp(start)))
        before, trail = state.real.contents(), []
        state.file(facts[-1], False, trail)
        while trail:
            trail.pop()()
        assert state.real.contents() == before
        state.file(facts[-1], False)
    horizon, thin = len(facts) // 2 + 1, Picture()
    kept = set(state.real.worth_keeping(horizon))
    for fact in (each for each in facts if each.seq >= horizon or each.seq in kept):
        thin.file(fact)
    for gate, stack in state.real.stacks(Gate, "u").items():
        assert list(stack) == sorted(stack, key=lambda each: (each.at, each.seq))
        assert thin.get(Gate, "u", gate) is stack[-1]
