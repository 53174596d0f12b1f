"""From the verdicts on a file to its text with each result marked."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..judging.outcome import Outcome
from ..judging.verdicts import CROSSES, DIFFERS, REPRODUCED, UNCHECKED, Judgement
from ..messages import CheckError
from ..sources import opening
from ..sources.text import numbered
from .assumptions import caution
from .marks import Mark, MarkedFile, Verdict
from .results import inconsistent_of, unchecked_parts
from .terminal import most_pressing, recomputed

_MOST_RESULTS = 20_000  # for the whole text to be shown
_MOST_PLACES = 1000  # of each verdict, in a file with more
_BITS: dict[Verdict, int] = {"reproduced": REPRODUCED, "differs": DIFFERS, "unchecked": UNCHECKED}
# The page shows a limit as it is printed, and has its own words for a conclusion that changes.
_EVIDENT = re.compile(r"printed (?:as|and true value) ")

Found = tuple[Mark, str]  # and the text of its result


def marked(outcome: Outcome) -> MarkedFile:
    """Return a file's whole text with its marks, or of a huge file the lines that need a look."""
    if outcome.refusal:
        return MarkedFile(outcome.name, refusal=outcome.refusal)
    counts = {verdict: outcome.count(bit) for verdict, bit in _BITS.items()}
    counts["inconsistent"] = len(outcome.inconsistent)
    whole = outcome.text is not None and sum(counts.values()) <= _MOST_RESULTS
    most = _MOST_RESULTS if whole else _MOST_PLACES
    found = [*_unchecked(outcome, most), *_inconsistent(outcome, most)]
    room = _MOST_PLACES
    for judged in outcome.judgements:
        rows = judged.rows(REPRODUCED | DIFFERS) if whole else most_pressing(judged, room)
        room -= len(rows)
        found += _judged(outcome, judged, rows)
    found.sort(key=lambda entry: (entry[0].line, entry[0].start))
    lines = dict(enumerate(outcome.text or [], 1))
    if not whole:
        lines = _lines_again(outcome, lines, found)
    assumptions = [
        f"{judged.table.name}: {' '.join(judged.assumptions())}" for judged in outcome.judgements
    ]
    marks, parts = list(_placed(found, lines)), outcome.places.parts(lines)
    cautions = [f"{j.table.name}: {caution(j)}" for j in outcome.judgements if j.mostly_differs]
    return MarkedFile(outcome.name, counts, lines, parts, marks, whole, assumptions, cautions)


def _judged(outcome: Outcome, judged: Judgement, rows: np.ndarray) -> Iterator[Found]:
    values = judged.values(rows)
    for k, note in enumerate(judged.notes(rows, values)):
        line, start = int(values.claims.lines[k]), int(values.claims.starts[k])
        verdict: Verdict = "reproduced" if values.reproduced[k] else "differs"
        value = recomputed(values, k, values.computed[k]).removesuffix("-")
        note = "; ".join(part for part in note.split("; ") if not _EVIDENT.match(part))
        crosses = bool(judged.marks[rows[k]] & CROSSES)
        mark = Mark(line, start, start, verdict, value, note, crosses, outcome.place(line, start))
        yield mark, values.claims.shown(k)


def _unchecked(outcome: Outcome, room: int) -> Iterator[Found]:
    for part in unchecked_parts(outcome):
        columns = part.columns(np.arange(min(part.size, room)))
        room -= len(columns["line"])
        names = ("line", "column", "text", "reason", "place")
        for line, column, text, reason, place in zip(*map(columns.get, names), strict=True):
            yield Mark(line, column - 1, column - 1, "unchecked", "", reason, False, place), text


def _inconsistent(outcome: Outcome, room: int) -> Iterator[Found]:
    for one in inconsistent_of(outcome)[:room]:
        start = one.column - 1
        yield Mark(one.line, start, start, "inconsistent", "", one.note, False, one.place), one.text


def _lines_again(outcome: Outcome, kept: dict[int, str], found: list[Found]) -> dict[int, str]:
    """Return the marked lines. Of a stream that cannot be read again, only the results are left."""
    lines = {mark.line: kept.get(mark.line, "") for mark, _ in found}
    if not kept and lines and outcome.path != "-" and os.path.isfile(outcome.name):
        wanted = np.array(list(lines))
        with suppress(CheckError):
            for first, block in numbered(opening.read(outcome.name)):
                low, high = np.searchsorted(wanted, [first, first + len(block.lines)])
                lines |= {n: block.lines[n - first] for n in wanted[low:high].tolist()}
                if high == len(wanted):
                    break
    for mark, text in found:
        if text not in lines[mark.line] and not kept:
            lines[mark.line] = lines[mark.line].ljust(mark.start) + text
    return lines


def _placed(found: list[Found], lines: dict[int, str]) -> Iterator[Mark]:
    """Give each mark the stretch of its line that holds its result, after that of the last."""
    last = (0, 0)
    for mark, text in found:
        line, least = lines.get(mark.line, ""), last[1] if last[0] == mark.line else 0
        start = line.find(text, max(mark.start, least))
        start = start if start >= 0 else min(max(mark.start, least), len(line))
        end = min(start + len(text), len(line)) if text else len(line)
        last = (mark.line, end)
        yield replace(mark, start=start, end=end)
