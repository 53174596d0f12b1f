"""What a heading, a label or a title calls a probability, and yet no shape has read."""

import re
from collections.abc import Container, Iterator, Sequence
from itertools import chain, dropwhile, pairwise, takewhile

from ..grids.fields import Cell, is_prompt, is_value, plain, words
from ..numerals import is_probability
from ..vocabulary import says
from . import captions
from .headings import meaning
from .results import ALONE, MISFIT, Line, Spot, Unchecked
from .roles import OF_CASES

_TITLE = re.compile(
    r"pairwise comparisons|^\W{0,40}(?:[\w-]+ ){0,3}p[-. _]?values?\W{0,9}$|^\$?p\s*$"
    r"|\bpr(?:ob)? ?> ?\|[tzr]\| (?:for|under)|^\W{0,40}significance levels? of \w+ \w",
    re.IGNORECASE,
)
_COMMAND = re.compile(r"p[._](?:value|adjust)|\bp(?:t|f|norm|chisq)\(")
_LEGEND = re.compile(r"(?i)\bp[- ]?values? (?:are |is )?(?:\w+ )?in (?:paren|brack|square)")
_TRIANGLE = re.compile(r"(?i)(upper|lower) triangle: p.values")
_BRACKETED = re.compile(r"[(\[](<? ?0?\.\d+|1\.0+)[)\]]")
_NAMES_P = re.compile(
    r"(?i:\bp[-._ ]?val|\b(?:prob(?:ability)?|sig)\b)|\bPr? ?[(>]|(?:Binomial|PROB\w)\("
)
_LAST_VALUE = re.compile(
    r"(?:[=:|\t] ?|  )(<? ?(?:0?\.\d{3,20}|1\.0{3,20}|\d\.\d{1,20}[eE]-\d+))[a-c*]{0,3}"
    r"(?: {1,9}\([a-z -]{1,30}\))?(?:[ |]{0,40}$|(?= {4,80}[A-Z]))"
)
_SETTING = re.compile(r"(?i)signif\w*\.? codes|\* ?p ?<|criteri|to.enter|to.remove|plot")
_MENTION = re.compile(r"(?i)p.?val|\bsig|\bpr? ?\(?>|\bpr\(|\bp\[|\bprob|cdf")
_LONGEST_WAIT = 4  # lines from a title or a heading to its first numbers
_LONGEST_TABLE = 80  # lines
_LONGEST_LINE = 2000  # characters


def find_announced(lines: Sequence[Line]) -> Iterator[Unchecked]:
    """Yield the probabilities in matrices, lists and brackets, which only words nearby announce."""
    return chain(_under_titles(lines), _in_brackets(lines), _in_triangles(lines))


def find_unread(lines: Sequence[Line], taken: Container[int]) -> list[Unchecked]:
    """Return those with a heading or a label, on the lines that are not `taken`."""
    found = chain(_under_headings(lines, taken), _after_labels(lines, taken))
    return list({one.spot[:2]: one for one in found}.values())


def _fields(line: Line) -> list[Cell]:
    return words(re.sub(r"[][]", " ", plain(line[1][:_LONGEST_LINE])), line[0])


def _is_p(cell: Cell) -> bool:
    text = cell.text
    return is_value(text) and not text.rstrip("%").isdigit() and is_probability(text)


def _under_titles(lines: Sequence[Line]) -> Iterator[Unchecked]:
    wait, reason = 0, ALONE
    for index, (number, text) in enumerate(lines):
        if text and ((prompt := is_prompt(text)) or says(_TITLE, text[:300])):
            wait = _LONGEST_WAIT if not prompt or _COMMAND.search(text[:300]) else 0
            below = (line[:300] for _, line in lines[index : index + 30 * bool(wait)])
            reason = captions.caveat(below) or ALONE
        elif wait and text:
            found = [
                c for c in _fields((number, text)) if is_value(c.text) and not c.text.isdigit()
            ]
            if found and all(map(_is_p, found)) and "=" not in text:
                yield from (Unchecked(Spot(*cell), reason) for cell in found)
                wait = 3
            else:
                wait = 0 if found else wait - 1


def _in_brackets(lines: Sequence[Line]) -> Iterator[Unchecked]:
    last = 0
    for index, (_, text) in enumerate(lines):
        if " in " in text and _LEGEND.search(text):
            above = lines[max(index - _LONGEST_TABLE, last) : index][::-1]
            for number, row in takewhile(lambda line: not is_prompt(line[1]), above):
                for cell in _BRACKETED.finditer(row):
                    yield Unchecked(Spot(number, cell.start(1), cell[1]), ALONE)
            last = index


def _in_triangles(lines: Sequence[Line]) -> Iterator[Unchecked]:
    """Yield those in the half of a matrix that a note beneath it names."""
    for index, (_, text) in enumerate(lines):
        if "riangle" in text and (half := _TRIANGLE.search(text)):
            above = dropwhile(
                lambda line: not line[1] or ":" in line[1],
                lines[max(index - _LONGEST_TABLE, 0) : index][::-1],
            )
            *rows, header = list(takewhile(lambda line: line[1], above)) or [(0, "")]
            ends = [cell.end for cell in _fields(header)]
            for row, line in enumerate(rows[::-1]):
                own = ends[row + 1 :] if half[1].lower() == "upper" else ends[:row]
                yield from (
                    Unchecked(Spot(*c), ALONE) for c in _fields(line) if c.end in own and _is_p(c)
                )


def _after_labels(lines: Sequence[Line], taken: Container[int]) -> Iterator[Unchecked]:
    for (_, above), (number, text) in pairwise([(0, ""), *lines]):
        if not text or number in taken or len(text) > _LONGEST_LINE or is_prompt(text):
            continue
        name = _NAMES_P.search(text)
        if not name and not above.rstrip().endswith("Prob > F"):
            continue
        if (last := _LAST_VALUE.search(text, name.end() if name else 0)) and not _SETTING.search(
            text
        ):
            yield Unchecked(Spot(number, last.start(1), last[1]), ALONE)


def _under_headings(lines: Sequence[Line], taken: Container[int]) -> Iterator[Unchecked]:
    """Yield the probabilities under a heading of a p that is in no grid."""
    heads: list[Cell] = []
    wait = 0
    for number, text in lines:
        if number in taken:
            wait = 0
        if not text or number in taken or not (wait or ("=" not in text and says(_MENTION, text))):
            continue
        cells = _fields((number, text))
        numbers = [cell for cell in cells if is_value(cell.text)]
        if is_prompt(text) or re.search(r"(?i)=|: |(?<!prob)(?<!sig)\.$", text):
            wait = 0
        elif _MENTION.search(text) and all(cell.text.rstrip("%").isdigit() for cell in numbers):
            heads = [c for c, after in pairwise([*cells, cells[0]]) if _heads_p(c.text, after.text)]
            heads = [] if OF_CASES.search(text) else heads[:20]
            wait = _LONGEST_WAIT if heads else 0
        elif wait and 2 * len(numbers) >= len(cells) > 1:
            found = list(filter(_is_p, numbers))
            below = [c for c in found if any(c.start < h.end and h.start < c.end for h in heads)]
            yield from (Unchecked(Spot(*cell), MISFIT) for cell in below)
            wait = 1 if found else 0
        elif wait:
            wait -= 1


def _heads_p(word: str, after: str) -> bool:
    if meaning(after).role == "se":
        return False  # it is an estimate
    said = meaning(word)
    plain = said.role == "p" and not said.vague and word.lower() != "probability"
    return plain or word.startswith(("P(", "Pr(", "p.val"))
