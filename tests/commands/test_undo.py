from dataclasses import replace

from commands.registry import COMMANDS
from watch.facts.records import Service
from watch.ledger.posts import say


def picture(chat):
    return {key: value for key, value in chat.status.items() if key not in ("seq", "now")}


async def test_undoing_a_level_puts_everything_back(chat):
    await chat.play("""
        beoc> /tccor 3
        beoc> /tccor 2
        clb-4> /attain
    """)
    before = picture(chat)
    await chat.play("""
        1410 beoc> /tccor 1R
        beoc> /undo wrong level
          comm pings 7th-comm: CORRECTION ... wrong level ... TCCOR 2 stands, since 1400 ... Alcohol is allowed again
          hansen: LMR check 1400
    """)
    assert picture(chat) == before
    await chat.play("""
        1830
          foster lacks: accountability
          foster lacks: LMR check 1800
    """)


async def test_undoing_all_clear_reopens_the_storm_and_the_net(chat):
    await chat.play("""
        beoc> /tccor 1
        beoc> /report damage bldg 1
        beoc> /tccor AC
        beoc> /undo
        1800
          foster: LMR check 1800
    """)
    assert chat.due("damage-casualty", "foster") == []
    assert len(chat.status["reports"]) == 1


async def test_work_done_under_a_mistaken_level_is_not_lost(chat):
    await chat.play("""
        beoc> /tccor 2
        beoc> /tccor 1C
        clb-4> /done 1.01
        clb-4> /report accountability 5/5
        clb-4> /attain
        beoc> /undo
          foster: the attainment of 1C by CLB-4 (#5) is withdrawn too
        beoc> /tccor 1
    """)
    assert chat.status["units"]["clb-4"]["done"] == ["1.01", "B.1.07"]
    assert [each["unit"] for each in chat.status["deadlines"] if each["met"]] == ["clb-4"]


async def test_a_roll_up_falls_with_what_it_rested_on(chat):
    await chat.play("""
        beoc> /tccor 2
        7th-comm> /attain
        hansen> /done 2.03
        hansen> /attain
        7th-comm> /undo
          hansen pings hansen: #2 is withdrawn ... by Camp Hansen (#4) is withdrawn too: 7th Comm has not attained
          beoc: Camp Hansen (#4) is withdrawn too
        7th-comm> /attain
        hansen> /attain
        hansen> /undo 3
          beoc: not staged
    """)
    assert chat.status["units"]["hansen"]["attained"] is None
    assert "2.03" in chat.status["units"]["hansen"]["open"]


async def test_who_may_undo_what(chat):
    await chat.play("""
        beoc> /tccor 3
        beoc> /tccor 2
        clb-4> /report damage bldg 1
        mwhs-1> /undo
          foster: You have no entry to undo
        mwhs-1> /undo 3
          foster: #3 is not yours
        hansen> /undo 3
          hansen: #3 is not yours
        foster> /undo 2
          foster: Only the watch of BEOC
        beoc> /undo 1
          beoc: newest first ... /undo 2
        foster> /undo D-1 sent twice
          beoc: CORRECTION: #3 is withdrawn ... D-1 ... sent twice
        foster> /undo 3
          foster: already undone
        clb-4> /report damage bldg 2
          foster: D-2
    """)
    assert [each["id"] for each in chat.status["reports"]] == ["D-2"]
    assert len(await chat.entries("report")) == 2


async def test_a_deadline_reopens_unless_a_later_report_meets_it(chat):
    await chat.play("""
        beoc> /tccor 1
        clb-4> /report accountability 5/5
        clb-4> /undo
          foster: By 1600: Personnel accountability
        clb-4> /report accountability 5/6
        1410 clb-4> /report accountability 6/6
        clb-4> /undo 3
    """)
    own = [each for each in chat.status["deadlines"] if each["unit"] == "clb-4" and not each["advisory"]]
    assert [each["met"] for each in own] == ["2026-08-05T05:10:00Z"]


async def test_an_undo_covers_what_a_command_did_after_taking_its_number(chat, monkeypatch):
    def answer_first(call):
        answer = call.recorded(call.unit, "gym down")
        call.desk.record(Service(unit=call.unit.id, service="gym", status="NMC", at=call.at))
        call.pass_up(call.unit, [say("gym down")])
        return [answer]

    monkeypatch.setitem(COMMANDS, "log", replace(COMMANDS["log"], handler=answer_first))
    await chat.play("foster> /log\nbeoc: gym down\nfoster> /undo\nbeoc: CORRECTION")
    assert chat.status["units"]["foster"]["services"] == {}
