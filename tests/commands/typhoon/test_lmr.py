from datetime import timedelta


async def test_one_check_at_2_and_then_the_net_is_secured(chat):
    await chat.play("""
        beoc> /tccor 2
          foster: LMR check 1400: come up on Zone B channel 3
        beoc> /lmr ok foster, Camp Hansen
          beoc: 2 of 2 heard. No more are due at this level
        1830
          foster lacks: LMR check
        beoc> /tccor SW
        0630
          foster lacks: LMR check
        foster> /lmr ok
          foster: the net is secured
    """)
    assert (chat.status["lmr"]["open"], chat.status["lmr"]["next"]) == (False, None)


async def test_checks_run_from_1_through_storm_watch_until_all_clear(chat):
    await chat.play("""
        beoc> /tccor 1
        1800
          foster: LMR check 1800
          comm lacks: LMR check
        0100 beoc> /tccor 2
          hansen: LMR check 0100
        0700 beoc> /tccor SW
        1300 beoc> /tccor AC
          hansen: Last LMR check 1300
          hansen lacks: secured
        1305 hansen> /lmr ok
          hansen: 1300 LMR check ok
        1900 foster> /lmr ok
          foster: the net is secured
    """)
    assert [each.body["due"][11:16] for each in await chat.entries("lmr-check")] == [
        "05:00",
        "09:00",
        "15:00",
        "16:00",
        "21:00",
        "22:00",
        "03:00",
        "04:00",
    ]


async def test_a_silent_station_is_chased_by_phone_then_by_email(chat):
    await chat.play("""
        beoc> /tccor 1
        1405 foster> /lmr ok
          foster: Camp Foster: 1400 LMR check ok ... Next check 1800
          beoc is quiet
        1414
          beoc is quiet
        1415
          beoc pings beoc: silent: Camp Hansen. Phone them
          hansen pings hansen: has not answered
          foster is quiet
        1430
          beoc: E-mail them
        1500
          beoc is quiet
        beoc> /lmr
          beoc: 1 of 2 heard. Silent: Camp Hansen
        beoc> /lmr fail hansen antenna down
          beoc: FAILED: Camp Hansen (antenna down)
        hansen> /lmr ok
          beoc: Camp Hansen: 1400 LMR check ok
    """)


async def test_who_may_answer(chat):
    await chat.play("""
        beoc> /tccor 1
        clb-4> /lmr ok
          foster: CLB-4 is not a station
        foster> /lmr ok hansen
          foster: not for Camp Hansen
        beoc> /lmr ok
          beoc: net control ... /lmr ok foster hansen
        beoc> /lmr ok foster kinser
          beoc: no unit called "kinser"
    """)
    assert chat.status["lmr"]["silent"] == ["foster", "hansen"]


async def test_after_an_outage_one_late_post_covers_every_missed_check(chat):
    await chat.play("""
        beoc> /tccor 1
        beoc> /lmr ok all
        down until 06 AUG 1330
          foster: LATE: 4 LMR checks missed ... 1800 WED 05 AUG, 0000, 0600, 1200 ... Make a check now
          beoc: OVERDUE
    """)
    assert chat.said("foster").count("LMR check") == 1
    assert [each.body["missed"] for each in await chat.entries("lmr-check")] == [False, True, True, True, True]
    await chat.play("""
        down until 1335
          foster is quiet
    """)


async def test_checks_keep_local_time_across_daylight_saving(open_chat):
    chat = await open_chat("2026-10-31 17:00", top='timezone = "America/New_York"')
    await chat.play("""
        beoc> /tccor 1
        01 NOV 1230
    """)
    due = [each.body["due"][8:16] for each in await chat.entries("lmr-check")]
    assert due[1:] == ["31T22:00", "01T04:00", "01T11:00", "01T17:00"]


async def test_a_clock_stepped_back_repeats_no_check(chat):
    await chat.play("""
        1750 beoc> /tccor 1
        1810
    """)
    chat.clock.moment -= timedelta(minutes=15)
    await chat.play("""
        1810
          foster lacks: LMR check 1800
    """)


async def test_a_clock_that_was_wrongly_ahead_costs_no_check(chat):
    await chat.play("""
        beoc> /tccor 1
        down until 09 AUG 1500
    """)
    chat.clock.moment = chat.moment("05 AUG 1700")
    await chat.play("""
        1800
          foster: LMR check 1800: come up
          comm: Still open
    """)
