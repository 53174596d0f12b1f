"""Tables too wide for a console, which go on below with the same row labels."""

from collections.abc import Sequence
from os.path import commonpath

from .splitting import count_values, is_value, words
from .titles import is_prompt

_MOST_ROWS = 100


def earlier_columns(lines: Sequence[str], at: int) -> list[str]:
    """Return what belongs before the header `lines[at]`, and before each of its rows."""
    if not lines[at].startswith(" ") or at + 1 == len(lines):
        return []
    label = _label(lines[at + 1], len(lines[at]) - len(lines[at].lstrip()))
    top = next(
        (
            k
            for k in range(at - 1, max(at - _MOST_ROWS, 0), -1)
            if label and _opens(lines, k, label)
        ),
        None,
    )
    if top is None:
        return []
    above, below = lines[top:at], lines[at + 1 : 2 * at + 1 - top]
    above = above[:-1] if len(above) > 1 and not above[-1].strip() else above
    if len(below) < len(above) or not all(map(_same_label, above, below)):
        return []
    if not any(map(count_values, above)):
        return []
    earlier, own = lines[top - 1].split(), lines[at].split()
    if any(map(is_prompt, above)) or set(earlier[-1:]) & set(own) or earlier[:1] == own[:1]:
        return []
    before = earlier_columns(lines[max(top - 3 * _MOST_ROWS, 0) : at], min(top, 3 * _MOST_ROWS) - 1)
    piece = [lines[top - 1], *above]
    if len(before) == len(piece):
        piece = [before[0] + piece[0], *map(rejoined, before[1:], above)]
    width = 1 + max(map(len, piece))
    return [line.ljust(width) for line in piece]


def rejoined(earlier: str, row: str) -> str:
    """Put a row after its earlier columns, with blanks in place of its label."""
    shared = commonpath([earlier, row])
    count = 0
    for index, word in enumerate(words(shared + "\0")[:-1]):
        if index and is_value(word.text):
            break
        count = word.end
    return earlier + " " * count + row[count:]


def _label(row: str, width: int) -> str:
    return " ".join(word.text for word in words(row)[:1] if word.end < width)


def _opens(lines: Sequence[str], index: int, label: str) -> bool:
    """Say whether a line is the first row of a table, and has this label."""
    header = lines[index - 1]
    return (
        lines[index].lstrip().startswith(f"{label} ")
        and header[:1] == " "
        and not count_values(header)
    )


def _same_label(above: str, below: str) -> bool:
    return bool(above.strip()) and above.split()[:1] == below.split()[:1]
