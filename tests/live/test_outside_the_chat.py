import asyncio
import base64
import email
import email.policy
import hmac
import json
import re
import ssl
import sys

import pytest
import trustme
from aiohttp import web
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult
from playwright.async_api import expect

from bot.matrix.homeserver import free_port
from bot.relays.hooks import card
from tests.support.cli import environment
from tests.support.live import eventually
from watch.ledger.posts import Post, say


@pytest.fixture
def mail(tmp_path):
    class Inbox(list):
        port = free_port()

        async def handle_DATA(self, server, session, envelope):
            self.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
            return "250 OK"

    authority, context, inbox = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH), Inbox()
    authority.issue_cert("127.0.0.1").configure_cert(context)
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    server = Controller(
        inbox,
        "127.0.0.1",
        inbox.port,
        ready_timeout=30,
        tls_context=context,
        require_starttls=True,
        auth_required=True,
        authenticator=lambda *given: AuthResult(success=given[-1].password == b"mail-secret"),
    )
    server.start()
    yield inbox
    server.stop()


@pytest.fixture
async def hooks():
    class Received(list):
        port, down = free_port(), True

    async def take(request):
        if received.down and request.path == "/cop":
            return web.Response(status=503)
        received.append((request.path, request.headers, await request.read()))
        return web.Response(status=202)

    received, app = Received(), web.Application()
    app.router.add_post("/{name}", take)
    runner = web.AppRunner(app)
    await runner.setup()
    await web.TCPSite(runner, "127.0.0.1", received.port).start()
    yield received
    await runner.cleanup()


async def test_relays(base, mail, hooks):
    relays = f"""
[[relays]]
name = "hq"
kind = "email"
host = "127.0.0.1"
port = {mail.port}
user = "bot"
sender = "watch@example.org"
to = ["hq@example.org"]
ca_file = "ca.pem"
events = ["tccor", "status", "overdue", "report", "document"]
[[relays]]
name = "cop"
kind = "webhook"
url = "http://127.0.0.1:{hooks.port}/cop"
events = ["tccor"]
[[relays]]
name = "teams"
kind = "teams"
"""
    await base.build(extra=relays)
    secrets = {
        "HQ": "mail-secret",
        "COP": "hook-secret",
        "TEAMS": f"http://127.0.0.1:{hooks.port}/teams?sig=teams-secret",
    }
    base.environment = {f"TYPHOON_WATCH_RELAY_{name}_SECRET": value for name, value in secrets.items()}
    base.set_clock("2026-08-05 14:00")
    bot = await base.start()

    def mailed(text):
        return eventually(
            lambda: next((each for each in mail if text in each["Subject"]), None), why=lambda: bot.output
        )

    await base.say("beoc", "/tccor 1")
    assert "Alcohol is banned" in (await mailed("TCCOR 1")).get_content()
    await base.sees("beoc", "Bot trouble with relay cop: the far end answered 503")
    await base.say("clb-4", "/report casualty Testperson\n/sigact 屋根 gone\nBcc: someone@example.org")
    assert (await mailed("屋根 gone"))["Bcc"] is None
    base.set_clock("2026-08-05 16:20")
    await mailed("OVERDUE: Personnel accountability")
    await mailed("BEOC status")
    hooks.down = False
    await base.sees("beoc", "relay cop is over")
    [(_, headers, body)] = [each for each in hooks if each[0] == "/cop"]
    signed = f"{headers['webhook-id']}.{headers['webhook-timestamp']}.".encode() + body
    assert (
        headers["webhook-signature"] == "v1," + base64.b64encode(hmac.digest(b"hook-secret", signed, "sha256")).decode()
    )
    assert (json.loads(body)["data"]["tccor"], json.loads(body)["status"]["tccor"]) == ("1", "1")
    await base.say("beoc", "/export message\n/exercise start\n/tccor 2")
    await mailed("EXERCISE: TCCOR 2")
    assert b"DRAFT" in next((await mailed("message")).iter_attachments()).get_payload(decode=True)
    await eventually(lambda: any(path == "/teams" and b"EXERCISE" in body for path, _, body in hooks))
    assert "Testperson" not in str([each.as_string() for each in mail]) + str(hooks)
    assert "-secret" not in bot.output + json.dumps(await base.log())


def test_a_card_stays_under_20_kb_and_holds_no_markdown_block():
    post = Post(id="1", room="", lines=[say("[屋](x)" * 500)] * 300, time="2026-08-05T05:00:00Z", exercise=True)
    blocks = json.loads(card(post))["attachments"][0]["content"]["body"]
    assert len(card(post)) < 20_000 and {each["type"] for each in blocks} == {"RichTextBlock"}
    assert "EXERCISE" in str(blocks[0]) and "The rest is in the chat" in str(blocks[-1])


async def test_a_command_in_chat_changes_the_open_page(base, browser, proxy):
    port = free_port()
    await base.build(url=proxy.url, extra=f"[web]\nport = {port}")
    token = (await base.cli("token", "add", "wall")).strip()
    await base.start()
    page = await browser.new_page(extra_http_headers={"Authorization": f"Bearer {token}"})
    await page.goto(f"http://127.0.0.1:{port}")
    assert '"healthy": true' in await base.cli("health")
    await base.say("beoc", "/tccor 1C")
    await expect(page.locator(".level b")).to_have_text("1C", timeout=20_000)
    proxy.fault = lambda request: "502"
    await base.say("beoc", "talk")
    await expect(page.locator("#warning")).to_contain_text("CHAT LOST", timeout=30_000)


async def test_the_demos_pane(browser):
    pipes = {"stdin": asyncio.subprocess.PIPE, "stdout": asyncio.subprocess.PIPE}
    demo = await asyncio.create_subprocess_exec(sys.executable, "-m", "bot", "demo", env=environment(), **pipes)
    try:
        link = re.search(
            r"http\S+/demo/enter\S+", (await asyncio.wait_for(demo.stdout.readuntil(b"Or stay"), 120)).decode()
        )[0]
        page = await browser.new_page()
        await page.goto(link)
        for role, typed, answer in (("beoc", "/tccor 2", "TCCOR 2 as of"), ("clb-4", "/attain", "CLB-4: attained")):
            await page.select_option("#role", role)
            await page.fill("#text", typed)
            await page.press("#text", "Enter")
            await expect(page.locator("#said")).to_contain_text(answer, timeout=20_000)
        await expect(page.locator(".chip.attained")).to_contain_text("CLB-4")
    finally:
        await demo.communicate(b":quit\n")
