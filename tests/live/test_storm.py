import asyncio
import re
import socket

from tests.support.cli import cli


async def test_a_whole_storm(base):
    await base.build()
    base.set_clock("2026-08-05 08:00")
    bot = await base.start()

    async def level(name, when):
        base.set_clock(when)
        await base.say("beoc", f"/tccor {name} at {when[-5:]}")
        for room in base.rooms:
            await base.sees(room, f"as of {when[-5:].replace(':', '')} JST {when[8:10]} AUG 26")

    async def attain(name):
        for who, room in (("clb-4", "foster"), ("mwhs-1", "foster"), ("7th-comm", "comm")):
            await base.say(who, f"!attain {name}", room)
        for camp in ("foster", "hansen"):
            await base.sees(camp, f"have attained TCCOR {name}.")
            await base.say(camp, ("/done 2.03\n" if name == "2" else "") + "/attain")
        await base.sees("beoc", f"All units of BEOC have attained TCCOR {name}.")

    async def radio_check(when):
        base.set_clock(when)
        await base.sees("hansen", f"LMR check {when[-5:].replace(':', '')}: come up")

    for name, when in (("4", "08:00"), ("3", "09:00"), ("2", "12:30"), ("1", "14:30")):
        await level(name, f"2026-08-05 {when}")
        await attain(name)
    await radio_check("2026-08-05 18:00")
    await base.say("foster", "/lmr ok")
    await base.sees("foster", "1800 LMR check ok")
    base.set_clock("2026-08-05 18:16")
    await base.sees("beoc", "silent: Camp Hansen. Phone them")
    await level("1C", "2026-08-05 20:00")
    await radio_check("2026-08-06 00:00")
    await level("1E", "2026-08-06 02:00")
    await base.say("clb-4", "/report damage bldg 494 roof leaking $12k")
    await base.sees("beoc", "D-1 damage, bldg 494")
    await radio_check("2026-08-06 06:00")
    await level("1R", "2026-08-06 09:10")
    await radio_check("2026-08-06 12:00")
    await level("SW", "2026-08-06 13:00")
    await level("AC", "2026-08-06 16:00")
    await attain("AC")

    scheduled = [each["body"] for each in await base.log("lmr-check") if each["body"]["reason"] == "schedule"]
    assert [(each["due"][11:16], each["missed"]) for each in scheduled] == [
        (time, False) for time in ("09:00", "15:00", "21:00", "03:00")
    ]
    await base.assert_nothing_lost_or_doubled()
    assert await bot.stop() == 0
    status = await base.status()
    assert (status["tccor"], status["lmr"]["open"], status["units"]["foster"]["attained"]) == ("AC", False, "AC")
    assert (
        status["reports"][0].items()
        >= {"id": "D-1", "unit": "clb-4", "building": "494", "text": "roof leaking"}.items()
    )
    export = base.folder / "storm.jsonl"
    await base.cli("export", "--format", "jsonl", "--out", export)
    checkpoint = re.findall(r"TW1:\S+", await base.text("beoc"))[-1]
    assert "matches" in cli(
        "verify", export, "--public-key", base.folder / "data/signing.pub", "--checkpoint", checkpoint
    )
    assert base.account["access_token"] not in export.read_text() + bot.output
    assert [path for path in (base.folder / "data").rglob("*") if path.stat().st_mode & 0o077] == []


async def test_the_demo_reads_piped_input_and_leaves_nothing_running():
    typed = "/tccor 1\n:as tenant\n/report damage bldg 494\n:as foster\n:next\n/lmr ok\n:drill\n:next\n"
    output = await asyncio.to_thread(cli, "demo", stdin=typed)
    assert "D-1 damage, bldg 494" in output and "Inject 1" in output
    assert re.search(r"(0000|0600|1200|1800) LMR check ok", output)
    with socket.socket() as probe:
        assert probe.connect_ex(("127.0.0.1", int(re.search(r"127.0.0.1:(\d+)", output)[1]))) != 0
