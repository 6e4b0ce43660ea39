from tests.support.sites import SECTIONS, UNITS

PMO = ("pmo", "PMO", "section", "beoc", "staff", "pmo")


def of(chat, unit, status):
    return chat.status["units"][unit][status]


async def test_a_leap_to_1e_sends_nobody_out(open_chat):
    chat = await open_chat(units=[*UNITS, *SECTIONS, PMO])
    await chat.play("""
        beoc> /tccor 2
        beoc> /tccor 1E
          staff: Shut the storm gates
          staff lacks: Keep the storm gates open
          foster: Send nobody outdoors for anything left from an earlier level
          foster lacks: Send non-essential people home
          foster lacks: Release
          foster: hard-backed or stripped
          foster: Schools are closed
        clb-4> /blocked 2.05 no sand
          foster: 2.05 no longer holds at this level
        clb-4> /done 2.01-2.07
          foster: 2.01, 2.02, 2.06 done
        clb-4> /done 2.05 at 1400
          foster: 2.05 done
        foster> /attain except tenants silent
          foster: Move nothing now ... /done 2.03
    """)
    assert {"1C.02", "1C.05", "1.05", "2.07"} <= set(of(chat, "clb-4", "overtaken")) and not of(chat, "clb-4", "lapsed")
    await chat.play("beoc> /undo 2")
    assert "2.07" in of(chat, "clb-4", "open")


async def test_storm_watch_before_and_after_the_winds(chat):
    await chat.play("""
        beoc> /tccor 3
        beoc> /tccor SW
          foster lacks: taking down
          foster lacks: Dependents
        clb-4> /done SW.06
          foster: SW.06 is not due ... only after the winds
    """)
    assert {"3.03", "3.07"} <= set(of(chat, "clb-4", "open")) and not of(chat, "clb-4", "lapsed")
    await chat.play("""
        beoc> /tccor 1E\\n/tccor 1R
        beoc> /tccor SW
          foster: SW.06 Start taking down
          foster: Dependents stay indoors
          foster: By 1500: Military back on duty
          foster lacks: People may go outdoors
          hansen: People may go outdoors
          hansen: Normal vehicle dispatch waits for All Clear
          hansen lacks: Dependents
          hansen lacks: dispatch resumes
        beoc> /tccor 1E
          foster lacks: may go outdoors
          hansen lacks: dispatch resumes
        beoc> /tccor SW
        beoc> /tccor AC
          foster: Dependents may go outdoors
          hansen: Normal vehicle dispatch resumes
    """)
    assert "1R.02" in of(chat, "hansen", "overtaken")


async def test_a_storm_that_turns_back_has_the_winds_ahead_again(chat):
    await chat.play("beoc> /tccor 1C")
    assert "3.07" in of(chat, "clb-4", "overtaken")
    await chat.play("beoc> /tccor SW\nbeoc> /tccor 2")
    assert "3.07" in of(chat, "clb-4", "open")


async def test_a_storm_that_closes_at_4_ends_like_any_other(open_chat):
    ended = {}
    for last in ("AC", "4", "5"):
        chat = await open_chat()
        await chat.play(f"beoc> /tccor 1E\\n/tccor 1R\\n/tccor SW\\n/tccor {last}")
        ended[last] = [each for each in of(chat, "hansen", "open") if each.startswith("AC")]
        await chat.play(f"""
            hansen> /done AC.06
              hansen: AC.06 done
            7th-comm> /attain AC
              comm: attained TCCOR {last}
            hansen> /attain
        """)
        assert of(chat, "hansen", "open") == of(chat, "7th-comm", "open") == []
    assert ended["4"] == ended["5"] == ended["AC"] and len(ended["AC"]) == 15


async def test_all_clear_with_no_storm_asks_for_no_reports(chat):
    await chat.play("beoc> /tccor 1\\n/tccor 4\nclb-4> /attain\nbeoc> /tccor AC")
    assert of(chat, "clb-4", "open") == ["AC.01", "B.AC.13"]


async def test_the_pre_season_list_opens_by_the_calendar(open_chat):
    chat = await open_chat("2027-02-27 12:00")
    await chat.play("""
        clb-4> /done 5.01
          foster: 5.01 done
        down until 01 MAR 0700
          foster: By 31 May: Finish the pre-season checklist ... Camp Foster has 27 measures open
          hansen is quiet
        beoc> /tccor AC
        clb-4> /attain
        mwhs-1> /done 5.01-5.11
        down until 31 MAY 0700
          foster pings clb-4 foster: Today, 31 May ... CLB-4 has 9 measures open
        beoc> /preseason
          beoc: 31 March 2028 ... Working Group ... 30 April 2028 ... drill
    """)
    assert of(chat, "clb-4", "done") == ["5.01"] and of(chat, "hansen", "lapsed") == []


async def test_the_pre_season_list_can_be_ticked_in_season(chat):
    await chat.play("""
        beoc> /tccor 4
        clb-4> /done 5.01-5.03
          foster: 5.01, 5.02, 5.03 done
        clb-4> /undo
        hansen> /done 5.01
          hansen: 5.01 is not due
    """)
    assert not [each for each in of(chat, "clb-4", "open") if each.startswith("5")]


async def test_a_skipped_recovery_level_still_brings_its_reports_and_its_work(open_chat):
    chat = await open_chat()
    await chat.play("beoc> /tccor 1E\n1700 beoc> /tccor 4")
    assert {"1R.06", "1R.07"} <= set(of(chat, "hansen", "open")) and "1R.02" not in of(chat, "hansen", "open")
    assert "SW.17" in of(chat, "foster", "open") and chat.due("initial-damage", "hansen") == ["Wed 05 Aug 1900"]
    chat = await open_chat()
    await chat.play("beoc> /tccor 1C\nbeoc> /tccor AC")
    assert "SW.17" in of(chat, "foster", "open") and len(chat.due("accountability", "hansen")) == 1


async def test_nobody_is_sent_home_once_shut_in(chat):
    await chat.play("""
        beoc> /tccor 1E
        beoc> /tccor 1C
          hansen lacks: Release
          foster lacks: Send non-essential people home
        beoc> /tccor SW
        beoc> /tccor 1C
          hansen: Release all nonessential people
    """)
