import re

import pytest

from config.relays import Relay
from config.roster import Unit
from config.settings import Contact, Jtwc, Matrix, Settings, Web
from config.site import load_site
from playbooks.checklist import Checklist, Measure
from playbooks.files import BadFile
from playbooks.library import Library
from playbooks.plan import Chasing, Deadline, Due, Level, Net, Plan, WorkingTime
from tests.support.cli import ROOT, cli
from tests.support.sites import UNITS, settings_text

AMENDMENT = """\
amends: foster-typhoon
remove: [2.05]
measures:
  - {id: 2.06, text: Tape every door}
  - {id: 2.40, level: 2, text: Close the skate park, offices: [All Leads]}
"""


async def test_reload_applies_changes_and_the_storm_keeps_its_history(chat):
    await chat.play("beoc> /tccor 2\nclb-4> /done 2.01\nbeoc> /reload\nbeoc: Nothing has changed")
    own = chat.config.parent / "playbooks/foster-typhoon.yaml"
    own.parent.mkdir()
    own.write_text(AMENDMENT + "  - {id: 2.41, level: 2}", encoding="utf-16")
    chat.config.write_text(
        settings_text([*UNITS, ("new", "New", "tenant", "foster", None, None)], extra="[web]\nport = 9")
    )
    await chat.play("""
        foster> /reload
          foster: Only the watch of BEOC
        beoc> /reload
          beoc: Nothing was changed ... foster-typhoon.yaml: measures[2.41].text: is required
    """)
    assert "new" not in chat.status["units"]
    own.write_text(AMENDMENT)
    await chat.play("""
        beoc> /reload
          beoc: unit new added ... 2.05 removed ... 2.06: text changed ... 2.40 added ... need a restart ... web
        clb-4> /due
          foster: 2.05 ... 2.06 Tape worn ... 2.40 Close the skate park
        new in foster> /due
          foster: 2.06 Tape every door
          foster lacks: 2.05
    """)
    assert chat.status["units"]["clb-4"]["done"] == ["2.01"]
    assert len(await chat.entries("reloaded")) == 1


def test_an_amendment_names_its_mistake(tmp_path):
    (tmp_path / "mine.yaml").write_text("amends: camp-typhoon\nremove: [9.9]")
    with pytest.raises(BadFile, match=r"mine.yaml: remove: camp-typhoon has no measure 9.9"):
        Library(tmp_path).checklist("mine")


def test_a_roster_in_a_file_of_its_own(tmp_path):
    head, units = settings_text().split("[[units]]", 1)
    (tmp_path / "roster.toml").write_text(f"[[units]]{units}")
    (tmp_path / "settings.toml").write_text(f'roster = "roster.toml"\n{head}')
    assert len(load_site(tmp_path / "settings.toml").roster.units) == len(UNITS)


@pytest.mark.parametrize("example", ["okinawa", "single", "hurricane"])
def test_init(tmp_path, example):
    options = ("init", "--example", example, "--config", tmp_path / "s.toml", "--user", "@bot:base.test")
    cli(*options)
    site = load_site(tmp_path / "s.toml")
    assert site.settings.matrix.user == "@bot:base.test" and site.top_room.endswith(":base.test")
    assert "already exists" in cli(*options, status=1)


async def test_another_plan_needs_no_code(open_chat):
    units = [
        ("eoc", "EOC", "beoc", None, "eoc", None),
        ("harbor", "Harbor", "camp", "eoc", "harbor", None),
        ("supply", "Supply", "tenant", "harbor", None, None),
    ]
    chat = await open_chat("2026-10-31 20:00", units=units, top='timezone = "America/New_York"\nplan = "hurricane"')
    await chat.play("""
        eoc> /help
          eoc: /hurcon Yankee
        eoc> /hurcon 1C
          eoc: The levels are Normal, Whiskey, Yankee, Zulu, Recovery
        eoc> /hurcon y
          harbor: HURCON Yankee as of 2000 EDT ... /vhf ok ... By 0100 SUN 01 NOV: Head count
          harbor: W.1 ... Y.2
        supply> /done w.1-y.2\\n/attain
        harbor> /attain
          harbor: until its equipment and personnel are staged
        01 NOV 0330
          harbor: VHF check 0330
        harbor> /vhf ok
          harbor: 0330 EST
        eoc> /hurcon zulu\\n/hurcon recovery\\n/hurcon all clear\\n/status
    """)
    assert chat.due("damage-survey", "harbor") == ["Mon 02 Nov 1600"]
    assert [each.body["due"][11:16] for each in await chat.entries("lmr-check")][:2] == ["00:00", "08:30"]
    assert not re.search("TCCOR|tccor|LMR|lmr|JST|18th Wing|BEOC", "".join(post["body"] for _, post in chat.sent))


def test_every_setting_is_in_the_reference():

    for page, models in (
        ("settings", (Settings, Matrix, Unit, Contact, Web, Jtwc, Relay)),
        ("playbooks", (Checklist, Measure, Plan, Level, Net, Deadline, Due, Chasing, WorkingTime)),
    ):
        text = (ROOT / f"docs/{page}.md").read_text()
        assert [key for model in models for key in model.model_fields if not re.search(rf"`\[*{key}\]*`", text)] == []
