"""From the paragraphs and tables of a structured document to lines."""

from dataclasses import dataclass, field
from typing import Literal

from .blocks import Block, Marked
from .rows import MAX_COLUMNS, Line, block_of, row_line
from .text import MAX_LINE_LENGTH

Script = Literal["", "super", "sub"]
# By the names that formats have for them.
SCRIPTS: dict[str, Script] = {"sup": "super", "superscript": "super"}
SCRIPTS |= {"sub": "sub", "subscript": "sub"}

_LONGEST_SPAN = 100
# A table within a cell only stacks that cell's values if it is one column of so few, so short.
_HIGHEST_STACK, _LONGEST_STACKED = 8, 40
_DIGITS = {
    "": {},
    "super": str.maketrans("0123456789+-\u2212\u2013", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻"),
    "sub": str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"),
}
_NOTE_LETTERS = dict(zip("abcdeABCDE", "ᵃᵇᶜᵈᵉ" * 2, strict=True))
# Word and its PDFs keep the characters of the Symbol font at U+F000 and up.
_SYMBOLS = {0xF000 + code: chr(code) for code in range(32, 64)} | {
    0xF000 + ord(key): symbol
    for key, symbol in zip(
        "abcefhjmnrstwCD[]£³\xb4±\xd7»",
        "\u03b1βχεφηφμ\u03bd\u03c1\u03c3τωχΔ[]≤≥\xd7±·≈",
        strict=True,
    )
}
_BLANKS = dict.fromkeys(map(ord, "\n\r\0\xa0"), " ")


def styled(text: str, script: Script = "", symbol_font: bool = False) -> str:
    """Return a run of text as it looks, with its digits raised or lowered.

    That keeps an exponent or a footnote's mark apart from the number before it.
    """
    if symbol_font:
        text = "".join(_SYMBOLS.get(0xF000 + ord(c), c) for c in text)
    if script == "super" and text in _NOTE_LETTERS:
        return _NOTE_LETTERS[text]
    return text.translate(_SYMBOLS).translate(_DIGITS[script])


@dataclass
class _Open:
    """The paragraph, row and table that are being written."""

    lines: list[Line] = field(default_factory=list)  # those finished before them
    foot: list[Line] = field(default_factory=list)  # rows to follow the rest of the table
    in_foot: bool = False
    pieces: list[str] = field(default_factory=list)  # of the paragraph or cell
    texts: list[str] | None = None  # of the row, by column
    columns: int = 0  # of the cell
    rows: int = 1
    spans: dict[int, tuple[int, int]] = field(default_factory=dict)
    taken: dict[int, int] = field(default_factory=dict)  # column: rows that a cell still covers
    joined: list[int] = field(default_factory=list)  # columns whose cells go on from above
    above: dict[int, tuple[list[Marked], int]] = field(default_factory=dict)  # where those are


class Writer:
    """Makes a line of each paragraph, and of each row of a table."""

    def __init__(self) -> None:
        self._open = _Open()
        self._outer: _Open | None = None  # while a table within its cell may prove to be a stack

    def write(self, text: str) -> None:
        self._open.pieces.append(text.translate(_BLANKS))

    def at_line_start(self) -> bool:
        return not self._open.pieces

    def end_line(self, even_empty: bool = True) -> None:
        """End a paragraph. Within a cell, the next one is stacked under it."""
        if self._open.columns:
            self._open.pieces.append("\n")
        elif (text := self._text().rstrip()) or even_empty:
            self._add(Line(text))

    def begin_table(self) -> None:
        self._give_up_outer()
        if self._open.columns:
            self._outer, self._open = self._open, _Open()
        else:
            self.set_apart()

    def end_table(self) -> None:
        self.end_row()
        self.end_line(even_empty=False)
        if self._outer and not self._open.foot and _is_stack(self._open.lines):
            parts = [line.cells[0].text if line.cells else line.text for line in self._open.lines]
            self._open, self._outer = self._outer, None
            self._open.pieces.append("\n".join(["", *parts, ""]))
        else:
            self.set_apart()

    def set_apart(self) -> None:
        """Leave a blank line. A row that is still open only lays out the page, and is given up."""
        self._give_up_outer()
        self.end_row(marked=False)
        self.end_line(even_empty=False)
        self._open.lines += self._open.foot
        self._open = _Open(self._open.lines)
        self._add(Line(""))

    def set_foot(self, in_foot: bool) -> None:
        """Begin or end the rows that stand last in their table, wherever the file has them."""
        self.end_row()
        self._open.in_foot = in_foot

    def begin_cell(self, columns: int = 1, rows: int = 1) -> None:
        self._end_cell()
        table = self._open
        if table.texts is None:
            self.end_line(even_empty=False)
            table.texts = []
        while len(table.texts) in table.taken:
            table.texts.append("")
        self.widen_cell(columns)
        table.rows = max(1, min(rows, _LONGEST_SPAN))

    def widen_cell(self, columns: int) -> None:
        if (texts := self._open.texts) is not None:
            self._open.columns = max(1, min(columns, _LONGEST_SPAN, MAX_COLUMNS - len(texts)))

    def join_above(self) -> None:
        """Take the open cell as the rest of the one above it."""
        if self._open.texts is not None:
            self._open.joined.append(len(self._open.texts))

    def end_row(self, marked: bool = True) -> None:
        self._end_cell()
        table = self._open
        if table.texts is None:
            return
        line = row_line(table.texts, table.spans)
        self._add(line if marked else Line(line.text))
        table.taken = {column: rows - 1 for column, rows in table.taken.items() if rows > 1}
        table.above = {c: table.above[c] for c in table.joined if c in table.above}
        for cells, index in table.above.values():
            cells[index] = cells[index]._replace(rows=min(cells[index].rows + 1, _LONGEST_SPAN))
        cells = line.cells or []
        table.above |= {cell.column: (cells, index) for index, cell in enumerate(cells)}
        table.texts, table.spans, table.joined = None, {}, []

    def take(self, last: bool = False, done: float = 0) -> Block:
        """Return the lines that have been finished since the last call."""
        if last or not _is_stack(self._open.lines):
            self._give_up_outer()
        if last:
            self.end_row()
            self.end_line(even_empty=False)
            self._open.lines += self._open.foot
        source = self._outer or self._open
        # The cells of the latest rows may yet be joined from below.
        end = -_LONGEST_SPAN if source.above and not last else len(source.lines)
        lines, source.lines = source.lines[:end], source.lines[end:]
        return block_of(lines, done=done)

    def _give_up_outer(self) -> None:
        if self._outer:
            inner, self._open, self._outer = self._open, self._outer, None
            self.set_apart()
            self._open.lines += inner.lines
            inner.lines, self._open = self._open.lines, inner

    def _end_cell(self) -> None:
        table = self._open
        if table.texts is not None and table.columns:
            first = len(table.texts)
            table.spans[first] = table.columns, table.rows
            table.texts += [self._text()] + [""] * (table.columns - 1)
            if table.rows > 1:
                table.taken |= dict.fromkeys(range(first, len(table.texts)), table.rows)
        table.columns = 0

    def _add(self, line: Line) -> None:
        too_long = len(line.text) > MAX_LINE_LENGTH
        lines = self._open.foot if self._open.in_foot else self._open.lines
        lines += map(Line, _wrapped(line.text)) if too_long else [line]

    def _text(self) -> str:
        text, self._open.pieces = "".join(self._open.pieces), []
        return text


def _is_stack(lines: list[Line]) -> bool:
    return len(lines) <= _HIGHEST_STACK and all(
        len(line.cells or ()) <= 1 and len(line.text) <= _LONGEST_STACKED for line in lines
    )


def _wrapped(line: str) -> list[str]:
    lines, start = [], 0
    while start < len(line):
        end = start + MAX_LINE_LENGTH
        if end < len(line):
            end = line.rfind(" ", start, end) + 1 or end
        lines.append(line[start:end])
        start = end
    return lines


def count(text: str | None) -> int:
    """Read an attribute that says how many rows or columns a cell covers."""
    return int(text) if text and text.isascii() and text.isdigit() and len(text) < 10 else 1
