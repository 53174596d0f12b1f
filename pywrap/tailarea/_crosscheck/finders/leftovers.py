"""What a heading or a label calls a probability, and yet no finder has read."""

import re
from collections.abc import Container, Iterator, Sequence
from itertools import chain, pairwise

from ..readings.results import MISFIT, Line, Spot, Unchecked
from . import titles
from .headings import meaning
from .lanes import overlap
from .lines import assigns, has_datum, is_figures
from .matrices import ALONE, MENTION, fields_of, is_p
from .splitting import cells, plain

_NAMES_P = re.compile(
    r"(?i:\bp[-._ ]?val)|\b(?:Prob(?:ability)?|Sig)\b|\bPr? ?[(>]|(?:Binomial|PROB\w)\("
)
_LAST_VALUE = re.compile(
    r"(?:[=:|\t] ?|  )(<? ?(?:0?\.\d{3,20}|1\.0{3,20}|\d\.\d{1,20}[eE]-\d+))[a-c*]{0,3}"
    r"(?: {1,9}\([a-z -]{1,30}\))?[ |]{0,40}$"
)
_SETTING = re.compile(r"(?i)signif\w*\.? codes|\* ?p ?<|criteri|to.enter|to.remove")
_BLOCK = re.compile(r"[\s|]{0,9}Sig\. \([12]-(?:tailed\))?[\s|]{1,40}[^\W\d]")
_HEADS_CELLS = re.compile(r"(?i)\W{0,2}p(?:\W{0,2}val|[\u1d43-\u1d49\W]{0,4}$)").match
_LONGEST_WAIT = 4  # lines from a heading to its first row
_LONGEST_LINE = 2000  # characters


def find_leftovers(lines: Sequence[Line], taken: Container[int]) -> list[Unchecked]:
    """Return those on the lines that are not `taken`."""
    shapes = (_under_headings, _in_columns, _in_blocks, _after_labels)
    found = chain.from_iterable(shape(lines, taken) for shape in shapes)
    return list({one.spot[:2]: one for one in found}.values())


def _after_labels(lines: Sequence[Line], taken: Container[int]) -> Iterator[Unchecked]:
    for (_, above), (number, text) in pairwise([(0, ""), *lines]):
        if number in taken or titles.is_prompt(text) or len(text) > _LONGEST_LINE:
            continue
        if not (last := _LAST_VALUE.search(text)) or _SETTING.search(text):
            continue
        if _NAMES_P.search(text, 0, last.start()) or above.rstrip().endswith("Prob > F"):
            yield Unchecked(Spot(number, last.start(1), last[1]), ALONE)


def _in_blocks(lines: Sequence[Line], taken: Container[int]) -> Iterator[Unchecked]:
    """Yield the probabilities in rows that share one label, which stands on the first of them."""
    inside = False
    for number, text in lines:
        line = plain(text)
        inside = bool(_BLOCK.match(line) or (inside and re.match(r"\|?(?: {4}|tailed)|\t", line)))
        if inside and number not in taken:
            yield from (Unchecked(Spot(number, *f), ALONE) for f in fields_of(text) if is_p(f))


def _in_columns(lines: Sequence[Line], taken: Container[int]) -> Iterator[Unchecked]:
    """Yield the probabilities under a heading of a p, where tabs part the cells."""
    columns: list[int] = []
    last = 0
    for number, text in lines:
        if not text or number > last + _LONGEST_WAIT:
            columns = []
        if "\t" not in text:
            continue
        row, last = cells(plain(text), "\t"), number
        if number not in taken:
            found = (row[k] for k in columns if k < len(row) and is_p(row[k]))
            yield from (Unchecked(Spot(number, *cell), MISFIT) for cell in found)
        headed = [k for k, cell in enumerate(row) if k and _HEADS_CELLS(cell.text)]
        columns = headed if headed and not any(map(is_p, row)) else columns


def _under_headings(lines: Sequence[Line], taken: Container[int]) -> Iterator[Unchecked]:
    """Yield the probabilities under a heading of a p, in a listing."""
    spans: list[tuple[int, int]] = []
    wait = 0
    for number, text in lines:
        bare = re.sub(r"[][]", " ", text)
        if titles.is_prompt(text) or number in taken:
            wait = 0
        elif MENTION.search(text) and not has_datum(text) and not re.search(r"=|: |\.$", text):
            spans = [(f.start, f.end) for f in fields_of(text) if _heads_p(f.text)][:20]
            wait = _LONGEST_WAIT if spans else 0
        elif wait and is_figures(bare) and not assigns(text):
            found = list(filter(is_p, fields_of(bare)))
            below = [f for f in found if any(overlap(span, f) > 0 for span in spans)]
            for field in below if "  " in text.strip() else found:
                yield Unchecked(Spot(number, *field), MISFIT)
            wait = 1 if found else 0
        elif wait and text:
            wait -= 1


def _heads_p(word: str) -> bool:
    said = meaning(word)
    return (said.role == "p" and not said.vague) or word.startswith(("P(", "Pr(", "p.val"))
