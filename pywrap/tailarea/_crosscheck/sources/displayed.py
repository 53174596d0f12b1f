"""A spreadsheet's number with the digits that its cell's format displays."""

import math
import operator
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import NamedTuple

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
_LITERAL = re.compile(r'"[^"]*"|\\.')
_UNSEEN = re.compile(rf"({_LITERAL.pattern})|\[[^\]]*\]|[_*].")  # colours, conditions and padding
_DIGITS = re.compile(r"(?=\.?[0#?])[0#?,]*(?:\.([0#?]*))?([eE][-+][0#]*)?")
_RELATION = re.compile("[<>≤≥]=?")
_OPENS, _CLOSES = re.compile(rf"{_RELATION.pattern}|[(\[]\s*$"), re.compile(r"[*)\]]")
_EXACT = Context(prec=400, rounding=ROUND_HALF_UP)


class _Section(NamedTuple):
    """One of a format's parts between semicolons."""

    condition: re.Match[str] | None
    before: str  # its own text, before the digits
    digits: str  # their placeholders
    after: str
    is_percent: bool
    is_fraction: bool


def general(value: float) -> str:
    """Return a number that has no format. No spreadsheet then displays more than these digits."""
    return f"{value:.0f}" if abs(value) < 1e15 and value == round(value) else f"{value:.12g}"


def displayed(value: float, number_format: str) -> str:
    """Return a number as Excel displays it, without thousands marks, units or currency.

    Of the format's own text, a sign such as '<', stars and brackets are kept.
    """
    if not math.isfinite(value):
        return str(value)
    sections = _sections(number_format[:255])
    section = _chosen(value, sections)
    if not section.digits:  # as in [<0.001]"<.001";.000
        return section.before if _RELATION.search(section.before) else general(value)
    before, after = "".join(_OPENS.findall(section.before)), "".join(_CLOSES.findall(section.after))
    if not {"(", "["} & set(before):  # they are those of a unit
        after = "*" * after.count("*")
    if value < 0 and "(" not in sections[0].before:  # an accountant's minus sign
        before, after = before.replace("(", ""), after.replace(")", "")
    # In [<0.001]<0.001 the last digit is no placeholder, and is shown as it is.
    last = section.after[: len(section.after) - len(section.after.lstrip("0123456789"))]
    return before + _number(value, section) + last + after


def _number(value: float, section: _Section) -> str:
    found = _DIGITS.fullmatch(section.digits)
    if not found or section.is_fraction or section.digits.endswith(","):
        return general(value)
    percent = "%" * section.is_percent
    number = Decimal(f"{value:.15g}").scaleb(2 if percent else 0)
    decimals = (found[1] or "")[:30]
    places = len(decimals)
    if found[2]:
        rounded = Context(prec=places + 1, rounding=ROUND_HALF_UP).plus(number)
        return f"{float(rounded):.{places}E}{percent}"
    text = f"{_EXACT.quantize(number, Decimal(1).scaleb(-places)):f}"
    optional = len(text) - places + len(decimals.rstrip("#?"))
    return (text[:optional] + text[optional:].rstrip("0")).rstrip(".") + percent


def _chosen(value: float, sections: list[_Section]) -> _Section:
    """Choose by the conditions, or else by sign: above zero, below, and zero."""
    if not any(section.condition for section in sections):
        index = 0 if value > 0 else 1 if value < 0 else 2
        return sections[index if index < len(sections) else 0]
    for section in sections:
        condition = section.condition
        if not condition or _COMPARE[condition[1]](value, float(condition[2])):
            return section
    return _section("")


@lru_cache(maxsize=256)
def _sections(number_format: str) -> list[_Section]:
    return list(map(_section, _SECTION.findall(number_format) or [""]))


def _section(source: str) -> _Section:
    shown = _UNSEEN.sub(lambda found: found[1] or "", source)
    bare = _LITERAL.sub(lambda found: " " * len(found[0]), shown)
    digits = _DIGITS.search(bare) or re.search("general", bare, re.IGNORECASE)
    start, end = digits.span() if digits else (len(shown), len(shown))
    before, after = (re.sub(r'["\\]', "", text) for text in (shown[:start], shown[end:]))
    return _Section(
        _CONDITION.search(source), before, shown[start:end], after, "%" in bare, "/" in bare
    )
