"""Excel's XML Spreadsheet 2003, which SAS and Stata's add-ons write under the name .xls."""

import io
from collections.abc import Iterator, Mapping
from typing import IO

from .blocks import Block
from .displayed import displayed
from .limits import DAMAGED_WORKBOOK, guarded, refuse_document_size, require
from .markup import Event, parsed, within
from .rows import MAX_COLUMNS
from .sheets import Row, sheet_blocks
from .text import decoded
from .writing import SCRIPTS, Script, count, styled

_MAX_ROWS = 2**20
_NAMED_FORMATS = {"Fixed": "0.00", "Standard": "0.00", "Percent": "0.00%", "Scientific": "0.00E+00"}


def xml_workbook_blocks(stream: IO[bytes]) -> Iterator[Block]:
    """Yield the rows of every sheet."""
    require("defusedxml", "an XML workbook")
    refuse_document_size(stream.seek(0, io.SEEK_END))
    stream.seek(0)
    pieces = (text for text, _ in decoded(stream.read))
    return guarded(_blocks(parsed(pieces, frozenset(["Comment"]))), DAMAGED_WORKBOOK)


def _blocks(stream: Iterator[Event]) -> Iterator[Block]:
    formats: dict[str, str] = {}  # by style
    style = ""
    for kind, tag, attributes in stream:
        if (kind, tag) == ("start", "Style"):
            style = attributes.get("ID", "")
            formats[style] = formats.get(attributes.get("Parent", ""), "")
        elif tag == "NumberFormat" and (name := attributes.get("Format")):
            formats[style] = _NAMED_FORMATS.get(name, name)
        elif (kind, tag) == ("start", "Worksheet"):
            rows = _rows(within(stream, tag), formats)
            yield from sheet_blocks(attributes.get("Name", "Sheet"), rows)


def _rows(stream: Iterator[Event], formats: Mapping[str, str]) -> Iterator[Row]:
    number = 0
    for kind, tag, attributes in stream:
        if (kind, tag) == ("start", "Row"):
            skipped = _skipped(attributes, number, _MAX_ROWS)
            yield from (([], {}) for _ in range(skipped))
            yield _row(within(stream, tag), formats)
            number += skipped + 1


def _row(stream: Iterator[Event], formats: Mapping[str, str]) -> Row:
    texts: list[str] = []
    spans = {}
    for kind, tag, attributes in stream:
        if (kind, tag) == ("start", "Cell"):
            texts += [""] * _skipped(attributes, len(texts), MAX_COLUMNS)
            across = min(count(attributes.get("MergeAcross", "0")), MAX_COLUMNS)
            spans[len(texts)] = across + 1, count(attributes.get("MergeDown", "0")) + 1
            number_format = formats.get(attributes.get("StyleID", "Default"), "")
            texts += [_cell(within(stream, tag), number_format), *[""] * across]
    return texts, spans


def _skipped(attributes: Mapping[str, str], before: int, most: int) -> int:
    """Return how many empty rows or cells are left out before this one."""
    index = max(count(attributes.get("Index")), before + 1)
    if index > most:
        raise ValueError(f"a row or cell is numbered above {most:,}")
    return index - before - 1


def _cell(stream: Iterator[Event], number_format: str) -> str:
    pieces, is_number = [], False
    script: Script = ""
    for kind, tag, attributes in stream:
        if kind == "text":
            pieces.append(styled(tag, script))
        elif tag.lower() in SCRIPTS:
            script = SCRIPTS[tag.lower()] if kind == "start" else ""
        is_number |= attributes.get("Type") == "Number"
    text = "".join(pieces)
    try:
        return displayed(float(text), number_format) if is_number else text
    except ValueError:
        return text
