from dataclasses import replace

from bot.post_size import MAX_WEIGHT
from commands.registry import COMMANDS
from watch.facts.chat import Deletion, File

PHOTO = File(name="roof.jpg", sha256="a" * 64, size=3)


async def test_an_edit_runs_a_command_that_failed_and_only_once(chat):
    await chat.say("clb-4", "/reprot damage bldg 1")
    original = chat.last_event
    assert "D-1" in await chat.say("clb-4", "/report damage bldg 1", edits=original)
    assert "changes nothing: #1 stands" in await chat.say("clb-4", "/report damage bldg 2", edits=original)
    assert "/undo 1" in chat.said()
    assert [each["building"] for each in chat.status["reports"]] == ["1"]
    assert len(await chat.entries("message")) == 3


async def test_an_edit_runs_only_the_line_that_failed(chat):
    await chat.say("clb-4", "/report damage bldg 1\n/lgo note")
    await chat.say("clb-4", "/report damage bldg 1\n/log note", edits=chat.last_event)
    assert (len(await chat.entries("report")), len(await chat.entries("journal"))) == (1, 1)


async def test_an_edit_in_the_same_backlog_as_its_original(chat):
    first = chat.message("beoc", "/tccor 2")
    await chat.hear(
        first, chat.message("beoc", "/tccor 1", edits=first[1].event_id), chat.message("beoc", "/log after")
    )
    assert chat.status["tccor"] == "2"
    assert len(await chat.entries("journal")) == 1


async def test_only_the_sender_can_edit_and_a_notice_is_never_run(chat):
    await chat.say("clb-4", "hello", "beoc")
    assert await chat.say("beoc", "/tccor 1", edits=chat.last_event) == ""
    assert await chat.say("beoc", "/tccor 1", edits="$unknown") == ""
    assert await chat.say("beoc", "/tccor 1", notice=True) == ""
    assert chat.status["tccor"] is None


async def test_deleting_a_command_changes_nothing(chat):
    room, message = chat.message("beoc", "/tccor 3")
    await chat.hear((room, message))
    deletion = Deletion(event_id="$gone", sender=message.sender, room=room, sent=message.sent, deletes=message.event_id)
    assert "/undo 1" in await chat.hear((room, deletion))
    assert chat.status["tccor"] == "3"


async def test_a_photo_belongs_to_its_report(chat):
    await chat.say("clb-4", "/report damage bldg 1", file=PHOTO)
    await chat.say("clb-4", "/report damage bldg 2")
    await chat.say("clb-4", "roof.jpg", file=PHOTO, reply_to=chat.last_event)
    answer = await chat.say("clb-4", "/report damage bldg 3")
    await chat.say("bot", answer.split("\n")[-1], "foster", own=True)
    await chat.say("clb-4", "roof.jpg", file=PHOTO, reply_to=chat.last_event)
    await chat.say("clb-4", "roof.jpg", file=PHOTO)
    assert [each["files"] for each in chat.status["reports"]] == [["a" * 64]] * 3


async def test_a_crash_answers_with_a_reference_and_leaves_nothing_half_done(chat, monkeypatch):
    def crash(call):
        COMMANDS["report"].handler(call)
        raise ZeroDivisionError

    monkeypatch.setitem(COMMANDS, "log", replace(COMMANDS["log"], handler=crash))
    answer = await chat.say("clb-4", "/log damage bldg 1\n/report damage bldg 2")
    [fault] = await chat.entries("fault")
    assert fault.body["reference"] in answer
    assert [(each["id"], each["building"]) for each in chat.status["reports"]] == [("D-1", "2")]


async def test_limits_give_one_refusal(chat):
    for text, limit in (
        ("/log x\n" * 51, "50 commands"),
        ("/log " + "x" * 2001, "2,000"),
        ("/log " + "x" * 60_000, "16,000"),
    ):
        assert limit in await chat.say("clb-4", text)
        assert len(chat.posts) == 1 and len(chat.said()) < 300
    assert await chat.entries("journal") == []


async def test_a_long_answer_is_split(chat):
    await chat.say("clb-4", "\n".join(f"/report damage bldg {n} " + "<屋" * 900 for n in range(8)))
    parts = [post for room, post in chat.posts if room == "foster"]
    assert len(parts) > 1 and all(len(post["body"]) + len(post["formatted_body"]) < MAX_WEIGHT for post in parts)
    assert chat.said("foster").count("屋") == 900 * 8


async def test_a_crash_before_any_command_still_logs_and_answers(chat, monkeypatch):
    monkeypatch.setattr("commands.intake.parts.command_lines", lambda message: 1 / 0)
    assert "reference F-" in await chat.say("clb-4", "/report damage bldg 1")
    assert [each.body["text"] for each in await chat.entries("message")] == ["/report damage bldg 1"]


async def test_a_message_heard_twice_counts_once(chat):
    message = chat.message("clb-4", "/report damage bldg 1")
    assert "D-1" in await chat.hear(message)
    assert await chat.hear(message) == await chat.hear(message, message) == ""
    assert len(await chat.entries("message")) == len(chat.status["reports"]) == 1
