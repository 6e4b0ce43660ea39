import pytest

from bot.job_error import JobError
from bot.jobs import backup as job
from bot.jobs.audit import verify_store
from storage import backup, store
from storage.database import Database
from storage.store import Store


class PowerCut(BaseException):
    pass


@pytest.fixture(params=["sqlite", "postgres"])
def url(request):
    return request.getfixturevalue("postgres") if request.param == "postgres" else None


async def test_an_interrupted_copy_holds_no_log_and_can_be_made_again(url, chat, tmp_path, monkeypatch):
    await chat.say("beoc", "/tccor 1")
    folder, pages = tmp_path / "copy", chat.store.pages
    target = Store(Database(folder, url))

    async def one_page(*span):
        yield await anext(pages(*span))
        raise PowerCut

    def no_files(*_):
        raise PowerCut

    monkeypatch.setattr(store, "PAGE", 5)
    for fault in ((chat.store, "pages", one_page), (backup, "copy_files", no_files)):
        with monkeypatch.context() as patch, pytest.raises(PowerCut):
            patch.setattr(*fault)
            await backup.copy_all(chat.store, chat.folder, target, folder)
        assert (await target.head()).seq == 0
    if url is None:
        with pytest.raises(JobError, match="may have been interrupted"):
            await job.restore(chat.site, folder)
    await backup.copy_all(chat.store, chat.folder, target, folder)
    assert (await verify_store(target, folder)).head == chat.engine.head
    await target.database.close()
