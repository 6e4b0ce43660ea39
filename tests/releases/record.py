"""Records a release beside this file: python -m tests.releases.record COMMIT"""

import asyncio
import json
import os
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
        chat, _ = await mid_storm.reopen(out / "mid-storm.tar.xz", Path(second))
        (out / "interfaces.json").write_text(json.dumps(await interfaces.listing(chat), indent=0) + "\n")
        await chat.store.database.close()
    lines = (f"{json.dumps(name)}: {json.dumps(each)}" for name, each in python_names.listing().items())
    (out / "python.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    commit = sys.argv[1]
    if subprocess.run(["git", "diff", "--quiet", commit, "--", *python_names.PACKAGES]).returncode:
        sys.exit(f"the packages here differ from {commit}. Record a release before changing anything")
    os.environ.update(mid_storm.SECRET)
    asyncio.run(record(Path(__file__).with_name(commit)))
