"""From a line to its fields, in delimited files and in listings."""

import re
from typing import NamedTuple

DELIMITERS = "\t;,|"


class Field(NamedTuple):
    """A cell or a word, and the index in its line at which it begins."""

    start: int
    text: str

    @property
    def end(self) -> int:
        """The index after its last character."""
        return self.start + len(self.text)


EMPTY = Field(0, "")

_WORD = re.compile(
    r"""
      "[^"]{0,200}"                      # quoted text
    | \*{4,}                             # an overflowed field, which touches its neighbours
    | (?<!,\ )\d[\d.]{0,9},\ \d[\d.]{0,9}(?=\ )  # both df of an F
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
      (?:[<>\u2264\u2265]=?\ ?)? [-+\u2212\u2013]? (?:\d[\d.,]*|[.,]\d+)
      (?:(?:\ {1,3}e|[EeDd])[-+\u2212]?\ {0,2}\d+|[-+]\d{3}|
        \ ?[x\u00d7]\ ?10(?:\^|<sup>)?[-\u2212\u2013\u207b]\w{1,4}(?:\^|</sup>)?)? [-%]?
      (?:\ ?[*\u2020]{1,3}|\ \+|[a-c\u00b9\u00b2\u00b3\u1d43-\u1d49]|\([a-z]\))?
    | \(?\d[\d.]*[,;]\ ?\d[\d.]*\)?        # both df of an F
    | \*{4,} | [-+]?(?:[Ii]nf(?:inity)?|INF|\u221e)
    """,
    re.VERBOSE,
)
_RULE = re.compile(
    r"""
    (?: [01] (?= \s*$ | \s*[-=_*]{3} ) )?   # carriage control
    (?: [\s=_+|:~\#.,;`"-]*                 # blank, ruled, or bare separators
      | \*?(?:\s+<[a-z]{3,4}>)+\s*         # the types of R's columns
      | \s*\*+\s* | \s*(?:\*\s)+\*\s*       # a banner of stars, unlike overflowed fields
    )
    """,
    re.VERBOSE,
)
_PLUS = re.compile(r"(?<=\d )\+(?= )")  # a mark of significance
_STARS = frozenset(("*", "**", "***"))
NOT_AVAILABLE = frozenset(("NA", "<NA>", ".", "#N/A", "NULL", "None", "null", "999.000"))
_MISSING = NOT_AVAILABLE | {"", "-", "--", "---", "\u2013", "\u2014", "N/A", "n/a"}
_MISSING |= {"NaN", "nan", "-nan", "NAN"}


def plain(line: str) -> str:
    """Return a line with its box drawn in ASCII, and with no bars but those that part columns."""
    if not line.isascii():
        line = _RAISED_POINT.sub(".", line.translate(_BOX))
    if "\\" in line:
        line = _without_tex(line)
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


def words(line: str) -> list[Field]:
    """Return the fields of a listing's line, without significance stars."""
    line = _PLUS.sub(" ", line) if " + " in line else line
    return [
        Field(found.start(), found[0]) for found in _WORD.finditer(line) if found[0] not in _STARS
    ]


def cells(line: str, delimiter: str) -> list[Field]:
    """Split a record of a CSV file, with its quoting undone."""
    fields, start = [], 0
    # A quote that never closes is a stray or a ditto mark, and hides no delimiter.
    quoted = '"' in line and line.count('"') % 2 == 0
    while quoted and start <= len(line) and (found := _CELL[delimiter].match(line, start)):
        group = 2 if found[1] is None else 1
        fields.append(_stripped(found.start(group), found[group].replace('""', '"')))
        start = found.end() + 1
    for text in () if quoted else line.split(delimiter):
        fields.append(_stripped(start, text))
        start += len(text) + 1
    return fields


def _stripped(start: int, text: str) -> Field:
    inner = text.strip()
    if inner[:1] in "*_`" and inner[-1:] == inner[:1] and inner.strip("*_`"):  # Markdown's emphasis
        inner = inner.strip("*_`")
    return Field(start + text.find(inner), inner)


def is_value(text: str) -> bool:
    """Say whether a field is a number and nothing more, or one that overflowed its format."""
    return _VALUE.fullmatch(text) is not None


def is_missing(text: str) -> bool:
    """Say whether a field is empty, or stands for a missing value."""
    return text in _MISSING


def is_rule(line: str) -> bool:
    """Say whether a line is blank or ruled."""
    return _RULE.fullmatch(line) is not None


def pieces(line: str) -> list[str]:
    """Return the words of a line, whatever separates them."""
    return re.findall(r'[^\s,;|"]+', line)


def count_values(line: str) -> int:
    """Count the numbers in a line, whatever separates them."""
    count = sum(map(is_value, pieces(line)))
    return 0 if count == 1 and line[:2] in ("0 ", "1 ") else count  # that is carriage control
