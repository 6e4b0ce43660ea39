import pytest

from tests.support.quick import PREPARING, RECOVERY, Quick


@pytest.mark.parametrize(
    ("setup", "who", "said", "meant"),
    [
        (PREPARING, "clb-4", "CLB-4 has attained TCCOR 2", "/attain 2"),
        (PREPARING, "foster", "MWHS-1 attained 2", "/attain 2 for mwhs-1"),
        (PREPARING, "clb-4", "2.06 is complete", "/done 2.06"),
        (PREPARING, "beoc", "TCCOR 1 is now in effect", "/tccor 1"),
        (PREPARING, "clb-4", "cant do 2.09, no key until tomorrow", "/blocked 2.09 : no key until tomorrow"),
        (f"{RECOVERY}|clb-4> /damage bldg 7 roof", "clb-4", "disregard my last, wrong building", "/undo 5"),
        (PREPARING, "clb-4", "finished 2.01 and 2.06, still working 2.07", "/done 2.01 and 2.06"),
        (PREPARING, "beoc", "All stations, TCCOR 1 is now in effect. Everyone stay indoors", "/tccor 1"),
        (RECOVERY, "clb-4", "late entry 1335 /report outage bldg 6", "/report at 1335 outage bldg 6"),
        (f"{RECOVERY}|clb-4> /damage bldg 7 roof", "clb-4", "correction on D-1, is now $8k", "/update D-1 is now $8k"),
        (f"{RECOVERY}|clb-4> /damage bldg 7 roof", "clb-4", "oops /undo", "/undo 5"),
        (f"{RECOVERY}|foster> /rfi to clb-4 how many cots", "clb-4", "RFI-1: 26 left", "/answer RFI-1 26 left"),
        (RECOVERY, "clb-4", "88/90", "/report accountability 88/90"),
        (RECOVERY, "hansen", "Lima Charlie", "/lmr ok"),
        (RECOVERY, "clb-4", "We have two Marines injured, will advise", "/report casualty 2 injured"),
        (RECOVERY, "clb-4", "bldg 310 lost its roof", "/report damage bldg 310 lost its roof"),
        (RECOVERY, "clb-4", "No damage, no casualties", "/report casualty none\n/report damage none"),
        (RECOVERY, "hansen", "Camp Hansen is ready for all clear", "/report readiness ready"),
    ],
)
def test_a_plain_statement_is_read_back_and_not_acted_on(setup, who, said, meant):
    bot = Quick(setup)
    before = bot.picture
    assert bot.say(who, said).startswith("Not recorded yet")
    assert (bot.picture, bot.choices) == (before, [meant])


@pytest.mark.parametrize(
    "said",
    [
        "ok",
        "yes",
        "Has CLB-4 attained TCCOR 2?",
        "we will attain 2 by noon",
        "we have not attained TCCOR 2",
        "MWHS-1 has attained TCCOR 2",
        "I heard that Hansen has two Marines injured",
        "if anyone is injured call the duty",
        "the meeting is on 8/12",
        "radio battery is dead tired of this storm honestly",
        "> CLB-4 has attained TCCOR 2",
    ],
)
def test_other_talk_gets_nothing(said):
    assert Quick(PREPARING).say("clb-4", said) == ""


async def test_it_is_only_for_the_roster_and_can_be_turned_off(chat, open_chat):
    assert await chat.say("stranger", "88/90", "foster") == ""
    quiet = await open_chat(top='timezone = "Asia/Tokyo"\nread_back_talk = false')
    await quiet.play("clb-4> 88/90\nfoster is quiet\nclb-4 in dm> 88/90\ndm: Did you mean")


async def test_a_direct_chat_needs_no_prefix(chat):
    await chat.play("""
        clb-4 in dm> casualty Cpl Testperson, broken arm
          dm: C-1 1 casualty
        clb-4 in dm> Cpl Testperson is injured worse than we thought
          dm: /update C-1 <details>
        clb-4 in dm> update Testperson is stable
          dm: Not recorded
        clb-4 in dm> damage bldg 7
          dm: D-1
    """)
    assert "Testperson" not in str(chat.sent) + str(chat.status)
    assert all(each.restricted for each in await chat.entries() if "Testperson" in str(each.body))


@pytest.mark.parametrize("said", ["Cpl Testperson broke his arm", "/casulty Cpl Testperson broke his arm"])
async def test_a_question_never_repeats_who_is_hurt(chat, said):
    await chat.say("clb-4", said)
    assert [post["removes"] for _, post in chat.posts if post["removes"]] == [chat.last_event]
    await chat.play("1415 foster> /status\nclb-4> yes\nbeoc: C-1 1 casualty (1 injured)")
    assert "Testperson" not in str(chat.sent)
    assert all(each.restricted for each in await chat.entries() if "Testperson" in str(each.body))
