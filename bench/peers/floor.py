"""The floor: a bare loop that echoes, and stores nothing. `!fan` sends one post to each of its rooms."""

import asyncio
import sys
from uuid import uuid4

import aiohttp


async def main(homeserver: str, token: str) -> None:
    async with aiohttp.ClientSession(
        f"{homeserver}/_matrix/client/v3/", headers={"Authorization": f"Bearer {token}"}
    ) as http:
        query, rooms = {"timeout": "20000"}, set[str]()
        while True:
            sync = await (await http.get("sync", params=query)).json()
            for room in sync.get("rooms", {}).get("invite", {}):
                await (await http.post(f"join/{room}", json={})).read()
            for room, news in sync.get("rooms", {}).get("join", {}).items():
                rooms.add(room)
                for event in news["timeline"]["events"] if "since" in query else ():
                    word, _, text = event["content"].get("body", "").partition(" ")
                    for target in {"!echo": [room], "!fan": sorted(rooms)}.get(word, ()):
                        content = {"msgtype": "m.notice", "body": text}
                        await (await http.put(f"rooms/{target}/send/m.room.message/{uuid4()}", json=content)).read()
            query["since"] = sync["next_batch"]


if __name__ == "__main__":
    asyncio.run(main(*sys.argv[1:]))
