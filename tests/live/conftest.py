import pytest

from bot.matrix.homeserver import Homeserver
from tests.support.live import Base
from tests.support.proxy import Link, Proxy


@pytest.fixture(scope="session")
def homeserver(tmp_path_factory):
    server = Homeserver(tmp_path_factory.mktemp("synapse"))
    server.start()
    yield server
    server.stop()


@pytest.fixture
async def base(homeserver, tmp_path):
    built = Base(homeserver, tmp_path)
    yield built
    await built.close()


@pytest.fixture
async def proxy(homeserver):
    started = await Proxy(homeserver.url).start()
    yield started
    await started.stop()


@pytest.fixture
async def database_link(postgres):
    link = Link(postgres)
    await link.mend()
    yield link
    await link.cut()
