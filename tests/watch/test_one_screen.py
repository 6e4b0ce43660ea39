"""The transcripts' own outlet also checks that every post which notifies fits a screen."""

import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot import post_size
from tests.support.sites import okinawa
from watch import pinned
from watch.ledger import screen
from watch.ledger.desk import Desk
from watch.ledger.posts import Line, Post, Urgency, say

WORDS = st.lists(st.text("abc1,$", min_size=1, max_size=39), min_size=1, max_size=60).map(" ".join)


@given(WORDS)
def test_rows_are_counted_as_a_phone_wraps_them(text):
    assert screen.rows([say(text)]) == len(textwrap.wrap(text, 40))
    assert screen.rows([say("台" * 21)]) == 2


@given(st.lists(st.builds(Line, text=WORDS, item=st.booleans()), min_size=1, max_size=30), st.sampled_from(Urgency))
def test_what_notifies_is_one_screen_and_no_line_is_lost(lines, urgency):
    post = Post(id="a", room="r", lines=lines, notify=["@a:b"], urgency=urgency, time="2026-08-05T00:00:00Z")
    parts = post_size.split(post)
    (loud,) = [each for each in parts if each.notifies]
    assert screen.rows(loud.lines) < 24 and loud is parts[0 if urgency is Urgency.ALERT else -1]
    assert set(lines) <= {line for each in parts for line in each.lines}


@pytest.mark.parametrize("drill", [False, True])
async def test_each_level_in_every_room_of_a_whole_base(open_chat, drill):
    chat = await open_chat(units=okinawa())
    await chat.play("beoc> /exercise start" * drill)
    for level in ["4", "3", "2", "1", "1C", "1E", "1R", "SW", "1E", "AC"]:
        await chat.play(f"beoc> /tccor {level}")
        view = chat.engine.view()
        rooms, title = len(view.roster.rooms), view.plan.title(level)
        assert [post["msgtype"] for _, post in chat.posts] == ["m.text"] * rooms + ["m.notice"] * (
            len(chat.posts) - rooms
        )
        for room, alert in chat.posts[:rooms]:
            last = [post for name, post in chat.posts if name == room][-1]["body"]
            assert title in alert["body"] and "Measures owed" in alert["body"] and "below.)" not in alert["body"]
            assert title in last and "attain" in last and screen.rows([say(last)]) <= 20
            assert ("Stay indoors" in alert["body"]) == ("Stay indoors" in last) == (level in ("1C", "1E", "1R"))
        for unit in view.roster.units:
            said = chat.said(view.roster.room(unit)[1:].partition(":")[0])
            assert all(each.text in said for each in view.site.measures[unit.id] if each.level == level)
        assert [bool(post["heading"]) for _, post in chat.posts if "TW1:" in post["body"]] == [True]


async def test_undoing_a_wrong_1r_says_again_to_stay_indoors(chat):
    await chat.play("""
        beoc> /tccor 1E
        beoc> /tccor 1R
        beoc> /undo
          comm pings 7th-comm: CORRECTION ... TCCOR 1E ... Stay indoors ... No private vehicles
    """)


async def test_lists_that_waited_are_not_sent_once_a_later_level_has_ended_them(chat):
    await chat.hear(*(chat.message("beoc", f"/tccor {level}") for level in ("2", "1", "1R", "1E")))
    said = chat.said("comm")
    assert "due at TCCOR 1E" in said and "due at TCCOR 1R" not in said and "TCCOR 1 since" not in said
    assert chat.posts[-1][1]["body"].startswith("TCCOR 1E (Emergency) since")


async def test_the_pinned_status_follows_the_picture_and_not_the_clock(chat):
    def status():
        return pinned.status(Desk(chat.site, chat.engine.state, chat.clock.moment), "#foster:localhost").plain()

    assert "No TCCOR is set" in status()
    await chat.play("beoc> /tccor 1")
    first = status()
    assert all(each in first for each in ("TCCOR 1 since", "35 each", "Next check 1800", "By 1600: Personnel"))
    await chat.play("1410")
    assert status() == first
    await chat.play("clb-4> /attain\nfoster> /lmr ok\n1601\nbeoc> /exercise start\nbeoc> /tccor 3")
    assert all(each in status() for each in ("TCCOR 1 since", "35 by MWHS-1", "1 of 3", "OVERDUE", "exercise"))
