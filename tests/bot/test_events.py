"""Events in the shapes that real clients send."""

import pytest

from bot.clock import Clock
from bot.matrix.events import Reader

BOT, RELIEF = "@bot:localhost", "@night:localhost"
NAMES = {BOT: "Typhoon Watch", RELIEF: "Night Watch"}


def link(user, label):
    return f'<a href="https://matrix.to/#/{user}">{label}</a>'


# How each writes a mention in the plain body and in the HTML, and whether it lists it.
CLIENTS = {
    "Element Web": lambda user: (NAMES[user], link(user, NAMES[user]), True),
    "Element X": lambda user: (f"[{user}](https://matrix.to/#/{user})", link(user, user), True),
    "Markdown": lambda user: (f"[{NAMES[user]}](https://matrix.to/#/{user})", link(user, NAMES[user]), True),
    "FluffyChat": lambda user: (f"@[{NAMES[user]}]", link(user, f"@[{NAMES[user]}]"), True),
    "no HTML": lambda user: (f"@[{NAMES[user]}]", None, True),
    "nheko": lambda user: (NAMES[user], link(user.replace("@", "%40").replace(":", "%3A"), NAMES[user]), False),
    "matrix URI": lambda user: (NAMES[user], f'<a href="matrix:u/{user[1:]}?action=chat">{NAMES[user]}</a>', False),
}


def read(content, kind="m.room.message", sender="@foster:localhost"):
    reader = Reader(BOT, Clock())
    reader.names = {("!r", user): name for user, name in NAMES.items()}
    return reader.read("!r", {"type": kind, "event_id": "$e", "sender": sender, "content": content}, False)


def written(client, text):
    shapes = {key: CLIENTS[client](user) for key, user in (("bot", BOT), ("relief", RELIEF))}
    content = {"msgtype": "m.text", "body": text.format(**{key: shape[0] for key, shape in shapes.items()})}
    if shapes["bot"][1]:
        content["formatted_body"] = text.format(**{key: shape[1] for key, shape in shapes.items()})
    users = [user for key, user in (("{bot}", BOT), ("{relief}", RELIEF)) if key in text]
    return read(content | ({"m.mentions": {"user_ids": users}} if shapes["bot"][2] else {}))


async def says(chat, client, text, who="foster"):
    heard = written(client, text)
    return await chat.say(who, heard.text, addressed=heard.addressed, mention=heard.mention)


@pytest.mark.parametrize("client", CLIENTS)
async def test_mentions_address_the_bot_and_are_arguments(chat, client):
    for text in ("{bot} log one", "{bot}: log one", "{bot} !log one", "hey {bot} log one", "log one {bot}"):
        assert "logged: one ·" in await says(chat, client, text)
    for text in ("{bot}: thanks", "ask {bot} log one", "{bot} log is getting long, anyone else seeing this?"):
        assert "logged" not in (said := await says(chat, client, text)) and "no such command" not in said
    assert f"{RELIEF} added as a watch stander" in await says(chat, client, "!roster add {relief} foster watch")
    assert "Note: fuel at 0400" in await says(chat, client, "!handover to {relief} fuel at 0400")
    assert f"watch officer, {RELIEF}" in await chat.say("foster", "!watch")
    await says(chat, client, "{bot} report casualty Cpl Testname broken leg")
    await says(chat, client, "{relief} broke his leg")
    assert [each.restricted for each in await chat.entries("message")][-2:] == [True, True]


@pytest.mark.parametrize("client", ["Element Web", "nheko", "FluffyChat"])
def test_only_the_pill_becomes_an_id(client):
    assert (
        written(client, "Night Watch asked {relief}, and {relief}さん").text
        == f"Night Watch asked {RELIEF}, and {RELIEF} さん"
    )


async def test_a_handover_to_anything_else_is_refused(chat):
    await chat.play("""
        foster> /handover to Night Watch fuel at 0400
          foster: The watch has not passed
        foster> /handover : to do: fuel
          foster: Note: to do: fuel
    """)


async def test_a_room_stands_for_its_unit(chat):
    heard = read(
        {"msgtype": "m.text", "body": "!status [#foster:localhost](https://matrix.to/#/%23foster:localhost?via=a)"}
    )
    assert "Camp Foster status" in await chat.say("beoc", heard.text)


def test_a_link_to_a_message_and_a_quoted_pill_are_left_alone():
    text = "see https://matrix.to/#/!a:localhost/$event Night Watch"
    html = f"<mx-reply>{link(RELIEF, 'Night Watch')}</mx-reply>{text}"
    assert read({"msgtype": "m.text", "body": text, "formatted_body": html}).text == text


def test_polls_places_and_reactions():
    answers = [{"id": "1", "org.matrix.msc1767.text": "Gym"}, {"id": "2", "org.matrix.msc1767.text": "Chapel"}]
    kind = "org.matrix.msc3381.poll.start"
    poll = read({kind: {"question": {"org.matrix.msc1767.text": "!tccor 1"}, "answers": answers}}, kind)
    assert (poll.text, poll.notice) == ("Poll: !tccor 1 / Gym / Chapel", True)
    places = [
        read({"msgtype": "m.location", "body": "x", "geo_uri": uri}).location
        for uri in ("geo:26.3,127.8;u=5", "geo:96,1", 7)
    ]
    assert places == [(26.3, 127.8), None, None]
    tap = read({"m.relates_to": {"rel_type": "m.annotation", "event_id": "$a", "key": "✅"}}, "m.reaction")
    assert (tap.on, tap.key, read({"m.relates_to": 1}, "m.reaction").kind) == ("$a", "✅", "unreadable")


def test_only_the_bots_own_posts_give_context():
    content = {"msgtype": "m.text", "body": "tap me", "typhoon_watch.context": [["ask", "T-1"]]}
    assert (read(content).context, read(content, sender=BOT).context) == ((), (("ask", "T-1"),))
