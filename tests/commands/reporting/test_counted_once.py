import asyncio

import pytest

from tests.support.documents import made, words
from tests.support.quick import Quick
from watch.facts.chat import File


def photo(letter):
    return File(name=f"{letter}.jpg", media_type="image/jpeg", size=1, sha256=letter * 64)


@pytest.mark.parametrize(
    "line",
    [
        "report damage bldg 4 roof $5k",
        "report damage at 1400 bldg 4 roof",
        "report equipment truck window $900",
        "report casualty 2 injured",
        "report evacuation 40 people",
        "report outage power out in bldg 4",
        "report road tree down at gate 3",
        "report wind 52G68",
        "report accountability 10/12",
        "sigact gate 3 flooded",
        "rfi by 2h how many cots",
        "task to clb-4 clear the drain",
        "message the gym is open",
        "request urgent 2 generators",
    ],
)
def test_sent_twice_counts_once_until_it_is_counted_again(line):
    quick = Quick()

    def ids():
        return [each["id"] for each in quick.status["reports"] + quick.status["requests"]]

    quick.say("foster", f"/{line}")
    [first] = ids()
    answer = quick.say("foster", f"/{line.upper()}")
    again = f"/{line.split()[0].replace('sigact', 'report')} another {first}"
    assert "counts once" in answer and again in answer and ids() == [first]
    quick.say("foster", again)
    assert len(ids()) == 2
    assert "counts once" in quick.say("foster", again) and len(ids()) == 2


async def test_what_is_a_second_one(chat):
    await chat.play("""
        beoc> /tccor 1
        clb-4> /report accountability 10/12
        beoc> /tccor 1R
        clb-4> /report accountability 10/12
          foster: A-2
        clb-4> /report accountability 11/12
        clb-4> /report accountability 10/12
          foster: A-4
        clb-4> /report evacuation 40 people
        mwhs-1> /report evacuation 40 people
          foster: EV-2
        1411 clb-4> /report evacuation 40 people
          foster: EV-3
        clb-4> /report evacuation at 1405 40 people
          foster: EV-4
        clb-4> /report outage power out
        clb-4> /close O-1
        clb-4> /report outage power out
          foster: O-2
        clb-4> /report casualty 1 injured\\n/report casualty 1 injured
          foster: C-1 ... C-2
        clb-4 in dm> /update C-2 Testperson, broken arm
        clb-4 in dm> /update C-1 Otherperson, broken leg
        clb-4> /report casualty 1 injured
          foster: C-3
        clb-4> /rfi how many cots
        foster> /answer RFI-1 40
        clb-4> /rfi how many cots
          foster: RFI-2
        clb-4> /rfi how many cots
        clb-4> /undo
        clb-4> /requests
          foster: RFI-2
    """)


async def test_casualties_worded_alike(chat):
    await chat.play("""
        beoc> /tccor 1R
        clb-4 in dm> /report casualty Testperson, broken arm
        clb-4 in dm> /report casualty Otherperson, broken arm
          dm: C-2
        clb-4 in dm> /report casualty Testperson, broken arm
          dm: same as C-1
          dm offers ✅ ❌: ANOTHER casualty
          dm lacks: Testperson
          beoc is quiet
        1415 foster> /status
          foster: Not confirmed ... 2 CASUALTIES
        clb-4 in dm> yes
          beoc pings beoc: C-3
    """)
    assert chat.status["casualties"]["people"] == 3
    assert not [each for each in await chat.entries() if "Testperson" in str(each.body) and not each.restricted]
    assert not [post for _, post in chat.sent if "Testperson" in post["body"]]
    named = {each.body["report"]: each.body["text"] for each in await chat.entries("casualty-identity")}
    assert named["C-3"] == named["C-1"]
    await chat.play("""
        clb-4> /undo C-3
          foster: withdrawn
        clb-4> /report another C-2
          foster: C-4
        foster> /merge C-4 into C-2
        foster> /status
          foster: 2 CASUALTIES
        clb-4> /report casualty 1 dead
        clb-4> /report casualty 1 dead
        clb-4> /undo Testperson was sent twice
          foster lacks: Testperson
        clb-4> /report casualty 1 dead
        clb-4> /undo C-5
        foster> /status
          foster: 2 CASUALTIES
    """)


async def test_merging_keeps_text_and_files_and_is_undone(chat):
    await chat.say("beoc", "/tccor 1R")
    await chat.say("clb-4", "/report damage bldg 4 roof torn $12k")
    for letter in "ab":
        await chat.say("mwhs-1", "/report damage bldg 4 water inside $9k", file=photo(letter))
    await chat.play("""
        clb-4> /merge D-2 D-1
          foster: not for MWHS-1
        foster> /close D-2 dup of D-1
          foster: STILL COUNTS ... /merge D-2 into D-1 ... /undo D-2
        foster> /merge D-2 into D-1
          foster: count once ... D-2 said $9,000
          beoc: D-2 merged into D-1
    """)
    [one] = chat.status["reports"]
    assert (one["cost"], one["merged"], one["closed"], len(one["files"])) == (12000, ["D-2"], False, 2)
    assert "roof torn; water inside" in words(await asyncio.to_thread(made, chat.config, "damage"))
    await chat.play("""
        foster> /undo
        foster> /status
          foster: 2 damage reports ($21,000
        foster> /update D-2 leaking again
          foster: D-2 is closed ... /reopen D-2
        foster> /reopen D-2
        foster> /reports open
          foster: D-2
        foster> /merge D-2 D-1
        foster> /merge D-1 D-2
          foster: already one report
        foster> /update D-2 $15k
          foster: D-1 updated
        foster> /undo D-1
        foster> /status
          foster: 1 damage report ($9,000
    """)


def test_a_merge_drops_nobody():
    quick = Quick()
    for line in ("casualty 1 injured", "casualty 1 dead", "road tree down"):
        quick.say("clb-4", f"/report {line}")
    assert "different types" in quick.say("foster", "/merge R-1 C-1")
    assert "Give two reports" in quick.say("foster", "/merge C-1")
    assert "Nobody is dropped" in quick.say("foster", "/merge C-2 C-1")
    assert quick.status["casualties"]["people"] == 2
    quick.say("foster", "yes")
    assert quick.status["casualties"] == {"people": 1, "dead": 1, "uncounted_reports": 0}
