import pytest

from config.loose_ends import loose_ends
from config.site import load_site
from playbooks.files import BadFile
from tests.support.cli import ROOT
from tests.support.sites import UNITS, settings_text


def owed(site, unit):
    return {each.id: each for each in site.measures[unit]}


def site_with(tmp_path, text=None, **playbooks):
    (tmp_path / "playbooks").mkdir()
    for name, content in playbooks.items():
        (tmp_path / f"playbooks/{name.replace('_', '-')}.yaml").write_text(content)
    (tmp_path / "settings.toml").write_text(text or settings_text())
    return load_site(tmp_path / "settings.toml")


async def test_fosters_tenants_owe_the_bulletin_too(chat):
    await chat.play("""
        beoc> /tccor 2
          foster: Every unit here ... B.2.14 Leave temporary facilities if the forecast is 75 kt
          foster: B.2.09 Stage the people and equipment
          foster lacks: B.2.01
        clb-4> /done b.2.10-12, B.2.9
          foster: B.2.10, B.2.11, B.2.12, B.2.09 done
        clb-4> /done 2.14
          foster: 2.14 is not on the checklist of CLB-4, but B.2.14 is
        clb-4> yes
          foster: B.2.14 done
        foster> /done 2.14
          foster: Camp Foster: 2.14 done
        foster> /done B.2.01
          foster: Camp Foster: 2.12 done
        foster> /measure B.2.01
          foster: 2.12 Tell all tenants ... It also meets B.2.01 ... Big Voice ... It holds only at 2
        foster> /done 2.01-B.2.05
          foster: are of different checklists
        hansen> /done B.2.14
          hansen: Camp Hansen: 2.14 done
        beoc> /tccor 1E
        clb-4> /done 1E.13
          foster: B.1E.13 done
        beoc> /tccor SW
        clb-4> B.SW.02 done
          foster: Did you mean ... B.SW.02
    """)
    assert "B.2.14" in chat.status["units"]["foster"]["overtaken"]


def test_the_example_is_the_whole_island():
    site = load_site(ROOT / "config/examples/okinawa.toml")
    assert list(loose_ends(site)) == []
    assert {each.id for each in site.stations if each.kind != "camp"} == {"g-f", "hospital", "iii-mef", "fire"}
    assert "lester" in [each.id for each in site.stations] and site.not_counted == {"iii-mef"}
    assert "2.02" in owed(site, "fire").keys() - owed(site, "pmo").keys() and "S.2.01" in owed(site, "fire")
    assert "3.14" in owed(site, "jwtc") and "1C.08" not in owed(site, "jwtc") and "3.14" not in owed(site, "hansen")
    assert "2.17" in owed(site, "futenma")
    assert all(site.matching(each.who) for each in (*site.plan.deadlines.values(), *site.plan.calendar.values()))
    assert [each.id for each in site.measures["foster"] if each.staging] == ["2.03"]


def test_a_unit_that_is_both_pmo_and_fire_is_a_station(tmp_path):
    site = site_with(tmp_path, settings_text([*UNITS, ("police", "PMO", "section", "beoc", None, "pmo")]))
    assert "police" in [each.id for each in site.stations]


def test_a_camp_and_its_tenants_can_owe_any_further_list(tmp_path):
    text = settings_text().replace('id = "hansen"\n', 'id = "hansen"\nalso_owes = ["range"]\n')
    site = site_with(tmp_path, text, range="measures: [{id: 2.01, level: 2, text: Close the ranges, offices: [Range]}]")
    assert owed(site, "7th-comm")["RANGE.2.01"].text == "Close the ranges" and "RANGE.2.01" not in owed(site, "clb-4")
    assert owed(site, "hansen")["2.01"].text.startswith("Tell every tenant")
    assert list(loose_ends(site)) == ["range marks no measure as outdoors, so all that are unfinished stay due at 1E."]


def test_an_amended_list_keeps_what_it_adds_to_and_its_deadlines(tmp_path):
    text = settings_text().replace("foster-typhoon", "ours")
    site = site_with(
        tmp_path, text, ours="amends: foster-typhoon\nremove: [2.12]\nmeasures: [{id: 2.05, covers: [B.9.9]}]"
    )
    assert "B.2.01" in owed(site, "foster")
    assert [each.id for each in site.matching(site.plan.deadlines["gates-closed"].who)] == ["foster"]
    assert list(loose_ends(site)) == [
        "ours 2.05 covers B.9.9, which is no measure of that level on an added checklist."
    ]


def test_a_plan_written_before_the_marks_still_keeps_people_in(tmp_path):
    (tmp_path / "playbooks/plans").mkdir(parents=True)
    lines = (ROOT / "playbooks/plans/okinawa.yaml").read_text().splitlines()
    older = [each for each in lines if not each.strip().startswith(("winds_at", "indoors: true"))]
    (tmp_path / "playbooks/plans/okinawa.yaml").write_text("\n".join(older))
    (tmp_path / "settings.toml").write_text(settings_text())
    plan = load_site(tmp_path / "settings.toml").plan
    assert plan.levels["1E"].indoors and plan.winds == ("1E", "1R")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ("adds_to: [nope]", "playbook foster-typhoon: adds_to: there is no nope"),
        ("measures: [{id: 2.05, until: 9}]", r"measures\[2.05\].until: 9 is not one of"),
        ("measures: [{id: 2.05, until: 3}]", "until: must be a level later than its own, 2"),
        ("measures: [{id: 2.05, only_after: [rain]}]", "only_after: rain is not one of"),
        ("measures: [{id: 2.05, command: dance}]", r"measures\[2.05\].command"),
    ],
)
def test_a_bad_mark_is_named(tmp_path, change, cause):
    with pytest.raises(BadFile, match=cause):
        site_with(tmp_path, foster_typhoon=f"amends: foster-typhoon\n{change}")


async def test_an_added_list_is_named_loosely(chat):
    await chat.play("""
        beoc> /tccor 2
        foster> /done camp-typhoon 2.05
          foster: B.2.05 done
        clb-4> /done B.2.09-2.10 b2.14
          foster: B.2.09, B.2.10, B.2.14 done
        beoc> /tccor 1E
        mwhs-1> /done B.2.10-14
          foster: Those no longer hold
    """)


def test_a_misspelt_unit_is_noted(tmp_path):
    site = site_with(tmp_path, camp_typhoon="amends: camp-typhoon\nmeasures: [{id: 2.05, who: [hansn]}]")
    assert list(loose_ends(site)) == ["camp-typhoon 2.05 is for hansn, which fits no unit."]
