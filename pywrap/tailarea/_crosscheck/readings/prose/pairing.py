"""Which statistic each p-value of a sentence belongs to."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from .estimates import Estimate
from .probabilities import SPACED_OUT, Probability
from .statistics import DF_PHRASE, SIZE_PHRASE, Statistic, df_phrase, numeral, statistics
from .wording import Sentences, link

_NEARBY = 48  # characters before or after a result, in which its df may stand
_SAMPLE = re.compile(SIZE_PHRASE.pattern + r"(?:(?:\s[a-z]{1,15}){1,5}(?=[,;]))?")  # n = 9 mice
_DIGIT = re.compile(r"(?: |\. | \. ?)\d")
_SHARED = re.compile(r"\b(?:both|all|each)\b|\b[pP]\s?'?s\b|values")

Item = Statistic | Probability


class Result(NamedTuple):
    """A p-value with the statistic that it belongs to, and the span of the two."""

    p: Probability
    statistic: Statistic | None
    start: int
    end: int
    doubt: str = ""  # with no statistic, why it has none
    estimate: Estimate | None = None


def results(text: str, ps: Sequence[Probability], sentences: Sentences) -> list[Result]:
    """Return a result for each p-value, in order."""
    return [
        result
        for chain in _chains(text, _items(text, ps, sentences), sentences)
        for result in _in_turn(text, chain) or _paired(text, chain)
    ]


def _items(text: str, ps: Sequence[Probability], sentences: Sentences) -> Iterator[Item]:
    """Yield the p-values in order, among them the statistics of their sentences."""
    done = 0
    for p, limit in zip(ps, [*(p.start for p in ps[1:]), len(text) + 1], strict=True):
        first, last = sentences.around(p.start)
        yield from statistics(text, max(first, done), p.start)
        yield p
        done = p.end
        if last <= limit:
            yield from statistics(text, done, last)
            done = max(done, last)


def _between(text: str, first: Item, second: Item) -> str | None:
    gap = _SAMPLE.sub(",", DF_PHRASE.sub(",", text[first.end : second.start]))
    return link(gap, first.family if isinstance(first, Statistic) else "")


def _chains(text: str, items: Iterator[Item], sentences: Sentences) -> Iterator[list[Item]]:
    """Yield the runs of items that nothing parts."""
    chain: list[Item] = []
    for item in items:
        if chain and (
            sentences.around(item.start)[0] > chain[-1].start
            or _between(text, chain[-1], item) is None
        ):
            yield chain
            chain = []
        chain.append(item)
    yield chain


def _in_turn(text: str, chain: list[Item]) -> list[Result]:
    """Pair a list of like statistics with the list of p-values after it, if that is the chain."""
    tests = [item for item in chain if isinstance(item, Statistic)]
    ps = [item for item in chain[len(tests) :] if isinstance(item, Probability)]
    if not 1 < len(tests) == len(ps) == len(chain) / 2 or len({s.family for s in tests}) > 1:
        return []
    told = "respectively" in text[ps[-1].end : ps[-1].end + _NEARBY]
    doubt = "" if told else "the two lists may not be in the same order"
    return [_result(text, p, [s])._replace(doubt=doubt) for s, p in zip(tests, ps, strict=True)]


def _paired(text: str, chain: list[Item]) -> Iterator[Result]:
    kinds = [isinstance(item, Probability) for item in chain]
    p_first = kinds[0] and not kinds[-1] and all(a != b for a, b in pairwise(kinds))
    waiting: list[Statistic] = []
    for index, item in enumerate(chain):
        if isinstance(item, Statistic):
            waiting.append(item)
            continue
        beside = chain[max(index - 1, 0) : index + 2]
        if (
            item.value == "ns"
            and any(_is_number(other) for other in beside)
            and (not waiting or _is_number(beside[-1]))
        ):
            continue  # it only glosses the number
        if p_first:
            waiting = [other for other in beside[-1:] if isinstance(other, Statistic)]
        yield _result(text, item, waiting) if waiting else Result(item, None, item.start, item.end)
        waiting = []


def _is_number(item: Item) -> bool:
    return isinstance(item, Probability) and item.value != "ns"


def _result(text: str, p: Probability, candidates: list[Statistic]) -> Result:
    # Beside another statistic, r is its effect size.
    tests = [s for s in candidates if s.family != "r"] or candidates
    if len(tests) > 1 and p.sign != "=" and _SHARED.search(text, max(p.start - 6, 0), p.shown):
        if len({(s.family, s.df) for s in tests}) > 1:
            return Result(p, None, p.start, p.end, "it is a limit for several kinds of test")
        tests = [(min if p.sign == "<" else max)(tests, key=_size)]  # the one nearest the limit
    statistic = tests[-1]
    first, second = (statistic, p) if statistic.start < p.start else (p, statistic)
    rest = _DIGIT if statistic.digits.lstrip("+-").isdigit() else SPACED_OUT
    if second is statistic and rest.match(text, statistic.end):
        return Result(p, None, p.start, p.end, "its statistic is broken up by spaces")
    rival = _between(text, first, second) or (tests[-2].name if len(tests) > 1 else "")
    doubt = f"the p may be that of {rival}" if rival else ""
    nearby = ", ".join(_nearby(text, first.start, first.end, second.start, second.end))
    if (not statistic.df or statistic.bare or statistic.behind) and (df := df_phrase(nearby)):
        statistic = statistic._replace(df=df, bare=False, behind=False)
    if not statistic.size and (size := SIZE_PHRASE.search(nearby)):
        statistic = statistic._replace(size=size["size"])
    return Result(p, statistic, first.start, second.end, doubt)


def _size(statistic: Statistic) -> float:
    return abs(float(numeral(statistic.digits, comma=False) or 0))


def _nearby(text: str, start: int, gap: int, rest: int, end: int) -> Iterator[str]:
    """Yield the text within a result, then any df or N that stands right beside it."""
    yield text[gap:rest]
    for phrase in DF_PHRASE, SIZE_PHRASE:
        for found in phrase.finditer(text, max(start - _NEARBY, 0), start):
            if text[found.end() : start].strip() in (",", "", "),") and _opens(text, found.start()):
                yield found[0]
        following = phrase.search(text, end, end + _NEARBY)
        if following and text[end : following.start()].strip() in (",", ";", "(", ""):
            yield following[0]


def _opens(text: str, index: int) -> bool:
    """Say whether a phrase begins a result, and is not the end of the one before."""
    before = text[max(index - 4, 0) : index].rstrip()
    return not (before[-1:] == "," and before[-2:-1].isdigit())
