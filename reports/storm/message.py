"""The draft message to higher headquarters on the level last set."""

import textwrap
from datetime import UTC, datetime
from typing import BinaryIO

from reports.conversation import printable
from reports.dossier import Dossier
from reports.scope import NothingThere
from watch.facts.readiness import LevelSet
from watch.typhoon import advisories

# Message systems wrap badly past this.
COLUMNS = 69


def date_time_group(moment: datetime) -> str:
    return moment.astimezone(UTC).strftime("%d%H%MZ %b %y").upper()


def write(dossier: Dossier, out: BinaryIO) -> None:
    view, plan = dossier.view, dossier.view.plan
    levels = dossier.facts(LevelSet)
    if not levels:
        raise NothingThere(f"no {plan.condition} has been set in {dossier.title}")
    level = levels[-1]
    storm = dossier.episode.name if dossier.episode and (level.storm_open or level.closes_storm) else None
    rules = [each.starts for each in advisories.in_force(view, level).values()]
    paragraphs = [
        f"{plan.authority} set {plan.title(level.level)} at {date_time_group(level.at)} ({view.long(level.at)})"
        + (f" for {storm}." if storm else ".")
        + (f" The previous level was {plan.title(level.previous)}." if level.previous else ""),
        plan.level(level.level).meaning,
        *([f"In force: {' '.join(rules)}"] if rules else []),
        "Point of contact: ________",
    ]
    banner = ["EXERCISE EXERCISE EXERCISE"] * dossier.exercise
    head = [
        "DRAFT. NOT RELEASED. CHECK, COMPLETE AND RELEASE IT YOURSELF.",
        *banner,
        date_time_group(view.now),
        f"FM {dossier.installation}",
        "TO ________",
    ]
    lines = [
        *head,
        f"SUBJ/{plan.title(level.level)} SET//",
        "RMKS/",
        *(f"{number}. {each}" for number, each in enumerate(paragraphs, 1)),
    ]
    lines[-1] += "//"
    text = "\n".join(textwrap.fill(printable(line).upper(), COLUMNS) for line in [*lines, *banner])
    out.write(f"{text}\n".encode())
