"""Reminders for others, repeats, and times that keep to the clock."""

import pytest


async def test_a_units_reminder_repeats_until_its_end(chat):
    await chat.play("""
        hansen> /remind 7th comm every 2h until 2000 check the mast
          hansen: reminder for 7th Comm set for 1600, every 2 h until 2000 (3 times): check the mast
        1600
          comm pings 7th-comm: from @hansen:localhost ... check the mast ... 1 of 3 ... remind cancel 1
        7th-comm> /remind
          comm: 1800 #1 for 7th Comm
        foster> /remind
          foster: No reminder
        down until 2100
          comm: LATE: it was for 2000 ... the last of 3
        2300
          comm is quiet
    """)


async def test_who_may_remind_and_cancel(chat):
    await chat.play("""
        clb-4> /remind hansen 1h wake up
          foster: You report for CLB-4
        clb-4> /remind @hansen:localhost 1h wake up
          foster: You may remind people of your own unit
        beoc> /remind @clb-4:localhost hourly drink water
          beoc: every 1 h until 1400 THU 06 AUG (24 times)
        mwhs-1> /remind cancel 1
          foster: #1 is not yours
        1500
          foster pings clb-4: drink water
        clb-4> /remind cancel #1
          beoc: reminder #1 for @clb-4:localhost cancelled
        1600
          foster is quiet
        clb-4> /undo
        1615
          foster: drink water
        foster> /roster add @night:localhost foster watch\\n/remind @night:localhost 10m eat
        foster> /roster remove @night:localhost foster
        1630
          foster pings foster: eat ... no longer on the roster
    """)


async def test_one_set_in_a_direct_chat_stays_there(chat):
    await chat.play("""
        clb-4 in dm> /remind 1h see the dentist
        foster> /remind\\n/remind cancel 1\\n/handover
          foster: not yours
          foster lacks: dentist
    """)


async def test_the_forms(chat):
    for typed, said in {
        "daily at 0600 x": "0600 THU 06 AUG, daily until 0600 WED 12 AUG (7 times): x",
        "me 0600 every day for 3 days x": "(3 times): x",
        "for clb-4 every 30m from 1800 2 times x": "CLB-4 set for 1800, every 30 min until 1830",
        "0600 daily until 8 aug x": "until 0600 SAT 08 AUG (3 times): x",
        "2200 every 4h until 0600 x": "(3 times): x",
        "0600: daily report": "set for 0600 THU 06 AUG: daily report",
        "0600 send the daily report": "set for 0600 THU 06 AUG: send the daily report",
        "1500 check the pumps every 2h": "Did you mean",
        "every 1 min x": "10 at the least",
        "every monday 0900 x": "I can repeat by a length",
        "daily x": "what time of day",
        "0600 daily 40 times x": "within 30 days",
        "every 2h 0 times x": "at least once",
        "every 2h until done": "Give its end",
    }.items():
        assert said in await chat.say("foster", f"/remind {typed}"), typed


@pytest.mark.parametrize(("start", "day"), [("2026-10-31 07:00", "01 NOV"), ("2026-03-07 07:00", "08 MAR")])
async def test_periods_and_daily_reminders_keep_to_the_clock(open_chat, start, day):
    chat = await open_chat(start, top='timezone = "America/New_York"')
    await chat.play(f"""
        beoc> /period 12h from 0600\\n/remind 0600 daily raise the flag
        down until {day} 0545
          beoc lacks: period 3
          beoc lacks: flag
        0600
          beoc: period 3: 0600 to 1800
          beoc: raise the flag
    """)


async def test_a_date_after_a_time_is_read_or_refused(chat):
    read = ["aug 10", "aug the 10th", "Aug-10", "the 10th of aug", "10/aug", "8/10", "on monday", "2026-08-10"]
    for date in read:
        assert "0900 MON 10 AUG: call" in await chat.say("beoc", f"/remind 0900 {date} call"), date
    unread = ["12/25", "8/10/27", "10.08.2026", "08-10", "8-10", "10th", "aug 10 2027", "next monday", "sat", "10日"]
    for date in (*unread, "(aug 10)", "monday 8/17", "monday the 17th", "day after tomorrow", "20260810"):
        assert "as its date" in await chat.say("beoc", f"/remind 0900 {date} call"), date
    for text in ("3/4 of the fuel", "7th Comm calls", "3rd floor", "sat phone check", "may need fuel", "2-3 trucks go"):
        assert f"THU 06 AUG: {text}" in await chat.say("beoc", f"/remind 0900 {text}"), text
    await chat.play("""
        beoc> /log at 0900 6/20 tested
          beoc: Not recorded ... as its date
        beoc> /log at 0900: 6/20 tested
          beoc: logged: 6/20 tested
        beoc> /task to hansen clear the drains by 0900 8/10
          hansen: 0900 MON 10 AUG
        hansen> /report damage at 0900 6/20 bldg 5 roof
          beoc: D-1
    """)
