"""Which lines are the header of a table, and which rows beneath it show its columns."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ..options import Options
from ..vocabulary import key
from . import titles
from .headings import FAMILY_OF, meaning
from .layout import Layout, known_to, layouts
from .lines import assigns, has_datum, is_subheading
from .splitting import DELIMITERS, count_values, is_rule, is_value, pieces, plain
from .two_way import is_margin
from .wrapping import earlier_columns, rejoined

LOOK_AHEAD = 120  # lines
_MOST_LINES = 4  # of a header, unless it is boxed
_SAMPLE = 40  # rows
_TITLES = 8  # lines

_HAS_RESULT = re.compile(r"(?<![*\w])[pP] ?[=<] ?0?\.\d")
_LIKELY = re.compile(
    r"(?<![^\W\d_])(?:[pqtzfx]|pr|d\W{0,2}f|lp|sig\w{0,9}|unadj|fdr|alpha)(?![^\W\d_])"
    r"|prob|\bp[\u1d43-\u1d49]|p.?val|padj|log.{0,4}p|cdf|tail|side|chi|deviate|bonf|\u03c7|\U0001d45d",
    re.IGNORECASE,
)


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


def may_head(line: str, options: Options) -> bool:
    """Say quickly whether a line could be part of a header."""
    if not options.columns and not _LIKELY.search(line):
        return False
    if len(line) > 200 and line.count(" the ") + line.count(" of ") > 2 > line.count("\t"):
        return False  # a paragraph
    return not (has_datum(line) or assigns(line) or titles.is_page_heading(line))


def read_header(lines: Sequence[str], at: int, number: int, options: Options) -> Header | None:
    """Return the header that takes in `lines[at]`, whose number is given, if there is one."""
    below = [plain(line) for line in lines[at : at + 3 * _MOST_LINES]]
    last = _last_line(below, options)
    if last is None:
        return None
    first = at
    boxed = below[0].lstrip().startswith("|")
    while first and at + last - first < (_MOST_LINES - 1) * (1 + 2 * boxed):
        step = 1 + (first > 1 and not lines[first - 1].strip() and _is_spaced(lines[first - 2]))
        if not _is_upper_line(plain(lines[first - step]), boxed) or (
            step > 1 and count_values(lines[first - 2])
        ):
            break
        first -= step
    stack = [line for line in map(plain, lines[first : at + last + 1]) if not is_rule(line)]
    after = [plain(line) for line in lines[at + last + 1 : at + LOOK_AHEAD]]
    earlier = earlier_columns(lines, at + last)
    if earlier:
        stack = [earlier[0] + below[last]]
        after = [*map(rejoined, earlier[1:], after), *after[len(earlier) - 1 :]]
    rows, end = _body(after, stack[-1])
    footers = list(_footers(after[end:]))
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


def _is_row(line: str, first: bool) -> bool:
    """Say whether a line has the numbers of a row. One whole number will do for the `first`."""
    count, found = count_values(line), pieces(line)
    if has_datum(line) or re.search(r"\d,\d|\d[eE]-\d", line):
        return count > 0
    if count > 1:
        return len(found) <= 3 * count or not _LIKELY.search(line) or is_value(found[-1])
    return first and count == 1 < len(found) and not _LIKELY.search(line) and "%" not in line


def _last_line(lines: list[str], options: Options) -> int | None:
    """Return the index of the header's last line, if rows follow it."""
    last, parted = 0, False
    for index, line in enumerate(lines[1:], 1):
        if is_rule(line) or titles.is_page_heading(line) or is_subheading(line):
            parted = parted or not line.strip("01 ") or not lines[0].lstrip().startswith("|")
        elif titles.is_prompt(line):
            return None
        elif _is_row(line, index == last + 1):
            return None if _is_labelled(line, lines[last]) else last
        elif is_whole_header(line, options):
            return None  # what is above it is a title, or its upper line
        elif lines[last].count("\t") > 1 and "\t" not in line and len(pieces(line)) < 4:
            continue  # it names the first group of rows
        elif index - last < 3 and (
            not parted or (not lines[index - 1].strip() and _is_spaced(line))
        ):
            last, parted = index, False
        elif len(pieces(line)) > 3:
            return None
    return None


def _is_spaced(line: str) -> bool:
    """Say whether a line is set out in columns, as one of a double-spaced header is."""
    return "   " in line.strip("0 ")


def _is_labelled(line: str, above: str) -> bool:
    """Say whether a line has labelled values, and not just a cell that reads like one."""
    return assigns(line) and not any(line.count(d) >= above.count(d) > 1 for d in DELIMITERS)


def is_whole_header(line: str, options: Options) -> bool:
    """Say whether a line names a result and something else."""
    known = known_to(options)
    found = [word for word in pieces(line) if known(word)]
    return len(found) > 1 and any(meaning(word).role == "p" for word in found)


def _is_upper_line(line: str, boxed: bool) -> bool:
    if boxed:
        return line.lstrip().startswith("|") and not has_datum(line)
    if is_rule(line) or titles.is_prompt(line) or titles.is_page_heading(line) or assigns(line):
        return False
    return (not has_datum(line) and not line.rstrip().endswith(":")) or "H0:" in line.upper()


def _body(lines: list[str], header: str) -> tuple[list[str], int]:
    """Return the first rows of a table, and the index of the line after them."""
    rows: list[str] = []
    most, parted, end = 0, False, 0
    for index, line in enumerate(lines):
        count = count_values(line)
        if is_rule(line) or is_subheading(line) or (not count and len(pieces(line)) < 3):
            parted = parted or bool(rows)
        elif titles.is_page_heading(line) or (
            re.search(r"\d:\d\d:\d\d", line[:50]) and not has_datum(line)
        ):
            parted = bool(rows)
        elif rows and (_is_labelled(line, header) or titles.is_prompt(line)):
            break
        elif count and (not parted or _is_like(line, rows, most)):
            rows.append(line)
            most, parted, end = max(most, count), False, index + 1
        elif rows and (count or parted or _LIKELY.search(line)):
            break
        if len(rows) == _SAMPLE:
            break
    return rows, end


def _footers(lines: list[str]) -> Iterator[str]:
    """Yield the lines just below a table that may speak of an adjustment."""
    for line in lines[:_TITLES]:
        if titles.is_prompt(line) or (count_values(line) > 1 and "*" not in line):
            break
        if re.search(r"(?i)adjust|correct", line):
            yield line[:300]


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
        if count > 1 and 2 * count >= len(pieces(line)) and has_datum(line):
            break
        if _HAS_RESULT.search(line) and len(pieces(line)) > _TITLES:
            break
        if not is_rule(plain(line)):
            found.append(line[:300])
        if re.match(r"[\s*]{0,9}Table \w?\d", line):  # what is above a caption is not its own
            break
    return found
