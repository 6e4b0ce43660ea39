"""The settings file."""

import re
import tomllib
from pathlib import Path
from typing import Annotated, Any, Literal
from urllib.parse import quote, unquote, urlsplit
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from pydantic import AfterValidator, Field

from config.network import Connection, Network
from config.relays import ExactAddress, Relay, WebAddress, names_differ
from config.roster import Located, Unit, UserId
from playbooks.files import MAX_DEPTH, BadFile, Strict, read_source, validate

_SECRETS = {
    **{
        ("matrix", key): "TYPHOON_WATCH_TOKEN or TYPHOON_WATCH_PASSWORD"
        for key in ("token", "access_token", "password")
    },
    ("matrix", "refresh_token"): "TYPHOON_WATCH_REFRESH_TOKEN",
    **{
        (table, key): f"TYPHOON_WATCH_{key.upper()}"
        for table in ("network", "matrix", "jtwc")
        for key in ("proxy_password", "client_key_password")
    },
}


def _zone(name: str) -> str:
    try:
        ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise ValueError(f"{name} is not a time zone. Use a name such as America/New_York") from None
    return name


def _database_url(url: str) -> str:
    parts = urlsplit(url)
    if parts.scheme not in ("postgresql", "postgres", "postgresql+asyncpg"):
        raise ValueError("must start with postgresql://. Leave it out to use SQLite")
    return url


class Matrix(Connection):
    homeserver: WebAddress | None = None
    user: UserId
    space: str | None = Field(None, pattern=r"^#[^\s:]+:\S+$")
    timeout_seconds: int = Field(20, ge=1, le=300)

    @property
    def address(self) -> str:
        """Where to start: the homeserver, or else the host in the bot's id, whose .well-known names it."""
        return self.homeserver or "https://" + re.sub(r":[0-9]+$", "", self.user.partition(":")[2])


class Web(Strict):
    host: str = "127.0.0.1"
    port: int = Field(8080, ge=1, le=65535)
    # The address at which people reach it, if a proxy stands in front.
    url: WebAddress | None = None

    @property
    def prefix(self) -> str:
        """The sub-path in `url`, as links have it, or nothing."""
        return "".join(f"/{quote(unquote(part))}" for part in urlsplit(self.url or "").path.split("/") if part)


class Jtwc(Connection):
    poll: bool = False
    feed: ExactAddress = "https://www.metoc.navy.mil/jtwc/rss/jtwc.rss"
    poll_minutes: int = Field(20, ge=1, le=360)
    # A storm that stays farther off than this, and brings no gale, is logged without a word.
    near_nm: int = Field(400, ge=0, le=3000)


class Contact(Strict):
    name: str
    phone: str = ""
    email: str = ""
    unit: str = ""
    note: str = ""


class RosterFile(Strict):
    units: tuple[Unit, ...] = Field(min_length=1)


class Settings(Located):
    name: str = Field("", max_length=80)
    data_dir: Path = Path("data")
    timezone: Annotated[str, AfterValidator(_zone)]
    database_url: Annotated[str, AfterValidator(_database_url)] | None = Field(None, repr=False)
    plan: str = "okinawa"
    prefix: Literal["/", "!"] = "/"
    # Whether a report typed in a room with no prefix is read back.
    read_back_talk: bool = True
    max_file_mib: int = Field(25, ge=1, le=500)
    network: Network = Network()
    matrix: Matrix
    units: tuple[Unit, ...] = Field(min_length=1)
    jtwc: Jtwc = Jtwc()
    web: Web | None = None
    relays: Annotated[tuple[Relay, ...], AfterValidator(names_differ)] = ()
    contacts: tuple[Contact, ...] = ()
    rules: dict[str, Any] = {}


def _read_toml(path: Path) -> dict[str, Any]:
    text = read_source(path)
    if re.search(rf"(?:[\[{{][\w\s=]{{0,40}}){{{MAX_DEPTH + 1}}}", text):
        raise BadFile(f"{path}: nested deeper than the limit of {MAX_DEPTH}")
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        hint = ". Curly quotes are not quotes here: retype them" if re.search("=\\s*\\[?[“”‘’]", text) else ""
        raise BadFile(f"{path}: not valid TOML: {error}{hint}") from None
    except RecursionError:
        raise BadFile(f"{path}: nested deeper than the limit of {MAX_DEPTH}") from None


def read_settings(path: Path) -> Settings:
    data = _read_toml(path)
    if "roster" in data:
        if "units" in data or not isinstance(data["roster"], str):
            raise BadFile(f"{path}: roster: give either the name of a roster file or [[units]], and not both")
        file = path.parent / data.pop("roster")
        data["units"] = validate(RosterFile, _read_toml(file), file).units
    for (table, key), variables in _SECRETS.items():
        if isinstance(data.get(table), dict) and key in data[table]:
            raise BadFile(f"{path}: {table}.{key}: secrets do not go in this file. Set {variables}")
    settings, folder = validate(Settings, data, path), path.absolute().parent
    placed = {table: getattr(settings, table).beside(folder) for table in ("network", "matrix", "jtwc")}
    return settings.model_copy(update=placed | {"data_dir": folder / settings.data_dir.expanduser()})
