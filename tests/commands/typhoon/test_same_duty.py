from tests.support.sites import UNITS


def waiting(chat, unit):
    return {
        each["id"]
        for each in chat.status["deadlines"]
        if each["unit"] == unit and not (each["met"] or each["replaced"])
    }


def done(chat, unit):
    return chat.status["units"][unit]["done"]


async def test_a_head_count_of_their_own_is_not_the_report_to_iii_mef(staffed):
    await staffed.play("""
        beoc> /tccor 1
        g-1> /report accountability 9/9
        beoc> /report accountability 5/5
    """)
    assert waiting(staffed, "g-1") == {"accountability-total"}
    assert waiting(staffed, "beoc") == {"accountability-confirmed"}
    await staffed.play("""
        g-1> /done 1.02
          staff: Deadline met, on time: G-1's total ... 14/14 ... silent: Camp Foster
        beoc> /sent accountability-confirmed
          beoc: So 1.07 is done
        beoc> /tccor 1R
        g-1> /done 1.01 1.02
    """)
    assert "accountability-total" in waiting(staffed, "g-1")


async def test_a_measure_and_its_deadline_settle_each_other_and_are_undone_together(staffed):
    await staffed.play("""
        beoc> /tccor 1
        g-4> /done 1.07
          beoc: Deadline met, on time: Report the Green Line
        g-4> /undo
        g-4> /attain
          staff: Still owed ... /sent green-line-shutdown
        g-4> /undo
        g-4> /sent green-line-shutdown
          staff: So 1.07 is done
        g-4> /undo
    """)
    assert "green-line-shutdown" in waiting(staffed, "g-4") and done(staffed, "g-4") == []


async def test_a_tick_gives_no_figures_and_a_withdrawn_report_takes_its_tick_away(chat):
    await chat.play("""
        beoc> /tccor 1R
        hansen> /done 1R.05
          hansen: Still owed ... /report readiness
        hansen> /report damage bldg 1 door
          hansen: So 1R.06 is done
        hansen> /report damage bldg 2 roof
        hansen> /undo D-1
    """)
    assert done(chat, "hansen") == ["1R.05", "1R.06"]
    await chat.play("hansen> /undo D-2")
    assert done(chat, "hansen") == ["1R.05"] and {"readiness", "initial-damage"} <= waiting(chat, "hansen")


async def test_one_window_is_not_the_damage_and_casualty_report(staffed):
    await staffed.play("""
        beoc> /tccor 1\\n/tccor 4
        hansen> /report damage bldg 5 window $300
          hansen lacks: Deadline met
        hansen> /done AC.04
          beoc: Deadline met ... merged damage and casualty ... Damage: D-1 ($300) ... Casualty: none reported here
        7th-comm> /sent vehicle-status
          staff: vehicles' status to Motor Transport (7th Comm)
        clb-4> /na B.AC.11 we hold none
          foster: Deadline lifted ... we hold none
    """)
    assert "vehicle-status" in waiting(staffed, "mwhs-1") - waiting(staffed, "clb-4") - waiting(staffed, "g-4")


async def test_a_report_that_has_gone_is_not_asked_for_again(staffed):
    await staffed.play("beoc> /tccor 1R\ng-f> /sent facilities-initial\nbeoc> /tccor SW")
    assert done(staffed, "g-f") == ["1R.04", "SW.05"]


async def test_what_was_due_by_a_level_is_chased_only_if_it_is_unfinished(chat):
    await chat.play("""
        beoc> /tccor 2
        clb-4> /attain
        foster> /staged all\\n/eoc activate
          foster: So 2.10 is done
        beoc> /tccor 1
        1415
          hansen: OVERDUE, for Camp Hansen to chase: Stage what you owe the camp
          foster lacks: Activate the CEOC
        7th-comm> /attain
          comm: Deadline met, 15 min late: Stage what you owe
        hansen> /staged all
          hansen: Deadline met ... Stage the camp's
        hansen> /done 1.02
          hansen: operations centre activated ... Deadline met ... Activate the CEOC
        foster> /eoc activate
          foster: So B.1.02 is done
        beoc> /tccor 1E
    """)
    assert chat.status["units"]["hansen"]["eoc"] == "active"
    assert "tenant-staged" not in waiting(chat, "mwhs-1") and chat.due("tenant-staged", "clb-4") == []


async def test_a_radio_check_ticks_its_measure_but_a_tick_is_no_answer(chat):
    await chat.play("beoc> /tccor 2\nhansen> /lmr ok\nfoster> /done B.2.04")
    assert done(chat, "hansen") == ["2.04"] and chat.status["lmr"]["silent"] == ["foster"]


async def test_pmo_reports_the_gates_and_the_hospitals_stays_open(open_chat):
    chat = await open_chat(units=[*UNITS, ("pmo", "PMO", "section", "beoc", "staff", "pmo")])
    await chat.play("""
        beoc> /tccor 1C
        pmo> /gates set
          staff: Say which camp
        pmo> /gates set foster
          foster: storm gates open and manned ... Deadline met ... So 1C.13 is done
        hansen> /gates set for foster
          hansen: You report for Camp Hansen
        hansen> /done 1C.08
          beoc: Camp Hansen: storm gates open and manned
        beoc> /tccor 1E
        pmo> /gates set all
          beoc: Camp Foster: storm gates closed and manned ... but Gate 7 open and manned
        pmo> /gates for hansen 1 closed flooded
          hansen: Gate 1 closed: flooded
    """)
    assert chat.status["units"]["foster"]["gates"]["Gate 7"] == "open and manned" and done(chat, "pmo") == ["1C.02"]


async def test_a_deadline_is_not_met_by_a_denial_or_by_work_that_turns_out_blocked(staffed):
    await staffed.play("""
        beoc> /tccor 2
        hansen> /blocked 2.02 no power\\n/staged all
        beoc> /tccor 1
        foster> /sent camp-staged not yet
          foster: sounds unfinished
        hansen> /attain except no power
        g-4> /done 1.07
        g-4> /blocked 1.07 one bus is still running
          beoc: owed again ... Green Line
        g-1> /na 1.02 the system is down
        g-1> /sent accountability-total
          staff: Deadline met
        foster> /sent ceoc-active
    """)
    assert "camp-staged" in waiting(staffed, "foster") and "ceoc-active" in waiting(staffed, "hansen")
    assert "green-line-shutdown" in waiting(staffed, "g-4") and staffed.status["units"]["foster"]["eoc"] == "active"


async def test_a_muster_is_met_only_by_figures_as_of_the_muster(chat):
    await chat.play("""
        beoc> /tccor 1E\\n/tccor 1R
        1600 beoc> /tccor SW
        clb-4> /report accountability at 1410 100/100
        clb-4> /sent muster-98
          foster: met by the figures themselves
    """)
    assert {"muster-70", "muster-98"} <= waiting(chat, "clb-4")


async def test_gates_set_does_not_hide_what_is_known_of_one(chat):
    await chat.play("""
        beoc> /tccor 1C
        foster> /gates 5 open stuck\\n/gates 3 closed flooded
        foster> /done 1C.13
          foster: Gate 5 was reported open at 1400 (stuck) ... /gates for foster Gate 5 closed
        foster> /gates for foster Gate 5 closed
        foster> /gates set tomorrow
          foster: Not recorded
        foster> /gates set
          beoc: but Gate 3 closed: flooded
    """)
