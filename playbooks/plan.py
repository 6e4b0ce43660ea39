"""A plan: an installation's levels, radio net, advisories, deadlines and calendar."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from datetime import date, time
from functools import cached_property, lru_cache
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, PositiveInt, model_validator

from playbooks.files import Strict


def _time_of_day(value: Any) -> Any:
    if isinstance(value, time):
        return value
    if isinstance(value, str) and (found := re.fullmatch(r"([01]\d|2[0-3]):?([0-5]\d)", value.strip())):
        return time(int(found[1]), int(found[2]))
    raise ValueError('must be a time of day in quotes, such as "0600"')


def _day_of_year(value: str) -> str:
    try:
        return date.fromisoformat(f"2001-{value}").strftime("%m-%d")
    except ValueError:
        raise ValueError('must be a month and day, such as "06-01"') from None


TimeOfDay = Annotated[time, BeforeValidator(_time_of_day)]
DayOfYear = Annotated[str, AfterValidator(_day_of_year)]
Levels = tuple[str, ...]


@lru_cache(maxsize=4096)
def squeeze(text: str) -> str:
    """What is left of a name once case, width, spaces and punctuation are set aside."""
    return re.sub(r"[^\w?+]|_", "", unicodedata.normalize("NFKC", text)).casefold()


class Hours(Strict):
    """From start up to end, which may be past midnight."""

    start: TimeOfDay
    end: TimeOfDay

    def holds(self, moment: time) -> bool:
        if self.start <= self.end:
            return self.start <= moment < self.end
        return moment >= self.start or moment < self.end


class WorkingTime(Hours):
    weekdays: tuple[Literal["mon", "tue", "wed", "thu", "fri", "sat", "sun"], ...] = Field(min_length=1)
    holidays: str = ""
    days_off: tuple[date, ...] = ()

    @model_validator(mode="after")
    def _is_one_day(self) -> Self:
        if self.start >= self.end:
            raise ValueError("start must be before end")
        return self


class Level(Strict):
    name: str = ""
    meaning: str
    spoken: tuple[str, ...] = ()
    phase: Literal["preparation", "recovery"] = "preparation"
    # As the Common Alerting Protocol names it. It also colours the board.
    severity: Literal["Minor", "Moderate", "Severe", "Extreme"] = "Minor"
    in_storm: bool = True
    # How long before destructive winds it is usually set. Forecasts mark that moment.
    hours_ahead: PositiveInt | None = None
    due_if_skipped: bool = False
    needs_staging: bool = False
    needs_readiness: bool = False
    usual_next: Levels = ()
    digest_minutes: PositiveInt | None = None
    status_minutes: PositiveInt | None = None
    quiet_at_night: bool = False
    # Nobody may work outside, so measures marked `outdoors` are overtaken.
    indoors: bool = Field(default_factory=lambda level: level.get("severity") == "Extreme")
    # Said with any measures that are still open from earlier levels.
    carried_note: str = ""
    # A recovery level that may also come before the winds. It then keeps the preparation up to this level.
    before_winds_keeps: str = ""


class Net(Strict):
    name: str = "LMR"
    channel: str
    opens_at: Levels
    one_check_at: Levels = ()
    times: tuple[TimeOfDay, ...] = Field(min_length=1)
    answer_minutes: PositiveInt = 15
    phone_minutes: PositiveInt = 15
    stations: tuple[str, ...] = ("camp",)


class When(Strict):
    """True at one of these levels, if the storm has been at one of `reached` and the hour fits."""

    at: Levels
    reached: Levels = ()
    hours: Hours | None = None
    only_in_working_time: bool = False
    # Not if the level before was one of these.
    not_from: Levels = ()

    def holds(self, level: str, reached: Collection[str], moment: time, working: bool = True) -> bool:
        return (
            level in self.at
            and (not self.reached or any(each in reached for each in self.reached))
            and (self.hours is None or self.hours.holds(moment))
            and (working or not self.only_in_working_time)
        )


class Advisory(Strict):
    when: tuple[When, ...]
    starts: str
    ends: str = ""
    # For an alert that is short of room.
    short: str = ""
    # It keeps people safe, so every alert says it again for as long as it is in force.
    safety: bool = False
    who: tuple[str, ...] = ("all",)
    # While one of these is in force, its `ends` would say too much.
    continued_by: tuple[str, ...] = ()
    source: str = ""


class Due(Strict):
    hours: PositiveInt | None = None
    working_hours: PositiveInt | None = None
    working_days: PositiveInt | None = None
    waits_for_morning: bool = False
    else_next_working_day: bool = False
    else_next_shift: bool = False
    at_once: bool = False

    @model_validator(mode="after")
    def _has_one_length(self) -> Self:
        if sum(map(bool, (self.hours, self.working_hours, self.working_days, self.at_once))) != 1:
            raise ValueError("give exactly one of hours, working_hours and working_days, or at_once")
        return self

    @property
    def in_working_time(self) -> bool:
        return bool(self.working_hours or self.working_days or self.else_next_working_day or self.else_next_shift)


class Deadline(Strict):
    text: str
    opens: tuple[When, ...]
    if_skipped: bool = False
    once_until: Levels | None = None
    # At these levels it has lost its point, and is no longer chased.
    lapses_at: Levels = ()
    # If it is overdue when the storm closes, it is named once more and no longer owed.
    ends_with_storm: bool = False
    who: tuple[str, ...]
    consolidated_by: tuple[str, ...] = ()
    due: Due
    # In place of `due`, if it opens as the storm closes.
    due_at_close: Due | None = None
    # It is the last moment for a measure of an earlier level, and binds only those who have not finished that.
    if_unfinished: bool = False
    met_by: tuple[str, ...] = ()
    # The types of report that it adds up, for the unit and all below it.
    merges: tuple[str, ...] = ()
    how: str = ""
    percent: int | None = Field(None, ge=1, le=100)
    advisory: bool = False
    source: str = ""


class Chasing(Strict):
    before_minutes: PositiveInt = 30
    escalate_minutes: PositiveInt = 15
    readiness_minutes: PositiveInt = 60
    incident_minutes: PositiveInt = 60
    answer_minutes: PositiveInt = 120
    gather_minutes: PositiveInt = 20
    meeting_minutes: PositiveInt = 15
    read_back_minutes: PositiveInt = 10
    # How many chasers a unit may leave unanswered before its parent is told to phone it.
    silent_after: PositiveInt = 3
    snooze_minutes: PositiveInt = 30
    longest_snooze_minutes: PositiveInt = 120
    most_snoozes: PositiveInt = 3
    # For so long after its storm or incident has closed, something is still chased.
    leftover_hours: PositiveInt = 24


class MeasureRules(Strict):
    lapse: bool = True
    attest: bool = True
    attain_needs_subordinates: bool = True


class Gates(Strict):
    posture: dict[str, str] = {}
    camps: dict[str, tuple[str, ...]] = {}
    notes: dict[str, str] = {}
    # By level and camp, the gates that differ from the posture.
    exceptions: dict[str, dict[str, dict[str, str]]] = {}
    # Those who may report the gates of every camp.
    worked_by: tuple[str, ...] = ()


class DatedTask(Strict):
    day: DayOfYear
    who: tuple[str, ...]
    text: str
    warn_days: int = Field(0, ge=0, le=60)
    # On the day `opens`, the measures of this level fall due, though the level is not set.
    measures_of: str = ""
    opens: DayOfYear | None = None
    # The measure that is the same duty. A unit that has finished it is not reminded.
    measure: str = ""
    source: str = ""

    @model_validator(mode="after")
    def _opens_something(self) -> Self:
        if bool(self.measures_of) != bool(self.opens):
            raise ValueError("give both measures_of and opens, or neither")
        return self


class Plan(Strict):
    name: str
    condition: str
    condition_words: tuple[str, ...] = ()
    authority: str
    default_playbooks: dict[str, str]
    levels: dict[str, Level] = Field(min_length=2)
    # Once a storm has been at one of these, the winds have come.
    winds_at: Levels = ()
    measures: MeasureRules = MeasureRules()
    net: Net
    night: Hours
    working_time: WorkingTime
    chasing: Chasing = Chasing()
    advisories: dict[str, Advisory] = {}
    deadlines: dict[str, Deadline] = {}
    gates: Gates = Gates()
    conditions: dict[str, tuple[str, ...]] = {}
    activation_levels: tuple[str, ...] = ()
    calendar: dict[str, DatedTask] = {}
    archive_days: tuple[DayOfYear, ...] = ()

    @model_validator(mode="after")
    def _names_only_its_own_levels(self) -> Self:
        for key, levels in self._level_references():
            if unknown := [level for level in levels if level not in self.levels]:
                raise ValueError(f"{key}: {unknown[0]} is not one of the levels {', '.join(self.levels)}")
        for name, advisory in self.advisories.items():
            if strange := set(advisory.continued_by) - self.advisories.keys():
                raise ValueError(f"advisories.{name}.continued_by: there is no advisory {min(strange)}")
        return self

    def _level_references(self) -> Iterator[tuple[str, Collection[str]]]:
        yield "net", self.net.opens_at + self.net.one_check_at
        yield "gates.posture", self.gates.posture
        yield "gates.exceptions", self.gates.exceptions
        yield "winds_at", self.winds_at
        for name, task in self.calendar.items():
            yield f"calendar.{name}.measures_of", [task.measures_of] * bool(task.measures_of)
        for name, level in self.levels.items():
            yield f"levels.{name}.usual_next", level.usual_next
            yield f"levels.{name}.before_winds_keeps", [level.before_winds_keeps] * bool(level.before_winds_keeps)
        for name, advisory in self.advisories.items():
            yield from ((f"advisories.{name}", when.at + when.reached + when.not_from) for when in advisory.when)
        for name, deadline in self.deadlines.items():
            yield from ((f"deadlines.{name}", when.at + when.reached + when.not_from) for when in deadline.opens)
            yield f"deadlines.{name}.once_until", deadline.once_until or ()
            yield f"deadlines.{name}.lapses_at", deadline.lapses_at

    @cached_property
    def _spellings(self) -> dict[str, str]:
        return {
            squeeze(lead + form + tail): name
            for name, level in self.levels.items()
            for lead in ("", self.condition, *self.condition_words)
            for form in (name, *level.spoken)
            for tail in ("", level.name)
        }

    @cached_property
    def ranks(self) -> dict[str, int]:
        return {name: rank for rank, name in enumerate(self.levels)}

    @cached_property
    def winds(self) -> Levels:
        """A plan that does not name them has them at its worst level, and in the recovery from that."""
        return self.winds_at or tuple(
            name for name, each in self.levels.items() if each.indoors or each.needs_readiness
        )

    @cached_property
    def ending(self) -> str:
        """The level whose measures fall due however a storm closes, if there is one."""
        return next((name for name, each in self.levels.items() if each.phase == "recovery" and not each.in_storm), "")

    @cached_property
    def own_words(self) -> dict[str, str]:
        """What this plan calls the two commands that are named for Okinawa's terms. Both names work."""
        return {"tccor": squeeze(self.condition), "lmr": squeeze(self.net.name)}

    def level_called(self, text: str) -> str | None:
        return self._spellings.get(squeeze(text))

    def rank(self, level: str | None) -> int:
        """A level's place in the order of a storm. One that the plan no longer has comes first."""
        return self.ranks.get(level or "", -1)

    def level(self, name: str) -> Level:
        """The log may hold a level that a later plan dropped; it must still be shown and left."""
        return self.levels.get(name) or Level(meaning="This level is no longer in the plan.")

    def title(self, level: str) -> str:
        name = self.level(level).name
        return f"{self.condition} {level}" + (f" ({name})" if name else "")
