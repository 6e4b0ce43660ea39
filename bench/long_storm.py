"""A storm of two passes over eight days, with prompt, late and silent units. It counts what each role is sent."""

import os
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from bench.measure import show
from tests.support.sites import SECTIONS, UNITS, settings_text, site_from
from tests.support.transcript import Chat, user
from watch.duties import deadlines
from watch.typhoon import attainment, net

ROSTER = [
    *UNITS,
    *SECTIONS,
    ("kinser", "Camp Kinser", "camp", "beoc", "kinser", None),
    ("mccs", "MCCS", "tenant", "foster", None, None),
    ("12th-mlr", "12th MLR", "tenant", "hansen", "mlr", None),
    ("clr-37", "CLR-37", "tenant", "kinser", None, None),
]
# Each level, and for how many hours it stands.
LEVELS = "4:20 3:24 2:13 1:11 1C:6 1E:34 1R:7 SW:25 2:14 1:8 1C:4 1E:19 1R:6 SW:13 AC:24 4:312"
SILENT = ("mccs", "12th-mlr", "clr-37")
# How many minutes a unit takes over anything but a radio check. The rest take 15.
DELAYS = {"mwhs-1": 180, "g-4": 270, "foster": 30, "hansen": 30, "kinser": 30, "beoc": 45}
# The hours, from the start, in which Camp Kinser is cut off.
DARK = range(80, 116)
# What is typed besides, by the hour. The second is a mistake.
EVENTS = {
    85: ("mwhs-1", "/report casualty 1 injured"),
    90: ("beoc", "/tccor 1R\n/undo"),
    95: ("7th-comm", "/report damage bldg 2200 roof leaking $12k"),
    109: ("hansen", "/report readiness not ready live wire down at gate 3"),
    110: ("mwhs-1", "/report accountability 412/415 3 missing"),
    112: ("mwhs-1", "/report accountability 415/415"),
    113: ("hansen", "/report readiness ready"),
    120: ("foster", "/close C-1"),
    190: ("beoc", "/rfi to 12th-mlr how many cots are left"),
}
ROLES = {
    "beoc": "BEOC watch",
    "g-4": "section, late",
    "foster": "camp, prompt",
    "kinser": "camp, dark for 36 hours",
    "clb-4": "tenant, shared room, prompt",
    "mwhs-1": "tenant, shared room, late",
    "mccs": "tenant, shared room, silent",
    "7th-comm": "tenant, own room, prompt",
    "12th-mlr": "tenant, own room, silent",
}
STEP = timedelta(minutes=15)
Sent = tuple[datetime, str, dict[str, Any]]


def _would_type(chat: Chat, name: str) -> list[str]:
    view, delay = chat.engine.view(), timedelta(minutes=DELAYS.get(name, 15))
    unit, level, check, typed = chat.site.roster.get(name), view.level, net.current_check(view), []
    assert unit and level
    if check and name in net.silent(view, check):
        typed.append("/lmr ok")
    if view.now - level.at >= delay and not attainment.has_attained(view, name, level.level):
        found = attainment.obstacles(view, unit, level.level)
        behind = ", ".join(map(view.roster.name, found.subordinates))
        typed += [f"/done {' '.join(found.unstaged)}"] * bool(found.unstaged)
        typed.append("/attain" + f" except {behind} not answering" * bool(behind))
    # A muster that only waits on others is not answered again.
    for each in deadlines.waiting(view, [name]):
        deadline = each.deadline
        waited = view.now - deadline.at
        if waited >= delay and not (deadline.percent and waited >= delay + STEP):
            figures = {"accountability": "415/415", "readiness": "ready", "damage": "none"}
            kind = deadline.how.split()[1]
            typed.append(f"/report {kind} {figures[kind]}" if deadlines.needs_words(deadline) else f"/{deadline.how}")
    return list(dict.fromkeys(typed))


async def play(folder: Path) -> tuple[Chat, list[Sent]]:
    chat = await Chat(site_from(settings_text(ROSTER)), folder / "data", "2023-07-29 14:00").start()
    began, sent = chat.clock.moment, list[Sent]()

    def note() -> None:
        sent.extend((chat.clock.moment, *each) for each in chat.sent[len(sent) :])

    async def answer(hour: int) -> None:
        for name in (each[0] for each in reversed(ROSTER)):
            if name not in SILENT and not (name == "kinser" and hour in DARK):
                for line in _would_type(chat, name):
                    await chat.say(name, line)
        note()

    for level, hours in (each.split(":") for each in LEVELS.split()):
        await chat.say("beoc", f"/tccor {level}")
        first = (chat.clock.moment - began) // timedelta(hours=1)
        for hour in range(first, first + int(hours)):
            for line in EVENTS[hour][1].split("\n") if hour in EVENTS else ():
                await chat.say(EVENTS[hour][0], line)
            for _ in range(4):
                await answer(hour)
                await chat.run_until(chat.clock.moment + STEP)
                note()
    note()
    return chat, sent


def in_room(chat: Chat, sent: list[Sent], name: str) -> list[tuple[Sent, bool]]:
    """Each post in the unit's room, and whether it notifies the unit's person."""
    unit = chat.site.roster.get(name)
    assert unit
    posts = (each for each in sent if each[2]["room"] == chat.site.roster.room(unit))
    return [
        (each, "room" in each[2]["m.mentions"] or user(name) in each[2]["m.mentions"].get("user_ids", ()))
        for each in posts
    ]


async def attention(folder: Path) -> None:
    """With BENCH_ROOMS set to a folder, each role's room is written there, to be read."""
    chat, sent = await play(folder)
    for name, role in ROLES.items():
        posts = in_room(chat, sent, name)
        woken = [each[0].astimezone(chat.site.zone).time() for each, notifies in posts if notifies]
        at_night = sum(map(chat.site.plan.night.holds, woken))
        show(role, f"{len(posts)} posts, {len(woken)} notifications, {at_night} of them at night")
        if rooms := os.environ.get("BENCH_ROOMS"):
            text = (
                f"[{at.astimezone(chat.site.zone):%d %H%M}{' WAKES' * wakes}] {post['body']}\n"
                for (at, _, post), wakes in posts
            )
            Path(rooms, f"{name}.txt").write_text("\n".join(text))
    checks = await chat.entries("lmr-check")
    called = [each for each, wakes in in_room(chat, sent, "foster") if wakes and "LMR check" in each[2]["body"]]
    alerts = [each for each in sent if each[1] == "mlr" and "room" in each[2]["m.mentions"]]
    show("alerts to a silent tenant, of 16 levels, a mistake and its correction", str(len(alerts)))
    show("radio checks logged, and called in a camp's room", f"{len(checks)} and {len(called)}")
    await chat.store.database.close()
