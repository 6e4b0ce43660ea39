"""Drills."""

import re

from commands.call import Call, Right
from commands.reading.words import Refusal
from commands.registry import command
from playbooks.plan import squeeze
from playbooks.scenario import MAX_SPEED, Scenario
from watch.drills import end_drill
from watch.facts.chat import DrillStarted, ScriptLine
from watch.ledger.posts import Line, listed, say


@command(
    "Drills",
    "exercise [start [scenario] [x<speed>] | end]",
    "run a drill",
    "exercise start",
    "exercise start april-drill",
    "exercise start x60",
    "exercise end",
    right=Right.SETTER,
    shows=True,
    aliases=("drill",),
)
def exercise(call: Call) -> list[Line]:
    """A drill starts from a blank picture, and every post and record of it is marked EXERCISE. The real level,
    figures and deadlines run on beneath it and return when it ends. To record something real meanwhile, put
    `real` straight after the command's name. Starting and ending cannot be undone.
    """
    desk = call.desk
    running = desk.state.picture(True).get(DrillStarted)
    if not call.words:
        if running:
            return [
                Line(
                    f"{running.name}:",
                    f"its clock reads {desk.long(desk.now)}, at {running.speed} times real speed. To end it:",
                    "exercise end",
                )
            ]
        return [say(f"No exercise is running. Scenarios: {listed(desk.site.scenarios) or 'none'}.")]
    verb = call.words.accept("start", "end", "stop")
    if verb is None:
        raise Refusal('Say "start" or "end", such as:', "exercise start")
    if verb != "start":
        call.end()
        if not running:
            return [say("No exercise is running. Nothing changed.")]
        end_drill(desk)
        return [] if desk.where in desk.roster.rooms else [say("The exercise has ended.")]
    scenario, speed = _options(call)
    if running:
        raise Refusal("An exercise is already running. End it first:", "exercise end")
    real = desk.level
    script = [
        ScriptLine(
            minute=each.minute,
            units=tuple(unit.id for unit in desk.site.matching(each.to)),
            text=each.text,
            expect=each.expect,
        )
        for each in (scenario.injects if scenario else ())
    ]
    number = len(desk.state.drills) + 1
    desk.exercise = True
    started = desk.record(
        DrillStarted(
            number=number,
            name=scenario.title if scenario else f"Exercise {number}",
            at=desk.wall,
            speed=speed,
            script=tuple(script),
        )
    )
    desk.enter(True)
    fast = f" Its clock runs {speed} times as fast." if speed > 1 else ""
    lines = [
        Line(f"{started.name} has started.", f"Everything from now on is a drill.{fast}"),
        say('For anything real, add "real", as in:', "report real damage bldg 494"),
    ]
    if real and real.storm_open:
        lines.append(
            Line(
                "The real storm is still on:", f"{desk.plan.title(real.level)}. Its radio checks and deadlines run on."
            )
        )
    desk.tell_everyone(lines)
    return [] if desk.where in desk.roster.rooms else lines


def _options(call: Call) -> tuple[Scenario | None, int]:
    scenarios = {squeeze(name): each for name, each in call.desk.site.scenarios.items()}
    scenario, speed = None, None
    while call.words:
        call.words.accept("speed")
        if found := re.fullmatch(r"[x×]?([0-9]{1,9})[x×]?", call.words.peek()):
            call.words.take()
            speed = int(found[1])
        elif not (scenario := call.words.longest(lambda text: scenarios.get(squeeze(text)))):
            raise Refusal(
                f"There is no scenario {call.quote(call.words.peek())}. There are: "
                f"{listed(call.desk.site.scenarios) or 'none'}."
            )
    if speed is not None and not 1 <= speed <= MAX_SPEED:
        raise Refusal(f"The speed is from 1 to {MAX_SPEED}, such as:", "exercise start x60")
    return scenario, speed or (scenario.speed if scenario else 1)
