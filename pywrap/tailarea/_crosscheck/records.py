"""From lines to records: a quoted cell can join lines, and a form feed splits one."""

import re
from collections.abc import Iterator

_LONGEST_RECORD = 50  # lines

_OPENS_CELL = re.compile(r'(?:^|[\t;,]) *"(?:[^"]|"")*$').search
_CLOSES_CELL = re.compile(r'(?:[^"]|"")*" *(?:[\t;,]|$)').match


def records(lines: list[str]) -> Iterator[tuple[int, str]]:
    """Yield each record with the number of its first line."""
    last = 0
    for number, line in enumerate(lines, 1):
        if number <= last:
            continue
        if line.count('"') % 2 and _OPENS_CELL(line):
            last = _last_line(lines, number)
            yield number, " ".join(lines[number - 1 : last])
        elif "\f" in line:
            yield from ((number, part) for part in line.split("\f"))
        else:
            yield number, line


def _last_line(lines: list[str], first: int) -> int:
    """Find where a record ends. A stray quote must not swallow the rows that follow it."""
    delimiter = max("\t;,", key=lines[first - 1].count)
    delimiters = lines[first - 1].count(delimiter)
    for number, line in enumerate(lines[first : first + _LONGEST_RECORD], first + 1):
        if line.count(delimiter) == delimiters and len(re.findall(r"\d[\d.]*", line)) > 1:
            break
        if line.count('"') % 2:
            return number if _CLOSES_CELL(line) else first
    return first
