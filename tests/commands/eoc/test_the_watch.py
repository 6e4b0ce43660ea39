from tests.support.sites import okinawa


async def test_services(chat):
    await chat.play("""
        foster> /service mess hall pmc
          foster: needs a comment
        foster> /service mess hall pmc to-go only
          beoc: mess hall PMC (partially mission capable), to-go only
        foster> /service post office administratively closed
          beoc is quiet
        beoc> /status
          beoc: Services down: Camp Foster mess hall PMC
        foster> /service Mess Hall mc
          beoc: Mess Hall MC
        foster> /service gym
          foster: one of: mc
    """)
    assert {name: each["status"] for name, each in chat.status["units"]["foster"]["services"].items()} == {
        "Mess Hall": "MC",
        "post office": "AC",
    }


async def test_gates(chat):
    await chat.play("""
        beoc> /tccor 1C
        foster> /gates
          foster: should be open and manned ... Gate 3, Gate 6A, Gate 7, Gate 10, Lester Gate 1: not reported
        foster> /gates set
          foster: Deadline met, on time
        foster> /gates 6a closed flooded
        beoc> /gates
          beoc: Gate 6A: closed, flooded ... Camp Hansen: Gate 1: not reported
        clb-4> /gates set
          foster: A camp reports that
    """)


async def test_the_last_item_staged_completes_the_measure(chat):
    await chat.play("""
        beoc> /tccor 2
        7th-comm> /staged forklift
          comm: is not on the list
        7th-comm> /staged water trailer
          comm: Still to stage: 7-ton truck
        hansen> /staged
          hansen: 1. 7-ton truck: NOT in place
        7th-comm> /staged 1
          hansen pings hansen: Everything is staged, so 2.03 is done
        foster> /staged all
          foster: 2.03 is done
    """)
    assert chat.status["units"]["hansen"]["done"] == chat.status["units"]["foster"]["done"] == ["2.03"]


async def test_the_operations_centre(chat):
    await chat.play("""
        foster> /eoc activate AL-9
          foster: not an activation level
        foster> /eoc activate AL-3+
          beoc: Camp Foster: operations centre activated AL-3+
        clb-4> /eoc standdown
          foster: Only a watch stander
        foster> /eoc stand down
          beoc: stood down
    """)


async def test_enrolling_from_chat_outlasts_a_restart(chat):
    await chat.play("""
        foster> /roster add @new:localhost clb-4
        foster> /roster add @new:localhost beoc watch
          foster: Only the watch of BEOC
        clb-4> /roster add @friend:localhost
          foster: Only a watch stander
        foster> /roster add New Person
          foster: full user id
        foster> /roster remove @mwhs-1:localhost
        beoc> /roster remove @beoc:localhost
          beoc: no watch stander
        down until 1500
        new in foster> /log here
          foster: CLB-4: logged: here
        mwhs-1> /log still here?
          foster: not on the roster
        foster> /roster show
          foster: CLB-4: @clb-4:localhost, @new:localhost ... MWHS-1: nobody
    """)


async def test_chasers_go_to_whoever_has_the_watch_and_the_relief_is_briefed(chat):
    await chat.play("""
        hansen> /roster add @night:localhost hansen watch
        hansen> /watch take Watch Officer
        beoc> /tccor 1
        1415
          hansen pings hansen: has not answered
        7th-comm> /report damage bldg 9 door
        1610 hansen> /handover to @night:localhost fuel is low
          hansen pings night: fuel is low ... TCCOR 1 ... OVERDUE
          hansen pings nobody: fuel is low ... TCCOR 1 set
          hansen: D-1 ... Open measures ... Deadlines
        1815
          hansen pings night: LMR check 1800: Camp Hansen has not answered
        beoc> /watch
          beoc: Camp Hansen: Watch Officer, @night:localhost, since 1610
        night in hansen> /handover
          hansen: Since 1610
          hansen lacks: TCCOR 1 set
    """)


async def test_find_stays_within_the_askers_rights_and_the_rooms(chat):
    await chat.play("""
        beoc> the Generator at HQ is low
        7th-comm> 発電機 generator is fine 100%
        clb-4> /find generator
          foster: Nothing found
        hansen> /find generator
          hansen: is fine
          hansen lacks: HQ
        beoc> /find GENERATOR
          beoc: is fine ... HQ
        beoc in foster> /find generator
          foster: Nothing found
        beoc> /find 発電機
          beoc: is fine
        beoc> /find gen%tor
          beoc: Nothing found
    """)


async def test_contacts(open_chat):
    await (await open_chat(extra='[[contacts]]\nname = "Fire dispatch"\nphone = "555-0100"')).play("""
        clb-4> /contacts fire
          foster: Fire dispatch: 555-0100
        stranger in foster> /contacts
          foster lacks: 555
    """)


async def test_the_status_fits_a_phone_at_full_size(open_chat):
    chat = await open_chat(units=okinawa())
    await chat.say("beoc", "/tccor 1R")
    for n in range(30):
        await chat.say(
            f"t{n}",
            "/report damage bldg 1 $1k\n/report accountability 5/6\n/blocked 1R.01 no way out\n/service gym nmc",
        )
    await chat.play("down until 1700")
    text = await chat.say("beoc", "/status")
    assert len(text.splitlines()) <= 12 and len(text) < 1300, text
    assert text.splitlines()[1].startswith("DANGER TO PEOPLE: 30 NOT") and text.splitlines()[2].startswith("OVERDUE")


async def test_routine_progress_is_gathered_and_exceptions_are_not(staffed):
    await staffed.play("""
        beoc> /tccor 3
        g-1> /attain
          beoc: G-1: attained TCCOR 3 at 1400 (1 of 6)
        1405 g-4> /attain
          beoc is quiet
        1420
          beoc: G-4: attained
          beoc lacks: LATE
        g-f> /attain
        hospital> /attain except no generator
          beoc pings beoc: G-F: attained ... HOSPITAL: attained ... no generator
    """)
