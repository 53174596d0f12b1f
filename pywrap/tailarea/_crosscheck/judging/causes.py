"""Why a row differs, where there is evidence."""

from collections.abc import Iterator
from dataclasses import replace
from math import isnan

import numpy as np

from ..messages import series, visible
from ..numerals import last_place
from ..progress import Progress
from ..vocabulary import TAILS, tails_of
from .faults import known_fault
from .routines import WANG
from .slips import Slips
from .verdicts import DIFFERS, RIGHT, Judgement, Values

MOST_EXPLAINED = 1000  # rows of a table


def explain(judged: Judgement, progress: Progress) -> None:
    """Enter a note for each of the first rows that differ."""
    rows = judged.rows(DIFFERS)
    if not rows.size or judged.table.content.leeway:  # such a row has no one right value
        return
    if rows.size > MOST_EXPLAINED:
        rows = rows[:MOST_EXPLAINED]
        judged.remarks.append(
            f"Causes were sought for the first {MOST_EXPLAINED:,} rows that differ."
        )
    slips, values = Slips(judged), judged.values(rows)
    for k in np.flatnonzero(np.isfinite(values.exact)).tolist():
        progress("looking for causes", k / len(rows))
        if judged.marks[rows[k]] & RIGHT:
            causes = ["the printed value is the true one, so another method made it"]
        else:
            causes = list(_causes(judged, slips, values, k))
        judged.causes[int(rows[k])] = "; ".join(causes)


def _causes(judged: Judgement, slips: Slips, values: Values, k: int) -> Iterator[str]:
    row, method = values.numbers.take(np.array([k])), judged.fit.method
    tails = None if values.tails is None else values.tails[k : k + 1]
    family, printed = method.content.family, float(row.printed[0])
    wild = method.content.result == "area" and not row.scale[0] and (printed < 0 or printed > 1)
    if method.routine is WANG.get(family) or (family in WANG and wild and not method.rounded):
        arguments = {role: float(column[0]) for role, column in row.arguments.items()}
        if fault := known_fault(family, arguments, printed, abs(printed - values.computed[k])):
            yield f"known fault of the uncorrected 1967 code: {fault}"
    if isnan(printed):
        return
    if tails is not None and method.content.result != "half":
        others = tails_of(family).replace("O", "").replace(tails[0], "")
        for tail in others if not row.limit[0] else ():
            letter = np.array([tail])
            if method.agree(row, letter)[0] or method.truth().agree(row, letter)[0]:
                yield f"the printed value is the {TAILS[tail]} tail"
    numerals = judged.style.numerals(values.claims, k)
    if row.limit[0] or row.scale[0] or not numerals.keys() >= set(method.content.arguments):
        return
    headings = method.content.headings
    # A whole number is taken as exact, and so is a level.
    roundable = last_place(numerals["x"]) < 1 and method.content.result != "critical"
    if roundable and not method.rounded and replace(method, rounded=True).agree(row, tails)[0]:
        yield f"the rounding of {visible(headings['x'])} would explain it"
    repairs = [
        f"{visible(headings[role])} {numerals[role]} -> {series(candidates, 'or')}"
        for role, candidates in slips.candidates(row, numerals, tails, values.computed[k]).items()
        if candidates
    ]
    if repairs:
        yield "one slip in copying would explain it: " + ", or ".join(repairs)
