"""Small tools for measuring and for saying what was measured."""

import asyncio
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from time import perf_counter

from tests.support.cli import environment

# The child reports its own peak, since the kernel's count for a child starts from its parent's.
_WITH_PEAK = """
import atexit, sys
atexit.register(lambda: print(open("/proc/self/status").read(), file=sys.stderr))
from bot.cli import main
main()
"""


def show(what: str, figure: str) -> None:
    print(f"  {what}: {figure}", flush=True)


def percentile(values: Sequence[float], share: float) -> float:
    return sorted(values)[min(len(values) - 1, int(len(values) * share))]


def spread(seconds: Sequence[float]) -> str:
    return ", ".join(
        f"{name} {percentile(seconds, share) * 1000:.1f} ms"
        for name, share in (("median", 0.5), ("p95", 0.95), ("p99", 0.99))
    )


def mebibytes(status: str, field: str = "VmRSS") -> float:
    return int(re.findall(rf"{field}:\s+(\d+)", status)[0]) / 1024


def resident(pid: int) -> float:
    return mebibytes(Path(f"/proc/{pid}/status").read_text())


async def command(*arguments: object) -> tuple[float, float]:
    """Seconds and peak MiB of one run of the real command."""
    start = perf_counter()
    process = await asyncio.create_subprocess_exec(
        sys.executable,
        "-c",
        _WITH_PEAK,
        *map(str, arguments),
        env=environment(),
        stdout=asyncio.subprocess.DEVNULL,
        stderr=asyncio.subprocess.PIPE,
    )
    said = (await process.communicate())[1].decode()
    if process.returncode:
        raise RuntimeError(said)
    return perf_counter() - start, mebibytes(said, "VmHWM")
