"""From a path to the reader that suits its file, which is known by its content."""

import io
import os
import re
import stat
import sys
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import IO

from ..messages import CheckError
from .archives import archive_blocks
from .blocks import Block
from .compressed import Unpacked, packing
from .latex import latex_blocks
from .limits import MAX_DOCUMENT_BYTES, refuse_document_size
from .notebook import notebook_blocks
from .pdf import pdf_blocks
from .rtf import rtf_blocks
from .smcl import rendered
from .text import narrowed, refuse_lines, text_blocks
from .web import web_blocks
from .workbooks import compound_blocks
from .xml_workbook import xml_workbook_blocks

_HEAD = 4096
_DOCUMENTS: dict[bytes, Callable[[IO[bytes]], Iterator[Block]]] = {
    rb"PK\x03\x04": archive_blocks,
    rb"\xd0\xcf\x11\xe0": compound_blocks,
    rb"\s*%PDF-": pdf_blocks,
    rb'\s*\{\s*"(?:cells|metadata|nbformat\w*|worksheets)"': notebook_blocks,
    rb"\s*\{\\rtf": rtf_blocks,
    rb"\s*(?:<[?!][^>]*>\s*)*<(?:ss:)?Workbook\s": xml_workbook_blocks,
}
_SMCL = re.compile(rb"\{(?:smcl|txt|com)\}")
_WEB_NAME = re.compile(r"\.(?:x?html?|nxml)(?:\.\w{2,3})?$", re.IGNORECASE)
_MARKDOWN_NAME = re.compile(r"\.(?:[rq]?md|markdown)(?:\.\w{2,3})?$", re.IGNORECASE)
_LATEX_NAME = re.compile(r"\.(?:tex|ltx)(?:\.\w{2,3})?$", re.IGNORECASE)
_LATEX_START = re.compile(rb"(?:\s|%.*\n)*\\(?:documentclass|begin\{)")
_WEB_TAG = re.compile(rb"<(?:!doctype html|html|head|body|article|table|div|p|h[1-6])[\s>]", re.I)
# A folder's pictures, sound, programs and saved data sets hold no printed results.
_PASSED_OVER = re.compile(
    r"^[.~]|^__pycache__$|^Thumbs\.db$|\.(?:png|jpe?g|gif|tiff?|bmp|svg|eps|webp|ico|mp[34]|wav|mov"
    r"|avi|exe|dll|so|o|a|mod|pyc|css|js|ttf|otf|woff2?|rds|rda|rdata|sav|dta|sas7bdat|np[yz]|bed)$",
    re.IGNORECASE,
)


def read(path: str) -> Iterator[Block]:
    """Yield the lines of a file, or of standard input for '-'."""
    if "\0" in path:
        raise CheckError("a path cannot hold a NUL character")
    try:
        if path != "-":
            with open(path, "rb") as stream:
                status = os.fstat(stream.fileno())
                yield from _blocks(stream, status.st_size * stat.S_ISREG(status.st_mode), path)
        elif hasattr(sys.stdin, "buffer"):
            yield from _blocks(sys.stdin.buffer, 0, path)
        else:
            raise CheckError("the stream is closed, or gives no bytes")
    except OSError as error:
        raise CheckError(error.strerror or str(error)) from error


def files_in(folder: str) -> list[str]:
    """Return the files in and below a folder that may hold results, in order.

    A folder that cannot be listed is among them, so that reading it gives the reason.
    """
    paths: list[str] = []
    errors: list[OSError] = []
    for parent, folders, names in os.walk(folder, onerror=errors.append):
        folders[:] = [name for name in folders if not _PASSED_OVER.search(name)]
        found = (os.path.join(parent, name) for name in names if not _PASSED_OVER.search(name))
        paths += filter(os.path.isfile, found)
    return sorted([*paths, *(error.filename for error in errors)])


def _blocks(stream: IO[bytes], size: int, name: str, packed: int | None = None) -> Iterator[Block]:
    """Yield a stream's lines. Its size is 0 unless it is a file that can be read again.

    `packed` is the size, in the same sense, of the stream from which this one is unpacked.
    """
    head = stream.read(_HEAD)
    if size:
        stream.seek(0)
    else:
        stream = io.BufferedReader(_Rejoined(head, stream))
    text = narrowed(head)
    known = (r for magic, r in _DOCUMENTS.items() if re.match(magic, head) or re.match(magic, text))
    reader = next(known, None)
    reader = reader or (notebook_blocks if name.endswith(".ipynb") and head else None)
    if reader:
        yield from reader(stream if size else _in_memory(stream, packed or None))
    elif method := packing(head):
        if packed is not None:
            raise CheckError("the file is compressed twice; unpack it")
        unpacked = Unpacked(stream, method, size)
        for block in _blocks(io.BufferedReader(unpacked), 0, name, size):
            yield replace(block, done=unpacked.done())
    elif _SMCL.match(text):
        yield from rendered(text_blocks(stream.read, size))
    elif head[257:262] == b"ustar":
        raise CheckError("the file is a tar archive; unpack it, and check the folder")
    elif _is_web_page(text, name):
        yield from web_blocks(stream.read, size)
    elif _LATEX_NAME.search(name) or _LATEX_START.match(text):
        yield from latex_blocks(text_blocks(stream.read, size))
    else:
        if size:
            refuse_lines(stream, size)
        yield from text_blocks(stream.read, size)


def _is_web_page(head: bytes, name: str) -> bool:
    head = head.replace(b"\0", b"").lstrip()
    if _WEB_NAME.search(name):
        return True
    return head.startswith(b"<") and bool(_WEB_TAG.search(head)) and not _MARKDOWN_NAME.search(name)


def _in_memory(stream: IO[bytes], packed: int | None) -> IO[bytes]:
    copy = io.BytesIO()
    while piece := stream.read(MAX_DOCUMENT_BYTES // 512):
        refuse_document_size(copy.tell() + copy.write(piece), packed)
    copy.seek(0)
    return copy


class _Rejoined(io.RawIOBase):
    """A stream that cannot go back, with the head that was read from it."""

    def __init__(self, head: bytes, rest: IO[bytes]) -> None:
        self._head, self._rest = io.BytesIO(head), rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "memoryview") -> int:  # type: ignore[override]
        data = self._head.read(len(buffer)) or self._rest.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)
