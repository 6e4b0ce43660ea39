"""Whatever the order of levels, no unit is shown what orders.yaml forbids."""

import random
from datetime import UTC, datetime, timedelta
from itertools import permutations
from pathlib import Path

import pytest
import yaml

from config.owed import prefix_of
from config.site import load_site
from tests.support.cli import ROOT
from watch.duties import deadlines, holding, measures, same_duty
from watch.facts.readiness import Marked
from watch.ledger.desk import Desk
from watch.ledger.state import State
from watch.typhoon import levels

ORDERS = yaml.safe_load(Path(__file__).with_name("orders.yaml").read_text())
SITE = load_site(ROOT / "config/examples/okinawa.toml")
LEVELS = list(SITE.plan.levels)
# The other camps owe what Hansen does.
UNITS = [unit.id for unit in SITE.roster.units if unit.kind != "camp" or unit.id in ("foster", "hansen", "jwtc")]
LISTS = {prefix_of(book): name for name, book in SITE.checklists.items()}
OUTDOORS = {f"{name} {each}" for name, ids in ORDERS["outdoors"].items() for each in ids}
AFTER_WINDS = {f"{name} {each}" for name, ids in ORDERS["only_after_winds"].items() for each in ids}
WRONG_AT = {f"{name} {each}": at for name, ids in ORDERS["wrong_at"].items() for each, at in ids.items()}
USUAL = ["4", "3", "2", "1", "1C", "1E", "1R", "SW", "AC"]


def full_name(unit, measure):
    prefix, _, rest = measure.partition(".")
    return f"{LISTS[prefix]} {rest}" if "." in rest else f"{SITE.checklist_of[unit].name} {measure}"


def held(desk, unit):
    """With those that they stand for."""
    ids = [each.measure.id for each in measures.unfinished(desk, unit)]
    return {full_name(unit, one) for each in ids for one in (each, *SITE.measure(unit, each).covers)}


def faults(desk):
    level = desk.level
    for unit in UNITS:
        names = held(desk, unit)
        yield from (f"{each} outdoors" for each in names & OUTDOORS if level.level == "1E")
        yield from (f"{each} at {level.level}" for each in names if level.level in WRONG_AT.get(each, ()))
        yield from (
            f"{each} with no winds" for each in names & AFTER_WINDS if not {"1C", "1E", "1R"} & {*level.reached}
        )
        for pair in ORDERS["contradictions"]:
            if (these := names.intersection(pair["these"])) and (those := names.intersection(pair["those"])):
                yield f"{min(these)} against {min(those)}: {pair['why']}"
    for clock in deadlines.waiting(desk, UNITS) if level.level == "1E" else ():
        # The gates must be shut at 1E too.
        if clock.deadline.if_unfinished or clock.deadline.id in ("green-line-restart", "rations-returned", "ood-back"):
            same = same_duty.for_deadline(desk, clock.unit, clock.deadline.id)
            if not any(each.status in measures.UNFINISHED for each in same):
                yield f"{clock.deadline.id} is chased at 1E"


def step(desk, level):
    desk.attend(desk.wall + timedelta(hours=3), False)
    return levels.set_level(desk, level, desk.now)


def new_desk(*past):
    desk = Desk(SITE, State(), datetime(2026, 8, 5, tzinfo=UTC))
    for level in past:
        step(desk, level)
    return desk


def test_the_labels_name_real_measures():
    named = {each for pair in ORDERS["contradictions"] for each in (*pair["these"], *pair["those"])}
    known = {f"{name} {each.id}" for name, book in SITE.checklists.items() for each in book.measures}
    assert len(OUTDOORS) > 100 and len(named) > 100 and named | OUTDOORS | AFTER_WINDS | WRONG_AT.keys() <= known


@pytest.mark.parametrize("lead_up", ["cold", "usual"])
def test_every_pair_of_levels(lead_up):
    """From no level, and from the usual way to the first of the two. Nobody ticks anything, which leaves most open."""
    found = {}
    for first in LEVELS:
        desk = new_desk(*USUAL[: USUAL.index(first)] if lead_up == "usual" and first in USUAL else (), first)
        for second in (each for each in LEVELS if each != first):
            mark = desk.mark()
            step(desk, second)
            found |= dict.fromkeys(faults(desk), (first, second))
            desk.rewind(mark)
    assert found == {}


@pytest.mark.parametrize("seed", range(12))
def test_random_levels_with_some_work_done(seed):
    pick, desk, past = random.Random(seed), new_desk(), []
    for _ in range(15):
        past.append(pick.choice([each for each in LEVELS if [each] != past[-1:]]))
        step(desk, past[-1])
        assert list(faults(desk)) == [], past
        for unit in UNITS:
            ids = tuple(each.measure.id for each in measures.unfinished(desk, unit) if pick.random() < 0.2)
            desk.record(Marked(unit=unit, ids=ids, status=pick.choice(["done", "blocked"]), at=desk.now))


def test_the_check_fails_without_the_marks(monkeypatch):
    monkeypatch.setattr(holding, "holds", lambda *_: True)
    monkeypatch.setattr(holding, "applies", lambda *_: True)
    found = "\n".join(faults(new_desk("2", "1E")))
    assert "pmo 1C.01 against pmo 1E.02" in found and "g-6 1C.01 outdoors" in found
    assert "foster-typhoon SW.06 with no winds" in faults(new_desk("3", "SW"))


def test_a_measure_holds_whenever_one_that_it_covers_would():
    """Or Foster would lose a duty of the bulletin's by having it twice."""
    pairs = [(each, SITE.measure("foster", name)) for each in SITE.measures["foster"] for name in each.covers]
    assert len(pairs) > 20
    for first, second in permutations(LEVELS, 2):
        change = levels._decide(new_desk(), first, datetime(2026, 8, 5, tzinfo=UTC))
        change = change.model_copy(update={"level": second, "reached": (first, second), "storm_open": True})
        for own, covered in (pair for pair in pairs if pair[0].level == first):
            stands = [
                holding.applies(SITE.plan, each, change) and holding.holds(SITE.plan, each, change)
                for each in (own, covered)
            ]
            assert stands[0] or not stands[1], (own.id, second)


def test_what_both_orders_give_is_owed_once():
    owed = {each.id: each.covers for each in SITE.measures["foster"]}
    for own, same in ORDERS["same_duty"].items():
        assert {f"B.{each}" for each in same} <= set(owed[own]) - owed.keys(), own
