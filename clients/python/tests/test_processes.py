"""The life of the Node process. These tests read /proc, so they need Linux."""

import gc
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from numpy.testing import assert_allclose

import wellposed
from wellposed import _pool

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc")

EXACT = {"method": "tikhonov", "parameter": 1e-9}


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


def servers():
    return {server._process.pid for server in _pool._started}


@pytest.fixture
def halve():
    return wellposed.prepare(2 * np.eye(2), **EXACT)


@pytest.fixture
def stuck(rule, tmp_path):
    """A pipeline that never ends, and a function that waits until it runs, and gives its process."""
    note = tmp_path / "pid"

    def process():
        until(lambda: note.exists() and note.read_text())
        return int(note.read_text())

    return rule(f"writeFileSync('{note}', String(process.pid)); for (;;);"), process


def test_ctrl_c_cancels_and_keeps_the_process(stuck, halve):
    pipeline, process = stuck
    threading.Thread(target=lambda: process() and os.kill(os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        wellposed.run(pipeline)
    assert_allclose(halve.solve([2, 4]).x, [1, 2])
    assert process() in servers() and os.getpgid(process()) != os.getpgid(0)


def test_a_process_that_does_not_answer_ctrl_c_is_ended(halve):
    def freeze(event):
        frozen.update(servers() - {server._process.pid for server in _pool._idle})
        os.kill(*frozen, signal.SIGSTOP)
        raise KeyboardInterrupt

    frozen = set()
    with pytest.raises(KeyboardInterrupt):
        wellposed.solve(SimpleNamespace(matvec=freeze, shape=(2, 2), dtype=float), [1, 2])
    assert not is_running(*frozen)
    assert_allclose(halve.solve([2, 4]).x, [1, 2])


def test_a_death_is_an_error_and_the_next_call_starts_anew(rule, halve, capsys):
    with pytest.raises(wellposed.ComputationError, match="(?s)signal 9.*farewell") as caught:
        wellposed.run(rule("writeSync(2, 'farewell'); process.kill(process.pid, 'SIGKILL')"))
    assert caught.value.code == "command-died" and "farewell" in capsys.readouterr().err
    assert_allclose(halve.solve([2, 4]).x, [1, 2])
    for pid in servers():
        os.kill(pid, signal.SIGKILL)
    until(lambda: not any(server.is_alive for server in _pool._started))
    assert_allclose(halve.solve([4, 4]).x, [2, 2])


def test_no_process_outlives_a_killed_parent_even_if_it_forked(stuck):
    pipeline, process = stuck
    script = f"""
import os, sys, numpy, wellposed
wellposed.solve(numpy.eye(2), [1, 2], **{EXACT})
if os.fork() == 0:
    sys.stdin.read()
    os._exit(0)
wellposed.run({pipeline})
"""
    with subprocess.Popen([sys.executable, "-c", script], stdin=subprocess.PIPE) as parent:
        try:
            pid = process()
        finally:
            parent.kill()
        until(lambda: not is_running(pid))


def test_threads_solve_side_by_side_and_an_operator_may_call_back(halve):
    barrier = threading.Barrier(2, timeout=60)

    def work(scale):
        met = []
        first = halve.solve([2 * scale, 4], progress=lambda _: met or met.append(barrier.wait())).x
        return [first, *(halve.solve([2 * scale, 4]).x for _ in range(5))]

    with ThreadPoolExecutor(2) as threads:
        assert_allclose(list(threads.map(work, [1, 3])), [[[1, 2]] * 6, [[3, 2]] * 6])
    nested = SimpleNamespace(matvec=lambda x: halve.solve(x).x if x.any() else x, shape=(2, 2), dtype=float)
    assert_allclose(wellposed.solve(nested, [1, 2], **EXACT).x, [2, 4])


def test_a_forked_process_has_a_server_of_its_own(halve):
    before = servers()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert_allclose(pool.apply_async(halve.solve, [[2, 4]]).get(60).x, [1, 2])
        assert pool.apply_async(servers).get(60).isdisjoint(before)
    assert_allclose(halve.solve([2, 4]).x, [1, 2])
    assert servers() == before


def test_a_dropped_problem_is_released():
    prepared = wellposed.prepare(np.eye(2))
    (problem,) = prepared._problems.values()
    with _pool.borrowed() as server:
        number = server.problems[problem]
        del prepared, problem
        gc.collect()
        with pytest.raises(wellposed.InputError, match="released"):
            server.request("solve", wellposed._wire.Parcel({"problem": number, "data": [1, 2]}))


@pytest.mark.parametrize(
    "script, words", [(None, "none is on the PATH"), ("echo v20.18.3", "is v20.18.3"), ("echo no libc", "no libc")]
)
def test_without_a_node_that_is_new_enough(script, words, tmp_path, monkeypatch):
    started = servers()
    wellposed.close()
    assert not any(map(is_running, started))
    if script:
        (tmp_path / "node").write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / "node").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(sys, "executable", str(tmp_path / "python"))
    monkeypatch.delenv("WELLPOSED_NODE", raising=False)
    with pytest.raises(wellposed.WellposedError, match=f"Node.js 20.19.*{words}.*nodejs.org") as caught:
        wellposed.solve(np.eye(2), [1, 2])
    assert caught.value.code == "no-command"
