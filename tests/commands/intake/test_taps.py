import pytest

from watch.facts.chat import Deletion


async def test_a_station_answers_each_radio_check_with_one_tap(chat):
    await chat.play("""
        beoc> /tccor 1
          foster offers ✅ ❌ ▶️ 👀: TCCOR 1 as of
          comm offers ▶️ 👀: TCCOR 1 as of
        foster taps 👍🏽 on "TCCOR 1 as of"
          foster: Camp Foster: 1400 LMR check ok
        hansen taps ✅ on "TCCOR 1 since"
          beoc: 2 of 2 heard
        1800
          hansen offers ✅ ❌: LMR check 1800: come up
          beoc offers nothing: LMR check 1800: call
        hansen taps ❌ on "LMR check 1800"
          beoc pings beoc: Camp Hansen: 1800 LMR check FAILED
        clb-4 taps ✅ on "LMR check 1800"
          foster: CLB-4 is not a station
        1815
          foster offers ✅ ❌: Camp Foster has not answered
        foster taps ✔️ on "has not answered"
          foster: 1800 LMR check ok
        foster> /undo
          foster: withdrawn (Camp Foster: 1800 LMR check ok)
    """)
    answers = [(each.who, each.body["ok"]) for each in await chat.entries("lmr-answer")]
    assert [(who[1:7], ok) for who, ok in answers] == [
        ("foster", True),
        ("hansen", True),
        ("hansen", False),
        ("foster", True),
    ]


@pytest.mark.parametrize("key", ["👀", "👍️", "✅"])
async def test_a_tap_on_an_alert_means_seen_and_never_attained(chat, key):
    await chat.play(f"""
        beoc> /tccor 3
        clb-4 taps {key} on "TCCOR 3 as of"
          foster: CLB-4: TCCOR 3 alert seen
        foster> /acks
          foster: seen by 1 of 2 ... Not yet: MWHS-1 ... Seen: CLB-4 (1400)
        beoc> /status
          beoc: Alert seen: 1 of 5
    """)
    assert (chat.status["units"]["clb-4"]["attained"], chat.status["units"]["clb-4"]["done"]) == (None, [])


async def test_a_correction_must_be_seen_afresh(chat):
    await chat.play("""
        beoc> /tccor 1E
        clb-4> /ack
        beoc> /tccor 1R
        beoc> /undo
        foster> /acks
          foster: seen by 0 of 2
        clb-4 taps 👀 on "CORRECTION"
          foster: TCCOR 1E alert seen
    """)


async def test_a_tap_on_a_post_that_has_lost_its_point_only_says_so(chat):
    await chat.play("""
        beoc> /tccor 1
        clb-4> /next
        1530
        clb-4> /report accountability 9/9
        foster> /report accountability 9/9
        1800
    """)
    old = {text: chat.find(text, "foster") for text in ("TCCOR 1 as of", "LMR check 1800", "measures left")}
    await chat.play("0000")
    await chat.play("beoc> /tccor 1R")
    actions = len(await chat.entries("action"))
    for who, text in (("foster", "TCCOR 1 as of"), ("foster", "LMR check 1800"), ("clb-4", "measures left")):
        assert "Nothing recorded" in await chat.tap(who, old[text], "✅")
    assert len(await chat.entries("action")) == actions


async def test_a_tap_answers_the_question_that_it_is_on_and_only_from_those_who_may(chat):
    await chat.play("""
        beoc> /tccor 1
        clb-4> 412/415
          foster offers ✅ ❌: Did you mean
        clb-4> CLB-4 has attained TCCOR 1
        mwhs-1 taps ✅ on "412/415"
          foster: That question is for @clb-4:localhost, or their watch
        1405
    """)
    question = chat.find("accountability 412/415")
    assert "A-1 accountability 412/415 · 1400" in await chat.tap("foster", question, "👍")
    assert "no longer open" in await chat.tap("clb-4", question, "✅")
    assert "Nothing was recorded" in await chat.tap("clb-4", "attain 1", "❌")
    assert (len(chat.status["reports"]), chat.status["units"]["clb-4"]["attained"]) == (1, None)


async def test_a_number_picks_a_choice(chat):
    await chat.play("""
        clb-4> /damage bldg 7 3 doors $100 each
          foster offers 1️⃣ 2️⃣ ❌: Did you mean
        clb-4 taps 1⃣ on "Did you mean"
    """)
    assert chat.status["reports"][0]["cost"] == 300


async def test_requests_and_chasers_are_acknowledged_or_done(chat):
    await chat.play("""
        beoc> /task to hansen clear the drain
          hansen offers 👀 ✅: T-1
        hansen taps 👍 on "New task"
          hansen: T-1 acknowledged, and still open
          beoc: T-1 acknowledged
        beoc> /requests
          beoc: T-1 BEOC to Camp Hansen (acknowledged 1400)
        hansen taps ✅ on "New task"
          beoc pings beoc: T-1 done
        beoc> /rfi to hansen how many cots
        hansen taps ✅ on "RFI-1"
          hansen: a tap cannot answer RFI-1
        beoc> /tccor 1C
        1530
          foster offers 👀 ✅: Close the gates for the storm
          hansen offers 👀: Personnel accountability
        foster taps ✅ on "Close the gates for the storm, by"
          foster: Deadline met, on time
        hansen taps ✅ on "Personnel accountability, by"
          hansen: a tap cannot give that report
        hansen taps 👀 on "Personnel accountability, by"
        1615
          beoc: to chase: Personnel accountability ... Camp Hansen (acknowledged 1530)
    """)


async def test_a_tap_is_in_the_picture_of_its_post(chat):
    await chat.play("""
        beoc> /tccor 2
        beoc> /exercise start
        beoc> /tccor 1
        foster taps ✅ on "TCCOR 2 as of"
          foster: REAL WORLD ... LMR check ok
        hansen taps ✅ on "TCCOR 1 as of"
          hansen: EXERCISE ... LMR check ok
        beoc> /exercise end
        foster taps ✅ on "TCCOR 1 as of"
          foster: an exercise which has ended
    """)
    assert [(each.who[1:7], each.exercise) for each in await chat.entries("lmr-answer")] == [
        ("foster", False),
        ("hansen", True),
    ]


async def test_every_reaction_is_logged_and_only_taps_are_answered(chat):
    await chat.play("""
        beoc> /tccor 2
        foster taps ❤️ on "TCCOR 2 as of"
          foster is quiet
        clb-4> /log all quiet
        foster taps 👍 on "all quiet"
          foster is quiet
        visitor in foster taps ✅ on "TCCOR 2 as of"
          foster: not on the roster
        foster taps ✅ on "TCCOR 2 as of"
    """)
    assert [each.body["key"] for each in await chat.entries("reaction")] == ["❤️", "👍", "✅", "✅"]
    tap, (room, message) = chat.last_event, chat.message("foster", "")
    gone = Deletion(**message.model_dump(include={"event_id", "sender", "room", "sent"}), deletes=tap)
    assert "Taking back a tap changes nothing: #3 stands" in await chat.hear((room, gone))
