import asyncio
import io
import json
import zipfile
from datetime import datetime

import pytest
from openpyxl import load_workbook

from reports.catalog import FORMATS
from reports.scope import NothingThere
from tests.support.cli import cli
from tests.support.documents import made, pages, words
from tests.support.sites import settings_text, site_from
from tests.support.storm import play_storm
from tests.support.transcript import Chat
from watch.duties import archives
from watch.facts.paperwork import ExportAsked, Selection


@pytest.fixture(scope="module")
def config(tmp_path_factory):
    async def play():
        chat = await Chat(site_from(settings_text()), folder / "data").start()
        await play_storm(chat)
        await chat.store.database.close()

    folder = tmp_path_factory.mktemp("storm")
    (folder / "settings.toml").write_text(settings_text())
    with asyncio.Runner(loop_factory=asyncio.new_event_loop) as runner:
        runner.run(play())
    return folder / "settings.toml"


def test_the_post_cyclone_report(config):
    text = words(made(config, "post-cyclone"))
    for expected in (
        "TCCOR 4 1400 JST 05 AUG 26",
        "(Emergency) 2300 JST 06 AUG 26 0500 JST 07 AUG 26",
        "Aircraft evacuated 12",
        "74 kt at 0100 JST 07 AUG 26",
        "Wind over 50 kt 2300 JST 06 AUG 26 0400 JST 07 AUG 26",
        "$12,000 and ¥300,000",
        "• Ships evacuated",
        "• When the wind over 35 kt ended",
        "The cost of E-1",
        "[U+1F300]",
        "LASTWORD",
    ):
        assert expected in text
    assert "".join(text.split()).count("屋根から雨漏りしています。<b>Ceiling</b>&") >= 34
    assert "999" not in text and "PRETEND" not in text


def test_the_workbook_has_real_values_and_no_formula(config):
    book = load_workbook(io.BytesIO(made(config, "damage")))
    rows = {name: list(book[name].iter_rows(min_row=5, values_only=True)) for name in book.sheetnames}
    assert rows["Summary"] == [
        ("Camp Foster", 1, 1, 12000, None, 1, 1),
        ("Camp Hansen", 1, 0, None, 300000, 0, None),
        ("Total", 2, 1, 12000, 300000, 1, 1),
    ]
    assert rows["Facilities"][0][:2] == ("D-1", datetime.fromisoformat("2026-08-07 01:10"))
    assert rows["Equipment"][0][4].startswith("=HYPERLINK") and rows["Withdrawn"] == [
        ("D-3", "CLB-4", "typed in error")
    ]
    assert "f" not in {cell.data_type for sheet in book for row in sheet.iter_rows() for cell in row}


def test_the_review(config):
    text = words(made(config, "aar"))
    for expected in (
        "3, 1500 JST 05 AUG 26 6 of 6 3 h BEOC, 4 h 30 min",
        "1630 JST 06 AUG 26 1 of 6 7th Comm (30 min)",
        "no driver for the truck done after 2 h",
        "土嚢が足りない",
        "MWHS-1 is off island",
        "typed in error",
    ):
        assert expected in text


def test_the_ics_logs(config):
    radio = words(made(config, "ics309"))
    assert "Check FAILED: antenna down" in radio and radio.count("All stations") == 13
    activity = words(made(config, "ics214", unit="foster", position="Watch Officer"))
    assert "0740 JST 07 AUG 26 logged: roads walked" in activity and "evacuated" not in activity
    assert "CORRECTION" in words(made(config, "ics214", unit="clb-4"))


def test_the_message(config):
    text = made(config, "message", until="2026-08-06T20:30+09:00").decode()
    assert text.startswith("DRAFT") and "TCCOR 1C (CAUTION) AT 061100Z AUG 26" in text
    assert max(map(len, text.splitlines())) <= 69


def test_the_page(config):
    page = made(config, "html", storm="khanun").decode()
    for mark in (
        "edited later",
        "deleted later",
        "corrected",
        "late entry, as of 0740",
        "data:image/jpeg",
        "&lt;script&gt;",
    ):
        assert mark in page
    assert page.count("<script") == 1 and "PRETEND" not in page


@pytest.mark.parametrize(
    "form", [name for name, each in FORMATS.items() if each.extension == "pdf" and "213" not in name]
)
def test_a_drill_is_marked_on_every_page_and_holds_no_real_figure(config, form):
    found = pages(made(config, form, storm="exercise-1"))
    assert all("EXERCISE" in page for page in found) and "494" not in "".join(found)


def test_identity_shows_only_when_asked_for_and_that_is_logged(config):
    assert "Testperson" not in words(made(config, "bundle"))
    assert "Testperson, broken arm" in words(made(config, "damage", restricted=True))
    last = json.loads(made(config, "jsonl").splitlines()[-1])
    assert (last["kind"], last["body"]["format"]) == ("restricted-export", "damage")


def test_a_units_export_holds_nothing_of_another(config):
    text = words(made(config, "bundle", storm="Khanun", unit="hansen"))
    assert "LASTWORD" in text and "roof leaking" not in text and "sandbags at" not in text


@pytest.mark.parametrize(
    "options",
    [
        ["--storm", "Khanun"],
        ["--unit", "clb-4"],
        ["--from", "2026-08-06", "--to", "2026-08-06"],
        ["--room", "#comm:localhost"],
    ],
)
def test_a_slice_verifies_with_no_database(config, tmp_path, options):
    cli("export", "--config", config, "--format", "jsonl", "--out", tmp_path / "slice.jsonl", *options)
    assert "Whole" in cli("verify", tmp_path / "slice.jsonl")


def test_a_bundle_verifies_and_any_change_to_it_is_caught(config, tmp_path):
    path = tmp_path / "bundle.zip"
    path.write_bytes(made(config, "bundle", storm="Khanun"))
    assert "matches the manifest" in cli("verify", path, "--public-key", config.parent / "data/signing.pub")
    assert "not signed with the key" in cli("verify", path, "--public-key", "1" * 64, status=1)
    with zipfile.ZipFile(path) as zipped:
        files = {name: zipped.read(name) for name in zipped.namelist()}
    assert {"aar.pdf", "damage.xlsx", "log.html", "log.jsonl", "message.txt", "VERIFY.txt"} < files.keys()
    [photo] = [name for name in files if name.startswith("files/")]
    for change, cause in (
        ({"aar.pdf": b"other"}, "aar.pdf: changed"),
        ({photo: None}, "missing"),
        ({"extra.txt": b"x"}, "added"),
    ):
        with zipfile.ZipFile(path, "w") as zipped:
            for name, data in (files | change).items():
                if data:
                    zipped.writestr(name, data)
        assert cause in cli("verify", path, status=1)


@pytest.mark.parametrize(
    ("selection", "cause"),
    [
        ({"storm": "Nope"}, r"no storm or incident called Nope. The log has: storm-1 \(Khanun"),
        ({"since": "2030-01-01T00:00Z"}, "nothing is logged .* It runs from 1400 JST 05 AUG 26"),
        ({"unit": "kinser"}, "no unit kinser .* beoc, foster"),
    ],
)
def test_what_is_not_there_is_said_with_what_is(config, selection, cause):
    with pytest.raises(NothingThere, match=cause):
        made(config, "aar", **selection)


async def test_export_from_chat_stays_within_the_echelon(chat):
    await chat.play("""
        beoc> /tccor 3
        clb-4> /export aar
          foster: Only a watch stander
        foster> /export aar hansen
          foster: only for your own unit
        beoc in foster> /export html
          foster: Everyone in this room could open the file
        foster> /export aar Nope
          foster: The log has: storm-1
        foster> /export post cyclone
          foster: Making the Post Tropical Cyclone Report for Camp Foster
    """)
    assert archives.owed(chat.engine.view()).selection == Selection(storm="storm-1", unit="foster")


async def test_when_the_bot_files_a_bundle_by_itself(open_chat):
    chat = await open_chat(units=[("foster", "Camp Foster", "camp", None, "foster", None)])

    def reasons():
        return [each.why for each in chat.engine.state.real.all(ExportAsked)]

    await chat.play("foster> /tccor 1\nfoster> /report accountability 1/1\nfoster> /tccor AC\n1500")
    assert reasons() == ["the storm closed"]
    await chat.play("foster> /sent damage-casualty\nfoster> /na AC.11 no vehicles\n1600\ndown until 03 DEC 0900\n1000")
    assert reasons() == ["the storm closed", "its last deadline was met", "the whole log, due 1 December"]
