"""What a page puts into the middle of a result: line numbers, running heads and footnotes.

Each is overwritten, so that the indices of the text hold.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, groupby

GONE = "\0"  # stands for a deleted character

_LINE_NUMBER = re.compile(r"^ *(\d{1,5})(?= |$)", re.MULTILINE)

# A result that stops at the foot of a page, what is printed in the margins, and the result's rest.
_UNFINISHED = re.compile(r"(?:[=<>¼]|[(\[] ?\d| p |\b[a-zA-Zχ][2²]?$)(?!.*\. +[A-Z]).*(?<![.:])$")
_FINISHED = re.compile(r"\b[pP] *[=<>] *0?[.,]\d+\)?$")
_MARGIN = re.compile(r"\d*|(?:[A-Z©†‡¹²³⁴-⁹](?! *[bp!] )|\d+ |- |http|www|doi|file:)[^=<>¼]*")
_OF_A_RESULT = re.compile(r"[\s(\[-]\d{0,3}[.,]\d\d|\b(?:n\.?s|NS)\b|[(\[]\d{1,3}[)\]]\s{0,9}$")
_ADDRESS = re.compile(r"10\.\d{4}")  # a DOI
_PAGE_BREAK = re.compile(r"\f|^ *(?:\d+ *)?$")
_REST = re.compile(
    r"[^\s=]{0,12}(?: {1,9}[^\s=]{1,8}){0,2} {0,9}[=<>¼]|[-(\[,;\d.\xd7]|(?:[xpPb!]|CI) |n\.?s\b"
)
_WORDS = re.compile(r"(?:\b[A-Za-z]{2,20} ){3}")
_MOST_MARGINS = 32  # lines


def without_line_numbers(text: str) -> str:
    """Blank the numbers in the margin of a manuscript, which are known by running on."""
    margin: set[int] = set()
    numbers = enumerate(_LINE_NUMBER.finditer(text))
    for _, run in groupby(numbers, lambda pair: int(pair[1][1]) - pair[0]):
        starts = [number.start() for _, number in run]
        margin.update(starts if len(starts) > 2 else ())
    return _LINE_NUMBER.sub(lambda n: " " * len(n[0]) if n.start() in margin else n[0], text)


def without_margins(text: str) -> str:
    """Delete the page numbers, running heads, footnotes and captions that interrupt a result."""
    lines = text.split("\n")
    ends = ["\n"] * len(lines)
    for index, line in enumerate(lines[:-1]):
        if not line or line.endswith((".", ":")) or not _is_margin(lines[index + 1]):
            continue
        last = line.rstrip()[-60:]
        if not _UNFINISHED.search(last) or _FINISHED.search(last):
            continue
        margins = list(_margins(lines[index + 1 : index + 1 + _MOST_MARGINS]))
        rest = index + 1 + len(margins)
        broken = any(map(_PAGE_BREAK.search, margins))
        if broken and rest < len(lines) and _REST.match(lines[rest].lstrip()):
            lines[index + 1 : rest] = [GONE * len(margin) for margin in margins]
            ends[index + 1 : rest] = GONE * len(margins)
    return "".join(chain.from_iterable(zip(lines, ends, strict=True)))[:-1]


def _margins(lines: Sequence[str]) -> Iterator[str]:
    """Yield the first lines, as far as they are margins or the rest of a note in one."""
    parted = in_note = False
    for line in lines:
        goes_on = _is_margin("A " + line) and (
            _WORDS.search(line) or not _REST.match(line.lstrip())
        )
        if not _is_margin(line) and not (in_note and goes_on):
            return
        yield line
        parted = parted or not line.strip()
        in_note = parted and bool(line.strip())


def _is_margin(line: str) -> bool:
    return bool(_MARGIN.fullmatch(line.strip())) and not _OF_A_RESULT.search(_ADDRESS.sub("", line))
