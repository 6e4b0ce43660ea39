"""A checklist as a workbook to review, and as the YAML that the library loads."""

import yaml

from playbooks.checklist import Checklist
from playbooks.files import MAX_BYTES, MAX_VALUES, BadFile
from playbooks.sheets.cells import join_list
from playbooks.sheets.marks import mark_text, marks_of
from playbooks.sheets.workbook import Page, workbook

ABOUT = "About"
ABOUT_KEYS = {
    "name": "What the settings and commands call it.",
    "title": "What people see.",
    "source": "The order that it comes from.",
    "kind": "storm, incident, activation or position.",
    "spoken": "Other names for it. Put semicolons between the items of a list.",
    "tenant_offices": "A tenant owes the measures of these offices, or all if this is empty.",
    "adds_to": "Whoever owes this checklist owes those too.",
    "id_prefix": "What goes before its ids for a unit whose own checklist is another: B makes 2.01 into B.2.01.",
    "based_on": "The checklist that it was made from, by which a plan still knows it.",
    "phases": "In order. A storm checklist has none.",
    "opens_at": "The phase that it opens at.",
    "first": "The ids of the measures to post first.",
    "guidance": "For the checklist as a whole.",
}
# Someone may have added a plain "Based on" row of their own, so these say more than the key.
ABOUT_LABELS = {key: key.replace("_", " ").capitalize() for key in ABOUT_KEYS} | {
    "adds_to": "Adds to checklists",
    "id_prefix": "Id prefix when added",
    "based_on": "Based on checklist",
}
LEGEND = ("Column of Measures", "What it says. An empty cell sets no limit or link.", "Example")


def checklist_workbook(checklist: Checklist) -> bytes:
    return workbook([_measures_page(checklist), _about_page(checklist)])


def _measures_page(checklist: Checklist) -> Page:
    step = "Level" if checklist.kind == "storm" else "Phase"
    marks = marks_of(checklist.kind)
    return Page(
        "Measures",
        {"Measure #": 12, step: 15, "Task": 55, "Action offices": 26, "Guidance": 70, "Source": 22}
        | {"Staging": 10, "CCIR": 8}
        | {mark.heading: mark.width for mark in marks.values()},
        [
            [m.id, m.level, m.text, join_list(m.offices), m.guidance, m.source, "yes" * m.staging, "yes" * m.ccir]
            + [mark_text(m, field) for field in marks]
            for m in checklist.measures
        ],
    )


def _about_page(checklist: Checklist) -> Page:
    settings = [
        [ABOUT_LABELS[key], value if isinstance(value, str) else join_list(value), meaning]
        for key, meaning in ABOUT_KEYS.items()
        if key != "adds_to" or checklist.kind == "storm"
        for value in [getattr(checklist, key)]
    ]
    legend = [[mark.heading, mark.meaning, mark.example] for mark in marks_of(checklist.kind).values()]
    return Page(ABOUT, {"Setting": 26, "Value": 80, "Meaning": 50}, [*settings, [], LEGEND, *legend], [LEGEND])


def checklist_yaml(checklist: Checklist) -> bytes:
    data = checklist.model_dump(mode="json", exclude_defaults=True)
    if checklist.kind != "storm":
        data["measures"] = [
            {"phase" if key == "level" else key: value for key, value in each.items()} for each in data["measures"]
        ]
    text = yaml.safe_dump(data, sort_keys=False, allow_unicode=True, width=110, encoding="utf-8")
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    if len(text) > MAX_BYTES or sum(1 for _ in yaml.parse(text, loader)) > MAX_VALUES:
        raise BadFile(
            f"{checklist.name}: more than a checklist's limit of {MAX_BYTES // 1024} KiB or {MAX_VALUES} values"
        )
    return text
