"""Hydrogen in Chromium at a phone's size, worked through its own controls."""

import os
from pathlib import Path

from aiohttp import web

from bot.matrix.homeserver import free_port
from tests.support.js_phone import FOLDER
from tests.support.live import PASSWORD, eventually

# The text of every line that lies wholly inside the timeline's window.
_ON_SCREEN = """(scroller) => {
  const view = scroller.getBoundingClientRect();
  const walker = document.createTreeWalker(scroller, NodeFilter.SHOW_TEXT), seen = [];
  while (walker.nextNode()) {
    const range = document.createRange();
    range.selectNode(walker.currentNode);
    const box = range.getBoundingClientRect();
    if (box.height && box.top >= view.top && box.bottom <= view.bottom) seen.push(walker.currentNode.data.trim());
  }
  return seen.join(" ");
}"""


async def serve():
    """Returns the runner to clean up, and the address."""
    sdk, app, port = FOLDER / "node_modules/hydrogen-view-sdk", web.Application(), free_port()
    pages = {"/": FOLDER / "hydrogen.html", "/sw.js": sdk / "lib-build/sw.js"}
    folders = {
        "/assets": sdk / "asset-build/assets",
        "/olm": FOLDER / "node_modules/@matrix-org/olm",
        "/build": FOLDER / "build",
    }

    async def page(request):
        return web.FileResponse(pages[request.path])

    app.add_routes([*(web.get(path, page) for path in pages), *(web.static(*each) for each in folders.items())])
    runner = web.AppRunner(app)
    await runner.setup()
    await web.TCPSite(runner, "127.0.0.1", port).start()
    return runner, f"http://127.0.0.1:{port}"


class Hydrogen:
    async def start(self, browser, address, homeserver, user, room):
        self.page = await (await browser.new_context(viewport={"width": 390, "height": 760})).new_page()
        self.page.set_default_timeout(60_000)
        self.typed, self.taps = [], 0
        await self.page.goto(f"{address}/?homeserver={homeserver}")
        await self.page.fill("#username", user)
        await self.page.fill("#password", PASSWORD)
        await self.page.press("#password", "Enter")
        await self.page.locator(".RoomList li", has_text=room).click()
        self._timeline = self.page.locator(".Timeline_scroller")
        await self._timeline.wait_for()
        return self

    async def sees(self, text):
        """The newest post that holds it, other than a reply that quotes it."""
        post = self.page.locator(
            "li.Timeline_message:not(.disabled)", has_text=text, has_not=self.page.locator("blockquote")
        ).last
        await post.wait_for(state="attached")
        return post

    async def say(self, text):
        self.typed.append(text)
        await self.page.fill(".MessageComposer textarea", text)
        await self.page.press(".MessageComposer textarea", "Enter")

    async def reply(self, to, text):
        post = await self.sees(to)
        await post.hover()
        await post.locator(".Timeline_messageOptions").click()
        await self.page.locator(".menu button", has_text="Reply").click()
        await self.say(text)
        await self.to_the_bottom()

    async def tap(self, on, key):
        """One click, on the reaction that the bot has set."""
        self.taps += 1
        await (await self.sees(on)).locator(".Timeline_messageReactions button", has_text=key).click()
        await self.to_the_bottom()

    async def to_the_bottom(self):
        await self._timeline.evaluate("(scroller) => { scroller.scrollTop = scroller.scrollHeight }")

    async def screen(self):
        return " ".join((await self._timeline.evaluate(_ON_SCREEN)).split())

    async def shows(self, *texts):
        """Without scrolling."""
        seen = []

        async def there():
            seen[:] = [await self.screen()]
            return all(each in seen[0] for each in texts)

        await eventually(there, why=lambda: f"{texts} in {seen}")

    async def share_of_the_screen(self, text):
        return (await (await self.sees(text)).bounding_box())["height"] / (await self._timeline.bounding_box())[
            "height"
        ]

    async def screenshot(self, name):
        """Only if TEST_SCREENSHOTS names a folder."""
        if folder := os.environ.get("TEST_SCREENSHOTS"):
            await self.page.screenshot(path=Path(folder, f"{name}.png"))
