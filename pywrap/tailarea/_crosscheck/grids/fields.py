"""From the text of a line to its fields."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

DELIMITERS = "\t;,|"
NOT_AVAILABLE = frozenset(("NA", "<NA>", ".", "#N/A", "NULL", "None", "999.000"))
NOT_AVAILABLE |= {word.lower() for word in NOT_AVAILABLE} - {"none"}


class Cell(NamedTuple):
    """A cell or a word, with the number of its line and the index at which it begins."""

    line: int
    start: int
    text: str

    @property
    def end(self) -> int:
        """The index after its last character."""
        return self.start + len(self.text)


_WORD = re.compile(
    r"""
      "[^"]{0,200}"                      # quoted text
    | \*{4,}                             # an overflowed field, which touches its neighbours
    | (?<!,\ )\d[\d.]{0,9},\ \d[\d.]{0,9}(?=\ )  # a pair, such as both df of an F
    | \[-?[\d.]{1,20},\ {1,3}-?[\d.]{1,20}\]  # an interval
    | (?:[<>]=?\ (?=[\d.]))?             # < .001
      [^\s|]
      (?: (?<=[\d.][ED])\ (?=\d\d)       # 0.15E 01
        | (?<=[\d.])\ {1,3}(?=e[-+][\ \d]{1,3}(?!\S))  # 3.4 e-28
        | (?<=[\d ]e[-+])\ {1,2}(?=\d)      # 6.83e- 2
        | (?!\*{4} | (?<=\d)-\d{0,40}\.)[^\s|] # a minus sign can touch the field before it
      )*
    """,
    re.VERBOSE,
)
_CELL = {
    delimiter: re.compile(rf' *"((?:[^"]|"")*)" *(?={mark}|$)|([^{mark}]*)')
    for delimiter, mark in zip(DELIMITERS, map(re.escape, DELIMITERS), strict=True)
}
_BOX = (
    dict.fromkeys(range(0x2500, 0x2580), "+")
    | dict.fromkeys(map(ord, "\u2500\u2501\u2550\u254c"), "-")
    | dict.fromkeys(map(ord, "\u2502\u2503\u2551\u254e"), "|")
)
_RAISED_POINT = re.compile(r"(?<![^\s\d=<>|\u2212-])\u00b7(?=\d)(?!10[-^\u207b\u2212])")
_TEX_RULE = re.compile(r"\\(?:hline|(?:top|mid|bottom)rule)")
_ABSOLUTE = re.compile(r"(?:(?<=[>(<=])|(?<=[><=] ))\\?\|[A-Za-z]\\?\|")
_VALUE = re.compile(
    r"""
      (?:[<>\u2264\u2265]=?\s?)? [-+\u2212\u2013]? (?:\d[\d.,]*|[.,]\d+)
      (?:(?:\ {1,3}e|[EeDd])[-+\u2212]?\ {0,2}\d+|[-+]\d{3}|
        \ ?[x\u00d7]\ ?10(?:\^|<sup>)?[-\u2212\u2013\u207b]\w{1,4}(?:\^|</sup>)?)? [-%]?
      (?:\ ?[*\u2020]{1,3}|\ \+|[a-c\u00b9\u00b2\u00b3\u1d43-\u1d49\u1d9c]|\([a-z]\))?
    | \(?\d[\d.]*[,;]\ ?\d[\d.]*\)?        # a pair
    | \*{4,} | [-+]?(?:[Ii]nf(?:inity|ty)?|INF|\u221e)
    """,
    re.VERBOSE,
)
# A number with more in its cell, as an error in brackets or a second limit, or one in brackets.
_COMPOUND = re.compile(
    r"[(\[<\u2212-]{0,2}\d*[.,\u00b7]\d+\**(?:\s?[(\[\u00b1\n,;)\]]|\s?(?:to|\W) ?\W?\d)"
    r"|\d{1,9} ?\(\d"
)
_PROMPT = re.compile(
    r" {0,40}> ?(?:\s*$|#|(?!0?\.\d)[\w.$]{1,60}(?: ?<-|[$\[]|\((?![\d., ]*\) ?[=<>])|\s*$))"
    r"|\s{0,40}(?:[.?] [a-z]{2}|>>> |(?:MTB|SUBC|S) ?> |In \[\d+\])",
    re.IGNORECASE,
)
_SPACED_NUMBERS = re.compile(r"\d\**\s+[-<]?[.,]?\d|[^\s,;]  +[-<]?\.?\d")
_CONTROL = re.compile(r"^(\s{0,40})(?:#|[01+](?=\s|[A-Za-z]{2}))")
_PLUS = re.compile(r"(?<=\d )\+(?= )")  # a mark of significance, or a strand
_STARS = frozenset(("*", "**", "***"))
_MISSING = NOT_AVAILABLE | {"", "-", "--", "---", "\u2013", "\u2014", "N/A", "n/a"}
_MISSING |= {"NaN", "nan", "-nan", "NAN"}


def plain(line: str) -> str:
    """Return a line with its box drawn in ASCII, and with no bars but those that part columns."""
    if not line.isascii():
        line = _RAISED_POINT.sub(".", line.translate(_BOX))
    if "\\" in line:
        line = _without_tex(line).replace(" \\-", "  -")  # Markdown's escape
    if "|" in line:
        line = _ABSOLUTE.sub(lambda found: found[0].replace("|", "\u00a6"), line)
    return line


def _without_tex(line: str) -> str:
    """Draw a row of a LaTeX table with bars, and leave each number where it ends."""
    line = _TEX_RULE.sub(lambda found: " " * len(found[0]), line)
    if "&" not in line or not line.rstrip().endswith("\\\\"):
        return line
    row = line.rstrip()[:-2].replace("&", "|")
    return re.sub(r"[^\s]+", lambda word: word[0].replace("$", "").rjust(len(word[0])), row)


def words(line: str, number: int = 0, marks: bool = False) -> list[Cell]:
    """Return the fields of a listing's line, without marks of significance unless asked."""
    line = _PLUS.sub(" ", line) if " + " in line and not marks else line
    found = _WORD.finditer(line)
    return [Cell(number, word.start(), word[0]) for word in found if word[0] not in _STARS]


def split(line: str, delimiter: str, number: int = 0) -> list[Cell]:
    """Split a record of a CSV file, with its quoting undone."""
    cells, start = [], 0
    # A quote that never closes is a stray or a ditto mark, and hides no delimiter.
    quoted = '"' in line and line.count('"') % 2 == 0
    while quoted and start <= len(line) and (found := _CELL[delimiter].match(line, start)):
        group = 2 if found[1] is None else 1
        cells.append(_stripped(number, found.start(group), found[group].replace('""', '"')))
        start = found.end() + 1
    for text in () if quoted else line.split(delimiter):
        cells.append(_stripped(number, start, text))
        start += len(text) + 1
    return cells


def _stripped(number: int, start: int, text: str) -> Cell:
    inner = text.strip()
    if inner[:1] in "*_`" and inner[-1:] == inner[:1] and inner.strip("*_`"):  # Markdown's emphasis
        inner = inner.strip("*_`")
    return Cell(number, start + text.find(inner), inner)


@lru_cache(maxsize=1024)
def uncontrolled(heading: str) -> str:
    """Return a line of headings with a blank for its carriage control, or the mark of a comment."""
    return _CONTROL.sub(r"\1 ", heading)


def phrases(cells: Sequence[Cell]) -> list[list[Cell]]:
    """Group the words that have only one space between them."""
    found: list[list[Cell]] = []
    for cell in cells:
        if not found or cell.start - found[-1][-1].end > 1:
            found.append([])
        found[-1].append(cell)
    return found


def pieces(line: str) -> list[str]:
    """Return the words of a line, whatever separates them."""
    return re.findall(r'[^\s,;|"]+', line)


@lru_cache(maxsize=8192)
def kind_of(text: str) -> str:
    """Return 'i' for a whole number, 'd' for another, '-' for a missing one, and 'w' for words."""
    if text.isdecimal():
        return "i"
    if _VALUE.fullmatch(text) or _COMPOUND.match(text):
        return "i" if text[1:].isdecimal() and text[0] in "-+" else "d"
    return "-" if text in _MISSING else "w"


def is_value(text: str) -> bool:
    """Say whether a field is a number and nothing more, or one that overflowed its format."""
    return _VALUE.fullmatch(text) is not None


def is_missing(text: str) -> bool:
    """Say whether a field is empty, or stands for a missing value."""
    return text in _MISSING


@lru_cache(maxsize=2**15)
def is_prompt(line: str) -> bool:
    """Say whether a line is a command, echoed by a console."""
    return _PROMPT.match(line) is not None


def delimiter_of(line: str, above: str = "") -> str:
    """Return what parts the fields of a line, or nothing if spaces do."""
    alike = [mark for mark in "\t;," if line.count(mark) == above.count(mark) > 1]
    if alike and f"{alike[0]} " not in above:  # a text in a cell may hold another
        return alike[0]
    if "\t" in line.strip():
        return "\t"
    # The first cell of a box may hold several labels, and those may be numbers.
    rest = line.split("|", 2)[2] if line[:1] == "|" and line.count("|") > 3 else line
    if line.count("|") > 1 and not re.search(r"\d {2,}[-.\d]|\.\d+ -?\d*\.\d", rest):
        return "|"
    for mark in ";,":
        if mark in line:
            bare = re.sub(r'"[^"]*"', '""', line)
            if not _SPACED_NUMBERS.search(bare) or bare.count(mark) == above.count(mark) > 1:
                return mark
    return ""
