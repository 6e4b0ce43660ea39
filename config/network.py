"""Settings for outward connections: a proxy, an authority to trust and a client certificate."""

from pathlib import Path
from typing import Annotated, Literal, Self
from urllib.parse import urlsplit

from pydantic import BeforeValidator, model_validator

from playbooks.files import Strict


def proxy_address(text: str) -> str:
    """With its scheme, which people often leave out. An error never quotes it, since it may hold a password."""
    url = text.strip() if "://" in text else f"http://{text.strip()}"
    try:
        parts = urlsplit(url)
        sound = parts.hostname and parts.port != 0 and parts.path in ("", "/") and not (parts.query or parts.fragment)
    except ValueError:
        sound = False
    if not sound or any(each.isspace() for each in url) or parts.scheme not in ("http", "https"):
        raise ValueError("must be an HTTP proxy's address, such as http://proxy.example.org:3128")
    return url.rstrip("/")


def _proxy(given: object) -> object:
    if given is None or given is False:
        return given
    if not isinstance(given, str):
        raise ValueError("must be a proxy's address, or false for none")
    if ":" in given.split("://", 1)[-1].rpartition("@")[0]:
        raise ValueError("must not hold a password. Write http://user@host:port, and set TYPHOON_WATCH_PROXY_PASSWORD")
    return proxy_address(given)


def _file(given: object) -> object:
    if given is None or given is False or isinstance(given, Path):
        return given
    if not isinstance(given, str) or not given.strip() or "-----BEGIN" in given or "\n" in given or "\0" in given:
        raise ValueError("must be the name of a file, or false for none")
    return Path(given)


Proxy = Annotated[str | Literal[False] | None, BeforeValidator(_proxy)]
File = Annotated[Path | Literal[False] | None, BeforeValidator(_file)]


class Connection(Strict):
    """A key that is left out follows [network], and false turns it off."""

    proxy: Proxy = None
    ca_file: File = None
    client_cert: File = None
    client_key: File = None

    @model_validator(mode="after")
    def _key_has_its_certificate(self) -> Self:
        if self.client_key and not self.client_cert:
            raise ValueError("client_key needs client_cert in the same table")
        return self

    def beside(self, folder: Path) -> Self:
        """With its files' names taken as relative to this folder."""
        files = {key: file for key in ("ca_file", "client_cert", "client_key") if (file := getattr(self, key))}
        return self.model_copy(update={key: folder / file.expanduser() for key, file in files.items()})


class Network(Connection):
    no_proxy: tuple[str, ...] = ()
