from bot.chat import News
from tests.support.sites import settings_text, site_from
from tests.support.transcript import Chat, user

CREW = '"@foster:localhost", "@day:localhost", "@night:localhost"'


async def with_a_crew(tmp_path):
    return await Chat(site_from(settings_text().replace('"@foster:localhost"', CREW)), tmp_path / "data").start()


def woke(chat, name):
    return [post["body"] for _, post in chat.posts if user(name) in post["m.mentions"].get("user_ids", ())]


async def test_the_watch_then_the_standers_then_the_unit_above(tmp_path):
    chat = await with_a_crew(tmp_path)

    async def leave(*names, present=False):
        await chat.engine.hear(News(presence={("#foster:localhost", user(each)): present for each in names}))

    await chat.play("day in foster> /watch take officer\nclb-4> /rfi one\nfoster pings day: RFI-1")
    await leave("day")
    await chat.play("clb-4> /rfi two\nfoster pings foster night: RFI-2")
    await leave("foster", "night")
    await chat.play("clb-4> /rfi three\nbeoc pings beoc: For Camp Foster, which has nobody to wake ... RFI-3")
    await chat.play("beoc> /tccor 1\n1800\nbeoc pings beoc: nobody to wake ... LMR check 1800")
    await leave("day", present=True)
    await chat.play("down until 1801\nclb-4> /rfi four\nfoster pings day: RFI-4")
    await chat.store.database.close()


async def test_a_watch_taken_a_storm_ago_does_not_count(tmp_path):
    chat = await with_a_crew(tmp_path)
    await chat.play("""
        day in foster> /watch take officer
        beoc> /tccor 3
        clb-4> /rfi one
          foster pings day: RFI-1
        beoc> /tccor 4\\n/tccor 3
        clb-4> /rfi two
          foster pings day foster night: RFI-2
    """)
    await chat.store.database.close()


async def test_danger_wakes_all_the_way_up_and_leads_the_status_until_it_is_put_right(chat):
    await chat.play("""
        beoc> /tccor 1R
        7th-comm> /report accountability 412/415 3 missing
          hansen pings hansen: 3 NOT ACCOUNTED FOR
          beoc pings beoc: 7th Comm ... 3 NOT ACCOUNTED FOR
        foster> /report readiness not ready live wire down
          beoc pings beoc: NOT READY
        clb-4> /report casualty 1 injured
        1410 7th-comm> /report accountability 413/415
          beoc pings nobody: 2 NOT ACCOUNTED FOR
        beoc> /tccor SW
        beoc> /status
    """)
    top = chat.said("beoc").splitlines()[1]
    assert all(
        each in top for each in ("DANGER", "CLB-4: C-1 1 casualty", "7th Comm: 2 NOT", "Foster: NOT READY: live wire")
    )
    await chat.play("""
        1515
          foster pings foster: Is Camp Foster ready yet?
          foster pings clb-4: C-1 ... no details yet
          comm pings 7th-comm: still 2 NOT ACCOUNTED FOR
        foster taps ✅ on "ready yet?"
        clb-4 in dm> /update C-1 Testperson, broken arm
        7th-comm> /report accountability 415/415
          beoc pings nobody: 415/415
        7th-comm> /undo
          beoc pings beoc: stands again ... 2 NOT ACCOUNTED FOR
        hansen> /report accountability total 500/500
        1615
          foster lacks: no details
        foster> /close C-1
        beoc> /danger
          beoc: No danger to people stands
    """)


async def test_an_urgent_request_climbs_until_it_is_acknowledged(chat):
    await chat.play("""
        hansen> /request to 7th-comm urgent a generator
        hansen> /request to 7th-comm urgent a pump
        1415
          hansen is quiet
        1430
          hansen pings hansen: URGENT, and 7th Comm has not answered ... RR-1
        hansen> /ack RR-2
        1500
          beoc pings beoc: URGENT ... RR-1
          beoc lacks: RR-2
          comm: Still unanswered ... RR-2
    """)
    assert len(chat.status["requests"]) == 2


async def test_an_acknowledged_deadline_reaches_the_parent_quietly(chat):
    await chat.play("""
        beoc> /tccor 1
        1535 7th-comm> /ack accountability
        1615
          hansen pings nobody: OVERDUE, for Camp Hansen to chase ... 7th Comm (acknowledged 1535)
          foster pings foster: OVERDUE, for Camp Foster to chase
    """)


async def test_a_snooze_is_stated_limited_and_ends_in_the_chaser(chat):
    await chat.play("""
        beoc> /tccor 1
        1535 7th-comm> /snooze accountability 3h
          comm: up to 2 h
        7th-comm> /snooze 45
          comm: For how long?
        7th-comm on "Due in 30 min"> snooze 1h phones are down
          comm: accountability snoozed until 1635: phones are down
        1630
          comm lacks: Personnel accountability
          hansen pings nobody: 7th Comm (snoozed to 1635)
        1645
          comm pings 7th-comm: OVERDUE: Personnel accountability
          hansen pings hansen: OVERDUE, for Camp Hansen to chase
        7th-comm> /snooze until 1700
        1646 7th-comm> /snooze
          comm: all chasers snoozed until 1716
        1647 7th-comm> /snooze
          comm: which is the limit
        hansen> /snooze 2h
        1800
          hansen pings hansen: LMR check 1800
          hansen lacks: Still open
        1900
          hansen: Still open
    """)
    assert (await chat.entries("snoozed"))[0].body["why"] == "phones are down"


async def test_a_silent_unit_becomes_one_line_and_is_still_asked_for_its_head_count(chat):
    await chat.play("beoc> /tccor 1E\nhansen> /report accountability 5/5\n06 AUG 1400")
    assert [each[:7] for each in woke(chat, "hansen")].count("SILENT,") == 1
    chasers = woke(chat, "7th-comm")
    assert len(chasers) == 5 and "OVERDUE 14 h: Personnel accountability" in chasers[-1].splitlines()[0]
    await chat.play("""
        beoc> /status
          beoc: SILENT, phone them ... 7th Comm (no word this storm)
        hansen> /ack for 7th-comm
        hansen> /status
          hansen lacks: SILENT
    """)


async def test_a_muster_names_the_unit_that_holds_it_up(chat):
    await chat.play("""
        beoc> /tccor 1E\\n/tccor 1R\\n/tccor SW
        clb-4> /report accountability 9/9\\n/attain
        foster> /report accountability 9/9\\n/attain except staging
        06 AUG 1300 mwhs-1> /ack
        1415
          foster pings foster mwhs-1: 70 % of people ... from Camp Foster, MWHS-1
          beoc: Camp Foster (waiting on MWHS-1)
        beoc> /tccor 2
        foster> /deadlines
          foster lacks: % of people
    """)


async def test_the_same_exception_is_no_news(chat):
    await chat.play("""
        beoc> /tccor 4
        beoc> /tccor 3
        foster> /attain except tenants are not answering
          beoc pings beoc: EXCEPT
        beoc> /tccor SW
        foster> /attain except still no word from them
          beoc pings nobody: EXCEPT
        beoc> /tccor 3
        foster> /blocked 3.03 no rope
        foster> /attain except no rope
          beoc pings beoc: EXCEPT: no rope
    """)


async def test_leftovers_end_with_their_storm_once_someone_is_told(chat):
    await chat.play("""
        beoc> /tccor 1
        beoc> /rfi to hansen how many cots
        1700 beoc> /tccor AC
          hansen: Never sent, and no longer chased ... Personnel accountability (Camp Hansen, 7th Comm)
        hansen> /status
          hansen lacks: OVERDUE
        down until 06 AUG 1645
        1700
          beoc pings beoc: No longer chased ... RFI-1
        down until 20 AUG 1200
          hansen lacks: RFI-1
    """)


async def test_no_post_contradicts_itself(chat):
    await chat.play("""
        beoc> /tccor 1E
          comm lacks: Camp Commander:
        beoc> /status
          beoc: check is being called
          beoc lacks: 0 of 2 heard
        hansen> /report accountability 5/5
        beoc> /status
          beoc lacks: 100 %
        beoc> /tccor 1R
        beoc> /undo
          comm pings 7th-comm: Call back anyone sent out ... Stay indoors
        beoc> /tccor AC\\n/tccor 4
        7th-comm> /attain AC
          comm: attained TCCOR 4
    """)


def missing(chat):
    return {each["unit"]: each["people"] for each in chat.status["danger"] if each["kind"] == "missing"}


async def test_only_a_count_of_the_same_people_puts_a_short_one_right(chat):
    await chat.play("""
        beoc> /tccor 1E
        hansen> /par total 490/500
        clb-4> /par 40/42
        1405 hansen> /par 20/20
        foster> /par total 20/20
          foster: That cannot be the total
    """)
    assert missing(chat) == {"hansen": 10, "clb-4": 2}
    await chat.play("""
        7th-comm> /par 480/480
        foster> /par total 500/500
          beoc: That puts right: CLB-4, 2 NOT ACCOUNTED FOR
    """)
    assert missing(chat) == {}
    await chat.play("""
        foster> /undo
          beoc pings beoc: stands again ... CLB-4
        clb-4> /report casualty 1 injured
        clb-4> /close C-1
        clb-4> /undo
          beoc pings beoc: stands again ... C-1
    """)


async def test_people_missing_in_an_incident_stand_too(chat):
    await chat.play("""
        foster> /incident open explosion at bldg 5
        clb-4> /par 38/42
          beoc pings beoc: 4 NOT ACCOUNTED FOR
        1500
          foster pings clb-4: still 4 NOT ACCOUNTED FOR ... /report accountability I-1 <
        foster> /incident close
          foster: 4 of CLB-4 (A-1)
    """)
    assert missing(chat) == {"clb-4": 4}
    await chat.play("foster> /close A-1 all found")
    assert missing(chat) == {}


async def test_what_presses_reaches_a_watch_whatever_the_room_or_the_wording(chat):
    await chat.play("""
        clb-4> /request to mwhs-1 a pump, urgent
        clb-4> /request sandbags, non-urgent
        7th-comm> /damage bldg 5 roof collapsed 2 injured
        1415
          beoc pings beoc: Possible casualty: 7th Comm
        1430
          foster pings foster mwhs-1: RR-1
        foster> /snooze 1h
        foster> /snooze off
          foster: snooze ended
        beoc> /roster remove @foster:localhost
        clb-4> /request urgent ambulance
          beoc pings beoc: nobody to wake ... URGENT: ambulance
    """)
    assert [each["priority"] for each in chat.status["requests"]] == ["urgent", None, "urgent"]
