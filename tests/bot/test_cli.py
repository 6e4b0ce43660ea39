import csv
import io
import json

from bot import manual
from tests.support.cli import ROOT, cli
from tests.support.sites import settings_text


def test_before_the_bot_has_ever_run(tmp_path):
    config = tmp_path / "settings.toml"
    config.write_text(settings_text())
    assert "good. 6 units in 4 rooms" in cli("check", "--config", config)
    assert json.loads(cli("status", "--json", "--config", config))["tccor"] is None
    assert "no log yet" in cli("verify", "--config", config, status=1)
    assert "TYPHOON_WATCH_TOKEN" in cli("run", "--config", config, status=1)
    assert "nowhere.toml: cannot be read" in cli("check", "--config", tmp_path / "nowhere.toml", status=1)


def test_playbook_show():
    measures = json.loads(cli("playbook", "show", "foster-typhoon", "--json"))["measures"]
    assert "River Gate" in next(each["text"] for each in measures if each["id"] == "1C.17")
    assert "camp-typhoon" in cli("playbook", "show", "nope", status=1)


async def test_text_stays_text_in_csv_and_txt(chat):
    typed = ["=cmd|' /C calc'!A0", "+1", "@SUM(A1)", " -2", '屋根, "wet"\n1400 JST 05 AUG 26  9  forged \x1b[2J']
    for text in typed:
        await chat.say("clb-4", text)
    await chat.say("clb-4", "/log wrong\n/undo")
    await chat.say("clb-4", "/report casualty Testperson")
    sheet, text = (cli("export", "--format", form, "--config", chat.config) for form in ("csv", "txt"))
    assert sheet.startswith("\ufeff")
    rows = list(csv.DictReader(io.StringIO(sheet[1:])))
    assert [row["text"] for row in rows if row["kind"] == "message"][:4] == [f"'{each}" for each in typed[:4]]
    assert not [value for row in rows for value in row.values() if value.startswith(("=", "+", "-", "@"))]
    assert "\n    1400 JST 05 AUG 26  9  forged" in text and "\x1b" not in text and "[CORRECTED]" in text
    assert "Testperson" not in sheet + text


def test_the_pages_drawn_from_the_code_are_current():
    for name, text in manual.pages().items():
        assert (ROOT / "docs" / name).read_text() == text, "run: make docs"
