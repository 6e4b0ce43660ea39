"""Input that could be read two ways, or that comes out of its turn, must never do the wrong thing quietly."""

import asyncio

import pytest

from tests.support.documents import made, words
from watch.duties import archives
from watch.facts.chat import File, Unreadable
from weather.made_up import made_up_warning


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


@pytest.mark.parametrize(
    "start",
    [
        "update C 1",
        "close C 1",
        "report injuries",
        "report wounded",
        "report C-1",
        "answer C-1",
        "sitrep set casualties",
    ],
)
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
        clb-4> /report accountability 900/900
        mwhs-1> /report accountability 0/0
        foster> /report accountability 100/100
          staff: Camp Foster, all units in: 1000/1000
        clb-4> /undo
          foster pings foster: owed again by Camp Foster ... 70 %
          beoc: the count for Camp Foster has changed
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


async def test_reports_follow_an_incident_and_outlive_it(chat):
    await chat.play("""
        beoc> /tccor 3
        clb-4> /report casualty 3
        foster> /incident open uxo
        clb-4> /update C-1 I-1
        foster> /sitrep I-1
          foster: Casualties: 3 in all
    """)
    assert "3 casualties" in words(await asyncio.to_thread(made, chat.config, "ics209", storm="I-1"))
    await chat.play("""
        foster> /undo 3 wrong kind
          foster pings clb-4 mwhs-1: Its reports stand, under no incident: C-1
          beoc pings beoc: CORRECTION
        beoc> /status
          beoc: 3 CASUALTIES
    """)


async def test_a_correction_reaches_the_relays(open_chat):
    chat = await open_chat(extra='[[relays]]\nname = "x"\nkind = "teams"\nevents = ["incident", "sitrep"]')
    await chat.play(
        "beoc> /incident open tsunami\\n/sitrep\\n/sitrep release\\n/fpcon delta\nbeoc> /undo 4\\n/undo 3\\n/undo 1"
    )
    assert [each.event for each in chat.engine.outbox.values() if "CORRECTION" in each.plain()] == [
        "incident",
        "sitrep",
        "incident",
    ]


async def test_a_sitrep_is_not_released_with_a_withdrawn_figure(chat):
    await chat.play("""
        foster> /incident open uxo\\n/report casualty 2
        beoc> /sitrep
          beoc: Casualties: 2 in all
        foster> /undo C-1
        beoc> /sitrep release
          beoc: this has changed: Casualties
    """)


async def test_real_after_an_incidents_number(chat):
    await chat.play("""
        foster> /incident open active-shooter
        beoc> /exercise start
        foster> /incident open uxo
        foster> /incident close I-1 real
          beoc: REAL WORLD ... shooter
    """)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("request by 0600 friday 2 pumps", ("foster", "2 pumps", "2026-08-06T21:00:00Z", None)),
        ("request by 0600 on 07 AUG 2 pumps", ("foster", "2 pumps", "2026-08-06T21:00:00Z", None)),
        ("request 2 pumps by 1800", ("foster", "2 pumps by 1800", "2026-08-05T09:00:00Z", None)),
        ("request hospital beds", ("foster", "hospital beds", None, None)),
        ("request low voltage cable", ("foster", "low voltage cable", None, None)),
        ("request to hospital low priority gauze", ("hospital", "gauze", None, "low")),
    ],
)
async def test_requests(staffed, typed, expected):
    await staffed.say("clb-4", f"/{typed}")
    assert [(each["to"], each["text"], each["due"], each["priority"]) for each in staffed.status["requests"]] == [
        expected
    ]


async def test_a_refusal_is_not_recorded_as_success(chat):
    await chat.play("""
        beoc> /task to foster sweep
        foster> /answer T-1 cannot, no staff
          foster: /decline T-1 cannot, no staff
        foster> /forward T-1 hansen has none either
          foster: Is it for Camp Hansen?
        foster> /decline T-1 no staff
          beoc pings beoc: T-1 declined
        foster> /rhythm 1400 planning meeting in bldg 1230\\n/rhythm 0800 huddle\\n/rhythm clear 0800\\n/rhythm
          foster: in bldg 1230 daily at 1400 · ... no longer held: 0800 huddle · ... - 1400
    """)


async def test_an_undone_or_ended_export_does_not_hold_up_the_next(open_chat):
    chat = await open_chat(top='timezone = "Asia/Tokyo"\nlatitude = 26\nlongitude = 127')
    await chat.say("beoc", "/storm " + made_up_warning(chat.clock.moment, 26, 127))
    await chat.play("beoc> /undo\nbeoc> /exercise start\\n/export damage from 1300")
    assert archives.owed(chat.engine.view()).selection.storm == "exercise-1"
    await chat.play("beoc> /exercise end\nbeoc: /export damage exercise-1\nbeoc> /export txt")
    assert archives.owed(chat.engine.view()).format == "txt"


async def test_a_camps_export_has_its_own_tasks_and_not_anothers_incident(chat):
    await chat.play(
        "beoc> /task to hansen sweep\nfoster> /incident open other "
        "FOSTERONLY\nhansen> /signin\nbeoc> /incident open tsunami"
    )
    assert "FOSTERONLY" not in words(await asyncio.to_thread(made, chat.config, "bundle", unit="hansen"))
    assert "sweep" in words(
        await asyncio.to_thread(made, chat.config, "ics213", unit="hansen", since="2026-08-01T00:00Z")
    )
    assert "definition Tsunami" in words(
        await asyncio.to_thread(made, chat.config, "ics209", storm="I-2", unit="hansen")
    )
    assert "@hansen" in words(await asyncio.to_thread(made, chat.config, "ics211", storm="I-2"))
