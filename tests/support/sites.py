"""Rosters for the tests."""

import json
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from config.site import load_site

# id, name, kind, parent, room, playbook
UNITS = [
    ("beoc", "BEOC", "beoc", None, "beoc", None),
    ("foster", "Camp Foster", "camp", "beoc", "foster", "foster-typhoon"),
    ("clb-4", "CLB-4", "tenant", "foster", None, None),
    ("mwhs-1", "MWHS-1", "tenant", "foster", None, None),
    ("hansen", "Camp Hansen", "camp", "beoc", "hansen", None),
    ("7th-comm", "7th Comm", "tenant", "hansen", "comm", None),
]
SECTIONS = [(name, name.upper(), "section", "beoc", "staff", name) for name in ("g-1", "g-4", "g-f", "hospital")]


def settings_text(units=UNITS, homeserver="http://127.0.0.1:9", tag="", top='timezone = "Asia/Tokyo"', extra=""):
    """Each unit has one person, named after it; `tag` keeps one test's accounts and rooms from another's."""
    text = f'{top}\n[matrix]\nhomeserver = "{homeserver}"\nuser = "@bot{tag}:localhost"\ntimeout_seconds = 10\n'
    for unit, name, kind, parent, room, playbook in units:
        keys = {
            "id": unit,
            "name": name,
            "kind": kind,
            "parent": parent,
            "room": room and f"#{room}{tag}:localhost",
            "playbook": playbook,
            "members" if kind == "tenant" else "watch": [f"@{unit}{tag}:localhost"],
            "staging": ["7-ton truck", "Water trailer"] if unit == "hansen" else None,
        }
        text += "\n[[units]]\n" + "".join(f"{key} = {json.dumps(value)}\n" for key, value in keys.items() if value)
    return f"{text}\n{extra}\n"


@cache
def site_from(text):
    with TemporaryDirectory() as folder:
        path = Path(folder, "settings.toml")
        path.write_text(text)
        return load_site(path)


def okinawa(camps=8, tenants=60):
    """A roster of Okinawa's size, or any other."""
    names = ["Foster", "Hansen", "Schwab", "Courtney", "Kinser", "Futenma", "Lester", "JWTC"]
    names += [f"North {number}" for number in range(camps - len(names))]
    ids = [name.lower().replace(" ", "-") for name in names[:camps]]
    sites = [
        (unit, f"Camp {name}", "camp", "beoc", unit, "foster-typhoon" if unit == "foster" else None)
        for unit, name in zip(ids, names, strict=False)
    ]
    kinds = ["CLB", "MWSS", "Det", "HMLA", "Btry"]
    return [
        UNITS[0],
        *SECTIONS,
        *sites,
        *((f"t{n}", f"{kinds[n % 5]}-{n + 1}", "tenant", ids[n % camps], None, None) for n in range(tenants)),
    ]
