"""Which tail and which routine a table was made with, and whether its inputs are rounded."""

from dataclasses import dataclass, replace

import numpy as np

from ..claims import Content, Flags
from ..messages import CheckError, series
from ..options import Options
from ..vocabulary import DISTRIBUTION, TAILS, tails_of, usual_tail
from .method import Method
from .numbers import Numbers
from .routines import ACCURATE, ROUTINES, WANG, Routine
from .truth import CRITICAL

_NAMED_BY_ROUTINE = {"s15abf": "L", "s15acf": "U"}
_FEW = 3  # rows, which can fit an unusual tail by chance


@dataclass(frozen=True)
class Fit:
    """How a table is to be recomputed, and why."""

    method: Method
    routine: Routine
    tails: str  # a row may have any; empty for deviates, and where each row names its own
    tail_is_given: bool
    assumptions: list[str]
    best: list[str]  # the known methods that reproduce the most rows of the sample
    best_count: int
    sample_size: int
    share: float  # of the sample's readable rows, that the method reproduces

    @property
    def tail_is_fitted(self) -> bool:
        """Whether the rows showed the tail, as nothing else settled it."""
        content = self.method.content
        return len(self.tails) == 1 and self.tails != content.tails and not self.tail_is_given


def fit(content: Content, sample: Numbers, options: Options, relative: float = 0) -> Fit:
    """Settle what the file and the options leave open, on a sample of the rows.

    `relative` is a least tolerance. Raises CheckError if that cannot be done.
    """
    candidates, routine_reason = _candidates(content, options)
    tails, tail_reason = _choose_tails(content, sample, candidates, options)
    tail = tails[:1]
    rounded = _is_rounded(content, sample, tail, options)
    if (tail != "L" or content.origin != "table") and not options.routines:
        candidates = sorted(candidates, key=lambda r: r.gives != "any tail")

    def count(routine: Routine) -> int:
        return int(_reproduced(Method(content, routine, rounded, relative), sample, tail).sum())

    counts = {routine.name: count(routine) for routine in candidates}
    routine = max(candidates, key=lambda r: counts[r.name])
    accurate = ACCURATE[content.family]
    if rounded and accurate in candidates and counts[routine.name] == counts[accurate.name] + 1:
        # With the help of rounding, an approximation could match one wrong row by chance.
        unaided = _reproduced(Method(content, routine, False), sample, tail).sum()
        # So could it unaided, in the output of a package, which has no reason to use it.
        packaged = content.remarks or (content.origin == "labels" and len(content.tails) == 1)
        routine = routine if unaided > counts[accurate.name] and not packaged else accurate
    readable = max(1, int(np.count_nonzero(~sample.damaged)))
    # Rounding blurs the methods, so in a table of tests one is sought only where it is missed.
    sought = content.result != "critical" and not _is_derived(content)
    if sought and (not rounded or 2 * counts[routine.name] < readable):
        others = (r for r in ROUTINES.values() if r.family == content.family)
        counts = {r.name: counts[r.name] if r.name in counts else count(r) for r in others}
    most = max(counts.values())
    best = [name for name, found in counts.items() if found == most > 0]
    best.sort(key=lambda name: name != routine.name)
    inputs_reason = "as given" if options.inputs else "tests" if rounded else "function values"
    assumptions = [
        f"Routine {routine.name}: {routine_reason}.",
        tail_reason,
        _INPUTS[rounded] + _INPUTS_REASONS[inputs_reason],
    ]
    method, share = Method(content, routine, rounded, relative), counts[routine.name] / readable
    given = bool(options.tail)
    return Fit(method, routine, tails, given, assumptions, best, most, len(sample.printed), share)


_INPUTS = {True: "Inputs rounded: ", False: "Inputs exact: "}
_INPUTS_REASONS = {
    "as given": "as given.",
    "tests": "these are test statistics. Give --inputs exact if they are not.",
    "function values": "this is a table of function values. Give --inputs rounded if it is not.",
}


def _is_derived(content: Content) -> bool:
    """Say whether the results are no routine's own values, so that they cannot show one."""
    return bool(content.adjustment or content.leeway or content.statistic == "none")


def _reproduced(method: Method, sample: Numbers, tail: str) -> Flags:
    return method.agree(sample, method.row_tails(sample, tail))


def _is_rounded(content: Content, sample: Numbers, tail: str, options: Options) -> bool:
    if content.result == "critical":
        return False
    if inputs := options.inputs or content.inputs:
        return inputs == "rounded"
    if tail in ("", "L", "C") or content.family == "beta":
        return False
    if any(routine not in ACCURATE.values() for routine in options.routines):
        return False
    # Tests, or a table of tails? Rounding seldom leaves a result at the very middle of the range
    # that it allows.
    method = Method(content, None, True)
    tails, tolerance = method.row_tails(sample, tail), method.tolerance(sample)
    low, high = method.extremes(sample, tails)
    with np.errstate(invalid="ignore"):
        telling = (high - low > 20 * tolerance) & (sample.limit == 0)
        off = np.abs(method.values(sample, tails) - sample.printed)
        central = np.count_nonzero(telling & (off <= np.fmax(tolerance, 1e-3 * (high - low))))
    least = _FEW if tail == usual_tail(content.family) else 1
    return bool(central < least or 4 * central < 3 * np.count_nonzero(telling))


def _candidates(content: Content, options: Options) -> tuple[list[Routine], str]:
    """Return the routines to choose from, and the reason for the choice.

    The classic methods are never chosen unasked: among so many, one could match a wrong value.
    """
    if content.result == "critical":
        return [CRITICAL[content.family]], "the results are critical values"
    if _is_derived(content):
        return [ACCURATE[content.family]], "the true values"
    if options.family == content.family:
        several = len(options.routines) > 1
        return options.routines, "the form that fits best" if several else "as given"
    accurate, wang = ACCURATE[content.family], WANG.get(content.family)
    if content.origin == "text" or (content.origin == "labels" and not wang):
        return [accurate], "the true values"
    if not wang or content.result != "area" or "tail" in content.headings:
        return [accurate], "from the header"
    if content.from_wang:
        return [wang], "from the header"
    return [wang, accurate], f"of {wang.name} and {accurate.name}, the one that fits best"


def _choose_tails(
    content: Content, sample: Numbers, candidates: list[Routine], options: Options
) -> tuple[str, str]:
    allowed = tails_of(content.family)
    if content.result == "deviate":
        return "", "The results are normal deviates."
    if content.result == "half":
        return "C", "The results are areas from 0 to the statistic, which are half the central."
    if options.tail:
        if options.tail not in allowed:
            raise CheckError(
                f"{DISTRIBUTION[content.family]} has no {TAILS[options.tail]} tail; "
                "give --tail lower or --tail upper"
            )
        return options.tail, f"Tail {TAILS[options.tail]}: as given."
    if sample.tails is not None:
        return "", "Tail: each row names its own."
    if tail := _NAMED_BY_ROUTINE.get(candidates[0].name):
        return tail, f"Tail {TAILS[tail]}: that of the routine."
    if content.tails:
        tails = content.tails
        if not content.tails_vary and len(tails) > 1:
            tails, _ = _fitting_tail(tails, content, sample, candidates, options)
            if content.origin == "labels" and tails != content.tails[0] and len(sample.unit) < _FEW:
                raise CheckError(
                    f"nothing names the tail, and only the {TAILS[tails]} fits; give --tail"
                )
        return (
            tails,
            f"Tail {series((TAILS.get(t, 'halved') for t in tails), 'or')}: {content.tail_reason}.",
        )
    usual = "U" if candidates[0].gives == "U" else "L"
    if content.inputs == "rounded":
        usual = usual_tail(content.family)
    if len(sample.printed) < _FEW and content.family == "f":
        allowed = "LU"
    order = usual + allowed.replace(usual, "")
    tail, fits = _fitting_tail(order, content, sample, candidates, options)
    if tail != usual:
        why = f"it fits the table and the {TAILS[usual]} tail does not"
    else:
        why = "it fits the table" if fits else "no tail fits half of the rows"
    return tail, f"Tail {TAILS[tail]}: nothing names the tail; {why}. Give --tail to choose."


def _fitting_tail(
    tails: str, content: Content, sample: Numbers, candidates: list[Routine], options: Options
) -> tuple[str, bool]:
    """Return the tail that fits best, or else the first, and whether it fits half of the rows."""
    if content.inputs == "rounded" and sample.limit.all():
        return tails[0], True  # a limit fits too many tails to show one
    near, scores = {}, {}
    truth = Method(content, None, (options.inputs or content.inputs) == "rounded")
    for tail in tails:
        methods = (replace(truth, routine=routine) for routine in candidates)
        reproduced = max((_reproduced(m, sample, tail) for m in methods), key=np.count_nonzero)
        # An unknown method or a rounded statistic reproduces nothing, yet still shows the tail.
        exact = truth.values(sample, truth.row_tails(sample, tail))
        margin = np.minimum(0.02, 0.2 * np.minimum(exact, 1 - exact))
        near[tail] = reproduced | (np.abs(sample.printed - exact) <= margin)
        scores[tail] = np.count_nonzero(near[tail]) + np.count_nonzero(reproduced)
        if reproduced.all():
            return tail, True
    best = max(tails, key=scores.__getitem__)
    readable = int(np.count_nonzero(np.isfinite(sample.printed) & np.isfinite(exact)))
    if 2 * np.count_nonzero(near[best]) < max(readable, 1):
        return tails[0], False
    rivals = [t for t in tails if scores[t] == scores[best] and (near[t] != near[best]).any()]
    if rivals and best != tails[0]:
        kinds = series(TAILS[tail] for tail in (best, *rivals))
        raise CheckError(f"the {kinds} tails fit different rows equally well; give --tail")
    return best, True
