"""Getting a token that works: one at hand, else by a refresh token, else by the password."""

import asyncio
import hashlib
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from bot.chat import Fatal, Forbidden, Rejected, Unreachable
from bot.matrix.connection.answers import Json, TokenDead, TokenExpired
from bot.matrix.connection.kept import Kept
from bot.matrix.wire import Wire, path
from config.secrets import Secrets
from storage.private import private_folder

log = logging.getLogger(__name__)
NO_WAY_TO_RENEW = (
    "Set TYPHOON_WATCH_PASSWORD so that the bot can log in again. Where the server takes no passwords, set "
    "TYPHOON_WATCH_REFRESH_TOKEN, or ask its admin for a TYPHOON_WATCH_TOKEN that has a device and does not expire"
)


class Tokens:
    def __init__(self, wire: Wire, secrets: Secrets, folder: Path) -> None:
        self._wire, self._secrets, self._folder = wire, secrets, folder
        self._file = Kept(folder / "session.json")
        self._dead: set[str] = set()
        self._has_expired = False
        for name in ("token", "refresh_token"):
            if not _is_token(secrets.reveal(name) or "-"):
                raise Fatal(f"TYPHOON_WATCH_{name.upper()} holds characters that no access token has")
        # A refresh token works once. Its successors stand in for it until the operator gives another.
        given = secrets.reveal("refresh_token")
        self._owner = {"user": wire.user, "homeserver": wire.homeserver}
        self._given = {"given": hashlib.sha256(given.encode()).hexdigest()} if given else {}

    def _kept(self) -> dict[str, str]:
        kept = self._file.read()
        if (self._owner | self._given).items() <= kept.items():
            return kept
        return {"device": kept.get("device", "")} if kept.get("user") == self._wire.user else {}

    def _keep(self, **values: str) -> None:
        self._file.write(self._kept() | self._owner | self._given | values)

    async def working(self) -> tuple[str, str]:
        """A token and its device. Raises Fatal if only a person can get one."""
        self._dead &= {self._secrets.reveal("token"), self._kept().get("token")}
        if found := await self._at_hand():
            return found
        async with self._sole_renewer():
            return await self._at_hand() or await self._refreshed() or await self._by_password()

    @asynccontextmanager
    async def _sole_renewer(self) -> AsyncIterator[None]:
        """The doctor shares the running bot's session, and two renewals at once would leave one with a dead token."""
        lock = FileLock(private_folder(self._folder) / "session.lock", mode=0o600, thread_local=False)
        for _ in range(round(self._wire.timeout * 10)):
            try:
                lock.acquire(blocking=False)
                break
            except Timeout:
                await asyncio.sleep(0.1)
            except OSError:
                break
        try:
            yield
        finally:
            lock.release()

    async def _at_hand(self) -> tuple[str, str] | None:
        kept = self._kept()
        for token in (self._secrets.reveal("token"), kept.get("token")):
            if token and token not in self._dead and (device := await self._device_of(token)) is not None:
                if device and not kept.get("device"):
                    self._keep(device=device)
                return token, device
        return None

    async def _device_of(self, token: str) -> str | None:
        wire = self._wire
        try:
            me = await wire.call_with(token, "GET", path("account", "whoami"))
        except TokenDead as error:
            self._dead.add(token)
            self._has_expired |= isinstance(error, TokenExpired)
            return None
        except (Forbidden, Rejected) as error:
            raise Fatal(f"{wire.homeserver} refused the bot's account: {error}") from None
        if "user_id" not in me:
            raise Unreachable("the homeserver's answer does not say whose the token is")
        if me["user_id"] != wire.user:
            raise Fatal(f"the access token is for {me['user_id']}, but matrix.user is {wire.user}")
        return str(me.get("device_id") or "")

    @property
    def can_refresh(self) -> bool:
        return bool(self._kept().get("refresh_token") or self._secrets.refresh_token)

    async def try_refresh(self) -> tuple[str, str] | None:
        async with self._sole_renewer():
            return await self._refreshed()

    async def _refreshed(self) -> tuple[str, str] | None:
        refresh_token = self._kept().get("refresh_token") or self._secrets.reveal("refresh_token")
        if refresh_token:
            with suppress(TokenDead, Forbidden, Rejected):
                answer = await self._wire.call_with("", "POST", path("refresh"), {"refresh_token": refresh_token})
                # Kept before it is used, since its first use ends the old refresh token.
                token = _field(answer, "access_token")
                self._keep(token=token, refresh_token=_field(answer, "refresh_token", refresh_token))
                if (device := await self._device_of(token)) is not None:
                    if device != self._kept().get("device"):
                        self._keep(device=device)
                    return token, device
        return None

    async def _by_password(self) -> tuple[str, str]:
        wire, password, kept = self._wire, self._secrets.reveal("password"), self._kept()
        if password is None:
            tried = ", and the refresh token too" * self.can_refresh
            raise Fatal(
                f"the homeserver rejects the access token (M_UNKNOWN_TOKEN){tried}: "
                f"it has expired or been logged out. {NO_WAY_TO_RENEW}"
            )
        request: Json = {
            "type": "m.login.password",
            "identifier": {"type": "m.id.user", "user": wire.user},
            "password": password,
            "initial_device_display_name": "Typhoon Watch",
        }
        if device := wire.device_id or kept.get("device"):
            request["device_id"] = device
        # Not asked for until it is needed: asking makes Synapse give a token of five minutes, not one for good.
        if self._has_expired or kept.get("refresh_token"):
            request["refresh_token"] = True
        try:
            login = await wire.call_with("", "POST", path("login"), request)
        except (Forbidden, Rejected) as error:
            advice = ". If it takes no passwords, set TYPHOON_WATCH_TOKEN or TYPHOON_WATCH_REFRESH_TOKEN"
            raise Fatal(f"{wire.homeserver} refused the password for {wire.user}: {error}{advice}") from None
        token, device = _field(login, "access_token"), _field(login, "device_id")
        self._keep(token=token, device=device, refresh_token=_field(login, "refresh_token", ""))
        log.info("logged in as %s, device %s", wire.user, device)
        return token, device


def _is_token(text: str) -> bool:
    return text.isascii() and text.isprintable()


def _field(answer: Json, name: str, default: str | None = None) -> str:
    value = answer.get(name) or default
    if not isinstance(value, str):
        raise Unreachable(f"the homeserver's answer has no {name}")
    return value
