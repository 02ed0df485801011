"""Runs gearcad from this checkout, in an environment that it sets up in .venv on first use.

python3 run.py COMMAND ...   the same as `gearcad COMMAND ...`
python3 run.py test [...]    the tests; further arguments go to pytest
"""

from __future__ import annotations

import hashlib
import os
import signal
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = Path(os.environ.get("GEARCAD_VENV") or ROOT / ".venv")
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extras: str) -> None:
    """Install again whenever the requirements change, the checkout moves, or an install broke."""
    stamp = ENVIRONMENT / f"installed{extras}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing gearcad into {ENVIRONMENT}; this takes a few minutes.", file=sys.stderr)
    try:
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
        pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        subprocess.run([*pip, "--editable", f".{extras}"], cwd=ROOT, check=True)
    except subprocess.CalledProcessError:
        sys.exit("error: the install failed; the messages above say why")
    stamp.write_text(wanted)


def main(arguments: list[str]) -> int:
    if not (3, 11) <= sys.version_info[:2] <= (3, 14):
        sys.exit(f"error: gearcad needs Python 3.11 to 3.14, and this is {sys.version.split()[0]}")
    is_test = arguments[:1] == ["test"]
    install("[test]" if is_test else "")
    if is_test:
        os.chdir(ROOT)
        parallel = ["--numprocesses=auto", "--maxprocesses=8", "--dist=worksteal"]
        arguments = ["-q", "-rsfE", *parallel, *arguments[1:]]
    command = [str(PYTHON), "-m", "pytest" if is_test else "gearcad", *arguments]
    if os.name != "nt":
        os.execv(PYTHON, command)  # Ctrl-C then reaches the command alone.
    # The command hears Ctrl-C too, and needs its time to tidy up.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
