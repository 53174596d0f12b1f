"""What a reading says about one printed result: that it can be recomputed, or why not."""

from typing import NamedTuple

from ..claims import Adjustment, Leeway

MISFIT = "its row does not fit the columns"
NO_DF = "the file gives no df for it; give --df N, or --df N,M for F"
ALONE = "no statistic and df stand beside it"

Line = tuple[int, str]  # its number, and its text


class Spot(NamedTuple):
    """Where a printed result stands: `text` is what the line holds from index `start` on."""

    line: int
    start: int
    text: str


class Claim(NamedTuple):
    """One printed probability, with what is needed to recompute it.

    Numbers are text with a decimal point and every printed digit, such as '-2.20' or '5.9e-10'.
    """

    spot: Spot
    family: str  # 't', 'chisq', 'f' or 'normal'; or 'r', a correlation with the df of its t
    statistic: str  # it can be a limit, as '<1'; or empty, beside a p that is impossible
    df: tuple[str, ...]
    p: str  # '.036', '<.05', '>.1' or 'ns'
    tails: str  # 'L', 'U', 'S', 'C', or 'O' for the one beyond the statistic; any that may hold
    note: str = ""
    or_half: bool = False  # the document speaks of one-tailed tests elsewhere
    label: str = "p"  # what the file calls the probability
    doubt: str = ""  # why the result is unchecked, rather than wrong, if it does not agree
    unnamed: bool = False  # nothing names its tail, so it has the one that its like all have
    # With an error or two limits, the statistic is an estimate. `Content` explains all of these.
    spread: tuple[str, ...] = ()
    logs: bool = False  # the estimate is a ratio
    confidence: float = 0.95
    leeway: Leeway = ""
    adjustment: Adjustment = ""
    k: str = ""


class Unchecked(NamedTuple):
    """A printed probability that cannot be recomputed."""

    spot: Spot
    reason: str


class Inconsistency(NamedTuple):
    """A number other than a probability that contradicts its row."""

    spot: Spot
    note: str  # the relation that it breaks, and then `misprints.what_would_fit`
