"""From lines to records: a quoted cell or a wrapped row joins lines, and a form feed splits one."""

import re
from collections.abc import Iterable, Iterator

from ..sources.blocks import Block
from .quoting import unquoted

Records = tuple[list[int], list[str]]  # the number of each one's first line, and its text

_LONGEST_RECORD = 50  # lines
_NARROWEST_SCREEN = 72  # characters

_CLOSES_CELL = re.compile(r'(?:[^"]|"")*" *(?:[\t;,]|$)').match


def records(blocks: Iterable[tuple[int, Block]]) -> Iterator[Records]:
    """Yield the records of numbered blocks, many at a time."""
    held: list[str] = []
    first = 1
    for _, block in blocks:
        lines = held + unquoted(block.lines)
        found, used = _records(lines, first, len(lines) - _LONGEST_RECORD)
        held, first = lines[used:], first + used
        yield found
    yield _records(held, first, len(held))[0]


def _records(lines: list[str], first: int, stop: int) -> tuple[Records, int]:
    """Return the records that begin before index `stop`, and how many lines they take."""
    numbers: list[int] = []
    texts: list[str] = []
    used, stop, whole = 0, max(stop, 0), "".join(lines)
    unusual = []
    if '"' in whole or "\f" in whole:
        unusual = [k for k, line in enumerate(lines[:stop]) if line.count('"') % 2 or "\f" in line]
    if " | " in whole:
        unusual = sorted({*unusual, *(k for k in range(stop) if _is_wrapped(lines, k))})
    for index in unusual:
        if index < used:
            continue
        numbers += range(first + used, first + index)
        texts += lines[used:index]
        used = _end(lines, index) if _opens_cell(lines[index]) else index + 1
        parts = " ".join(lines[index:used]).split("\f")
        if used == index + 1 and _is_wrapped(lines, index):
            parts[-1] += lines[used][2:]
            used += 1
        numbers += [first + index] * len(parts)
        texts += parts
    numbers += range(first + used, first + stop)
    texts += lines[used:stop]
    return (numbers, texts), max(used, stop)


def _is_wrapped(lines: list[str], index: int) -> bool:
    """Say whether a line of a table fills Stata's screen, and goes on after a '>'."""
    line, rest = lines[index], "".join(lines[index + 1 : index + 2])
    if len(line) < _NARROWEST_SCREEN or not rest.startswith("> ") or line.startswith((">", "|")):
        return False
    return (" | " in line or line.endswith("--")) and not re.match(r"> [\w.$]+(?: ?<-|\()", rest)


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
