"""Checking many files on every core.

The workers are fresh interpreters. Those of `multiprocessing` would run the caller's script again,
or be forked from a program that has threads. The caller's own thread checks files too, and it
checks again any that a worker fails on, so that what is returned or raised is as without them.
"""

import copyreg
import os
import pickle
import re
import signal
import stat
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import IO, Any

from .judging.outcome import Outcome
from .judging.routines import ROUTINES, Routine
from .judging.truth import CRITICAL
from .progress import Progress, silent
from .reports.files import identify

Check = Callable[[str, Progress], Outcome]  # which can be pickled

# Seconds before the first worker starts, and between the others. A short run starts none.
_PATIENCE, _STAGGER = 0.1, 0.02
_MOST_BYTES = 256 * 2**20  # of the files that all the workers have in hand at once
_PACKED, _PACKING = re.compile(r"\.(?:gz|bz2|xz|xlsx|ods)$", re.IGNORECASE), 10
# The working folder, which may hold other people's Python files, must not be on a worker's path.
_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"


def check_all(check: Check, paths: Sequence[str], progress: Progress) -> list[Outcome]:
    """Return the outcome of each of these distinct paths, in their order."""
    workers = min(_cores(), len(paths)) - 1
    is_python = os.path.basename(sys.executable or "").lower().startswith("python")
    if workers < 1 or not is_python:  # as in a program that embeds it
        return [check(path, progress) for path in paths]
    pool = _Pool(check, paths, _MOST_BYTES // workers)
    try:
        pool.start(workers)
        outcomes = pool.outcomes(progress)
    finally:
        pool.stop()
    return [outcomes[path] for path in paths]


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _weight(path: str) -> float:
    """Estimate a file's size once unpacked. A stream can be read only by the caller."""
    status = identify(path)
    if path == "-" or not status or not stat.S_ISREG(status.st_mode):
        return float("inf")
    return status.st_size * (_PACKING if _PACKED.search(path) else 1)


class _Pool:
    def __init__(self, check: Check, paths: Sequence[str], largest: int) -> None:
        self._check, self._count = check, len(paths)
        weights = {path: _weight(path) for path in paths}
        order = sorted(paths, key=weights.__getitem__, reverse=True)  # so that all end together
        self._own = deque(path for path in order if weights[path] > largest)
        self._shared = deque(path for path in order if weights[path] <= largest)
        self._returned: SimpleQueue[tuple[str, Outcome | None]] = SimpleQueue()
        self._stopped, self._starting = threading.Event(), threading.Lock()
        self._processes: list[subprocess.Popen[bytes]] = []
        self._threads: list[threading.Thread] = []

    def start(self, workers: int) -> None:
        with suppress(RuntimeError):  # the system allows no more threads
            for index in range(workers):
                delay = _PATIENCE + index * _STAGGER
                thread = threading.Thread(target=self._drive, args=(delay,), daemon=True)
                thread.start()
                self._threads.append(thread)

    def outcomes(self, progress: Progress) -> dict[str, Outcome]:
        done: dict[str, Outcome] = {}
        for paths in self._own, self._shared:
            for path in _drained(paths):
                done[path] = self._check(path, progress)
        while len(done) < self._count:
            try:
                path, outcome = self._returned.get(timeout=0.2)
            except Empty:
                progress("checking files", len(done) / self._count)
            else:
                done[path] = outcome or self._check(path, progress)
        return done

    def stop(self) -> None:
        with self._starting:
            self._stopped.set()
        for process in self._processes:
            process.terminate()
        for process in self._processes:
            with suppress(subprocess.TimeoutExpired):
                process.wait(1)
            process.kill()
        for thread in self._threads:
            thread.join()

    def _drive(self, delay: float) -> None:
        """Hand files to one worker, once it is ready, until none is left or it fails."""
        self._stopped.wait(delay)
        with suppress(Exception):
            with self._starting:
                if self._stopped.is_set() or not self._shared:
                    return
                self._processes.append(process := _started())
            with process:
                assert process.stdin and process.stdout
                _send(self._check, process.stdin)
                pickle.load(process.stdout)
                for path in _drained(self._shared):
                    outcome = None
                    try:
                        _send((path, identify(path)), process.stdin)
                        outcome = pickle.load(process.stdout)
                    finally:
                        self._returned.put((path, outcome))


def _drained(paths: deque[str]) -> Iterator[str]:
    """Yield the paths that no other thread takes first."""
    with suppress(IndexError):
        while True:
            yield paths.popleft()


def _started() -> "subprocess.Popen[bytes]":
    return subprocess.Popen(
        [sys.executable, "-c", _START, *sys.path],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
    )


def serve() -> None:
    """Be a worker: take a check from standard input, and then answer each path with its outcome."""
    requests, replies = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so as to clear up after PSPP
    try:
        check = pickle.load(requests)
        _send("ready", replies)
        while True:
            path, identity = pickle.load(requests)
            here = identify(path)  # a path such as /dev/fd/3 means another file in each process
            is_same = here and identity and os.path.samestat(here, identity)
            _send(check(path, silent) if is_same else None, replies)
    finally:
        os._exit(0)  # the caller does not wait for the interpreter to be taken apart


def _send(message: Any, stream: IO[bytes]) -> None:
    pickler = pickle.Pickler(stream, pickle.HIGHEST_PROTOCOL)
    pickler.dispatch_table = {**copyreg.dispatch_table, Routine: lambda r: (_routine, (r.name,))}
    pickler.dump(message)
    stream.flush()


def _routine(name: str) -> Routine:
    return next(one for one in (*ROUTINES.values(), *CRITICAL.values()) if one.name == name)
