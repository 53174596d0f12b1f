"""The columns of a listing, from where its words stand, and the headings that hang on them."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise

from .bodies import Body
from .fields import Cell, kind_of, phrases, uncontrolled, words
from .grid import Grid, Known, Row, joined
from .lines import Line
from .ordered import grouped

_DRIFT = 1  # characters by which a number may miss its column
_WIDEST_DRIFT = 6  # the same, in text that was set from a page
_DASH = "\u2591"  # stands for a dash that draws the span of a heading
_FARTHEST = 12  # characters from a heading to its column
_DASHES = re.compile(r"(?<![^\s|])-{2,}|-{2,}(?![^\s|])|(?<![^\s|])-(?=[A-Z]\w+-)")


@dataclass(eq=False)
class _Lane:
    """The stretch of the line that a column takes."""

    start: int
    end: int
    numeric: bool
    headings: list[str] = field(default_factory=list)


Placed = list[tuple[_Lane, Cell]]
Part = tuple[Cell, _Lane | None]  # a heading, and the lane that it stands over


class _Lanes:
    """The columns of the rows that have been placed so far, from left to right."""

    def __init__(self) -> None:
        self.all: list[_Lane] = []
        self.moved: set[str] = set()  # the forms of rows whose numbers are not in their lanes
        self._by_count: dict[int, Placed] = {}  # a row's numbers, by how many they are

    def under(self, start: int, end: int) -> list[_Lane]:
        """Return the lanes that a stretch overlaps."""
        first = bisect_left(self.all, start + 1, key=lambda lane: lane.end)
        return self.all[first : bisect_left(self.all, end, first, key=lambda lane: lane.start)]

    def add(self, start: int, end: int, numeric: bool) -> _Lane:
        lane = _Lane(start, end, numeric)
        self.all.insert(bisect_left(self.all, start, key=lambda other: other.start), lane)
        return lane

    def place(self, line: Line, grow: bool = True) -> Placed:
        """Give each word of a row its lane. With `grow`, the lanes widen and multiply to fit."""
        cells = line.cells
        kinds = line.kinds or "w" * len(cells)
        found = [self._lane(cell, kind != "w") for cell, kind in zip(cells, kinds, strict=True)]
        numbers = [k for k, kind in enumerate(kinds) if kind != "w" and cells[k].text != "."]
        own = [found[k] for k in numbers]
        model = self._by_count.get(len(numbers)) or self._by_decimals(line)
        decimals = [k for k in numbers if kinds[k] == "d"]
        crowded = len(set(filter(None, own))) < len(own) - own.count(None)
        crowded |= any(len(self.under(cells[k].start, cells[k].end)) > 1 for k in decimals)
        astray = any(not (lane and lane.numeric) for lane in (found[k] for k in decimals))
        whole = len(model) > 2 or len(model) == max(self._by_count, default=0)
        if model and whole and (crowded or astray) and own[-len(model) :] != [u for u, _ in model]:
            self.moved.add(line.form)
            return self._by_order(line, numbers, model)
        if crowded and (touching := self._touching(line)):
            return touching
        placed = []
        for cell, kind, lane in zip(cells, kinds, found, strict=True):
            if lane is None and not grow:
                continue
            lane = lane or self.add(cell.start, cell.end, kind != "w")
            if grow and len(self.under(cell.start, cell.end)) < 2 and lane.numeric == (kind != "w"):
                lane.start, lane.end = min(lane.start, cell.start), max(lane.end, cell.end)
            placed.append((lane, cell))
        if grow and numbers:
            self._by_count.setdefault(len(numbers), [placed[k] for k in numbers])
        return placed

    def _lane(self, cell: Cell, numeric: bool) -> _Lane | None:
        lanes = self.under(cell.start, cell.end)
        if len(lanes) > 1 and numeric:
            return max(lanes, key=lambda lane: _overlap(lane, cell))
        if not lanes and numeric:
            near = self.under(cell.start - _DRIFT, cell.end + _DRIFT)
            lanes = [lane for lane in near if lane.numeric]
        return lanes[0] if lanes else None

    def _by_decimals(self, line: Line) -> Placed:
        """Return a row with as many numbers, but for whole ones in the labels."""
        count = line.kinds.count("d")
        rows = self._by_count.values() if count > 2 else ()
        return next((r for r in rows if sum(not c.text.isdecimal() for _, c in r) == count), [])

    def _by_order(self, line: Line, numbers: list[int], model: Placed) -> Placed:
        """Place a row that a long label has pushed aside, or that is narrower than the others."""
        lanes = dict(zip(numbers[::-1], (lane for lane, _ in model[::-1]), strict=False))
        placed, before = [], None
        for k, cell in enumerate(line.cells):
            lane = before = lanes.get(k) or self._words_after(before)
            placed.append((lane, cell))
        return placed

    def _words_after(self, lane: _Lane | None) -> _Lane:
        if lane and not lane.numeric:
            return lane
        at = self.all.index(lane) + 1 if lane else 0
        if at == len(self.all) or self.all[at].numeric:
            self.all.insert(at, _Lane(lane.end if lane else 0, lane.end if lane else 0, False))
        return self.all[at]

    def _touching(self, line: Line) -> Placed:
        """Cut a row in which a number fills its field, and so touches the one before it."""
        model = max(self._by_count.values(), key=len, default=[])
        if "w" in line.kinds or len(line.cells) >= len(model):
            return []
        edges = [0, *(cell.end for _, cell in model)]
        if line.cells[-1].end != edges[-1]:
            return []
        cut = (words(" " * a + line.text[a:b], line.number) for a, b in pairwise(edges))
        return [(lane, joined(found)) for (lane, _), found in zip(model, cut, strict=True)]


def _overlap(lane: _Lane, cell: Cell) -> int:
    """Return how many characters they share, or minus how many lie between them."""
    return min(lane.end, cell.end) - max(lane.start, cell.start)


def aligned(body: Body, head: Sequence[Line]) -> Grid:
    """Return the split in which each word and each heading belongs to the column that it is in."""
    forms = tuple([line.form for line in body.lines])
    columns = _columns(tuple([line.text for line in head]), forms, body.known)

    def cut(line: Line) -> Row:
        number, text = line.number, line.text
        spans, moved = columns.spans(line.form)
        cells = [joined([Cell(number, a, text[a:b]) for a, b in own]) for own in spans]
        return Row(line, cells, len(line.cells) * (len(line.cells) < len(body.model.cells)), moved)

    return Grid(list(columns.headings), list(map(cut, body.lines)), cut, head, sure=columns.sure)


class _Columns:
    """The columns of rows with these forms, under these lines of headings."""

    def __init__(self, head: tuple[str, ...], forms: tuple[str, ...], known: Known) -> None:
        self._lanes = lanes = _Lanes()
        lines = {form: Line(0, form, "") for form in forms}
        layouts = {form: tuple([cell.end for cell in line.values]) for form, line in lines.items()}
        usual = Counter(layouts[form] for form in forms)
        order = sorted(lines, key=lambda form: (-usual[layouts[form]], -len(layouts[form])))
        placed = {form: lanes.place(lines[form]) for form in order}
        fit = [_hang(text, lanes, known, not k) for k, text in enumerate(head[::-1])]
        strays = _mend_drift(lanes, placed.values())
        kept = [lane for lane in lanes.all if lane not in strays]
        self._index = {lane: k for k, lane in enumerate(kept)}
        self._index |= {stray: self._index[own] for stray, own in strays.items()}
        self.headings = [tuple(lane.headings) for lane in kept]
        filled = {u for row in placed.values() for u, cell in row if not cell.text.isdecimal()}
        headed = all(lane.headings for lane in filled - strays.keys() if lane.numeric)
        moved = sum(form in lanes.moved for form in forms)
        self.sure = headed and all(fit[:1]) and 2 * moved < len(forms)
        self._spans = {form: self._gather(form, row) for form, row in placed.items()}

    def spans(self, form: str) -> tuple[list[list[tuple[int, int]]], bool]:
        """Return where the words of each column stand in a row, and whether they have moved."""
        if form in self._spans:
            return self._spans[form]
        return self._gather(form, self._lanes.place(Line(0, form, ""), grow=False))

    def _gather(self, form: str, placed: Placed) -> tuple[list[list[tuple[int, int]]], bool]:
        columns: list[list[Cell]] = [[] for _ in self.headings]
        for lane, cell in placed:
            if lane in self._index:
                columns[self._index[lane]].append(cell)
        # A lone point marks significance, or else a missing value.
        columns = [[c for c in own if c.text != "."] or own if own[1:] else own for own in columns]
        merged = any(kind_of(c.text) == "d" for own in columns if own[1:] for c in own)
        spans = [[(cell.start, cell.end) for cell in own] for own in columns]
        return spans, merged or form in self._lanes.moved


_columns = lru_cache(maxsize=512)(_Columns)


def _mend_drift(lanes: _Lanes, placed: Iterable[Placed]) -> dict[_Lane, _Lane]:
    """Return, for a lane with no heading, the headed one beside it that has the other rows."""
    pairs = {pair for row in placed for pair in pairwise(lane for lane, _ in row)}
    return {
        stray: own
        for left, right in pairwise(lanes.all)
        for stray, own in ((left, right), (right, left))
        if left.numeric and right.numeric and right.start - left.end < _WIDEST_DRIFT
        if own.headings and not stray.headings and (left, right) not in pairs
    }


def _hang(line: str, lanes: _Lanes, known: Known, lowest: bool) -> bool:
    """Put a line's words on top of the headings, and say whether each had a column of its own."""
    text = uncontrolled(line.expandtabs())
    found = words(_DASHES.sub(lambda dashes: _DASH * len(dashes[0]), text).removesuffix("\\"))
    runs = [list(run) for phrase in phrases(found) for run in _between_dashes(phrase)]
    parts, fits = [], True
    for run in runs:
        some, whole = _parts(run, lanes, known), joined(run)
        joins = sum(known(" ".join([p.text, *u.headings])) for p, u in some if u and u.headings)
        if lowest or 2 * joins > len(some):
            fits &= len(some) < 2 or not known(whole.text)
            parts += some
        elif "  " in text.strip() or not _is_title(whole, lanes):
            parts.append((whole, _own(whole, lanes)))
    owners = [lane for _, lane in parts if lane]
    fits &= len(set(owners)) == len(owners)
    hung: dict[_Lane, list[str]] = {}
    for part, own in parts:
        if own is None:
            free = [lane for lane in lanes.all if lane not in owners or not lowest]
            own = max(free, key=lambda lane: _overlap(lane, part), default=None)
            if own is None or _overlap(own, part) < -_FARTHEST:
                own = lanes.add(part.start, part.end, True) if lowest else None
            fits &= own is not None and _overlap(own, part) > -3
            owners += filter(None, [own])
        spanned = [u for u in lanes.under(part.start, part.end) if u.numeric and u not in owners]
        for lane in filter(None, [own, *spanned]):
            hung.setdefault(lane, []).append(part.text.strip(f"{_DASH} "))
    for lane, texts in hung.items():
        lane.headings.insert(0, " ".join(texts))
    return fits


def _between_dashes(phrase: list[Cell]) -> Iterator[list[Cell]]:
    """Part a phrase where dashes begin or end a heading that spans columns."""
    first = 0
    for k, (left, right) in enumerate(pairwise(phrase), 1):
        opens, closes = right.text.startswith(_DASH), left.text.endswith(_DASH)
        if (
            opens != phrase[first].text.startswith(_DASH)
            if opens
            else closes and k > first + (not left.text.strip(_DASH))
        ):
            yield phrase[first:k]
            first = k
    yield phrase[first:]


def _is_title(phrase: Cell, lanes: _Lanes) -> bool:
    """Say whether the words of a lone phrase are too many or too wide for the headings below."""
    under = lanes.under(phrase.start, phrase.end)
    wide = len(under) > 2 or lanes.all[0] in under or phrase.text.count(" ") > 3
    return wide and _DASH not in phrase.text


def _own(part: Cell, lanes: _Lanes) -> _Lane | None:
    under = lanes.under(part.start, part.end)
    return max(under, key=lambda lane: (lane.numeric, _overlap(lane, part)), default=None)


def _parts(phrase: list[Cell], lanes: _Lanes, known: Known) -> list[Part]:
    """Part a phrase where one space is all that lies between the headings of two columns."""
    whole = joined(phrase)
    if len(phrase) == 1 or _DASH in whole.text:
        return [(whole, _own(whole, lanes))]
    anchors = [(k, lane) for k, word in enumerate(phrase) if (lane := _own(word, lanes))]
    under = list(dict.fromkeys(lane for _, lane in anchors))
    if known(whole.text) and sum(lane.numeric for lane in under) < 2:
        return [(whole, _own(whole, lanes))]
    # A column that is empty has a heading, and no lane.
    for count in (len(under), len(under) + 1):
        names = grouped(tuple(phrase), count, known)
        unknown = [name.text for name in names if not known(name.text)]
        # One word may belong with the line above it.
        if names and len(unknown) <= (count == len(under) > 2) and " " not in "".join(unknown):
            own = under if count == len(under) else [_own(name, lanes) for name in names]
            if count == len(under) or len(set(own)) == count:
                return list(zip(names, own, strict=True))
    parts: list[Part] = []
    first = 0
    for (left, one), (right, other) in pairwise(anchors):
        if one is not other:
            # Headings are mostly set to the right, so a word between two columns is the second's.
            cuts = range(left + 1, right + 1)
            cut = max(cuts, key=lambda k: known(joined(phrase[first:k]).text) * k)
            parts.append((joined(phrase[first:cut]), one))
            first = cut
    return [*parts, (joined(phrase[first:]), under[-1] if under else None)]
