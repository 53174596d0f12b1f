"""Estimates with stars, and an error or a t in brackets beside or beneath each.

Each starred estimate claims that its p is below the level that the legend gives. Such a table has
no heading that says what a column holds, and many gaps, so it is known by its pairs alone.
"""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence
from functools import cache
from math import inf
from typing import NamedTuple

from tailarea import stats

from ..grids.fields import delimiter_of
from ..numerals import NumeralError, last_place, to_numeral
from .effects import RATIO
from .legends import MARK, bracketed, legend, mark_of
from .results import Claim, Line, Spot, Unchecked

_DIGITS = r"\d{1,3}(?:,\d{3}){1,4}(?:\.\d{1,12})?(?!\d)|(?:\d{0,12}[.,])?\d{1,12}"
_NUMBER = rf"[-+\u2212\u2013]?(?:{_DIGITS})(?:[eE][-+\u2212]\d{{1,3}})?"
_IN_BRACKETS = rf"(?P<bracket>[(\[]) ?(?P<inside>{_NUMBER}) ?[)\]]"
_ESTIMATE = re.compile(
    rf"(?<![\w.,*()\[\]/^<>-])(?:[-\u2212\u2013] (?=\d))?(?P<value>{_NUMBER})(?![\w%/)\]]|[.,]\d)"
    rf"(?: ?\^?(?P<mark>{MARK})(?![\w.]))?(?: {{0,2}}{_IN_BRACKETS}(?P<late>{MARK})?)?"
)
_BENEATH = re.compile(rf"(?<![\w)]){_IN_BRACKETS}(?P<late>{MARK})?")
_DECIMAL_COMMA = re.compile(r"^\W?0?,|,(?!\d{3}\b)")  # and not one of thousands
_STARRED = re.compile(r"[\d)\]] ?\^?\\?[*\u2217\u204e]")
_OTHER_TEST = re.compile(r"(?i)bootstrap|permut|randomi[sz]ation|q-values?|posterior|credib")
_ONE_TAILED = re.compile(r"(?i)one[\s-](?:tail|sided)")
_RATIOS = re.compile(rf"(?i:exponentiated)|{RATIO}")

_LONGEST_LINE = 2000  # characters
_LONGEST_GAP = 12  # lines between two rows of one table
_MOST_NOTES = 40  # lines below a table, among them its counts and measures of fit
_MOST_CAPTION = 12
_FITTING = 0.75  # the share of a table that must bear out a reading which nothing states
_FEWEST = 3  # estimates, to bear one out
_FAR = 4  # a z that no df leaves without a star

_NO_LEGEND = "no legend gives the level of its stars"


class _Pair(NamedTuple):
    spot: Spot
    value: str
    mark: str  # empty if it has none
    bracket: str
    inside: str
    twice: bool  # a second number in brackets stands beneath the first

    def z(self, kind: str) -> tuple[float, float]:
        """Return the least and the greatest size of its statistic, if `kind` is in the brackets."""
        (low, high), (least, most) = _ends(self.value), _ends(self.inside)
        return (least, most) if kind == "t" else (low / most, high / least if least else inf)


def find_stars(lines: Sequence[Line], decimal: str) -> Iterator[Claim | Unchecked]:
    """Yield a result for each starred estimate, whose numbers have this decimal mark."""
    starred = [k for k, (_, text) in enumerate(lines) if text and _STARRED.search(text)]
    tables = list(_tables(lines, starred))
    edges = [(-1, -1), *((first, last) for first, last, _ in tables), (len(lines), 0)]
    texts = []
    for (_, before), (first, last), (after, _) in zip(edges, edges[1:], edges[2:], strict=False):
        below = lines[last + 1 : min(last + _MOST_NOTES, after)]
        above = lines[max(first - _MOST_CAPTION, before + 1) : first]
        texts.append(
            ["\n".join(text[:_LONGEST_LINE] for _, text in part) for part in (below, above)]
        )
    legends = [legend(below) or legend(above) for below, above in texts]
    shared = {mark: level for own in legends for mark, level in own.items()}
    alike = all(shared[mark] == level for own in legends for mark, level in own.items())
    for (_, _, pairs), (below_text, above_text), own in zip(tables, texts, legends, strict=True):
        levels = own or (shared if alike else {})
        for found in _read(pairs, below_text, above_text, levels, borrowed=not own):
            if isinstance(found, Claim):
                x, *spread = (n.replace(".", decimal) for n in (found.statistic, *found.spread))
                found = found._replace(statistic=x, spread=tuple(spread))
            yield found


def _tables(lines: Sequence[Line], starred: list[int]) -> Iterator[tuple[int, int, list[_Pair]]]:
    """Yield the index of the first and last line of each table, and its pairs."""
    near = sorted({k + step for k in starred for step in range(-_LONGEST_GAP, _LONGEST_GAP + 1)})
    first = last = 0
    pairs: list[_Pair] = []
    for k in near:
        if 0 <= k < len(lines) and (found := _pairs(lines, k)):
            between = "\n".join(text for _, text in lines[last + 1 : k][:_LONGEST_GAP])
            if pairs and (k - last > _LONGEST_GAP or legend(between) or "Table " in between):
                yield first, last, pairs
                pairs = []
            first, last = first if pairs else k, k
            pairs += found
    if pairs:
        yield first, last, pairs


def _pairs(lines: Sequence[Line], index: int) -> list[_Pair]:
    """Return the estimates of a line that have a number in brackets beside or beneath them."""
    number, text = lines[index]
    below = [*(one[:_LONGEST_LINE] for _, one in lines[index + 1 : index + 4] if one), "", ""][:2]
    if len(text) > _LONGEST_LINE or not re.search(r"[(\[]", text + below[0]):
        return []
    # The line of brackets has no label, whose own commas could mislead.
    delimiter = "\t" if "\t" in below[0] else delimiter_of(below[0])
    delimiter *= delimiter in text and not (delimiter == "," and "." not in below[0])
    estimates = list(_ESTIMATE.finditer(_parted(text, delimiter)))
    first, second = (_brackets(_parted(one, delimiter)) for one in below)
    beside = not first or any(one["inside"] and (one["mark"] or one["late"]) for one in estimates)
    own = [(one, one) for one in estimates if one["inside"]]
    matched = own if beside else _stacked(estimates, first, delimiter)
    numbers = [n for estimate, under in matched for n in (estimate["value"], under["inside"])]
    decimal = "," if any(map(_DECIMAL_COMMA.search, numbers)) else "."
    pairs = []
    for estimate, under in matched:
        printed = text[estimate.start() : estimate.end("value")].replace(" ", ""), under["inside"]
        try:
            value, inside = (to_numeral(one, decimal, True) for one in printed)
        except NumeralError:
            continue
        mark = mark_of(estimate["mark"] or under["late"] or "")
        if "." in value + inside or (mark and not beside):  # other whole numbers are counts
            end = estimate.end("mark" if estimate["mark"] else "value")
            spot = Spot(number, estimate.start(), text[estimate.start() : end])
            twice = bool(first if beside else second)
            pairs.append(_Pair(spot, value, mark, under["bracket"], inside, twice))
    return pairs


def _parted(text: str, delimiter: str) -> str:
    """Return a line with a tab before each cell but the first, and each number where it was."""
    if delimiter in ("", "\t"):
        return text
    letters, quoted = list(text), False
    for k, letter in enumerate(text):
        quoted ^= letter == '"'
        letters[k] = "\t" if letter == delimiter and not quoted else letter
    return "".join(letters)


def _brackets(text: str) -> list[re.Match[str]]:
    """Return the numbers in brackets of a line, if it has no others after the first of them."""
    found = list(_BENEATH.finditer(text))
    rest = _BENEATH.sub("", text[found[0].start() :]) if found else ""
    label = text[: found[0].start()] if found else ""
    return [] if re.search(r"\d", rest) or re.search(r"\d[.,]\d|\d\*", label) else found


def _stacked(
    upper: list[re.Match[str]], lower: list[re.Match[str]], delimiter: str
) -> list[tuple[re.Match[str], re.Match[str]]]:
    """Pair each estimate with the number in brackets beneath it."""
    if delimiter:
        columns = {found.string.count("\t", 0, found.start()): found for found in upper}
        under = ((found.string.count("\t", 0, found.start()), found) for found in lower)
        return [(columns[k], found) for k, found in under if k in columns]
    decimals = [found for found in upper if not found["value"].isdecimal()]
    if len(decimals) == len(lower):
        return list(zip(decimals, lower, strict=True))
    if "  " not in lower[0].string:
        return []
    starts = [found.start() for found in upper]
    nearest = ((bisect(starts, found.end() - 1) - 1, found) for found in lower)
    return [(upper[k], found) for k, found in nearest if k >= 0 and upper[k].end() > found.start()]


def _read(
    pairs: list[_Pair], below: str, above: str, levels: dict[str, str], borrowed: bool
) -> Iterator[Claim | Unchecked]:
    words = f"{below}\n{above}"
    stated = bracketed(below, pairs[0].bracket) or bracketed(above, pairs[0].bracket)
    starred = [pair for pair in pairs if pair.mark in levels or pair.mark.startswith("*")]
    tails = "O" if _ONE_TAILED.search(words) else "S"
    shares = {kind: _share_fitting(pairs, kind, levels, tails) for kind in ("error", "t")}
    best = max(shares, key=shares.__getitem__)
    shown = len(pairs) >= _FEWEST and shares[best] >= _FITTING and len(set(shares.values())) > 1
    kind = stated or best * shown
    if stated == "other" or (not stated and len(pairs) < _FEWEST):
        return
    reason = _NO_LEGEND if not levels else _unreadable(pairs, kind, words)
    doubts = {
        "the stars fit better if the brackets hold another quantity than is said": shown
        and shares.get(kind, 1) < 0.5,
        "the legend is that of another table": borrowed,
        "the stars may come from another test than the number in brackets": _OTHER_TEST.search(
            words
        )
        or any(pair.twice for pair in starred),
    }
    doubt = next((why for why, holds in doubts.items() if holds), "")
    for pair in starred:
        if reason or pair.mark not in levels:
            yield Unchecked(pair.spot, reason or _NO_LEGEND)
            continue
        level = levels[pair.mark]
        statistic, spread = (pair.inside, ()) if kind == "t" else (pair.value, (pair.inside,))
        note = f"{pair.mark} claims p < {level}"
        claim = Claim(pair.spot, "normal", statistic, (), f"<{level}", tails, note, doubt=doubt)
        yield claim._replace(spread=spread, leeway="df")


def _unreadable(pairs: list[_Pair], kind: str, words: str) -> str:
    """Say why no star of a table can be checked."""
    if not kind or (kind == "error" and any(pair.inside[0] == "-" for pair in pairs)):
        return "nothing shows what the brackets hold"
    plain = [pair.z(kind)[0] > _FAR for pair in pairs if not pair.mark]
    ratios = kind == "error" and _RATIOS.search(words) and all(p.value[0] != "-" for p in pairs)
    if ratios or 2 * sum(plain) > max(len(plain), 2):
        return "the stars do not seem to set the estimates against 0"
    return ""


def _share_fitting(pairs: list[_Pair], kind: str, levels: dict[str, str], tails: str) -> float:
    """Return the share of the estimates that have just the stars which a reading gives them."""
    cuts = {mark: _deviate(level, tails) for mark, level in levels.items()}
    count = 0
    for pair in pairs:
        own, (low, high) = cuts.get(pair.mark, 0), pair.z(kind)
        further = min((cut for cut in cuts.values() if cut > own), default=inf)
        count += high >= own and low < 1.2 * further  # a t needs more than a z
    return count / len(pairs)


@cache
def _deviate(level: str, tails: str) -> float:
    return float(stats.norm.isf(float(level) / (2 if tails == "S" else 1)))


def _ends(numeral: str) -> tuple[float, float]:
    size, half = abs(float(numeral)), last_place(numeral) / 2
    return max(size - half, 0), size + half
