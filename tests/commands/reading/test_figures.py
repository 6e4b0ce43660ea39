"""What each way of writing a report comes to: the figures if it is sure, or else the first choice read back."""

import pytest

from tests.support.quick import RECOVERY, Quick


def cases(table):
    return pytest.mark.parametrize(
        ("typed", "meant"), [line.strip().split(" => ") for line in table.strip().splitlines()]
    )


def figures(text):
    words = text.split()
    return {name: int(number) for number, name in zip(words[::2], words[1::2], strict=True)}


@cases("""
    88/90 => 88/90
    88 out of 90, 2 on leave => 88/90
    9/9 officers, 70/73 enlisted => 79/82
    officers 9/9 enlisted 70/73 IHA 4/4 => 83/86
    9/9 officers 70/73 enlisted total 79/82 => 79/82
    90 assigned, 88 present, 2 missing => 88/90
    assigned: 90 accounted for: 88 => 88/90
    all 90 accounted for => 90/90
    100% 90 Marines => 90/90
    9/73/4 all accounted for => 86/86
    88/90 (97%) missing 2 => 88/90
    90名中88名 => 88/90
    90/90, 3 on leave, 1 in hospital => 90/90
""")
def test_a_head_count_that_is_sure(typed, meant):
    bot = Quick()
    bot.say("clb-4", f"/par {typed}")
    assert ["{accounted}/{assigned}".format(**each) for each in bot.reports("figures")] == [meant]
    assert bot.choices == []


@cases("""
    2/90 missing => 88/90
    missing 2 of 90 => 88/90
    90 assigned 2 unaccounted for => 88/90
    90/90 2 missing => 88/90
    90/88 => 88/90
    9/73/4 => 86/86
    90/88/2 => 88/90
    88/90 and 12 civilians => 100/102
    40/40 48/50 => 88/90
    90/90 Marines (9/9 officers) => 90/90
    about 88/90 => 88/90
    88/90 100% => 88/90
    2/90 still out at the range => 88/90
    90 assigned all but 2 accounted for => 88/90
    80/90 correction 88/90 => 88/90
    88/90 from MWHS-1 => for clb-4 88/90 from MWHS-1
""")
def test_a_head_count_that_is_read_back(typed, meant):
    bot = Quick()
    bot.say("clb-4", f"/par {typed}")
    assert (bot.reports("id"), bot.choices[0]) == ([], f"/report accountability {meant}")


def test_everyone_is_read_back_at_the_last_strength_and_never_without_one():
    bot = Quick()
    assert "Give the figures" in bot.say("clb-4", "/par 100%")
    bot.say("clb-4", "/par 88/90")
    bot.say("clb-4", "/par 100%")
    assert (len(bot.reports("id")), bot.choices) == (1, ["/report accountability 90/90"])


@pytest.mark.parametrize("typed", ["mwhs-1 60/65", "60/65 MWHS 1", "60/65 for mwhs-1", "MWHS-1 reports 60/65"])
def test_a_relayed_head_count(typed):
    bot = Quick()
    bot.say("foster", f"/par {typed}")
    assert bot.reports("unit", "figures") == [("mwhs-1", {"accounted": 60, "assigned": 65})]


def test_a_trailing_total_never_covers_silent_units():
    bot = Quick()
    bot.say("foster", "/par 30/31 total")
    assert bot.choices == ["/report accountability 30/31", "/report accountability total 30/31"]
    bot.say("foster", "1")
    assert bot.status["units"]["foster"]["accountability"]["silent"] == ["clb-4", "mwhs-1"]


def test_a_strength_far_from_the_last_is_recorded_and_pointed_out():
    bot = Quick(f"{RECOVERY}|clb-4> /par 412/415")
    assert "CHECK" not in bot.say("clb-4", "/par 400/401")
    assert "41/41 (CHECK: its last strength was 401)" in bot.say("clb-4", "/par 41/41")


@cases("""
    1 dead 4 injured 2 missing => 7 people 1 dead 4 injured 2 missing
    dead 1 injured 4 missing 2 => 7 people 1 dead 4 injured 2 missing
    KIA: 0, WIA: 3 => 3 people 0 dead 3 injured
    no deaths, three Marines hurt => 3 people 3 injured
    2 Marines and 1 civilian injured => 3 people 3 injured
    4 injured, 1 serious 3 minor => 4 people 4 injured
    6 casualties, 2 dead => 6 people 2 dead
    死亡1名、負傷3名 => 4 people 1 dead 3 injured
    x3 => 3 people
    Cpl Testperson, 23, lost 2 teeth => 1 people
    1 sailor, 3 fingers broken => 1 people 1 injured
    Sgt Testperson is missing => 1 people 1 missing
    NSTR => 0 people
    all good sir => 0 people
""")
def test_casualties_that_are_sure(typed, meant):
    bot = Quick()
    bot.say("clb-4", f"/casualty {typed}")
    assert (bot.reports("figures"), bot.choices) == ([figures(meant)], [])


@pytest.mark.parametrize(
    "typed",
    [
        "2 or 3 injured",
        "several Marines hurt",
        "Cpl Testperson and Sgt Otherperson hurt",
        "a Marine with 2 broken ribs",
        "5 pax in the truck, 1 injured",
        "he fell and 2 Marines drove him in",
        "1 dead and many injured",
        "checking with the platoons",
    ],
)
def test_a_doubtful_casualty_goes_up_at_once_with_no_count(typed):
    bot = Quick()
    said = bot.say("7th-comm", f"/casualty {typed}")
    assert bot.reports("id", "figures") == [("C-1", {})]
    assert said.count("C-1 casualties, NOT YET COUNTED") == 3
    assert "person" not in said + str(bot.status)
    assert bot.choices and all(each.startswith("/update C-1 ") for each in bot.choices)


@cases("""
    7 people 2 dead 5 injured => 7 people 2 dead 5 injured
    now 9 casualties => 9 people 1 dead 4 injured
    no injuries => 5 people 1 dead 4 injured
    no injuries|yes => 1 people 1 dead
    one of the injured died|1 => 5 people 2 dead 3 injured
    Cpl Testperson died at the clinic|1 => 5 people 2 dead 3 injured
    1 injured sent to the clinic => 5 people 1 dead 4 injured
    Cpl Testperson, broken arm, 1234567890 => 5 people 1 dead 4 injured
    another 2 injured|1 => 7 people 1 dead 6 injured
    6 injured|1 => 7 people 1 dead 6 injured
    2 dead|1 => 6 people 2 dead 4 injured
""")
def test_updating_casualties(typed, meant):
    bot = Quick(f"{RECOVERY}|clb-4> /casualty 1 dead 4 injured")
    for text in f"/update C-1 {typed}".split("|"):
        bot.say("clb-4", text, "dm")
    assert bot.reports("figures") == [figures(meant)]


@cases("""
    damage bldg 7 wall fell, 2 Marines hurt => /report casualty 2 injured
    road crash at gate 2 with one fatality => /report casualty 1 dead
    accountability 88/90, 1 injured => /report casualty 1 injured
    damage bldg 7 dead tree, 3 missing shutters, nobody hurt => -
    equipment battery is dead, no injuries => -
    accountability 88/90, 2 Marines missing => -
""")
def test_injury_in_another_report_is_read_back(typed, meant):
    bot = Quick()
    bot.say("clb-4", f"/report {typed}")
    assert (len(bot.reports("id")), bot.choices) == (1, [meant] * (meant != "-"))


NONE_OF = {"damage": "no-damage", "casualty": "casualty", "evacuation": "evacuation"}


@pytest.mark.parametrize("kind", ["damage", "casualty", "evacuation", "equipment", "outage", "road", "wind"])
def test_none_is_the_same_for_every_type(kind):
    bot = Quick()
    forms = [
        "none",
        "Nil.",
        "NSTR",
        "n/a",
        "negative report",
        "nothing to report sir",
        "なし",
        "none so far\nV/R Cpl X",
    ]
    for form in forms:
        bot.say("foster", f"/report {kind} {form}")
    assert bot.reports("type") == [NONE_OF.get(kind, "none")] * len(forms)
    assert not any(any(each.values()) for each in bot.reports("figures"))


def test_a_new_figure_in_an_update_is_offered_as_a_new_report():
    bot = Quick(f"{RECOVERY}|clb-4> /evacuation 40 people")
    bot.say("clb-4", "/update EV-1 counted again, 46 people")
    assert bot.choices == ["/undo EV-1\n/report evacuation 46 people", "/update EV-1 : counted again, 46 people"]


@pytest.mark.parametrize(
    "typed",
    ["damage checked every building, nothing found", "outage never lost water", "evacuation none, 90 people staying"],
)
def test_what_may_be_none_is_not_filed_as_a_trouble(typed):
    bot = Quick()
    bot.say("clb-4", f"/report {typed}")
    assert (bot.reports("id"), bot.choices[0]) == ([], f"/report {typed.split()[0]} none")


@cases("""
    /close D-1 mended for $900 => /update D-1 $900
    /damage bldg 8 roof, and the power is out => /report outage bldg 8 the power is out
    /undo both => /undo 6|/undo 5
    /rfi how many cots? to mwhs-1 => /rfi to mwhs-1 how many cots? to mwhs-1
""")
def test_no_part_of_a_message_is_dropped_unasked(typed, meant):
    bot = Quick(f"{RECOVERY}|foster> /damage bldg 7 $4k|foster> /log x")
    bot.say("foster", typed)
    assert bot.choices[0] == meant.replace("|", "\n")


def test_the_end_of_a_trouble_offers_to_close_its_report():
    bot = Quick(f"{RECOVERY}|clb-4> /outage bldg 101 no power|clb-4> /outage bldg 202 no power|clb-4> /road tree down")
    for text in ("/outage power restored at bldg 101", "yes", "the road is clear", "yes"):
        bot.say("clb-4", text)
    assert bot.reports("id", "closed") == [("O-1", True), ("O-2", False), ("R-1", True)]


@cases("""
    hangar 618 door $7 grand => 618 7000
    BEQ 4410 flooded Y250,000 => 4410 250000
    bldg 12 2億500万円 => 12 205000000
    310号棟 屋根 4万2千円 => 310 42000
    bldgs 310 and 311 flooded => 310 None, 311 None
    bldg 310 roof $4k, bldg 311 door $300 => 310 4000, 311 300
    bldg 310 roof $4k bldg 311 door => 310 4000, 311 None
    bldg 310 is fine, bldg 311 lost a door => 311 None
    bldg 310, 200 sq ft of roof => 310 None
""")
def test_damage_that_is_sure(typed, meant):
    bot = Quick()
    bot.say("clb-4", f"/damage {typed}")
    assert (", ".join(f"{building} {cost}" for building, cost in bot.reports("building", "cost")), bot.choices) == (
        meant,
        [],
    )


@cases("""
    bldg 310 4 doors $250 each => $1,000
    bldg 310 roof $5-8k => $8,000
    bldg 310 roof $4k and door $300 => $4,300
    bldg 310 roof est 9k => $9,000
    310 roof gone => bldg 310
    bldg 301 i mean 310 roof => bldg 310
    bldg 310 we paid $9k for that roof in May => $9,000
    supply building 4 doors off => bldg 4
""")
def test_doubtful_damage_is_numbered_with_a_blank(typed, meant):
    bot = Quick()
    assert "D-1" in bot.say("clb-4", f"/damage {typed}")
    assert bot.reports("building" if "bldg" in meant else "cost") == [None]
    assert bot.choices[0] == f"/update D-1 {meant}"


@cases("""
    $9k => 9000
    it is $9k not $4k => 9000
    another $500|1 => 4500
    went up by $500|1 => 4500
    another $500 => 4000
""")
def test_updating_a_cost(typed, meant):
    bot = Quick(f"{RECOVERY}|clb-4> /damage bldg 310 roof $4k")
    for text in f"/update D-1 {typed}".split("|"):
        bot.say("clb-4", text)
    assert bot.reports("cost") == [int(meant)]


@cases("""
    evacuation 30 Marines and 4 civilians => 34 people
    evacuation 4 CH-53Es and 2 KC-130Js => 6 aircraft
    evacuation 30 people including 5 children, 2 buses => 30 people
    wind SE 45 gusting 61 kt => 45 sustained 61 gusts
    wind gusts to 70 => 70 gusts
    wind 30 m/s|yes => 58 sustained
    wind 45/61|yes => 45 sustained 61 gusts
    wind 120 at 45 gusting 61|yes => 45 sustained 61 gusts
""")
def test_evacuations_and_winds(typed, meant):
    bot = Quick()
    for text in f"/report {typed}".split("|"):
        assert bot.reports("id") == []
        bot.say("foster", text)
    assert bot.reports("figures") == [figures(meant)]
