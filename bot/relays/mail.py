"""E-mail, by SMTP."""

import asyncio
from collections.abc import Sequence
from email.message import EmailMessage
from email.utils import format_datetime

from bot.relays import route_of, secret, smtp, title
from config.relays import Relay
from config.site import Site
from reports.conversation import printable
from storage.files import Files
from watch.facts.chat import File
from watch.ledger.posts import RelayMessage

TIMEOUT = 30
MAX_ATTACHMENT = 10 << 20


class Mail:
    def __init__(self, site: Site, relay: Relay) -> None:
        self._site, self._relay = site, relay
        self._password, self._route = secret(relay), route_of(site, relay)

    async def probe(self) -> str:
        async with smtp.session(self._relay, self._route, self._password, TIMEOUT):
            return "the mail server let the bot in; nothing was sent"

    async def send(self, posts: Sequence[RelayMessage], key: str) -> None:
        post, relay = posts[0], self._relay
        message = await asyncio.to_thread(self._compose, post, key)
        async with smtp.session(relay, self._route, self._password, TIMEOUT) as server:
            await smtp.deliver(server, relay.sender or "", post.to or relay.to, message, post.file is not None)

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
