import pytest

from watch.facts.chat import File

PHOTO = File(name="IMG_1.jpg", media_type="image/jpeg", sha256="a" * 64)


@pytest.mark.parametrize(
    ("text", "ok"),
    [("ok", True), ("lmr ok", True), ("Lima Charlie", True), ("👍", True), ("fail antenna down", False), ("5/5", True)],
)
async def test_a_reply_to_a_radio_check(chat, text, ok):
    await chat.play("beoc> /tccor 1")
    await chat.reply("hansen", "TCCOR 1 as of", text)
    await chat.play("1800")
    await chat.reply("foster", "LMR check 1800", text)
    assert [each.body["ok"] for each in await chat.entries("lmr-answer")] == [ok, ok]


async def test_the_post_gives_the_context(chat):
    await chat.play("""
        beoc> /tccor 1
        clb-4 on "TCCOR 1 since"> 412/415
          foster: A-1 accountability 412/415 ... Deadline met
        foster on "TCCOR 1 as of"> roger
          foster: TCCOR 1 alert seen ... tap ✅ heard
        foster> /rfi to clb-4 how many cots
        clb-4 on "RFI-1 to"> will check
          foster: Did you mean ... /ack RFI-1
        clb-4 on "RFI-1 to"> 40 cots
          foster: RFI-1 answered: 40 cots
        mwhs-1 on "TCCOR 1 since"> damage bldg 494 roof leaking
        mwhs-1 on "D-1 damage"> two rooms flooded $3k
          foster: D-1 updated: two rooms flooded, cost $3,000
        mwhs-1 on "D-1 damage"> bldg 500 window broken
          foster: 1: /update D-1 ... 2: /report damage bldg 500
        mwhs-1 on "D-1 damage"> close patched
          foster: D-1 closed: patched
        mwhs-1 on "TCCOR 1 since"> attain
          foster: MWHS-1: attained TCCOR 1
        beoc> /tccor 1R
        1530
        hansen on "Initial damage assessment, by"> none
          hansen: Deadline met
        hansen on "Readiness of roads and key facilities, by"> ready
          hansen: Deadline met
    """)


@pytest.mark.parametrize(
    "text",
    [
        "log is getting long, anyone else seeing this?",
        "is it 412/415?",
        "thanks",
        "we expect 412/415 by noon",
        "tccor 1E?",
        "status is fine here",
        "not ok",
        "attain should be soon",
    ],
)
async def test_talk_under_a_post_records_nothing(chat, text):
    await chat.play("beoc> /tccor 1")
    for who in ("beoc", "foster", "clb-4"):
        await chat.reply(who, "TCCOR 1 as of", text)
    assert len(await chat.entries("action")) == 1


async def test_a_reply_to_a_person_is_talk(chat):
    await chat.play("beoc> /tccor 1\nclb-4> did you call in?")
    assert await chat.say("foster", "ok", reply_to=chat.last_event) == ""
    assert "Not recorded yet" in await chat.say("foster", "lmr ok", reply_to="$2")


async def test_in_a_thread_other_talk_makes_a_bare_word_a_question(chat):
    await chat.play("beoc> /tccor 1\n1800")
    check = chat.find("LMR check 1800", "foster")
    await chat.echo(check)
    await chat.say("clb-4", "want coffee?", thread=check["event_id"], follows=check["event_id"])
    assert "Did you mean: /lmr ok" in await chat.say("foster", "ok", thread=check["event_id"], follows=chat.last_event)
    assert await chat.entries("lmr-answer") == []


async def test_a_word_under_an_old_post_does_not_land_on_what_has_come_since(chat):
    await chat.play("""
        beoc> /tccor 2
        1500 beoc> /tccor 1
        clb-4 on "TCCOR 2 since"> attain
          foster: That post is of an earlier level ... Did you mean: /attain 1
        foster on "TCCOR 2 as of"> lmr ok
          foster: That post is of an earlier radio check ... Did you mean
    """)
    assert len(await chat.entries("action")) == 2


@pytest.mark.parametrize("word", ["undo", "!undo", "undo wrong one"])
async def test_undo_as_a_reply_takes_back_that_entry(chat, word):
    await chat.play("beoc> /tccor 2\nfoster> /done 2.05\nfoster> /done 2.06")
    command = chat.last_event
    await chat.play(f"""
        foster> /report road tree down at gate 3
        clb-4 on "2.05 done"> {word}
          foster: #2 is not yours
        foster on "2.05 done"> {word}
          foster: #2 is withdrawn
        foster on "2.05 done · "> {word}
          foster: #2 has already been undone
        foster on "measures due"> /log x
        foster> /status
        foster on "Camp Foster status"> {word}
          foster: That post has no entry to undo ... Did you mean ... undo 5
    """)
    assert "#3 is withdrawn" in await chat.say("foster", "!undo", reply_to=command)
    assert [each["id"] for each in chat.status["reports"]] == ["R-1"]


async def test_undo_under_several_answers_asks_which(chat):
    await chat.play("""
        beoc> /tccor 2
        clb-4> /done 2.01\\n/log quiet
        clb-4 on "2.01 done"> undo
          foster: more than one entry ... 1: /undo 2 ... 2: /undo 3
    """)


async def test_words_under_a_casualty_report_are_restricted_and_removed(chat):
    await chat.play("clb-4> /report casualty 1 injured")
    said = await chat.reply("clb-4", "C-1 1 casualty", "Cpl Testname broken leg")
    assert "C-1 details added, restricted" in said and "Testname" not in said
    assert chat.last_event in [post["removes"] for _, post in chat.posts]
    assert not any("Testname" in str(each.body) for each in await chat.entries() if not each.restricted)


async def test_photos_and_a_place_straight_after_a_report_are_offered_to_it(chat):
    await chat.play("clb-4> /report damage bldg 500 door")
    offers = []
    for more in (
        {"file": PHOTO},
        {"file": PHOTO.model_copy(update={"sha256": "b" * 64})},
        {"location": (26.28, 127.77)},
    ):
        assert "Did you mean: /update D-1" in await chat.say("clb-4", "IMG_1.jpg", **more)
        offers.append(chat.posts[-1][1])
    assert "file" not in await chat.say("foster", "/reports D-1")
    for offer in offers:
        await chat.tap("clb-4", offer, "✅")
    assert "location 26.28000, 127.77000 [2 files]" in await chat.say("foster", "/reports D-1")
    assert await chat.say("mwhs-1", "IMG_1.jpg", file=PHOTO) == ""
    await chat.play("1415")
    assert await chat.say("clb-4", "IMG_1.jpg", file=PHOTO) == ""
    assert "D-1 updated: location 1.00000, 2.00000" in await chat.reply("clb-4", "D-1 damage", "here", location=(1, 2))


async def test_a_photo_after_a_casualty_report_is_restricted(chat):
    await chat.play("clb-4 in dm> report casualty 1 injured")
    await chat.say("clb-4", "IMG_1.jpg", "dm", file=PHOTO)
    assert "C-1 details added" in await chat.say("clb-4", "yes", "dm")
    assert not any(PHOTO.sha256 in str(each.body) for each in await chat.entries() if not each.restricted)


async def test_an_edit_is_answered_in_its_thread_and_with_its_prefix(chat):
    await chat.say("clb-4", "!log one", thread="$root")
    await chat.say("clb-4", "!log two", edits=chat.last_event)
    ((_, post),) = chat.posts
    assert (post["m.relates_to"]["event_id"], post["body"][-7:]) == ("$root", "!undo 1")


async def test_a_list_of_ids_and_bold_commands(chat):
    await chat.play("""
        beoc> /tccor 2
        foster> !done 2.04\\n- 2.07\\n- 2.08
          foster: 2.04, 2.07, 2.08 done
        foster> **!log bold**
          foster: logged: bold ·
    """)
