import pytest

from tests.support.sites import settings_text, site_from

SPELLINGS = {
    "1C": ["1C", "1-C", "1 c", "I Caution", "１Ｃ", "1c.", "“1C”"],
    "1E": ["TC-1E", "IE", "1 Emergency"],
    "4": ["TCCOR4", "IV", "four", "tccor 4"],
    "1R": ["1-R (recovery)"],
    "AC": ["all-clear", "All Clear"],
    "SW": ["storm watch", "1-SW", "1 SW"],
    "1": ["1", "I", "one"],
}


@pytest.mark.parametrize(("level", "spellings"), SPELLINGS.items())
async def test_levels_are_read_as_people_write_them(chat, level, spellings):
    for spelling in spellings:
        await chat.say("beoc", f"/tccor {spelling}")
        assert chat.status["tccor"] == level, spelling
        await chat.say("beoc", "/undo")
        assert chat.status["tccor"] is None


@pytest.mark.parametrize(
    "typed", ["!tccor 2", "//tccor 2", "／ｔｃｃｏｒ　２", "  /TCCOR   2 ", "/tccor2", "ok\n/tccor 2"]
)
async def test_every_prefix_is_equal(chat, typed):
    await chat.say("beoc", typed)
    assert chat.status["tccor"] == "2"


@pytest.mark.parametrize(
    "typed", ["we expect TCCOR 1 by noon", "> /tccor 1", "```\n/tccor 1\n```", "/etc/hosts", "!!!", "! watch out"]
)
async def test_talk_is_logged_and_never_answered(chat, typed):
    assert await chat.say("beoc", typed) == ""
    assert chat.status["tccor"] is None
    assert [each.body["text"] for each in await chat.entries("message")] == [typed]


async def test_each_room_gets_one_alert_with_its_own_measures(chat):
    await chat.play("""
        beoc> /tccor 3
        1430 beoc> /tccor 2
          beoc: TCCOR 2 as of 1430 JST 05 AUG 26 ... within 24 hours ... Open water
          beoc pings nobody: Status ... Attained 2: 0 of 2
          foster pings clb-4 foster mwhs-1: TCCOR 2 ... Measures owed: 67 by Camp Foster; 26 each by CLB-4 and MWHS-1
          foster pings nobody: Every unit here ... 2.05
          foster pings nobody: Camp Foster: ... 2.03 Stage
          comm pings 7th-comm: TCCOR 2
          comm pings nobody: 7th Comm:
          comm lacks: 2.03
          comm lacks: LMR check
          beoc lacks: unusual
    """)
    assert sorted(room for room, _ in chat.posts[:4]) == ["beoc", "comm", "foster", "hansen"]
    assert [post["msgtype"] for _, post in chat.posts] == ["m.text"] * 4 + ["m.notice"] * (len(chat.posts) - 4)


async def test_what_cannot_set_a_level_changes_nothing_and_is_logged(chat):
    await chat.play("""
        beoc> /tccor 7
          beoc: "7" is not a level. The levels are 5, 4, 3, 2, 1, 1C, 1E, 1R, SW, AC
        beoc> /tccor 1 X
          beoc: I did not understand "X"
        beoc> /tccor 2?
          beoc: is not a level
        beoc> /tccor 2 at 2561
          beoc: "2561" is not a time
        beoc> /tcor 2
          beoc: Did you mean: /tccor 2
        foster> /tccor 2
          foster: Only the watch of BEOC
        stranger in beoc> /tccor 2
          beoc: @stranger:localhost is not on the roster
    """)
    await chat.say("stranger", "/tccor 2", "beoc", name="@beoc:localhost")
    assert chat.status["tccor"] is None
    assert len(await chat.entries("refused")) == 8


async def test_the_level_in_force_changes_nothing(chat):
    await chat.play("""
        beoc> /tccor 3
        1500 beoc> /tccor three
          beoc: already in force, since 1400
          foster is quiet
        stranger in foster> /tccor
          foster: TCCOR 3 for 1 h, since 1400
    """)
    assert chat.status["since"] == "2026-08-05T05:00:00Z"


async def test_an_unusual_step_is_accepted_and_brings_the_skipped_measures(chat):
    await chat.play("""
        beoc> /tccor 4
        beoc> /tccor 1
          beoc: 4 to 1 is an unusual step. The measures of 3, 2 fall due too ... /undo 2
    """)
    assert {"4.01", "3.01", "2.01", "1.01"} <= set(chat.status["units"]["clb-4"]["open"])
    assert "5.01" not in chat.status["units"]["foster"]["open"]


async def test_late_entries(open_chat):
    chat = await open_chat("2026-08-06 00:10")
    await chat.play("""
        beoc> /tccor 2 at 2350
          foster: as of 2350 JST 05 AUG 26
        beoc> /tccor 1 at 2300
          beoc: is before 2 was set ... /undo 1
        beoc> /tccor 1 at 0030
          beoc: 0030 has not come yet
        beoc> /tccor 1 at 1505Z
          foster: as of 0005 JST 06 AUG 26
    """)
    assert (await chat.entries("tccor"))[0].time == "2026-08-05T15:10:00.000Z"


@pytest.mark.parametrize(
    ("steps", "alcohol", "water"),
    [
        ("3", False, False),
        ("3 SW", False, False),
        ("3 2", False, True),
        ("2 SW", False, True),
        ("2 1", True, True),
        ("1 SW", False, True),
        ("1 1C SW", True, True),
        ("1 1E 1R", True, True),
        ("1 1E 1R SW AC", False, False),
        ("1C SW 4 SW", False, False),
    ],
)
async def test_what_is_banned(chat, steps, alcohol, water):
    for level in steps.split():
        await chat.say("beoc", f"/tccor {level}")
    assert ("alcohol" in chat.status["in_force"], "open-water" in chat.status["in_force"]) == (alcohol, water)


async def test_an_alert_says_what_changed_and_repeats_only_what_keeps_people_safe(chat):
    await chat.play("""
        beoc> /tccor 1
          comm: Alcohol is banned ... Expect schools to close
        beoc> /tccor 1C
          comm: Stay indoors ... non-essential ... Mess halls
          comm pings 7th-comm: Alcohol is banned
          comm: Schools are closed
          comm lacks: Expect schools
        beoc> /tccor AC
          comm: Alcohol is allowed again
    """)


async def test_naming_a_storm(chat):
    await chat.play("""
        beoc> /storm name Khanun
          beoc: the coming storm is named Khanun
        beoc> /tccor 3
          foster: (Khanun)
        beoc> /tccor 4
        beoc> /tccor 3
          foster lacks: Khanun
    """)


async def test_a_single_camp_is_a_whole_roster(open_chat):
    units = [
        ("foster", "Camp Foster", "camp", None, "foster", None),
        ("clb-4", "CLB-4", "tenant", "foster", None, None),
    ]
    await (await open_chat(units=units)).play("""
        foster> /tccor 1
          foster: TCCOR 1 ... LMR check
        foster> /lmr ok
          foster: 1 of 1 heard
    """)


async def test_a_camp_may_be_given_the_right(chat):
    chat.site = site_from(settings_text().replace('id = "hansen"', 'id = "hansen"\nmay_set_tccor = true'))
    await chat.start()
    await chat.say("hansen", "/tccor 3")
    assert chat.status["tccor"] == "3"


async def test_help_shows_what_this_person_may_do(chat):
    await chat.play("""
        clb-4> /help
          foster: You report for CLB-4 ... /done ... start with !
          foster lacks: /tccor 1C
        beoc> !commands
          beoc: !tccor 1C
        stranger in beoc> /help
          beoc: only read ... /status
          beoc lacks: /done
        clb-4> /help tccor
          foster: You may only look
        clb-4> /help reprot
          foster: /help report
    """)
    assert len((await chat.say("clb-4", "/help")).splitlines()) <= 15
