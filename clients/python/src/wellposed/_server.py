"""One `wellposed serve --stdio`, and the requests to it.

Threads of its own read and write the pipes, so Ctrl-C, which Python raises in the main thread, never cuts a message
in two. The user's functions run in the thread that made the request.
"""

from __future__ import annotations

import codecs
import contextlib
import io
import itertools
import os
import queue
import signal
import subprocess
import sys
import threading
import time
import weakref
from collections.abc import Callable, Mapping
from typing import TypedDict, cast

from ._document import Failure, Message
from ._errors import ComputationError, InputError, WellposedError
from ._node import NO_CONSOLE
from ._types import Function, Options
from ._wire import Parcel, frame, messages

Listener = Callable[[Options], object]

# A cancelled request ends within a second, unless a plugin's code never pauses.
_CANCEL_TIMEOUT = 2.0
_FAILED = -32000


class _ProcessGroup(TypedDict, total=False):
    start_new_session: bool
    process_group: int


# The terminal's Ctrl-C is for Python alone. A session of its own would also free the server from the user's `nice`.
_APART: _ProcessGroup = {"start_new_session": True}
if sys.version_info >= (3, 11) and os.name == "posix":
    _APART = {"process_group": 0}


def _error_of(failure: Failure) -> WellposedError:
    event = failure.get("data") or {}
    kind = InputError if event.get("kind") == "input" else ComputationError
    return kind(event.get("message", failure["message"]), event.get("code", "internal"), event.get("place"))


class Server:
    """It serves one thread at a time. It ends when its standard input closes, so also when this process is killed."""

    def __init__(self, command: list[str]) -> None:
        self.problems: weakref.WeakKeyDictionary[object, int] = weakref.WeakKeyDictionary()
        self._ids = itertools.count(1)
        self._inbox: queue.SimpleQueue[Message | None] = queue.SimpleQueue()
        self._outbox: queue.SimpleQueue[list[memoryview] | None] = queue.SimpleQueue()
        self._stderr_tail = ""
        self._process = subprocess.Popen(
            [*command, "serve", "--stdio"],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            # Each request names its folder. The user's may be removed while the server lives.
            cwd=os.path.abspath(os.sep),
            creationflags=NO_CONSOLE,
            **_APART,
        )
        self._pipes = cast("list[io.FileIO]", [self._process.stdin, self._process.stdout, self._process.stderr])
        self._threads = [
            threading.Thread(target=work, args=[pipe], name="wellposed", daemon=True)
            for work, pipe in zip([self._write, self._read, self._relay], self._pipes)
        ]
        for thread in self._threads:
            thread.start()
        self.post("initialize", {"arrays": "binary"})

    def _write(self, pipe: io.FileIO) -> None:
        with pipe, contextlib.suppress(OSError):
            while (pieces := self._outbox.get()) is not None:
                while pieces:
                    pieces[0] = pieces[0][pipe.write(pieces[0]):]
                    if not pieces[0]:
                        del pieces[0]

    def _read(self, pipe: io.FileIO) -> None:
        try:
            with pipe:
                for message in messages(pipe):
                    self._inbox.put(message)
        except Exception as cause:
            self._stderr_tail += f"\nIts answer could not be read: {cause!r}"
        finally:
            self._inbox.put(None)

    def _relay(self, pipe: io.FileIO) -> None:
        """What plugins print goes to `sys.stderr`, which a notebook shows."""
        decoder = codecs.getincrementaldecoder("utf-8")("replace")
        with pipe:
            while chunk := pipe.read(2**16):
                text = decoder.decode(chunk)
                self._stderr_tail = (self._stderr_tail + text)[-2000:]
                with contextlib.suppress(Exception):
                    sys.stderr.write(text)

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def stop(self) -> None:
        self._process.kill()
        self._outbox.put(None)
        self._process.wait()

    def disown(self) -> None:
        """In a forked process: lets go of the pipes, which would keep the server alive after its parent."""
        for pipe in self._pipes:
            pipe.close()
        self._process.returncode = 0

    def post(self, method: str, parameters: Options) -> None:
        """Sends a request whose answer is of no interest. A finalizer may call this."""
        self._outbox.put(frame({"id": next(self._ids), "method": method, "params": parameters}, []))

    def _death(self) -> ComputationError:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(1)
        self.stop()
        self._threads[-1].join(1)
        status = self._process.returncode
        how = f"by the signal {-status} ({signal.strsignal(-status)})" if status < 0 else f"with the status {status}"
        said = f" It last said:\n{self._stderr_tail.strip()}" if self._stderr_tail.strip() else ""
        return ComputationError(
            f"Wellposed's Node process ended {how}. It may have run out of memory. The next call starts a new one.{said}",
            "command-died",
        )

    def _receive(self, deadline: float = float("inf")) -> Message:
        # On Windows, Ctrl-C cannot break an endless wait.
        while time.monotonic() < deadline:
            try:
                message = self._inbox.get(timeout=0.1)
            except queue.Empty:
                # A process that a plugin started may hold the pipe open.
                if self.is_alive:
                    continue
                message = None
            if message is None:
                raise self._death()
            return message
        raise TimeoutError

    def _refuse(self, call: Message) -> None:
        self._outbox.put(frame({"id": call["id"], "error": {"code": _FAILED, "message": "the client gave up"}}, []))

    def _cancel(self, number: int, call: Message | None) -> None:
        """Ends a request. A server that does not confirm this in time, or at a second Ctrl-C, is stopped."""
        is_over = False
        try:
            self._outbox.put(frame({"method": "$/cancelRequest", "params": {"id": number}}, []))
            if call:
                self._refuse(call)
            deadline = time.monotonic() + _CANCEL_TIMEOUT
            while not is_over:
                message = self._receive(deadline)
                if message.get("method") == "call":
                    self._refuse(message)
                is_over = "method" not in message and message["id"] == number
        except (TimeoutError, ComputationError):
            pass
        finally:
            if not is_over:
                self.stop()

    def request(
        self, method: str, parcel: Parcel, known: Mapping[str, Function] = {}, listener: Listener | None = None
    ) -> object:
        """Waits for the result. Whatever is raised meanwhile, by Ctrl-C or by the user's code, cancels the request."""
        number = next(self._ids)
        functions = {**known, **parcel.functions}
        parameters = dict(cast(Options, parcel.plain), events=True) if listener else parcel.plain
        request = frame({"id": number, "method": method, "params": parameters}, parcel.arrays)
        call = None
        self._stderr_tail = ""
        try:
            self._outbox.put(request)
            while True:
                message = self._receive()
                kind, given = message.get("method"), message.get("params", {})
                if kind == "call":
                    call = message
                    value = Parcel(functions[given["name"]](*given["arguments"]))
                    functions.update(value.functions)
                    self._outbox.put(frame({"id": call["id"], "result": value.plain}, value.arrays))
                    call = None
                elif kind == "event" and listener and given["id"] == number:
                    listener(given["event"])
                # An error with no id says that a request could not be read.
                elif kind is None and message["id"] in (number, None):
                    break
        except BaseException:
            if self.is_alive:
                self._cancel(number, call)
            raise
        if "error" in message:
            raise _error_of(message["error"])
        return message["result"]
