"""Settings for the relays, which carry news to people outside the chat."""

import re
from typing import Annotated, Literal, Self
from urllib.parse import urlsplit

from pydantic import AfterValidator, Field, model_validator

from config.network import Connection

Event = Literal["tccor", "status", "overdue", "document", "report", "incident", "sitrep"]


def _web_address(url: str) -> str:
    parts = urlsplit(url)
    if parts.scheme not in ("http", "https") or not parts.hostname or parts.port == 0:
        raise ValueError("must be an address that starts with https:// or http://")
    if parts.password:
        raise ValueError("must not hold a password")
    return url


def _mail_address(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9._%+'=-]+@[A-Za-z0-9.-]+", text):
        raise ValueError("must be a plain e-mail address, such as watch@example.org")
    return text


# One that is asked for as it was typed, and one to which paths are added.
ExactAddress = Annotated[str, AfterValidator(_web_address)]
WebAddress = Annotated[ExactAddress, AfterValidator(lambda url: url.rstrip("/"))]
MailAddress = Annotated[str, AfterValidator(_mail_address)]


class Relay(Connection):
    name: str = Field(pattern=r"^[a-z0-9-]{1,30}$")
    kind: Literal["email", "webhook", "teams"]
    events: tuple[Event, ...] = ("tccor", "status", "overdue", "sitrep")
    url: ExactAddress | None = None
    host: str | None = None
    port: int = Field(587, ge=1, le=65535)
    security: Literal["starttls", "tls", "none"] = "starttls"
    user: str | None = None
    sender: MailAddress | None = None
    to: tuple[MailAddress, ...] = ()

    @model_validator(mode="after")
    def _has_what_its_kind_needs(self) -> Self:
        needed = {"email": ("host", "sender", "to"), "webhook": ("url",), "teams": ()}[self.kind]
        if missing := [key for key in needed if not getattr(self, key)]:
            raise ValueError(f"a relay of kind {self.kind} needs {', '.join(missing)}")
        if self.kind == "teams" and self.url:
            raise ValueError(f"a Teams address is a secret. Put it in TYPHOON_WATCH_{self.secret_name}, not in url")
        if self.user and self.security == "none":
            raise ValueError("a password is never sent in the clear. Leave out user, or set security")
        if self.kind == "email" and self.proxy and not self.proxy.lower().startswith("http://"):
            raise ValueError("mail goes only through a proxy whose address starts with http://")
        return self

    @property
    def secret_name(self) -> str:
        return f"RELAY_{self.name.upper().replace('-', '_')}_SECRET"

    @property
    def channel(self) -> str:
        return f"relay {self.name}"


def names_differ(relays: tuple[Relay, ...]) -> tuple[Relay, ...]:
    if len({each.name for each in relays}) < len(relays):
        raise ValueError("two relays have the same name")
    return relays
