"""From the paragraphs and tables of a structured document to lines."""

from typing import Literal

from .text import MAX_LINE_LENGTH

Script = Literal["", "super", "sub"]

MAX_COLUMNS = 16_384
_LONGEST_SPAN = 100
_SCRIPTS = {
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
    return text.translate(_SYMBOLS).translate(_SCRIPTS[script])


def row_line(cells: list[str]) -> str:
    """Return the line for a row of a table."""
    return "\t".join(" ".join(cell.split()) for cell in cells).rstrip("\t")


class Writer:
    """Makes a line of each paragraph, and of each row of a table."""

    def __init__(self) -> None:
        self._lines: list[str] = []
        self._pieces: list[str] = []
        self._cells: list[str] | None = None  # of the open row
        self._span = 0  # the columns of the open cell
        self._taken: dict[int, int] = {}  # column: the rows that a cell from above still covers

    def write(self, text: str) -> None:
        self._pieces.append(text.translate(_BLANKS))

    def at_line_start(self) -> bool:
        return not self._pieces

    def end_line(self, even_empty: bool = True) -> None:
        """End a paragraph. Within a cell, the next one follows on the same line."""
        if self._span:
            self._pieces.append(" ")
            return
        line = self._text().rstrip()
        if len(line) > MAX_LINE_LENGTH:
            self._lines += _wrapped(line)
        elif line or even_empty:
            self._lines.append(line)

    def table_edge(self) -> None:
        """Begin or end a table. One that holds another only lays out the page, and is given up."""
        self.end_row()
        self.end_line(even_empty=False)
        self._taken = {}
        self._lines.append("")

    def begin_cell(self, columns: int = 1, rows: int = 1) -> None:
        self._end_cell()
        if self._cells is None:
            self.end_line(even_empty=False)
            self._cells = []
        while len(self._cells) in self._taken:
            self._cells.append("")
        self.widen_cell(columns)
        if rows > 1:
            first = len(self._cells)
            self._taken |= dict.fromkeys(range(first, first + self._span), min(rows, _LONGEST_SPAN))

    def widen_cell(self, columns: int) -> None:
        if self._cells is not None:
            self._span = max(1, min(columns, _LONGEST_SPAN, MAX_COLUMNS - len(self._cells)))

    def end_row(self) -> None:
        self._end_cell()
        if self._cells is not None:
            line = row_line(self._cells)
            self._lines += _wrapped(line) if len(line) > MAX_LINE_LENGTH else [line]
            self._taken = {column: rows - 1 for column, rows in self._taken.items() if rows > 1}
        self._cells = None

    def take(self, last: bool = False) -> list[str]:
        """Return the lines that have been finished since the last call."""
        if last:
            self.end_row()
            self.end_line(even_empty=False)
        lines, self._lines = self._lines, []
        return lines

    def _end_cell(self) -> None:
        if self._cells is not None and self._span:
            self._cells += [self._text()] + [""] * (self._span - 1)
        self._span = 0

    def _text(self) -> str:
        text, self._pieces = "".join(self._pieces), []
        return text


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
