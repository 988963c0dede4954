"""The servers of this process. A call borrows an idle one or starts another, so threads solve side by side, and a
user's operator may itself call Wellposed."""

from __future__ import annotations

import atexit
import contextlib
import os
import threading
from collections.abc import Iterator

from ._node import command_line
from ._server import Server

_MOST_IDLE = os.cpu_count() or 1

_lock = threading.RLock()
_idle: list[Server] = []
_started: set[Server] = set()


def _retire(server: Server) -> None:
    server.stop()
    with _lock:
        _started.discard(server)


def _take(problem: object) -> Server:
    with _lock:
        # The last in the list is taken: one that holds the problem, or else the one that was used last.
        _idle.sort(key=lambda server: problem in server.problems)
        while _idle:
            server = _idle.pop()
            if server.is_alive:
                return server
            _retire(server)
        # Under the lock, so that no fork copies pipes that are not yet on record.
        server = Server(command_line())
        _started.add(server)
        return server


@contextlib.contextmanager
def borrowed(problem: object = None) -> Iterator[Server]:
    """A server for this thread alone: if possible, one that has prepared `problem`."""
    server = _take(problem)
    try:
        yield server
    finally:
        with _lock:
            if server.is_alive and len(_idle) < _MOST_IDLE:
                _idle.append(server)
            else:
                _retire(server)


def close() -> None:
    """Ends the idle Node processes, to free their memory or to load a changed plugin. The next call starts one again."""
    with _lock:
        while _idle:
            _retire(_idle.pop())


@atexit.register
def _stop_all() -> None:
    for server in list(_started):
        server.stop()


def _after_fork() -> None:
    global _lock
    _lock = threading.RLock()
    for server in _started:
        server.disown()
    _started.clear()
    _idle.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=lambda: _lock.acquire(), after_in_parent=lambda: _lock.release(), after_in_child=_after_fork
    )
