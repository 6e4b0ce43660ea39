"""One room, file, device or event at fault, with the rest of the watch going on around it."""

import hashlib
import json
import os
import signal
from base64 import b64encode

import pytest

from bot.matrix.wire import path
from tests.live.test_encryption import ENCRYPTED, Phone
from tests.support.live import PASSWORD, eventually
from tests.support.sites import UNITS


@pytest.mark.slow
async def test_a_history_a_download_and_an_upload_that_fail(base, proxy):
    await base.build(url=proxy.url)
    await (await base.start()).stop()
    await base.say("clb-4", "/log missed")
    await base.say("hansen", "/log found backwards")
    foster, hansen = base.rooms["foster"], base.rooms["hansen"]
    broken = {"history", "upload"}

    def fault(request):
        if "history" in broken and f"{foster}/messages" in request.path:
            return "502"
        if f"{hansen}/messages" in request.path and request.query["dir"] == "f":
            return "400"
        return "413" if "upload" in broken and request.path.endswith("/media/v3/upload") else None

    proxy.fault = fault
    bot = await base.start()
    await base.sees("hansen", "logged: found backwards")

    # The phone has sent the message, and not yet the photo. Synapse holds a download of it for 20 s.
    phone = base.people["clb-4"]
    uri = (await phone.wire.call("POST", path("create", root="/_matrix/media/v1"), {}))["content_uri"]
    photo = {"msgtype": "m.image", "body": "/report damage bldg 494 roof", "filename": "roof.jpg", "url": uri}
    await phone.send(base.rooms["foster"], photo)
    await base.sees("foster", "D-1 damage, bldg 494")
    await base.say("beoc", "/tccor 3")
    await base.sees("comm", "TCCOR 3")
    assert await base.log("file") == []
    await base.say("beoc", "/export txt")
    await base.sees("beoc", "The file was too large for the server")
    await base.sees("beoc", f"Bot trouble with reading #foster{base.tag}")
    assert "logged: missed" not in await base.text("foster")

    await bot.stop(signal.SIGKILL)
    broken.clear()
    await base.start()
    address = path("upload", *uri.removeprefix("mxc://").split("/"), root="/_matrix/media/v3")
    await phone.wire._request("PUT", address, b"a photo", "image/jpeg", 0)
    await base.sees("foster", "D-1 updated: file attached")
    await base.sees("foster", "logged: missed")
    await base.sees("beoc", f"reading #foster{base.tag}:localhost is over")
    status = await base.status()
    assert (status["reports"][0]["files"], status["troubles"]) == ([hashlib.sha256(b"a photo").hexdigest()], {})
    await base.assert_nothing_lost_or_doubled()


async def test_a_name_is_removed_from_the_room_that_an_alias_has_left(base):
    await base.build(UNITS[:3])
    await base.give_the_bot_power("foster")
    await base.start()
    old, alias = base.rooms["foster"], f"#foster{base.tag}:localhost"
    await base.call("owner", "DELETE", "directory", "room", alias)
    base.rooms["new"] = await base.owner.create_room("new", f"foster{base.tag}", [base.bot_id], [])

    async def has_moved():
        await base.say("clb-4", "/log n1")
        return "n1" in await base.text("new")

    await eventually(has_moved)
    event = await base.say("clb-4", "/report casualty LCpl Testname broken leg")

    async def removed():
        return (await base.call("owner", "GET", "rooms", old, "event", event))["content"] == {}

    await eventually(removed)


async def second_device(base, who):
    login = {"type": "m.login.password", "identifier": {"type": "m.id.user", "user": base.people[who].id}}
    return await base.call(who, "POST", "login", body=login | {"password": PASSWORD})


async def upload_keys(base, account, keys):
    base.people[account["device_id"]] = type(base.owner)(base.homeserver.url, account)
    await base.call(account["device_id"], "POST", "keys", "upload", body=keys)


async def test_bad_keys_a_bad_plaintext_and_no_one_time_keys(base):
    await base.build(UNITS[:3], room_options=ENCRYPTED)
    room, secret = base.rooms["foster"], {"TYPHOON_WATCH_TOKEN": base.account["access_token"]}
    spoiler = [base.people["foster"].id]
    phone = Phone(base.homeserver.url, base.accounts["clb-4"], base.folder, spoiler)
    await phone.sync()
    for spoil in ("ed25519", "curve25519", "one-time", "zeros", "name"):
        account = await second_device(base, "foster")
        user, device = account["user_id"], account["device_id"]
        olm = Phone(base.homeserver.url, account, base.folder).client.olm
        keys = olm.share_keys()
        own, one_time = keys["device_keys"], {"key": b64encode(bytes(32)).decode()[:-1] if spoil == "zeros" else "?"}
        if spoil.endswith("25519"):
            own["keys"][f"{spoil}:{device}"] = "not a key"
            del own["signatures"]
            own["signatures"] = {user: {f"ed25519:{device}": olm.sign_json(own)}}
        elif spoil == "name":
            own["unsigned"] = {"device_display_name": {"a": 1}}
        else:
            signed = one_time | {"signatures": {user: {f"ed25519:{device}": olm.sign_json(one_time)}}}
            keys["one_time_keys"] = {"signed_curve25519:A": signed}
        await upload_keys(base, account, keys)
    bot = await base.start(secret=secret)
    await phone.send(room, "/log n1")
    await phone.reads("logged: n1")

    session = phone.client.olm.outbound_group_sessions[room]
    content = {"algorithm": "m.megolm.v1.aes-sha2", "session_id": session.id}
    await base.people["clb-4"].send(room, content | {"ciphertext": session.encrypt("[" * 3000)}, "m.room.encrypted")
    await phone.send(room, "/log n2")
    await phone.reads("logged: n2")
    assert [each["body"]["cause"] for each in await base.log("unreadable")] == ["malformed: RecursionError"]

    await bot.stop()
    wanted = {"one_time_keys": {base.bot_id: {base.account["device_id"]: "signed_curve25519"}}}

    async def claim():
        return json.dumps(await base.call("owner", "POST", "keys", "claim", body=wanted))

    while "fallback" not in (first := await claim()):
        assert "signed_curve25519" in first
    newcomers = [Phone(base.homeserver.url, await second_device(base, "clb-4"), base.folder, spoiler) for _ in range(2)]
    for number, each in enumerate(newcomers):
        await each.send(room, f"/log new{number}")
    await base.start(secret=secret)
    for number in range(2):
        await phone.reads(f"logged: new{number}")
    for each in (phone, *newcomers):
        await each.client.close()


@pytest.mark.slow
async def test_postgresql_going_down_a_nul_and_a_reload(base, database_link):
    url = f"{database_link.url}?application_name=watch&connect_timeout=3&sslmode=disable&keepalives=1"
    await base.build(top=f'timezone = "Asia/Tokyo"\ndatabase_url = "{url}"')
    before = base.config.read_text()
    await base.start()
    nul = {"msgtype": "m.image", "body": "a", "m.relates_to": {"m.in_reply_to": {"event_id": "$a\0"}}}
    await base.owner.send(base.rooms["foster"], nul)
    base.config.write_text(before.replace(base.people["clb-4"].id, base.owner.id))
    await base.say("beoc", "/reload")
    await base.sees("beoc", "settings reloaded")

    # As on a standby's host, where nobody has copied the new settings.
    base.config.write_text(before)
    os.utime(base.config, (0, 0))
    await database_link.cut()
    await base.sees("beoc", "The bot cannot store anything")
    await base.say("clb-4", "/log n1")
    await base.owner.say(base.rooms["foster"], "/log n2")
    await database_link.mend()
    await base.sees("foster", "logged: n2")
    assert "logged: n1" not in await base.text("foster")
    await base.sees("beoc", "files are older than the last reload")
    await base.sees("beoc", "Bot trouble with storage is over")
    await base.assert_nothing_lost_or_doubled()


@pytest.mark.slow
async def test_a_failed_join_and_a_gap_that_many_messages_have_passed(base, proxy):
    await base.build(UNITS[:3], url=proxy.url)
    await (await base.start()).stop()
    await base.say("clb-4", "/log missed")
    foster, phone, joins = base.rooms["foster"], base.people["clb-4"], []
    base.rooms["direct"] = await phone.create_room("", None, [base.bot_id], [], is_direct=True)
    await phone.say(base.rooms["direct"], "/log in private")
    directions = {"f", "b"}

    def fault(request):
        if "/join/" in request.path and not joins:
            joins.append(request)
            return "502"
        return "400" if f"{foster}/messages" in request.path and request.query["dir"] in directions else None

    proxy.fault = fault
    await base.start()
    for number in range(130):
        await base.say("clb-4", f"talk {number}")
    await base.say("clb-4", "/log passed")
    await base.sees("foster", "logged: passed")
    directions.remove("b")
    await base.sees("foster", "logged: missed")
    await base.sees("direct", "logged: in private", reader="clb-4")
