"""One line of the doctor's report."""

from typing import Literal, NamedTuple


class Finding(NamedTuple):
    verdict: Literal["ok", "WARN", "FAIL"]
    what: str
    text: str
    fix: str = ""

    def __str__(self) -> str:
        return f"{self.verdict:4}  {self.what}: {self.text}" + (f"\n      To mend: {self.fix}" if self.fix else "")


def good(what: str, text: str) -> Finding:
    return Finding("ok", what, text)


def doubt(what: str, text: str, fix: str) -> Finding:
    return Finding("WARN", what, text, fix)


def bad(what: str, text: str, fix: str) -> Finding:
    return Finding("FAIL", what, text, fix)
