import json
import re
import sqlite3
from contextlib import closing

import pytest

from bot.jobs.audit import verify_store
from storage import jsonl
from storage.chain import GENESIS, Head, seal
from storage.signing import Key, Witness
from storage.verify import Broken, Verifier
from tests.support.cli import ROOT, cli


@pytest.fixture
async def storm(chat):
    await chat.play("""
        beoc> 屋根 "quoted" 🌀
        beoc> /tccor 3
        clb-4 in dm> /report casualty Testperson
        beoc> /tccor 2
    """)
    return chat


def lines_of(sealed):
    hashes = [GENESIS, *(each.hash for each in sealed)]
    return [jsonl.to_line(each, hashes[n], None, None if n else (1, len(sealed))) for n, each in enumerate(sealed)]


async def test_every_kind_of_change_to_an_export_is_caught(storm):
    good = cli("export", "--format", "jsonl", "--config", storm.config).splitlines()
    Verifier().check_export(good)

    def changed(place, **fields):
        return [*good[:place], json.dumps(json.loads(good[place]) | fields), *good[place + 1 :]]

    cases = [
        (changed(1, body={"text": "other"}), 2),
        (changed(1, who="@other:localhost"), 2),
        (changed(1, time="2026-08-05T04:00:00.000Z"), 2),
        (changed(1, exercise=True), 2),
        (changed(1, withheld="restricted", body={"text": "other"}), 2),
        (good[1:], 1),
        (good[:3] + good[4:], 4),
        (good[:-1], len(good)),
        (good[:3] + good[2:], 4),
        ([*good[:2], good[3], good[2], *good[4:]], 3),
        ([*good[:5], good[5][:40]], 6),
        ([*good[:5], "[]"], 6),
        ([], 1),
    ]
    for lines, seq in cases:
        with pytest.raises(Broken, match=rf"^entry {seq}\b"):
            Verifier().check_export(lines)


async def test_a_checkpoint_catches_a_log_cut_short_or_rewritten(storm, tmp_path):
    witnesses, key = Witness.find(storm.said("beoc")), storm.engine.key.public
    entries = await storm.entries()
    original = [each async for page in storm.store.pages(1, len(entries)) for each in page]
    Verifier(key, witnesses).check_export(lines_of(original))
    short = lines_of(original[:8])
    Verifier().check_export(short)
    with pytest.raises(Broken, match="cut short"):
        Verifier(key, witnesses).check_export(short)
    for entry in entries:
        entry.kind = "note" if entry.kind == "checkpoint" else entry.kind
    rewritten = lines_of(seal(entries, Head()))
    Verifier().check_export(rewritten)
    with pytest.raises(Broken, match="rewritten"):
        Verifier(key, witnesses).check_export(rewritten)
    with pytest.raises(Broken, match="not signed with this public key"):
        Verifier(Key.load(tmp_path / "other", create=True).public, witnesses)


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("UPDATE bodies SET body = '{}' WHERE seq = 3", "entry 3: its body"),
        ("UPDATE bodies SET body = NULL WHERE seq = 3", "entry 3: its body is blank, but no purge"),
        ("DELETE FROM entries WHERE seq = 3", "entry 3: missing"),
        ("DELETE FROM entries WHERE seq > 5", "entry 6: missing"),
    ],
)
async def test_a_change_to_the_database_is_caught(storm, statement, cause):
    with closing(sqlite3.connect(storm.store.database.path, isolation_level=None)) as database:
        for (trigger,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
            database.execute(f"DROP TRIGGER {trigger}")
        database.execute(statement)
    with pytest.raises(Broken, match=cause):
        await verify_store(storm.store, storm.folder)


async def test_the_verifier_in_the_manual_works(storm, tmp_path, monkeypatch):
    """It shares no code with ours, so it also pins the format."""

    code = re.search(r"```python\n(.*?)```", (ROOT / "docs/log-format.md").read_text(), re.S)[1]
    text = cli("export", "--format", "jsonl", "--config", storm.config)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "log.jsonl").write_text(text)
    exec(code, {})
    (tmp_path / "log.jsonl").write_text(text.replace("quoted", "changed"))
    with pytest.raises(AssertionError):
        exec(code, {})
