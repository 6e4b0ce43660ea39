"""Why a connection failed, and how to mend it. Nothing here quotes a far end's address, which may be a secret."""

import os
import re
import socket
import ssl
from collections.abc import Iterator, Mapping
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime

import aiohttp
from aiohttp.http import HttpProcessingError

from bot.chat import Fatal, Unreachable

# All that a request can raise for a fault outside the bot. A malformed redirect gives a ValueError.
FAILURES = (aiohttp.ClientError, HttpProcessingError, OSError, ValueError)
# OpenSSL's codes for a certificate that is out of date, or for another name.
_DATES, _NAMES = (9, 10), (62, 64)
_HUNG_UP = (aiohttp.ServerDisconnectedError, ConnectionResetError, BrokenPipeError)
_CERTIFICATE_ALERT = re.compile(r"ALERT_(\w*CERTIFICATE|UNKNOWN_CA|ACCESS_DENIED|HANDSHAKE_FAILURE)")
# nginx finishes the handshake, and then refuses with a 400 page.
_CERTIFICATE_PAGE = re.compile(rb"<title>4\d\d (No required SSL certificate|The SSL certificate error)")


class NoConnection(Unreachable):
    def __init__(self, cause: str, fix: str) -> None:
        super().__init__(cause)
        self.fix = fix


class BadSetting(Fatal):
    """A file or secret that the settings name cannot be used."""

    def __init__(self, cause: str, fix: str) -> None:
        super().__init__(f"{cause}. {fix}")
        self.cause, self.fix = cause, fix


class ProxyFailed(OSError):
    def __init__(self, cause: str, fix: str) -> None:
        super().__init__(cause)
        self.fix = fix


def proxy_refusal(status: int, table: str) -> ProxyFailed:
    # Some proxies answer a wrong password with 401.
    if status in (401, 407):
        fix = "Write proxy as http://user@host:port, and check TYPHOON_WATCH_PROXY_PASSWORD. Only Basic logins work"
        return ProxyFailed(f"the proxy wants a login, or refused the one given ({status})", fix)
    fix = f"Check the address in {table}. Have the proxy allow its host and port, or set proxy = false there"
    return ProxyFailed(f"the proxy did not connect to the server ({status})", fix)


def proxy_down(error: BaseException) -> ProxyFailed:
    fix = "Check proxy in the settings, or else https_proxy and http_proxy in the environment"
    return ProxyFailed(f"the proxy cannot be reached ({_reason(error)})", fix)


def _reason(error: BaseException) -> str:
    error = error.os_error if isinstance(error, aiohttp.ClientConnectorError) else error
    if isinstance(error, socket.gaierror):
        return "its name is not known"
    if isinstance(error, TimeoutError):
        return "no answer in time"
    if isinstance(error, OSError) and error.errno and not isinstance(error, ssl.SSLError):
        return os.strerror(error.errno)
    return type(error).__name__


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    for _ in range(10):
        if error is None:
            return
        yield error
        error = error.__cause__


def _certificate_refused(table: str, has_certificate: bool) -> tuple[str, str]:
    if has_certificate:
        return "the server refused the client certificate", "Use a client_cert that is in date and that it trusts"
    return "the server wants a client certificate", f"Set client_cert and client_key in [network] or {table}"


def explain(error: BaseException, table: str, has_certificate: bool) -> tuple[str, str]:
    """The cause and the remedy."""
    if isinstance(error, aiohttp.ClientHttpProxyError):
        error = proxy_refusal(error.status, table)
    elif isinstance(error, aiohttp.ClientProxyConnectionError):
        error = proxy_down(error)
    causes = list(_causes(error))
    # The innermost is the one that has OpenSSL's details.
    for each in reversed(causes):
        if isinstance(each, ProxyFailed):
            return str(each), each.fix
        if isinstance(each, ssl.SSLCertVerificationError):
            return _untrusted(getattr(each, "verify_code", 0), table)
        if isinstance(each, ssl.SSLError) and (reason := getattr(each, "reason", None)):
            if _CERTIFICATE_ALERT.search(reason):
                return _certificate_refused(table, has_certificate)
            return f"TLS failed ({reason})", f"Check that the port in {table} speaks TLS 1.2 or later"
    if any(isinstance(each, _HUNG_UP) for each in causes):
        # Many servers refuse a certificate by hanging up.
        fix = _certificate_refused(table, has_certificate)[1]
        return "the server hung up", f"Check that it runs. It may want a client certificate. {fix}"
    fix = f"Check the address in {table}. If this network is left only through a proxy, set proxy there or in [network]"
    return _reason(error if isinstance(error, TimeoutError) else causes[-1]), fix


def _untrusted(code: int, table: str) -> tuple[str, str]:
    if code in _DATES:
        return "the server's certificate is out of date", "Check this host's clock, or have the certificate renewed"
    if code in _NAMES:
        return "the server's certificate is for another name", f"In {table}, use a name that is on the certificate"
    fix = f"Set ca_file in [network] or {table} to the certificate of the authority that signed it"
    return "the server's certificate is from an authority that is not trusted", fix


def explain_answer(status: int, body: bytes, table: str, has_certificate: bool) -> tuple[str, str] | None:
    """For an answer that refuses the connection, whatever was asked over it."""
    if status == 407:
        refusal = proxy_refusal(status, table)
        return str(refusal), refusal.fix
    if status in (495, 496) or (status == 400 and _CERTIFICATE_PAGE.search(body)):
        return _certificate_refused(table, has_certificate)
    return None


def retry_after(headers: Mapping[str, str]) -> float | None:
    """In seconds. The header holds either that or a date."""
    text = headers.get("Retry-After", "").strip()
    if re.fullmatch(r"[0-9]{1,12}(\.[0-9]+)?", text):
        return float(text)
    try:
        moment = parsedate_to_datetime(text)
        return (moment.replace(tzinfo=moment.tzinfo or UTC) - datetime.now(UTC)).total_seconds()
    except (ValueError, OverflowError):
        return None
