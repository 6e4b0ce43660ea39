import json
import re

import pytest

from playbooks.files import BadFile
from playbooks.library import Library
from tests.support.cli import ROOT

LEVELS = list(Library().plan("okinawa").levels)
IDS = ROOT.parent / "shared/sources/measure-ids.json"


@pytest.mark.parametrize("name", Library().names("checklists"))
def test_every_shipped_measure_is_short_and_names_its_source(name):
    checklist = Library().checklist(name)
    assert checklist.name == name and checklist.measures
    for measure in checklist.measures:
        assert len(measure.text) <= 110 and measure.source, measure.id
        assert not re.search(r"\b\d{3}-\d{4}|\w@\w|https?:", measure.text + measure.guidance), measure.id


@pytest.mark.parametrize("name", ["foster-typhoon", "beoc-typhoon", "camp-typhoon"])
def test_every_level_has_measures(name):
    assert list(dict.fromkeys(each.level for each in Library().checklist(name).measures)) == LEVELS


def test_fosters_list_is_whole():
    measures = Library().checklist("foster-typhoon").measures
    assert len(measures) == 188 and [each.id for each in measures if each.staging] == ["2.03"]


@pytest.mark.skipif(not IDS.exists(), reason="the source orders are not beside the project")
def test_the_ids_are_the_orders_own():
    for name, ids in json.loads(IDS.read_text()).items():
        if name in Library().names("checklists"):
            assert [each.id for each in Library().checklist(name).measures] == ids


def own(tmp_path, text):
    (tmp_path / "checklists").mkdir()
    (tmp_path / "checklists/own.yaml").write_text(text)
    return Library(tmp_path).checklist("own")


def test_unquoted_values_stay_as_written(tmp_path):
    [measure] = own(tmp_path, "name: own\nmeasures: [{id: 1.10, level: 1, text: 0600, offices: [no]}]").measures
    assert (measure.id, measure.level, measure.text, measure.offices) == ("1.10", "1", "0600", ("no",))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "empty"),
        ("name: own\nmeasures: [{id: 1.1, level: 1, offices: [a]}]", r"measures\[1.1\].text: is required"),
        ("name: own\nname: other", "line 2: the key name appears twice"),
        ("name: own\nmeasures: [" + "{id: 1.1, level: 1, text: a, offices: [a]}," * 2 + "]", "1.1 is used twice"),
        ("a: &a [1]\nb: *a", "line 2: YAML aliases"),
        ("a: " + "[" * 100_000, "nested deeper than the limit of 20"),
        ("a: b: c", "line 1: not valid YAML"),
    ],
    ids=range(7),
)
def test_a_bad_playbook_is_named_with_its_key_and_cause(tmp_path, text, cause):
    with pytest.raises(BadFile, match=f"own.yaml: .*{cause}"):
        own(tmp_path, text)
