"""A line of progress on a terminal."""

import time
from collections.abc import Callable
from typing import TextIO

# Called with what is being done and the fraction of it that is finished.
Progress = Callable[[str, float], None]

_QUIET_FOR = 0.5  # seconds
_WIDTH = 30


def silent(stage: str, fraction: float) -> None:
    """Show nothing."""


class ProgressLine:
    """Shows progress once a run has proved to be long, if the stream is a terminal."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._start = time.monotonic()
        self._shown = False

    def __call__(self, stage: str, fraction: float) -> None:
        """Replace the line."""
        if self._stream.isatty() and time.monotonic() - self._start >= _QUIET_FOR:
            self._write(f"{stage} {fraction:.0%}")
            self._shown = True

    def clear(self) -> None:
        """Blank the line, so that other output can follow."""
        if self._shown:
            self._write("")
            self._shown = False

    def _write(self, text: str) -> None:
        self._stream.write(f"\r{text:<{_WIDTH}}\r")
        self._stream.flush()
