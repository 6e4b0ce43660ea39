import asyncio
import io
import json
import re
import zipfile
from dataclasses import replace
from datetime import timedelta
from random import Random

import aiohttp
import pytest

from bot.health import Health
from bot.matrix.homeserver import free_port
from bot.web import tokens
from bot.web.server import Server
from commands.registry import COMMANDS, declared
from config.settings import Web
from reports.catalog import FORMATS
from storage.files import Files
from tests.support import planting
from tests.support.documents import made, words
from tests.support.quick import Quick
from watch.facts.chat import Deletion, Unreadable

PLANTED = re.compile(r"zq[a-z]{3}son", re.I)
RELAY = '[[relays]]\nname = "x"\nkind = "teams"\nevents = ["tccor", "status", "report", "incident", "sitrep"]'


async def board(chat):
    """Every page of the log, and all else that the board shows of the picture."""
    port, texts = free_port(), []
    serving = asyncio.create_task(Server(chat.engine, Health(chat.engine, chat.courier), Web(port=port)).run())
    token = await tokens.add(chat.store, chat.engine.work, "wall", "2026-08-05")
    await asyncio.sleep(0.1)
    paths = ["/", "/unit/clb-4", "/api/status", "/log?q=zq"]
    paths += [f"{path}?before={seq}" for path in ("/log", "/api/log") for seq in range(chat.engine.head.seq, 0, -100)]
    try:
        async with aiohttp.ClientSession(headers={"Authorization": f"Bearer {token}"}) as http:
            for path in paths:
                async with http.get(f"http://127.0.0.1:{port}{path}", raise_for_status=True) as answer:
                    texts.append(await answer.text())
    finally:
        serving.cancel()
        await asyncio.gather(serving, return_exceptions=True)
    return " ".join(texts)


@pytest.mark.parametrize("seed", [16])
async def test_a_planted_name_appears_nowhere_unrestricted(open_chat, caplog, seed):
    chat, random = await open_chat(extra=RELAY), Random(seed)
    await chat.play("beoc> /tccor 1E\nclb-4> /report damage bldg 494 roof leaking")
    await chat.play("foster> /message to beoc all quiet\nfoster> /request to beoc 40 cots")
    routes, names, statuses, left_standing = planting.routes(Files(chat.folder)), [], [], []
    random.shuffle(routes)
    for must_be_removed, route in routes:
        first = len(chat.sent)
        said = await chat.say("clb-4", "/report casualty 1 injured")
        names.append(name := f"Zq{''.join(chr(97 + len(names) // 26**place % 26) for place in range(3))}son")
        values = {"name": name, "who": random.choice(planting.DETAILS).format(name=name)}
        values |= {"id": re.search(r"C-\d+", said)[0], "n": re.search(r"#(\d+)", said)[1]}
        await chat.echo(post := chat.find(f"#{values['n']}", "foster"))
        await route(chat, post, lambda text, values=values: text.format(**values))
        for _, each in chat.sent[first:]:
            await chat.echo(each) if not each["removes"] else None
        left_standing += [name] * (must_be_removed and not any(each["removes"] for _, each in chat.sent[first:]))
        statuses.append(chat.status["read_backs"])
        if chat.status["read_backs"]:
            await chat.run_until(chat.clock.moment + timedelta(minutes=11))
            await chat.say("foster", "/status")
            await chat.say("clb-4", "/no", "dm")
    await chat.say("beoc", "/find zq\n/reports all\n/handover\n/sitrep\n/sitrep release")
    entries, bundle = await chat.entries(), await asyncio.to_thread(made, chat.config, "bundle")
    places = {
        "entries": str([each for each in entries if not each.restricted]),
        "posts to rooms": str([post for room, post in chat.sent if not room.startswith("!dm")]),
        "refusals": str([post for _, post in chat.sent if re.match(r"Not recorded[ :](?!yet)|Cannot", post["body"])]),
        "relays": str(list(chat.engine.outbox.values())),
        "status": json.dumps([statuses, chat.status]),
        "exports": words(bundle),
        "board": await board(chat),
        "process log": caplog.text,
    }
    typed = {name: repr(each.body)[:300] for each in entries[::-1] for name in PLANTED.findall(str(each.body))}
    leaks = {
        typed.get(name, name): [place for place, text in places.items() if name.lower() in text.lower()]
        for name in sorted({each.title() for text in places.values() for each in PLANTED.findall(text)})
    }
    assert leaks == {}
    assert [typed[name] for name in left_standing] == []
    # Nothing was lost, and each place was really searched.
    assert set(names) <= typed.keys() and "fault" not in {each.kind for each in entries}
    assert all("roof leaking" in places[each] for each in places.keys() - {"refusals", "process log"})
    held = {name.rpartition("/")[2] for name in zipfile.ZipFile(io.BytesIO(bundle)).namelist()}
    files = {name: f"{'log' if form.of_the_log else name}.{form.extension}" for name, form in FORMATS.items()}
    lacking = [name for name, file in files.items() if file not in held]
    assert lacking == ["storyboard", "bundle"]


def test_no_command_repeats_a_direct_chat_but_for_what_it_records():
    bot = Quick()
    bot.say("foster", "/report damage bldg 494 roof\n/rfi to beoc how many cots\n/incident open tsunami")
    forms = [form.split() for each in declared() for form in (each.name, *each.examples) if each.name != "reload"]
    for form, place in ((each, place) for each in forms for place in range(1, min(len(each), 4) + 1)):
        text, mark = " ".join(["/" + form[0], *form[1:place], "Zqaaason", *form[place:]]), bot.desk.mark()
        said = bot.say("beoc" if form[0] in ("tccor", "exercise") else "foster", text, "dm")
        entries = bot.desk.entries[mark.entries :]
        shown = [each for each in entries if not each.restricted and PLANTED.search(str(each.body))]
        if any(each.kind == "refused" for each in entries):
            assert not shown and not PLANTED.search(said.partition("Did you mean")[0] + str(bot.choices)), text
            assert "Not recorded yet" in said or not PLANTED.search(said), text
        assert not any(PLANTED.search(each.body.get("line", "") + each.body.get("key", "")) for each in shown), text
        bot.desk.rewind(mark)


@pytest.mark.parametrize(
    "text",
    [
        "Report casualties to Sgt Other as they come in",
        "report casualty numbers by 1800",
        "Use /report casualty for anyone who is hurt",
        "To report one, type `/report casualty 2 injured` in this room, Bob",
        "`/report casualty` is the one to use",
        "> /update C-1 <details>\nThanks Bob",
        "> /report casualty 2 injured\nIs that right, Bob?",
        "Commands:\n- /report casualty for injuries\n- /report damage for buildings",
        "Casualty collection point is at Gunners Gym",
        "update C-1 when Sgt Other calls",
        "Update on the C-130: Capt Other has it in the hangar",
        "Update 1: Capt Other says the storm has slowed",
        "Close the gates, Sgt Other",
        "Sgt Other is driving C-1 to the clinic",
        "Cancel the formation, Sgt Other",
        "The wind is rising. " * 40 + "Capt Other has the watch. Last year 2 Marines were injured.",
        "The wind is rising. " * 40 + "Send injured personnel to Sgt Other.",
        "/undo 2 wrong building, says Sgt Other",
        "/update D-1 Sgt Other is on the roof",
        "/report bldg 7 roof leaking, Sgt Other inspecting",
    ],
    ids=lambda text: text[-50:],
)
def test_ordinary_talk_is_not_removed(text):
    bot = Quick("beoc> /tccor 1E|clb-4> /report damage bldg 494 roof|clb-4> /report casualty 1 injured")
    bot.say("clb-4", text)
    assert not any(post.remove for post in bot.desk.posts)


async def test_a_direct_chat_works_and_its_values_go_up(chat):
    await chat.play("""
        clb-4 in dm> report damage bldg 494 roof leaking
          foster: D-1 damage, bldg 494: roof leaking
        clb-4 in dm> /undo wrong building
          foster: #1 is withdrawn ... wrong building
        clb-4 in dm> roof of bldg 61 is leaking
          dm: Did you mean: /report damage roof of bldg 61 is leaking
        down until 1415
          dm: Still waiting ... /report damage roof of bldg 61 is leaking
        foster> /status
          foster: Not confirmed: ask them. ... report damage …? (in a direct chat)
        foster> /yes for clb-4
          foster: only they can answer ... /help report
        clb-4 in dm taps ✅ on "Still waiting"
          foster: D-2 damage, bldg 61
        clb-4 in dm> report casualty 1 injured
        clb-4 in dm> /update 1 Testname is stable
          dm: Not recorded (update): Start with the report's number. ... /update C-1 <details>
        clb-4 in dm> /Testname is stable
          dm: Not recorded: There is no such command. To add to C-1: /update C-1 <details>
    """)
    kinds = ("message", "reaction", "refused", "obeyed", "read-back")
    assert all(each.restricted for each in await chat.entries() if each.where[:1] == "!" and each.kind in kinds)


async def test_edits_deletions_and_late_keys_in_a_direct_chat_count_once(chat):
    await chat.say("clb-4", "/log one", "dm")
    first = chat.last_event
    await chat.start()
    assert "logged: two" in (said := await chat.say("clb-4", "/log one\n/log two", "dm", edits=first))
    assert "logged: one" not in said and "stands" in await chat.say("clb-4", "/log three", "dm", edits=first)
    room, late = chat.message("clb-4", "/log four", "dm", late_key=True)
    _, casualty = chat.message("clb-4", "/report casualty Cpl Testname", "dm", late_key=True)
    heard = {"sender": late.sender, "room": room, "sent": late.sent}
    assert "#1 stands" in await chat.hear((room, Deletion(**heard, event_id="$gone", deletes=first)))
    for each in (late, casualty):
        await chat.hear((room, Unreadable(**heard, event_id=each.event_id, cause="no key", encrypted=True)))
    await chat.play("clb-4 in dm> /log four\nclb-4 in dm> /report damage bldg 7 roof")
    assert "counts once" in await chat.hear((room, late))
    assert "C-1" in await chat.hear((room, casualty))


async def test_a_fault_in_a_direct_chat_repeats_nothing(chat, caplog, monkeypatch):
    def fail(call):
        raise ValueError(call.line)

    monkeypatch.setitem(COMMANDS, "log", replace(COMMANDS["log"], handler=fail))
    assert "the bot failed" in await chat.say("clb-4", "/log " + "Zqaaason", "dm")
    assert "ValueError" in caplog.text
    assert not PLANTED.search(caplog.text + str([each for each in await chat.entries() if not each.restricted]))


@pytest.mark.parametrize(("room", "prefix"), [(None, "/"), ("dm", "/"), ("dm", "")])
@pytest.mark.parametrize("first", ["report damage bldg 880 roof", "log generator ok"])
@pytest.mark.parametrize("second", ["report casualty Cpl Zqda broken arm", "- update C-1 Cpl Zqda in surgery"])
async def test_a_casualty_line_is_no_part_of_the_command_above_it(chat, room, prefix, first, second):
    await chat.say("clb-4", "/report casualty 1 injured")
    said = await chat.say("clb-4", f"{prefix}{first}\n{second}", room)
    assert first.split()[-1] in said and "Zqda" not in said
    assert not any("Zqda" in str(each.body) for each in await chat.entries() if not each.restricted)
    assert any(post["removes"] for _, post in chat.posts) == (room is None)
