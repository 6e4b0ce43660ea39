"""Where one room stands, on one screen: as an alert, as the post that follows its lists, and as its pinned status."""

from collections.abc import Sequence
from functools import cached_property

from playbooks.plan import Advisory
from watch.duties import deadlines, measures
from watch.facts.readiness import DeadlineOpened, LevelSet
from watch.ledger.posts import Line, count, item, listed, say
from watch.ledger.prompts import NEXT, NO_PROMPT, SEEN, Prompt
from watch.ledger.screen import POST_ROWS, Part, fitted
from watch.ledger.view import View
from watch.typhoon import advisories, alerts, attainment, net

# What gives way when a screen is full, first to last. The level, what keeps people safe, the radio check, the next
# deadline and the number of measures owed are shortened but never left out.
REPEATS, LATER_DEADLINES, CHANGES, COMMANDS, MEANING, NEW_SAFETY, NAMES, CHANNEL, ALL_CHANGES, NOTES = range(10)
# In a drill, a row says whether a post is part of it.
MOST = POST_ROWS - 1
# This leaves a phone room for the taps beneath it, and for a line that follows.
CLOSING_ROWS = 17


class RoomSummary:
    def __init__(self, view: View, room: str, level: LevelSet) -> None:
        self._view, self._room, self._level = view, room, level
        self._units = view.roster.rooms[room]
        self._check = net.current_check(view)

    def alert(self, head: Sequence[Line], before: LevelSet | None, notes: Sequence[Line] = ()) -> list[Line]:
        """`head` ends with the level's meaning. `before` is the level that people last heard of."""
        secured = before and before.net_open and not self._level.net_open and not self._check and self._is_on_the_net
        parts = [
            Part(head, {MEANING: head[:-1]}),
            *self._safety(before),
            *self._changes(before),
            self._radio(),
            Part([Line(f"{self._view.plan.net.name}:", "the net is secured.")] if secured else []),
            *self._deadlines(),
            self._owed(),
            Part([self._how_to_tap()]),
            *(Part([note], {NOTES: []}) for note in notes),
        ]
        return fitted(parts, MOST)

    def closing(self, notes: Sequence[Line] = ()) -> list[Line]:
        view, level = self._view, self._level
        parts = [
            Part([Line(view.plan.title(level.level), f"since {view.short(level.at)}.")]),
            self._safety_in_brief(),
            self._radio(),
            *self._deadlines(),
            self._owed(),
            Part([self._how_to_tap()]),
            Part(self._attain()),
            *(Part([note]) for note in notes),
        ]
        return fitted(parts, CLOSING_ROWS)

    def pinned(self) -> list[Line]:
        """Nothing in it counts down, so that it needs an edit only when something has happened."""
        view, level = self._view, self._level
        parts = [
            Part([Line(view.plan.title(level.level), f"since {view.long(level.at)}.")]),
            self._safety_in_brief(),
            self._owed(),
            Part(self._attained()),
            Part(self._net()),
            *self._deadlines(),
            Part([say("Your next measure:", "next")] * self._has_measures),
        ]
        return fitted(parts, MOST - 2)

    @property
    def prompt(self) -> Prompt:
        radio = net.prompt(self._view, self._room, self._check) if self._check and self._is_called else NO_PROMPT
        owed = [deadlines.subject(deadline) for deadline, _ in self._coming if not deadline.advisory]
        context = (alerts.subject(self._level), *radio.context, *owed)
        return Prompt(context, (*radio.taps, *(NEXT,) * self._has_measures, SEEN))

    def _safety(self, before: LevelSet | None) -> list[Part]:
        known = before.in_force if before else ()
        return [
            Part([item(each.starts)], {REPEATS if name in known else NEW_SAFETY: [item(each.short or each.starts)]})
            for name, each in self._in_force.items()
            if each.safety
        ]

    @cached_property
    def _in_force(self) -> dict[str, Advisory]:
        return advisories.in_force(self._view, self._level, self._units)

    def _safety_in_brief(self) -> Part:
        texts = [each.short or each.starts for each in self._in_force.values() if each.safety]
        return Part([say(" ".join(texts))] if texts else [])

    def _changes(self, before: LevelSet | None) -> list[Part]:
        safety = {each.starts for each in self._in_force.values() if each.safety}
        short = {each.starts: each.short for each in self._in_force.values()}
        return [
            Part([item(text)], {CHANGES: [item(short.get(text) or text)], ALL_CHANGES: []})
            for text in advisories.changes(self._view, before, self._level, self._units)
            if text not in safety
        ]

    @property
    def _is_on_the_net(self) -> bool:
        return any(unit in self._view.site.stations or unit is self._view.roster.top for unit in self._units)

    @cached_property
    def _is_called(self) -> bool:
        """Whether the open check still waits for a station here, or at net control for any."""
        silent = net.silent(self._view, self._check) if self._check else []
        return bool(silent) and any(unit.id in silent or unit is self._view.roster.top for unit in self._units)

    def _radio(self) -> Part:
        if self._check is None or not self._is_called:
            return Part([])
        call = (self._view, self._room, self._check)
        return Part(net.call_lines(*call), {CHANNEL: net.call_lines(*call, short=True)})

    def _net(self) -> list[Line]:
        view, coming = self._view, net.next_check(self._view)
        said = [f"the {view.short(self._check.due)} check is open."] if self._check and self._is_called else []
        said += [f"Next check {view.short(coming)}."] if coming else []
        return [Line(f"{view.plan.net.name}:", " ".join(said))] if said and self._is_on_the_net else []

    @cached_property
    def _clocks(self) -> list[deadlines.Clock]:
        return deadlines.clocks(self._view, [unit.id for unit in self._units])

    @cached_property
    def _coming(self) -> list[tuple[DeadlineOpened, list[str]]]:
        now = self._view.now
        live = (each for each in self._clocks if each.waiting or each.advises)
        return deadlines.grouped([each for each in live if not deadlines.is_late(now, each.deadline.due)])

    def _deadlines(self) -> list[Part]:
        view, parts = self._view, []
        if late := list(dict.fromkeys(each.deadline.text for each in self._clocks if each.overdue(view.now))):
            brief = Line("OVERDUE:", f"{count(len(late), 'deadline')}. See", "deadlines")
            parts.append(
                Part(
                    [Line("OVERDUE:", f"{listed(late, 2)}.")],
                    {COMMANDS: [brief] if late[1:] else [Line("OVERDUE:", f"{late[0]}.")]},
                )
            )
        full, brief_lines = [], []
        for deadline, owing in self._coming:
            who = "" if len(owing) == len(self._units) else _who(view, owing)
            full.append(deadlines.deadline_line(view, deadline, who))
            brief_lines.append(item(deadline.text + f" ({who})" * bool(who), full[-1].lead))
        shorter = {LATER_DEADLINES: _first(full, 3), COMMANDS: _first(brief_lines, 3), NAMES: _first(brief_lines, 2)}
        return [*parts, Part(full, shorter | {NOTES: _first(brief_lines, 1)})]

    @cached_property
    def _left(self) -> dict[str, int]:
        return {unit.id: left for unit in self._units if (left := len(measures.unfinished(self._view, unit.id)))}

    @property
    def _has_measures(self) -> bool:
        return bool(self._left)

    def _owed(self) -> Part:
        if not self._left or len(self._units) == 1:
            return Part([Line("Measures owed:", f"{sum(self._left.values()) or 'none'}.")])
        alike: dict[int, list[str]] = {}
        for unit, left in self._left.items():
            alike.setdefault(left, []).append(unit)
        each = [f"{left}{' each' * (len(units) > 1)} by {_who(self._view, units)}" for left, units in alike.items()]
        spread = [Line("Measures owed:", f"{min(alike)} to {max(alike)} a unit.")]
        full = [Line("Measures owed:", "; ".join(each) + ".")]
        return Part(full if len(alike) <= 6 else spread, {NAMES: spread} if len(alike) > 2 else {})

    @cached_property
    def _behind(self) -> list[str]:
        return [unit.id for unit in self._units if not attainment.has_attained(self._view, unit.id, self._level.level)]

    def _how_to_tap(self) -> Line:
        if self._has_measures:
            return say(f"Tap {SEEN} for seen, {NEXT} to tick them off, or send", "next")
        return say(f"Tap {SEEN} for seen, or send", "ack")

    def _attain(self) -> list[Line]:
        return [alerts.ATTAIN] if self._behind else []

    def _attained(self) -> list[Line]:
        lead = f"Attained {self._level.level}:"
        if not self._behind or len(self._units) == 1:
            return [Line(lead, "not yet." if self._behind else "yes.")]
        done = len(self._units) - len(self._behind)
        return [Line(lead, f"{done} of {len(self._units)} units here.")]


def _who(view: View, units: list[str]) -> str:
    return " and ".join(map(view.roster.name, units)) if len(units) < 3 else count(len(units), "unit")


def _first(lines: list[Line], most: int) -> list[Line]:
    return lines if len(lines) <= most else [*lines[:most], say(f"and {len(lines) - most} more:", "deadlines")]
