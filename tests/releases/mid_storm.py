"""A data folder as a release leaves it when the power fails in the middle of a storm."""

import json
import tarfile
from datetime import datetime, timedelta
from unittest.mock import patch

from bot.chat import News
from config.site import load_site
from tests.support.sites import SECTIONS, UNITS, settings_text
from tests.support.transcript import Chat
from watch.ledger import memory
from weather.made_up import made_up_warning

SECRET = {"TYPHOON_WATCH_RELAY_HOOK_SECRET": "only for tests"}
SETTINGS = settings_text(
    UNITS + SECTIONS,
    top='timezone = "Asia/Tokyo"\nlatitude = 26\nlongitude = 127',
    extra='[[relays]]\nname = "hook"\nkind = "webhook"\nurl = "http://127.0.0.1:9"\n'
    'events = ["tccor", "status", "overdue", "report", "incident", "sitrep"]',
)
OWN_PLAYBOOKS = {
    "foster-typhoon.yaml": """
amends: foster-typhoon
measures:
  - {id: 1C.90, level: 1C, text: Chain the skate park, offices: [All Leads]}
""",
    "fuel-spill.yaml": """
title: Fuel spill
kind: incident
phases: [response, recovery]
opens_at: response
measures:
  - {id: S.1, phase: response, text: Stop the flow, offices: [Facilities]}
  - {id: S.2, phase: response, text: Block the drains, offices: [Facilities]}
""",
}
EARLIER_STORM = """
    beoc> /tccor 2
    clb-4> /done 2.05\\n/report damage bldg 1 $1k\\n/report accountability 5/5
    beoc> /tccor AC
"""
THIS_STORM = """
    beoc> /tccor 3\\n/storm name Khanun\\n/eoc activate AL-3\\n/fpcon bravo\\n/period 12h\\n/remind 1900 call the wing
    clb-4> /attain
    1500 beoc> /tccor 1
    foster> /watch take watch officer\\n/lmr ok\\n/service gym nmc\\n/gates 3 closed
    foster> /resource checkin pump at motor pool
    foster> /rfi to clb-4 by 2100 how many cots\\n/incident open fuel-spill at the motor pool\\n/done fuel-spill S.1
    clb-4> /report accountability 412/415\\n/report damage bldg 494 roof $12k\\n/blocked 2.07 no plywood
    clb-4 in dm> /report casualty 2 Testperson and another
    7th-comm> /report evacuation 40 people\\n/report wind 38G50\\n/report damage bldg 9\\n/undo
    beoc> /sitrep\\n/sitrep release
    1700 beoc> /exercise start\\n/tccor 2\\n/report damage bldg 777
    beoc> /exercise end
    beoc> /tccor 1C
    beoc> /exercise start\\n/tccor 1R\\n/report readiness for foster ready
"""
NEVER_ANSWERED = (
    ("hansen", "/report real damage bldg 2200 door"),
    ("hansen", "/log real generator tested"),
    ("mwhs-1", "/report real casualty Testperson cut hand"),
)


async def leave(folder):
    """Returns what the next start must find."""
    (folder / "playbooks").mkdir()
    for name, text in OWN_PLAYBOOKS.items():
        (folder / "playbooks" / name).write_text(text)
    (folder / "settings.toml").write_text(SETTINGS)
    chat = await Chat(load_site(folder / "settings.toml"), folder / "data", "2025-12-08 14:00").start()
    # A real log would need thousands of entries before it had a snapshot.
    with patch.object(memory, "WORTH_THINNING", 1):
        for _ in range(3):
            await chat.play(EARLIER_STORM)
            chat.clock.moment += timedelta(days=80)
        await chat.say("beoc", "/storm " + made_up_warning(chat.clock.moment, 26, 127))
        await chat.play(THIS_STORM)
    await chat.engine.hear(News([chat.message(*each) for each in NEVER_ANSWERED], position="{}"))
    assert not (refused := await chat.entries("refused")), refused
    waiting = list(chat.engine.outbox.values())
    await chat.store.claim([each.id for each in waiting if each.room == "#hansen:localhost"], "on its way")
    await chat.store.database.close()
    return {
        "now": chat.clock.moment.isoformat(),
        "events": chat.events,
        "horizon": chat.engine.state.horizon,
        "waiting": [each.model_dump(mode="json") for each in waiting],
        "status": chat.status,
    }


async def reopen(archive, folder):
    """A bot started on an archived folder at the moment that it was left, and what it must find there."""
    with tarfile.open(archive) as opened:
        opened.extractall(folder, filter="data")
    return await restart(folder)


async def restart(folder):
    left = json.loads((folder / "left.json").read_text())
    chat = Chat(load_site(folder / "settings.toml"), folder / "data")
    chat.clock.moment, chat.events = datetime.fromisoformat(left["now"]), left["events"]
    return await chat.start(), left
