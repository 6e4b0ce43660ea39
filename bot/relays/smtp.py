"""One conversation with a mail server, and what each of its refusals means."""

import asyncio
import re
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager

import aiosmtplib

from bot.chat import ChatError, Deferred, LoginRefused, Rejected, TooLarge, Unreachable
from bot.network.proxies import tunnel
from bot.network.route import Route
from config.relays import Relay
from reports.conversation import printable
from watch.ledger.posts import clip

# These refuse the session, so every message would meet them until the settings are mended.
_WANTS_LOGIN = (530, 534, 535, 538)
_OF_THE_MESSAGE = (aiosmtplib.SMTPSenderRefused, aiosmtplib.SMTPRecipientRefused, aiosmtplib.SMTPDataError)


def _answer(error: aiosmtplib.SMTPResponseException) -> str:
    return f"{error.code} {clip(printable(error.message.encode(errors='replace').decode()))}"


def _is_too_large(error: aiosmtplib.SMTPResponseException) -> bool:
    """Some servers say so only in the enhanced status code."""
    return error.code == 552 or (error.code >= 500 and bool(re.match(r"5\.(3\.4|2\.3)\b", error.message)))


def _refusal(error: aiosmtplib.SMTPResponseException) -> ChatError:
    cause = f"the mail server answered {_answer(error)}"
    if isinstance(error, aiosmtplib.SMTPAuthenticationError):
        # Its words could echo what was sent.
        return LoginRefused(f"the mail server refused the login ({error.code})")
    if error.code in _WANTS_LOGIN:
        return LoginRefused(cause)
    if error.code < 500 or not isinstance(error, _OF_THE_MESSAGE):
        return Unreachable(cause)
    return (TooLarge if _is_too_large(error) else Rejected)(cause)


@asynccontextmanager
async def session(relay: Relay, route: Route, password: str, timeout: float) -> AsyncIterator[aiosmtplib.SMTP]:
    opened = None
    try:
        if proxy := route.own_proxy:
            async with asyncio.timeout(timeout):
                opened = await tunnel(proxy, relay.host or "", relay.port, route.table)
        # From here the socket is its transport's, to close.
        async with aiosmtplib.SMTP(
            hostname=relay.host,
            port=None if opened else relay.port,
            sock=opened,
            username=relay.user,
            password=password if relay.user else None,
            start_tls=relay.security == "starttls",
            use_tls=relay.security == "tls",
            tls_context=route.tls,
            timeout=timeout,
        ) as server:
            if server.is_ehlo_or_helo_needed:
                try:
                    await server.ehlo()
                except aiosmtplib.SMTPHeloError:
                    await server.helo()
            yield server
    except aiosmtplib.SMTPResponseException as error:
        raise _refusal(error) from None
    except (OSError, ValueError) as error:
        innermost = error
        while isinstance(innermost.__cause__, OSError):
            innermost = innermost.__cause__
        hung_up = isinstance(innermost, aiosmtplib.SMTPServerDisconnected)
        raise route.failure("e-mail failed", ConnectionResetError() if hung_up else error) from None
    except aiosmtplib.SMTPException as error:
        raise Unreachable(f"e-mail failed: {clip(str(error) or type(error).__name__, 200)}") from None


async def deliver(server: aiosmtplib.SMTP, sender: str, to: Sequence[str], message: bytes, has_file: bool) -> None:
    declared = server.esmtp_extensions.get("size", "").strip()
    if re.fullmatch("[0-9]{1,20}", declared) and 0 < int(declared) < len(message):
        raise TooLarge(f"the message has {len(message):,} bytes, and the mail server takes {int(declared):,}")
    await server.mail(sender, options=[f"SIZE={len(message)}"] * server.supports_extension("size"))
    refused: dict[str, aiosmtplib.SMTPRecipientRefused] = {}
    for recipient in dict.fromkeys(to):
        try:
            await server.rcpt(recipient)
        except aiosmtplib.SMTPRecipientRefused as error:
            # Before anyone has it, so that all get one copy without the file.
            if error.code in _WANTS_LOGIN or (has_file and _is_too_large(error)):
                raise
            refused[recipient] = error
    taken = len(refused) < len(set(to))
    if taken:
        await server.data(message)
    if refused:
        raise _not_for_all(refused, taken)


def _not_for_all(refused: dict[str, aiosmtplib.SMTPRecipientRefused], taken: bool) -> ChatError:
    later = [name for name, error in refused.items() if error.code < 500]
    answers = (f"{'put off' if name in later else 'refused'} {name} ({_answer(refused[name])})" for name in refused)
    cause = f"it reached {'the others, but' if taken else 'nobody:'} the mail server {', '.join(answers)}"
    if len(later) == len(refused) and not taken:
        return Unreachable(cause)
    if not (later or taken):
        return (TooLarge if any(map(_is_too_large, refused.values())) else Rejected)(cause)
    error = Deferred(cause, later) if later else Rejected(cause)
    error.refused = tuple(name for name in refused if name not in later)
    return error
