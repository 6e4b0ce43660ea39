from decimal import Decimal

import pytest

from commands.intake.privacy import mask
from commands.reporting.report_text import take_cost
from watch.facts.chat import File

DAMAGE = [
    ("bldg 494 roof leaking $12k", "494", "roof leaking", 12000),
    ("Bldg. 494, roof", "494", "roof", None),
    ("building #494", "494", "", None),
    ("B494 Wall", "494", "Wall", None),
    ("FOS-363 door", "FOS-363", "door", None),
    ("ｂｌｄｇ　４９４ 屋根 ¥50,000", "494", "屋根", 50000),
    ("bldg 5696A window", "5696A", "window", None),
    ("roof off bldg 494 and wet", "494", "roof off bldg 494 and wet", None),
    ("3 trees down by the gym", None, "3 trees down by the gym", None),
    ("water at 2100 block", None, "water at 2100 block", None),
    ("CLB-4 motor pool flooded", None, "CLB-4 motor pool flooded", None),
    ("bldg 1 roof\nand two windows", "1", "roof\nand two windows", None),
    (": for sale sign down", None, "for sale sign down", None),
]


async def test_damage_as_people_type_it(chat):
    for typed, *_ in DAMAGE:
        await chat.say("clb-4", f"/report damage {typed}")
    assert [(each["building"], each["text"], each["cost"]) for each in chat.status["reports"]] == [
        each[1:] for each in DAMAGE
    ]


@pytest.mark.parametrize(
    ("text", "cost"),
    [
        ("$1,250.50", ("1250.50", "USD")),
        ("est $1.5M", ("1500000", "USD")),
        ("30万円", ("300000", "JPY")),
        ("5000 yen to mend", ("5000", "JPY")),
        ("$12 metal sheets", ("12", "USD")),
        ("$5k to $10k", None),
        ("$5-10k", None),
        ("$1.250", None),
        ("$12 000", None),
        ("$5k or ¥700,000", None),
    ],
)
def test_a_cost_is_never_guessed(text, cost):
    found = take_cost(text)[0]
    assert (found and (found.amount, found.currency)) == (cost and (Decimal(cost[0]), cost[1]))


async def test_a_report_goes_up_and_is_followed_up(chat):
    await chat.play("""
        7th-comm> /report damage bldg 494
          comm: D-1 damage, bldg 494 ... When known, add what is damaged, the cost: /update D-1
          hansen: 7th Comm: D-1
          beoc: 7th Comm: D-1
          foster is quiet
        7th-comm> /update d1 roof leaking $12k
          beoc: D-1 updated: roof leaking, cost $12,000
        hansen> /report damage for 7th-comm at 1310 bldg 494 door ¥30000
          hansen: D-2 ... 1310 ... Same building as D-1
        clb-4> /report damage bldg 494 another camp's building
          foster lacks: Same building
        clb-4> /update D-1 not mine
          foster: not for 7th Comm
        hansen> /close D-1 patched
        beoc> /reports damage hansen open
          beoc: 1 report ... D-2
          beoc lacks: roof
        beoc> /status
          beoc: 3 damage reports ($12,000 + ¥30,000 so far)
        clb-4> /report damge bldg 2
          foster: Did you mean: /report damage bldg 2
    """)


@pytest.mark.parametrize(
    ("typed", "figures"),
    [
        ("wind 52G68", {"sustained": 52, "gusts": 68}),
        ("wind 40 kt gusting 55 crosswind 20", {"sustained": 40, "gusts": 55, "crosswind": 20}),
        ("wind 09052G68KT", {"sustained": 52, "gusts": 68}),
        ("wind 110", {"sustained": 110}),
        ("evacuation 40 people, 12 aircraft and 1 ship", {"people": 40, "aircraft": 12, "ships": 1}),
        ("evacuation people 40 aircraft 12", {"people": 40, "aircraft": 12}),
        ("evacuation 1,200 pax from bldg 200", {"people": 1200}),
        ("accountability 1,412 / 1,415 3 on leave", {"accounted": 1412, "assigned": 1415}),
        ("readiness not ready tree down", {"ready": 0}),
        ("casualty 2", {"people": 2}),
        ("equipment truck windscreen", {}),
        ("outage power", {}),
        ("road flooded", {}),
        ("wind 68G52", None),
        ("wind 60 mph", None),
        ("accountability 415/412", None),
        ("accountability all here", None),
        ("readiness not ready", None),
        ("evacuation done", None),
    ],
)
async def test_figures(chat, typed, figures):
    answer = await chat.say("foster", f"/report {typed}")
    assert [each["figures"] for each in chat.status["reports"]] == ([] if figures is None else [figures]), answer


async def test_accountability_rolls_up_and_names_the_silent(chat):
    await chat.play("""
        beoc> /tccor 1
        clb-4> /report accountability 400/415
        1410 clb-4> /report accountability 412/415 3 on leave
        foster> /report accountability for clb-4 at 1405 1/415
        foster> /report accountability 20/20
          foster: 432/435 (INCOMPLETE). Not counted, silent: MWHS-1
        mwhs-1> /report accountability 65/65
          beoc: Camp Foster, all units in: 497/500
        7th-comm> /report accountability 10/10
        hansen> /report accountability total 30/30
        beoc> /status
          beoc: Accounted for: 527/530 ... silent: BEOC
        beoc> /tccor 1R
    """)
    assert chat.status["units"]["clb-4"]["accountability"] == {"accounted": None, "assigned": None, "silent": ["clb-4"]}


async def test_the_beoc_is_told_the_moment_every_camp_is_ready(chat):
    await chat.play("""
        beoc> /tccor 1R
        foster> /report readiness not ready tree down
          foster: Deadline met, on time
        hansen> /report readiness ready
          beoc lacks: Every camp
        beoc> /status
          beoc: NOT READY: Camp Foster (tree down). Ready: Camp Hansen
        1500
          foster pings foster: Is Camp Foster ready yet?
        foster> /report readiness ready
          beoc pings beoc: Every camp is ready
        foster> /undo
          beoc: not every camp is ready
        beoc> /tccor SW
          beoc: Had not reported ready: Camp Foster
    """)


IDENTITY = "LCpl Testperson, USMC, 1234567890, broken arm"


@pytest.mark.parametrize(
    "typed",
    [
        "/report casualty {}",
        "/reprot casualty {}",
        "/report casulty {}",
        "/casualty {}",
        "/report casualty for nobody {}",
        "/update C-1 {}",
    ],
)
async def test_an_identity_typed_in_a_room_is_restricted_and_removed(chat, typed):
    await chat.say("clb-4", "/report casualty")
    await chat.say("clb-4", typed.format(IDENTITY))
    assert [post["removes"] for _, post in chat.posts if post["removes"]] == [chat.last_event]
    for command in ("/reports", "/reports C-1", "/status", "/find LCpl", "/handover"):
        await chat.say("beoc", command)
    assert "Testperson" not in str(chat.sent) + str(chat.status)
    holding = [each for each in await chat.entries() if "Testperson" in str(each.body)]
    assert holding and all(each.restricted for each in holding)


async def test_an_identity_goes_by_direct_chat(chat):
    await chat.play(f"""
        clb-4 in dm> /report casualty {IDENTITY}
          dm: C-1 1 casualty ... restricted
          beoc pings beoc: CLB-4: C-1 1 casualty
          foster lacks: Testperson
        clb-4 in dm> Testperson is now at the hospital
        beoc> /status
          beoc: 1 CASUALTY
    """)
    assert not any(post["removes"] for _, post in chat.sent)
    assert all(each.restricted for each in await chat.entries() if "Testperson" in str(each.body))


@pytest.mark.parametrize(
    "number", ["000-12-3456", "000 12 3456", "000123456", "０００－１２－３４５６", "000.12.3456", "000–12–3456"]
)
async def test_a_social_security_number_is_never_stored(chat, number):
    await chat.say("clb-4", f"/report casualty someone SSN:{number}, arm", "dm")
    await chat.say("clb-4", f"his is {number}.", file=File(name=f"{number}.jpg", problem="gone"))
    assert number not in str([each.body for each in await chat.entries()]) + str(chat.sent)
    assert (await chat.entries("message"))[-1].body["text"] == "his is XXX-XX-XXXX."


@pytest.mark.parametrize(
    "text", ["EDIPI 1234567890", "555-555-0100", "¥120000000", "120000000 yen", "412/415", "2026-08-05"]
)
def test_other_numbers_are_left_alone(text):
    assert mask(text) == text


async def test_users_text_stays_text(chat):
    await chat.say("7th-comm", '/report damage <b>x</b> <a href="x">@room</a> @beoc:localhost &amp;')
    assert len(chat.posts) == 3
    for _, post in chat.posts:
        assert (
            '&lt;b&gt;x&lt;/b&gt; &lt;a href="x"&gt;' in post["formatted_body"]
            and "&amp;amp;" in post["formatted_body"]
        )
        assert (post["m.mentions"], post["msgtype"]) == ({}, "m.notice")


async def test_a_significant_event_goes_straight_up(chat):
    await chat.play("""
        7th-comm> /sigact seawall breached
          hansen pings hansen: S-1 significant event: seawall breached
          beoc pings beoc: S-1
    """)
