"""Forms as PDF: one look for all of them, with any text kept as text and whole across pages."""

import io
from collections.abc import Iterable, Sequence
from functools import cache
from importlib.util import find_spec
from itertools import groupby, islice
from pathlib import Path
from typing import Any, BinaryIO
from xml.sax.saxutils import escape

from reportlab.lib import colors
from reportlab.lib.pagesizes import letter
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import (
    CondPageBreak,
    Image,
    KeepTogether,
    PageBreak,
    Paragraph,
    SimpleDocTemplate,
    Spacer,
    Table,
)

from reports.conversation import printable
from reports.dossier import Dossier

MARGIN = 42
WIDTH = letter[0] - 2 * MARGIN - 12
INK, RULE, SHADE, DRILL = (
    colors.HexColor("#14212e"),
    colors.HexColor("#8a96a3"),
    colors.HexColor("#e9edf1"),
    colors.HexColor("#a3190f"),
)
_FONTS = {
    "Text": ("matplotlib", "mpl-data/fonts/ttf/DejaVuSans.ttf"),
    "Bold": ("matplotlib", "mpl-data/fonts/ttf/DejaVuSans-Bold.ttf"),
    "Japanese": ("matplotlib_fontja", "fonts/ipaexg.ttf"),
}
_GRID = [("GRID", (0, 0), (-1, -1), 0.5, RULE), ("VALIGN", (0, 0), (-1, -1), "TOP")]
# Laying out one table costs the square of its length, so a long one is made of several.
_ROWS = 400


@cache
def _glyphs() -> dict[str, set[int]]:
    found = {}
    for name, (package, file) in _FONTS.items():
        spec = find_spec(package)
        font = TTFont(name, str(Path(spec.origin or "").parent / file) if spec else file)
        pdfmetrics.registerFont(font)
        found[name] = {code for code, glyph in font.face.charToGlyph.items() if glyph and code < 0x10000}
    return found


def _markup(text: str) -> str:
    """A character that no font has is written as its code, never dropped."""
    glyphs = _glyphs()

    def font(char: str) -> str | None:
        return (
            "Text" if char == "\n" else next((name for name in ("Text", "Japanese") if ord(char) in glyphs[name]), None)
        )

    parts = []
    for name, run in groupby(printable(text).replace("\t", " "), font):
        chars = "".join(char if name else f"[U+{ord(char):04X}]" for char in run)
        parts.append(f'<font name="Japanese">{escape(chars)}</font>' if name == "Japanese" else escape(chars))
    return "".join(parts).replace("\n", "<br/>")


def text(words: str, size: float = 8.5, bold: bool = False, colour: Any = INK) -> Any:
    marked = _markup(words)
    style = ParagraphStyle(
        "", fontName="Bold" if bold else "Text", fontSize=size, leading=size * 1.28, textColor=colour
    )
    return Paragraph(marked, style)


class Form:
    def __init__(self, dossier: Dossier, title: str) -> None:
        self._dossier, self._title = dossier, title
        self._flow: list[Any] = []
        self.missing: list[str] = []

    def sheet(self, title: str | None = None) -> None:
        """Start a page with the form's heading."""
        dossier = self._dossier
        self._flow += [PageBreak()] if self._flow else []
        self._flow += [
            text(title or self._title, 15, True),
            Spacer(0, 2),
            text(f"{dossier.installation}: {dossier.title}", 10),
            Spacer(0, 9),
        ]

    def heading(self, words: str) -> None:
        self._flow += [CondPageBreak(90), Spacer(0, 11), text(words, 10.5, True), Spacer(0, 4)]

    def note(self, words: str) -> None:
        self._flow += [Spacer(0, 3), text(words, 8), Spacer(0, 2)]

    def add(self, flowable: Any) -> None:
        self._flow.append(flowable)

    def picture(self, png: bytes, height: float) -> None:
        self._flow += [Spacer(0, 8), Image(io.BytesIO(png), WIDTH, height, kind="proportional")]

    def boxes(self, *fields: tuple[str, str | None], shares: Sequence[float] | None = None, height: float = 0) -> None:
        """A row of labelled boxes. None leaves a box blank and lists it as missing; "" leaves it for a person."""
        self.missing += [label.partition(". ")[2] or label for label, value in fields if value is None]
        cells = [
            [text(label, 6.8, True), text(value or " ", 9.5), Spacer(0, height or (0 if value else 11))]
            for label, value in fields
        ]
        self._flow.append(Table([cells], _widths(shares or [1] * len(fields)), style=_GRID, splitInRow=1))

    def table(
        self, head: Sequence[str], rows: Iterable[Sequence[str]], shares: Sequence[float], empty: str = ""
    ) -> None:
        rows, wrote = iter(rows), False
        style = [*_GRID, ("BACKGROUND", (0, 0), (-1, 0), SHADE)]
        while (chunk := list(islice(rows, _ROWS))) or not (wrote or empty):
            cells = [
                [text(each, 7.5, True) for each in head],
                *([text(each) for each in row] for row in chunk or [[" "] * len(head)]),
            ]
            # Only a row too tall for any page is split; the rest move whole to the next.
            tall = any(len(each) > 900 or each.count("\n") > 25 for row in chunk for each in row)
            self._flow.append(Table(cells, _widths(shares), style=style, repeatRows=1, splitInRow=40 if tall else 0))
            wrote = True
        if not wrote:
            self.note(empty)

    def sign_off(self, label: str) -> None:
        """Names and signatures are for a person to give."""
        flow, self._flow = self._flow, [Spacer(0, 10)]
        self.boxes(
            (f"{label}: name", ""),
            ("Position", ""),
            ("Signature", ""),
            ("Date and time", ""),
            shares=[3, 2, 3, 2],
            height=16,
        )
        self._flow = [*flow, KeepTogether(self._flow)]

    def list_missing(self) -> None:
        if self.missing:
            self.heading("Missing from the log")
            self._flow += [text(f"• {each}") for each in dict.fromkeys(self.missing)]
        self.missing = []

    def save(self, out: BinaryIO) -> None:
        self.list_missing()
        view, exercise = self._dossier.view, self._dossier.exercise
        footer = f"{self._title}. From the log to entry {view.state.seq}, {view.long(view.wall)}."
        banner = " · ".join(
            ["EXERCISE"] * 3 * exercise + ["RESTRICTED: may identify casualties"] * self._dossier.restricted
        )

        class Pages(Canvas):  # type: ignore[misc]
            def showPage(self) -> None:
                self.setFont("Text", 7)
                self.drawString(MARGIN + 6, 28, footer)
                self.drawRightString(letter[0] - MARGIN - 24, 28, f"Page {self.getPageNumber()} of ")
                self.doForm("pages")
                if banner:
                    self.setFont("Bold", 11)
                    self.setFillColor(DRILL)
                    self.drawCentredString(letter[0] / 2, letter[1] - 32, banner)
                super().showPage()

            def save(self) -> None:
                # Every page refers to this, which can be drawn only once the last page is known.
                self.beginForm("pages")
                self.setFont("Text", 7)
                self.drawString(letter[0] - MARGIN - 24, 28, str(self.getPageNumber() - 1))
                self.endForm()
                super().save()

        margins = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), MARGIN)
        document = SimpleDocTemplate(out, pagesize=letter, title=self._title, author="Typhoon Watch", **margins)
        document.build(self._flow, canvasmaker=Pages)


def _widths(shares: Sequence[float]) -> list[float]:
    return [WIDTH * share / sum(shares) for share in shares]


def label_font(words: str) -> str:
    """A label in a drawing has one font, so it takes whichever holds all of it."""
    return "Text" if all(ord(char) in _glyphs()["Text"] for char in words) else "Japanese"
