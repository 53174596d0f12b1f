"""The sheets of an ods file, or the text of an odt file. A cell is stored as it is displayed."""

import io
import zipfile
from collections.abc import Iterator, Mapping
from itertools import chain, dropwhile

from .blocks import Block
from .displayed import general
from .limits import refuse_document_size
from .markup import Event, events
from .rows import MAX_COLUMNS
from .sheets import Row, sheet_blocks
from .web import web_blocks
from .writing import Script, Writer, count, styled

_SKIPPED = frozenset(["annotation", "tracked-changes", "note-citation", "shapes", "desc"])
_LOOKS = ("display", "text-position")  # the properties of text that change how it reads
_LONGEST_FORMULA = 2**16
_CELLS = ("table-cell", "covered-table-cell")


def open_document_blocks(archive: zipfile.ZipFile) -> Iterator[Block]:
    """Yield the lines of every sheet, or of the text."""
    parts = [part for part in ("styles.xml", "content.xml") if part in archive.namelist()]
    stream = _as_displayed(chain(*(events(archive, part, _SKIPPED) for part in parts)))
    # The number formats before the body have elements named 'text' too.
    for kind, tag, attributes in dropwhile(lambda event: event[:2] != ("start", "body"), stream):
        if (kind, tag) == ("start", "text"):
            yield from _text(stream, archive)
        elif (kind, tag) == ("start", "table"):
            yield from sheet_blocks(attributes.get("name", "Sheet"), _rows(stream))


def _as_displayed(stream: Iterator[Event]) -> Iterator[Event]:
    """Turn spaces, tabs and styled spans into plain text, and drop what is hidden or stray."""
    styles: dict[str, dict[str, str]] = {}
    defined: dict[str, str] = {}
    looks: list[dict[str, str]] = []  # of the open paragraphs and spans
    for event in stream:
        kind, tag, attributes = event
        if kind == "text" or (kind == "start" and tag in ("s", "tab")):
            if looks and looks[-1].get("display") != "none":
                blank = "\t" if tag == "tab" else " " * min(count(attributes.get("c")), 200)
                yield "text", styled(tag, _script(looks[-1])) if kind == "text" else blank, {}
        elif (kind, tag) == ("start", "style"):
            defined = dict(styles.get(attributes.get("parent-style-name", ""), {}))
            styles[attributes.get("name", "")] = defined
        elif tag == "text-properties":
            defined |= {name: attributes[name] for name in _LOOKS if name in attributes}
        else:
            if tag in ("p", "h", "span") and kind == "start":
                outer = looks[-1] if looks and tag == "span" else {}
                looks.append(outer | styles.get(attributes.get("style-name", ""), {}))
            elif tag in ("p", "h", "span"):
                looks.pop()
            yield event


def _script(looks: Mapping[str, str]) -> Script:
    position = looks.get("text-position") or "0"
    return "" if position[0] == "0" else "sub" if position.startswith(("sub", "-")) else "super"


def _text(stream: Iterator[Event], archive: zipfile.ZipFile) -> Iterator[Block]:
    """Yield the body, and then the notes and text boxes, which would break into its sentences."""
    body, notes, asides = Writer(), Writer(), 0
    for kind, tag, attributes in stream:
        writer = notes if asides else body
        if kind == "text":
            writer.write(tag)
        elif tag in ("note-body", "text-box"):
            asides += 1 if kind == "start" else -1
        elif tag == "object" and "href" in attributes:
            writer.write(_formula(archive, attributes["href"].strip("./") + "/content.xml"))
        elif tag == "table":
            (writer.begin_table if kind == "start" else writer.end_table)()
        elif kind == "start" and tag == "table-cell":
            columns, rows = _span(attributes)
            writer.begin_cell(max(columns, count(attributes.get("number-columns-repeated"))), rows)
        elif kind == "start" and tag == "covered-table-cell":
            _cell(stream, attributes)
        elif kind == "end" and tag == "table-row":
            writer.end_row()
        elif kind == "end" and tag in ("p", "h", "line-break"):
            writer.end_line()
    yield body.take(last=True)
    yield notes.take(last=True)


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
