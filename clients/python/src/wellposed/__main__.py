"""The `wellposed` command, also run as `python -m wellposed`."""

import os
import signal
import subprocess
import sys

from ._errors import WellposedError
from ._node import command_line


def main() -> int:
    try:
        words = [*command_line(), *sys.argv[1:]]
    except WellposedError as error:
        print(f"Error: {error}", file=sys.stderr)
        return 1
    if os.name == "posix":
        os.execv(words[0], words)
    # The console sends Ctrl-C to the command too, which decides how to end.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(words)


if __name__ == "__main__":
    sys.exit(main())
