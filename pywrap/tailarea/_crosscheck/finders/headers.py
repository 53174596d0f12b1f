"""Which lines are the header of a table, and which rows beneath it show its columns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from ..numerals import is_number_like
from ..options import Options
from ..vocabulary import key, tail_letter
from . import titles
from .headings import FAMILY_OF, meaning
from .layout import Layout, known_to, layouts
from .splitting import DELIMITERS, cells, count_values, is_rule, is_value, pieces, plain, words
from .two_way import is_margin
from .wrapping import earlier_columns, rejoined

LOOK_AHEAD = 120  # lines
_MOST_LINES = 4  # of a header, unless it is boxed
_SAMPLE = 40  # rows
_TITLES = 8  # lines

_LIKELY = re.compile(
    r"(?<![^\W\d_])(?:[pqtzfx]|pr|d\W{0,2}f|lp|sig\w{0,9}|unadj|fdr|alpha)(?![^\W\d_])"
    r"|prob|p.?val|padj|log.{0,4}p|cdf|tail|side|chi|deviate|bonf|\u03c7|\U0001d45d",
    re.IGNORECASE,
)
# A number with decimals, unless it is the level of an interval.
_DATUM = re.compile(r"(?<![\w\[.])(?<!lower )(?<!upper )\d*\.\d+(?![\d\]%]| %)")
_ASSIGNS = re.compile(r"(?:[^\W\d]|\)) ?[=:] +-?[\d.]")


@dataclass(frozen=True)
class Header:
    """A table's header, and the text around it."""

    line: int  # its number; 0 if the table has none
    layout: Layout
    length: int = 0  # the lines from the one that was recognised to the last
    above: int = 0  # the lines before those
    rows: Sequence[str] = ()  # the first few
    titles: Sequence[str] = ()  # the text above, nearest first
    footers: Sequence[str] = ()
    earlier: Sequence[str] = ()  # of a wrapped table: the earlier columns of each row
    columns: dict[str, str | int] = field(default_factory=dict)  # in place of the caller's

    @property
    def words(self) -> list[str]:
        """The text that most likely speaks of this table."""
        return [*self.titles[:4], *self.footers]


def assigns(line: str) -> bool:
    """Say whether a line gives a value to a label, as no row or header does."""
    return _ASSIGNS.search(line) is not None


def may_head(line: str, options: Options) -> bool:
    """Say quickly whether a line could be part of a header."""
    if not options.columns and not _LIKELY.search(line):
        return False
    return not (_DATUM.search(line) or assigns(line) or titles.is_page_heading(line))


def read_header(lines: Sequence[str], at: int, number: int, options: Options) -> Header | None:
    """Return the header that takes in `lines[at]`, whose number is given, if there is one."""
    below = [plain(line) for line in lines[at : at + 3 * _MOST_LINES]]
    last = _last_line(below, options)
    if last is None:
        return None
    first = at
    boxed = below[0].lstrip().startswith("|")
    while first and at + last - first < (_MOST_LINES - 1) * (1 + 2 * boxed):
        if not _is_upper_line(plain(lines[first - 1]), boxed):
            break
        first -= 1
    stack = [line for line in map(plain, lines[first : at + last + 1]) if not is_rule(line)]
    after = [plain(line) for line in lines[at + last + 1 : at + LOOK_AHEAD]]
    earlier = earlier_columns(lines, at + last)
    if earlier:
        stack = [earlier[0] + below[last]]
        after = [*map(rejoined, earlier[1:], after), *after[len(earlier) - 1 :]]
    rows, footers = _body(after)
    if any(map(is_margin, [stack[-1], *rows[:1]], rows)):
        return None
    known = known_to(options)

    def score(layout: Layout) -> tuple[bool, int, int]:
        said = [meaning(name) for name in layout.names]
        count, results = sum(map(known, layout.names)), sum(one.role == "p" for one in said)
        return bool(layout.delimiter and results and (count > 1 or boxed)), count, results

    layout = max(layouts(stack, rows, options), key=score, default=None) if rows else None
    if not layout or not _names_a_table(layout, options) or len(layout.names) == len(rows) == 1:
        return None
    return Header(
        number, layout, last + 1, at - first, rows, _titles(lines, at + last), footers, earlier[1:]
    )


def _names_a_table(layout: Layout, options: Options) -> bool:
    roles = [meaning(name).role for name in layout.names]
    given = {key(column) for column in options.columns.values() if isinstance(column, str)}
    if 2 * sum(map(is_value, layout.names)) >= len(roles):
        return False
    if "p" in roles or given.intersection(map(key, layout.names)):
        return len(roles) > 1 or layout.aligned
    useful = {*FAMILY_OF, "x", "df", "df1", "df2", "deviate", "result", "q", "critical", "level"}
    return len(useful.intersection(roles)) > (not options.columns)


def _is_row(line: str) -> bool:
    count = count_values(line)
    if count > 1:
        return bool(_DATUM.search(line)) or not may_be_words(line, count)
    return bool((count and _DATUM.search(line)) or re.search(r"\d,\d|\d[eE]-\d", line))


def may_be_words(line: str, count: int) -> bool:
    """Say whether a line with so many whole numbers is text, rather than a row."""
    found = pieces(line)
    return len(found) > 3 * count and bool(_LIKELY.search(line)) and not is_value(found[-1])


def _last_line(lines: list[str], options: Options) -> int | None:
    """Return the index of the header's last line, if rows follow it."""
    last, parted = 0, False
    for index, line in enumerate(lines[1:], 1):
        if is_rule(line):
            parted = parted or not line.strip("01 ") or "|" not in lines[0].lstrip()[:1]
        elif _is_row(line) or (
            count_values(line) == 1
            and index == last + 1
            and len(pieces(line)) > 1
            and not _LIKELY.search(line)
            and "%" not in line
        ):
            return None if _ASSIGNS.search(line) or titles.is_prompt(line) else last
        elif titles.is_prompt(line) or is_whole_header(line, options):
            return None  # what is above it is a title, or its upper line
        elif not parted and index - last < 3:
            last = index
        elif len(pieces(line)) > 3:
            return None
    return None


def is_whole_header(line: str, options: Options) -> bool:
    """Say whether a line names a result and something else."""
    known = known_to(options)
    found = [word for word in pieces(line) if known(word)]
    return len(found) > 1 and any(meaning(word).role == "p" for word in found)


def _is_upper_line(line: str, boxed: bool) -> bool:
    if boxed:
        return line.lstrip().startswith("|") and not _DATUM.search(line)
    if is_rule(line) or titles.is_prompt(line) or titles.is_page_heading(line):
        return False
    return (not _DATUM.search(line) and not line.rstrip().endswith(":")) or "H0:" in line.upper()


def _body(lines: list[str]) -> tuple[list[str], list[str]]:
    """Return the first rows of a table, and the text that follows them."""
    rows: list[str] = []
    most, parted, end = 0, False, 0
    for index, line in enumerate(lines):
        count = count_values(line)
        if is_rule(line) or (not count and len(pieces(line)) < 3):
            parted = parted or bool(rows)
            continue
        if rows and (
            _ASSIGNS.search(line) or titles.is_prompt(line) or titles.is_page_heading(line)
        ):
            break
        if rows and (not count or (parted and not _is_like(line, rows, most))):
            if count or _LIKELY.search(line) or parted:
                break
            continue
        if count:
            rows.append(line)
            most, parted, end = max(most, count), False, index + 1
        if len(rows) == _SAMPLE:
            break
    footers = []
    for line in lines[end : end + _TITLES]:
        if titles.is_prompt(line) or (
            count_values(line) > 1 and "'*" not in line and "\u2018" not in line
        ):
            break
        if re.search(r"(?i)adjust|correct", line):
            footers.append(line)
    return rows, footers


def _is_like(line: str, rows: list[str], most: int) -> bool:
    """Say whether a line after a gap goes on with the rows: it has as many numbers, or more."""
    found = pieces(line)
    first = next(k for k, word in enumerate(found) if is_value(word))
    between = sum(word[:1].isalpha() for word in found[first:])
    if "." in rows[-1] and "." not in line:
        return False
    return count_values(line) >= most and (not between or len(found) == len(pieces(rows[-1])))


def _titles(lines: Sequence[str], at: int) -> list[str]:
    found: list[str] = []
    for line in reversed(lines[max(at - 3 * _TITLES, 0) : at]):
        if titles.is_prompt(line) or len(found) == _TITLES:
            break
        count = count_values(line)
        if count > 1 and 2 * count >= len(pieces(line)) and _DATUM.search(line):
            break
        if not is_rule(plain(line)):
            found.append(line[:300])
    return found


def without_header(line: str, options: Options) -> Header | None:
    """Return the columns that the options give to a row of numbers, if it is such a row."""
    # A comma comes last here, since it may be the decimal mark of a listing.
    for delimiter in (*(d for d in DELIMITERS if d != "," and d in line), None, ","):
        texts = [field.text for field in (cells(line, delimiter) if delimiter else words(line))]
        if delimiter is None and any(text.endswith(",") for text in texts):
            continue
        columns = options.columns or in_fortran_order(texts, options)
        numbers = [int(column) for role, column in columns.items() if role != "tail"]
        if all(k < len(texts) and is_number_like(texts[k]) for k in numbers):
            names = [f"column {n}" for n in range(1, len(texts) + 1)]
            return Header(0, Layout(names, delimiter), rows=[line], columns=columns)
    return None


def in_fortran_order(texts: list[str], options: Options) -> dict[str, str | int]:
    """Place the arguments and then the result, after any label. A tail can stand anywhere."""
    first = next((k for k, text in enumerate(texts) if is_number_like(text)), 0)
    roles = [role for role in (*options.routines[0].order, "p") if role != "tail"]
    columns: dict[str, str | int] = {role: k for k, role in enumerate(roles, first)}
    for k, text in enumerate(texts):
        if tail_letter(text) and not is_number_like(text):
            return columns | {"tail": k}
    return columns
