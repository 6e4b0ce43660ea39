import asyncio

from tests.support.cli import cli
from tests.support.documents import made, words


def open_for(chat, incident, unit):
    return next(each for each in chat.status["incidents"] if each["id"] == incident)["units"][unit]["open"]


async def test_opening_posts_only_the_first_measures(chat):
    await chat.play("""
        clb-4> /incident open uxo found
          foster: Only a watch stander
        hansen> /incident open uxo for foster found
          hansen: not for Camp Foster
        foster> /incident open uxp found near bldg 5696
          foster: /incident open uxo found near bldg 5696
        foster> /incident open uxo found near bldg 5696
          foster pings clb-4 mwhs-1: INCIDENT I-1 ... found near bldg 5696 ... Tap ▶️
          foster: more: /due uxo
          beoc pings beoc: INCIDENT I-1
          hansen is quiet
    """)
    assert len(chat.said("foster").splitlines()) <= 17
    assert len(open_for(chat, "I-1", "foster")) == 56 > len(open_for(chat, "I-1", "clb-4")) > 0
    await chat.play("""
        foster> /done 3.2
          foster: Camp Foster, I-1: uxo 3.2 done
        foster> /done 4.1
          foster: belongs to the recovery phase
        foster> /incident phase recovery
          foster: 4.1
        hansen> /incident close I-1
          hansen: is run by Camp Foster
        foster> /incident close
          beoc: I-1 ... closed
        foster> /undo
        beoc> /incidents
          beoc: I-1 ... recovery
    """)


async def test_several_at_once_beside_a_typhoon_do_not_mix(chat):
    await chat.play("""
        beoc> /tccor 1R
        foster> /incident open uxo near the gym
        beoc> /incident open tsunami 3 m wave expected
          comm: INCIDENT I-2
        hansen> /incident open uxo on the range
        foster> /done 3.2
          foster: could be on I-1 ... I-2 ... Say which
        foster> /done uxo 3.2
        foster> /done I-2 3.3
        foster> /done 1R.01
        foster> /report uxo damage bldg 5 cracked
          foster lacks: Deadline met
        clb-4> /report casualty 2
          foster: filed under no incident ... /update C-1 I-1
        clb-4> /update C-1 I-1
        beoc> /status
          beoc: I-1 ... 2 CASUALTIES
          beoc lacks: damage report
        1500
          hansen: I-2
          hansen: I-3
          hansen lacks: I-1
    """)
    assert "3.2" not in open_for(chat, "I-1", "foster") and "3.3" in open_for(chat, "I-1", "foster")
    assert "3.2" in open_for(chat, "I-2", "foster") and "3.2" in open_for(chat, "I-3", "hansen")
    assert chat.status["units"]["foster"]["done"] == ["1R.01"]


async def test_a_critical_item_goes_straight_up(chat):
    critical = next(each.id for each in chat.site.runnable["uxo"].measures if each.ccir and each.level == "response")
    await chat.play(f"""
        foster> /incident open uxo found
        foster> /due
          foster: {critical} CCIR:
        foster> /done {critical}
          beoc pings beoc: CCIR, Camp Foster, I-1
    """)


async def test_conditions(chat):
    await chat.play("""
        beoc> /fpcon b
          comm pings 7th-comm: FPCON Bravo
        foster> /fpcon delta
          beoc: FPCON Delta for Camp Foster
          hansen is quiet
        beoc> /hpcon echo
          beoc: is not one of 0, Alpha
        beoc> /hpcon b
        clb-4> /status
          foster: FPCON Delta, HPCON Bravo.
    """)


async def test_a_position_comes_with_its_checklists(chat):
    await chat.play("""
        foster> /eoc activate AL-3+
          foster: /done watch-opening 1.1
        foster> /period 12h from 0600
          foster: Operational period 1: 0600 to 1800
        foster> /signin plans
          foster: has the watch as planning ... /done planning 1.1
        foster> /done 1.1
          foster: Say which
        foster> /done planning 2.1
        foster> /objective next reopen the mess hall
        down until 1800
          foster pings foster: Operational period 2 ... reopen the mess hall ... /due planning
        foster> /due planning
          foster: 2.1
        foster> /eoc standdown
          foster: demobilization ... 3.1
        foster> /signout
          foster: Nobody now has: planning
    """)


async def test_a_request_is_chased_forwarded_and_filled(chat):
    await chat.play("""
        7th-comm> /request by 1500 2 generators to bldg 494
          hansen pings hansen: RR-1 7th Comm to Camp Hansen, by 1500 ... /fill RR-1
        foster> /fill RR-1 here you are
          foster: not for Camp Hansen
        hansen> /forward RR-1 none left
          beoc pings beoc: Forwarded by Camp Hansen
          comm: forwarded to BEOC
        down until 1505
          beoc pings beoc: Still unanswered ... OVERDUE since 1500
          hansen is quiet
        beoc> /handover
          beoc: Unanswered ... RR-1
        beoc> /fill RR-1 on the way
          comm pings 7th-comm: RR-1 filled: on the way
        2100
          beoc is quiet
        foster> /task to hansen sweep
          foster: only your own unit and those below
        hansen> /task 7th-comm clear the drain
        7th-comm> /done T-1
          hansen: T-1 done
        beoc> /rfi how many cots
          beoc: Say who it is for
        beoc> /rfi to foster how many cots
        0559
          foster is quiet
        0600
          foster: RFI-1
        foster> /answer RFI-1 40
          beoc: RFI-1 answered: 40
    """)
    assert chat.status["requests"] == []


async def test_resources(chat):
    await chat.play("""
        clb-4> /resource checkin Pump A at motor pool
        clb-4> /resource move pump a to bldg 494
        foster> /resource RS-1 out of service no fuel
        foster> /resource
          foster: RS-1 Pump A, out of service (no fuel), at bldg 494
        foster> /undo 2
          foster: Undo that first: /undo 3
        clb-4> /resource RS-1 released
    """)
    assert chat.status["resources"] == []


async def test_meetings_and_reminders_outlast_a_restart(chat):
    await chat.play("""
        foster> /rhythm 1600 planning meeting
        foster> /rhythm huddle at 1700: fuel; food
        clb-4> /remind 30m check the generator
        clb-4> /remind 1445 never mind
        clb-4> /undo
        down until 1500
          foster pings clb-4: LATE: it was for 1430 ... check the generator
          foster lacks: never mind
        1544
          foster is quiet
        1545
          foster pings foster: Planning meeting at 1600, in 15 min. ... -
        1645
          foster: huddle at 1700 ... - fuel ... - food
        foster> /rhythm remove 1600
        1630
          foster lacks: Planning
    """)


async def test_a_sitrep_goes_up_only_when_released(chat):
    await chat.play("""
        foster> /incident open explosion at bldg 12
        foster> /sitrep initial
          foster: DRAFT Initial emergency report ... Type of incident
        foster> /sitrep release
        clb-4> /report road gate 3 shut
        foster> /sitrep
          foster: DRAFT SITREP 1 ... Casualties: Not reported ... Road closures: CLB-4: gate 3 shut
          beoc is quiet
        foster> /sitrep set shelters gym open
        clb-4 in dm> /report casualty Testperson
        foster> /sitrep release
          foster: this has changed: Casualties
        foster> /sitrep
        clb-4> /sitrep release
          foster: Only a watch stander
        foster> /sitrep release
          beoc pings beoc: SITREP 1 from Camp Foster ... Casualties: 1 in all ... Shelters: gym open
          beoc lacks: Testperson
        foster> /sitrep
          foster: DRAFT SITREP 2
    """)


INCIDENT = """
    foster> /incident open uxo found near bldg 5696
    foster> /period 12h\\n/signin director\\n/objective clear the area by dark\\n/done uxo 3.1-3.4
    1420 clb-4> /report damage bldg 5696 fence cut $2k\\n/request urgent by 1500 20 barriers to bldg 5696
    foster> /fill RR-1 sent from the yard\\n/resource checkin EOD team at gate 3\\n/message to beoc 避難完了, cordon set
    beoc> /answer M-1 noted
    1600 beoc> /tccor 3
    hansen> /report damage bldg 1 STORMDAMAGE
    foster> /incident close\\n/signout
"""


async def test_an_incidents_paperwork(chat, tmp_path):
    await chat.play(INCIDENT)
    expected = {
        "ics201": ["found near bldg 5696", "clear the area by dark", "director @foster:localhost", "EOD team"],
        "ics209": ["Final", "fence cut", "$2,000", "• Weather"],
        "ics211": ["@foster:localhost", "EOD team (RS-1)", "1600 JST"],
        "ics213": ["避難完了", "answered. noted"],
        "ics213rr": ["RR-1", "urgent", "sent from the yard"],
        "ics214": ["1400 JST 05 AUG 26 to 0200 JST 06 AUG 26", "uxo 3.1, 3.2, 3.3, 3.4 done"],
        "bundle": ["ICS 213RR", "fence cut"],
    }
    for form, phrases in expected.items():
        text = words(data := await asyncio.to_thread(made, chat.config, form, storm="I-1"))
        assert [each for each in phrases if each not in text] == [] and "STORMDAMAGE" not in text, form
    (tmp_path / "bundle.zip").write_bytes(data)
    assert "Whole" in cli("verify", tmp_path / "bundle.zip")
    assert "fence cut" not in words(await asyncio.to_thread(made, chat.config, "damage"))
