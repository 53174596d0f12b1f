"""Matrices of correlations, with their p and N in rows or blocks of their own, or beneath each."""

import re
from collections.abc import Iterator, Sequence

from ..grids.fields import Cell, is_value, kind_of
from ..grids.grid import EMPTY
from ..numerals import is_probability
from . import captions
from .headings import ADJUSTED, FAMILY_OF, Meaning, meaning
from .relations import span
from .results import ALONE, NO_DF, Claim, Spot, Unchecked
from .roles import Columns

_P_BENEATH = re.compile(r"(?i)prob ?> ?[|\u00a6]r[|\u00a6]|^\. pwcorr .{0,200}\bsig")
_PARTIAL = re.compile(r"(?i)partial|weighted|control|\[\w+ ?=")
_ONE_TAILED = re.compile(r"(?i)(?:one|1)-(?:tailed|sided)|(?:is|for) (?:positive|negative) corr")
_COUNT = re.compile(r"\bN ?= ?(\d{1,9})\b")
_LONGEST_LABEL = 3  # words, of one that assigns a value
_LONGEST_NAME = 16  # words of the labels of a row

# By quantity: its cells, by the labels of their row and by column.
Layers = dict[str, dict[tuple[str, int], Cell]]


def read_correlations(columns: Columns, before: Sequence[Columns]) -> Iterator[Claim | Unchecked]:
    """Yield the p-values of a matrix. The tables `before` it may give its N."""
    if not columns.grid.head:
        return
    caption, notes = " ".join(columns.grid.caption[:4]), " ".join(columns.grid.notes[:3])
    layers, said = (
        _beneath(columns)
        if _P_BENEATH.search(caption) or any(map(_P_BENEATH.search, columns.grid.caption))
        else _labelled(columns)
    )
    if any(len(text.split()) > _LONGEST_LABEL for text in columns.label_texts if "=" in text):
        return  # these are sentences
    if "r" not in layers and (layers.keys() != {"p"} or len(columns.labels) < 2):
        return  # these are labelled values
    count, doubt = "".join(_COUNT.findall(f"{caption} {notes}")[:1]), ""
    if not count and "n" not in layers and "df" not in layers:
        count, doubt = _common_count(before[-1]) if before else "", "its N is that of another table"
    for place, p in layers.get("p", {}).items():
        r, n, df = (layers.get(role, {}).get(place, EMPTY).text for role in ("r", "n", "df"))
        size, words = span(r, "," if "," in r else "."), f"{caption} {place[0]}"
        n = "" if _PARTIAL.search(" ".join([words, *columns.names])) else n or count
        df = df or (str(int(n) - 2) if n.isdecimal() and len(n) < 12 else "")
        if not is_value(p.text) or not is_probability(p.text) or (not size and p.text.isdecimal()):
            continue
        if captions.is_adjusted(caption):
            yield Unchecked(Spot(*p), ADJUSTED)
        elif not size or not -1 < sum(size) / 2 < 1 or "kendall" in words.lower():
            yield Unchecked(Spot(*p), ALONE)
        elif not (df := df or "".join(columns.options.df[-1:])):
            yield Unchecked(Spot(*p), NO_DF)
        else:
            ranks = "a correlation of ranks may have an exact test" * ("spearman" in words.lower())
            tails = said.tails or ("OUL" if _ONE_TAILED.search(notes) else "S")
            yield Claim(Spot(*p), "r", r, (df,), p.text, tails, doubt=doubt or ranks)


def _labelled(columns: Columns) -> tuple[Layers, Meaning]:
    """Sort the cells by what the labels of their rows call them. A label holds until the next."""
    layers: Layers = {}
    held, of_p = dict.fromkeys(columns.labels, ""), Meaning()
    rest = kind = ""  # the labels of the row but for its quantity, and the last correlation's name
    for row in columns.grid.rows:
        held |= {k: text for k in columns.labels if (text := row.cells[k].text)}
        said, name, others = _quantity(" ".join(held.values()).split()[-_LONGEST_NAME:])
        if said.role in FAMILY_OF:
            return {}, of_p  # the p is that of this statistic
        rest, kind = others or rest, name if said.role == "r" else kind
        if said.role == "p" and of_p.role and said != of_p and not kind:
            return {}, of_p  # each row has a test of its own
        of_p = said if said.role == "p" else of_p
        cells = {(f"{rest} {kind}", k): c for k, c in enumerate(row.cells) if k not in held}
        if said.role:
            layer = layers.setdefault(said.role, {})
            if said.role == "r" and not layer.keys().isdisjoint(cells):
                return {}, of_p  # the labels do not tell the rows apart
            layer |= cells
    return layers, of_p


def _quantity(words: list[str]) -> tuple[Meaning, str, str]:
    """Return what the last of a row's labels to do so calls its numbers, that, and the others."""
    for end in range(len(words), 0, -1):
        for first in range(max(end - 3, 0), end):
            name = " ".join(words[first:end])
            said = meaning(name)
            whole = said.role in FAMILY_OF and end - first == len(words) > 1
            if (said.role in ("r", "p", "n", "df") or whole) and not said.vague:
                return said, name, " ".join(words[:first] + words[end:])
    return Meaning(), "", ""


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
