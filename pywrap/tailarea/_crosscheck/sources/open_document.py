"""The sheets of an ods file, or the text of an odt file. A cell is stored as it is displayed."""

import io
import zipfile
from collections.abc import Iterator, Mapping
from itertools import dropwhile

from .blocks import Block
from .displayed import general
from .limits import refuse_document_size
from .markup import Event, events
from .rows import MAX_COLUMNS
from .sheets import Row, sheet_blocks
from .web import web_blocks
from .writing import Script, Writer, count, styled

_SKIPPED = frozenset(["annotation", "tracked-changes", "note-citation", "shapes", "desc"])
_LONGEST_FORMULA = 2**16
_CELLS = ("table-cell", "covered-table-cell")


def open_document_blocks(archive: zipfile.ZipFile) -> Iterator[Block]:
    """Yield the lines of every sheet, or of the text."""
    stream = _as_displayed(events(archive, "content.xml", _SKIPPED))
    # The number formats before the body have elements named 'text' too.
    for kind, tag, attributes in dropwhile(lambda event: event[:2] != ("start", "body"), stream):
        if (kind, tag) == ("start", "text"):
            yield _text(stream, archive)
        elif (kind, tag) == ("start", "table"):
            yield from sheet_blocks(attributes.get("name", "Sheet"), _rows(stream))


def _as_displayed(stream: Iterator[Event]) -> Iterator[Event]:
    """Turn spaces, tabs and styled spans into plain text, and drop what is not in a paragraph."""
    styles: dict[str, Script] = {}
    style, scripts = "", list[Script]()
    for event in stream:
        kind, tag, attributes = event
        if kind == "text":
            if scripts:
                yield kind, styled(tag, scripts[-1]), attributes
        elif kind == "start" and tag in ("s", "tab"):
            yield "text", "\t" if tag == "tab" else " " * min(count(attributes.get("c")), 200), {}
        elif kind == "start" and tag == "style":
            style = attributes.get("name", "")
        elif position := attributes.get("text-position"):
            lowered = position.startswith(("sub", "-"))
            styles[style] = "" if position[0] == "0" else "sub" if lowered else "super"
        else:
            if tag in ("p", "h", "span") and kind == "start":
                scripts.append(styles.get(attributes.get("style-name", ""), ""))
            elif tag in ("p", "h", "span"):
                scripts.pop()
            yield event


def _text(stream: Iterator[Event], archive: zipfile.ZipFile) -> Block:
    writer = Writer()
    for kind, tag, attributes in stream:
        if kind == "text":
            writer.write(tag)
        elif tag == "object" and "href" in attributes:
            writer.write(_formula(archive, attributes["href"].strip("./") + "/content.xml"))
        elif tag == "table":
            (writer.begin_table if kind == "start" else writer.end_table)()
        elif kind == "start" and tag == "table-cell":
            writer.begin_cell(*_span(attributes))
        elif kind == "start" and tag == "covered-table-cell":
            _cell(stream, attributes)
        elif kind == "end" and tag == "table-row":
            writer.end_row()
        elif kind == "end" and tag in ("p", "h", "line-break"):
            writer.end_line()
    return writer.take(last=True)


def _formula(archive: zipfile.ZipFile, part: str) -> str:
    """Return the text of an embedded object, if it is a formula."""
    try:
        with archive.open(part) as stream:
            content = stream.read(_LONGEST_FORMULA)
    except KeyError:
        return ""
    if b"<math" not in content[:400]:
        return ""
    return " ".join(
        line for block in web_blocks(io.BytesIO(content).read, 0) for line in block.lines
    )


def _rows(stream: Iterator[Event]) -> Iterator[Row]:
    """Yield one sheet's rows. Empty rows and cells at the end, often a million, are left out."""
    empty = size = 0
    for kind, tag, attributes in stream:
        if (kind, tag) == ("end", "table"):
            return
        if (kind, tag) == ("start", "table-row"):
            (cells, spans), repeats = _cells(stream), count(attributes.get("number-rows-repeated"))
            if not cells:
                empty += repeats
                continue
            size += empty + repeats * sum(len(cell) + 1 for cell in cells)
            refuse_document_size(size)
            yield from (([], {}) for _ in range(empty))
            yield from ((cells, spans) for _ in range(repeats))
            empty = 0


def _cells(stream: Iterator[Event]) -> Row:
    cells: list[str] = []
    spans = {}
    empty = 0
    for kind, tag, attributes in stream:
        if (kind, tag) == ("end", "table-row"):
            break
        if kind == "start" and tag in _CELLS:
            text, repeats = (
                _cell(stream, attributes),
                count(attributes.get("number-columns-repeated")),
            )
            if not text:
                empty += repeats
                continue
            if len(cells) + empty + repeats > MAX_COLUMNS:
                raise ValueError(f"a row has more than {MAX_COLUMNS:,} cells")
            spans[len(cells) + empty] = _span(attributes)
            cells += [""] * empty + [text] * repeats
            empty = 0
    return cells, spans


def _span(attributes: Mapping[str, str]) -> tuple[int, int]:
    columns, rows = (count(attributes.get(f"number-{way}-spanned")) for way in ("columns", "rows"))
    return columns or 1, rows or 1


def _cell(stream: Iterator[Event], attributes: Mapping[str, str]) -> str:
    pieces = []
    for kind, tag, _ in stream:
        if kind == "end" and tag in _CELLS:
            break
        if kind == "text" or tag in ("p", "line-break"):
            pieces.append(tag if kind == "text" else "\n")
    text = "".join(pieces).strip()
    # A column too narrow shows ###, and one with no format may store more digits than it shows.
    if "value" in attributes and (not text.strip("#") or sum(map(str.isdigit, text)) > 13):
        return general(float(attributes["value"]))
    return text
