import os
import shutil

import pytest

from tests.live.conftest import base, homeserver  # noqa: F401
from tests.support import hydrogen
from tests.support.js_phone import FOLDER, JsPhone
from tests.support.needs import need


@pytest.fixture(autouse=True, scope="session")
def clients():
    if not os.environ.get("TEST_CLIENTS"):
        pytest.skip("real clients: run `make test-clients`, which needs Node")
    need(shutil.which("node") and (FOLDER / "build/hydrogen.js").exists(), "Node, and `make clients`")


@pytest.fixture
async def open_hydrogen(base, browser):  # noqa: F811
    runner, address = await hydrogen.serve()
    yield lambda who: hydrogen.Hydrogen().start(
        browser, address, base.homeserver.url, base.people[who].id, base.home[who]
    )
    await runner.cleanup()


@pytest.fixture
async def open_js_phone(base):  # noqa: F811
    phones = []

    async def start(who):
        phones.append(JsPhone())
        return await phones[-1].start(base.homeserver.url, base.accounts[who], base.rooms[base.home[who]])

    yield start
    for each in phones:
        await each.close()
