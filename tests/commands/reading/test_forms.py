"""Times, radio words, manners and slips."""

import pytest

from config.site import load_site
from playbooks.files import BadFile
from tests.support.quick import PREPARING, Quick


@pytest.mark.parametrize(
    "typed",
    [
        *("at 1315I", "at 1315L", "at 1:15pm", "as of 1315", "@1315", "1315L", "at 0415Z", "at 13時15分"),
        *("at 051315I AUG 26", "at 050415ZAUG26", "at 05/1315", "at 1315 Aug 5th", "at 5 Aug 1315", "at 1315 8/5"),
        *("at 1315 5/8", "at 2026-08-05 13:15", "1h45m ago"),
    ],
)
def test_a_late_entry(typed):
    bot = Quick(PREPARING)
    bot.say("beoc", f"/tccor 1 {typed}")
    assert (bot.status["tccor"], bot.status["since"]) == ("1", "2026-08-05T04:15:00Z")


@pytest.mark.parametrize(
    ("typed", "due"),
    [
        ("within 3 hrs", "05T09:00"),
        ("by tomorrow 0900", "06T00:00"),
        ("NLT COB", "05T08:00"),
        ("by 7pm", "05T10:00"),
        ("by 0900 aug 10", "10T00:00"),
        ("by noon Friday", "07T03:00"),
        ("before 1900", "05T10:00"),
        ("in 45 min", "05T06:45"),
        ("in the next 2 hrs", "05T08:00"),
    ],
)
def test_a_due_time_before_or_after_the_text(typed, due):
    bot = Quick()
    bot.say("foster", f"/rfi to clb-4 {typed} how many cots\n/rfi to clb-4 how many cots {typed}")
    assert [each["due"] for each in bot.status["requests"]] == [f"2026-08-{due}:00Z"] * 2


def test_a_due_time_in_japanese_is_marked_by_the_word_after_it():
    bot = Quick()
    bot.say("foster", "/request 毛布20枚 17時までに")
    assert bot.status["requests"][0]["due"] == "2026-08-05T08:00:00Z"


@pytest.mark.parametrize(
    ("said", "at"),
    [
        ("/damage bldg 7 mast snapped at 1320", "05T04:20"),
        ("/outage bldg 7 went dark around 1:20pm", "05T04:20"),
        ("/road a tree fell 20 min ago on route 58", "05T05:40"),
        ("/sigact gate 3 flooded yesterday at 1900", "04T10:00"),
        ("/wind 52G68 measured by the tower at 1400", "05T05:00"),
    ],
)
def test_a_past_time_in_a_reports_text_is_asked_about(said, at):
    bot = Quick()
    bot.say("clb-4", said)
    assert bot.reports("at") == ["2026-08-05T06:00:00Z"]
    bot.say("clb-4", "yes")
    assert (bot.reports("at"), bot.choices) == ([f"2026-08-{at}:00Z"], [])


@pytest.mark.parametrize("text", ["mast snapped $6k at 1320", "mast snapped, at 1320"])
def test_a_time_that_stands_apart_at_the_end_is_a_late_entry(text):
    bot = Quick()
    bot.say("clb-4", f"/damage bldg 7 {text}")
    assert (bot.reports("at", "text"), bot.choices) == ([("2026-08-05T04:20:00Z", "mast snapped")], [])


@pytest.mark.parametrize("text", ["no water since 1300", "dark, crew coming at 1630", ": went dark at 1320"])
def test_a_time_that_says_something_else_is_not(text):
    bot = Quick()
    bot.say("clb-4", f"/outage {text}")
    assert (bot.reports("at"), bot.choices) == (["2026-08-05T06:00:00Z"], [])


@pytest.mark.parametrize(
    ("text", "asked"),
    [
        ("slipped on the bldg, its 449", ["/update D-1 bldg 449"]),
        ("it was bldg 449", ["/update D-1 bldg 449"]),
        ("the estimate was off, its 8000", ["/update D-1 $8,000"]),
        ("moved the gear to bldg 500", []),
        ("150 sandbags placed, work order 123", []),
    ],
)
def test_an_update_asks_about_a_figure_that_may_replace_the_reports(text, asked):
    bot = Quick()
    bot.say("clb-4", f"/damage bldg 494 roof $12k\n/update D-1 {text}")
    assert (bot.reports("building", "cost"), bot.choices[:1]) == ([("494", 12000)], asked)


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("from MWHS-1 by phone: bldg 7 doors shattered", "mwhs-1"),
        ("MWHS-1 called in bldg 7 doors shattered", "mwhs-1"),
        ("per MWHS-1 duty, roof off bldg 7", "mwhs-1"),
        ("mwhs1 says the roof is off bldg 7", "mwhs-1"),
        ("MWHS-1 says our bldg 7 lost its roof", "foster"),
        ("from MWHS-1 truck hitting bldg 7", "foster"),
    ],
)
def test_opening_words_that_name_only_the_source_make_a_relay(text, unit):
    bot = Quick()
    bot.say("foster", f"/damage {text}")
    assert (bot.reports("unit", "building"), bool(bot.choices)) == ([(unit, "7")], unit == "foster")


def test_a_report_that_calls_itself_late_is_as_of_its_time():
    bot = Quick()
    bot.say("clb-4", "/outage bldg 7 lost power at 1335, forgot to send")
    assert (bot.reports("at"), bot.choices) == (["2026-08-05T04:35:00Z"], [])


def test_stations_with_no_word_of_their_own_do_not_take_the_next_ones():
    bot = Quick()
    bot.say("beoc", "/lmr foster and hospital, nothing from hansen")
    assert bot.choices[0] == "/lmr ok foster hospital\n/lmr fail hansen"


@pytest.mark.parametrize(
    "text",
    [
        "Location: bldg 700\nWindows blown in\nPOC: duty hut, bldg 800",
        "bldg 700 roof gone, bldg 800 is the shelter now",
        "bldg 700 flooded, we are working in bldg 800",
    ],
)
def test_a_second_building_with_nothing_wrong_is_not_reported(text):
    bot = Quick()
    bot.say("clb-4", f"/damage {text}")
    assert bot.reports("building") == ["700"]


def test_a_time_with_no_date_that_lands_long_ago_is_read_back():
    bot = Quick()
    bot.say("clb-4", "/log at 1900 generator tested")
    assert bot.choices == ["/log at 1900 04 AUG generator tested"]
    assert "Not recorded" in bot.say("beoc", "/tccor SW at 1900")
    assert bot.status["tccor"] == "1R"
    bot.say("clb-4", "/damage at 1900 bldg 7 roof")
    assert bot.reports("id", "at") == [("D-1", "2026-08-04T10:00:00Z")]
    bot.say("clb-4", "yes")
    assert bot.reports("id", "at") == [("D-2", "2026-08-05T06:00:00Z")]


@pytest.mark.parametrize("typed", ["attain 2", "done 2.05"])
def test_nothing_is_attained_or_done_before_it_was_due(typed):
    bot = Quick(PREPARING)
    before = bot.picture
    assert "0930 is before" in bot.say("clb-4", f"/{typed} at 0930")
    assert (bot.picture, bot.choices) == (before, [f"/{typed} at 1000 05 AUG", f"/{typed}"])


@pytest.mark.parametrize(
    ("who", "typed", "heard", "failed"),
    [
        ("foster", "lima charlie", "foster", ""),
        ("foster", "5x5 over", "foster", ""),
        ("foster", "not ok", "", "foster"),
        ("foster", "fail radio was ok until noon", "", "foster"),
        ("beoc", "all but hansen", "foster g-f hospital", ""),
        ("beoc", "ok all except hansen and g-f", "foster hospital", ""),
        ("beoc", "hansen fail, foster ok", "foster", "hansen"),
        ("beoc", "ok foster, g-f, hansen no joy", "foster g-f", "hansen"),
        ("beoc", "fail hansen no power, ok foster", "foster", "hansen"),
        ("beoc", "foster and hansen loud and clear", "foster hansen", ""),
    ],
)
def test_radio(who, typed, heard, failed):
    bot = Quick("beoc> /tccor 1")
    bot.say(who, f"/lmr {typed}")
    assert [" ".join(bot.status["lmr"][key]) for key in ("heard", "failed")] == [heard, failed]


@pytest.mark.parametrize(("typed", "level"), [("1 Charlie", "1C"), ("one echo", "1E"), ("1 X", "2"), ("2 to 1", "2")])
def test_levels(typed, level):
    bot = Quick(PREPARING)
    bot.say("beoc", f"/tccor {typed}")
    assert bot.status["tccor"] == level


@pytest.mark.parametrize(
    "typed",
    [
        *("! attain 2", "**/attain 2**", "- /attain 2", "Ma'am, /attain 2", "/attain 2 sir", "/attain CLB-4 TCCOR 2"),
        *(
            "/attain 2\nR/S\nSgt Testperson\nCLB-4 DNCO 555-0100",
            "/tccor 2 attained|yes",
            "/atain 2|yes",
            "/done all|yes",
        ),
    ],
)
def test_manners_and_slips(typed):
    bot = Quick(PREPARING)
    for text in typed.split("|"):
        assert bot.status["units"]["clb-4"]["attained"] is None
        bot.say("clb-4", text)
    assert bot.status["units"]["clb-4"]["attained"] == "2"


@pytest.mark.parametrize(
    ("typed", "done", "na"),
    [
        ("/done 2.05 doors are sandbagged", "2.05", ""),
        ("/done 2.05-2.08 except 2.06 and 2.07", "2.05 2.08", ""),
        ("/done 2.05 tomorrow", "", ""),
        ("/done 2.05 north side", "", ""),
        ("/done 2.05 i mean 2.06|yes", "2.06", ""),
        ("/done 2.05 half of them", "", ""),
        ("/done 2.05 2.06 not done", "", ""),
        ("/n/a 2.08 nobody lives off base", "", "2.08"),
        ("/done 2.05, 2.08 n/a nobody off base|yes", "2.05", "2.08"),
        ("/done 2.05 06|1", "2.05 2.06", ""),
    ],
)
def test_marking_measures(typed, done, na):
    bot = Quick(PREPARING)
    for text in typed.split("|"):
        bot.say("clb-4", text)
    assert [" ".join(bot.status["units"]["clb-4"][key]) for key in ("done", "na")] == [done, na]


async def test_a_base_adds_its_own_words(chat):
    own = chat.config.parent / "playbooks/words/ours.yaml"
    own.parent.mkdir(parents=True)
    own.write_text("words:\n  none: all quiet, nix\nunits:\n  clb-4: [Supporting Edge]\n")
    await chat.play("""
        beoc> /reload
          beoc: words changed
        foster> /report damage for supporting edge all quiet
          foster: CLB-4: N-1 no damage
    """)
    own.write_text("units:\n  clb-4: hansen\n")
    with pytest.raises(BadFile, match="hansen is already the name of hansen"):
        load_site(chat.config)
    own.write_text("words:\n  nun: nix\n")
    with pytest.raises(BadFile, match=r"ours.yaml: words.nun: is not a kind of word. They are: .* none"):
        load_site(chat.config)
