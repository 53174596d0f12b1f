"""What the words around a result say of it: its distribution, its direction, an adjustment."""

import re
from collections.abc import Iterable
from functools import lru_cache

from ..vocabulary import says
from .headings import ADJUSTED, CORRECTIONS, EXACT

_FAMILIES = {
    "chisq": r"\bchi\W{0,2}(?:sq|2)|\u03c7|\bx-squared|likelihood.ratio|kruskal|g01[ef]cf",
    "t": r"\bstudent|\bttest|\bt\W{0,2}(?:tests?|dist|table|prob|stat|values?\b|cdf|integral)"
    r"|\b(?:of|for) t\b|\bwelch|g01[ef]bf",
    "f": r"\bf\W{0,2}(?:tests?|dist|table|prob|stat|ratio|values?\b|cdf|integral)"
    r"|\b(?:of|for) f\b|variance.ratio|snedecor|g01[ef]df",
    "normal": r"(?<!log)(?<!log.)\bnormal(?![a-z])|\bgauss|\bz\W{0,2}(?:tests?|table|scores?)"
    r"|\u03c6\(|g01[ef]af|s15a[bc]f",
    "beta": r"\bbeta\W(?:dist|cdf|ratio)|incomplete beta",
}
_ANY_FAMILY = re.compile(
    "|".join(f"(?P<{family}>{words})" for family, words in _FAMILIES.items()), re.IGNORECASE
)
_ALTERNATIVE = re.compile(
    r"(?:alternative(?: hypothesis)?\b|\bvs\b\.?|\bH[a1\u2081] ?:)(.{0,200})", re.IGNORECASE
)
_HYPOTHESIS = re.compile(
    r"(?i)((?:\bH[0oa1\u2080\u2081] ?:|\btest of|\bvs\.?) {1,9}p ?(?:[!~]?=|[<>\u2260]=?|not =) ?)"
    r"([\d.]+)"
)
_DIRECTIONS = {
    "S": re.compile(r"not (?:equal|=)|!=|~=|\u2260|<>|two.sided|\bn\.?e\b"),
    "L": re.compile(r"\bless\b|\bl\.?t\b|<(?!-)"),
    "U": re.compile(r"\bgreater\b|\bg\.?t\b|>"),
}
_ADJUSTMENT = re.compile(
    rf"{CORRECTIONS}|adjusted p|p.values? adjust|simultaneous test|multiple comparison",
    re.IGNORECASE,
)
_OTHER_DISTRIBUTION = re.compile(
    r"\bexact\b(?! f\b)|non-?central|simulat|monte.carlo|permutation|bootstrap|approximative"
    r"|dickey|unit.root|kolmogorov|shapiro|mauchly|rao.{1,5}scott",
    re.IGNORECASE,
)
_VARIANCE_RATIO = re.compile(
    r"two variances|ratio of variances|variance.ratio|folded|equal(?:ity of)? variances"
    r"|variances are equal|one variance|\bbonett|f.test \(normal",
    re.IGNORECASE,
)
_DF = re.compile(
    r"\b(?:d\.? ?f\.?|degrees of freedom|nu)\s{0,9}[=:]\s{0,9}(\d+(?:\.\d+)?)(?!\d)"
    r"|(?<![\d.])(\d+) (?:d\.? ?f\b|degrees? of freedom)",
    re.IGNORECASE,
)


def without_hypotheses(line: str) -> str:
    """Blank the proportions that a hypothesis names, as in 'H0: p = 0.4'. They are no results."""
    return _HYPOTHESIS.sub(lambda found: found[1] + " " * len(found[2]), line)


@lru_cache(maxsize=1024)
def family_in(text: str) -> str:
    """Return the distribution that a text names, unless it names several."""
    families = {found.lastgroup for found in _ANY_FAMILY.finditer(re.sub("[*_$]", " ", text))}
    return (families.pop() or "") if len(families) == 1 else ""


def family_named(lines: Iterable[str]) -> str:
    """Return the distribution in the first of the lines that names one."""
    return next(filter(None, map(family_in, lines)), "")


def direction(lines: Iterable[str]) -> str:
    """Return the tail of the first alternative hypothesis that the lines state."""
    for found in filter(None, map(_ALTERNATIVE.search, lines)):
        tails = [tail for tail, words in _DIRECTIONS.items() if words.search(found[1].lower())]
        if tails and tails != ["L", "U"]:
            return tails[0]
    return ""


def caveat(lines: Iterable[str]) -> str:
    """Return why a p near these lines may not be the plain area beyond its statistic."""
    text = "\n".join(lines)
    return ADJUSTED if is_adjusted(text) else EXACT if says(_OTHER_DISTRIBUTION, text) else ""


def is_adjusted(text: str) -> bool:
    """Say whether a text speaks of a correction for multiple tests."""
    return says(_ADJUSTMENT, text) and not re.search(r"adjust[\w ]{0,15}: none", text)


def compares_variances(lines: Iterable[str]) -> bool:
    """Say whether the lines speak of a ratio of variances, whose test may be two-sided."""
    return says(_VARIANCE_RATIO, "\n".join(lines))


def stated_df(lines: Iterable[str]) -> str:
    """Return the df in the first of the lines that states one."""
    found = next(filter(None, map(_DF.search, lines)), None)
    return found[1] or found[2] if found else ""
