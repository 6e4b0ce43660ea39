"""E-mail, by SMTP."""

import asyncio
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from email.message import EmailMessage
from email.utils import format_datetime

import aiosmtplib

from bot.chat import Forbidden, Rejected, Unreachable
from bot.relays import secret, title, trust
from config.relays import Relay
from config.site import Site
from reports.conversation import printable
from storage.files import Files
from watch.facts.chat import File
from watch.ledger.posts import RelayMessage, clip

TIMEOUT = 30
MAX_ATTACHMENT = 10 << 20


class Mail:
    def __init__(self, site: Site, relay: Relay) -> None:
        self._site, self._relay = site, relay
        self._password, self._trust = secret(relay), trust(site, relay)

    @asynccontextmanager
    async def _session(self) -> AsyncIterator[aiosmtplib.SMTP]:
        relay = self._relay
        try:
            async with aiosmtplib.SMTP(
                hostname=relay.host,
                port=relay.port,
                username=relay.user,
                password=self._password if relay.user else None,
                start_tls=relay.security == "starttls",
                use_tls=relay.security == "tls",
                tls_context=self._trust,
                timeout=TIMEOUT,
            ) as server:
                yield server
        except aiosmtplib.SMTPDataError as error:
            raise (Rejected if error.code >= 500 else Unreachable)(
                f"the mail server answered {error.code} {clip(error.message)}"
            ) from None
        except aiosmtplib.SMTPAuthenticationError as error:
            raise Forbidden(f"the mail server refused the login ({error.code})") from None
        except (aiosmtplib.SMTPException, OSError) as error:
            raise Unreachable(f"e-mail failed: {clip(str(error) or type(error).__name__, 200)}") from None

    async def probe(self) -> str:
        async with self._session():
            return "the mail server let the bot in; nothing was sent"

    async def send(self, posts: Sequence[RelayMessage], key: str) -> None:
        message = await asyncio.to_thread(self._compose, posts[0], key)
        async with self._session() as server:
            refused, _ = await server.sendmail(self._relay.sender or "", self._relay.to, message)
        if refused:
            raise Rejected(f"it reached all but {', '.join(refused)}, whom the mail server refused")

    def _compose(self, post: RelayMessage, key: str) -> bytes:
        message, relay = EmailMessage(), self._relay
        # An encoded word in users' text would be decoded by the reader's mail program.
        message["Subject"] = printable(title(post)).replace("=?", "= ?")
        message["From"], message["To"] = relay.sender, ", ".join(relay.to)
        message["Date"] = format_datetime(post.time)
        # The same on every try, so that a mail system can drop a repeat.
        message["Message-ID"] = f"<{key}@{(relay.sender or '').partition('@')[2]}>"
        message["Auto-Submitted"] = "auto-generated"
        data = self._read(post.file) if post.file else None
        note = "\n\nThe file is not attached: it is too large, or has been moved." if post.file and data is None else ""
        message.set_content(
            printable("EXERCISE\n\n" * post.exercise + post.plain() + note) + "\n", cte="quoted-printable"
        )
        if post.file and data is not None:
            kind, _, subtype = post.file.media_type.partition("/")
            message.add_attachment(data, maintype=kind, subtype=subtype, filename=post.file.name)
        return message.as_bytes(policy=message.policy.clone(linesep="\r\n"))

    def _read(self, file: File) -> bytes | None:
        folder = self._site.settings.data_dir
        paths = (Files(folder).path(file.sha256 or ""), folder / "exports" / file.name)
        return next(
            (path.read_bytes() for path in paths if path.exists() and path.stat().st_size <= MAX_ATTACHMENT), None
        )
