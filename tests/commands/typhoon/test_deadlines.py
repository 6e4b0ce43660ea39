import pytest

from tests.support.sites import SECTIONS, UNITS

# When the last level is set, the levels, the deadline, whose it is, and when it falls.
EXAMPLES = [
    ("08-05 14:30", "1", "accountability", "clb-4", "Wed 05 Aug 1630"),
    ("08-05 21:59", "1", "accountability", "foster", "Wed 05 Aug 2359"),
    ("08-05 22:00", "1", "accountability", "foster", "Thu 06 Aug 0800"),
    ("08-06 05:59", "1", "accountability", "g-1", "Thu 06 Aug 0800"),
    ("08-06 06:01", "2 1C", "accountability", "beoc", "Thu 06 Aug 0801"),
    ("08-05 14:30", "2 1E", "accountability", "foster", "Wed 05 Aug 1630"),
    ("08-05 23:00", "1", "green-line-shutdown", "g-4", "Thu 06 Aug 0300"),
    ("08-05 14:30", "1C", "gates-closed", "foster", "Wed 05 Aug 1630"),
    ("08-05 22:45", "1E 1R", "readiness", "foster", "Thu 06 Aug 0045"),
    ("08-05 22:45", "1E 1R", "initial-damage", "foster", "Thu 06 Aug 0045"),
    ("08-05 22:45", "1E 1R", "post-cyclone-report", "beoc", "Thu 06 Aug 2245"),
    ("08-05 22:45", "1C SW", "facilities-initial", "g-f", "Thu 06 Aug 2245"),
    ("08-05 09:00", "1C SW", "return-to-work", "clb-4", "Wed 05 Aug 1100"),
    ("08-05 09:00", "1E 1R SW", "muster-70", "foster", "Thu 06 Aug 0900"),
    ("08-05 09:00", "1E 1R SW", "muster-90", "foster", "Fri 07 Aug 0900"),
    ("08-05 09:00", "1E 1R SW", "muster-98", "foster", "Sat 08 Aug 0900"),
    ("08-05 09:00", "1 4", "damage-casualty", "foster", "Thu 06 Aug 0900"),
    ("08-08 10:00", "1 AC", "vehicle-status", "clb-4", "Mon 10 Aug 1700"),
    ("08-07 15:00", "1 AC", "vehicle-status", "clb-4", "Fri 07 Aug 1900"),
    ("08-07 17:00", "1 AC", "vehicle-status", "clb-4", "Mon 10 Aug 1700"),
    ("08-07 15:00", "1 AC", "hospital-phone", "hospital", "Mon 10 Aug 1300"),
    ("08-07 15:00", "1 AC", "hospital-written", "hospital", "Wed 12 Aug 0900"),
    ("08-07 15:00", "1 AC", "facilities-final", "g-f", "Fri 14 Aug 1700"),
    ("09-04 15:00", "1 AC", "facilities-final", "g-f", "Mon 14 Sep 1700"),
    ("10-09 15:00", "1 AC", "facilities-final", "g-f", "Mon 19 Oct 1700"),
    ("07-02 15:00", "1 AC", "hospital-phone", "hospital", "Mon 06 Jul 1300"),
    ("08-07 15:00", "1E AC", "after-action", "clb-4", "Fri 14 Aug 1300"),
    ("08-07 15:00", "1E AC", "camp-review", "foster", "Fri 14 Aug 1700"),
    ("08-07 15:00", "1E 4", "camp-costs", "foster", "Sun 09 Aug 1500"),
    ("08-07 15:00", "1E 1R SW AC", "rations-returned", "hansen", "Fri 14 Aug 1700"),
    ("08-07 15:00", "1 4", "ood-back", "beoc", "Fri 07 Aug 1700"),
    ("08-05 23:00", "1", "accountability-total", "g-1", "Thu 06 Aug 0800"),
    ("08-05 14:30", "1R", "accountability-confirmed", "beoc", "Wed 05 Aug 1630"),
    ("08-05 14:30", "1C", "motor-pool-closed", "g-4", "Wed 05 Aug 1530"),
    ("08-05 14:30", "2 1", "tenant-staged", "7th-comm", "Wed 05 Aug 1430"),
    ("08-05 14:30", "1 1C", "work-sites-secured", "foster", "Wed 05 Aug 1430"),
    ("08-05 14:30", "1R SW", "military-return", "clb-4", "Wed 05 Aug 1530"),
    ("08-08 02:00", "1R SW", "return-to-work", "hansen", "Sat 08 Aug 0400"),
    ("08-08 02:00", "1R AC", "return-to-work", "hansen", "Mon 10 Aug 0700"),
    ("08-07 06:30", "1R 4", "return-to-work", "hansen", "Fri 07 Aug 0830"),
]


@pytest.mark.parametrize(("when", "levels", "name", "unit", "due"), EXAMPLES)
async def test_the_worked_examples(open_chat, when, levels, name, unit, due):
    chat = await open_chat(f"2026-{when}", units=UNITS + SECTIONS)
    for level in levels.split():
        await chat.say("beoc", f"/tccor {level}")
    assert chat.due(name, unit) == [due]


@pytest.mark.parametrize(
    ("levels", "name", "unit", "rounds"),
    [
        ("1 1C 1E", "accountability", "foster", 1),
        ("1 1C 1E 1R SW AC", "accountability", "foster", 2),
        ("1 1C SW AC", "accountability", "foster", 1),
        ("1E 1R 1E 1R", "readiness", "foster", 2),
        ("1E 1R 1E", "gates-closed", "foster", 1),
        ("1E 1R SW", "facilities-initial", "g-f", 1),
        ("3 SW", "facilities-initial", "g-f", 0),
        ("1E 1R SW AC", "return-to-work", "foster", 1),
        ("1 SW", "return-to-work", "foster", 0),
        ("1C 1R SW", "muster-70", "foster", 0),
        ("2 AC", "damage-casualty", "foster", 0),
        ("1 AC 4", "damage-casualty", "foster", 1),
        ("1C 1R AC", "after-action", "foster", 0),
        ("1R", "readiness", "clb-4", 0),
        ("1C", "gates-closed", "hansen", 0),
        ("1E 1R SW", "muster-70", "hansen", 0),
        ("1E 1R SW", "military-return", "hansen", 0),
        ("1E AC", "after-action", "7th-comm", 0),
        ("1 AC", "vehicle-status", "g-4", 0),
        ("4 1", "tenant-staged", "clb-4", 0),
        ("2 1E", "tenant-staged", "clb-4", 0),
    ],
)
async def test_how_often_a_deadline_opens(staffed, levels, name, unit, rounds):
    for level in levels.split():
        await staffed.say("beoc", f"/tccor {level}")
    assert len(staffed.due(name, unit)) == rounds


async def test_announced_reminded_escalated_and_met(chat):
    await chat.play("""
        1430 beoc> /tccor 1
          comm: By 1630: Personnel accountability: /report accountability
        1559
          comm is quiet
        1600
          comm pings 7th-comm: Due in 30 min: Personnel accountability, by 1630
        1630
          comm: Due now
        clb-4> /report accountability 5/5
          foster: Deadline met, on time
        1645
          hansen pings hansen: OVERDUE, for Camp Hansen to chase ... from 7th Comm
          foster lacks: CLB-4
        1700 7th-comm> /report accountability 9/9
          comm: Deadline met, 30 min late
        hansen> /deadlines
          hansen: OVERDUE 30 min ... Met late: accountability (7th Comm)
    """)


async def test_nobody_is_chased_for_accountability_before_0600(chat):
    await chat.play("""
        2300 beoc> /tccor 1
          comm: By 0800 THU 06 AUG: Personnel accountability (from 0600 THU 06 AUG)
        0559
          comm lacks: Personnel accountability
        0600
          comm pings 7th-comm: Due in 2 h: Personnel accountability
    """)


async def test_a_working_time_deadline_chases_nobody_at_night(open_chat):
    chat = await open_chat("2026-08-08 10:00", units=UNITS + SECTIONS)
    await chat.play("""
        beoc> /tccor 1
        beoc> /tccor AC
        down until 10 AUG 1645
        1700
          comm: Due now: Non-tactical vehicles' status
        0659
          beoc lacks: vehicles
        0700
          beoc: OVERDUE, for BEOC to chase: Non-tactical vehicles' status
    """)


async def test_sent(staffed):
    await staffed.play("""
        beoc> /tccor 1
        beoc> /sent green-line-shutdown
          beoc: G-4 does ... /sent green-line-shutdown for g-4
        g-4> /sent green-lien-shutdown
          staff: Did you mean: /sent green-line-shutdown
        1500 g-4> /sent green line shutdown by phone
          beoc: Deadline met, on time
        g-4> /sent green-line-shutdown
          staff: already met, at 1500
        1900
          staff lacks: Green Line buses shut down, by
    """)


async def test_a_deadline_outlives_its_storm(staffed):
    await staffed.play("""
        beoc> /tccor 1
        beoc> /tccor AC
        down until 07 AUG 0900
        beoc> /tccor 3
        g-f> /deadlines
          staff: By 1700 WED 12 AUG: Final facilities damage report
    """)


async def test_the_muster_standards_need_a_fresh_count_from_every_unit(chat):
    await chat.play("""
        beoc> /tccor 1E\\n/tccor 1R
        beoc> /report accountability for foster total 300/300\\n/report accountability for hansen total 50/50
        beoc> /tccor SW
        foster> /report accountability 100/100
          foster lacks: % of people
        mwhs-1> /report accountability 100/100
          foster: 98 % of people accounted for (MWHS-1). So SW.03 is done
          foster lacks: (Camp Foster)
        clb-4> /report accountability 75/100
          foster: 70 % of people accounted for (Camp Foster)
          foster: 90 % of people accounted for (Camp Foster)
          foster lacks: 98 % of people
        clb-4> /report accountability 96/100
          foster: 98 % of people accounted for (Camp Foster). So SW.03 is done
    """)
    assert chat.status["units"]["hansen"]["accountability"]["accounted"] == 50


async def test_no_damage_answers_the_damage_deadline(chat):
    await chat.play("""
        beoc> /tccor 1R
        7th-comm> /report damage bldg 1
          comm lacks: Deadline met
        hansen> /report damage none
          hansen: N-1 no damage ... Deadline met, on time: Initial damage assessment
        beoc> /status
          beoc: 1 damage report
    """)


async def test_the_calendar(open_chat):
    await (await open_chat("2026-05-31 12:00")).play("""
        01 JUN 0700
          beoc pings beoc: Today, 1 June: Typhoon season opens. TCCOR 4
          hansen is quiet
        down until 01 JUN 0900
          beoc is quiet
        down until 30 NOV 0900
          beoc: Typhoon season ends
        beoc> /preseason
          beoc: 1 April 2027 ... 15 April 2027 ... 1 May 2027
    """)
    await (await open_chat("2026-03-17 12:00")).play("""
        18 MAR 0700
          foster: By 1 April: Hold the validation conference
    """)
