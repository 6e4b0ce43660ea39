import random
import re
from contextlib import suppress
from datetime import UTC, datetime, timedelta

import pytest

from weather.made_up import made_up_warning
from weather.warning import MAX_CHARACTERS, NoDate, NotAWarning, read_warning

ISSUED = datetime(2026, 9, 10, 6, tzinfo=UTC)


def made_up(issued=ISSUED, **options):
    return made_up_warning(issued, 26.35, 127.77, **options)


def undated(issued):
    return re.sub(r"\d\d[A-Z]{3}\d\d\.", "", made_up(issued))


TEXT = made_up()


def test_reads_a_warning():
    warning = read_warning(made_up(number=12))
    assert (warning.storm, warning.name, warning.number, warning.time) == ("49W", "Example", 12, ISSUED)
    assert (warning.max_wind, warning.gusts, warning.final) == (105, 130, False)
    assert warning.next_due == ISSUED + timedelta(hours=6)
    assert warning.points[-1].time == ISSUED + timedelta(hours=120)
    assert warning.points[0].radii[34] == (195, 180, 160, 180)
    assert "MADE UP" in TEXT.partition("REMARKS:")[2]


@pytest.mark.parametrize(
    "pasted",
    [
        TEXT.lower(),
        TEXT.replace("\n", ""),
        TEXT.replace(" ", "\u200b\u3000"),
        TEXT.replace("---", "—"),
        TEXT.replace("\n", "\n> "),
        f"\ufeff\x01\r\r\n123\r\r\n{TEXT}\x03",
        f"Here it is:\n```text\n{TEXT}```\nSent from my phone",
        TEXT.partition("\n")[2].removesuffix("NNNN\n"),
    ],
    ids=range(8),
)
def test_pasting_changes_nothing(pasted):
    assert read_warning(pasted) == read_warning(TEXT)


@pytest.mark.parametrize(("old", "new"), [("SUBJ/T", "SUBJ/"), ("GUSTS 130", "GUSTS 135"), ("NO SUCH", "NO REAL")])
def test_a_mended_warning_has_another_fingerprint(old, new):
    assert read_warning(TEXT.replace(old, new, 1)).fingerprint != read_warning(TEXT).fingerprint


@pytest.mark.parametrize("name", ["One", "Eighteen", "Twenty-One", "Twentythre", "Thirty", "Two-C", ""])
def test_a_number_is_no_name(name):
    assert read_warning(made_up(name=name)).name is None


def test_every_cut_is_refused():
    text = " ".join(made_up(max_wind=40).replace("NO SUCH STORM.", "NONE AT HTTPS://EXAMPLE.ORG.").split())
    end = text.rindex("//") + 2
    for cut in range(end):
        with pytest.raises(NotAWarning):
            read_warning(text[:cut], near=ISSUED)
    assert read_warning(text[:end]).number == 1


def without(first, last):
    start = TEXT.index(first)
    return TEXT[:start] + TEXT[TEXT.index(last, start) :]


REFUSED = [
    (" \n", "the text is empty"),
    ("good morning", "not a JTWC warning"),
    ("A" * (MAX_CHARACTERS + 1), "over 40,000 characters"),
    (TEXT[: TEXT.index("WARNING POSITION")], "cut off before the warning position"),
    (TEXT[: TEXT.index("72 HRS")], "cut off after the 48 hour forecast"),
    (TEXT[: TEXT.index("72 HRS") + 60], "cut off in the 72 hour forecast"),
    (TEXT[: TEXT.index("NEXT")] + "// END PART 01/02 //", "cut off in its remarks"),
    (TEXT[: TEXT.index("NEXT")] + TEXT[: TEXT.index("RMKS")], "cut off in its remarks"),
    (TEXT[TEXT.index("WARNING POSITION") :], "the start of the warning"),
    (TEXT[TEXT.index("24 HRS") :], "the start of the warning"),
    (TEXT + made_up(storm="48W"), "two or more warnings"),
    (TEXT + TEXT[: TEXT.index("WARNING POSITION")], "two or more warnings"),
    (without("12 HRS", "24 HRS"), "lacks the forecasts before the 24 hour"),
    (without("36 HRS", "48 HRS"), "lacks the 36 hour forecast"),
    (without("120 HRS", "REMARKS"), "lacks the 120 hour forecast"),
    (without("180 NM SOUTHEAST", "160 NM"), "wind radii in the warning position"),
    (without("RADIUS OF 034", "180 NM"), "wind radii in the warning position"),
    (TEXT.replace("110600Z ---", "120600Z ---"), "do not agree"),
    (TEXT.replace("--- NEAR 1", "--- NEAR 2"), "repeat differ"),
    (TEXT.replace("--- NEAR 1", "--- NEAR 9"), "time or place in the warning position"),
    (TEXT.replace("105 KT", "905 KT"), "sustained wind"),
]


@pytest.mark.parametrize(("text", "reason"), REFUSED, ids=[reason for _, reason in REFUSED])
def test_a_refusal_names_its_cause(text, reason):
    with pytest.raises(NotAWarning, match=reason):
        read_warning(text, near=ISSUED)


@pytest.mark.parametrize("day", ["2026-12-31T21", "2028-02-28T18", "2027-02-28T18", "2026-04-30T00", "2027-01-01T00"])
def test_month_and_year_ends(day):
    issued = datetime.fromisoformat(day + ":00Z")
    for warning in (
        read_warning(made_up(issued), month=(2001, 5), near=ISSUED),
        read_warning(undated(issued), month=(issued.year, issued.month), near=ISSUED),
        read_warning(undated(issued), near=issued + timedelta(days=3)),
        read_warning(undated(issued), near=issued - timedelta(days=3)),
    ):
        assert (warning.time, warning.next_due) == (issued, issued + timedelta(hours=6))
        assert warning.points[-1].time == issued + timedelta(days=5)


def test_the_date_in_the_remarks_may_be_the_day_after_the_position():
    issued = datetime(2026, 12, 31, 21, tzinfo=UTC)
    assert read_warning(made_up(issued).replace("31DEC26", "01JAN27")).time == issued


@pytest.mark.parametrize("month", [None, (2026, 5), (2026, 16), (0, 4), (10**30, 4)])
def test_no_date_or_a_month_that_does_not_fit(month):
    with pytest.raises(NoDate):
        read_warning(undated(datetime(2026, 4, 29, tzinfo=UTC)), month=month)


def test_only_its_own_final_warning_is_final():
    final = read_warning(made_up(final=True))
    assert (final.final, final.next_due) == (True, None)
    other = "SEE 48W (OTHER) FOR THE FINAL WARNING ON THIS SYSTEM. THIS IS THE FINAL WARNING ON 47W."
    assert not read_warning(TEXT.replace("NO SUCH STORM.", other)).final


def test_damage_raises_nothing_else():
    chance = random.Random(1)
    outcomes = set()
    for _ in range(600):
        at = chance.randrange(len(TEXT))
        junk = chance.choice(["", "9", "0" * 5000, "٣", "\ud800", "-", "//", "00 HRS, VALID AT:", "REMARKS:"])
        storm = None
        with suppress(NotAWarning):
            storm = read_warning(TEXT[:at] + junk + TEXT[at + chance.choice([0, 1, 5, 300]) :], near=ISSUED).storm
        outcomes.add(storm)
    assert {None, "49W"} <= outcomes
