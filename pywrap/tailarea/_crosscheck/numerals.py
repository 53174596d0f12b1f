"""Numbers as printers, typists and spreadsheets write them.

A *numeral* is a number's text in the one form that the rest of the package handles: ASCII, a
decimal point, an optional exponent after `e`, and every printed digit kept.
"""

import re
from functools import lru_cache

_LONGEST = 60

_PATTERN = r"[+-]?(?:\d{1,40}(?:\.\d{0,40})?|\.\d{1,40})(?:[eE][+-]?\d{1,7})?"
_NUMERAL = re.compile(_PATTERN, re.ASCII)
# Old compilers print a blank for the exponent's plus, and drop the letter before three digits.
_EXPONENT = re.compile(
    r"(?:[edq]|\s*[x*]\s*10\^?(?=-))([+-]? {0,2}\d{1,7})$|([+-]\d{3})$", re.ASCII
)
_DIGIT_GROUP = re.compile(r"(?<=\d)[ '](?=\d{3}(?!\d))|(?<=\d{3}) (?=\d{1,2}$)")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?"),
}
_LIMIT = re.compile(r"(?:[pP]\s*)?(?:([<\u2264])|([>\u2265])|=)=?\s*")
_NUMBER_LIKE = re.compile(r"[\s\"'(<>=\u2264\u2265+\u2212\u2013-]*(?:[.,]?\d|\*{4}|\u221e|inf\b)")

# Significance stars, and the marks of footnotes.
_MARKS = re.compile(
    r"(?<=[\d.%])(?:[* \u2020\u2021]+|(?<=\d) ?(?:\([a-z]\)|\[[a-z]\]|[a-c])| [.+])$"
)

_RAISED_DIGITS = "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079"
_RAISED = re.compile(
    rf"(?<=10)\u207b[{_RAISED_DIGITS}]+|(?<=[.,]\d\d)[{_RAISED_DIGITS}\u1d43-\u1d49\u1d9c]$"
    rf"|(?<=[.,]\d{{3}})[{_RAISED_DIGITS}\u1d43-\u1d49\u1d9c]$"
)
_TO_ASCII = (
    {0xFEE0 + code: chr(code) for code in range(33, 127)}  # full-width forms
    | dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2013\u2212"), "-")
    | dict.fromkeys(map(ord, "\u00a0\u2009\u202f"), " ")
    | {0xB7: ".", 0xD7: "x", 0x2019: "'", 0x221E: "inf"}
)


class NumeralError(ValueError):
    """A cell is no number. The message completes a sentence about the cell."""


def is_numeral(text: str) -> bool:
    """Say whether the text needs no cleaning."""
    return _NUMERAL.fullmatch(text) is not None


@lru_cache(maxsize=4096)
def is_probability(cell: str) -> bool:
    """Say whether a cell holds a number from 0 to 1, or a limit on one."""
    try:
        return 0 <= float(to_numeral(split_limit(cell)[1].replace(",", "."), ".", False)) <= 1
    except NumeralError:
        return False


def is_number_like(text: str) -> bool:
    """Say whether the text begins as a number does, or is an overflowed field."""
    return _NUMBER_LIKE.match(text) is not None


def to_numeral(cell: str, mark: str, grouped: bool) -> str:
    """Return a cell's numeral.

    `mark` is the table's decimal mark. With `grouped`, the other mark in a cell such as 1,200
    separates thousands; without it, such a cell is ambiguous.
    """
    if mark == "." and is_numeral(cell):
        return cell
    text = _RAISED.sub(_lowered, cell).translate(_TO_ASCII).strip().lower()
    if set(text) == {"*"}:
        raise NumeralError("is a field of asterisks: the value overflowed its format")
    if len(text) > _LONGEST:
        raise NumeralError("is too long for a number")
    if text.lstrip("+-") in ("inf", "infinity"):
        return "-inf" if text[0] == "-" else "inf"
    if text.startswith("(") and text.endswith(")"):
        raise NumeralError("is in brackets, which may or may not mean a minus sign")
    text = text.lstrip("'")  # a spreadsheet's text marker
    text = _MARKS.sub("", re.sub(r"</?sup>|(?<=\d)\^$", "", text))
    if text.endswith("-"):
        text = "-" + text[:-1]
    text, exponent = _split_exponent(text)
    text = _with_point(_DIGIT_GROUP.sub("", text), mark, grouped) + exponent
    if not is_numeral(text):
        raise NumeralError("is not a number")
    return text


def split_limit(cell: str) -> tuple[int, str]:
    """Split '<.001' into (-1, '.001') and '>.99' into (1, '.99'). Other cells have limit 0."""
    found = _LIMIT.match(cell)
    if not found:
        return 0, cell
    return (-1 if found[1] else 1 if found[2] else 0), cell[found.end() :]


def places(numeral: str) -> int:
    """Count the digits between the decimal point and the exponent."""
    return len(numeral.lower().partition("e")[0].partition(".")[2])


def last_place(numeral: str) -> float:
    """Return one unit of the last printed place."""
    mantissa, _, exponent = numeral.lower().partition("e")
    return _unit(len(mantissa.partition(".")[2]), exponent)


@lru_cache(maxsize=1024)
def _unit(decimals: int, exponent: str) -> float:
    return float(f"1e{int(exponent or 0) - decimals}")


def _lowered(raised: re.Match[str]) -> str:
    """Return a raised exponent in plain digits, and nothing for the mark of a footnote."""
    if raised[0][0] != "\u207b":
        return ""
    return "-" + "".join(str(_RAISED_DIGITS.index(digit)) for digit in raised[0][1:])


def _split_exponent(text: str) -> tuple[str, str]:
    if text.endswith("%"):
        return text[:-1].rstrip(), "e-2"
    found = _EXPONENT.search(text)
    if not found or not found.start():
        return text, ""
    return text[: found.start()].rstrip(), "e" + (found[1] or found[2]).replace(" ", "")


def _with_point(text: str, mark: str, grouped: bool) -> str:
    other = "," if mark == "." else "."
    if _GROUPED[mark].fullmatch(text):
        if not grouped and mark not in text and text.count(other) == 1:
            raise NumeralError(
                f"is ambiguous: its '{other}' may mark decimals or thousands; give --decimal"
            )
        text = text.replace(other, "")
    return text.replace(",", ".")
