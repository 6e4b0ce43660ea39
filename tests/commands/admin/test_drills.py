async def test_a_drill_is_marked_and_kept_apart(chat):
    await chat.play("""
        beoc> /tccor 4
        clb-4> /report damage bldg 1 real leak
        foster> /exercise start
          foster: Only the watch of BEOC
    """)
    real, sent, seq = chat.status, len(chat.sent), chat.engine.head.seq
    await chat.play("""
        beoc> /exercise start
        beoc> /tccor 1
        clb-4> /report damage bldg 2 pretend
        clb-4> /undo 9
        1830
    """)
    assert (chat.status["exercise"], chat.status["tccor"], chat.status["real"]["tccor"]) == (True, "1", "4")
    assert all(post["body"].startswith("EXERCISE") for _, post in chat.sent[sent:])
    assert all(each.exercise for each in await chat.entries() if each.seq > seq + 1 and each.kind != "checkpoint")
    await chat.play("""
        beoc> /exercise end
          comm: The drill has ended ... real level is TCCOR 4
        0030
          foster is quiet
    """)
    assert chat.status | {"now": 0, "seq": 0} == real | {"now": 0, "seq": 0}


async def test_real_things_happen_during_a_drill(chat):
    await chat.play("""
        beoc> /exercise start
        beoc> /tccor 1
        clb-4> /report real damage bldg 7 fire
          beoc: REAL WORLD ... D-1 damage, bldg 7
        beoc> /tccor 2 real
          comm: The drill has ended ... TCCOR 2 as of
          comm lacks: EXERCISE
    """)
    assert (chat.status["exercise"], chat.status["tccor"], chat.status["deadlines"]) == (False, "2", [])
    assert [each.exercise for each in await chat.entries("message")][-2:] == [False, False]
    assert "D-1" in await chat.say("beoc", "/reports all")
    await chat.say("beoc", "/undo")
    assert (chat.status["exercise"], chat.status["tccor"]) == (False, None)


async def test_a_real_storms_clocks_run_on_beneath_a_drill(chat):
    await chat.play("""
        beoc> /tccor 1
        beoc> /exercise start
          foster: The real storm is still on
        1800
          foster: REAL WORLD ... LMR check 1800
        foster> /lmr real ok
    """)
    assert chat.status["real"]["lmr"]["heard"] == ["foster"]


async def test_a_fast_clock(chat):
    await chat.play("""
        beoc> /exercise start x60
        beoc> /tccor 1
        1402
          comm: EXERCISE ... Due now: Personnel accountability, by 1600
        1403 clb-4> /log now
          foster: 1700 JST
    """)


async def test_the_april_drill_can_be_played_as_its_injects_say(chat):
    await chat.say("beoc", "/exercise start april-drill")
    scenario, start = chat.site.scenarios["april-drill"], chat.clock.moment
    for inject in scenario.injects:
        chat.clock.moment = start + (chat.moment("05 AUG 1401") - start) * inject.minute / scenario.speed
        await chat.play("down until " + chat.clock.moment.astimezone(chat.site.zone).strftime("%H%M"))
        assert inject.text in chat.said()
        answer = await chat.say(chat.site.roster.matching(inject.to)[0].id, f"/{inject.expect}")
        assert "Not recorded" not in answer, answer
    assert chat.status["exercise"] is False
