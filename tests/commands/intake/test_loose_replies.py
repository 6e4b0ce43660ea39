"""Replies that are not in the form that the post asked for."""

import pytest

LEVEL = "1R (Recovery) since"


@pytest.fixture
async def recovering(chat):
    await chat.play("beoc> /tccor 1E\nbeoc> /tccor 1R")
    return chat


@pytest.mark.parametrize(
    ("who", "text", "answer"),
    [
        ("hansen", "not ready, tree across the main road", "RD-1 NOT READY: tree across the main road"),
        ("hansen", "not ready: no power", "RD-1 NOT READY: no power"),
        (
            "hansen",
            "not ready tree down, will clear by 1600",
            "mean: /report readiness not ready tree down, will",
        ),
        ("clb-4", "marine trapped in bldg 12, can you send help?", "mean: /sigact marine trapped in bldg 12"),
        ("clb-4", "roof is gone on bldg 12, what do we do?", "mean: /report damage roof is gone on bldg 12\n"),
        ("clb-4", "83/90, will update at 1600", "mean: /report accountability 83/90\n"),
        ("clb-4", "84 of 90 accounted for, is that enough?", "mean: /report accountability 84 of 90"),
        ("clb-4", "sorry 413/415", "mean: /report accountability 413/415"),
        ("clb-4", "410/415 2 injured", "mean: /report accountability 410/415 2 injured"),
        ("clb-4", "is bldg 12 the shelter?", "Not recorded: if that is a report"),
        ("clb-4", "ready", "mean: /attain"),
        ("clb-4", "attain in 30 min", "still to come"),
    ],
)
async def test_what_may_be_a_report_is_never_met_with_silence(recovering, who, text, answer):
    assert answer in await recovering.reply(who, LEVEL, text)


@pytest.mark.parametrize(
    "text", ["wrong, cancel that", "scratch that", "never mind", "disregard", "cancel", "false alarm"]
)
async def test_taking_a_report_back_offers_the_undo(chat, text):
    await chat.say("clb-4", "/report damage bldg 494 roof")
    assert "/undo 1" in await chat.reply("clb-4", "D-1 damage", text)
    assert await chat.entries("report-updated") == []


async def test_other_words_under_a_report_do_not_end_the_question_of_a_second_one(chat):
    await chat.play("""
        clb-4> /report damage bldg 494 roof
        clb-4 on "D-1 damage"> also bldg 500 window broken $2k
        clb-4 on "D-1 damage"> water is coming in on the east side
          foster lacks: takes the place
        clb-4> /yes 2
          foster: D-2 damage, bldg 500
    """)


@pytest.mark.parametrize("text", ["stand by", "dunno yet", "working", "let me check with supply"])
async def test_asking_for_time_does_not_answer_an_rfi(chat, text):
    await chat.say("foster", "/rfi to clb-4 how many cots")
    assert "Not recorded yet" in await chat.reply("clb-4", "how many cots", text)
    assert "RFI-1 answered: 40 cots" in await chat.reply("clb-4", "how many cots", "40 cots")
    assert "To change that, first: /undo" in await chat.reply("clb-4", "how many cots", "45 cots")


@pytest.mark.parametrize("text", ["hang on let me check", "oops wrong button", "sorry hit that by accident"])
async def test_talk_is_not_taken_for_a_reason(chat, text):
    await chat.play('beoc> /tccor 3\nclb-4> /next\nclb-4 taps ➖ on "measures left"')
    assert await chat.reply("clb-4", chat.sent[-1][1], text)
    assert await chat.entries("measures-marked") == []


@pytest.mark.parametrize(
    ("text", "real"),
    [
        ("casualty 1 injured this is not a drill", True),
        ("casualty 1 injured real world", True),
        ("NOT A DRILL damage bldg 9 on fire", True),
        ("damage bldg 9, not an exercise, on fire", True),
        ("damage bldg 9 real bad leak", False),
        ("damage bldg 9 simulated, not real world", False),
    ],
)
async def test_a_report_that_says_it_is_no_drill_is_real(chat, text, real):
    await chat.say("beoc", "/exercise start")
    await chat.say("clb-4", f"/report {text}")
    assert [each.exercise for each in await chat.entries("report")] == [not real]
    assert await chat.entries("casualty-identity") == []


@pytest.mark.parametrize("level", ["1C", "1E", "1R"])
async def test_nobody_is_sent_back_to_work_when_the_storm_turns_back(chat, level):
    await chat.play("beoc> /tccor 1E\nbeoc> /tccor SW\nclb-4> /deadlines\nfoster: Return to work")
    assert "Return to work" not in await chat.say("beoc", f"/tccor {level}") + await chat.say("clb-4", "/deadlines")


async def test_a_head_count_of_the_last_storm_is_not_owed_in_the_next(recovering):
    await recovering.play("""
        1700 beoc> /tccor 4
        1705 beoc> /tccor 3
        1710 beoc> /tccor 1E
        clb-4> /report accountability 9/9
        clb-4> /deadlines
          foster lacks: Personnel accountability
          foster: After-action report
    """)
