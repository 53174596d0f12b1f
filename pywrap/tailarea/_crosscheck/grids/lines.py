"""A record with its fields, and what its form says of it."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ..sources.blocks import Marked
from .fields import Cell, kind_of, phrases, plain, split, words

_RULE = re.compile(
    r"""
    (?: [01] (?= \s*$ | \s*[-=_*]{3} ) )?   # carriage control
    (?: [\s=_+|:~\#.,;`"-]*                 # blank, ruled, or bare separators
      | \*?(?:\s+<[a-z]{3,4}>)+\s*         # the types of R's columns
      | \s*\*+\s* | \s*(?:\*\s)+\*\s*       # a banner of stars, unlike overflowed fields
    )
    """,
    re.VERBOSE,
)
_PAGE = re.compile(
    r"\bpage\W{0,9}\d|^\s{0,200}-\s{0,9}\d+\s{0,9}-\s*$|\d:\d\d .{0,40}\b\d{4}(?:\s+\d+)?\s*$",
    re.IGNORECASE,
)
_ASSIGNMENT = re.compile(r"(?:[^\W\d]|[).])(?: {0,30}=| ?:) +(?=[-<]? ?[\d.])")
# Labelled values that are printed to the right of a table.
_PANEL = re.compile(r"(?<=\S  ) {0,40}[A-Za-z](?:[^\s=]| (?! )|(?<=[(,]) +){1,30} {0,20}= +\S+\s*$")
_has_digit = re.compile(r"\d|\*{4}").search
_has_power = re.compile(r"[x\u00d7] ?10").search
_new = tuple.__new__  # twice as quick as a call of the class
_NINES = str.maketrans("012345678", "9" * 9)


class _Form(NamedTuple):
    """What lines have in common that differ only in their digits, as most of a log's do."""

    length: int  # without any labelled values to its right
    fields: list[tuple[int, int]]
    phrases: list[tuple[int, int]]
    kinds: str
    assigns: bool
    turns_page: bool


@lru_cache(maxsize=4096)
def _form(text: str) -> _Form:
    if "=" in text and (panel := _PANEL.search(text)):
        text = text[: panel.start()]
    cells = words(text)
    kinds = _kinds(text, cells)
    runs = [(run[0].start, run[-1].end) for run in phrases(cells)]
    ends = [found.end() for found in _ASSIGNMENT.finditer(text)]
    # In a row, more numbers follow a label that looks like an assignment.
    rest = [kind for kind, cell in zip(kinds, cells, strict=False) if ends and cell.end > ends[-1]]
    count = rest.count("d") + rest.count("i")
    assigns = bool(ends) and (count < 3 or 2 * count <= len(rest))
    fields = [(cell.start, cell.end) for cell in cells]
    return _Form(len(text), fields, runs, kinds, assigns, turns_page(text, kinds))


def _kinds(text: str, cells: list[Cell]) -> str:
    return "".join([kind_of(cell.text) for cell in cells]) if _has_digit(text) else ""


def turns_page(text: str, kinds: str = "") -> bool:
    """Say whether a line is the heading of a page, with its number or date."""
    return kinds.count("d") < 2 and _PAGE.search(text) is not None


class Line:
    """A record, split by its delimiter. One that is `marked` has its cells from its file."""

    __slots__ = (
        *("assigns", "at", "blank", "cells", "delimiter", "form", "kinds", "marked", "number"),
        *("parts", "text", "turns_page", "values"),
    )

    def __init__(
        self, number: int, text: str, delimiter: str, marked: Sequence[Marked] | None = None
    ) -> None:
        self.number, self.text, self.marked = number, text, marked
        self.at = 0  # its index among the records that the finder has passed
        self.delimiter = "\t" if marked is not None else delimiter * (delimiter in text)
        self.form = text  # with a 9 for every digit, if it is a listing's
        self.cells: list[Cell] = []  # where it has a delimiter, the empty ones are among them
        self.parts: list[Cell] = []  # its cells that are not empty, or else its phrases
        self.kinds = ""  # of its cells, as `kind_of` has them; empty if it has no number
        self.assigns = False  # it gives values to labels
        self.turns_page = False  # it is a page's heading, with its number or date
        if self.delimiter:
            self._split()
        elif text:
            self._space()
        self.blank = not text or _RULE.fullmatch(self.text) is not None
        self.kinds *= not self.blank
        self.values = [self.cells[k] for k, kind in enumerate(self.kinds) if kind in "id"]

    def _space(self) -> None:
        number, text = self.number, self.text
        self.form = text if _has_power(text) else text.translate(_NINES)
        length, fields, runs, self.kinds, self.assigns, self.turns_page = _form(self.form)
        self.text = text[:length]
        self.cells = [_new(Cell, (number, a, text[a:b])) for a, b in fields]
        same = len(runs) == len(fields)
        self.parts = self.cells if same else [Cell(number, a, text[a:b]) for a, b in runs]

    def _split(self) -> None:
        if self.marked is None:
            self.cells = split(self.text, self.delimiter, self.number)
        else:
            width = max((cell.column + 1 for cell in self.marked), default=0)
            self.cells = [Cell(self.number, 0, "")] * width
            for cell in self.marked:
                self.cells[cell.column] = Cell(self.number, cell.start, plain(cell.text))
        self.parts = [cell for cell in self.cells if cell.text]
        self.kinds = _kinds(self.text, self.cells)
        self.turns_page = turns_page(self.text, self.kinds)
        # The numbers of a row have cells to themselves.
        least = 1 if self.delimiter in "\t|" and "d" in self.kinds else 2
        count = self.kinds.count("d") + self.kinds.count("i")
        self.assigns = count < least and _ASSIGNMENT.search(self.text) is not None
