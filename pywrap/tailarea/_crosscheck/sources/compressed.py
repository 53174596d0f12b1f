"""Streams packed with gzip, bzip2 or xz."""

import bz2
import gzip
import io
import lzma
import re
import zlib
from collections.abc import Callable
from typing import IO, Any

from ..messages import CheckError
from .text import MAX_BYTES, MAX_LINES

_FORMATS: dict[str, tuple[bytes, Callable[[Any], io.BufferedIOBase]]] = {
    "gzip": (rb"\x1f\x8b\x08", gzip.open),
    "bzip2": (rb"BZh[1-9](?:1AY&SY|\x17rE8P\x90)", bz2.open),
    "xz": (rb"\xfd7zXZ\0", lzma.open),
}
# After this many bytes, a file on course for twice a limit is refused without unpacking the rest.
_SAMPLE = 4 * 2**20


def packing(head: bytes) -> str | None:
    """Name the compression of a file that begins with these bytes."""
    return next((name for name, (magic, _) in _FORMATS.items() if re.match(magic, head)), None)


class Unpacked(io.RawIOBase):
    """What a packed stream holds. The size is that of the packed stream, or 0 if unknown."""

    def __init__(self, packed: IO[bytes], name: str, size: int) -> None:
        self._packed, self._name, self._size = packed, name, size
        self._stream = _FORMATS[name][1](packed)
        self._bytes = self._lines = 0

    def readable(self) -> bool:
        return True

    def done(self) -> float:
        """Return the fraction that has been read, or 0 if that is unknown."""
        return self._packed.tell() / self._size if self._size else 0

    def readinto(self, buffer: Any) -> int:
        try:
            data = self._stream.read(len(buffer))
        except EOFError as error:
            raise CheckError(f"the {self._name} file is cut short") from error
        except (OSError, zlib.error, lzma.LZMAError, MemoryError) as error:
            raise CheckError(f"the {self._name} file is damaged: {error}") from error
        self._bytes += len(data)
        self._lines += data.count(b"\n")
        if self._bytes > _SAMPLE and (done := self.done()):
            self._refuse_course(2 * done)
        buffer[: len(data)] = data
        return len(data)

    def _refuse_course(self, share: float) -> None:
        if self._bytes > share * MAX_BYTES:
            raise CheckError(
                f"the file unpacks to far more than {MAX_BYTES // 2**30} GiB; split it"
            )
        if self._lines > share * MAX_LINES:
            raise CheckError(f"the file unpacks to far more than {MAX_LINES:,} lines; split it")
