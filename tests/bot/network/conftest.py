import os
from dataclasses import replace
from datetime import UTC, datetime

import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from bot.matrix.homeserver import free_port
from config.settings import read_settings
from tests.support.network import PROXY_PASSWORD, ClosedNetwork
from tests.support.sites import settings_text, site_from
from watch.ledger.posts import RelayMessage, say


@pytest.fixture
async def net(tmp_path, monkeypatch):
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("TYPHOON_WATCH_PROXY_PASSWORD", PROXY_PASSWORD)
    monkeypatch.setenv("TYPHOON_WATCH_RELAY_HQ_SECRET", "relay-secret")
    async with ClosedNetwork(tmp_path) as network:
        yield network


@pytest.fixture
def site_with(tmp_path):
    """A site whose settings lie beside the certificates. Its playbooks are loaded only once."""

    def build(extra="", **options):
        path = tmp_path / "settings.toml"
        path.write_text(settings_text(extra=extra, **options))
        return replace(site_from(settings_text()), path=path, settings=read_settings(path))

    return build


@pytest.fixture
def news():
    return RelayMessage(id="1", room="relay hq", lines=[say("TCCOR 1E")], time=datetime(2026, 8, 5, tzinfo=UTC))


@pytest.fixture
def mail_server(net):
    class Inbox(list):
        """Holds each message's recipients. `answers` gives the reply at MAIL, at DATA or for a recipient."""

        async def handle_MAIL(self, server, session, envelope, address, options):
            envelope.mail_from = address
            return self.answers.get("MAIL", "250 OK")

        async def handle_RCPT(self, server, session, envelope, address, options):
            envelope.rcpt_tos += [address] * (address not in self.answers)
            return self.answers.get(address, "250 OK")

        async def handle_DATA(self, server, session, envelope):
            self.extend([envelope.rcpt_tos] * ("DATA" not in self.answers))
            return self.answers.get("DATA", "250 OK")

    def start(answers=None, **options):
        inbox = Inbox()
        inbox.answers, inbox.port = answers or {}, net.allow(free_port())

        def log_in(*given):
            return AuthResult(success=given[-1].password == b"relay-secret", handled=False)

        server = Controller(inbox, "127.0.0.1", inbox.port, ready_timeout=30, authenticator=log_in, **options)
        server.start()
        net.callback(server.stop)
        inbox.table = (
            f'[[relays]]\nname = "hq"\nkind = "email"\nhost = "127.0.0.1"\nport = {inbox.port}\n'
            'sender = "watch@example.org"\nto = ["a@example.org", "b@example.org", "c@example.org"]\n'
        )
        return inbox

    return start
