from tests.live.test_encryption import ENCRYPTED
from tests.support.sites import UNITS


async def test_taps_replies_threads_and_the_pin_in_an_encrypted_room(base, open_js_phone):
    await base.build(UNITS[:4], room_options=ENCRYPTED)
    await base.give_the_bot_power("foster")
    tenant, camp = await open_js_phone("clb-4"), await open_js_phone("foster")
    bot = await base.start()
    await base.say("beoc", "!tccor 1")
    alert = await tenant.sees("TCCOR 1 as of")
    await camp.tap("TCCOR 1 as of", "✅")
    await camp.sees("LMR check ok")

    # The context is read back from the bot's own encrypted post.
    await bot.stop()
    await tenant.reply(alert, "412/415")
    await base.start()
    await tenant.reply(await tenant.sees("A-1 accountability 412/415"), "undo")
    await tenant.sees("is withdrawn (CLB-4: A-1")

    root = await tenant.say("!next")
    await tenant.tap("35 measures left", "⛔")
    await tenant.sees("What is blocking 3.01")
    await tenant.say("no plywood", thread=root)
    assert (await tenant.sees("34 measures left"))["thread"] == root
    await tenant.say("done", thread=root)
    await tenant.sees("3.02 done")

    relief = base.people["mwhs-1"].id
    html = f'!roster add <a href="https://matrix.to/#/{relief}">Night Watch</a> foster watch'
    pill = {"format": "org.matrix.custom.html", "formatted_body": html, "m.mentions": {"user_ids": [relief]}}
    await camp.say("!roster add Night Watch foster watch", **pill)
    await camp.sees(f"{relief} added as a watch stander")

    await tenant.sees("34 by CLB-4", lambda post: post["pinned"])
    posts = [each for each in await tenant.messages() if each["sender"] == base.bot_id]
    assert not any(each["failed"] for each in posts)
    assert [each["id"] for each in posts if each["sounds"]] == [alert["id"]]
    # The short head count wakes the camp, and so does its correction.
    notifying = [alert["text"][:19], "CLB-4: A-1 accounta", "CORRECTION: #3 is w", "CLB-4: 3.01 blocked"]
    assert [each["text"][:19] for each in posts if each["notifies"]] == notifying
    on_the_server = str(await base.events("foster"))
    assert not any(word in on_the_server for word in ("TCCOR", "accountability", "typhoon_watch.context"))
