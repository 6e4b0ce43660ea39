"""Each archive is a data folder, its settings, its export and its status, as a release wrote them."""

import json
import tarfile
from pathlib import Path

import pytest

from tests.support.cli import cli
from tests.support.compare import holds


@pytest.fixture(params=["format-1"])
def released(request, tmp_path):
    with tarfile.open(Path(__file__).parent / "released" / f"{request.param}.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    return tmp_path


def entries(text):
    return [json.loads(line) for line in text.splitlines()]


def test_a_released_log_verifies_and_exports_whole(released):
    config = released / "settings.toml"
    assert "Whole" in cli("verify", released / "log.jsonl")
    assert "Whole" in cli("verify", "--config", config)
    exported = entries(cli("export", "--config", config, "--format", "jsonl"))
    assert holds(exported, entries((released / "log.jsonl").read_text()))


def test_a_released_log_gives_the_same_status(released):
    then = json.loads((released / "status.json").read_text())
    now = json.loads(cli("status", "--json", "--config", released / "settings.toml"))
    for key in ("tccor", "since", "units", "deadlines", "reports"):
        assert then[key] and holds(now[key], then[key]), key
