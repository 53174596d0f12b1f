"""Probabilities with no heading or label of their own, which only words nearby announce."""

import re
from bisect import bisect
from collections.abc import Container, Iterator, Sequence
from itertools import chain, pairwise

from ..numerals import is_probability
from . import titles
from .findings import MISFIT, Line, Spot, Unchecked
from .headings import CORRECTIONS, meaning
from .lanes import overlap
from .lines import assigns, has_datum, is_figures
from .splitting import Field, is_value, plain, words

_REASON = "no statistic and df stand beside it"
_TITLE = re.compile(
    r"pairwise comparisons|^\W{0,40}(?:[\w-]+ ){0,3}p[-. _]?values?\W{0,9}$|^\$?p\s*$"
    r"|\bpr(?:ob)? ?> ?\|[tz]\| for",
    re.IGNORECASE,
)
_COMMAND = re.compile(r"p[._](?:value|adjust)|\bp(?:t|f|norm|chisq)\(")
_MENTION = re.compile(rf"(?i)p.?val|\bsig|\bpr? ?\(?>|\bpr\(|\bprob|cdf|{CORRECTIONS}")
_LEGEND = re.compile(r"(?i)\bp[- ]?values? (?:are |is )?(?:\w+ )?in (?:paren|brack|square)")
_NAMES_P = re.compile(
    r"(?i:\bp[-._ ]?val)|\b(?:Prob(?:ability)?|Sig)\b|\bPr? ?[(>]|(?:Binomial|PROB\w)\("
)
_LAST_VALUE = re.compile(
    r"(?:[=:|\t] ?|  )(<? ?(?:0?\.\d{3,20}|1\.0{3,20}|\d\.\d{1,20}[eE]-\d+))[a-c*]{0,3}"
    r"(?: {1,9}\([a-z -]{1,30}\))?[ |]{0,40}$"
)
_SETTING = re.compile(r"(?i)signif\w*\.? codes|\* ?p ?<|criteri|to.enter|to.remove")
_BLOCK = re.compile(r"[\s|]{0,9}Sig\. \([12]-(?:tailed\))?[\s|]{1,40}[^\W\d]")
_BRACKETED = re.compile(r"[(\[](<? ?0?\.\d+|1\.0+)[)\]]")
_LONGEST_TITLE = 4  # lines
_LONGEST_TABLE = 80  # lines
_LONGEST_LINE = 2000  # characters


def find_announced(lines: Sequence[Line]) -> Iterator[Unchecked]:
    """Yield the probabilities in matrices, lists and brackets."""
    for shape in (_under_titles, _under_estimates, _in_brackets):
        yield from shape(lines)


def _fields(text: str) -> list[Field]:
    return words(plain(text[:_LONGEST_LINE]))


def _is_p(field: Field) -> bool:
    return (
        is_value(field.text) and not field.text.rstrip("%").isdigit() and is_probability(field.text)
    )


def _under_titles(lines: Sequence[Line]) -> Iterator[Unchecked]:
    wait, reason = 0, _REASON
    for index, (number, text) in enumerate(lines):
        prompt = titles.is_prompt(text)
        if prompt or _TITLE.search(text[:300]):
            wait = _LONGEST_TITLE if not prompt or _COMMAND.search(text[:300]) else 0
            below = (line[:300] for _, line in lines[index : index + 30 * bool(wait)])
            reason = titles.caveat(below) or _REASON
        elif wait and text:
            decimals = [f for f in _fields(text) if is_value(f.text) and not f.text.isdigit()]
            if decimals and all(map(_is_p, decimals)) and "=" not in text:
                yield from (Unchecked(Spot(number, *field), reason) for field in decimals)
                wait = 2
            else:
                wait = 0 if decimals else wait - 1


def _under_estimates(lines: Sequence[Line]) -> Iterator[Unchecked]:
    """Yield rows of nothing but probabilities, each beneath a number of a labelled row."""
    mentions = [k for k, (_, text) in enumerate(lines) if _MENTION.search(text)]
    for index, ((_, upper), (number, text)) in enumerate(pairwise(lines) if mentions else ()):
        if not re.fullmatch(r"[\s|\d.,<]{4,2000}", text) or not upper:
            continue
        at = bisect(mentions, index - _LONGEST_TABLE // 2)
        if at == len(mentions) or mentions[at] > index + _LONGEST_TABLE // 2:
            continue
        fields, above = _fields(text), _fields(upper)
        if not (fields and len(above) > len(fields) and above[0].end < fields[0].start):
            continue
        ends = {field.end for field in above if is_value(field.text)}
        if all(_is_p(field) and field.end in ends for field in fields):
            yield from (Unchecked(Spot(number, *field), _REASON) for field in fields)


def _in_brackets(lines: Sequence[Line]) -> Iterator[Unchecked]:
    last = 0
    for index, (_, text) in enumerate(lines):
        if _LEGEND.search(text):
            for number, row in lines[max(index - _LONGEST_TABLE, last) : index]:
                for cell in _BRACKETED.finditer(row):
                    yield Unchecked(Spot(number, cell.start(1), cell[1]), _REASON)
            last = index


def find_passed_over(lines: Sequence[Line], taken: Container[int]) -> list[Unchecked]:
    """Return what may be a p, by a heading or a label, on lines that no finder has `taken`."""
    found = {
        one.spot: one for one in chain(_under_headings(lines, taken), _in_blocks(lines, taken))
    }
    for (_, above), (number, text) in pairwise([(0, ""), *lines]):
        if number not in taken and not titles.is_prompt(text) and len(text) < _LONGEST_LINE:
            if not (last := _LAST_VALUE.search(text)) or _SETTING.search(text):
                continue
            if _NAMES_P.search(text, 0, last.start()) or above.rstrip().endswith("Prob > F"):
                spot = Spot(number, last.start(1), last[1])
                found.setdefault(spot, Unchecked(spot, _REASON))
    return list(found.values())


def _in_blocks(lines: Sequence[Line], taken: Container[int]) -> Iterator[Unchecked]:
    """Yield the probabilities in rows that share one label, which stands on the first of them."""
    inside = False
    for number, text in lines:
        line = plain(text)
        inside = bool(_BLOCK.match(line) or (inside and re.match(r"\|?(?: {4}|tailed)|\t", line)))
        if inside and number not in taken:
            yield from (Unchecked(Spot(number, *f), _REASON) for f in _fields(text) if _is_p(f))


def _under_headings(lines: Sequence[Line], taken: Container[int]) -> Iterator[Unchecked]:
    spans: list[tuple[int, int]] = []
    wait = 0
    for number, text in lines:
        bare = re.sub(r"[][]", " ", text)
        if titles.is_prompt(text) or number in taken:
            wait = 0
        elif _MENTION.search(text) and not has_datum(text) and not re.search(r"=|: |\.$", text):
            spans = [(f.start, f.end) for f in _fields(text) if _heads_p(f.text)][:20]
            wait = _LONGEST_TITLE if spans else 0
        elif wait and is_figures(bare) and not assigns(text):
            found = list(filter(_is_p, _fields(bare)))
            below = [f for f in found if any(overlap(span, f) > 0 for span in spans)]
            for field in below if "  " in text.strip() else found:
                yield Unchecked(Spot(number, *field), MISFIT)
            wait = 1 if found else 0
        elif wait and text:
            wait -= 1


def _heads_p(word: str) -> bool:
    said = meaning(word)
    return (said.role == "p" and not said.vague) or word.startswith(("P(", "Pr("))
