"""The review's picture: the levels along the top, and beneath them how long each unit took to attain each."""

from datetime import datetime, time, timedelta
from typing import Any

from reportlab.graphics.shapes import Drawing, Line, Polygon, Rect, String
from reportlab.lib import colors

from reports import figures
from reports.dossier import Dossier
from reports.pdf import INK, RULE, WIDTH, label_font
from watch.duties.working_time import local
from watch.facts.readiness import LevelSet
from watch.ledger.posts import clip

LEFT, ROW, UNITS_A_PICTURE = 104, 14, 38
READY, WAITING = colors.HexColor("#2c6e9b"), colors.HexColor("#f3ddb3")


def timelines(dossier: Dossier) -> list[Any]:
    levels = dossier.facts(LevelSet)
    closing = next((place for place, each in enumerate(levels) if each.closes_storm and dossier.episode), len(levels))
    levels = levels[: closing + 1]
    if not levels:
        return []
    end = dossier.view.now if levels[-1].storm_open else levels[-1].at
    end += max(timedelta(minutes=10), (end - levels[0].at) * 0.06)
    units = list(dossier.units)
    return [
        _draw(dossier, levels, end, units[start : start + UNITS_A_PICTURE])
        for start in range(0, len(units), UNITS_A_PICTURE)
    ]


def _draw(dossier: Dossier, levels: list[LevelSet], end: datetime, units: list[str]) -> Any:
    start, plan = levels[0].at, dossier.view.plan
    top = ROW * len(units) + 38
    drawing = Drawing(WIDTH, top + 26)
    words = [each.word for each in figures.attainments(dossier)]

    def x(moment: datetime) -> float:
        return LEFT + float(WIDTH - LEFT) * min(1, max(0, (moment - start) / (end - start)))

    def label(left: float, y: float, text: str, size: float = 7.5, **style: object) -> None:
        drawing.add(String(left, y, text, fontName=label_font(text), fontSize=size, **{"fillColor": INK} | style))

    label(0, top + 8, plan.condition, 8.5)
    for row, unit in enumerate(units, 1):
        label(
            6 * (len(dossier.chain(unit)) - len(dossier.chain(dossier.top.id))),
            top - row * ROW + 2,
            clip(dossier.name(unit), 19),
        )
    for level, following in zip(levels, [*levels[1:], None], strict=True):
        left, right = x(level.at), x(following.at if following else end)
        rules = plan.level(level.level)
        depth = (plan.rank(level.level) + 1) / len(plan.levels) if rules.phase == "preparation" else 0.12
        drawing.add(
            Rect(
                left,
                top + 2,
                right - left,
                18,
                fillColor=colors.Color(1 - depth * 0.5, 1 - depth * 1.1, 1 - depth * 1.2),
                strokeColor=INK,
                strokeWidth=0.5,
            )
        )
        if right - left > 5.5 * len(level.level):
            label(
                (left + right) / 2,
                top + 8,
                level.level,
                8.5,
                textAnchor="middle",
                fillColor=colors.white if depth > 0.55 else INK,
            )
        for row, unit in enumerate(units, 1):
            y = top - row * ROW
            own = (each for each in words if each.unit == unit and each.level == level.level and each.seq > level.seq)
            word = next((each for each in own if following is None or each.at <= following.at), None)
            split = max(left, x(word.at)) if word else right
            drawing.add(Rect(left, y, split - left, ROW - 5, fillColor=WAITING, strokeColor=None))
            if word:
                drawing.add(Rect(split, y, right - split, ROW - 5, fillColor=READY, strokeColor=None))
                drawing.add(
                    Polygon([split - 3, y + 11, split + 3, y + 11, split, y + 5], fillColor=INK, strokeColor=None)
                )
        drawing.add(Line(left, 36, left, top + 2, strokeColor=RULE, strokeWidth=0.5))
    site = dossier.view.site
    hours = next(
        (each for each in (1, 3, 6, 12, 24) if end - start <= timedelta(hours=each * 9)),
        24 * ((end - start).days // 8 + 1),
    )
    tick = local(site, start.astimezone(site.zone).date(), time())
    while tick < end:
        if tick >= start and x(tick) < WIDTH - 14:
            drawing.add(Line(x(tick), 32, x(tick), 36, strokeColor=INK, strokeWidth=0.5))
            for y, form in ((24, "%H%M"), (16, "%d %b")):
                label(x(tick), y, tick.astimezone(site.zone).strftime(form), 6.5, textAnchor="middle")
        tick += timedelta(hours=hours)
    for left, colour, meaning in (
        (LEFT, WAITING, "level not yet attained"),
        (LEFT + 120, READY, "attained, from the ▼"),
    ):
        drawing.add(Rect(left, 2, 14, 7, fillColor=colour, strokeColor=None))
        label(left + 18, 3, meaning, 7)
    return drawing
