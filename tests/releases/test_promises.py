"""What each release offered is still offered, and what it stored still opens."""

import json
import re
import subprocess
from pathlib import Path

import pytest

from bot.jobs.audit import verify_store
from storage.store import SNAPSHOT
from tests.releases import interfaces, mid_storm, python_names
from tests.support.cli import ROOT
from tests.support.compare import holds
from tests.support.needs import need
from watch.ledger import memory

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/python.json"))


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def release(request):
    return request.param


@pytest.fixture
async def reopened(release, tmp_path):
    chat, left = await mid_storm.reopen(release / "mid-storm.tar.xz", tmp_path)
    yield chat, left
    await chat.store.database.close()


def test_the_first_release_is_guarded():
    assert "8ce2441" in [each.name for each in RELEASES]


def test_no_record_of_a_release_was_ever_edited():
    need((ROOT / ".git").exists(), "a git checkout")
    records = [":(glob)tests/releases/*/*", "tests/storage/released"]
    for asked in (["log", "--format="], ["diff", "HEAD"]):
        command = ["git", *asked, "--no-renames", "--name-only", "--diff-filter=MD", "--", *records]
        assert subprocess.check_output(command, cwd=ROOT, text=True) == ""


def test_every_python_name_still_works(release):
    assert list(python_names.broken(json.loads((release / "python.json").read_text()))) == []


def unnumbered(lines):
    """A reminder's topic ends in the number of the entry that it is about, which is data and no key."""
    return {re.sub(r"(\.topics\.\w+) \d+$", r"\1", line) for line in lines}


async def test_every_flag_command_setting_route_and_key_is_still_there(tmp_path):
    now = await interfaces.listing(tmp_path)
    for release in RELEASES:
        then = json.loads((release / "interfaces.json").read_text())
        assert all(then.values())
        assert [
            line for name, lines in then.items() for line in sorted(unnumbered(lines) - unnumbered(now[name]))
        ] == []


@pytest.mark.parametrize(
    ("now", "fault"),
    [
        (["a POSITIONAL_OR_KEYWORD", "b POSITIONAL_OR_KEYWORD optional", "c KEYWORD_ONLY optional"], None),
        (["a POSITIONAL_OR_KEYWORD"], "the parameter b is gone"),
        (["a POSITIONAL_OR_KEYWORD", "b KEYWORD_ONLY optional"], "the parameter b has moved"),
        (["a POSITIONAL_OR_KEYWORD", "b POSITIONAL_OR_KEYWORD"], "the parameter b is now required"),
        (["a POSITIONAL_OR_KEYWORD", "b POSITIONAL_OR_KEYWORD optional", "c KEYWORD_ONLY"], "c is required"),
    ],
)
def test_the_guard_notices_a_changed_signature(now, fault):
    then = {"f": {"parameters": ["a POSITIONAL_OR_KEYWORD", "b POSITIONAL_OR_KEYWORD optional"]}}
    found = list(python_names.differences("m", then, {"f": {"parameters": now}}))
    assert [fault in each for each in found] == [True] * bool(fault)


def test_the_guard_notices_what_is_gone():
    listing = {"bot.nothing": {}, "bot.clock": {"Sundial": {}, "Clock": {"parameters": [], "members": {"chime": {}}}}}
    gone = ["bot.nothing is gone", "bot.clock.Sundial is gone", "bot.clock.Clock.chime is gone"]
    assert list(python_names.broken(listing)) == gone


async def test_the_picture_is_as_it_was_left(reopened):
    chat, left = reopened
    assert holds(chat.status, left["status"])
    snapshot = json.loads((await chat.store.notes())[SNAPSHOT])
    assert snapshot["horizon"] == left["horizon"] > 0
    assert snapshot["rules"] != memory.RULES or chat.engine.state.horizon == left["horizon"]


async def test_the_posts_that_were_waiting_go_out_once(reopened):
    chat, left = reopened
    assert holds([each.model_dump(mode="json") for each in chat.engine.outbox.values()], left["waiting"])
    await chat.deliver()
    await chat.play("""
        hansen: REAL WORLD ... bldg 2200: door ... generator tested
        beoc pings beoc: MWHS-1: C-2 1 casualty
    """)
    assert [post["removes"] for _, post in chat.sent if post["removes"]] == [chat.last_event]
    await chat.play("down until 1701")
    assert "".join(post["body"] for room, post in chat.sent if room == "hansen").count("generator tested") == 1
    assert {each.channel for each in chat.engine.outbox.values()} == {"relay hook"}


async def test_the_storm_carries_on(reopened):
    chat, _ = reopened
    await chat.play("""
        beoc> /exercise end
          foster: The real level is TCCOR 1C
        foster> /done 1C.90\\n/done fuel-spill S.2
          foster: 1C.90 done ... fuel-spill S.2 done ... None left
        clb-4> /answer RFI-1 40 cots\\n/undo D-4\\n/report damage bldg 5 door $2k
          foster: RFI-1 answered ... withdrawn ... D-7 damage
        1800
          hansen: LMR check 1800
        1900
          beoc pings beoc: call the wing
        beoc> /tccor 1E\\n/status
          beoc: TCCOR 1E ... Khanun ... Fuel spill ... 3 CASUALTIES
    """)
    assert await chat.entries("fault") == []
    assert (await verify_store(chat.store, chat.folder)).head == chat.engine.head


async def test_a_storm_under_way_keeps_its_measures_and_takes_up_the_marks_at_the_next_level(reopened):
    chat, left = reopened
    await chat.play("beoc> /exercise end")
    before = left["status"]["real"]["units"]["mwhs-1"]["open"]
    assert chat.status["units"]["mwhs-1"]["open"] == before and "1C.02" in before
    await chat.play("beoc> /tccor 1E")
    now = chat.status["units"]["mwhs-1"]
    assert set(before) <= {*now["open"], *now["overtaken"]} and "1C.02" in now["overtaken"] and "B.1.09" in now["open"]
