from tests.support.sites import UNITS, settings_text, site_from


async def test_working_the_list(chat):
    await chat.play("""
        beoc> /tccor 3
        clb-4> /attain
        beoc> /tccor 2
        clb-4> /done 2.05, 2.06
          foster pings nobody: CLB-4: 2.05, 2.06 done · 1400 JST 05 AUG 26 · #4 ... 13 still open
        clb-4> /done 2.01-2.07
          foster: 2.01, 2.02, 2.07 done ... Already done: 2.05, 2.06
        clb-4> /na 2.08 Nobody lives “off base”
          foster: 2.08 not applicable: Nobody lives “off base”
        clb-4> /due
          foster: 9 measures open ... 2.09 ... 2.11 ... B.2.09
        foster> /measure 2.05
          foster: Source: C 2.05 ... CLB-4: done 1400 by @clb-4:localhost ... Open: Camp Foster, MWHS-1
        foster> /due facilities
          foster: 2.26
          foster lacks: 2.12
    """)
    assert chat.status["units"]["clb-4"]["open"] == ["2.09", "2.11", *(f"B.2.{each:02}" for each in range(9, 16))]
    assert chat.status["units"]["clb-4"]["done"] == ["2.01", "2.02", "2.05", "2.06", "2.07"]


async def test_one_bad_id_refuses_the_whole_command(chat):
    await chat.play("""
        beoc> /tccor 1
        foster> /done 2.05 2.17
          foster: 2.17 is not on the checklist of Camp Foster
        foster> /done 1C.01
          foster: 1C.01 is not due: it belongs to TCCOR 1C
        foster> /done 1.1
          foster: could be 1.01 or 1.10
        foster> /done 2.09-2.01
          foster: backwards ... /done 2.01-2.09
        foster> /done 2.01-2.99999999
          foster: is not on the checklist
        foster> /na 2.08
          foster: Say why
        foster> /done 2.05 for hansen
          foster: You report for Camp Foster, not for Camp Hansen
        clb-4> /done 2.05 for mwhs-1
          foster: not for MWHS-1
        foster> /done 2.05 for clb-5
          foster: no unit called "clb-5" ... Did you mean: /done 2.05 for clb-4
        beoc in foster> /done 2.05
          foster: Is that for BEOC or for Camp Foster? ... /done for foster 2.05
        foster> /due nowhere
          foster: neither a unit nor an office
    """)
    assert not any(unit["done"] for unit in chat.status["units"].values())
    await chat.say("foster", "/done 1.10 2.16-2.18")
    assert chat.status["units"]["foster"]["done"] == ["2.16", "2.18", "1.10"]


async def test_a_relayed_late_entry_keeps_who_typed_it_and_when(chat):
    await chat.play("""
        beoc> /tccor 2
        1500 foster> /done 2.05 for clb-4 at 1420
          foster: CLB-4: 2.05 done · 1420
    """)
    [entry] = [each for each in await chat.entries("measures-marked") if each.body["status"] == "done"]
    assert (entry.who, entry.time) == ("@foster:localhost", "2026-08-05T06:00:00.000Z")
    assert (entry.body["unit"], entry.body["at"]) == ("clb-4", "2026-08-05T05:20:00Z")


async def test_a_block_goes_up_at_once_and_holds_back_attainment(chat):
    await chat.play("""
        beoc> /tccor 2
        7th-comm> /blocked 2.11 no driver
          hansen pings hansen: BLOCKED, 7th Comm: no driver
        beoc> /status
          beoc: BLOCKED: 7th Comm 2.11 (no driver)
        7th-comm> /attain
          comm: Blocked: 2.11 ... /attain 2 except <why>
        7th-comm> /attain 2 except truck arrives at 1800
          hansen pings hansen: attained TCCOR 2, EXCEPT: truck arrives at 1800
        7th-comm> /done 2.11
          hansen: 2.11 no longer blocked
    """)


async def test_attainment_rolls_up(chat):
    await chat.play("""
        beoc> /tccor 2
        foster> /attain 2 except we are nearly there
          foster: until its equipment and personnel are staged, with no exception
        foster> /na 2.03 nothing to stage
          foster: always applies
        foster> /done 2.03
        foster> /attain
          foster: Not yet attained: CLB-4, MWHS-1
        clb-4> /attain 2
          foster pings nobody: 1 of 2 units
        mwhs-1> /attain
          foster pings foster: All units of Camp Foster have attained TCCOR 2
          beoc is quiet
        foster> /attain
          beoc pings nobody: Camp Foster: attained TCCOR 2 ... 1 of 2
        hansen> /done 2.03\\n/attain except 7th Comm is off island
          beoc pings beoc: All units of BEOC have attained TCCOR 2
        clb-4> /attain 1
          foster: TCCOR 1 is not in force
    """)
    tenant = chat.status["units"]["clb-4"]
    assert (tenant["attained"], tenant["open"], tenant["done"]) == ("2", [], [])
    assert "2.05" in tenant["attested"]


async def test_staging_also_gates_the_levels_above(chat):
    await chat.play("""
        beoc> /tccor 1C
        hansen> /attain except anything
          hansen: cannot attain 1C until its equipment and personnel are staged
        hansen> /attain 3 except tenant away
          hansen: attained TCCOR 3
    """)


async def test_measures_lapse_and_a_level_entered_again_is_a_new_round(chat):
    await chat.play("""
        beoc> /tccor 1E
        clb-4> /done 1E.01
        mwhs-1> /attain
        beoc> /tccor 1R
    """)
    tenant = chat.status["units"]["clb-4"]
    assert {each.split(".")[-2] for each in tenant["open"]} == {"1R"}
    assert "2.06" in tenant["lapsed"] and "2.05" in tenant["overtaken"]
    await chat.say("beoc", "/tccor 1E")
    tenant = chat.status["units"]["clb-4"]
    assert "1E.01" in tenant["open"] and {each.split(".")[-2] for each in tenant["open"]} == {"1E"}
    assert chat.status["units"]["mwhs-1"]["attained"] is None


async def test_after_storm_watch_only_what_lapsed_falls_due_again(chat):
    await chat.play("""
        beoc> /tccor 3
        clb-4> /done 3.01
        beoc> /tccor SW
        beoc> /tccor 2
    """)
    owed = chat.status["units"]["clb-4"]["open"]
    assert "3.02" in owed and "3.01" not in owed and not any(each.startswith("SW") for each in owed)


async def test_a_new_storm_starts_clean(chat):
    await chat.play("""
        beoc> /tccor 2
        clb-4> /done 3.01
        clb-4> /attain
        beoc> /tccor AC
        beoc> /tccor 2
    """)
    tenant = chat.status["units"]["clb-4"]
    assert (tenant["attained"], tenant["done"]) == (None, [])
    assert "3.01" in tenant["open"] and not any(each.startswith("AC") for each in tenant["open"])


async def test_digests_quicken_with_the_level_and_stop_once_done(chat):
    await chat.play("""
        beoc> /tccor 3
        1959
          comm is quiet
        2000
          comm pings 7th-comm: Still open at TCCOR 3
          beoc: BEOC status 2000
          beoc: TW1:
        0559
          comm is quiet
        0600 beoc> /tccor 1C
        0700
          comm: Still open at TCCOR 1C
        7th-comm> /attain
        0800
          comm lacks: Still open
    """)


async def test_out_of_a_storm_it_is_quiet(chat):
    await chat.say("beoc", "/tccor 4")
    await chat.run_until(chat.moment("09 AUG 0000"))
    assert chat.posts == []


async def test_a_unit_added_in_a_storm_owes_what_the_others_do(chat):
    await chat.say("beoc", "/tccor 2")
    chat.site = site_from(settings_text([*UNITS, ("new", "New", "tenant", "foster", None, None)]))
    await chat.start()
    assert chat.status["units"]["new"]["open"] == chat.status["units"]["clb-4"]["open"]


async def test_our_own_readings_are_settings(open_chat):
    chat = await open_chat(extra="[rules.measures]\nattest = false\n[rules.net]\nanswer_minutes = 5")
    await chat.play("""
        beoc> /tccor 2
        clb-4> /attain
          foster: Not ticked off
        1405
          beoc: Phone them
    """)
