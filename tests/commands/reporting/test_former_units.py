import asyncio
import io
import random
import re

import pytest
from openpyxl import load_workbook

from bot.jobs.export import exporter
from bot.web.board import board, unit_page
from tests.support.documents import words
from tests.support.sites import UNITS, settings_text
from watch.facts.paperwork import Selection

ECHELONS = ("beoc", "foster", "hansen")
PAPERS = ("post-cyclone", "aar", "ics209")


def documents(site, units):
    found = {}
    with exporter(site) as writer:
        for form, unit in [("damage", None), *((form, unit) for form in PAPERS for unit in units)]:
            writer.write(form, Selection(unit=unit), False, out := io.BytesIO())
            found[form, unit] = out.getvalue()
    return found


class Roster:
    """Each unit keeps its person, who is named after its first id."""

    def __init__(self, chat):
        self.chat, self.units = chat, {each[0]: list(each) for each in UNITS}

    async def change(self, unit, gone=False, **new):
        for place, key in ((0, "id"), (1, "name"), (3, "parent")):
            self.units[unit][place] = new.get(key, self.units[unit][place])
        if gone:
            del self.units[unit]
        rows = [(*each[:3], each[3] and self.units[each[3]][0], *each[4:]) for each in self.units.values()]
        text = settings_text(rows)
        for person, each in self.units.items():
            text = text.replace(f"@{each[0]}:", f"@{person}:")
        self.chat.config.write_text(text)
        return await self.chat.say("beoc", "/reload")


async def test_a_removed_unit_is_kept_by_the_watch_above(chat):
    await chat.play("""
        beoc> /tccor 1R
        mwhs-1> /report outage power out in bldg 7
        mwhs-1> /report accountability 10/12
        mwhs-1> /service chow hall nmc
        mwhs-1> /request 2 generators
        foster> /task to mwhs-1 clear the drain
        clb-4> /report accountability 5/5
    """)
    answer = await Roster(chat).change("mwhs-1", gone=True)
    assert "still counts for Camp Foster" in answer and "2 NOT ACCOUNTED FOR" in answer
    assert board(chat.engine.view())["lapsed"] and chat.status["units"]["foster"]["lapsed_counts"] == {"A-1": 2}
    await chat.play("""
        foster> /status
          foster: MWHS-1 chow hall NMC ... 5/5 ... 2 of MWHS-1 (A-1) ... 1 outage open, 2 requests unanswered
        hansen> /close O-1
          hansen: Not recorded
        foster> /update O-1 crew on the way
          beoc: O-1 updated
        foster> /close O-1\\n/close A-1 both found\\n/cancel RR-1\\n/done T-1\\n/service chow hall mc
        beoc> /status
          beoc lacks: MWHS-1
          beoc lacks: Reports:
    """)


async def test_a_renamed_unit_is_counted_once(chat):
    await chat.play("""
        beoc> /tccor 1R
        clb-4> /report accountability 10/12
        clb-4> /report damage bldg 4 roof
        clb-4> /service chow hall nmc
        foster> /rfi to clb-4 how many cots
    """)
    assert "is now CLR-3 (clr-3)" in await Roster(chat).change("clb-4", id="clr-3", name="CLR-3")
    await chat.play("""
        foster> /status
          foster: CLR-3 chow hall NMC ... Accounted for: 10/12
        clb-4> /report accountability 12/12\\n/service chow hall mc\\n/update D-1 $5k\\n/answer RFI-1 40
          foster lacks: Not recorded
        foster> /status
          foster: Accounted for: 12/12 ... 1 damage report ($5,000 so far).
          foster lacks: NMC
    """)


async def test_a_move_counts_nobody_twice(chat):
    await chat.play("""
        beoc> /tccor 1R
        clb-4> /report accountability 10/10
        clb-4> /report damage bldg 4 roof
        foster> /report accountability total 29/30
    """)
    assert "It must send a new one" in await Roster(chat).change("clb-4", parent="hansen")
    await chat.play("""
        beoc> /status
          beoc: Accounted for: 10/10 ... silent: BEOC, Camp Foster ... 1 of Camp Foster (A-2)
        foster> /report accountability total 19/20
        beoc> /status
          beoc: Accounted for: 29/30
          beoc lacks: from before the roster changed
        clb-4> /update D-1 $5k
          foster: D-1 updated
        foster> /close D-1
          foster: D-1 closed
    """)


@pytest.mark.parametrize("seed", range(2))
async def test_the_status_and_every_document_agree(chat, seed):
    """Each is held to a tally kept here: a report's camp and figure, and what it was merged into."""
    dice, roster = random.Random(seed), Roster(chat)
    standing, merges, numbers = {}, {}, {"D": 0, "C": 0, "EV": 0}
    forms = {"D": "damage bldg {0} roof ${0}", "C": "casualty {} injured", "EV": "evacuation {} people"}

    def counting():
        return [name for name in standing if merges.get(name, [None])[0] not in standing]

    def totals(camp=None):
        own = [name for name in counting() if camp in (None, standing[name][0])]
        return [sum(standing[name][1] for name in own if name.startswith(f"{kind}-")) for kind in forms]

    def figures(text, *patterns):
        return [int(found[1].replace(",", "")) if (found := re.search(each, text)) else 0 for each in patterns]

    await chat.say("beoc", "/tccor 1R")
    for step in range(1, 51):
        tenants = [name for name, each in roster.units.items() if each[2] == "tenant"]
        unit, kind = dice.choice([*tenants, *tenants, "foster", "hansen"]), dice.choice(list(forms))
        alike = sorted((each for each in counting() if each.startswith(f"{kind}-")), key=lambda each: standing[each][1])
        move = dice.choice(["report"] * 6 + ["merge", "merge", "undo", "unmerge", "rename", "move", "move", "remove"])
        if move == "report":
            for _ in range(dice.choice((1, 1, 2))):
                await chat.say(unit, f"/report {forms[kind].format(step)}", "beoc")
            numbers[kind] += 1
            standing[f"{kind}-{numbers[kind]}"] = (roster.units[unit][3] if unit in tenants else unit, step)
        elif move == "merge" and len(alike) > 1:
            extra, kept = sorted(dice.sample(alike, 2), key=alike.index)
            merges[extra] = (kept, re.search(r"#(\d+)", await chat.say("beoc", f"/merge {extra} {kept}"))[1])
        elif move == "undo" and standing:
            del standing[name := dice.choice(list(standing))]
            await chat.say("beoc", f"/undo {name}")
        elif move == "unmerge" and merges:
            await chat.say("beoc", f"/undo {merges.pop(dice.choice(list(merges)))[1]}")
        elif move == "rename":
            await roster.change(unit, id=f"unit-{step}", **dice.choice([{}, {"name": f"Unit {step}"}]))
        elif move == "move" and unit in tenants:
            await roster.change(unit, parent=dice.choice(["foster", "hansen"]))
        elif move == "remove" and unit in tenants:
            await roster.change(unit, gone=True)
        assert sorted(each["id"] for each in chat.status["reports"]) == sorted(counting())

    view = chat.engine.view()
    assert [each.amount for each in board(view)["costs"]] == [totals()[0]]
    assert board(view)["casualties"].people == chat.status["casualties"]["people"] == totals()[1]
    papers = await asyncio.to_thread(documents, view.site, [roster.units[each][0] for each in ECHELONS])
    rows = {row[0]: row for row in load_workbook(io.BytesIO(papers["damage", None]))["Summary"].values}
    for who in ECHELONS:
        expected, (unit, name, *_) = totals(None if who == "beoc" else who), roster.units[who]
        cost = r"\$([\d,]+)"
        assert figures(await chat.say(who, "/status", "beoc"), cost, r"(\d+) CASUALT", r"(\d+) evacuated") == expected
        sitrep = await chat.say(who, f"/sitrep for {unit}", "beoc")
        assert figures(sitrep, cost, r"(\d+) in all", r"(\d+) people") == expected
        assert figures(await chat.say(who, "/reports", "beoc"), cost) == expected[:1]
        listed = [each for each in chat.status["reports"] if unit in each["counts_for"]]
        assert sum(each["cost"] or 0 for each in listed) == expected[0]
        assert len(unit_page(view, view.roster.get(unit))["reports"]) == len(listed)
        row = rows["Total" if who == "beoc" else name]
        assert [row[3] or 0, row[6] or 0] == expected[:2]
        post, review, summary = (words(papers[each, unit]) for each in PAPERS)
        assert figures(post, f"Estimated cost {cost}", r"People evacuated (\d+)") == expected[::2]
        assert figures(review, rf"Damage \d+ reports?, {cost}", r"Casualties (\d+)") == expected[:2]
        assert sum(map(int, re.findall(rf"\({cost}\)", summary))) == expected[0]
        assert figures(summary, r"(\d+) casualt") == expected[1:2]
