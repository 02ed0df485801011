"""Scripts in a new interpreter, for tests of what gets imported."""

import subprocess
import sys


def assert_script_passes(script, folder):
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=folder, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr
