"""Excel's workbooks. A formula is never run: its cell gives the value that was last saved."""

import io
import re
import shutil
import zipfile
from collections.abc import Iterator
from typing import IO, Any

from ..messages import CheckError
from .blocks import Block
from .displayed import displayed
from .limits import DAMAGED_WORKBOOK, ENCRYPTED, guarded, require, whole
from .sheets import merged, sheet_blocks
from .writing import SCRIPTS, Script, styled

# A program that writes formulas, and computes none, leaves them so from the first.
_NO_VALUE = re.compile(rb'<c (?![^<>]*t="str")[^<>]*><f[ >][^<]*</f>(?:<v ?/>|<v></v>)?</c>')
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})["']""")
_PROBE = 2**20
# Strict OOXML differs from the usual kind, the only one that openpyxl knows, in its namespaces.
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_USUAL = rb"http://schemas.openxmlformats.org/\1/2006/"
_ESCAPEMENTS: dict[int, Script] = {1: "super", 2: "sub"}


def xlsx_blocks(stream: IO[bytes], archive: zipfile.ZipFile) -> Iterator[Block]:
    """Yield the rows of every sheet of an xlsx or xlsm file."""
    import openpyxl

    if _STRICT.search(archive.read("xl/workbook.xml")):
        stream = _transitional(archive)
    book: Any = openpyxl.load_workbook(
        stream, read_only=True, data_only=True, keep_links=False, rich_text=True
    )
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # many programs declare them wrongly
        rows = (list(map(_xlsx_cell, row)) for row in sheet.rows)
        ranges = _merged_ranges(archive, sheet._worksheet_path)
        yield from sheet_blocks(sheet.title, merged(rows, ranges))
    for part in archive.namelist():
        with archive.open(part) as content:
            if part.startswith("xl/worksheets/") and _NO_VALUE.search(content.read(_PROBE)):
                yield Block([""], unread="formulas have no saved values; open the file and save it")
                return


def _transitional(archive: zipfile.ZipFile) -> IO[bytes]:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy:
        for part in dict.fromkeys(archive.namelist()):
            if part.endswith((".xml", ".rels")):
                with archive.open(part) as source, copy.open(part, "w") as target:
                    target.write(_STRICT.sub(_USUAL, source.read(_PROBE)))
                    shutil.copyfileobj(source, target)
    return packed


def _merged_ranges(archive: zipfile.ZipFile, part: str) -> Iterator[tuple[int, int, int, int]]:
    """They follow the rows, and openpyxl gives them only for a sheet that it holds whole."""
    from openpyxl.utils import range_boundaries

    piece = b""
    with archive.open(part) as content:
        while more := content.read(_PROBE):
            piece = piece[-100:] + more
            for cells in _MERGED.findall(piece):
                bounds: Any = range_boundaries(cells.decode())
                left, top, right, bottom = bounds
                yield top - 1, bottom, left - 1, right


def _xlsx_cell(cell: Any) -> str:
    value = cell.value
    if type(value) in (int, float):
        return displayed(value, cell.number_format or "")
    if isinstance(value, list):  # runs of text, of which some have a font
        fonts = (getattr(run, "font", None) for run in value)
        scripts = (SCRIPTS.get(getattr(font, "vertAlign", ""), "") for font in fonts)
        return "".join(map(styled, map(str, value), scripts))
    return "" if value is None else str(value).removesuffix(" 00:00:00")


def compound_blocks(stream: IO[bytes]) -> Iterator[Block]:
    """Yield the rows of every sheet of an xls file. Other files share its container."""
    return guarded(_xls_blocks(stream), DAMAGED_WORKBOOK)


def _xls_blocks(stream: IO[bytes]) -> Iterator[Block]:
    content = whole(stream)
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise CheckError(ENCRYPTED)
    if "WordDocument".encode("utf-16-le") in content:
        raise CheckError("the file is in Word's old format; save it as docx")
    require("xlrd", "an xls workbook")
    import xlrd

    try:
        book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise CheckError(ENCRYPTED) from error
        raise
    for sheet in book.sheets():
        yield from sheet_blocks(sheet.name, merged(_xls_rows(sheet, book), sheet.merged_cells))


def _xls_rows(sheet: Any, book: Any) -> Iterator[list[str]]:
    for number, row in enumerate(sheet.get_rows()):
        texts = [_xls_cell(cell, book) for cell in row]
        for column, text in enumerate(texts):
            for start, font in sheet.rich_text_runlist_map.get((number, column), ()):
                script = _ESCAPEMENTS.get(book.font_list[font].escapement, "")
                texts[column] = texts[column][:start] + styled(text[start:], script)
        yield texts


def _xls_cell(cell: Any, book: Any) -> str:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return displayed(cell.value, getattr(number_format, "format_str", None) or "")
    if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value < 2_950_000:  # the year 9999
        return str(xlrd.xldate_as_datetime(cell.value, book.datemode)).removesuffix(" 00:00:00")
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#ERROR"))
    return str(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)
