"""What differs between two loads of an installation."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import UTC, datetime
from typing import Self

from pydantic import BaseModel

from config.roster import Unit
from config.site import Site

# Connections and listeners are made once, when the bot starts.
NEED_A_RESTART = ("data_dir", "database_url", "network", "matrix", "web", "relays", "jtwc", "max_file_mib")
RELOADED = "reloaded"


class Reload(BaseModel):
    """The roster as `/reload` left it. It is kept beside the log for a standby, whose own files may be older."""

    at: datetime
    units: tuple[Unit, ...]

    @classmethod
    def of(cls, site: Site) -> Self:
        # By the host's own clock, since it is compared with the times of files.
        return cls(at=datetime.now(UTC), units=site.settings.units)


def changes(old: Site, new: Site) -> tuple[Site, list[str], list[str]]:
    """The site to run with, what has changed in it, and the settings that must wait for a restart."""
    waiting = [key for key in NEED_A_RESTART if getattr(old.settings, key) != getattr(new.settings, key)]
    new = replace(new, settings=new.settings.model_copy(update={key: getattr(old.settings, key) for key in waiting}))
    found = [f"setting {key} changed" for key in _fields(old.settings, new.settings) if key not in ("units", "rules")]
    found += _compare("unit", *({unit.id: unit for unit in site.roster.units} for site in (old, new)))
    found += [f"plan: {key} changed" for key in _fields(old.plan, new.plan)]
    before, after = (site.checklists | site.runnable for site in (old, new))
    found += _compare(
        "playbook",
        *(
            {name: book.model_copy(update={"measures": ()}) for name, book in books.items()}
            for books in (before, after)
        ),
    )
    for name in (name for name in after if name in before):
        found += _compare(
            f"{name} measure", *({each.id: each for each in books[name].measures} for books in (before, after))
        )
    found += [*_compare("scenario", old.scenarios, new.scenarios), *_compare("meeting", old.meetings, new.meetings)]
    found += ["words changed"] * (old.vocabulary != new.vocabulary)
    return new, found, waiting


def _fields(old: BaseModel, new: BaseModel) -> list[str]:
    return [key for key in type(new).model_fields if getattr(old, key) != getattr(new, key)]


def _compare(noun: str, old: Mapping[str, BaseModel], new: Mapping[str, BaseModel]) -> Iterator[str]:
    for name in {**old, **new}:
        if name not in old or name not in new:
            yield f"{noun} {name} {'added' if name in new else 'removed'}"
        elif differing := _fields(old[name], new[name]):
            yield f"{noun} {name}: {', '.join(differing)} changed"
