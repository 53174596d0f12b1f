"""The text layer of a PDF, page by page, as PDFium gives its glyphs."""

import ctypes
import math
import re
import threading
import zlib
from collections.abc import Iterator
from typing import IO, Any

from ..messages import CheckError
from .blocks import Block
from .glyphs import Glyph, pieces
from .limits import ENCRYPTED, guarded, refuse_document_size, require, whole
from .page_layout import page_lines
from .signs import Signs

_NEEDS_OCR = "has no text layer, and needs OCR"
_STAMP = 300  # characters, such as a library prints on a scanned page
_DEFLATED = re.compile(rb"stream\r?\n?(?=[\x08\x18\x28\x38\x48\x58\x68\x78])")
_PIECE = 2**12
_PDFIUM = threading.Lock()  # it is not safe in two threads, even on two files


def pdf_blocks(stream: IO[bytes]) -> Iterator[Block]:
    """Yield the lines of each page."""
    require("pypdfium2", "a PDF")
    return guarded(_blocks(stream), "the PDF is damaged ({cause})")


def _blocks(stream: IO[bytes]) -> Iterator[Block]:
    import pypdfium2

    content = whole(stream)
    _refuse_unpacked_size(content)
    with _PDFIUM:
        try:
            document = pypdfium2.PdfDocument(content)
        except pypdfium2.PdfiumError as error:
            if re.search("password|security", str(error), re.IGNORECASE):
                raise CheckError(ENCRYPTED) from error
            raise CheckError("the PDF is damaged, or cut short") from error
        try:
            blocks = [_page(document, index) for index in range(len(document))]
        finally:
            document.close()
    if all(block.unread or not any(block.lines) for block in blocks):
        raise CheckError(f"the PDF {_NEEDS_OCR}")
    yield from blocks


def _refuse_unpacked_size(content: bytes) -> None:
    """Measure the streams first, because PDFium unpacks them without limit. It skips pictures."""
    size = position = 0
    while found := _DEFLATED.search(content, position):
        position = found.end()
        described = content[max(position - 1000, 0) : position].rpartition(b" obj")[2]
        if re.search(rb"/Subtype\s*/Image", described):
            continue
        inflater = zlib.decompressobj()
        try:
            while not inflater.eof and position < len(content):
                size += len(inflater.decompress(content[position : position + _PIECE]))
                refuse_document_size(size, len(content))
                position += _PIECE - len(inflater.unused_data)
        except zlib.error:
            continue


def _page(document: Any, index: int) -> Block:
    page = document[index]
    text_page = page.get_textpage()
    glyphs, recognised = list(_glyphs(page, text_page)), _is_invisible(text_page)
    scanned = len(glyphs) < _STAMP and _is_picture(page)
    page.close()
    return Block(
        [*page_lines(pieces(glyphs, recognised)), ""],
        place=f"page {index + 1}",
        done=(index + 1) / len(document),
        unread=f"the page {_NEEDS_OCR}" if scanned else "",
    )


def _is_picture(page: Any) -> bool:
    from pypdfium2 import raw

    boxes = (image.get_bounds() for image in page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]))
    area = sum((right - left) * (top - bottom) for left, bottom, right, top in boxes)
    return bool(area > 0.6 * math.prod(page.get_size()))


def _is_invisible(text_page: Any) -> bool:
    """Say whether a page's text lies unseen over a scan, as OCR leaves it."""
    from pypdfium2 import raw

    count = text_page.count_chars()
    drawn = (raw.FPDFText_GetTextObject(text_page.raw, count * k // 8) for k in range(8))
    return raw.FPDF_TEXTRENDERMODE_INVISIBLE in map(raw.FPDFTextObj_GetTextRenderMode, drawn)


def _glyphs(page: Any, text_page: Any) -> Iterator[Glyph]:
    """Yield a page's glyphs in the order in which they are drawn, each turned upright."""
    from pypdfium2 import raw

    signs = Signs(page, text_page)
    handle, matrix, box = text_page.raw, raw.FS_MATRIX(), raw.FS_RECTF()
    x, y = ctypes.c_double(), ctypes.c_double()
    for index in range(text_page.count_chars()):
        code = raw.FPDFText_GetUnicode(handle, index)
        if code <= 32 and raw.FPDFText_IsGenerated(handle, index) == 1:
            continue
        if code == 2 and raw.FPDFText_IsHyphen(handle, index) == 1:
            code = ord("-")
        raw.FPDFText_GetMatrix(handle, index, matrix)
        raw.FPDFText_GetCharOrigin(handle, index, x, y)
        raw.FPDFText_GetLooseCharBox(handle, index, box)
        size = abs(raw.FPDFText_GetFontSize(handle, index)) * math.hypot(matrix.c, matrix.d)
        if abs(matrix.a) >= abs(matrix.b):
            turn = 0 if matrix.a >= 0 else 2
        else:
            turn = 1 if matrix.b > 0 else 3
        left, right, baseline = (
            (x.value, box.right, -y.value),
            (y.value, box.top, x.value),
            (-x.value, -box.left, y.value),
            (-y.value, -box.bottom, -x.value),
        )[turn]
        if math.isfinite(left + right + baseline + size):
            sign = "" if turn else signs.at(index, code, size)
            yield Glyph(sign or _character(code), left, right, baseline, max(size, 1), turn)


def _character(code: int) -> str:
    """A font with no Unicode table gives its own codes, which must not be taken for line ends."""
    if code in (9, 0xA0):
        return " "
    if code == 0 or code > 0x10FFFF:
        return "\ufffd"
    return chr(0xE000 + code if code in (10, 11, 12, 13) else code)
