"""Writing a report to a file, and never over one that was checked."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path

from ..messages import CheckError, visible

Identities = Iterable[os.stat_result | None]


def identify(path: str | None) -> os.stat_result | None:
    """Return the identity of a file, or for '-' of the one behind standard input."""
    try:
        return None if path is None else os.stat(sys.stdin.fileno() if path == "-" else path)
    except (OSError, ValueError, AttributeError):
        return None


def refuse_input(path: str, inputs: Identities, what: str) -> None:
    """Raise CheckError if a path leads to one of the inputs."""
    target = identify(os.path.abspath(path))
    if target and any(source and os.path.samestat(source, target) for source in inputs):
        raise CheckError(f"{visible(path)}: the {what} would overwrite the input")


def write(path: str, content: bytes) -> None:
    """Write a whole file."""
    try:
        Path(path).write_bytes(content)
    except OSError as error:
        raise CheckError(f"{visible(path)}: {error.strerror}") from None
