"""Probabilities with no heading or label of their own, which only a title or a legend announces."""

import re
from collections.abc import Iterator, Sequence

from ..numerals import is_probability
from . import titles
from .findings import Line, Spot, Unchecked
from .splitting import Field, is_value, plain, words

_REASON = "no statistic and df stand beside it"
_TITLE = re.compile(
    r"pairwise comparisons|^\W{0,40}(?:[\w-]+ ){0,3}p[-. _]?values?\W{0,9}$|^\$?p\s*$"
    r"|\bpr(?:ob)? ?> ?\|[rt]\||significance level|\bsig\. \(\d",
    re.IGNORECASE,
)
_COMMAND = re.compile(
    r"p[._](?:value|adjust)|\bp(?:t|f|norm|chisq)\(|,.{0,40}\bsig\b|\bbonf|\bscheffe"
)
_UNDER_ESTIMATES = re.compile(
    r"\|r\||\bsig\b|significance level|comparison of|\bbonf|\bscheffe", re.I
)
_LEGEND = re.compile(
    r"\bp[- ]?values? (?:are |is )?(?:\w+ )?in (?:paren|brack|square)", re.IGNORECASE
)
_BRACKETED = re.compile(r"[(\[](<? ?0?\.\d+|1\.0+)[)\]]")
_LONGEST_TITLE = 7  # lines
_LONGEST_TABLE = 80  # lines above a legend


def find_announced(lines: Sequence[Line]) -> Iterator[Unchecked]:
    """Yield the probabilities in a matrix or a list of them, and in the brackets of a table."""
    wait, paired, reason, last_legend = 0, False, _REASON, 0
    labelled_above = False
    for index, (number, text) in enumerate(lines):
        fields = [field for field in words(plain(text)) if field.text != "-"] if wait else []
        found = [field for field in fields if _is_p(field)]
        if titles.is_prompt(text) or _TITLE.search(text[:300]):
            announces = not titles.is_prompt(text) or _COMMAND.search(text[:300])
            wait = _LONGEST_TITLE if announces else 0
            paired = bool(_UNDER_ESTIMATES.search(text[:300]))
            reason = (
                titles.caveat(line for _, line in lines[index : index + 30 * bool(wait)]) or _REASON
            )
        elif found and is_value(fields[-1].text) and "=" not in text:
            decimals = [field for field in fields if is_value(field.text) and "." in field.text]
            unlabelled = is_value(fields[0].text)
            if len(found) >= len(decimals) and (not paired or (unlabelled and labelled_above)):
                yield from (Unchecked(Spot(number, *field), reason) for field in found)
            wait = 3 if not paired else 4
        elif wait:
            wait -= not (fields and is_value(fields[-1].text) and paired)
        labelled_above = bool(fields) and not is_value(fields[0].text)
        if _LEGEND.search(text):
            for above, row in lines[max(index - _LONGEST_TABLE, last_legend) : index]:
                for cell in _BRACKETED.finditer(row):
                    yield Unchecked(Spot(above, cell.start(1), cell[1]), _REASON)
            last_legend = index


def _is_p(field: Field) -> bool:
    return is_value(field.text) and not field.text.isdigit() and is_probability(field.text)
