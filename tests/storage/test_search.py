"""A search pays no regard to case, width, quotes or accents."""

import pytest

from storage.chain import Head, seal
from storage.database import Database
from storage.store import PAGE, Change, Store
from watch.ledger.entries import Entry, Lookup

TEXTS = [
    "BLDG ２５ is wet",
    "the CO’s “jeep”",
    "ﾎﾟﾝﾌﾟ停止",
    "Señor Café",
    "cafe\u0301 shut",
    'a 6" pipe',
    "ホント",
    "cafe",
]
FOUND = {"25": [1], "ｗｅｔ": [1], "co's": [2], '"jeep"': [2], "ポンプ": [3], "ﾎﾝ": [7], "senor": [4], "6”": [6]}
FOUND |= {"CAFÉ": [8, 5, 4], "u00": [], "%": []}


@pytest.fixture(params=["sqlite", "postgres"])
def url(request):
    return request.getfixturevalue("postgres") if request.param == "postgres" else None


async def test_each_spelling_finds_the_others(url, tmp_path):
    store = Store(Database(tmp_path, url))
    await store.database.migrate()
    texts = [*TEXTS, *["異常なし"] * (PAGE + 60), "Café"]
    header = ("2026-08-05T00:00:00.000Z", "message", 1, "@a:b", "#r:b", None, None, False)
    made = [Entry(seq, *header, seq == len(texts), {"text": text}) for seq, text in enumerate(texts, 1)]
    try:
        await store.commit(Change(entries=seal(made, Head())))
        for word, found in FOUND.items():
            assert [each.seq for each in await store.look_up(Lookup(words=(word,)))] == found, word
            assert [each.seq for each in await store.browse(0, None, 10, [word], None)] == found[::-1], word
        assert len(await store.look_up(Lookup(words=("なし",), limit=7))) == 7
    finally:
        await store.database.close()
