"""A signed JSON webhook, and the same news as an Adaptive Card for Teams."""

import base64
import hmac
import json
import time
from collections.abc import Sequence
from typing import Any

import aiohttp

from bot.chat import Fatal, Forbidden, Rejected, Unreachable
from bot.engine import Engine
from bot.relays import secret, title, trust
from config.relays import Relay
from reports.status import iso, status
from watch.ledger.posts import Line, RelayMessage, clip

TIMEOUT = 20
MAX_CARD = 19_000


class _Hook:
    def __init__(self, engine: Engine, relay: Relay) -> None:
        self._engine, self._secret, self._trust = engine, secret(relay), trust(engine.site, relay)
        self._url = relay.url or self._secret
        if not self._url.startswith(("https://", "http://")):
            raise Fatal(f"the secret of the relay {relay.name} must be its Workflows address, starting https://")

    async def _post(self, body: bytes, headers: dict[str, str]) -> None:
        """Errors never quote the address, which may be a secret."""
        try:
            async with (
                aiohttp.ClientSession(timeout=aiohttp.ClientTimeout(total=TIMEOUT)) as session,
                session.post(
                    self._url,
                    data=body,
                    headers=headers | {"Content-Type": "application/json"},
                    ssl=self._trust,
                    allow_redirects=False,
                ) as answer,
            ):
                code = answer.status
        except (aiohttp.ClientError, TimeoutError) as error:
            raise Unreachable(f"the far end could not be reached ({type(error).__name__})") from None
        if code >= 300:
            kind = (
                Unreachable if code >= 500 or code in (408, 429) else Rejected if code in (400, 413, 422) else Forbidden
            )
            raise kind(f"the far end answered {code}")


class Webhook(_Hook):
    async def send(self, posts: Sequence[RelayMessage], key: str) -> None:
        post = posts[0]
        view = self._engine.view(post.exercise)
        news = {"id": key, "event": post.event, "time": iso(post.time), "exercise": post.exercise, "title": title(post)}
        picture = status(view) if view.exercise == post.exercise else None
        body = json.dumps(news | {"text": post.plain(), "data": post.data, "status": picture}).encode()
        now = str(int(time.time()))
        signature = base64.b64encode(
            hmac.digest(self._secret.encode(), f"{key}.{now}.".encode() + body, "sha256")
        ).decode()
        await self._post(body, {"webhook-id": key, "webhook-timestamp": now, "webhook-signature": f"v1,{signature}"})


class Teams(_Hook):
    async def send(self, posts: Sequence[RelayMessage], key: str) -> None:
        await self._post(card(posts[0]), {})


def card(post: RelayMessage) -> bytes:
    lines = [Line("EXERCISE")] * post.exercise + post.lines
    blocks = [_block(line) for line in lines[:200]]
    more: list[dict[str, Any]] = []
    while len(body := _envelope(blocks + more)) > MAX_CARD or (len(lines) > 200 and not more):
        blocks, more = blocks[:-1], [_block(Line(text="The rest is in the chat."))]
    return body


def _block(line: Line) -> dict[str, Any]:
    """Text runs, since a plain text block would read users' text as Markdown."""
    runs = [{"text": f"{line.lead} ", "weight": "Bolder"}] * bool(line.lead) + [{"text": clip(line.text, 1000)}] * bool(
        line.text
    )
    return {
        "type": "RichTextBlock",
        "inlines": [{"type": "TextRun", **run} for run in [{"text": "• "}] * line.item + runs],
    }


def _envelope(blocks: list[dict[str, Any]]) -> bytes:
    content = {
        "$schema": "http://adaptivecards.io/schemas/adaptive-card.json",
        "type": "AdaptiveCard",
        "version": "1.4",
        "body": blocks,
    }
    attachment = {"contentType": "application/vnd.microsoft.card.adaptive", "contentUrl": None, "content": content}
    return json.dumps({"type": "message", "attachments": [attachment]}).encode()
