"""How people write an estimate with its interval or its error: `OR 1.41, 95% CI 1.05 to 1.90`."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ..effects import DIFFERENCE, INTERVAL, RATIO, confidence, is_ratio, number, shows_scale
from .probabilities import Probability
from .statistics import numeral
from .wording import link

HETEROGENEITY = re.compile(r"(?:\bI|\u03c4|\b[Tt]au)[\s^]{0,2}[2²]|\bQ\s?[=(]")

_REACH = 240  # characters from the p
_COEFFICIENT = r"\b[bB]|[βγ]|(?i:\bbeta|\bestimate|\best\.|\bcoef(?:f?\.?|ficient)|\bslope)"
_ERROR = r"(?:\bs\.?e\.?(?:\s?\(?[bBβ]\)?(?!\w))?|\b(?:standard|std\.?)\serr(?:or|\.)?)"
_IS = r"(?:\s?[=:¼,]|\sof|\swas|\sis)?\s?"
_UNIT = r"(?:\s?%|(?:\s[^\s\d,;()\[\]=<>]{1,16}){1,3}?|(?:\s\w{1,16})?\sper\s\d{1,6}\s[\w-]{1,16})"
_NAME = re.compile(rf"(?P<ratio>{RATIO})|(?P<difference>{DIFFERENCE})|{_COEFFICIENT}(?=\s?[=:¼])")
# What may stand between a name and its own value.
_TO_VALUE = re.compile(
    rf"(?:\s?[(\[][^()\[\]]{{1,44}}[)\]]|[)\]])?(?:,?\s?{INTERVAL})?"
    rf"(?:\s(?:for|of|in|between)\s[^\d;,()=]{{1,50}}?(?=\swas|\sof|,\s?$))?{_IS}"
)
_PLAIN_LABEL = re.compile(
    r"(?i)(?:p(?:[\s-]{0,3}val(?:ue)?)?|sig\.?)(?:\W{0,2}(?:wald|diff\w*))?\W*"
)
_TRAILING_UNIT = re.compile(r"^\s?(?:%|[^\s\d,;()\[\]=<>]{1,16}(?=[,;)\]]))")


class Estimate(NamedTuple):
    """An estimate that stands by a p. Its numbers are numerals."""

    value: str
    spread: tuple[str, ...]  # its error, or its limits
    logs: bool
    confidence: float  # 0 if its sentence gives none
    name: str  # empty unless its own name shows what the p sets it against
    alone: bool  # no other interval could be that of the p


class _Patterns(NamedTuple):
    limits: re.Pattern[str]
    error: re.Pattern[str]
    after_p: re.Pattern[str]


@cache
def _patterns(comma: bool) -> _Patterns:
    n = number(comma)
    parted = r"\s?%?\s?(?:to|and|;|,(?=\s|-|\d{0,9}\.)|-)\s?"
    whole = r"(?![\d/]|[.,·]\d|\s?[x\xd7]\s?10|\ \.?\d)"
    limits = rf"""(?<![\w.·/^-])(?<!\d,)(?<!\d\ )(?:(?P<value>{n})(?:\s?%|/\w{{1,6}})?)?
        (?: (?(value){_UNIT}?)[\s,;(\[]{{0,3}}(?:with\san?\s)?(?P<label>{INTERVAL})
            (?P<of>\s(?:for|of)\s(?:the\s)?(?:\w{{1,12}}\s)?(?:difference|ratio))?
            (?:\s(?:of|from|was))?[\s=:,¼(\[]{{0,4}}
          | (?(value)(?:\s?[(\[]|[,;]\s[(\[]?)|(?!)) )
        (?P<low>{n}){parted}(?P<high>{n}){whole}"""
    error = rf"""(?P<name>{_COEFFICIENT}|{DIFFERENCE})
        (?P<told>\s?(?:\(|±\s?)(?i:{_ERROR})\)?)?{_IS}(?P<value>{n})
        (?(told) \s?[(±]\s?
          | (?: {_UNIT}?(?:[,;]\s?β\s?=\s?{n})?[\s,;(\[]{{1,3}}(?i:{_ERROR}){_IS}
              | \s?±\s?(?={n}\s\(?(?i:{_ERROR})) ) )
        (?P<error>{n}){whole}(?:\s\(?(?i:{_ERROR}))?"""
    after_p = rf"""[,;]\s?(?:(?:{RATIO}|{DIFFERENCE}){_IS}{n}[\s,;(\[]{{1,3}})?
        {INTERVAL}[\s=:,(\[]{{0,4}}{n}{parted}{n}{whole}"""
    return _Patterns(*(re.compile(one, re.VERBOSE) for one in (limits, error, after_p)))


def estimate_of(text: str, p: Probability, sentence: int, last_p: int) -> Estimate | None:
    """Return the estimate that a p tests, given where its sentence begins and the last p ends."""
    if p.label and not _PLAIN_LABEL.fullmatch(p.label):
        return None  # such as the p of a trend
    patterns = _patterns(p.comma)
    start = max(sentence, last_p, p.start - _REACH)
    lead, own = text[sentence:start], text[start : p.start]
    found = next(_with_limits(own, lead, p.comma), None) or _with_error(own, p.comma)
    if not found and (after := patterns.after_p.match(text, p.end)):
        found = next(_with_limits(own.rstrip(",;( \n") + after[0], lead, p.comma), None)
    return found


def _with_limits(own: str, lead: str, comma: bool) -> Iterator[Estimate]:
    every = list(_patterns(comma).limits.finditer(own))
    if not every or link(_TRAILING_UNIT.sub("", own[every[-1].end() :])) != "":
        return
    found = every[-1]
    if HETEROGENEITY.search(own, found.end()):
        return
    value, low, high = (_numeral(found[part] or "", comma) for part in ("value", "low", "high"))
    before = lead + own[: found.start("value") if value else found.end("of") if found["of"] else 0]
    name = next(reversed(list(_NAME.finditer(before))), None)
    if not (name or found["label"]) or not (value or found["of"]):
        return
    named = name is not None and _TO_VALUE.fullmatch(before, name.end()) is not None
    said = bool(name["ratio"]) if name and (named or name["ratio"]) else None
    if found["of"] and not (value and named):
        # A number before such a label belongs to one of the groups.
        said, named = "ratio" in found["of"], True
        value = _middle(float(low), float(high), said)
    elif name and not name.lastgroup and 0 < float(low) <= 1 <= float(high):
        # A coefficient may be given as a ratio, and then this interval covers no effect.
        said = (
            False
            if shows_scale(value, low, high) and not is_ratio(None, value, low, high)
            else None
        )
    logs = is_ratio(said, value, low, high)
    if logs is not None:
        sure = name[0] if name and named and logs == said else ""
        level = confidence(lead + own[: found.end()])
        yield Estimate(value, (low, high), logs, level, sure, len(every) == 1)


def _with_error(own: str, comma: bool) -> Estimate | None:
    for found in reversed(list(_patterns(comma).error.finditer(own))):
        value, error = _numeral(found["value"], comma), _numeral(found["error"], comma)
        if link(own[found.end() :]) == "" and error[0] != "-":
            return Estimate(value, (error,), False, 0, found["name"], True)
    return None


def _numeral(printed: str, comma: bool) -> str:
    return numeral("".join(printed.split()), comma) or ""


def _middle(low: float, high: float, logs: bool) -> str:
    return f"{abs(low * high) ** 0.5 if logs else (low + high) / 2:.6g}"
