"""Estimates with an interval and a p, and no statistic: `0.99 (0.65-1.51)   0.958`."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from ..grids.fields import Cell, is_value
from ..numerals import is_probability, split_limit, to_numeral
from . import captions
from .effects import (
    DIFFERENCE,
    INTERVAL,
    OTHER_HYPOTHESIS,
    RATIO,
    UNNAMED,
    confidence,
    is_ratio,
    number,
    shows_scale,
)
from .results import ALONE, Claim, Spot, Unchecked
from .roles import Columns

_P = re.compile(
    r"(?i)(?:^|\s)[*_]?(?:p(?:[*_\s.-]{0,3}val(?:ue)?s?\w?)?|sig\.?)(?:\W|[\u1d43-\u1d9c]|$)"
)
_LOWER = re.compile(r"(?i)\b(?:low|l[cl]?l\b|lwr)")
_UPPER = re.compile(r"(?i)\b(?:upp|high|u[cl]?l\b|upr)")
_INTERVAL, _RATIO = re.compile(INTERVAL), re.compile(RATIO)
_DIFFERENCE = re.compile(rf"{DIFFERENCE}|(?i:\bcoef|\bbeta\b|\bslope)|\b[B\u03b2]\b")
_ABBREVIATION = re.compile(r"^(?:or|hr|rr|irr)\b|\bci\b")
_ADJUSTED = re.compile(r"(?i)(?<!un)adj|corr")
_DASHES = str.maketrans("\u2010\u2011\u2012\u2013\u2014\u2212\u00b7\xa0\u2009\n", "------.   ")


class _Effect(NamedTuple):
    numerals: tuple[str, str, str]  # the estimate and its limits
    heading: str
    alone: bool  # no other interval stands between the last p and this one


def read_intervals(columns: Columns, before: Sequence[Columns]) -> Iterator[Claim | Unchecked]:
    """Yield the p-values of a table that has them in columns, or in rows beneath the intervals."""
    grid = columns.grid
    words = " ".join([*grid.caption[:4], *grid.notes])
    headings = [_with_capitals(" ".join(stack)) for stack in grid.headings]
    labels = [_with_capitals(columns.label(row)) for row in grid.rows]
    said = " ".join([words, *headings, *labels])
    if len(headings) < 2 or not (_INTERVAL.search(said) or _RATIO.search(said)):
        return
    if columns.having("se") or captions.is_adjusted(words):
        return  # these are another shape's
    rows, comma = [row.cells for row in grid.rows], columns.mark == ","
    turned = [cells for k, cells in enumerate(zip(*rows, strict=True)) if k not in columns.labels]
    found = [*_read(headings, rows, words, comma), *_read(labels, turned, words, comma)]
    if claims := [one for one in found if isinstance(one, Claim)]:
        cells = (row[k] for row in rows for k in columns.results if is_probability(row[k].text))
        others = (Unchecked(Spot(*cell), ALONE) for cell in cells)
        yield from {one.spot: one for one in (*others, *found, *claims)}.values()


def _with_capitals(name: str) -> str:
    """Restore the capitals of an abbreviation, in a heading that has none."""
    return _ABBREVIATION.sub(lambda found: found[0].upper(), name) if name.islower() else name


def _read(
    headings: list[str], rows: Sequence[Sequence[Cell]], words: str, comma: bool
) -> Iterator[Claim | Unchecked]:
    headings = list(accumulate(headings, _carried))
    ps = [k for k, heading in enumerate(headings) if _P.search(heading)]
    for start, p, end in zip([-1, *ps], ps, [*ps[1:], len(headings)], strict=False):
        left = list(range(max(start + 1, p - 6), p))
        right = [k for k in range(p + 1, min(p + 3, end)) if _is_limit(headings[k])]
        # The limits may follow the p, if the estimate before it has none.
        own = left if any(_is_limit(headings[k]) for k in left) else left + right
        effects = [
            _effect([headings[k] for k in own], [row[k].text for k in own], comma) for row in rows
        ]
        # The p of a whole factor stands by one of its levels, and the others have none.
        lacking = {k for k, row in enumerate(rows) if effects[k] and not row[p].text}
        for k, (effect, row) in enumerate(zip(effects, rows, strict=True)):
            if is_probability(row[p].text) or (effect and is_value(row[p].text)):
                shared = k - 1 in lacking or k + 1 in lacking
                yield _claim(row[p], headings[p], effect, words, shared, comma)


def _carried(last: str, own: str) -> str:
    """Return a heading. Limits may have been cut in two, with the heading over the first."""
    return own or (last if _is_limit(last) else "")


def _is_limit(heading: str) -> bool:
    return any(said.search(heading) for said in (_INTERVAL, _LOWER, _UPPER))


@cache
def _pattern(comma: bool) -> re.Pattern[str]:
    n, unit = number(comma), r"(?: ?%|/[\w-]{1,12}|[*\u2020\u2021\u1d43-\u1d9c]{1,3})?"
    return re.compile(
        rf"(?<![\w.,/(\[-])(?P<x>{n}){unit}(?:\s?[(\[]|,?\s)(?:{INTERVAL}[\s:,]{{1,2}})?"
        rf"(?P<low>{n}) ?%? ?(?:to|;|,(?= |-|\d{{0,9}}\.)|-) ?(?P<high>{n})(?![\d/]|[.,]\d)"
    )


def _effect(headings: list[str], texts: list[str], comma: bool) -> _Effect | None:
    """Return the last estimate with limits in some cells, however they are divided among them."""
    pieces = [text.translate(_DASHES) for text in texts]
    for k, (one, other) in enumerate(pairwise(headings)):
        spanned = _INTERVAL.search(one) and other == one
        if (spanned or (_LOWER.search(one) and _UPPER.search(other))) and is_value(texts[k + 1]):
            pieces[k] += " to" * is_value(texts[k])
    pieces = [piece + " " * bool(piece) for piece in pieces]
    comma = comma and not any(re.search(r"\.\d", piece) for piece in pieces)
    every = list(_pattern(comma).finditer("".join(pieces)))
    if not every:
        return None
    found, ends = every[-1], list(accumulate(map(len, pieces)))
    own = [
        k
        for k, end in enumerate(ends)
        if pieces[k] and end > found.start() and end - len(pieces[k]) < found.end()
    ]
    if sum(map(bool, pieces[own[-1] + 1 :])) > 1:
        return None  # more than a statistic stands between it and the p
    x, low, high = (
        to_numeral(found[part].replace(" ", ""), ".,"[comma], True) for part in ("x", "low", "high")
    )
    return _Effect((x, low, high), " ".join(headings[k] for k in own), len(every) == 1)


def _claim(
    p: Cell, name: str, effect: _Effect | None, words: str, shared: bool, comma: bool
) -> Claim | Unchecked:
    alone = Unchecked(Spot(*p), ALONE)
    if (
        not effect
        or OTHER_HYPOTHESIS.search(name)
        or re.search("(?i)IQR|range|quartile", effect.heading)
    ):
        return alone
    ratio, difference = (bool(said.search(effect.heading)) for said in (_RATIO, _DIFFERENCE))
    said = ratio if ratio != difference else None
    logs = is_ratio(
        True if said is None and not ratio and _RATIO.search(words) else said, *effect.numerals
    )
    contrast = said is None and "effect" in effect.heading.lower()
    named = logs == said or (contrast and shows_scale(*effect.numerals))
    if logs is None or not (
        named or (effect.alone and _INTERVAL.search(f"{effect.heading} {words}"))
    ):
        return alone
    if not named and (split_limit(p.text)[0] or not re.search("[1-9]", p.text)):
        return Unchecked(Spot(*p), UNNAMED)  # a wrong reading can easily keep within a limit
    doubts = {
        UNNAMED: not named,
        "it may belong to another of the intervals before it": not effect.alone,
        "it may be that of several rows": shared,
        "it may be adjusted": _ADJUSTED.search(name) and not _ADJUSTED.search(effect.heading),
        "it may test another hypothesis than the interval does": OTHER_HYPOTHESIS.search(words),
    }
    x, *limits = (numeral.replace(".", ".,"[comma]) for numeral in effect.numerals)
    return Claim(
        Spot(*p),
        "normal",
        x,
        (),
        p.text,
        "S",
        doubt=next((why for why, holds in doubts.items() if holds), ""),
        spread=tuple(limits),
        logs=logs,
        confidence=confidence(effect.heading) or confidence(words) or 0.95,
        leeway="side",
    )
