"""Which part of the log an export covers."""

from dataclasses import dataclass
from datetime import datetime

from playbooks.plan import squeeze
from watch.facts.centre import Run
from watch.facts.chat import DrillEnded, DrillStarted
from watch.facts.readiness import LevelSet, StormNamed
from watch.ledger.picture import Picture
from watch.ledger.state import State


class NothingThere(Exception):
    """The message says what was asked for, and lists what exists."""


@dataclass(frozen=True)
class Episode:
    """A storm, an incident or a drill: a run of entries, and the picture that they built."""

    key: str
    name: str | None
    first: int
    last: int
    began: datetime
    ended: datetime | None
    picture: Picture
    exercise: bool = False
    incident: Run | None = None

    @property
    def title(self) -> str:
        return self.name or self.key.replace("-", " ").capitalize()


def episodes(state: State) -> list[Episode]:
    """A storm keeps what is logged until the next one opens."""
    levels = state.real.history(LevelSet)
    opened = [each for each in levels if each.opens_storm]
    found = []
    for level, following in zip(opened, [*opened[1:], None], strict=False):
        named = state.real.get(StormNamed, "", str(level.storm))
        closed = next((each.at for each in levels if each.storm == level.storm and each.closes_storm), None)
        last = following.after - 1 if following else state.seq
        found.append(
            Episode(
                f"storm-{level.storm}",
                named.name if named else None,
                max(level.after, 1),
                last,
                level.at,
                closed,
                state.real,
            )
        )
    for picture in state.drills:
        if started := picture.get(DrillStarted):
            ended = picture.get(DrillEnded)
            last, end = (ended.seq, ended.at) if ended else (state.seq, None)
            found.append(
                Episode(f"exercise-{started.number}", started.name, started.seq, last, started.at, end, picture, True)
            )
    for drill, picture in ((None, state.real), *((each, each.picture) for each in found if each.exercise)):
        for run in picture.all(Run, "incident"):
            key, last = (f"{drill.key}-{run.id}", drill.last) if drill else (run.id, state.seq)
            found.append(
                Episode(
                    key,
                    run.label,
                    max(run.after, 1),
                    last,
                    run.began,
                    None if run.open else run.at,
                    picture,
                    bool(drill),
                    run,
                )
            )
    return sorted(found, key=lambda each: each.first)


def episode_called(state: State, name: str) -> Episode:
    """By name or key. Storm names come round again, so a name means the latest to bear it."""
    every, wanted = episodes(state), squeeze(name)
    for each in reversed(every):
        kind = each.incident.playbook if each.incident and not each.exercise else each.key
        if wanted in map(squeeze, (each.key, each.name or each.key, kind)) or each.key == f"storm-{wanted}":
            return each
    raise NothingThere(f"there is no storm or incident called {name}. {what_exists(state)}")


def what_exists(state: State) -> str:
    names = [f"{each.key} ({f'{each.name}, ' if each.name else ''}{each.began:%d %b %Y})" for each in episodes(state)]
    return f"The log has: {', '.join(names)}" if names else "The log has no storm yet"
