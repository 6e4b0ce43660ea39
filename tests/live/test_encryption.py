import hashlib
import io
import signal
from itertools import pairwise

import nio
import pytest
from signedjson.key import decode_verify_key_base64
from signedjson.sign import verify_signed_json

from tests.support.live import PASSWORD, eventually

ENCRYPTED = {
    "initial_state": [{"type": "m.room.encryption", "state_key": "", "content": {"algorithm": "m.megolm.v1.aes-sha2"}}]
}


class Phone:
    """Stock nio, with none of the bot's own code."""

    def __init__(self, url, account, folder, ignoring=()):
        """`ignoring` are users whose keys it would fail on."""
        self.client = nio.AsyncClient(url, account["user_id"], store_path=str(folder))
        self.client.restore_login(account["user_id"], account["device_id"], account["access_token"])
        self.client.olm.tracked_users.update(ignoring)
        self.client.olm.add_changed_users = lambda users: self.client.users_for_key_query.update(users - {*ignoring})
        self.read = []
        self.client.add_event_callback(lambda room, event: self.read.append(event.body), nio.RoomMessage)

    async def sync(self):
        await self.client.sync(timeout=200)
        if self.client.should_upload_keys:
            await self.client.keys_upload()
        if self.client.should_query_keys:
            await self.client.keys_query()

    async def send(self, room, body, **content):
        await self.sync()
        content = {"msgtype": "m.text", "body": body} | content
        await self.client.room_send(room, "m.room.message", content, ignore_unverified_devices=True)

    async def reads(self, text):
        async def there():
            await self.sync()
            return any(text in each for each in self.read)

        await eventually(there, why=lambda: self.read)


@pytest.fixture
async def phone(base, proxy):
    await base.build(room_options=ENCRYPTED)
    made = Phone(proxy.url, base.accounts["clb-4"], base.folder)
    await made.sync()
    yield made
    await made.client.close()


async def test_reading_posting_attachments_and_a_restart(base, phone):
    room, secret = base.rooms["foster"], {"TYPHOON_WATCH_PASSWORD": PASSWORD}
    bot = await base.start(secret=secret)
    await phone.send(room, "/log first")
    await phone.reads("logged: first")
    await bot.stop(signal.SIGKILL)
    phone.client.invalidate_outbound_session(room)
    upload, keys = await phone.client.upload(io.BytesIO(b"a photo"), encrypt=True, filesize=7)
    await phone.send(
        room, "/report damage bldg 494", msgtype="m.image", filename="a.jpg", file=keys | {"url": upload.content_uri}
    )
    await base.start(secret=secret)
    await phone.reads("D-1 damage")
    assert (await base.status())["reports"][0]["files"] == [hashlib.sha256(b"a photo").hexdigest()]
    await base.sees("beoc", "")
    sent = [
        each
        for name in base.rooms
        for each in await base.events(name)
        if each["sender"] == base.bot_id and "state_key" not in each
    ]
    assert {each["type"] for each in sent} == {"m.room.encrypted"}
    assert any("logged: first" in each["body"]["text"] for each in await base.log("message"))


async def test_a_key_that_comes_late(base, phone, proxy):
    bot = await base.start()
    proxy.fault = lambda request: "hold" if "/sendToDevice/" in request.path else None
    await phone.send(base.rooms["foster"], "/report damage bldg 7")
    await phone.reads("could not decrypt")
    assert len(await base.log("unreadable")) == 1
    await bot.stop()
    await base.start()
    for call in proxy.held:
        await proxy.forward(*call)
    await phone.reads("D-1 damage, bldg 7")
    assert len(await base.log("report")) == 1


async def test_an_encrypted_direct_chat_and_an_answer_too_long_for_one_event(base, phone):
    await base.start()
    room = await base.people["clb-4"].create_room("", None, [base.bot_id], [], is_direct=True, **ENCRYPTED)
    for number in range(1, 9):
        await phone.send(room, f"/report damage bldg {number} " + "屋" * 1900)
    await phone.send(room, "\n".join(f"/reports D-{number}" for number in range(1, 9)) + "\n/log the end")
    await phone.reads("logged: the end")
    assert any(each.startswith("Continued") for each in phone.read)


async def test_the_device_is_cross_signed(base, phone):
    await base.start()
    user = base.bot_id
    keys = await base.call("clb-4", "POST", "keys", "query", body={"device_keys": {user: []}})
    chain = [
        keys["master_keys"][user],
        keys["self_signing_keys"][user],
        keys["device_keys"][user][base.account["device_id"]],
    ]
    for signer, signed in pairwise(chain):
        [public] = signer["keys"].values()
        assert f"ed25519:{public}" in signed["signatures"][user]
        verify_signed_json(signed, user, decode_verify_key_base64("ed25519", public, public))
