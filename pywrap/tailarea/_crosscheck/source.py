"""From a path to lines of text: limits, encodings and line ends."""

import codecs
import os
import re
import sys
from typing import BinaryIO

from .messages import CheckError

MAX_BYTES = 256 * 2**20
MAX_LINES = 5_000_000
MAX_LINE_LENGTH = 65_536

_PROBE = 8192

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SIGNATURES = (
    (b"PK\x03\x04", "a workbook or a zip archive; save the sheet as CSV"),
    (b"\xd0\xcf\x11\xe0", "an Office document; save the sheet as CSV"),
    (b"%PDF-", "a PDF; copy the table into a text file"),
    (b"\x1f\x8b", "compressed; unpack it first"),
)
_CONTROLS = frozenset(map(chr, range(1, 32))) - frozenset("\t\n\v\f\r\x1a\x1b")

# A byte that is not UTF-8 is read as Windows-1252. The true code page does not matter, because
# digits and separators are ASCII in all of them.
_STRAY_BYTES = {0xDC00 + b: bytes([b]).decode("cp1252", "replace") for b in range(128, 256)}


def read_lines(path: str) -> list[str]:
    """Return the lines of a text file, or of standard input for '-'."""
    text = _decode(_read_bytes(path))
    # NUL pads fixed-width records, Ctrl-Z ends a DOS file, and joined files keep their marks.
    for filler in "\0\x1a\ufeff":
        text = text.replace(filler, "")
    text = re.sub(r"\x1b\[[\d;]*m", "", text)  # the colours of a captured terminal
    if not text or text.isspace():
        raise CheckError("the file is empty")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n", 0, -1) >= MAX_LINES:
        raise CheckError(f"the file has more than {MAX_LINES:,} lines; split it")
    lines = text.split("\n")
    if max(map(len, lines)) > MAX_LINE_LENGTH:
        number = next(n for n, line in enumerate(lines, 1) if len(line) > MAX_LINE_LENGTH)
        raise CheckError(f"line {number} is longer than {MAX_LINE_LENGTH:,} characters")
    return lines


def _read_bytes(path: str) -> bytes:
    if "\0" in path:
        raise CheckError("a path cannot hold a NUL character")
    try:
        if path != "-":
            with open(path, "rb") as stream:
                return _read_within_limit(stream, os.fstat(stream.fileno()).st_size)
        if not hasattr(sys.stdin, "buffer"):
            raise CheckError("the stream is closed, or gives no bytes")
        return _read_within_limit(sys.stdin.buffer, 0)
    except OSError as error:
        raise CheckError(error.strerror or str(error)) from error


def _read_within_limit(stream: BinaryIO, known_size: int) -> bytes:
    if known_size <= MAX_BYTES:
        data = stream.read(MAX_BYTES + 1)
        if len(data) <= MAX_BYTES:
            return data
    raise CheckError(f"the file is larger than {MAX_BYTES // 2**20} MiB; split it")


def _decode(data: bytes) -> str:
    for signature, kind in _SIGNATURES:
        if data.startswith(signature):
            raise CheckError(f"the file is not text: it is {kind}")
    head = data[:_PROBE]
    wide = _wide_encoding(head)
    probe = head.decode(wide or "latin-1", "replace")
    controls = sum(c in _CONTROLS for c in probe)
    if 50 * controls > len(probe) or (probe and not probe.strip("\0")):
        raise CheckError("the file is binary, not text")
    if wide:
        return data.decode(wide, "replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("utf-8", "surrogateescape").translate(_STRAY_BYTES)


def _wide_encoding(head: bytes) -> str | None:
    """Recognise UTF-16 or UTF-32 by its mark, or UTF-16 by a NUL in every other byte."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if 3 * abs(odd - even) > len(head):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
