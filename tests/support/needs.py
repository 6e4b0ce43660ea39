import os

import pytest


def need(present, what):
    """Skip without something that the machine may lack, except where CI has promised it."""
    if not present:
        (pytest.fail if os.environ.get("TEST_NO_SKIPS") else pytest.skip)(f"needs {what}")
