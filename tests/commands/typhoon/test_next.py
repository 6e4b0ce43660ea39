async def test_a_tenant_works_its_whole_list_by_taps(chat):
    await chat.play("""
        beoc> /tccor 3
        clb-4 taps ▶️ on "TCCOR 3 since"
          foster offers ✅ ➖ ⛔ ⏭️: CLB-4: 12 measures left ... 3.01
    """)
    first, owed = chat.posts[0][1], chat.status["units"]["clb-4"]["open"]
    for _ in owed:
        await chat.tap("clb-4", chat.posts[-1][1], "✅")
        assert [post["m.relates_to"]["event_id"] for _, post in chat.posts] == [first["event_id"]]
    assert chat.status["units"]["clb-4"]["done"] == owed
    assert "attained TCCOR 3" in await chat.reply("clb-4", "no measure is left", "attain")


async def test_reasons_skipping_and_blocks(chat):
    await chat.play("""
        beoc> /tccor 3
        clb-4> /next
        clb-4 taps ➖ on "3.01"
          foster: Why does 3.01 not apply?
        clb-4 on "Why does"> gates are welded shut
          foster: 3.01 not applicable: gates are welded shut ... 3.02
        clb-4 taps ⏭️ on "3.02"
          foster: 11 measures left ... 3.03
        clb-4 taps ⛔ on "3.03"
        clb-4> no plywood
          foster: Did you mean: /blocked 3.03 : no plywood
        clb-4> yes
          foster pings foster: 3.03 blocked: no plywood
          foster pings nobody: 10 measures left ... 3.04
        mwhs-1 taps ✅ on "3.04"
          foster: You report for MWHS-1, not for CLB-4
        clb-4 on "10 measures left"> not yet
          foster lacks: 3.04 done
    """)
    left = [each for each in chat.status["units"]["clb-4"]["open"] if each != "3.03"]
    await chat.play(f"""
        clb-4> /done {" ".join(left)}
        clb-4> /next
          foster: 3.03 ... BLOCKED: no plywood
        clb-4 taps ✅ on "BLOCKED: no plywood"
          foster: no measure is left
    """)


async def test_typed_in_a_room_it_goes_in_a_thread_and_needs_no_prefix_there(chat):
    await chat.play("beoc> /tccor 3\nfoster> /next guard")
    root, shown = chat.last_event, chat.posts[0][1]
    assert shown["m.relates_to"]["event_id"] == root and "Record each unit's status" in shown["body"]
    assert "3.08 done" in await chat.say("foster", "done", thread=root, follows=root)
    assert "3.09 Confirm the people" in chat.said()
    assert await chat.say("foster", "done") == ""


async def test_in_a_direct_chat_bare_words_answer_the_last_measure(chat):
    await chat.play("""
        beoc> /tccor 3
        foster in dm> next
        foster in dm> done
          dm: 3.01 done ... 3.02
        foster in dm> blocked
          dm: What is blocking 3.02?
        foster in dm> no forklift
          beoc pings beoc: BLOCKED, Camp Foster: no forklift
        foster in dm> status
        foster in dm> done
          dm: Say which measure ... /next
    """)


async def test_an_incident_is_worked_the_same_way_beside_a_storm(chat):
    await chat.play("""
        beoc> /tccor 3
        foster> /incident open uxo found near bldg 5696
        clb-4 taps ▶️ on "INCIDENT"
        clb-4 taps ✅ on "1 measure left"
          foster: I-1: uxo 3.16 done
        clb-4> /next foster
          foster: not for Camp Foster
    """)
    assert chat.status["units"]["clb-4"]["done"] == []
