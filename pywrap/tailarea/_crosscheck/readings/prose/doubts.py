"""Why a disagreement might be the reader's fault, and not the author's."""

import re
from collections.abc import Mapping

from ...vocabulary import says
from ..effects import OTHER_HYPOTHESIS, UNNAMED
from .estimates import HETEROGENEITY, Estimate
from .probabilities import Probability
from .statistics import Statistic

BETA = ("β", "beta", "Beta")
STANDARDIZED = "the coefficient may be standardized, and its error not"

SPHERICITY = re.compile(r"greenhouse|geisser|huynh|\bp\s?(?:gg|hf)\b|[εϵ]|epsilon", re.IGNORECASE)
_RANKS = r"wilcoxon|whitney|spearman|kendall|kolmogorov|signed[\s-]rank|rank[\s-]sum"
_RESAMPLED = re.compile(
    rf"""{_RANKS} | \bexact\b(?!\s(?!test|p\b|prob|sig|binom)[a-z]) | permut | bootstrap | dickey
      | monte[\s-]carlo | randomi[sz]ation\stest | \bp\s?(?:perm|boot|mc|emp|exact) | mcmc
      | \bpseudo-(?!\w) | permanova | permdisp | adonis | amova | \bdb-?rda | anosim | mrpp
      | betadisper | envfit
      | mantel(?!\W{{1,3}}(?:haen|cox))""",
    re.IGNORECASE | re.VERBOSE,
)
_PARTIAL = re.compile(r"\bpartial\s(?:corr|r\b)|\br\s?p(?:artial)?\b|controll", re.IGNORECASE)
_POOLED = re.compile(r"\bk\s?=|(?i:meta-?anal)")
_SCORE = re.compile(r"\bz[\s-]?(?:scores?\b|transform)|\bfisher['\u2019]?s?\s", re.IGNORECASE)
_PLURAL = re.compile(r"(?:[pP]|[tFzr]|χ.?)'?s")


def of_reading(statistic: Statistic, p: Probability, df: tuple[str, ...], words: str) -> str:
    """Say why the statistic or its df may have been misread. `words` are those around it."""
    family, name, digits = statistic.family, statistic.name, statistic.digits
    doubts = {
        "the subscript may not be a df": statistic.bare
        and (family == "r" or (family == "t" and df[0] in ("1", "2"))),
        "the square cannot be told from the df": statistic.bare
        and re.fullmatch(r"χ2 \d+2", f"{name} {statistic.df}"),
        "the number in brackets may not be its df": statistic.behind,
        "a comma may mark decimals or thousands": not p.comma
        and family in ("f", "chisq")
        and re.fullmatch(r"[1-9]\d?\d?,\d{3}", digits),
        "this font prints a minus sign as 2": statistic.misprint == "5"
        and family in ("t", "normal")
        and re.match(r"2\d", digits),
        "the sign after the statistic is lost": not statistic.sign
        and statistic.misprint in ("", "?", "\ufffd")
        and digits.isdigit(),
        f"{name} may not be a test statistic": name in ("z", "Z", "T", "G")
        and digits.lstrip("-").isdigit(),
        "T may be a sum of ranks": name == "T" and re.search(_RANKS, words, re.IGNORECASE),
        "Q may be a studentized range": name == "Q" and "," in statistic.df,
    }
    return _first(doubts)


def of_test(statistic: Statistic, p: Probability, df: tuple[str, ...], words: str) -> str:
    """Say why the p may not be the plain area beyond the statistic."""
    family, name = statistic.family, statistic.name
    from_size = family == "r" and not statistic.df
    doubts = {
        "the sign of its exponent is lost": "power" in p.mended,
        "it is only approximate": p.sign == "≈",
        "its subscript may mark another test": p.unknown,
        "it may be that of an exact or rank test": statistic.rank
        or name == "H"
        or says(_RESAMPLED, words),
        "it may be corrected for sphericity": family == "f"
        and all(value.isdigit() for value in df)
        and df[0] != "1"
        and says(SPHERICITY, words),
        "it sums up several tests": _PLURAL.fullmatch(p.label) or _PLURAL.fullmatch(name),
        "the df of a partial correlation is not given": from_size and _PARTIAL.search(words),
        "the correlation may be pooled from several studies": from_size and _POOLED.search(words),
        "the comma in its df may mark thousands": family != "f"
        and re.fullmatch(r"\d+,[1-9]\d\d", statistic.df),
        f"{name} may not be the statistic of the test": name == "R"
        or "eviance" in name
        or (family == "normal" and _SCORE.search(words)),
    }
    return _first(doubts)


def of_estimate(estimate: Estimate, p: Probability, words: str) -> tuple[str, str]:
    """Say why the p may not be that of an estimate at all, and why it may not follow from it."""
    of_limits = len(estimate.spread) == 2
    reading = {
        UNNAMED: not estimate.name,
        "it may test another hypothesis than the estimate does": OTHER_HYPOTHESIS.search(words),
    }
    test = {
        "it may belong to another of the intervals before it": not estimate.alone,
        "it may be that of the test of heterogeneity": HETEROGENEITY.search(words),
        "it may be that of an exact or rank test": not of_limits and _RESAMPLED.search(words),
        # Only a number that cannot exceed 1 is written with no zero before its point.
        STANDARDIZED: not of_limits
        and estimate.name in BETA
        and estimate.value.lstrip("-")[0] == ".",
        "it is only approximate": p.sign == "≈",
    }
    return _first(reading), _first(test)


def _first(doubts: Mapping[str, object]) -> str:
    return next((doubt for doubt, holds in doubts.items() if holds), "")
