"""From a line to its fields, in delimited files and in listings."""

import csv
import re
from bisect import bisect
from collections.abc import Iterator
from itertools import pairwise

from .numerals import is_figure, is_number_like

Span = tuple[int, int]

DELIMITERS = "\t;,|"
_CARRIAGE_CONTROLS = ("0", "1", "+", "-")

_TOKEN = re.compile(
    r"""
      "[^"]*"                            # quoted text
    | \*{4,}                             # an overflowed field, which touches its neighbours
    | (?:[<>]=?\ (?=[\d.]))?             # < .001
      \S (?: (?<=[\d.][ED])\ (?=\d\d)    # 0.15E 01
           | (?!\*{4} | (?<=\d)-\d*\.)\S # a minus sign can touch the field before it
         )*
    """,
    re.VERBOSE,
)


def split_delimited(line: str, delimiter: str) -> list[str]:
    """Split a record of a CSV file, with its quoting undone."""
    if '"' not in line:
        return line.split(delimiter)
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        return line.split(delimiter)
    # A quote that never closes is a stray or a ditto mark, and hides no delimiter.
    return line.split(delimiter) if line.count('"') % 2 else cells


def is_figures(line: str) -> bool:
    """Say whether a line is mostly numbers, whatever separates them."""
    words = re.findall(r"[^\s,;|\"]+", line)
    count = sum(is_figure(word) is not None for word in words)
    return count >= 2 and 2 * count >= len(words)


def tokens(line: str) -> list[Span]:
    """Return where the fields of a listing's line stand."""
    return [found.span() for found in _TOKEN.finditer(line)]


def alignments(line: str, width: int, headings: list[Span], model: str) -> Iterator[list[str]]:
    """Yield the ways to read a listing's line as `width` fields, likeliest first.

    `model` is an earlier row of the table that had one word to each column.
    """
    words = _TOKEN.findall(line)
    extra = len(words) - width
    if extra == 0:
        yield words
    if extra == 1:
        control = words[0] in _CARRIAGE_CONTROLS and not line[0].isspace()
        row_number = headings and line.index(words[0]) + len(words[0]) < headings[0][0]
        if control or row_number:
            yield words[1:]
    if extra > 0:
        if not any(map(is_number_like, words[width:])):
            yield words[:width]  # a remark follows the row
        if not any(map(is_number_like, words[:extra])):
            yield words[extra:]  # a label precedes it
    if extra < 0 and model and len(line.rstrip()) == len(model.rstrip()):
        # A number that fills its field touches the one before it.
        edges = [0, *(found.end() for found in re.finditer(r"\S+", model))]
        yield [line[start:end].strip() for start, end in pairwise(edges)]
    if headings:
        yield _under_headings(line, headings)


def _under_headings(line: str, headings: list[Span]) -> list[str]:
    """Give each word to the nearest heading."""
    borders = [left[1] + right[0] for left, right in pairwise(headings)]
    columns: list[list[str]] = [[] for _ in headings]
    for start, end in tokens(line):
        columns[bisect(borders, start + end)].append(line[start:end])
    return [" ".join(column) for column in columns]
