"""From a stream of bytes to lines of text: limits, encodings and line ends."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import IO

from ..messages import CheckError
from . import tabs
from .blocks import Block

MAX_BYTES = 16 * 2**30
MAX_LINES = 50_100_000  # 50 million rows, and their headings
MAX_LINE_LENGTH = 65_536

_PROBE = 8192
_PIECE = 2**20

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROLS = frozenset(map(chr, range(1, 32))) - frozenset("\t\n\v\f\r\x1a\x1b")
_COLOUR = re.compile(r"\x1b\[[\d;]*m")  # of a captured terminal

# A byte that is not UTF-8 is read as Windows-1252. The true code page does not matter, because
# digits and separators are ASCII in all of them.
_STRAY_BYTES = {0xDC00 + b: bytes([b]).decode("cp1252", "replace") for b in range(128, 256)}
_has_stray_byte = re.compile("[\udc80-\udcff]").search


def text_blocks(read: Callable[[int], bytes], size: int = 0) -> Iterator[Block]:
    """Yield the lines of the text that a stream's `read` gives. Its size is 0 if unknown."""
    refuse_size(size)
    rest, padded = "", False
    for text, count in decoded(read):
        # The line end that a piece ends with may be the first half of CR LF.
        text, held = (rest + text[:-1], "\r") if text.endswith("\r") else (rest + text, "")
        *lines, rest = _lines(text)
        if len(rest) > MAX_LINE_LENGTH:
            lines, rest = [*lines, rest], ""
        rest += held
        padded = padded or tabs.are_padding(lines)
        yield Block(_expanded(lines, padded), done=count / size if size else 0)
    if rest:
        yield Block(_expanded(_lines(rest.removesuffix("\r")), padded), done=1)


def _expanded(lines: list[str], padded: bool) -> list[str]:
    return [line.expandtabs() for line in lines] if padded else lines


def decoded(read: Callable[[int], bytes]) -> Iterator[tuple[str, int]]:
    """Yield a stream's text in pieces, each with the number of bytes that have been read."""
    head = read(_PROBE)
    decoder = _decoder(head)
    count = 0
    for data in chain([head], iter(lambda: read(_PIECE), b""), [b""]):
        count += len(data)
        refuse_size(count)
        text = decoder.decode(data, final=not data)
        if not text.isascii() and _has_stray_byte(text):
            text = text.translate(_STRAY_BYTES)
        # NUL pads fixed-width records, Ctrl-Z ends a DOS file, and joined files keep their marks.
        for filler in "\0\x1a\ufeff":
            text = text.replace(filler, "")
        yield text, count


def refuse_size(size: int) -> None:
    """Raise CheckError if a file of this many bytes, once unpacked, is too large."""
    if size > MAX_BYTES:
        raise CheckError(f"the file is larger than {MAX_BYTES // 2**30} GiB; split it")


def refuse_lines(stream: IO[bytes], size: int) -> None:
    """Raise CheckError, before any work is done, if a file has too many lines. Rewinds it."""
    refuse_size(size)
    count = 0
    while size > MAX_LINES and (piece := stream.read(_PIECE)):
        count += piece.count(b"\n")
        _refuse_count(count)
    stream.seek(0)


def _refuse_count(lines: int) -> None:
    if lines > MAX_LINES:
        raise CheckError(f"the file has more than {MAX_LINES:,} lines; split it")


def numbered(blocks: Iterable[Block]) -> Iterator[tuple[int, Block]]:
    """Yield each block with the number of its first line, within the limits on lines."""
    first, empty = 1, True
    for block in blocks:
        lines = block.lines
        _refuse_count(first + len(lines) - 1)
        if max(map(len, lines), default=0) > MAX_LINE_LENGTH:
            number = next(n for n, line in enumerate(lines, first) if len(line) > MAX_LINE_LENGTH)
            raise CheckError(f"line {number} is longer than {MAX_LINE_LENGTH:,} characters")
        empty = empty and not "".join(lines).strip()
        yield first, block
        first += len(lines)
    if empty:
        raise CheckError("the file is empty")


def _lines(text: str) -> list[str]:
    if "\x1b" in text:
        text = _COLOUR.sub("", text)
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return text.split("\n")


def _decoder(head: bytes) -> codecs.IncrementalDecoder:
    wide = _wide_encoding(head)
    probe = head.decode(wide or "latin-1", "replace")
    controls = sum(c in _CONTROLS for c in probe)
    # Text from a PDF has a control character for each symbol whose font was lost.
    most = 0.25 if _is_utf8(head) else 0.02
    if controls > most * len(probe) or (probe and not probe.strip("\0")):
        raise CheckError("the file is binary, not text")
    return codecs.getincrementaldecoder(wide or "utf-8")("replace" if wide else "surrogateescape")


def _is_utf8(head: bytes) -> bool:
    return b"\0" not in head and "\ufffd" not in head.decode("utf-8", "replace")[:-1]


def narrowed(content: bytes) -> bytes:
    """Return text, or its beginning, without a byte-order mark, and as UTF-8 if it is wider."""
    wide = _wide_encoding(content[:_PROBE])
    return (content.decode(wide, "replace").encode() if wide else content).removeprefix(
        codecs.BOM_UTF8
    )


def _wide_encoding(head: bytes) -> str | None:
    """Recognise UTF-16 or UTF-32 by its mark, or UTF-16 by a NUL in every other byte."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if 3 * abs(odd - even) > len(head):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
