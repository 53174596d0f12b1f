"""A spreadsheet's number with the digits that its cell's format displays."""

import math
import operator
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

_SECTION = re.compile(r"""(?:"[^"]*"|\\.|[^;])+|(?<=;)(?=;)""")
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d*\.?\d+(?:[eE][-+]?\d+)?)\]")
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_UNSEEN = re.compile(r"\[[^\]]*\]|[_*].")  # colours, conditions and padding
_LITERAL = re.compile(r'"[^"]*"|\\.')
_DIGITS = re.compile(r"(?=\.?[0#?])[0#?,]*(?:\.([0#?]*))?([eE][-+])?")
_EXACT = Context(prec=400, rounding=ROUND_HALF_UP)


def general(value: float) -> str:
    """Return a number that has no format. No spreadsheet then displays more than these digits."""
    return f"{value:.0f}" if abs(value) < 1e15 and value == round(value) else f"{value:.12g}"


def displayed(value: float, number_format: str) -> str:
    """Return a number as Excel displays it, without thousands marks, units or currency."""
    if not math.isfinite(value):
        return str(value)
    section = _section(value, number_format[:255])
    shown = _UNSEEN.sub("", section)
    digits = _DIGITS.search(_LITERAL.sub("", shown))
    if "<" in shown or ">" in shown:  # as in [<0.001]"<.001";.000
        return re.sub(r'["\\]', "", shown)
    if not digits or "/" in shown or digits[0].endswith(","):
        return general(value)
    percent = "%" * ("%" in _LITERAL.sub("", shown))
    number = Decimal(f"{value:.15g}").scaleb(2 if percent else 0)
    places = len(digits[1] or "")
    if digits[2]:
        rounded = Context(prec=places + 1, rounding=ROUND_HALF_UP).plus(number)
        return f"{float(rounded):.{places}E}{percent}"
    return f"{_EXACT.quantize(number, Decimal(1).scaleb(-min(places, 30))):f}{percent}"


def _section(value: float, number_format: str) -> str:
    """Choose among a format's sections, by their conditions. Those for signs share their digits."""
    for section, condition in _sections(number_format):
        if not condition or _COMPARE[condition[1]](value, float(condition[2])):
            return section
    return ""


@lru_cache(maxsize=256)
def _sections(number_format: str) -> list[tuple[str, re.Match[str] | None]]:
    return [(section, _CONDITION.search(section)) for section in _SECTION.findall(number_format)]
