import pytest

from bot.matrix.homeserver import free_port
from tests.support.live import PASSWORD
from tests.support.sites import UNITS, settings_text


@pytest.mark.slow
async def test_from_no_rooms_to_a_working_watch(base):
    base.account = await base.homeserver.register(f"bot{base.tag}", PASSWORD, limited=True)
    base.bot_id = base.account["user_id"]
    for name in ("beoc", "foster", "clb-4", "mwhs-1"):
        await base.add_person(name)
    text = settings_text(UNITS[:4], base.homeserver.url, base.tag, 'timezone = "Asia/Tokyo"\nprefix = "!"').replace(
        "timeout_seconds", f'space = "#space{base.tag}:localhost"\ntimeout_seconds'
    )
    base.config.write_text(text)
    secret = {"TYPHOON_WATCH_PASSWORD": PASSWORD}
    admin = secret | {"TYPHOON_WATCH_ADMIN_TOKEN": await base.homeserver.admin_token()}
    assert "FAIL  login" in await base.cli("doctor", status=1, TYPHOON_WATCH_PASSWORD="wrong")
    planned = await base.cli("provision", "--dry-run", **admin)
    report = await base.cli("doctor", status=1, **admin)
    assert "does not exist" in report and "typhoon-watch provision" in report and "WARN  rate limit" in report
    done = await base.cli("provision", **admin)
    assert planned.replace("would ", "").splitlines()[:-1] == done.replace("done: ", "").splitlines()[:-1]
    assert "Nothing to do" in await base.cli("provision", **admin)

    for room, names in (("beoc", ["beoc"]), ("foster", list(base.people))):
        base.rooms[room] = (await base.call("beoc", "GET", "directory", "room", f"#{room}{base.tag}:localhost"))[
            "room_id"
        ]
        for name in names:
            await base.people[name].join(base.rooms[room])
    levels = await base.call("beoc", "GET", "rooms", base.rooms["foster"], "state", "m.room.power_levels")
    assert levels["users"] == {base.people["beoc"].id: 100, base.people["foster"].id: 50}
    await base.start(secret=secret)
    await base.say("beoc", "/tccor 3", "beoc")
    await base.sees("foster", "TCCOR 3", reader="clb-4")
    assert {line[:4] for line in (await base.cli("doctor", **admin)).splitlines()} == {"ok  "}

    relay = (
        '[[relays]]\nname = "hq"\nkind = "email"\nhost = "127.0.0.1"\nport '
        f'= {free_port()}\nsender = "a@b.test"\nto = ["c@d.test"]'
    )
    base.config.write_text(text + relay)
    assert "FAIL  relay hq" in await base.cli("doctor", status=1, **secret)
