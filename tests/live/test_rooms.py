import hashlib
import json

import pytest

from bot.matrix.wire import path
from tests.support.live import eventually

SMALL = 'timezone = "Asia/Tokyo"\nmax_file_mib = 1'


def text(body, **more):
    return {"msgtype": "m.text", "body": body, **more}


async def test_replies_threads_edits_deletions_and_malformed_events(base):
    await base.build()
    await base.start()
    beoc, room = base.people["beoc"], base.rooms["beoc"]
    first = await base.say("beoc", "/tcor 3")
    await base.sees("beoc", "Did you mean")
    reply = {"m.relates_to": {"m.in_reply_to": {"event_id": first}}}
    await beoc.send(room, text(f"> <{beoc.id}> /tccor 1\n> /tccor 1E\n\nis that right?", **reply))
    odd = [
        {"body": 7},
        {"body": "/tccor 1", "m.relates_to": {"rel_type": "m.replace", "event_id": first}},
        {"msgtype": "m.image", "body": "x", "url": 3, "info": []},
    ]
    for content in odd[1:]:
        await beoc.send(room, {"msgtype": "m.text"} | content)
    await beoc.send(room, {"algorithm": 1}, "m.room.encrypted")
    await beoc.send(room, odd[0], "m.sticker")
    for level in ("3", "2"):
        edit = {"m.new_content": text(f"/tccor {level}"), "m.relates_to": {"rel_type": "m.replace", "event_id": first}}
        await beoc.send(room, text(f"* /tccor {level}", **edit))
    await base.sees("beoc", "Editing a command changes nothing")
    await base.call("beoc", "PUT", "rooms", room, "redact", first, "1")
    await base.sees("beoc", "Deleting a command changes nothing")
    root = await base.say("beoc", "about the generator")
    await beoc.send(room, text("/log in a thread", **{"m.relates_to": {"rel_type": "m.thread", "event_id": root}}))
    assert (await base.sees("beoc", "in a thread"))["content"]["m.relates_to"]["event_id"] == root
    await beoc.send(room, text("Typhoon Watch: log by mention", **{"m.mentions": {"user_ids": [base.bot_id]}}))
    await base.sees("beoc", "logged: by mention")
    log = await base.log()
    assert [each["body"]["level"] for each in log if each["kind"] == "tccor"] == ["3"]
    assert {"/tcor 3", "/tccor 3", "/tccor 2", "is that right?"} <= {each["body"].get("text") for each in log}
    assert [each["kind"] for each in log].count("unreadable") == 3 and "fault" not in [each["kind"] for each in log]


async def test_photos_are_kept_and_covered_by_the_chain(base):
    await base.build(top=SMALL)
    await base.start()
    tenant, room = base.people["clb-4"], base.rooms["foster"]

    async def photo(data, caption="roof.jpg", **more):
        content = {
            "msgtype": "m.image",
            "body": caption,
            "filename": "roof.jpg",
            "url": await tenant.wire.upload(data, "image/jpeg"),
        }
        await tenant.send(room, content | more)

    await photo(b"first", "/report damage bldg 494")
    answer = await base.sees("foster", "File attached")
    await photo(b"second", **{"m.relates_to": {"m.in_reply_to": {"event_id": answer["event_id"]}}})
    await base.sees("foster", "D-1 updated: file attached")
    await photo(b"x" * (2**20 + 1))
    await base.sees("foster", "larger than the limit of 1 MiB")
    hashes = [hashlib.sha256(data).hexdigest() for data in (b"first", b"second")]
    assert (await base.status())["reports"][0]["files"] == hashes
    (base.folder / "data/files" / hashes[1]).write_bytes(b"another picture")
    assert "missing or changed" in await base.cli("verify", status=1)


async def test_only_roster_rooms_and_roster_peoples_direct_chats_are_joined(base):
    await base.build()
    await base.start()
    stranger, tenant = await base.add_person("stranger"), base.people["clb-4"]
    unwanted = [
        await stranger.create_room("", None, [base.bot_id], [], is_direct=True),
        await tenant.create_room("Another room", None, [base.bot_id], []),
    ]
    base.rooms["dm"] = await tenant.create_room("", None, [base.bot_id], [], is_direct=True)
    await base.say("clb-4", "/report casualty Testperson, broken arm", "dm")
    await base.sees("dm", "C-1", reader="clb-4")
    await base.sees("beoc", "1 casualty")
    base.people["bot"] = type(tenant)(base.homeserver.url, base.account)
    assert not set(unwanted) & set((await base.call("bot", "GET", "joined_rooms"))["joined_rooms"])
    assert "Testperson" not in json.dumps(await base.log())


async def test_an_identity_in_a_room_is_removed_where_the_bot_may(base):
    await base.build()
    address = ("rooms", base.rooms["foster"], "state", "m.room.power_levels")
    await base.call(
        "owner", "PUT", *address, body=await base.call("owner", "GET", *address) | {"users": {base.bot_id: 50}}
    )
    await base.start()
    event = await base.say("clb-4", "/report casualty Testperson, broken arm")
    await base.say("7th-comm", "/report casualty Testperson, cut hand")
    await base.sees("comm", "Please delete it")

    async def removed():
        return (await base.owner.wire.call("GET", path("rooms", base.rooms["foster"], "event", event)))["content"] == {}

    await eventually(removed)
    assert "Please delete" not in await base.text("foster")


@pytest.mark.slow
async def test_a_purge_while_the_bot_runs(base):
    await base.build()
    await base.start()
    await base.say("clb-4", "/report damage bldg 7 SPILLEDSECRET plans got wet")
    await base.sees("beoc", "D-1")
    await base.assert_nothing_lost_or_doubled()
    first, *others = [each["seq"] for each in await base.log() if "SPILLEDSECRET" in json.dumps(each)]
    assert ", ".join(map(str, others)) in await base.cli("purge", first, "--why", "spill")
    for seq in others:
        await base.cli("purge", seq, "--why", "spill")
    await base.say("clb-4", "/reports")
    await base.sees("foster", "bldg 7: [purged]")
    assert "Whole" in await base.cli("verify")
    assert not [
        path for path in (base.folder / "data").rglob("*") if path.is_file() and b"SPILLEDSECRET" in path.read_bytes()
    ]


async def test_someone_who_has_left_the_room_is_passed_over(base):
    await base.build()
    await base.start()
    await base.call("hansen", "POST", "rooms", base.rooms["hansen"], "leave")

    async def noted():
        return await base.log("presence")

    await eventually(noted)
    await base.say("7th-comm", "/rfi how many cots")
    post = await base.sees("beoc", "which has nobody to wake")
    assert post["content"]["m.mentions"] == {"user_ids": [base.people["beoc"].id]}
