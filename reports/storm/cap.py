"""Changes of level as CAP 1.2 alerts, and the Atom feed that lists them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from xml.etree.ElementTree import Element, SubElement, tostring

from reports.conversation import printable
from watch.facts.chat import DrillEnded, Undone
from watch.facts.readiness import LevelSet
from watch.ledger.entries import Fact
from watch.ledger.view import View
from watch.typhoon import advisories
from weather.track import range_and_bearing

CAP, ATOM = "urn:oasis:names:tc:emergency:cap:1.2", "http://www.w3.org/2005/Atom"
LISTED = 50
# A level holds until it is changed, so one that still stands is issued again before its alert expires.
LIFE, RENEWAL = timedelta(days=7), timedelta(days=6)
MARGIN_KM, KM_PER_NM = 10, 1.852


@dataclass(frozen=True)
class Alert:
    id: str
    sent: str
    type: str
    level: LevelSet
    exercise: bool
    replaces: "Alert | None"
    # Why a level is cancelled, where that is not because the storm is over.
    note: str = ""

    @property
    def expires(self) -> datetime:
        return datetime.fromisoformat(self.sent) + LIFE

    def superseded(self) -> Iterator["Alert"]:
        """Newest first, all that a reader who missed some may still hold."""
        earlier, sent = self.replaces, datetime.fromisoformat(self.sent)
        while earlier and earlier.expires > sent:
            yield earlier
            earlier = earlier.replaces


def _time(moment: datetime) -> str:
    # CAP forbids Z, and writes UTC as -00:00.
    return moment.astimezone(UTC).strftime("%Y-%m-%dT%H:%M:%S-00:00")


def alerts(view: View) -> Iterator[Alert]:
    """Oldest first. A drill's alerts refer only to each other."""
    active: dict[bool, Alert | None] = {False: None, True: None}
    standing: dict[bool, list[LevelSet]] = {False: [], True: []}

    def issue(fact: Fact, level: LevelSet, cancel: bool, note: str = "", suffix: str = "") -> Alert:
        before, moment = active[fact.in_drill], datetime.fromisoformat(fact.logged)
        kind = "Alert" if before is None else "Cancel" if cancel else "Update"
        alert = Alert(
            f"TW-{moment:%Y%m%d%H%M%S}-{fact.seq}{suffix}", _time(moment), kind, level, fact.in_drill, before, note
        )
        active[fact.in_drill] = None if cancel else alert
        return alert

    def renewals(until: datetime) -> Iterator[Alert]:
        while last := min(filter(None, active.values()), key=lambda each: each.sent, default=None):
            due = datetime.fromisoformat(last.sent) + RENEWAL
            if due > until:
                return
            name = f"TW-{due:%Y%m%d%H%M%S}-{last.level.seq}-renewed"
            active[last.exercise] = renewed = replace(last, id=name, sent=_time(due), type="Update", replaces=last)
            yield renewed

    for fact in view.state.between(1, view.state.seq):
        if isinstance(fact, LevelSet | Undone | DrillEnded):
            yield from renewals(datetime.fromisoformat(fact.logged))
        levels = standing[fact.in_drill]
        if isinstance(fact, LevelSet):
            levels.append(fact)
            yield issue(fact, fact, fact.closes_storm)
        elif isinstance(fact, Undone) and levels and fact.first <= levels[-1].seq <= fact.last:
            mistake = levels.pop()
            if active[fact.in_drill]:
                yield issue(fact, mistake, True, "It was recorded by mistake.")
            if levels and not levels[-1].closes_storm:
                yield issue(fact, levels[-1], False, suffix="-again")
        elif isinstance(fact, DrillEnded) and levels:
            if active[True]:
                yield issue(fact, levels[-1], True, "The exercise has ended.")
            levels.clear()
    yield from renewals(view.wall)


def headline(view: View, alert: Alert) -> str:
    return (
        "EXERCISE: " * alert.exercise
        + view.plan.title(alert.level.level)
        + (" is withdrawn" if alert.note else " is set")
    )


def _add(parent: Element, **children: str | None) -> None:
    for name, text in children.items():
        if text:
            SubElement(parent, name).text = printable(text)


def _circle(view: View) -> str | None:
    """Around the installation, wide enough for every unit that has a place of its own."""
    centre = view.site.position
    if centre is None:
        return None
    places = (unit.position for unit in view.roster.units if unit.position)
    farthest = max((range_and_bearing(*centre, *place)[0] for place in places), default=0)
    return f"{centre[0]:.4f},{centre[1]:.4f} {farthest * KM_PER_NM + MARGIN_KM:.0f}"


def _alert(view: View, alert: Alert) -> Element:
    settings, level, rules = view.site.settings, alert.level, view.plan.level(alert.level.level)
    sender, place = settings.matrix.user[1:].replace(":", "@", 1), view.site.name
    root = Element("alert", xmlns=CAP)
    _add(
        root,
        identifier=alert.id,
        sender=sender,
        sent=alert.sent,
        status="Exercise" if alert.exercise else "Actual",
        msgType=alert.type,
    )
    _add(
        root,
        scope="Restricted",
        restriction=f"For the people of {place}",
        note=alert.note or "EXERCISE" * alert.exercise,
    )
    _add(root, references=" ".join(f"{sender},{each.id},{each.sent}" for each in alert.superseded()))
    over, grave = level.closes_storm or bool(alert.note), rules.severity in ("Severe", "Extreme")
    advice = " ".join(each.starts for each in advisories.in_force(view, level).values())
    info = SubElement(root, "info")
    response = "None" if alert.note else "AllClear" if over else "Execute" if grave else "Prepare"
    _add(
        info,
        category="Met",
        event="Tropical cyclone",
        responseType=response,
        urgency="Past" if over else "Immediate" if grave else "Future",
    )
    _add(
        info,
        severity=rules.severity,
        certainty="Observed" if rules.severity == "Extreme" else "Likely" if grave else "Possible",
    )
    _add(
        info,
        expires=_time(alert.expires),
        senderName=place,
        headline=headline(view, alert),
        description=alert.note or f"{rules.meaning} As of {view.long(level.at)}.",
    )
    _add(info, instruction="" if alert.note else advice)
    _add(SubElement(info, "parameter"), valueName=view.plan.condition, value=level.level)
    _add(SubElement(info, "area"), areaDesc=place, circle=_circle(view))
    return root


def as_xml(view: View, alert: Alert) -> bytes:
    return bytes(tostring(_alert(view, alert), "utf-8", xml_declaration=True))


def feed(view: View, address: str) -> bytes:
    newest = list(alerts(view))[-LISTED:][::-1]
    root = Element("feed", xmlns=ATOM)
    title = f"{view.site.name}: {view.plan.condition}"
    _add(root, id=f"{address}/feed.atom", title=title, updated=newest[0].sent if newest else _time(view.wall))
    _add(SubElement(root, "author"), name="Typhoon Watch")
    SubElement(root, "link", rel="self", href=f"{address}/feed.atom")
    for alert in newest:
        entry = SubElement(root, "entry")
        _add(entry, id=f"urn:typhoon-watch:{alert.id}", title=headline(view, alert), updated=alert.sent)
        SubElement(entry, "link", rel="alternate", type="application/cap+xml", href=f"{address}/{alert.id}.xml")
        SubElement(entry, "content", type="application/cap+xml").append(_alert(view, alert))
    return bytes(tostring(root, "utf-8", xml_declaration=True))
