"""Messages from a gap, read after later ones."""

from datetime import timedelta

import pytest


def from_a_gap(chat, **more):
    return {"sent": chat.clock.moment - timedelta(seconds=25), "recovered": True} | more


@pytest.mark.parametrize(
    ("older", "newer", "shown", "stands"),
    [
        ("update D-1 $2k", "update D-1 $50k", "reports", "$50,000"),
        ("service mess hall mc", "service mess hall nmc", "service", "NMC"),
        ("gates 3 open", "gates 3 closed flooded", "gates", "closed"),
        ("fpcon alpha", "fpcon charlie", "fpcon", "Charlie"),
        ("done 3.01", "blocked 3.01 no fuel", "status", "BLOCKED"),
    ],
)
async def test_an_older_value_does_not_replace_a_newer(chat, older, newer, shown, stands):
    await chat.play(f"beoc> /tccor 3\nhansen> /report damage bldg 25 roof\n1410 hansen> /{newer}")
    assert "a later entry stands" in await chat.say("hansen", f"/{older}", **from_a_gap(chat))
    assert stands in await chat.say("hansen", f"/{shown}")


async def test_what_is_kept_in_the_order_logged_is_read_back(chat):
    await chat.play("1410 beoc> /period 12h")
    assert "I read that late" in await chat.say("beoc", "/period 8h", **from_a_gap(chat))
    assert "periods of 8 h" in await chat.say("beoc", "/yes")


async def test_what_replaces_nothing_is_simply_recorded(chat):
    await chat.play("hansen> /report damage bldg 25 roof\n1410 hansen> /update D-1 $5k\nhansen> /gates 3 open")
    for text in ("update D-1 east side too", "gates 2 closed", "report damage bldg 26 door"):
        assert "· #" in await chat.say("hansen", f"/{text}", **from_a_gap(chat))


@pytest.mark.parametrize("room", [None, "dm"])
async def test_a_report_that_was_sent_again_counts_once(chat, room):
    await chat.play("1410")
    await chat.say("hansen", "/report casualty 3 injured", room)
    await chat.say("hansen", "/log from the gap too", room, **from_a_gap(chat))
    assert "counts once" in await chat.say("hansen", "/report casualty 3 injured", room, **from_a_gap(chat))
    assert [each["id"] for each in chat.status["reports"]] == ["C-1"]
