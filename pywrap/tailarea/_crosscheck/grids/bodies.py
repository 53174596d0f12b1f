"""The body of a table: a run of lines whose numbers stand in the same columns or fields."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import takewhile

from ..numerals import is_number_like
from .fields import Cell, kind_of, pieces, uncontrolled
from .grid import Known
from .lines import Line
from .records import PAGE_BREAK

_MOST_TEXT = 8  # lines between two rows
_MOST_TEXT_AT_PAGE = 20
_DRIFT = 2  # characters by which a number may be out of line
_LONGEST_LABEL = 8  # words

_NUMBERED_LABEL = re.compile(r"[-w]*i[-w]*")
_ENDS_IN_NUMBERS = re.compile(r"[id]-*$|[id]-*d-*w?$|d-*i-*w?$")
_NEW_PAGE = re.compile(r"1\s*[^\W\d]|\s*\d+\s*$")  # by its carriage control, or its bare number


def known_in(line: Line, known: Known) -> int:
    """Count what could be headings in a line."""
    if len(line.text) > 300 and not line.delimiter and "  " not in line.text.strip():
        return 0  # a paragraph
    by_part = sum(map(known, {part.text for part in line.parts}))
    return by_part if line.marked is not None else max(by_part, _known_words(line.text, known))


@lru_cache(maxsize=1024)
def _known_words(text: str, known: Known) -> int:
    return sum(map(known, set(pieces(text))))


def is_row(line: Line, known: Known) -> bool:
    """Say whether a line has the numbers of a row, and is no heading, label or sentence."""
    kinds = line.kinds
    decimals, count = kinds.count("d"), kinds.count("d") + kinds.count("i")
    if not count or line.assigns or line.turns_page:
        return False
    if "w" not in kinds:
        return count > 1 or bool(decimals)
    if (
        line.delimiter in (",", ";")
        and f"{line.delimiter} " in line.text
        and kinds.count("w") >= count
    ):
        return line.text.count(f"{line.delimiter} ") < len(kinds) // 2  # or else it is a sentence
    if _NUMBERED_LABEL.fullmatch(kinds):  # as 'Group 2', or a label after its number
        return kinds.rstrip("-")[-1] == "i" and len(line.parts) > 1 and not _is_header(line, known)
    first = re.search("[id]", kinds[1:])
    if not line.delimiter and first and not _ENDS_IN_NUMBERS.search(kinds):
        after = kinds[first.end() :].count("w")
        if count < after + (not decimals) or (count < 3 and len(line.parts) < 3):
            return False
    elif not line.delimiter and kinds.count("w") > count + _LONGEST_LABEL:
        return len(line.parts) > 2
    return not _is_header(line, known)


def _is_header(line: Line, known: Known) -> bool:
    """Say whether a line's numbers are only part of its headings, as levels and years are."""
    decimals = sum("%" not in cell.text for cell in line.values if not cell.text.isdecimal())
    if line.kinds.count("w") <= decimals or re.fullmatch("iw{4,}i", line.kinds):  # a numbered row
        return False
    count = known_in(line, known)
    if count != 1 or decimals:
        return count > max(decimals, 1)
    return any(known(cell.text) for cell in line.cells if cell.start > line.values[0].start)


@dataclass
class Body:
    """The rows so far, and the lines around them."""

    above: Sequence[Line]  # from the top down
    lines: list[Line]
    known: Known
    groups: dict[int, str] = field(default_factory=dict)  # by its line, the text above a row
    repeated: list[int] = field(default_factory=list)  # the lines of its headings on later pages
    below: list[str] = field(default_factory=list)
    ended: bool = False
    _between: list[Line] = field(default_factory=list)  # since the last row
    _text: list[Line] = field(default_factory=list)  # those of them that say something new
    _page: bool = False

    def __post_init__(self) -> None:
        self.model = self.lines[0]  # the row with the most numbers
        self.delimiter = self.model.delimiter

    def take(self, line: Line, ahead: Iterable[Line]) -> bool:
        """Enter the next line, and say whether it is a row. It may have `ended` the body.

        A few of the lines `ahead` of it show whether a row that is unlike the others ends them.
        """
        if (line.marked is None) != (self.model.marked is None) and line.text != PAGE_BREAK:
            self.ended = True
        elif line.blank:
            self._page |= line.text == PAGE_BREAK
        elif self._is_row(line, ahead):
            if self._text:
                self.groups[line.number] = self._text[-1].text
            self.lines.append(line)
            if len(line.values) > len(self.model.values) and line.delimiter == self.delimiter:
                self.model = line
            self.go_on()
            return True
        self._between.append(line)
        self.ended |= len(self._text) > (_MOST_TEXT_AT_PAGE if self._page else _MOST_TEXT)
        return False

    def go_on(self) -> None:
        """Forget what has come since the last row."""
        self._between, self._text, self._page = [], [], False

    @property
    def interrupted(self) -> bool:
        """Whether text has come since the last row, so that the next may be another table's."""
        return bool(self._text)

    def _is_row(self, line: Line, ahead: Iterable[Line]) -> bool:
        """Say whether a line is a row. If not, enter it as text."""
        next_to = not self._between
        if next_to and line.kinds == self.lines[-1].kinds and "d" in line.kinds:
            return not line.assigns or self._as_text(line)
        if is_row(line, self.known):
            model = self.model
            foreign = "w" in model.kinds and _worded(line) > _worded(model)
            foreign = foreign and _matched(model.values, line.values) < len(model.values)
            if (next_to and (self.delimiter or not foreign)) or self._is_like(line):
                return True
            self.ended = not self._resumes(ahead)
            if self.ended:
                return False
        return (next_to and self._is_damaged(line)) or self._as_text(line)

    def _resumes(self, ahead: Iterable[Line]) -> bool:
        for line in ahead:
            if is_row(line, self.known):
                if len(line.values) > 2 and "w" in line.kinds and self._is_like(line):
                    return True
            elif not line.blank and self._heads(line):
                break
        return False

    def _as_text(self, line: Line) -> bool:
        top = takewhile(lambda other: not is_row(other, self.known), reversed(self.above))
        earlier = [_words(other) for other in top if not other.blank]
        if line.turns_page or (_NEW_PAGE.match(line.text) and not self._heads(line)):
            self._page = True
        elif _words(line) in earlier and (self._page or _words(line) != earlier[0]):
            # A table goes on past a page break only under the same titles and headings.
            heads = self._heads(line)
            self.ended = heads and bool(self._text)
            self.repeated += [line.number] * (heads and not self.ended)
        else:
            self.ended = self._heads(line)
            self._text.append(line)
        return False

    def _is_damaged(self, line: Line) -> bool:
        """Say whether a line just below a row is one too, though short, wordy or spoiled."""
        if not line.kinds or line.assigns or line.turns_page or known_in(line, self.known) > 1:
            return False
        if line.delimiter and len(line.cells) >= len(self.model.cells) > 2:
            return any(is_number_like(cell.text) for cell in line.cells) and not self._heads(line)
        found = pieces(line.text)
        if 2 * sum(bool(re.search(r"\d", word)) for word in found) > len(found):
            return True
        if self.model.kinds[0] != "w" and len(found) == len(self.model.cells):
            return is_number_like(found[0]) and not re.match(r"[01]\s+[^\W\d]", line.text)
        ends = {cell.end for cell in self.model.values}
        last = line.values[-1:] if not line.delimiter else []
        return any(cell.end in ends or (cell is line.cells[-1] and len(found) < 3) for cell in last)

    def _heads(self, line: Line) -> bool:
        """Say whether a line of text has the headings of another table."""
        if line.assigns:
            return False
        if line.delimiter and line.delimiter == self.delimiter:
            numeric = {k for k, kind in enumerate(self.model.kinds) if kind in "id"}
            over = {cell.text for k, cell in enumerate(line.cells) if k in numeric and cell.text}
            over = {text for text in over if re.search(r"[^\W\d]", text) and len(text) < 60}
            if self._text and len(line.parts) > 2 and not line.values:
                return True
            return len(over) > 1 and (2 * len(over) > len(numeric) or any(map(self.known, over)))
        numbers = self._numbers(self.model)
        left = next((cell for cell in numbers if not cell.text.isdecimal()), numbers[0]).start
        over = {part.text for part in line.parts if part.end > left and kind_of(part.text) == "w"}
        found = set(pieces(line.text))
        count = known_in(line, self.known) if len(found) > 1 else 0
        columns = len(line.parts) > 2 and not line.values and len(self._between) > 0
        if columns or len(over) > 1 or (count > 1 and 3 * count > len(found)):
            return True
        if "w" not in self.model.kinds or not line.cells or self._page or line.values:
            return False
        # The label of a row begins further left.
        return line.cells[0].start > numbers[0].start - _DRIFT and len(found) == len(line.cells)

    def _is_like(self, line: Line) -> bool:
        """Say whether a row goes on with the others, after a gap or some text."""
        model = self.model
        if line.delimiter != self.delimiter:
            return False
        own, theirs = self._numbers(line), self._numbers(model)
        labelled = "w" in line.kinds, "w" in model.kinds
        gap = any(not other.text.strip(f" {self.delimiter}") for other in self._between)
        if self.delimiter:
            pairs = zip(line.kinds, model.kinds, strict=False)
            same = all(a == "-" or (a == "w") == (b == "w") for a, b in pairs if b != "-")
            fits = len(line.cells) == len(model.cells) or self.delimiter == "\t"
            return not gap or (same and fits and len(own) <= len(theirs) + labelled[0])
        if _worded(line) > _worded(model) or own[0].text.endswith(","):
            return False
        if labelled[1] and own[0].text.isdecimal() and own[0].end < theirs[0].start and own[1:]:
            own, labelled = own[1:], (True, True)  # a number may be a label
        alike = labelled[0] == labelled[1]
        if alike and _pattern(own) == _pattern(theirs) and len(own) > 1:
            return True
        if all(labelled) and len(own) == len(theirs) > 2:
            return True
        if gap and self._text and not any(labelled):
            return False
        if len(own) == 1 and gap:  # one number may stand under a column by chance
            return line.cells[0].start == model.cells[0].start and own[0].end in {
                cell.end for cell in theirs
            }
        matched = _matched(own, theirs)
        if len(own) > len(theirs):
            return matched == len(theirs) and alike and not (gap and len(self._text) > 1)
        return matched == len(own) and (alike or labelled[0] or not (gap and self._text))

    @staticmethod
    def _numbers(line: Line) -> list[Cell]:
        """Return the numbers of a row, without the whole ones before or within its label."""
        label = re.match(r"[iw-]*w", line.kinds.partition("d")[0])
        start = line.cells[label.end() - 1].start if label else -1
        return [cell for cell in line.values if cell.start > start] or line.values or line.cells


def _matched(own: list[Cell], theirs: list[Cell]) -> int:
    """Count the numbers that are each in line with one of the others, by an edge or the point."""
    count = k = 0
    for cell in own:
        while k < len(theirs) and theirs[k].end + _DRIFT < cell.start:
            k += 1
        if k < len(theirs):
            other = theirs[k]
            points = (c.start + len(c.text.partition(".")[0]) for c in (cell, other))
            offsets = (
                cell.end - other.end,
                next(points) - next(points),
                2 * (cell.start - other.start),
            )
            if min(map(abs, offsets)) <= _DRIFT:
                count, k = count + 1, k + 1
    return count


def _worded(line: Line) -> int:
    """Count the runs of words that stand between a row's numbers."""
    return len(re.findall("d[i-]*w+(?=[i-]*d)", line.kinds))


def _pattern(numbers: list[Cell]) -> list[bool]:
    return [cell.text.lstrip("-").isdecimal() for cell in numbers]


def _words(line: Line) -> list[str]:
    """Return what stays the same in a heading from page to page."""
    return uncontrolled(line.text).split()
