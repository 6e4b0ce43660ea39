"""Element's own library, matrix-js-sdk, as one person's phone in encrypted rooms."""

import asyncio
import json

from tests.support.cli import ROOT
from tests.support.live import eventually

FOLDER = ROOT / "tests/clients"


class JsPhone:
    async def start(self, url, account, room):
        self.room = room
        pipes = {"stdin": asyncio.subprocess.PIPE, "stdout": asyncio.subprocess.PIPE, "limit": 1 << 24}
        self._process = await asyncio.create_subprocess_exec(
            FOLDER / "node_modules/.bin/node", "js_phone.js", cwd=FOLDER, **pipes
        )
        await self._call("start", url, account)
        return self

    async def close(self):
        self._process.kill()
        await self._process.wait()

    async def _call(self, *call):
        self._process.stdin.write(json.dumps(call).encode() + b"\n")
        answer = json.loads(await asyncio.wait_for(self._process.stdout.readline(), 60))
        assert "error" not in answer, answer["error"]
        return answer.get("result")

    async def say(self, text, thread=None, **content):
        return await self._call(
            "send", self.room, "m.room.message", {"msgtype": "m.text", "body": text} | content, thread
        )

    async def reply(self, post, text):
        relation = {"m.relates_to": {"m.in_reply_to": {"event_id": post["id"]}}}
        return await self.say(text, post["thread"], **relation, **{"m.mentions": {"user_ids": [post["sender"]]}})

    async def tap(self, text, key):
        post = await self.sees(text, lambda each: key in each["taps"])
        relation = {"rel_type": "m.annotation", "event_id": post["id"], "key": key}
        await self._call("send", self.room, "m.reaction", {"m.relates_to": relation}, post["thread"])

    async def messages(self):
        """Those that came encrypted, as the library shows them once edits are applied."""
        return await self._call("messages", self.room)

    async def sees(self, text, check=lambda post: True):
        seen = []

        async def there():
            seen[:] = await self.messages()
            return next((each for each in reversed(seen) if text in each["text"] and check(each)), None)

        return await eventually(there, why=lambda: f"{text!r} in {seen}")
