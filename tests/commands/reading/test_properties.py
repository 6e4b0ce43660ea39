import cProfile
import re
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from commands.reading.reader import reader_for
from playbooks.library import Library
from tests.support.quick import PREPARING, RECOVERY, Quick

WORDS = Library().vocabulary().words
PHRASES = sorted({each for phrases in WORDS.values() for each in phrases})
SHAPES = [
    "{} ",
    "{}/{} ",
    "${} ",
    "bldg {} ",
    "{}% ",
    "{}G{} ",
    "{}-{} ",
    "{} injured ",
    "{} dead ",
    "{} officers ",
    "{} pax ",
]
NUMBERS = st.integers(2, 400)
FIGURES = st.builds(str.format, st.sampled_from(SHAPES), NUMBERS, NUMBERS)
TYPES = ["accountability", "casualty", "damage", "evacuation", "wind", "equipment", "outage", "road", "readiness"]
ODD = [
    "1430L",
    "2.05",
    "clb-4",
    "hansen",
    "Cpl X",
    "3万",
    "8/4",
    "TCCOR 2",
    "D-1",
    "C-1",
    "MV-22",
    ",",
    "\n",
    "(",
    ":",
    "?",
    "0",
    "1.5",
]
PIECES = st.one_of(st.sampled_from(PHRASES), FIGURES, st.sampled_from(ODD), st.text(max_size=4))


def tried(setup):
    """One bot for all of a property's examples, put back after each."""
    bot = Quick(setup)
    mark = bot.desk.mark()

    def fresh():
        bot.desk.rewind(mark)
        return bot

    return fresh


recovering, preparing = tried(RECOVERY), tried(PREPARING)
reported = tried(
    f"{RECOVERY}|foster> /damage bldg 7 $4k|foster> /casualty 2 injured 1 missing|foster> /outage no power"
)


@settings(max_examples=400)
@given(
    st.sampled_from(TYPES),
    st.lists(st.one_of(FIGURES, st.sampled_from(["and ", "missing ", "of ", "total ", ", "])), min_size=1, max_size=4),
)
def test_no_figure_is_stored_that_is_not_in_the_message_or_a_sum_of_ones_that_are(kind, parts):
    bot, text = recovering(), "".join(parts)
    bot.say("foster", f"/report {kind} {text}")
    typed = [int(each) for each in re.findall(r"\d+", text)]
    sums = {sum(each) for size in range(1, len(typed) + 1) for each in combinations(typed, size)}
    for figures, cost, building in bot.reports("figures", "cost", "building") if typed else ():
        stored = [number for name, number in figures.items() if name not in ("total", "ready")]
        assert {*stored, cost, building and int(building)} - {None} <= sums


GOOD = {
    "report accountability 88/90": ["{}/{}", "and {} civilians", "{}/{} officers"],
    "report accountability 90/90": ["{} missing", "{}/{}", "{}"],
    "report casualty 2 injured": ["{}", "{} injured", "or {}", "{}/{}"],
    "report damage bldg 494 roof $12k": ["${}", "{} yen", "near bldg {}", "to ${}k"],
    "report equipment truck $900": ["${}", "each x{}"],
    "report evacuation 40 people": ["{} people", "{}", "of {}"],
    "report wind 52G68": ["{}", "{}G{}", "gusting {}"],
    "report outage bldg 494 no power": ["from bldg {}"],
    "attain 1R": ["{}", "{}/{}"],
    "done 1R.01": ["{}"],
    "lmr ok": ["{}/{}9"],
    "tccor SW": ["{}", "{}/{}"],
}


@settings(max_examples=400)
@given(
    st.sampled_from([(good, shape) for good, shapes in GOOD.items() for shape in shapes]),
    st.integers(3, 87),
    st.integers(91, 240),
    st.sampled_from([" ", ", "]),
)
def test_a_second_figure_never_leaves_a_silent_success(case, first, second, gap):
    good, shape = case
    who = "beoc" if good.startswith("tccor") else "foster"
    assert "Not recorded" not in recovering().say(who, f"/{good}") or good.startswith("attain")
    bot = recovering()
    said = bot.say(who, f"/{good}{gap}{shape.format(first, second)}")
    assert bot.choices or said.startswith("Not recorded"), said


MANNERS = st.sampled_from(
    [
        "sir",
        "ma'am",
        "thanks",
        "please",
        "v/r Cpl Testperson",
        "R/S\nSgt Testperson\nCLB-4 OOD, bldg 5717",
        "よろしくお願いします",
    ]
)
COMMANDS = [
    *("attain 2", "done 2.05 2.06", "na 2.08 nobody off base", "blocked 2.07 no plywood", "par 88/90 2 on leave"),
    *(
        "damage bldg 494 roof $12k",
        "damage none",
        "casualty 2 injured",
        "casualty none",
        "wind 52G68",
        "outage power out",
    ),
    *("evacuation 40 people", "road tree down", "sigact gate 3 flooded", "request by 1800 2 pumps", "service gym nmc"),
]


@settings(max_examples=300)
@given(
    st.sampled_from(COMMANDS),
    st.sampled_from(["", "Sir, ", "Good morning. "]),
    st.sampled_from([" ", ", ", "\n", ". "]),
    MANNERS,
)
def test_a_signature_or_courtesy_changes_nothing(command, greeting, gap, manners):
    bot = preparing()
    before = bot.picture
    bot.say("clb-4", f"/{command}")
    plain, bot = bot.picture, preparing()
    bot.say("clb-4", f"{greeting}/{command}{gap}{manners}")
    assert (bot.picture, bot.choices) == (plain, [])
    assert plain != before


STARTS = [
    "",
    "",
    *(
        f"/{each} "
        for each in (
            *TYPES,
            "update D-1",
            "update C-1",
            "lmr",
            "done",
            "na 1R.01",
            "attain",
            "undo",
            "rfi",
            "report",
            "xyz",
        )
    ),
]


@settings(max_examples=1500)
@given(
    st.sampled_from(STARTS),
    st.lists(PIECES, max_size=7),
    st.sampled_from(["", " ", " ", " "]),
    st.sampled_from([None, None, "dm"]),
)
def test_no_words_crash_the_reader_and_every_choice_is_sure(start, pieces, gap, room):
    bot = reported()
    bot.say("foster", start + gap.join(pieces), room)
    if bot.choices:
        assert "Not recorded" not in bot.say("foster", "/yes 1", room).partition("Still to answer")[0]


@pytest.mark.parametrize(
    "piece",
    [
        "1",
        "1 ",
        "1,",
        "1/",
        "1-",
        "$1 ",
        "bldg 100 and ",
        "bldg 100 roof, ",
        "a",
        "no ",
        "1 injured ",
        "1/2 ",
        "Cpl X ",
        "一",
        "v/r ",
        "(",
        "foster ok ",
        "5 pax including ",
        "1 Marine, ",
        "at 1430 ",
        "two ",
        "1.1 ",
    ],
)
def test_the_work_grows_no_faster_than_the_message(piece):
    """By counting calls, which does not depend on the machine. The benchmark has the times."""
    reader = reader_for(recovering().chat.site)

    def calls(work, length):
        text = piece * (length // len(piece))
        with cProfile.Profile() as profile:
            work(text)
        return sum(each.callcount for each in profile.getstats())

    def commands(text):
        for start in ("par", "casualty", "damage", "evacuation", "wind", "lmr", "done", "update C-1", "update D-1"):
            reported().say("foster", f"/{start} {text}")

    assert calls(reader.read, 16_000) < 5 * calls(reader.read, 4_000)
    assert calls(commands, 1_900) < 5 * calls(commands, 475)
