"""The columns of a listing, from the way its numbers line up beneath its headings."""

import re
from bisect import bisect
from collections.abc import Callable, Sequence
from itertools import groupby

from .headings import FAMILY_OF, meaning
from .splitting import Field, is_missing, is_value, words

Span = tuple[int, int]
Known = Callable[[str], bool]

_LONGEST_HEADING = 6  # words
_MARKED = re.compile(r"\d (?:\*{1,3}|\+)(?= )")
CARRIAGE_CONTROLS = ("0", "1", "+", "-")


def phrases(line: str, known: Known, lanes: Sequence[Span] = ()) -> list[Field]:
    """Split a header into words, but keep each known heading whole unless it spans two lanes."""
    fields, found, first = words(line), [], 0
    while first < len(fields):
        start, count = fields[first].start, 1
        for length in range(2, min(_LONGEST_HEADING, len(fields) - first) + 1):
            phrase = Field(start, line[start : fields[first + length - 1].end])
            if "  " in phrase.text or "|" in phrase.text or "\t" in phrase.text:
                break
            opened = length == 2 and fields[first].text in ("P(>", "Pr(>")
            if (opened or known(phrase.text)) and not _parts_in_two(
                fields[first : first + length], lanes
            ):
                count = length
        first += count
        found.append(Field(start, line[start : fields[first - 1].end]))
    return found


def _parts_in_two(fields: list[Field], lanes: Sequence[Span]) -> bool:
    """Say whether the first and the last word each end exactly where a lane does."""
    return bool(lanes) and all(
        lanes[nearest(lanes, f)][1] == f.end for f in (fields[0], fields[-1])
    )


def lanes_of(rows: Sequence[list[Field]]) -> list[Span]:
    """Return the stretches of a line in which the rows have numbers, and then those with words."""
    by_size = sorted(rows, key=lambda row: -sum(is_value(field.text) for field in row))
    lanes: list[Span] = []
    for row in by_size:
        for field in row:
            if is_value(field.text) and len(touched := overlapped(lanes, field)) < 2:
                _widen(lanes, touched, field)
    numeric = list(lanes)
    for field in (field for row in by_size for field in labels_joined(row)):
        if not is_missing(field.text) and not overlapped(numeric, field):
            _widen(lanes, overlapped(lanes, field), field)
    return lanes


def with_marks(lanes: list[Span], lines: Sequence[str], headings: list[Field]) -> list[Span]:
    """Stretch a lane over the stars after its numbers, if its heading stands above those."""
    lanes = list(lanes)
    adrift = [field for field in headings if not overlapped(lanes, field)]
    for found in (found for line in lines for found in _MARKED.finditer(line) if adrift):
        marked = Field(found.start(), found[0])
        if len(touched := overlapped(lanes, marked)) == 1 and any(
            overlap(found.span(), field) > 0 and meaning(field.text).role in FAMILY_OF
            for field in adrift[:_LONGEST_HEADING]
        ):
            _widen(lanes, touched, marked)
    return lanes


def _widen(lanes: list[Span], touched: range, field: Field) -> None:
    start = min([field.start, *(lanes[k][0] for k in touched)])
    end = max([field.end, *(lanes[k][1] for k in touched)])
    lanes[touched.start : touched.stop] = [(start, end)]


def labels_joined(row: list[Field]) -> list[Field]:
    """Make one field of the words that open a row, where single spaces part them."""
    count = 0
    for field in row:
        if is_value(field.text) or is_missing(field.text):
            break
        if count and field.start != row[count - 1].end + 1:
            break
        count += 1
    if count < 2:
        return row
    return [Field(row[0].start, " ".join(field.text for field in row[:count])), *row[count:]]


def overlapped(lanes: Sequence[Span], field: Field) -> range:
    """Return the indices of the lanes that a field touches."""
    first = bisect(lanes, field.start, key=lambda lane: lane[1])
    return range(first, max(first, bisect(lanes, field.end - 1, key=lambda lane: lane[0])))


def overlap(lane: Span, field: Field) -> int:
    """Count the characters that they share. If there are none, return minus their distance."""
    return min(lane[1], field.end) - max(lane[0], field.start)


def nearest(lanes: Sequence[Span], field: Field) -> int:
    """Return the index of a field's lane. In a tie it is the right one, as numbers lean right."""
    touched = overlapped(lanes, field)
    near = touched or range(max(touched.start - 1, 0), min(touched.start + 1, len(lanes)))
    return max(reversed(near), key=lambda k: overlap(lanes[k], field))


def with_empty_lanes(lanes: list[Span], headings: list[Field]) -> list[Span]:
    """Add a lane for each known heading that has no numbers beneath it, nor any to spare nearby."""
    lanes = list(lanes)
    known = [field for field in headings if meaning(field.text).role]
    for field in known:
        lane = lanes[nearest(lanes, field)]
        index = bisect(known, field)
        rivals = [other for other in known[max(index - 2, 0) : index + 1] if other != field]
        adjacent = any(abs(overlap((other.start, other.end), field)) == 1 for other in rivals)
        beaten = any(overlap(lane, other) > overlap(lane, field) for other in rivals)
        if overlap(lane, field) <= 0 and beaten and not (adjacent and overlap(lane, field) > -3):
            _widen(lanes, overlapped(lanes, field), field)
    return lanes


def headings_by_lane(line: str, lanes: Sequence[Span], known: Known) -> list[str]:
    """Return what one line of a header says above each lane."""
    names = [""] * len(lanes)
    for index, group in groupby(phrases(line, known, lanes), lambda field: nearest(lanes, field)):
        fields = list(group)
        whole = " ".join(field.text for field in fields)
        best = max(fields, key=lambda field: (known(field.text), overlap(lanes[index], field)))
        # A stray word of the next heading must not spoil a known one.
        said = meaning(whole)
        spoiled = not said.role or (said.vague and not said.reason)
        names[index] = best.text if spoiled and known(best.text) and not known(whole) else whole
    return names
