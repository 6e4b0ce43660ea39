import asyncio
from datetime import timedelta

from bot.open_log import state_at
from reports.status import status
from storage.store import SNAPSHOT, Change
from tests.support.documents import made, words
from watch.ledger.state import State
from watch.ledger.view import View

STORM = """
    beoc> /tccor 4\\n/tccor 2
    clb-4> /done 2.05\\n/report damage bldg 1 $1k\\n/report accountability 5/5\\n/report damage bldg 2\\n/undo\\n/attain
    foster> /service gym nmc\\n/rfi how long\\n/lmr ok
    beoc> /exercise start\\n/tccor 1\\n/report damage pretend\\n/exercise end
    beoc> /tccor 1E\\n/report wind 60G80\\n/tccor AC
"""


async def test_letting_old_facts_go_changes_nothing_that_anyone_sees(chat, monkeypatch):
    monkeypatch.setattr("watch.ledger.memory.WORTH_THINNING", 1)
    began = chat.clock.moment
    await chat.play("foster> /incident open uxo long ago\\n/done 3.2")
    for _ in range(5):
        await chat.play(STORM)
        chat.clock.moment += timedelta(days=70)
        await chat.engine.tick()
    whole = await chat.store.fold(State(), chat.engine.head.seq)
    assert chat.engine.state.horizon and len(chat.engine.state.facts) < 0.8 * len(whole.facts)
    expected = status(View(chat.site, whole, chat.clock.moment))
    for snapshot in (None, None, "damaged"):
        if snapshot:
            await chat.store.commit(Change(notes={SNAPSHOT: snapshot}))
        assert (chat.status, chat.engine.state.real.numbers_used()) == (expected, whole.real.numbers_used())
        await chat.start()
    assert (chat.status, len(chat.engine.state.drills)) == (expected, 5)
    await chat.engine.tick()
    await chat.play("clb-4> /report accountability 5/5\\n/update D-1 still leaking\nfoster: A-6 ... D-1 updated")
    assert "60 kt" in words(await asyncio.to_thread(made, chat.config, "post-cyclone", storm="1"))
    past = status(View(chat.site, await state_at(chat.site, began), began))
    assert [each["id"] for each in past["reports"]] == ["D-1", "A-1", "W-1"]
