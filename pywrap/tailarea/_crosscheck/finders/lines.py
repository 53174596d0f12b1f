"""What a line looks like, before any table is known: a row, labelled values, or a total."""

import re

from ..numerals import is_number_like
from .splitting import count_values, is_value, pieces

# A number with decimals, unless it is the level of an interval.
_DATUM = re.compile(
    r"(?<![\w\[.])(?<!lower )(?<!upper )(?<!p p<)(?<!\]<)\d*\.\d+(?![\d\]%]| %)"
    r"|(?<![^\s|;])-?\d*,\d+(?![^\s|;eE])|[=<\u2264] \d*,\d"
)
_ASSIGNMENT = re.compile(r"(?:[^\W\d]|\)) ?[=:] +(?=-?[\d.])")
_SIZE = re.compile(r"\((?:[Nn]|df) ?= ?[\d,]{1,12}\)")  # in the heading of a column
_SIDE_BY_SIDE = re.compile(
    r"[a-z)] {2,80}-?[\d.,]+ {2,80}[A-Z][\w.]+[ -][\w(].{0,60}  [-\d.,e]+\s*$"
)
_SUMMARY = re.compile(
    r"\W{0,9}(?:(?:grand |sub)?totals?|sum|mean|average|count|n)\b"
    r"|\s*\d{1,4}([-/])\d\d?\1\d{1,4}\b|\s*\d\d?\.\d\d?\.\d{4}\b|.{0,40}\b\d\d?:\d\d:\d\d",
    re.IGNORECASE,
)
_NUMBERS = re.compile(r"\d[\s,;|.]-?\d|\d  ")
_RESULT_WORDS = re.compile(r"[=<>]|[Pp](?:rob|.?[Vv]al)|PROB|[Ss]ig")
_CONTROL_AND_TEXT = re.compile(r"[01]\s+[^\W\d]")


def has_datum(line: str) -> bool:
    """Say whether a line has a number with decimals, as no header does."""
    return _DATUM.search(line) is not None


def assigns(line: str) -> bool:
    """Say whether a line gives values to labels. In a row, more numbers follow such a label."""
    line = _SIZE.sub("", line) if "\t" in line else line
    ends = [found.end() for found in _ASSIGNMENT.finditer(line)]
    if not ends:
        return len(line) < 200 and _SIDE_BY_SIDE.search(line) is not None
    rest = line[ends[-1] :]
    return count_values(rest) < 3 or 2 * count_values(rest) <= len(pieces(rest))


def is_subheading(line: str) -> bool:
    """Say whether a line only names the group of rows below it, as 'status = 2' does."""
    return re.fullmatch(r" {0,9}[a-z]\w{2,30} = \w{1,9}\s*", line) is not None


def is_summary(line: str) -> bool:
    """Say whether a line opens as a total or a date does."""
    return _SUMMARY.match(line) is not None


def is_figures(line: str) -> bool:
    """Say whether a line is mostly numbers."""
    return count_values(line) > max(1, len(pieces(line)) // 2)


def is_data(line: str) -> bool:
    """Say quickly whether a line has numbers, and nothing that could make a result of one."""
    return _NUMBERS.search(line) is not None and _RESULT_WORDS.search(line) is None


def is_rowlike(line: str, fits: bool) -> bool:
    """Say whether a line is a damaged row rather than prose. It may fit the number of columns."""
    found = re.findall(r"[^\s,;|]+", line)
    numbers = [word for word in found if is_number_like(word)]
    if len(numbers) == len(found):
        return True
    if fits and is_value(found[0]) and not _CONTROL_AND_TEXT.match(line):
        return True
    return 2 * len(numbers) > len(found) and re.search(r"[.,]\d", line) is not None


def shape(line: str) -> str:
    """Return what stays the same in a heading from page to page."""
    return " ".join(re.sub(r"[\d+]", " ", line).split())
