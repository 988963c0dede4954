"""In a clone, bundles the command into the package before it is built. A source archive holds the bundle already."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup

here = Path(__file__).resolve().parent
bundler = here.parent.parent / "scripts" / "bundle-command.mjs"
if bundler.is_file():
    node = shutil.which("node")
    if not node:
        raise SystemExit("Building Wellposed needs Node.js 20.19 or later on the PATH: https://nodejs.org")
    subprocess.run([node, str(bundler)], check=True)

setup()
