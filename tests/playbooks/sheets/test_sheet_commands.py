import tomllib

import pytest
from typer.testing import CliRunner

from bot.cli.app import app
from bot.job_error import JobError
from config.roster import Unit
from config.site import load_site
from playbooks.library import Library
from tests.support.cli import cli
from tests.support.sites import settings_text


def run(*arguments):
    """In this process, which is quicker than starting the command."""
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.stdout


def test_the_yearly_review(tmp_path):
    (config := tmp_path / "settings.toml").write_text(settings_text())
    run("playbook", "export", "foster-typhoon", "--out", book := tmp_path / "review.xlsx")
    run("import", "playbook", book, "--config", config, "--out", tmp_path / "playbooks/checklists/ours.yaml")
    assert Library(tmp_path / "playbooks").checklist("ours").measures == Library().checklist("foster-typhoon").measures

    run("roster", "export", "--config", config, "--out", book, "--force")
    units = tomllib.loads(run("import", "roster", book))["units"]
    assert tuple(Unit(**each) for each in units) == load_site(config).settings.units


def test_what_was_there_is_spared(tmp_path):
    (out := tmp_path / "ours.yaml").write_text("kept")
    (bad := tmp_path / "bad.csv").write_text("Id,Task,Office\n2.01,Lock up,\n")
    with pytest.raises(JobError, match="--force"):
        run("import", "playbook", bad, "--out", out)
    assert "cell C2" in cli("import", "playbook", bad, "--out", out, "--force", status=1)
    assert out.read_text() == "kept"
    assert set(tmp_path.iterdir()) == {out, bad}
