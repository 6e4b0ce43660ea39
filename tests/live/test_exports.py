from tests.support.cli import cli


async def test_a_file_is_posted_on_request_and_a_bundle_filed_at_the_close(base):
    await base.build()
    await base.start()
    await base.say("beoc", "/tccor 3\n/export aar")
    post = (await base.sees("beoc", "storm-1-aar"))["content"]
    assert (post["msgtype"], post["info"]["mimetype"]) == ("m.file", "application/pdf")
    assert (await base.owner.wire.download(post["url"], 1 << 24)).startswith(b"%PDF")
    await base.say("beoc", "/tccor 4")
    await base.sees("beoc", "Bundle filed, as the storm closed")
    [bundle] = (base.folder / "data/exports").iterdir()
    assert "Whole" in cli("verify", bundle)
    await base.assert_nothing_lost_or_doubled()
