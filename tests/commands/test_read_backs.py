"""The life of a question."""

import asyncio
from io import BytesIO

import pytest
from openpyxl import load_workbook

from bot.jobs.purge import purge
from tests.support.documents import made, words
from watch.facts.chat import File

ASKED = "beoc> /tccor 1\n1410 clb-4> /par 3/90 missing\n"


def counts(chat):
    return [(each["figures"]["accounted"], each["at"][11:16]) for each in chat.status["reports"]]


@pytest.mark.parametrize(
    "answer",
    [
        "clb-4> 1",
        "clb-4> Yes sir, 1",
        "clb-4> /yes 1",
        "clb-4 in dm> /yes 1",
        "foster> /yes 1",
        "beoc> /yes 1 for clb-4",
    ],
)
async def test_it_takes_effect_once_as_of_the_first_message_and_outlasts_a_restart(chat, answer):
    await chat.play(
        ASKED + "foster: Did you mean: ... 1: /report accountability 87/90 ... 2: /report accountability 3/90"
    )
    assert [(each["to"], len(each["choices"])) for each in chat.status["read_backs"]] == [("@clb-4:localhost", 2)]
    await chat.play(f"down until 1415\n{answer}\nfoster: CLB-4: A-1 accountability 87/90 · 1410\n{answer}")
    assert (counts(chat), chat.status["read_backs"]) == ([(87, "05:10")], [])
    [first, *_], [action] = (await chat.entries("message"))[1:], (await chat.entries("action"))[1:]
    assert (action.who, action.cause, action.time[11:16]) == ("@clb-4:localhost", first.seq, "05:15")
    log = words(await asyncio.to_thread(made, chat.config, "txt"))
    assert "Read back to @clb-4" in log and "yes, choice 1" in log


@pytest.mark.parametrize(
    "then",
    [
        "mwhs-1> /yes 1",
        "hansen> /yes 1 for clb-4",
        "foster> 1",
        "stranger in foster> /yes 1",
        "clb-4> yes",
        "clb-4> /yes 3",
        "clb-4> how many trucks do you need\nclb-4> 2",
        "clb-4 in hansen> 1",
    ],
)
async def test_what_does_not_answer_it(chat, then):
    await chat.play(ASKED + then)
    assert (counts(chat), len(chat.status["read_backs"])) == ([], 1)


async def test_a_reply_to_somebody_else_does_not_answer_it(chat):
    await chat.play("mwhs-1> how many trucks?")
    other = chat.last_event
    await chat.play(ASKED)
    await chat.say("clb-4", "2", reply_to=other)
    assert counts(chat) == []


@pytest.mark.parametrize(
    ("then", "told"),
    [
        ("clb-4> no", "Nothing was recorded"),
        ("clb-4> /par 88/90", "takes the place of my question"),
        ("beoc> /tccor 1C", "ended unanswered, as the level has changed"),
        ("down until 06 AUG 1411", "ended unanswered, as a day has passed"),
    ],
)
async def test_what_ends_it_is_said(chat, then, told):
    await chat.play(f"{ASKED}{then}\nfoster: {told}\nclb-4> /yes 1\nfoster: no open question")
    assert 87 not in [count for count, _ in counts(chat)]


async def test_another_buildings_report_does_not_end_it(chat):
    await chat.play("clb-4> bldg 101 roof is leaking\nclb-4> /damage bldg 202 door\nclb-4> /yes")
    assert [each["building"] for each in chat.status["reports"]] == ["202", "101"]


async def test_it_is_asked_once_more_and_then_shows_to_the_watch(chat):
    await chat.play(f"""{ASKED}
        1419 foster> /status
          foster lacks: Not confirmed
        1420
          foster pings clb-4: Still waiting ... 87/90
        beoc> /status
          beoc: Not confirmed ... CLB-4 1410: report accountability 87/90 or
        hansen> /status
          hansen lacks: Not confirmed
        1500
          foster lacks: Still waiting
    """)


async def test_a_choice_needs_the_same_rights(chat):
    await chat.play(f"{ASKED}foster> /roster remove @clb-4:localhost\nfoster> /yes 1 for clb-4\nfoster> /tcor 1C")
    assert (counts(chat), chat.status["tccor"]) == ([], "1")
    assert [each["choices"] for each in chat.status["read_backs"] if each["to"] == "@foster:localhost"] == []


async def test_several_from_one_message_are_put_in_turn(chat):
    await chat.play("""
        clb-4> /damage bldg 7 3 doors $100 each, 1 Marine hurt
          beoc: D-1 damage, bldg 7
          foster: Did you mean: /report casualty 1 injured ... 1 more question
        clb-4> yes
          foster: C-1 1 casualty
          foster pings nobody: Still to answer ... /update D-1 $300
        clb-4> 1
    """)
    assert [(each["id"], each["cost"]) for each in chat.status["reports"]] == [("D-1", 300), ("C-1", None)]


async def test_an_undone_report_takes_its_question_with_it(chat):
    await chat.play("clb-4> /damage bldg 7 $5-8k\nclb-4> /undo\nfoster: withdrawn")
    assert chat.status["reports"] == chat.status["read_backs"] == []


async def test_an_edit_and_a_yes_never_both_count(chat):
    await chat.say("clb-4", "/damge bldg 7", file=File(name="a.jpg", sha256="a" * 64))
    first = chat.last_event
    await chat.say("clb-4", "yes")
    assert "changes nothing" in await chat.say("clb-4", "/damage bldg 7 roof", edits=first)
    await chat.say("clb-4", "/damge bldg 8")
    await chat.say("clb-4", "/damage bldg 9", edits=chat.last_event)
    await chat.say("clb-4", "/yes")
    assert [(each["building"], len(each["files"])) for each in chat.status["reports"]] == [("7", 1), ("9", 0)]


async def test_a_question_stays_in_its_own_picture(chat):
    await chat.play("""
        beoc> /exercise start
        clb-4> /report real accountability 3/90 missing
        clb-4> 1
          foster: REAL WORLD ... 87/90
        clb-4> /par 4/90 missing
        beoc> /exercise end
        clb-4> /yes 1
          foster: no open question
    """)
    assert counts(chat) == [(87, "05:00")]


async def test_a_purged_question_can_no_longer_be_answered(chat):
    await chat.play("clb-4> /lgo a secret")
    await purge(chat.site, (await chat.entries("read-back"))[0].seq, "spill")
    await chat.play("down until 1420\nclb-4> /yes\nfoster: no open question")


@pytest.mark.parametrize("between", ["/tccor 1X", "TCCOR 1C has been directed", "/tccor 1C at 2500"])
async def test_undo_after_a_message_that_recorded_nothing_asks(chat, between):
    await chat.play(f"beoc> /tccor 2\nbeoc> /tccor 1\nbeoc> {between}\nbeoc> /undo\nbeoc: #2: TCCOR 1 set ... /undo 2")
    assert (chat.status["tccor"], len(chat.posts)) == ("1", 1)
    await chat.say("beoc", "yes")
    assert chat.status["tccor"] == "2"


@pytest.mark.parametrize("between", ["beoc> oops, sorry", "beoc> /status", "foster> /nonsense"])
async def test_undo_is_otherwise_one_step(chat, between):
    await chat.play(f"beoc> /tccor 2\nbeoc> /tccor 1\n{between}\nbeoc> /undo")
    assert chat.status["tccor"] == "2"


async def test_casualty_figures_reach_every_document(chat):
    await chat.play("""
        beoc> /tccor 1E
        clb-4> /casualty 2 dead 5 injured 3 missing
          beoc pings beoc: C-1 10 casualties (2 dead, 5 injured, 3 missing)
        7th-comm> /casualty several hurt
        beoc> /status
          beoc: 10 CASUALTIES (2 dead, 5 injured, 3 missing), and more NOT YET COUNTED
        beoc> /sitrep
          beoc: 10 in all (2 dead, 5 injured, 3 missing). No count yet in C-2
    """)
    assert not (await chat.entries("message"))[1].restricted
    assert chat.status["casualties"] == {"people": 10, "dead": 2, "injured": 5, "missing": 3, "uncounted_reports": 1}
    for form in ("ics209", "aar"):
        assert "(2 dead, 5 injured, 3 missing)" in words(await asyncio.to_thread(made, chat.config, form))
    book = load_workbook(BytesIO(await asyncio.to_thread(made, chat.config, "damage")))
    assert list(book["Casualty totals"].values)[-1][-4:] == (10, 2, 5, 3)
    assert "C-2 has no count" in str(list(book["Missing"].values))


async def test_a_late_yes_never_overwrites_or_doubles_what_someone_else_entered(chat):
    await chat.play("""
        clb-4> /casualty 2 injured\\n/update C-1 1 more injured
        foster> /update C-1 2 injured 1 dead
          foster: Not confirmed ... a newer entry covers it
        mwhs-1> We have one Marine injured
        foster> /casualty for mwhs-1 1 injured
        clb-4> /yes 1
        mwhs-1> /yes
    """)
    assert chat.status["casualties"] == {"people": 4, "dead": 1, "injured": 3, "uncounted_reports": 0}


async def test_a_different_casualty_does_not_end_it(chat):
    await chat.play("clb-4> We have one Marine injured\nclb-4> /casualty 2 missing\nclb-4> /yes")
    assert chat.status["casualties"]["people"] == 3


@pytest.mark.parametrize("said", ["several hurt", "2 or 3 injured", "Cpl Testperson and Sgt Otherperson hurt"])
async def test_a_choices_number_is_the_number_of_people_where_it_could_be_taken_for_that(chat, said):
    await chat.play(f"clb-4> /casualty {said}\nclb-4> 2")
    assert chat.status["casualties"]["people"] == 2


async def test_half_an_answer_gets_the_question_again_and_a_late_one_its_command(chat):
    await chat.play("""
        foster> /wind 45/61
        foster> yes but gusts 70
          foster: Not recorded yet ... Did you mean: /report wind 45G61
        clb-4> Foster, do you have water?
        foster> no
          foster: send /no
    """)
    assert (chat.status["reports"], len(chat.status["read_backs"])) == ([], 1)


async def test_something_real_said_in_a_drill_is_real(chat):
    await chat.play("""
        beoc> /exercise start
        clb-4> /log pretend
        clb-4> We have one Marine injured, this is not a drill
        clb-4> yes
          beoc: REAL WORLD ... 1 injured
        clb-4> /undo
          foster: Not recorded yet
    """)
    assert chat.status["real"]["casualties"]["people"] == 1


async def test_a_yes_typed_while_the_bot_was_down_answers_nothing(chat):
    backlog = [chat.message("foster", "/wind 45/61"), chat.message("foster", "yes")]
    await chat.play("down until 1500")
    await chat.hear(*backlog)
    await chat.play("1505\nfoster lacks: Still waiting")
    assert (chat.status["reports"], len(chat.status["read_backs"])) == ([], 1)
