"""Probabilities with no heading or label of their own, which only words nearby announce."""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..numerals import is_probability
from ..readings.results import Line, Spot, Unchecked
from . import titles
from .headings import CORRECTIONS
from .splitting import Field, is_value, plain, words

ALONE = "no statistic and df stand beside it"
_TITLE = re.compile(
    r"pairwise comparisons|^\W{0,40}(?:[\w-]+ ){0,3}p[-. _]?values?\W{0,9}$|^\$?p\s*$"
    r"|\bpr(?:ob)? ?> ?\|[tz]\| for",
    re.IGNORECASE,
)
_COMMAND = re.compile(r"p[._](?:value|adjust)|\bp(?:t|f|norm|chisq)\(")
MENTION = re.compile(rf"(?i)p.?val|\bsig|\bpr? ?\(?>|\bpr\(|\bp\[|\bprob|cdf|{CORRECTIONS}")
_LEGEND = re.compile(r"(?i)\bp[- ]?values? (?:are |is )?(?:\w+ )?in (?:paren|brack|square)")
_BRACKETED = re.compile(r"[(\[](<? ?0?\.\d+|1\.0+)[)\]]")
_LONGEST_TITLE = 4  # lines
_LONGEST_TABLE = 80  # lines
_LONGEST_LINE = 2000  # characters


def find_announced(lines: Sequence[Line]) -> Iterator[Unchecked]:
    """Yield the probabilities in matrices, lists and brackets."""
    for shape in (_under_titles, _under_estimates, _in_brackets):
        yield from shape(lines)


def fields_of(text: str) -> list[Field]:
    """Return the words with which a line begins."""
    return words(plain(text[:_LONGEST_LINE]))


def is_p(field: Field) -> bool:
    """Say whether a field is a number from 0 to 1, with decimals."""
    return (
        is_value(field.text) and not field.text.rstrip("%").isdigit() and is_probability(field.text)
    )


def _under_titles(lines: Sequence[Line]) -> Iterator[Unchecked]:
    wait, reason = 0, ALONE
    for index, (number, text) in enumerate(lines):
        prompt = titles.is_prompt(text)
        if prompt or _TITLE.search(text[:300]):
            wait = _LONGEST_TITLE if not prompt or _COMMAND.search(text[:300]) else 0
            below = (line[:300] for _, line in lines[index : index + 30 * bool(wait)])
            reason = titles.caveat(below) or ALONE
        elif wait and text:
            decimals = [f for f in fields_of(text) if is_value(f.text) and not f.text.isdigit()]
            if decimals and all(map(is_p, decimals)) and "=" not in text:
                yield from (Unchecked(Spot(number, *field), reason) for field in decimals)
                wait = 2
            else:
                wait = 0 if decimals else wait - 1


def _under_estimates(lines: Sequence[Line]) -> Iterator[Unchecked]:
    """Yield rows of nothing but probabilities, each beneath a number of a labelled row."""
    mentions = [k for k, (_, text) in enumerate(lines) if MENTION.search(text)]
    for index, ((_, upper), (number, text)) in enumerate(pairwise(lines) if mentions else ()):
        if not re.fullmatch(r"[\s|\d.,<]{4,2000}", text) or not upper:
            continue
        at = bisect(mentions, index - _LONGEST_TABLE // 2)
        if at == len(mentions) or mentions[at] > index + _LONGEST_TABLE // 2:
            continue
        fields, above = fields_of(text), fields_of(upper)
        if not (fields and len(above) > len(fields) and above[0].end < fields[0].start):
            continue
        ends = {field.end for field in above if is_value(field.text)}
        if all(is_p(field) and field.end in ends for field in fields):
            yield from (Unchecked(Spot(number, *field), ALONE) for field in fields)


def _in_brackets(lines: Sequence[Line]) -> Iterator[Unchecked]:
    last = 0
    for index, (_, text) in enumerate(lines):
        if _LEGEND.search(text):
            for number, row in lines[max(index - _LONGEST_TABLE, last) : index]:
                for cell in _BRACKETED.finditer(row):
                    yield Unchecked(Spot(number, cell.start(1), cell[1]), ALONE)
            last = index
