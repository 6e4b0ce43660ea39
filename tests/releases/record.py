"""Records a release beside this file: python -m tests.releases.record COMMIT"""

import asyncio
import json
import subprocess
import sys
import tarfile
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.releases import interfaces, mid_storm, python_names


def _anonymous(member):
    return member.replace(uid=0, gid=0, uname="", gname="", deep=False)


async def record(out):
    out.mkdir()
    with TemporaryDirectory() as first, TemporaryDirectory() as second:
        Path(first, "left.json").write_text(json.dumps(await mid_storm.leave(Path(first))))
        with tarfile.open(out / "mid-storm.tar.xz", "w:xz") as archive:
            archive.add(first, ".", filter=_anonymous)
        (out / "interfaces.json").write_text(json.dumps(await interfaces.listing(Path(second)), indent=0) + "\n")
    lines = (f"{json.dumps(name)}: {json.dumps(each)}" for name, each in python_names.listing().items())
    (out / "python.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


def _differs(commit):
    changed = ["git", "diff", "--name-only", commit, "--", *python_names.PACKAGES]
    untracked = ["git", "ls-files", "--others", "--exclude-standard", "--", *python_names.PACKAGES]
    return "".join(subprocess.check_output(each, text=True) for each in (changed, untracked))


if __name__ == "__main__":
    named = subprocess.run(
        ["git", "rev-parse", "--short=7", "--verify", *sys.argv[1:2]], capture_output=True, text=True
    )
    commit = named.stdout.strip()
    if named.returncode:
        sys.exit("give the release's commit: python -m tests.releases.record COMMIT")
    if Path(__file__).with_name(commit).exists():
        sys.exit(f"{commit} is already recorded, and a record is never made again")
    if files := _differs(commit):
        sys.exit(f"record a release before changing anything. These differ from {commit}:\n{files}")
    asyncio.run(record(Path(__file__).with_name(commit)))
