"""The Post Tropical Cyclone Report (Bulletin 3000, enclosure 7)."""

from typing import BinaryIO

from reports import figures
from reports.dossier import Dossier
from reports.pdf import Form
from watch.ledger.posts import count, listed

THRESHOLDS = (
    ("Crosswind", "crosswind", 15),
    ("Crosswind", "crosswind", 25),
    ("Wind", "sustained", 35),
    ("Wind", "sustained", 50),
)


def write(dossier: Dossier, out: BinaryIO) -> None:
    view, form = dossier.view, Form(dossier, "Post Tropical Cyclone Report")
    form.sheet()
    storm = dossier.episode.name if dossier.episode else None
    form.boxes(("Installation", dossier.installation), ("Storm name", storm), ("Date of report", view.long(view.now)))

    form.heading("Date and time each level was entered")
    entered = figures.levels(dossier)
    names = dict.fromkeys([*view.plan.levels, *(each.level for each in entered)])
    times = {name: "\n".join(view.long(each.at) for each in entered if each.level == name) for name in names}
    form.table(
        ["Level", "Entered"], [(view.plan.title(name), when or "not entered") for name, when in times.items()], [1, 2]
    )

    form.heading("Evacuations")
    moved = [each.figures for each in figures.reports(dossier, "evacuation")]
    totals = {what: [each[what] for each in moved if what in each] for what in ("aircraft", "ships", "people")}
    form.boxes(
        *(
            (f"{what.capitalize()} evacuated", str(sum(numbers)) if numbers else None)
            for what, numbers in totals.items()
        )
    )

    _winds(dossier, form)
    _damage(dossier, form)
    form.heading("Remarks")
    events = [
        f"{view.long(each.first.at)}, {dossier.name(each.first.unit)}: {each.text}"
        for each in figures.reports(dossier, "sigact")
    ]
    form.boxes(("Significant events", "\n".join(events)))
    form.list_missing()
    form.sign_off("Prepared by")
    form.save(out)


def _winds(dossier: Dossier, form: Form) -> None:
    view, winds = dossier.view, figures.reports(dossier, "wind")
    form.heading("Wind")
    peaks = []
    for figure, label in (("sustained", "Highest sustained wind"), ("gusts", "Highest gust")):
        seen = [each.first for each in winds if figure in each.first.figures]
        peak = max(seen, key=lambda each: each.figures[figure], default=None)
        peaks.append((label, f"{peak.figures[figure]} kt at {view.long(peak.at)}" if peak else None))
    form.boxes(*peaks)
    rows = []
    for label, figure, over in THRESHOLDS:
        began, ended = figures.wind_window(winds, figure, over)
        measured = any(figure in each.first.figures for each in winds)
        if measured and began is None:
            rows.append((f"{label} over {over} kt", "in no report", ""))
            continue
        rows.append((f"{label} over {over} kt", view.long(began) if began else "", view.long(ended) if ended else ""))
        if ended is None:
            form.missing.append(f"When the {label.lower()} over {over} kt {'ended' if began else 'began and ended'}")
    form.table(["", "Began", "Ended"], rows, [1, 1, 1])
    if winds:
        form.note(f"From {count(len(winds), 'wind report')}. Each time is that of the first report to show the change.")


def _damage(dossier: Dossier, form: Form) -> None:
    form.heading("Damage")
    damage, equipment = figures.reports(dossier, "damage"), figures.reports(dossier, "equipment")
    nil = figures.reports(dossier, "no-damage")
    buildings = {(dossier.camp_of(each.first), each.building) for each in damage if each.building}
    kinds = (
        f"{count(len(damage), 'facility report')} on {count(len(buildings), 'named building')}, "
        f"{count(len(equipment), 'equipment report')}"
    )
    none = (
        f"None, as reported by {listed(dict.fromkeys(dossier.name(each.first.unit) for each in nil), 20)}"
        if nil
        else None
    )
    form.boxes(
        ("Estimated cost", figures.costs(damage + equipment) or (None if damage + equipment or not nil else "")),
        ("Type of damage", kinds if damage + equipment else none),
        shares=[1, 2],
    )
    if both := damage + equipment:
        rows = [
            (each.first.id, dossier.name(each.first.unit), each.building or "", each.text, str(each.cost or ""))
            for each in both
        ]
        form.table(["No.", "Unit", "Building", "Damage", "Cost"], rows, [0.8, 2, 1.1, 5, 1.4])
    if unpriced := [each.first.id for each in both if each.cost is None]:
        form.missing.append(f"The cost of {listed(unpriced, 30)}, which the estimate leaves out")
    heard = {dossier.camp_of(each.first) for each in (*both, *nil)}
    if quiet := [dossier.name(each) for each in dossier.camps if each not in heard]:
        form.missing.append(f"Any word on damage from {listed(quiet, 30)}")
