"""A signed JSON webhook, and the same news as an Adaptive Card for Teams."""

import base64
import hmac
import json
import time
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any

from bot.engine import Engine
from bot.relays import title
from bot.relays.endpoint import Endpoint
from config.relays import Relay
from config.site import Site
from reports.status import iso, status
from watch.ledger.posts import Line, RelayMessage, clip

TIMEOUT = 20
MAX_CARD = 19_000


class _Hook:
    def __init__(self, engine: Engine, relay: Relay) -> None:
        self._engine, self._endpoint = engine, Endpoint(engine.site, relay, TIMEOUT)


class Webhook(_Hook):
    async def send(self, posts: Sequence[RelayMessage], key: str) -> None:
        post = posts[0]
        view = self._engine.view(post.exercise)
        news = {"id": key, "event": post.event, "time": iso(post.time), "exercise": post.exercise, "title": title(post)}
        picture = status(view) if view.exercise == post.exercise else None
        body = json.dumps(news | {"text": post.plain(), "data": post.data, "status": picture}).encode()
        now = str(int(time.time()))
        signature = base64.b64encode(
            hmac.digest(self._endpoint.secret.encode(), f"{key}.{now}.".encode() + body, "sha256")
        ).decode()
        await self._endpoint.post(
            body, {"webhook-id": key, "webhook-timestamp": now, "webhook-signature": f"v1,{signature}"}
        )


class Teams(_Hook):
    async def send(self, posts: Sequence[RelayMessage], key: str) -> None:
        await self._endpoint.post(card(posts[0]), {})


async def send_test_card(site: Site, relay: Relay) -> None:
    lines = [Line("Test from Typhoon Watch:", f"{site.name} can post here. Nothing is asked of you.")]
    post = RelayMessage(id="test", room=relay.channel, lines=lines, time=datetime.now(UTC))
    await Endpoint(site, relay, TIMEOUT).post(card(post), {})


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
