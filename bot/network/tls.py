"""Authorities and client certificates, in the forms in which they are handed out: PEM, DER, PKCS #7 and PKCS #12."""

import re
import ssl
import tempfile
from contextlib import suppress
from pathlib import Path
from secrets import token_bytes

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.types import PrivateKeyTypes
from cryptography.hazmat.primitives.serialization import Encoding, pkcs7, pkcs12

from bot.network.failures import BadSetting

MAX_BYTES = 4 << 20
_UNREADABLE = (ValueError, TypeError, UnsupportedAlgorithm, x509.InvalidVersion)
_PASSWORD = "If it has a password, set TYPHOON_WATCH_CLIENT_KEY_PASSWORD"


def _read(file: Path, setting: str) -> bytes:
    try:
        with file.open("rb") as opened:
            data = opened.read(MAX_BYTES + 1)
    except OSError as error:
        fix = "Name a file that the bot's user can read, relative to the settings"
        raise BadSetting(f"{setting}: {file}: {error.strerror}", fix) from None
    if len(data) > MAX_BYTES:
        raise BadSetting(f"{setting}: {file} is larger than the limit of {MAX_BYTES >> 20} MiB", "Check its name")
    # Notepad and PowerShell save text as UTF-16.
    return data.decode("utf-16", "replace").encode() if re.match(rb"\xff\xfe|\xfe\xff", data) else data


def _certificates(data: bytes) -> list[x509.Certificate]:
    for load in (
        x509.load_pem_x509_certificates,
        lambda der: [x509.load_der_x509_certificate(der)],
        pkcs7.load_pem_pkcs7_certificates,
        pkcs7.load_der_pkcs7_certificates,
    ):
        with suppress(*_UNREADABLE):
            return load(data)
    return []


def add_authorities(context: ssl.SSLContext, file: Path, setting: str) -> list[x509.Certificate]:
    found = _certificates(_read(file, setting))
    try:
        try:
            context.load_verify_locations(cafile=file)
        except ssl.SSLError:
            context.load_verify_locations(cadata=b"".join(each.public_bytes(Encoding.DER) for each in found))
    except (ssl.SSLError, ValueError):
        raise BadSetting(f"{setting}: {file} holds no certificate", "Save it as PEM, DER or PKCS #7") from None
    return found


def _private_key(data: bytes, password: bytes | None) -> PrivateKeyTypes | None:
    for load in (serialization.load_pem_private_key, serialization.load_der_private_key):
        for each in dict.fromkeys((None, password)):
            with suppress(*_UNREADABLE):
                return load(data, each)
    return None


def _identity(
    cert: Path, key: Path | None, password: bytes | None, table: str
) -> tuple[list[x509.Certificate], PrivateKeyTypes]:
    data = _read(cert, f"{table}.client_cert")
    if chain := _certificates(data):
        if private := _private_key(_read(key, f"{table}.client_key") if key else data, password):
            return chain, private
        cause = f"{table}.client_{'key' if key else 'cert'}: {key or cert} holds no private key that can be opened"
        raise BadSetting(cause, f"Name the key's file in client_key. {_PASSWORD}")
    for each in dict.fromkeys((password, None)):
        with suppress(*_UNREADABLE):
            private, own, others = pkcs12.load_key_and_certificates(data, each)
            if private and own:
                return [own, *others], private
    cause = f"{table}.client_cert: {cert} holds no certificate that can be opened"
    raise BadSetting(cause, f"Save it as PEM, DER or PKCS #12. {_PASSWORD}")


def add_identity(
    context: ssl.SSLContext, cert: Path, key: Path | None, password: str | None, table: str
) -> x509.Certificate:
    chain, private = _identity(cert, key, password.encode() if password else None, table)
    own = next((each for each in chain if each.public_key() == private.public_key()), None)
    if own is None:
        raise BadSetting(f"{table}.client_key: it is not the key of {cert}", "Use the pair that was issued together")
    # ssl reads only PEM files. The key in this one is under a password that never leaves memory.
    once = token_bytes(32).hex().encode()
    parts = [each.public_bytes(Encoding.PEM) for each in dict.fromkeys([own, *chain])]
    parts.append(
        private.private_bytes(
            Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.BestAvailableEncryption(once)
        )
    )
    with tempfile.TemporaryDirectory() as folder:
        (file := Path(folder, "identity.pem")).write_bytes(b"".join(parts))
        try:
            context.load_cert_chain(file, password=once)
        except ssl.SSLError as error:
            cause = f"{table}.client_cert: {cert} cannot be used ({error.reason})"
            raise BadSetting(cause, "Have a stronger one issued") from None
    return own
