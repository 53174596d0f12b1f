"""The files that are zip archives: office files, and those of SPSS, JASP and jamovi."""

import re
import zipfile
from collections.abc import Iterator
from typing import IO

from ..messages import CheckError
from .blocks import Block
from .limits import ENCRYPTED, guarded, refuse_document_size, require
from .open_document import open_document_blocks
from .viewer import OUTLINE, viewer_blocks
from .web import web_blocks
from .word import word_blocks
from .workbooks import xlsx_blocks

_UNREAD = re.compile(r"(?:^|/)(?:media|embeddings|Pictures|fonts)/")
# JASP and jamovi keep their results as one page, beside a manifest and the data.
_MANIFESTS = {"manifest.json", "META-INF/MANIFEST.MF", "meta"}
_PAGE = "index.html"


def archive_blocks(stream: IO[bytes]) -> Iterator[Block]:
    """Yield the lines of an xlsx, docx, ods, odt, spv, jasp or omv file."""
    damage = "the workbook or document is damaged ({cause}); save the sheet as CSV"
    return guarded(_blocks(stream), damage)


def _blocks(stream: IO[bytes]) -> Iterator[Block]:
    with zipfile.ZipFile(stream) as archive:
        names = archive.namelist()
        has_page = _PAGE in names and not _MANIFESTS.isdisjoint(names)
        is_viewer = any(map(OUTLINE.fullmatch, names))
        parts = [archive.getinfo(_PAGE)] if has_page else archive.infolist()
        if not is_viewer:
            parts = [part for part in parts if not _UNREAD.search(part.filename)]
        # zipfile gives no more of a member than its declared size.
        refuse_document_size(sum(p.file_size for p in parts), sum(p.compress_size for p in parts))
        if any(part.flag_bits & 1 for part in parts) or _has_password(archive):
            raise CheckError(ENCRYPTED)
        if has_page:
            with archive.open(_PAGE) as page:
                yield from web_blocks(page.read, parts[0].file_size)
        elif is_viewer:
            yield from viewer_blocks(archive)
        elif "xl/workbook.xml" in names:
            require("openpyxl", "a workbook")
            yield from xlsx_blocks(stream, archive)
        elif "content.xml" in names:
            require("defusedxml", "an OpenDocument file")
            yield from open_document_blocks(archive)
        elif any(name.startswith("word/document") for name in names):
            require("defusedxml", "a Word document")
            yield from word_blocks(archive)
        elif "analyses.json" in names or "xdata.json" in names:
            raise CheckError("the file holds no results; open it in JASP or jamovi, and save it")
        else:
            raise CheckError(
                "the zip archive is no xlsx, ods, docx, odt, spv, jasp or omv file; "
                "unpack it and check the folder, or save the sheet as CSV"
            )


def _has_password(archive: zipfile.ZipFile) -> bool:
    names = archive.namelist()
    manifest = "META-INF/manifest.xml"
    return manifest in names and b"encryption-data" in archive.read(manifest)
