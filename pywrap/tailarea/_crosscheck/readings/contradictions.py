"""Numbers beside the p that contradict their row.

A relation that at least half of a table's rows obey, and one row breaks, shows a misprint there.
The row is reported only if one other number would mend every relation that it has.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from ..grids.grid import Row
from ..messages import visible
from ..misprints import what_would_fit
from ..numerals import NumeralError, last_place, to_numeral
from .relations import Estimates, Span, mean_square_columns, meet, over, size, spans, times
from .results import Inconsistency, Spot
from .roles import Columns
from .variance import Term, Variance

_MARGIN = 0.002  # of a value, as a program may have computed with rounded ones
_SLIP = "one slip"

Cells = dict[int, Span]  # by column


def _loose(columns: Columns, row: Row, wanted: list[int]) -> Cells | None:
    """Return the widest that some cells may mean: cut rather than rounded, or padded with zeros."""
    found = {}
    for k, exact in zip(wanted, spans(columns, row, wanted) or (), strict=False):
        numeral = _numeral(columns, row, k)
        digits = re.sub(r"(?<=\d)0+(?=$|e)", "", numeral) if "." in numeral else numeral
        padded = last_place(digits) / 2 if len(digits.strip("-0.")) > 2 else 0
        reach = max(last_place(numeral), padded) + _MARGIN * abs(float(numeral))
        found[k] = (
            exact if exact[0] == exact[1] else (float(numeral) - reach, float(numeral) + reach)
        )
    return found or None


def _numeral(columns: Columns, row: Row, column: int) -> str:
    try:
        return to_numeral(row.cells[column].text, columns.mark, True).lower()
    except NumeralError:
        return ""


def _report(columns: Columns, row: Row, relation: str, fits: Cells) -> Inconsistency:
    """Report the cell that a slip would explain, or else the first, and name the others."""
    said = {k: what_would_fit(_numeral(columns, row, k), *fit) for k, fit in fits.items()}
    first, *others = sorted(said, key=lambda k: _SLIP not in said[k])
    note = f"{relation}: {said[first]}"
    for k in others:
        note += f"; or for {visible(columns.names[k])}, {said[k].partition(';')[0]}"
    return Inconsistency(Spot(*row.cells[first]), note)


def _few(broken: int, tested: int) -> bool:
    """Say whether so many rows are misprints, rather than tests of another kind."""
    return 2 * broken <= tested and broken <= 1 + tested // 10


def in_coefficients(columns: Columns, found: Estimates) -> list[Inconsistency]:
    """Return the estimates, errors, statistics and limits that contradict their row."""
    if any(len(set(columns.cells[k]) - {"0"}) > 1 for k in columns.having("df", "df2")):
        found = replace(found, deviate=None)  # each row has its own
    wanted = [found.estimate, found.error]
    named = columns.meanings[found.estimate].role not in ("", "other")
    if found.error not in columns.having("se") or not (named or found.limits):
        return []  # other columns may obey a relation by chance
    broken, tested = [], 0
    for row in columns.grid.rows:
        if not found.limits and (borne := found.bears_out(columns, row)) is not False:
            tested += bool(borne)
            continue
        own = replace(
            found,
            statistic=found.statistic if found.bears_out(columns, row) is not None else None,
            limits=found.limits if spans(columns, row, found.limits) else (),
        )
        used = [*wanted, *own.limits, *[own.statistic or 0] * (own.statistic is not None)]
        exact = dict(zip(used, spans(columns, row, used) or (), strict=False))
        if len(exact) < 3 or exact[found.error][0] <= 0 or row.moved:
            continue
        tested += 1
        if _breaks(own, exact) and (loose := _loose(columns, row, used)) and _is_broken(own, loose):
            broken.append((row, own, exact, loose))
    reports = []
    for row, own, exact, loose in broken if _few(len(broken), tested) else ():
        fits = {k: fit for k, fit in _mendings(own, exact) if not _breaks(own, loose | {k: fit})}
        report = _report(columns, row, _relation(columns, own, loose), fits) if fits else None
        # Limits alone may be of another kind, such as those of a bootstrap.
        if report and (own.statistic is not None or _SLIP in report.note):
            reports.append(report)
    return reports


def _breaks(own: Estimates, cells: Cells) -> str:
    """Name the first relation that a row breaks."""
    pair, ends = (cells[own.estimate], cells[own.error]), [cells[k] for k in own.limits]
    if own.statistic is not None and not own.gives(*pair, cells[own.statistic]):
        return "statistic"
    if ends and not own.centres(*pair, *ends):
        return "centre"
    if ends and own.deviate and not meet(own.errors_to_limit(*pair, *ends), own.deviate):
        return "width"
    return ""


def _is_broken(own: Estimates, cells: Cells) -> bool:
    """Say whether a row breaks a relation on every scale: a table may mix ratios with logs."""
    scales = [replace(own, ratio=ratio, raised=False) for ratio in ("", "itself", "log")]
    if not all(_breaks(scale, cells) for scale in (own, *scales)):
        return False
    against_one = cells | {own.estimate: (cells[own.estimate][0] - 1, cells[own.estimate][1] - 1)}
    return own.statistic is None or bool(_breaks(replace(own, limits=()), against_one))


def _mendings(own: Estimates, cells: Cells) -> Iterator[tuple[int, Span]]:
    """Yield each column with the values that the other cells of its row would give it."""

    def printed(linear: Span, raised: bool) -> Span:
        return (math.exp(min(linear[0], 700)), math.exp(min(linear[1], 700))) if raised else linear

    estimate, error = own.linear(cells[own.estimate], cells[own.error])
    scale = cells[own.estimate] if own.ratio == "itself" else (1.0, 1.0)
    if own.limits:
        low, high = own.ends(*(cells[k] for k in own.limits))
        yield (
            own.estimate,
            printed(((low[0] + high[0]) / 2, (low[1] + high[1]) / 2), bool(own.ratio)),
        )
        for k, other in zip(own.limits, (high, low), strict=True):
            mirrored = 2 * estimate[0] - other[1], 2 * estimate[1] - other[0]
            yield k, printed(mirrored, bool(own.ratio) or own.raised)
        if own.deviate:
            half = (high[0] - low[1]) / 2, (high[1] - low[0]) / 2
            yield own.error, times(over(half, own.deviate), scale)
    if own.statistic is not None:
        ratio = size(cells[own.statistic])
        ratio = (math.sqrt(ratio[0]), math.sqrt(ratio[1])) if own.squared else ratio
        sign = math.copysign(1, sum(estimate) if own.squared else sum(cells[own.statistic]))
        if not own.limits and own.ratio != "itself":
            yield own.estimate, printed(times(times(ratio, error), (sign, sign)), bool(own.ratio))
        if not (own.limits and own.deviate) and ratio[0]:
            yield own.error, times(over(size(estimate), ratio), scale)
        value = over(estimate, error)
        yield own.statistic, times(size(value), size(value)) if own.squared else value


def _relation(columns: Columns, own: Estimates, cells: Cells) -> str:
    names = [visible(name) or "the estimate" for name in columns.names]
    estimate, error = names[own.estimate], names[own.error]
    estimate = f"the log of {estimate}" if own.ratio else estimate
    if (kind := _breaks(own, cells)) == "statistic":
        square = "the square of " * own.squared
        return f"{names[own.statistic or 0]} is not {square}{estimate} over {error}"
    if kind == "centre":
        return f"{estimate} is not midway between the limits"
    return f"the limits are not as many times {error} from {estimate} as in the other rows"


def in_variance(columns: Columns, variance: Variance) -> Iterator[Inconsistency]:
    """Yield the sums of squares, mean squares and F that contradict their row or their table."""
    wanted = mean_square_columns(columns)
    if not wanted:
        return
    ms, ss, df = wanted
    names = [visible(name) for name in columns.names]
    rows = [(term, spans(columns, term.row, wanted)) for term in variance.terms]
    rows = [(term, own) for term, own in rows if own and own[2][0] > 0 and not term.row.moved]
    doubtful = (term for term, own in rows if own and not meet(own[0], over(*own[1:])))
    loose = ((term, _loose(columns, term.row, wanted)) for term in doubtful)
    broken = [term for term, own in loose if own and not meet(own[ms], over(own[ss], own[df]))]
    ratios = dict(_ratios(columns, variance)) if broken or len(rows) > 3 else {}
    for term in broken if _few(len(broken), len(rows)) else ():
        mean, total, count = spans(columns, term.row, wanted) or []
        fits = {ms: over(total, count), ss: times(mean, count)}
        # An F that follows from a mean square shows that one to be right.
        borne = any(t is term or (t and variance.terms[k] is term) for k, t in ratios.items())
        if ratios:
            del fits[ms if borne else ss]
        yield _report(columns, term.row, f"{names[ms]} is not {names[ss]} over {names[df]}", fits)
    if not broken:
        yield from _in_ratios(columns, variance, ratios)
        yield from _in_totals(columns, variance, ss)


def _ratios(columns: Columns, variance: Variance) -> Iterator[tuple[int, Term | None]]:
    """Yield the index of each row with an F, and the row whose mean square gives that F."""
    for f in columns.having("f")[:1]:
        for index, term in enumerate(variance.terms):
            if term.mean_square and spans(columns, term.row, [f]):
                found = variance.denominator(
                    index, term.row.cells[f].text, columns.having("df", "df1")[0], None
                )
                yield index, found.term if found else None


def _in_ratios(
    columns: Columns, variance: Variance, ratios: dict[int, Term | None]
) -> Iterator[Inconsistency]:
    """Yield an F that is no ratio of mean squares, where every other is that to the one error."""
    lacking = [variance.terms[index] for index, found in ratios.items() if not found]
    others = [found for found in ratios.values() if found]
    if len(lacking) != 1 or len(others) < 2 or len({found.row.line for found in others}) > 1:
        return
    term, f, ms = lacking[0], columns.having("f")[0], columns.having("ms")[0]
    own, error = _loose(columns, term.row, [f, ms]), _loose(columns, others[0].row, [ms])
    if own and error and term.mean_square and not meet(times(own[f], error[ms]), own[ms]):
        fit = over(term.mean_square, others[0].mean_square or error[ms])
        report = _report(columns, term.row, "F is not the ratio of the mean squares", {f: fit})
        if _SLIP in report.note:  # or else it may be tested against a pool of rows
            yield report


def _in_totals(columns: Columns, variance: Variance, ss: int) -> Iterator[Inconsistency]:
    """Yield a total that is not the sum of a model and its error, whose df do add up to its own."""
    terms = variance.terms
    for three in zip(terms, terms[1:], terms[2:], strict=False):
        counts = [int(term.df) for term in three if term.df.isdecimal() and len(term.df) < 12]
        sums = [cells[ss] for term in three if (cells := _loose(columns, term.row, [ss]))]
        if len(counts) == len(sums) == 3 and three[1].is_error and sum(counts) == 2 * counts[2]:
            parts = sums[0][0] + sums[1][0], sums[0][1] + sums[1][1]
            if "total" in three[2].label.lower() and not meet(parts, sums[2]):
                fit = sum(float(_numeral(columns, term.row, ss)) for term in three[:2])
                relation = "the total is not the sum of its parts"
                yield _report(columns, three[2].row, relation, {ss: (fit, fit)})
