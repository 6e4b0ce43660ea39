import ast
import subprocess
import sys
from importlib import import_module
from pkgutil import resolve_name

import pytest

from config.moves import MODULES, NAMES
from tests.support.cli import ROOT, environment

THREADS = """
import time, watch
from concurrent.futures import ThreadPoolExecutor
def load(number):
    time.sleep(number / 50)
    from watch.desk import Desk
    return Desk
assert len(set(ThreadPoolExecutor(4).map(load, range(4)))) == 1
"""


def test_an_old_path_gives_the_very_same_objects():
    for old, new in MODULES.items():
        assert import_module(old) is import_module(new)
        assert import_module(old).__name__ == import_module(old).__spec__.name == new
    for old, new in NAMES.items():
        home, _, name = old.rpartition(".")
        assert getattr(import_module(home), name) is resolve_name(new)


@pytest.mark.parametrize(
    "program",
    [
        "from watch.net import own_up",
        "from watch import chasers; chasers.digest",
        "import commands.lines; commands.lines.mask",
        "import watch; watch.net.silent",
        *(
            f"import {old}"
            for old in {
                old.partition(".")[0]: old for old in (*(each.rpartition(".")[0] for each in NAMES), *MODULES)
            }.values()
        ),
        THREADS,
        "import config.moves as m; m.NAMES['watch.summary.glance'] = 'watch.summary:status_lines'\n"
        "from watch.summary import glance, status_lines; assert glance is status_lines",
        "import pickle; assert pickle.loads(b'cbot.stop\\nStop\\n.').__name__ == 'JobError'",
    ],
)
def test_an_old_path_works_as_a_programs_first_import(program):
    assert subprocess.run([sys.executable, "-c", program], env=environment()).returncode == 0


def test_our_own_code_uses_only_the_new_paths():
    used = set()
    for path in (each for folder in ROOT.glob("[a-z]*/") for each in folder.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.ImportFrom):
                used |= {node.module, *(f"{node.module}.{each.name}" for each in node.names)}
            elif isinstance(node, ast.Import):
                used |= {each.name for each in node.names}
    assert "watch.ledger.desk" in used
    assert used & {*MODULES, *NAMES} == set()
