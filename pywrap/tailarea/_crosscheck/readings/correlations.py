"""Matrices of correlations, with their p and N in rows or blocks of their own, or beneath each."""

import re
from collections.abc import Iterator, Sequence

from ..grids.fields import Cell, is_value, kind_of
from ..grids.grid import EMPTY
from ..numerals import is_probability
from . import captions
from .headings import ADJUSTED, FAMILY_OF, Meaning, meaning
from .relations import span
from .results import ALONE, Claim, Spot, Unchecked
from .roles import Columns

_P_BENEATH = re.compile(r"(?i)prob ?> ?[|\u00a6]r[|\u00a6]|^\. pwcorr .{0,200}\bsig")
_OTHER_TEST = re.compile(r"(?i)partial|weighted|kendall|\[\w+ ?=")
_COUNT = re.compile(r"\bN ?= ?(\d{1,9})\b")
_LONGEST_LABEL = 3  # words, of one that assigns a value
_RANKS = re.compile(r"(?i)spearman")

# By quantity: its cells, by the labels of their row and by column.
Layers = dict[str, dict[tuple[str, int], Cell]]


def read_correlations(columns: Columns, before: Sequence[Columns]) -> Iterator[Claim | Unchecked]:
    """Yield the p-values of a matrix. The tables `before` it may give its N."""
    if not columns.grid.head:
        return
    caption = " ".join(columns.grid.caption[:4])
    layers, said = (
        _beneath(columns)
        if _P_BENEATH.search(caption) or any(map(_P_BENEATH.search, columns.grid.caption))
        else _labelled(columns)
    )
    if any(len(text.split()) > _LONGEST_LABEL for text in columns.label_texts if "=" in text):
        return  # these are sentences
    if "r" not in layers and (layers.keys() != {"p"} or len(columns.labels) < 2):
        return  # these are labelled values
    words = " ".join([caption, *columns.label_texts, *columns.names])
    count = "".join(_COUNT.findall(" ".join([caption, *columns.grid.notes]))[:1])
    doubt = "a correlation of ranks may have an exact test" if _RANKS.search(words) else ""
    if not count and "n" not in layers and "df" not in layers:
        count, doubt = _common_count(before[-1]) if before else "", "its N is that of another table"
    for place, p in layers.get("p", {}).items():
        r, n, df = (layers.get(role, {}).get(place, EMPTY).text for role in ("r", "n", "df"))
        n = n or count
        df = df or (str(int(n) - 2) if n.isdecimal() and len(n) < 12 else "")
        size = span(r, "," if "," in r else ".")
        if not is_value(p.text) or not is_probability(p.text) or (not size and p.text.isdecimal()):
            continue
        if captions.is_adjusted(caption):
            yield Unchecked(Spot(*p), ADJUSTED)
        elif not (size and df and -1 < sum(size) / 2 < 1) or (
            _OTHER_TEST.search(words) and ("df" not in layers or "endall" in words)
        ):
            yield Unchecked(Spot(*p), ALONE)
        else:
            yield Claim(Spot(*p), "r", r, (df,), p.text, said.tails or "S", doubt=doubt)


def _labelled(columns: Columns) -> tuple[Layers, Meaning]:
    """Sort the cells by what the labels of their rows call them. A label holds until the next."""
    layers: Layers = {}
    held, of_p = dict.fromkeys(columns.labels, ""), Meaning()
    rest = ""  # the labels of the row but for its quantity
    for row in columns.grid.rows:
        held |= {k: text for k in columns.labels if (text := row.cells[k].text)}
        said, own = _quantity(list(held.values()))
        rest = own or rest
        if said.role in FAMILY_OF:
            return {}, of_p  # the p is that of this statistic
        if said.role == "r" and (rest, -1) in layers.get("r", {}):
            return {}, of_p  # the labels do not tell the rows apart
        if said.role:
            of_p = said if said.role == "p" else of_p
            cells = {(rest, k): c for k, c in enumerate(row.cells) if k not in held and c.text}
            layers.setdefault(said.role, {}).update(cells | {(rest, -1): EMPTY})
    return layers, of_p


def _quantity(labels: list[str]) -> tuple[Meaning, str]:
    """Return what some words among a row's labels call its numbers, and the other words."""
    words = " ".join(labels).split()[-12:]
    for length in range(min(len(words), 3), 0, -1):
        for first in range(len(words) - length, -1, -1):
            said = meaning(" ".join(words[first : first + length]))
            opens = said.role in FAMILY_OF and not first and len(words) > 1 and length == len(words)
            if (said.role in ("r", "p", "n", "df") or opens) and not said.vague:
                return said, " ".join(words[:first] + words[first + length :])
    return Meaning(), ""


def _beneath(columns: Columns) -> tuple[Layers, Meaning]:
    """Sort cells that are stacked, or that stand in rows with no label beneath a labelled one."""
    stacks: dict[tuple[str, int], list[Cell]] = {}
    place = ""
    for row in columns.grid.rows:
        fresh = row.cells[columns.labels[0]].text if columns.labels else ""
        numbers = [(k, c) for k, c in enumerate(row.cells) if c.text and k not in columns.labels]
        if fresh and any(kind_of(c.text.partition("\n")[0]) == "d" for _, c in numbers):
            place = (
                str(row.line) if fresh != place and not _goes_on(stacks, place, numbers) else place
            )
        for k, cell in numbers:
            parts = re.finditer(r"[^\n]+", cell.text)
            stack = stacks.setdefault((place, k), [])
            stack += (Cell(cell.line, cell.start + part.start(), part[0]) for part in parts)
    layers: Layers = {"r": {}, "p": {}}
    for key, (r, *below) in stacks.items():
        layers["r"][key] = r
        for cell in filter(lambda cell: is_value(cell.text), below[:2]):
            layers.setdefault("n" if cell.text.isdecimal() else "p", {}).setdefault(key, cell)
    return layers, Meaning()


def _goes_on(
    stacks: dict[tuple[str, int], list[Cell]], place: str, numbers: list[tuple[int, Cell]]
) -> bool:
    """Say whether a labelled row holds the p of the one above, as beside a variable's long name."""
    single = all(len(stacks.get((place, k), ())) == 1 for k, _ in numbers)
    return single and all(
        is_probability(cell.text) and "\n" not in cell.text for _, cell in numbers
    )


def _common_count(columns: Columns) -> str:
    """Return the N that every row of a table of descriptive statistics has."""
    counts = {cell for k in columns.having("n") for cell in columns.cells[k]}
    return counts.pop() if len(counts) == 1 else ""
