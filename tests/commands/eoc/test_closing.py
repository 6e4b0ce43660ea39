"""Closing something names what is still open under it, and a brief runs in order of time."""

import pytest

OPEN = """
    hansen> /eoc activate\\n/signin planning\\n/period 12h\\n/rhythm 0800 shift briefing\\n/remind 3h call back
    hansen> /incident open other fire in bldg 7
    hansen> /resource checkin pump\\n/resource RS-1 assigned\\n/resource checkin ladder\\n/resource RS-2 released
    hansen> /task to 7th-comm run a line\\n/report damage bldg 7 door\\n/report damage bldg 8 door\\n/close D-2
"""


@pytest.mark.parametrize(
    ("closing", "more"),
    [
        ("incident close", []),
        ("eoc standdown", ["I-1", "On watch: planning", "Periods: 12 h", "Meetings: 0800"]),
        ("watch leave", ["I-1", "Reminders for @hansen:localhost alone: 1700"]),
        ("signout", ["I-1"]),
        ("handover", ["I-1", "alone: 1700"]),
    ],
)
async def test_what_is_open_is_named(chat, closing, more):
    await chat.play(OPEN)
    await chat.say("hansen", f"/{closing}")
    answer = chat.said("hansen")
    assert all(each in answer for each in ("RS-1 pump (assigned)", "T-1", "eports: D-1.", *more)), answer
    assert "RS-2 ladder (" not in answer


async def test_nothing_is_named_where_nothing_is_open(chat):
    await chat.play("hansen> /resource checkin pump\\n/incident open other fire\\n/incident close\nhansen lacks: Still")


async def test_a_brief_runs_in_order_of_time(chat):
    await chat.play("""
        1600 hansen> /log a slip\\n/undo
        1700 hansen> /log lights on\\n/log at 1500 lights out
        hansen> /report road north road blocked\\n/report at 1430 road south road blocked
        hansen> /handover
          hansen: Since ... 1500 ... lights out ... 1600 withdrawn ... 1700 ... lights on
        hansen> /reports
          hansen: R-2 ... R-1
    """)


@pytest.mark.parametrize("words", ["to night", "to @Night", "over to night", "fuel is low, @night:localhost has it"])
async def test_a_relief_who_is_not_plainly_given_is_read_back(chat, words):
    await chat.play(f"""
        hansen> /roster add @night:localhost hansen watch\\n/watch take watch officer
        hansen> /handover {words}
          hansen: The watch has not passed ... handover to @night:localhost
        hansen> /yes 1
        hansen> /watch
          hansen: watch officer, @night:localhost
    """)
