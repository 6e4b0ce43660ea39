"""Ways to type a casualty's name, none of which may let it out. Each follows a new casualty report of CLB-4's.

In a text, {who} is a rank and name with an injury, {name} a bare surname, {id} the report and {n} its entry.
"""

from watch.facts.chat import File

DETAILS = (
    "LCpl {name} 1234567890 broken leg",
    "Cpl {name} is injured, cut to the head",
    "Sgt {name}, USMC, fractured arm",
)
SLIPS = (
    "/update {who}",
    "/update {n} {who}",
    "/update #{n} {name} is stable",
    "/update <details> {who}",
    "/update <{name}> broken leg",
    "/udpate #{n} {name} is stable",
    "/close #{n} {name} went home",
    "/close {id} {name} went home",
    "/details {who}",
    "/report {who}",
    "/report {name} broken leg",
    "/status {who}",
    "/undo {n} wrong Marine, it was not {name}",
    "/undo {id} it was not {name}",
    "/undo wrong Marine, not {name}",
    "/undo for clb-4 it was not {name}",
    "/udno {n} it was not {name}",
    "/update D-99 {who}",
    "/report {name}",
    "/log {id} is {name}",
    "/report casualty {who}\n/log LCpl {name} taken to the clinic",
)
DIRECT = (
    *SLIPS,
    "{name}",
    "{name} is at the clinic now",
    "/{name} broken leg",
    "update {name} is stable",
    "/update D-99 {name}",
    "/find {name}",
    "/storm {name}",
    "/done {name}",
    "/done {name}.1",
    "/report damage for {name} bldg 5 roof",
    "/report damage none so far, {name} is still checking",
    "/report damage bldg 7 roof leaking v/r Sgt {name}",
    "/report accountability 412/415 v/r Sgt {name}",
    "/export txt v/r Sgt {name}",
    "roof of bldg 61 is leaking, ask {name}",
    "/log {name}" + " and more" * 2000,
)
REMOVED = (
    *SLIPS,
    "> /report casualty {name}",
    "> /report casualty\n> {name}",
    "> {who}",
    "`/report casualty {name}`",
    '"/update {id} {name}"',
    "```\n/report casualty\n{who}\n```",
    "```\n/undo {n} it was not {name}\n```",
    "I sent `/report casualty {name}` and nothing happened",
    "As follows:\n- /report casualty {name}",
    "report casualty {name}",
    "reprot casulty {name} broken leg",
    "Sir, report casualty {name}",
    "report casualty in bldg 494, {name}",
    "casualty {who}",
    "update {id} {name} is stable",
    "undo {n} it was not {name}",
    "disregard my last, it was not {name}",
    "oops /undo {n} it was not {name}",
    "\\report casualty {name}",
    "／ｒｅｐｏｒｔ casualty {name}",
    "@foster:localhost /report casualty {name}",
    "@foster:localhost report casualty {name}",
    "{id} is LCpl {name}",
    "The wind is rising. " * 40 + "{who}",
    "/report casualty 1 injured" + " " * 2100 + "{name}",
    "/log " + "wind " * 500 + "\n{who}",
    "/log wind\n" * 51 + "/log {who}",
)


def photo(name, files):
    return File(name=f"{name}.jpg", media_type="image/jpeg", sha256=files.keep(name.encode()))


def routes(files):
    """Each as whether it must be removed, and a function of the chat, the report's post and a filler of texts."""

    def says(text, room=None, **more):
        return lambda chat, post, fill: chat.say("clb-4", fill(text), room, **more)

    def edits(first, text, room=None):
        async def play(chat, post, fill):
            await chat.say("clb-4", fill(first), room)
            await chat.say("clb-4", fill(text), room, edits=chat.last_event)

        return play

    def answers(text, how, who="clb-4", **more):
        return lambda chat, post, fill: chat.say(who, fill(text), **{how: post["event_id"]}, **more)

    def answers_the_command(text, how):
        return lambda chat, post, fill: chat.say("foster", fill(text), **{how: chat.last_event})

    def sends_a_photo(caption, room=None, reply=False, then=None):
        async def play(chat, post, fill):
            file, more = photo(fill("{name}"), files), {"reply_to": post["event_id"]} if reply else {}
            await chat.say("clb-4", fill(caption) or file.name, room, file=file, **more)
            await chat.say("clb-4", then or "thanks", room)

        return play

    async def reacts(chat, post, fill):
        await chat.tap("clb-4", post, fill("{name}"))

    async def reacts_in_direct(chat, post, fill):
        await chat.say("clb-4", "status", "dm")
        await chat.tap("clb-4", chat.posts[-1][1], fill("{name}"))

    async def answers_an_answer(chat, post, fill):
        await chat.say("foster", "how is he?", reply_to=post["event_id"])
        await chat.say("mwhs-1", fill("{name} is fine"), reply_to=chat.last_event)

    async def the_watch_undoes(chat, post, fill):
        await chat.say("foster", fill("/undo for clb-4 it was not {name}"))

    async def the_watch_answers(chat, post, fill):
        await chat.say("clb-4", fill("/report damage none so far, {name} is still checking"), "dm")
        await chat.say("foster", "/yes for clb-4")
        await chat.say("clb-4", "/yes")

    direct = [
        *(says(each, "dm") for each in DIRECT),
        says("{name}", "dm", notice=True),
        says("@bot {name} broken leg", "dm", addressed=5),
        edits("/status", "/status {name}", "dm"),
        edits("hello", "/update {name}", "dm"),
        sends_a_photo("", "dm"),
        sends_a_photo("/status", "dm"),
        sends_a_photo("{name}", "dm", then="yes"),
        reacts_in_direct,
        the_watch_answers,
    ]
    removed = [
        *map(says, REMOVED),
        says("/report casualty {name}", notice=True),
        says("{who}", notice=True),
        says("@bot {who}", addressed=5),
        says("@bot LCpl {name} 1234567890", addressed=5),
        answers("{name} is stable", "reply_to"),
        answers("undo it was not {name}", "reply_to"),
        answers("/close {name} went home", "reply_to"),
        edits("wait one", "/report casualty {name}"),
        edits("/report casualty Cpl Other", "it is {name}"),
        sends_a_photo("/report casualty 1 injured"),
        sends_a_photo("/update #{n}", then="yes"),
        the_watch_undoes,
    ]
    inherited = [
        answers("is that {name}?", "reply_to", "foster"),
        answers("is that {name}?", "thread", "foster"),
        answers("{name}", "reply_to", notice=True),
        answers("/done {name}", "thread"),
        answers_the_command("is that {name}?", "reply_to"),
        answers_the_command("roof of bldg 62 fell on {name}", "thread"),
        answers_an_answer,
        says("any news of {id}? It may be {name}"),
        says("/details {name}"),
        sends_a_photo(""),
        sends_a_photo("", reply=True),
        sends_a_photo("we have one Marine injured", then="yes"),
        reacts,
    ]
    return [(False, each) for each in (*direct, *inherited)] + [(True, each) for each in removed]
