"""From lines to records: a quoted cell or a wrapped row joins lines, and a form feed splits one.

The marks with which a notebook, a script, a reply or a log quotes output become blanks.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ..sources.blocks import Block, Marked
from .islands import islands

PAGE_BREAK = "\f"  # the text of a record that stands for one

_LONGEST_RECORD = 50  # lines
_NARROWEST_SCREEN = 40  # characters

_GOES_ON = re.compile(r" {0,9}> ").match
_IS_CUT = re.compile(r"-> -{3}|[\d.]>  {0,9}-?\.?\d[\d.]{1,20}\s*$").match
_CLOSES_CELL = re.compile(r'(?:[^"]|"")*" *(?:[\t;,]|$)').match
_MARKS = re.compile(
    r"\n {0,40}(?:##|#>)(?![^\s])"
    r"|\n\[?\d{4}-\d\d-\d\d[ T][\d:.,]{8,15}\]? (?:- )?\[?(?:INFO|DEBUG|WARNING)\]?:?(?: -)?"
)
_COMMENTS = re.compile(r"(?:\n#(?![^\s])[^\n]*){4,}")  # fewer are remarks, or rows struck out
_REPLY = re.compile(r"(?:\n>[^\n]*){4,}")  # or as many commands
_OUTPUT = re.compile(r"\n> (?:[>.] \w| {4,40}[\w-]+ {2})")


class Join(NamedTuple):
    """From index `start` on, the record of one line is the `later` line from index `skipped`."""

    line: int
    start: int
    later: int
    skipped: int


class Records(NamedTuple):
    """Some records, in the order in which they are read."""

    numbers: list[int]  # of the first line of each
    texts: list[str]
    marked: list[Sequence[Marked] | None]
    joins: Sequence[Join] = ()


def records(blocks: Iterable[tuple[int, Block]]) -> Iterator[Records]:
    """Yield the records of numbered blocks, many at a time."""
    held: list[str] = []
    first = 1
    for _, block in blocks:
        if block.cells:
            yield _records(held, first, len(held))[0]
            first += len(held)
            yield _with_tables(block, first)
            held, first = [], first + len(block.lines)
        else:
            lines = held + _unquoted(block.lines)
            found, used = _records(lines, first, len(lines) - _LONGEST_RECORD)
            held, first = lines[used:], first + used
            yield found
    yield _records(held, first, len(held))[0]


def _with_tables(block: Block, first: int) -> Records:
    rows = [(first + k, text, block.cells.get(k)) for k, text in enumerate(_unquoted(block.lines))]
    rows = list(islands(rows)) if block.first_row else rows
    return Records([r[0] for r in rows], [r[1] for r in rows], [r[2] for r in rows])


def _records(lines: list[str], first: int, stop: int) -> tuple[Records, int]:
    """Return the records that begin before index `stop`, and how many lines they take."""
    numbers: list[int] = []
    texts: list[str] = []
    used, stop, whole = 0, max(stop, 0), "".join(lines)
    unusual = []
    if '"' in whole or "\f" in whole:
        unusual = [k for k, line in enumerate(lines[:stop]) if line.count('"') % 2 or "\f" in line]
    wrapped = _wrapped(lines) if "> " in whole else set()
    joins = []
    for index in sorted({*unusual, *(k for k in wrapped if k < stop)}):
        if index < used:
            continue
        numbers += range(first + used, first + index)
        texts += lines[used:index]
        used = _end(lines, index) if _opens_cell(lines[index]) else index + 1
        parts = re.split(f"({PAGE_BREAK})", " ".join(lines[index:used]))
        while used - 1 in wrapped:
            skipped = lines[used].index("> ") + 2
            joins.append(Join(first + index, len(parts[-1]), first + used, skipped))
            parts[-1] += lines[used][skipped:]
            used += 1
        numbers += [first + index] * len(parts)
        texts += parts
    numbers += range(first + used, first + stop)
    texts += lines[used:stop]
    return Records(numbers, texts, [None] * len(texts), joins), max(used, stop)


def _wrapped(lines: list[str]) -> set[int]:
    """Return the indices of the lines that fill a console's screen, and go on after a '>'."""
    going_on = [k for k, line in enumerate(lines[1:]) if _GOES_ON(line)]
    # A rule or a number that is cut in two shows how wide the screen is.
    cut = [len(lines[k]) for k in going_on if _IS_CUT(lines[k][-1:] + lines[k + 1].lstrip())]
    if len(cut) < 2 or min(cut) < _NARROWEST_SCREEN:
        return set()
    full: set[int] = set()
    for k in going_on:  # a page drops the blanks at the end of a line
        if len(lines[k]) >= 0.9 * min(cut) or k - 1 in full:
            full.add(k)
    return full


def _opens_cell(line: str) -> bool:
    before, quote, _ = line.replace('""', "__").rpartition('"')
    return bool(quote) and line.count('"') % 2 == 1 and before.rstrip(" ")[-1:] in "\t;,"


def _end(lines: list[str], first: int) -> int:
    """Find where a record ends. A stray quote must not swallow the rows that follow it."""
    delimiter = max("\t;,", key=lines[first].count)
    delimiters = lines[first].count(delimiter)
    for end, line in enumerate(lines[first + 1 : first + 1 + _LONGEST_RECORD], first + 2):
        if 0 < delimiters == line.count(delimiter) and len(re.findall(r"\d[\d.]*", line)) > 1:
            break
        if line.count('"') % 2:
            return end if _CLOSES_CELL(line) else first + 1
    return first + 1


def _unquoted(lines: list[str]) -> list[str]:
    """Return the lines with blanks for the marks of quotation, and for spaces that do not break."""
    text = "\n".join(["", *lines])
    bare = _MARKS.sub(lambda found: "\n".ljust(len(found[0])), text.replace("\xa0", " "))
    if "#" in bare:
        bare = _COMMENTS.sub(lambda found: found[0].replace("\n#", "\n "), bare)
    if ">" in bare:
        bare = _REPLY.sub(_without_arrows, bare)
    return lines if bare == text else bare.split("\n")[1:]


def _without_arrows(run: re.Match[str]) -> str:
    return run[0].replace("\n>", "\n ") if _OUTPUT.search(run[0]) else run[0]
