"""Office files, which are zip archives of XML."""

import re
import zipfile
from collections.abc import Iterator
from typing import IO

from ..messages import CheckError
from .blocks import Block
from .limits import ENCRYPTED, guarded, refuse_document_size, require
from .open_document import open_document_blocks
from .word import word_blocks
from .workbooks import xlsx_blocks

_UNREAD = re.compile(r"(?:^|/)(?:media|embeddings|Pictures|fonts)/")


def archive_blocks(stream: IO[bytes]) -> Iterator[Block]:
    """Yield the lines of an xlsx, docx, ods or odt file."""
    damage = "the workbook or document is damaged ({cause}); save the sheet as CSV"
    return guarded(_blocks(stream), damage)


def _blocks(stream: IO[bytes]) -> Iterator[Block]:
    with zipfile.ZipFile(stream) as archive:
        # zipfile gives no more of a member than its declared size.
        parts = [part for part in archive.infolist() if not _UNREAD.search(part.filename)]
        refuse_document_size(sum(p.file_size for p in parts), sum(p.compress_size for p in parts))
        names = archive.namelist()
        if any(part.flag_bits & 1 for part in parts) or _has_password(archive):
            raise CheckError(ENCRYPTED)
        if "xl/workbook.xml" in names:
            require("openpyxl", "a workbook")
            yield from xlsx_blocks(stream, archive)
        elif "content.xml" in names:
            require("defusedxml", "an OpenDocument file")
            yield from open_document_blocks(archive)
        elif any(name.startswith("word/document") for name in names):
            require("defusedxml", "a Word document")
            yield from word_blocks(archive)
        else:
            raise CheckError(
                "the zip archive is no xlsx, ods, docx or odt file; "
                "unpack it and check the folder, or save the sheet as CSV"
            )


def _has_password(archive: zipfile.ZipFile) -> bool:
    names = archive.namelist()
    manifest = "META-INF/manifest.xml"
    return manifest in names and b"encryption-data" in archive.read(manifest)
