import os
import shutil
from secrets import token_hex

import asyncpg
import pytest
from hypothesis import HealthCheck, settings
from playwright.async_api import async_playwright

from tests.support.needs import need
from tests.support.sites import SECTIONS, UNITS, settings_text, site_from

pytest.register_assert_rewrite("tests.support.transcript")
from tests.support.transcript import Chat  # noqa: E402

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
async def open_chat(tmp_path):
    """Starts a bot on Wednesday 5 August 2026 at 1400, with its settings beside its data."""
    chats = []

    async def start(start="2026-08-05 14:00", **options):
        folder = tmp_path / str(len(chats))
        folder.mkdir()
        text = settings_text(**options)
        chats.append(Chat(site_from(text), folder / "data", start))
        chats[-1].config = folder / "settings.toml"
        chats[-1].config.write_text(text)
        return await chats[-1].start()

    yield start
    for each in chats:
        await each.store.database.close()


@pytest.fixture
async def chat(open_chat):
    return await open_chat()


@pytest.fixture
async def staffed(open_chat):
    return await open_chat(units=UNITS + SECTIONS)


@pytest.fixture
async def postgres():
    """The address of a new, empty database."""
    url = os.environ.get("TEST_POSTGRES_URL")
    need(url, "PostgreSQL: set TEST_POSTGRES_URL to a server on which tests may create databases")
    name, admin = f"watch_{token_hex(6)}", await asyncpg.connect(url)
    await admin.execute(f"CREATE DATABASE {name}")
    yield f"{url.rpartition('/')[0]}/{name}"
    await admin.execute(f"DROP DATABASE {name} WITH (FORCE)")
    await admin.close()


@pytest.fixture
async def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    need(path, "Chromium on the PATH")
    async with async_playwright() as playwright:
        opened = await playwright.chromium.launch(executable_path=path, args=["--disable-gpu", "--disable-quic"])
        yield opened
        await opened.close()
