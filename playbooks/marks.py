"""A measure's marks, in words."""

from playbooks.checklist import WINDS, Measure


def _reached(levels: tuple[str, ...]) -> str:
    return " or ".join("the winds" if each == WINDS else each for each in levels)


def when_it_holds(measure: Measure) -> str:
    """Empty for one that holds like any other."""
    limits = [
        f"for {', '.join(measure.who)}" * bool(measure.who),
        f"only at {measure.level}" * measure.own_level_only,
        f"until {measure.until}" * bool(measure.until),
        f"only after {_reached(measure.only_after)}" * bool(measure.only_after),
        f"only before {_reached(measure.only_before)}" * bool(measure.only_before),
        f"even if {measure.level} is skipped" * measure.if_skipped,
        "only while people may work outdoors" * measure.outdoors,
    ]
    return f"It holds {'; '.join(filter(None, limits))}." if any(limits) else ""


def same_duty_as(measure: Measure) -> str:
    same = [*measure.covers, *(f"the deadline {each}" for each in measure.deadlines)]
    same += [f"the command {measure.command}"] * bool(measure.command)
    return f"It is the same duty as {', '.join(same)}." if same else ""
