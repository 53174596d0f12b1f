"""Which tail and which routine a table was made with."""

from dataclasses import dataclass

import numpy as np

from .layout import Content
from .messages import CheckError, series
from .options import Options
from .routines import ACCURATE, ROUTINES, WANG, Flags, Letters, Routine, true_values
from .table import Columns, Table, spread
from .vocabulary import DISTRIBUTION, TAILS, tails_of

SAMPLE = 2000  # rows

_NAMED_BY_ROUTINE = {"s15abf": "L", "s15acf": "U"}


@dataclass(frozen=True)
class Fit:
    """How a table is to be recomputed, and why."""

    routine: Routine
    tail: str | None  # None for deviates, and where each row names its own
    assumptions: list[str]
    best: list[str]  # the known methods that reproduce the most rows of the sample
    best_count: int
    sample_size: int


def fit(table: Table, options: Options) -> Fit:
    """Settle what the header and the options leave open, on a sample of the rows."""
    content = table.content
    sample = table.columns.take(spread(len(table), SAMPLE))
    candidates, routine_reason = _candidates(content, options)
    tail, tail_reason = _choose_tail(content, sample, candidates, options)
    if tail != "L" and not options.routines:
        candidates = sorted(candidates, key=lambda r: r.gives != "any tail")
    family = [r for r in ROUTINES.values() if r.family == content.family]
    counts = {r.name: int(_reproduced(r, sample, tail).sum()) for r in family}
    routine = max(candidates, key=lambda r: counts[r.name])
    most = max(counts.values())
    best = [name for name, count in counts.items() if count == most > 0]
    best.sort(key=lambda name: name != routine.name)
    assumptions = [f"Routine {routine.name}: {routine_reason}.", tail_reason]
    return Fit(routine, tail, assumptions, best, most, len(sample.printed))


def row_tails(columns: Columns, tail: str | None) -> Letters | None:
    """Return each row's tail as one of NAG's letters, or None for deviates."""
    letters = np.full(len(columns.printed), tail) if tail else columns.tails
    if letters is None:
        return None
    return np.where(letters == "O", np.where(columns.arguments["x"] < 0, "L", "U"), letters)


def _reproduced(routine: Routine, sample: Columns, tail: str | None) -> Flags:
    return sample.agree(routine.values(sample.arguments, row_tails(sample, tail)))


def _candidates(content: Content, options: Options) -> tuple[list[Routine], str]:
    """Return the routines to choose from, and the reason for the choice.

    The classic methods are never chosen unasked: among so many, one could match a wrong value.
    """
    if len(options.routines) > 1:
        return options.routines, "the form that fits best"
    if options.routines:
        return options.routines, "as given"
    accurate, wang = ACCURATE[content.family], WANG.get(content.family)
    if not wang or content.deviate or "tail" in content.headings:
        return [accurate], "from the header"
    if content.from_wang:
        return [wang], "from the header"
    return [wang, accurate], f"the header allows {wang.name} or {accurate.name}"


def _choose_tail(
    content: Content, sample: Columns, candidates: list[Routine], options: Options
) -> tuple[str | None, str]:
    allowed = tails_of(content.family)
    if content.deviate:
        return None, "The results are normal deviates."
    if options.tail:
        if options.tail not in allowed:
            raise CheckError(
                f"{DISTRIBUTION[content.family]} has no {TAILS[options.tail]} tail; "
                "give --tail lower or --tail upper"
            )
        return options.tail, f"Tail {TAILS[options.tail]}: as given."
    if sample.tails is not None:
        return None, "Tail: each row names its own."
    if tail := _NAMED_BY_ROUTINE.get(candidates[0].name):
        return tail, f"Tail {TAILS[tail]}: that of the routine."
    named = content.named_tail
    if named and named != "O" and named in allowed:
        return named, f"Tail {TAILS[named]}: from the header."
    if named == "O" and named in allowed:
        tail, _ = _fitting_tail("OUL", content, sample, candidates)
        return tail, f"Tail {TAILS[tail]}: the header says one-sided."
    # A test of chi-square or F that is called one- or two-sided uses the upper tail.
    usual = "U" if named or candidates[0].gives == "U" else "L"
    tail, fits = _fitting_tail(usual + allowed.replace(usual, ""), content, sample, candidates)
    if tail != usual:
        why = f"it fits the table and the {TAILS[usual]} tail does not"
    else:
        why = "it fits the table" if fits else "no tail fits half of the rows"
    return tail, f"Tail {TAILS[tail]}: nothing names the tail; {why}. Give --tail to choose."


def _fitting_tail(
    tails: str, content: Content, sample: Columns, candidates: list[Routine]
) -> tuple[str, bool]:
    """Return the tail that fits best, or else the first, and whether it fits half of the rows."""
    near, scores = {}, {}
    for tail in tails:
        # An unknown method or a rounded statistic reproduces nothing, yet still shows the tail.
        exact = true_values(content.family, sample.arguments, row_tails(sample, tail))
        margin = np.minimum(0.02, 0.2 * np.minimum(exact, 1 - exact))
        reproduced = max((_reproduced(r, sample, tail) for r in candidates), key=np.count_nonzero)
        near[tail] = reproduced | (np.abs(sample.printed - exact) <= margin)
        scores[tail] = np.count_nonzero(near[tail]) + np.count_nonzero(reproduced)
    best = max(tails, key=scores.__getitem__)
    readable = int(np.count_nonzero(np.isfinite(sample.printed) & np.isfinite(exact)))
    if 2 * np.count_nonzero(near[best]) < max(readable, 1):
        return tails[0], False
    rivals = [t for t in tails if scores[t] == scores[best] and (near[t] != near[best]).any()]
    if rivals and best != tails[0]:
        kinds = series(TAILS[tail] for tail in (best, *rivals))
        raise CheckError(f"the {kinds} tails fit different rows equally well; give --tail")
    return best, True
