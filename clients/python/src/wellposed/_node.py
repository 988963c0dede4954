"""Finds Node, and the command that this package carries."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from ._errors import ComputationError

OLDEST_NODE = (20, 19)
COMMAND = Path(__file__).parent / "_command" / "dist" / "bin.js"

if sys.platform == "win32":
    NO_CONSOLE = subprocess.CREATE_NO_WINDOW
else:
    NO_CONSOLE = 0


def _unusable(cause: str) -> ComputationError:
    return ComputationError(
        f"Wellposed needs Node.js {OLDEST_NODE[0]}.{OLDEST_NODE[1]} or later, and {cause}. Install it from "
        'https://nodejs.org or with "conda install -c conda-forge nodejs". If you have it elsewhere, set the '
        "environment variable WELLPOSED_NODE to its path.",
        "no-command",
    )


def _find_node() -> str:
    named = os.environ.get("WELLPOSED_NODE")
    # A notebook's kernel is often started without its environment's folder on the PATH.
    beside = shutil.which("node", path=os.path.dirname(sys.executable))
    found = shutil.which(named) if named else shutil.which("node") or beside
    if not found:
        raise _unusable(f'WELLPOSED_NODE is "{named}", which is no program' if named else "none is on the PATH")
    return os.path.abspath(found)


def command_line() -> list[str]:
    """The words that start the command."""
    if not COMMAND.is_file():
        raise ComputationError(
            f'This copy of the package lacks its command, {COMMAND}. Install it again with "pip install".',
            "no-command",
        )
    node = _find_node()
    try:
        said = subprocess.run(
            [node, "--version"],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=60,
            creationflags=NO_CONSOLE,
        ).stdout.decode(errors="replace")
    except (OSError, subprocess.TimeoutExpired) as cause:
        raise _unusable(f"{node} does not run ({cause})") from None
    version = re.search(r"^v(\d+)\.(\d+)\S*", said, re.MULTILINE)
    if not version:
        raise _unusable(f'{node} does not tell its version: it says "{said.strip()[:300]}"')
    if (int(version[1]), int(version[2])) < OLDEST_NODE:
        raise _unusable(f"{node} is {version[0]}")
    return [node, str(COMMAND)]
