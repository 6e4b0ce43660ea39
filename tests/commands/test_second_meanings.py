"""Input that could be read two ways, or that comes out of its turn, must never do the wrong thing quietly."""

import pytest

from watch.facts.chat import File, Unreadable


async def test_an_edited_undo_does_not_undo_again(chat):
    await chat.play("beoc> /tccor 2\nbeoc> /report damage bldg 2\nbeoc> /undo wrong bilding")
    assert "already taken effect" in await chat.say("beoc", "/undo wrong building", edits=chat.last_event)
    assert chat.status["tccor"] == "2"


async def test_a_drills_message_never_becomes_real(chat):
    await chat.play("beoc> /exercise start\n1410 beoc> /tccor 1X")
    original, unread = chat.last_event, chat.message("clb-4", "/report casualty 1", late_key=True)
    await chat.play("1420 beoc> /exercise end")
    assert "exercise which has ended" in await chat.say("beoc", "/tccor 1C", edits=original)
    assert "exercise which has ended" in await chat.hear(unread)
    assert (chat.status["tccor"], chat.status["reports"]) == (None, [])


async def test_a_late_key_neither_overrides_a_newer_level_nor_doubles_a_report(chat):
    room, late = chat.message("beoc", "/tccor 3\n/report damage bldg 7 $10k\n/log only once", late_key=True)
    sealed = Unreadable(
        event_id=late.event_id, sender=late.sender, room=room, sent=late.sent, cause="no key", encrypted=True
    )
    await chat.hear((room, sealed))
    await chat.play("1401 beoc> /report damage bldg 7 $10k\nbeoc> /tccor 1")
    answer = await chat.hear((room, late))
    assert "overtaken" in answer and "counts once" in answer and "logged: only once" in answer
    assert (chat.status["tccor"], len(chat.status["reports"])) == ("1", 1)


@pytest.mark.parametrize(
    ("typed", "left"),
    [
        ("D 1", "D-2 D-3"),
        ("report D-1", "D-2 D-3"),
        ("for clb-4", "D-2 D-3"),
        ("meant bldg 5", "D-1 D-2"),
        ("2.05", None),
        ("2 3", None),
        ("tccor 1", None),
        ("the first, D-1", None),
    ],
)
async def test_undo_takes_the_entry_named_or_none(chat, typed, left):
    await chat.play(
        "foster> /report damage for clb-4 bldg 1\nfoster> /report damage bldg 2\nfoster> /report damage bldg 3"
    )
    await chat.say("foster", f"/undo {typed}")
    assert " ".join(each["id"] for each in chat.status["reports"]) == (left or "D-1 D-2 D-3")


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("casualty no casualties", ("casualty", "foster", {"people": 0})),
        ("casualty none at this time", ("casualty", "foster", {"people": 0})),
        ("casualty 3 Marines", ("casualty", "foster", {"people": 3})),
        ("casualty 19 year old, arm", ("casualty", "foster", {"people": 1})),
        ("casualty no one badly hurt", None),
        ("damage negative", ("no-damage", "foster", {})),
        ("damage no damage to report at this time", ("no-damage", "foster", {})),
        ("damage none for clb-4 at 1350", ("no-damage", "clb-4", {})),
        ("damage no roof on the gym", ("damage", "foster", {})),
        ("accountability 4/5 for clb-4", ("accountability", "clb-4", {"accounted": 4, "assigned": 5})),
        ("readiness ready, roads clear", ("readiness", "foster", {"ready": 1})),
        ("readiness at 1350 ready", ("readiness", "foster", {"ready": 1})),
        ("readiness ready at 1800", None),
        ("readiness ready in 2 hours", None),
        ("readiness ready except main road", None),
        ("readiness ready? not yet", None),
        ("wind 090 45G60", None),
        ("wind 40-50 gusting 70", None),
        ("wind 45, peak gust 70", None),
        ("evacuation 40 people of 200 personnel", None),
    ],
)
async def test_reports(chat, typed, expected):
    await chat.say("foster", f"/report {typed}")
    assert [(each["type"], each["unit"], each["figures"]) for each in chat.status["reports"]] == [expected] * bool(
        expected
    )


@pytest.mark.parametrize("start", ["update C 1", "close C 1", "report injuries", "report wounded"])
async def test_other_ways_to_name_a_casualty_are_as_private(chat, start):
    await chat.play(f"clb-4> /report casualty\nclb-4> /{start} Testperson leg")
    assert "Testperson" not in str(chat.sent)
    assert all(each.restricted for each in await chat.entries() if "Testperson" in str(each.body))


async def test_updates_say_what_they_replace(chat):
    await chat.play("""
        clb-4> /report damage bldg 5 roof $12k
        clb-4> /update D-1 also window $500
          foster: cost $500 (REPLACING $12,000)
        clb-4> /report casualty
        clb-4> /update C-1 now 3 people
          beoc pings beoc: C-1 is now 3 casualties
        beoc> /tccor 3
          beoc: 2 still open from before this storm
        beoc> /reports open
          beoc: D-1 ... C-1 ... 3 casualties
    """)


async def test_a_real_reminder_in_a_drill_offers_a_real_command(chat):
    await chat.play("""
        beoc> /tccor 1
        beoc> /exercise start
        1530
          comm: REAL WORLD ... /report real accountability
        7th-comm> /report real-world accountability 5/5
          comm: REAL WORLD ... Deadline met
    """)


async def test_a_second_storm_does_not_erase_the_firsts_paperwork(staffed):
    await staffed.play("beoc> /tccor 1E\nbeoc> /tccor AC\ndown until 09 AUG 1200\nbeoc> /tccor 1\nbeoc> /tccor AC")
    assert staffed.due("facilities-final", "g-f") == ["Wed 12 Aug 1700", "Fri 14 Aug 1700"]
    await staffed.play(
        "g-f> /sent facilities-final\ng-f> /deadlines\nstaff: FRI 14 AUG: Final\nstaff lacks: WED 12 AUG: Final"
    )


async def test_a_standard_falls_with_the_count_that_met_it(staffed):
    await staffed.play("""
        beoc> /tccor 1E\\n/tccor 1R\\n/tccor SW
        7th-comm> /report accountability 900/900
        hansen> /report accountability 100/100
          staff: Camp Hansen, all units in: 1000/1000
        7th-comm> /undo
          hansen pings hansen: owed again by Camp Hansen ... 70 %
          beoc: the count for Camp Hansen has changed
        g-1> /reports accountability
          staff: 100/100
    """)


async def test_a_total_answers_for_those_below_until_one_reports_again(chat):
    await chat.play("""
        beoc> /tccor 1
        hansen> /report accountability total 500/500
          hansen: Personnel accountability (7th Comm)
        1500 7th-comm> /report accountability 90/100
          hansen pings hansen: has reported since the total
        beoc> /status
          beoc: OUT OF DATE: newer figures from 7th Comm
    """)


async def test_a_level_entered_late_counts_what_was_reported_since(chat):
    await chat.play("""
        beoc> /tccor 1E
        1500 foster> /report accountability 400/415\\n/report readiness ready\\n/report damage bldg 1
        1530 beoc> /tccor 1R at 1450
    """)
    unmet = [each["id"] for each in chat.status["deadlines"] if each["unit"] == "foster" and not each["met"]]
    assert (unmet, chat.status["readiness"]["foster"]) == (["gates-closed"], True)


async def test_a_deadline_reopened_after_its_time_wakes_those_concerned(chat):
    await chat.play("""
        beoc> /tccor 1
        7th-comm> /report accountability 5/5
        1700 beoc> /undo A-1
          comm pings 7th-comm: OVERDUE
          hansen pings hansen: OVERDUE
    """)


async def test_deadlines_that_have_lost_their_point_are_not_chased(chat):
    await chat.play("""
        beoc> /tccor 1C
        foster> /gates closed 3 flooded
          foster: Not recorded
        beoc> /tccor SW
        1700
          foster lacks: storm gates
    """)


async def test_a_second_line_is_read_or_refused(chat):
    await chat.play("""
        1430 beoc> /tccor 1\\nat 1300
          beoc: as of 1300
        clb-4> /done 2.05\\n2.06\\nthanks all
          foster: 2.05, 2.06 done
        clb-4> /attain 1\\nbut one truck still out
          foster: Not recorded
    """)


async def test_a_direct_chat_closes_with_the_roster(chat):
    await chat.play("foster> /roster remove @clb-4:localhost\nclb-4 in dm> /reports\ndm: not on the roster")


async def test_a_photo_survives_the_mending_of_its_caption(chat):
    await chat.say("clb-4", "/reprot damage bldg 5", file=File(name="a.jpg", sha256="a" * 64))
    await chat.say("clb-4", "/report damage bldg 5", edits=chat.last_event)
    assert chat.status["reports"][0]["files"] == ["a" * 64]
