"""Why a row differs, where there is evidence."""

from collections.abc import Iterator
from math import isnan

import numpy as np

from .faults import known_fault
from .judging import Judgement
from .messages import series, visible
from .numerals import last_place
from .progress import Progress
from .routines import WANG, true_values
from .slips import Slips
from .vocabulary import TAILS, tails_of

MOST_EXPLAINED = 1000  # rows of a table


def explain(judged: Judgement, progress: Progress) -> None:
    """Enter a note for each of the first rows that differ."""
    rows = np.flatnonzero(~judged.reproduced & np.isfinite(judged.exact))[:MOST_EXPLAINED]
    slips = Slips(judged.table, judged.fit.routine, judged.reproduced)
    for done, index in enumerate(rows.tolist()):
        progress("looking for causes", done / len(rows))
        judged.causes[index] = "; ".join(_causes(judged, slips, index))


def _causes(judged: Judgement, slips: Slips, index: int) -> Iterator[str]:
    row = judged.table.columns.take(np.array([index]))
    family, routine = judged.table.content.family, judged.fit.routine
    printed, computed = float(row.printed[0]), float(judged.computed[index])
    if judged.right[index]:
        yield "the printed value is the true one, so another method made it"
        return
    if routine is WANG.get(family) or (family in WANG and _is_no_probability(judged, printed)):
        arguments = {role: float(column[0]) for role, column in row.arguments.items()}
        if fault := known_fault(family, arguments, printed, abs(printed - computed)):
            yield f"known fault of the uncorrected 1967 code: {fault}"
    if isnan(printed):
        return
    if judged.tails is not None:
        for tail in tails_of(family).replace("O", ""):
            letter = np.array([tail])
            by_routine = row.agree(routine.values(row.arguments, letter))
            by_truth = row.agree(true_values(family, row.arguments, letter))
            if tail != judged.tails[index] and (by_routine[0] or by_truth[0]):
                yield f"the printed value is the {TAILS[tail]} tail"
    if not row.limit[0]:
        yield from _rounded_statistic(judged, index)
        yield from _slip(judged, slips, index)


def _is_no_probability(judged: Judgement, printed: float) -> bool:
    return judged.tails is not None and (printed < 0 or printed > 1)


def _rounded_statistic(judged: Judgement, index: int) -> Iterator[str]:
    numeral = judged.table.numerals(index)["x"]
    if last_place(numeral) >= 1:  # a whole number is taken as exact
        return
    twice = np.array([index, index])
    rows = judged.table.columns.take(twice)
    ends = rows.arguments["x"] + np.array([-0.5, 0.5]) * last_place(numeral)
    tails = None if judged.tails is None else judged.tails[twice]
    low, high = np.sort(judged.fit.routine.values(rows.arguments | {"x": ends}, tails))
    if low - rows.tolerance[0] <= rows.printed[0] <= high + rows.tolerance[0]:
        yield f"the rounding of {visible(judged.table.content.headings['x'])} would explain it"


def _slip(judged: Judgement, slips: Slips, index: int) -> Iterator[str]:
    found = slips.candidates(index, judged.tails, float(judged.computed[index]))
    numerals, headings = judged.table.numerals(index), judged.table.content.headings
    repairs = [
        f"{visible(headings[role])} {numerals[role]} -> {series(candidates, 'or')}"
        for role, candidates in found.items()
        if candidates
    ]
    if repairs:
        yield "one slip in copying would explain it: " + ", or ".join(repairs)
