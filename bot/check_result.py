"""One line of the doctor's report."""

from typing import Literal, NamedTuple


class CheckResult(NamedTuple):
    verdict: Literal["ok", "WARN", "FAIL"]
    what: str
    text: str
    fix: str = ""

    def __str__(self) -> str:
        return f"{self.verdict:4}  {self.what}: {self.text}" + (f"\n      To mend: {self.fix}" if self.fix else "")


def good(what: str, text: str) -> CheckResult:
    return CheckResult("ok", what, text)


def doubt(what: str, text: str, fix: str) -> CheckResult:
    return CheckResult("WARN", what, text, fix)


def bad(what: str, text: str, fix: str) -> CheckResult:
    return CheckResult("FAIL", what, text, fix)
