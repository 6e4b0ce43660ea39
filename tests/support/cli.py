import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def environment(**more):
    clean = {name: value for name, value in os.environ.items() if not name.startswith("TYPHOON_WATCH_")}
    return clean | {"PYTHONPATH": str(ROOT), "TZ": "UTC"} | more


def cli(*arguments, status=0, stdin="", **env):
    """Run the real command. Returns all that it printed."""
    command = [sys.executable, "-m", "bot", *map(str, arguments)]
    done = subprocess.run(
        command, input=stdin, capture_output=True, encoding="utf-8", env=environment(**env), timeout=240
    )
    assert done.returncode == status, done.stdout + done.stderr
    assert "Traceback" not in done.stderr, done.stderr
    return done.stdout + (done.stderr if status else "")
