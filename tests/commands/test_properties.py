import asyncio
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from hypothesis import given, settings
from hypothesis import strategies as st

from bot.jobs.audit import verify_store
from commands import inbox
from commands.registry import COMMANDS, declared
from tests.support.sites import settings_text, site_from
from tests.support.transcript import Chat
from watch.ledger.desk import Desk, NeedsLog
from watch.ledger.state import State

EXAMPLES = [example for each in declared() for example in each.examples]
WORDS = sorted(
    {word for example in EXAMPLES for word in example.split()}
    | {"for", "at", "real", "²", "2400", "31", "FEB", "\n", ":", "٣", "$", "9" * 30}
)
NOISE = st.lists(st.one_of(st.sampled_from(WORDS), st.text(max_size=8)), max_size=6).map(" ".join)
STARTS = st.sampled_from(sorted({*COMMANDS, *EXAMPLES, *(" ".join(each.split()[:2]) for each in EXAMPLES)}))
PEOPLE = st.sampled_from(["beoc", "beoc", "foster", "clb-4", "hansen", "7th-comm"])


@settings(max_examples=1500)
@given(PEOPLE, STARTS, NOISE)
def test_no_text_makes_a_command_crash(who, start, noise):
    chat = Chat(site_from(settings_text()), Path("unused"))
    desk = Desk(chat.site, State(), chat.clock.moment)
    for sender, text in (("beoc", "/tccor 1C\n/report damage x"), (who, f"/{start} {noise}")):
        try:
            inbox.receive(desk, *chat.message(sender, text))
        except NeedsLog:
            return
    assert "fault" not in [each.kind for each in desk.entries]
    assert any(each.asker == f"@{who}:localhost" for each in desk.posts)


LEVELS = [f"tccor {level}" for level in ("4", "3", "2", "1", "1C", "1E", "1R", "SW", "AC")]
COMMON = [
    *LEVELS,
    "undo",
    "undo",
    "undo 1",
    "undo 3",
    "attain except x",
    "done 2.03",
    "exercise start x60",
    "tccor 2 real",
]
STEPS = st.one_of(
    st.tuples(st.just("beoc"), st.sampled_from(COMMON)),
    st.tuples(PEOPLE, st.sampled_from(EXAMPLES + COMMON)),
    st.sampled_from([-90, 1, 20, 130, 900]),
    st.just("restart"),
)


@settings(max_examples=60)
@given(st.lists(STEPS, min_size=10, max_size=30))
def test_state_rebuilt_from_the_log_equals_live_state(steps):
    async def play(folder):
        chat = await Chat(site_from(settings_text()), folder).start()
        try:
            for step in steps:
                if step == "restart":
                    await chat.start()
                elif isinstance(step, int):
                    chat.clock.moment += timedelta(minutes=step)
                    await chat.engine.tick()
                else:
                    await chat.say(step[0], f"/{step[1]}")
            live, rebuilt = chat.engine.state, await chat.store.fold(State(), chat.engine.head.seq)
            assert [each.contents() for each in (live.real, *live.drills)] == [
                each.contents() for each in (rebuilt.real, *rebuilt.drills)
            ]
            assert (live.drill is None) == (rebuilt.drill is None)
            assert await chat.entries("fault") == []
            assert (await verify_store(chat.store, folder)).head == chat.engine.head
        finally:
            await chat.store.database.close()

    with TemporaryDirectory() as folder:
        asyncio.run(play(Path(folder)))
