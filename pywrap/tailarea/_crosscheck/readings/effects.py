"""What estimates and their intervals are called, in sentences and in headings.

The patterns hold no blank, so that they may be put into verbose ones.
"""

import re
from math import log

from ..numerals import last_place

# Those that a p sets against 1, and those that it sets against 0. A mean has no such value.
RATIO = (
    r"(?<!log\s)(?<!log-)(?<!log\()(?<!ln\s)(?<!ln\()"
    r"(?:(?i:\b(?:odds|hazards?|risk|rate|prevalence|incidence|mean)[\s-]ratios?"
    r"|\brelative\s(?:risk|rate|hazard|odds)s?\b(?!\s(?:reduc|incr|diff))|\bexp\s?\((?:b|β|coef)\))"
    r"|(?<!\bin\s)\b(?:[aAcsmS]|adj)?(?:OR|HR|RR|IRR)s?\b|\ba?(?:GM|P)R\b)"
)
DIFFERENCE = r"(?:(?i:\b(?:m\s?)?diff(?:erence)?\b\.?)|\b(?:[aSW]?MD|a?RD|ARR)\b)"
INTERVAL = (
    r"(?:\d\d(?:[.,·]\d\d?)?\s?%[\s-]?(?:[A-Za-z]{2,12}\s)??)?"
    r"(?:\bC[IL]s?|(?<=%)C[IL]s?|\bC\.\s?I\.?|\bKI|\bIC|(?i:conf(?:idence|\.)\s(?:interval|limit)s?))"
    r"(?![A-Za-z])(?:\s?[(\[]CIs?[)\]])?(?:\s?\(?9\d\s?%\)?|95(?![\d.]))?"
)

# A p that tests something other than the estimate beside it.
OTHER_HYPOTHESIS = re.compile(
    r"interaction|(?:for|of|linear)\strend|(?:for|of)\sh\w{3,5}geneity|inferior|equivalen|omnibus"
    r"|\bmargin\b|\bglobal\s(?:p|test)\b|\bnull\s(?:value\s)?of\b"
    r"|\b(?:from|than)\s(?:one|1(?:\.0+)?|unity|chance|isometry)(?![\w%-]|[.,]\d|\s(?:to|another)\b)",
    re.IGNORECASE,
)
UNNAMED = "nothing shows that the p tests the estimate beside it"

_LEVEL = re.compile(r"(?<![\d.,·])[89]\d(?:[.,·]\d\d?)?")
_INTERVAL = re.compile(INTERVAL)
_LARGEST_RATIO = 30  # that is taken as one on its name alone, since HR is also a heart rate


def number(comma: bool) -> str:
    """Return the pattern of a number that has a decimal comma, or else a point."""
    mark, grouped = (",", "") if comma else ("[.·]", r"\d{1,3}(?:,\d{3}){1,3}(?:\.\d{1,9})?(?!\d)|")
    digits = rf"{grouped}\d{{1,9}}(?:{mark}\d{{1,12}})?|{mark}\d{{1,12}}"
    return rf"(?:(?:[-+]\s?)?(?:{digits})(?:[eE]-\d\d?)?)"


def confidence(words: str) -> float:
    """Return the level of the last interval that some words give one for, or else 0."""
    levels = [level for label in _INTERVAL.findall(words) for level in _LEVEL.findall(label)]
    return round(float(re.sub("[,·]", ".", levels[-1])) / 100, 6) if levels else 0


def is_ratio(said: bool | None, value: str, low: str, high: str) -> bool | None:
    """Say whether an interval is one of a ratio; or None if the numerals are no interval.

    `said` is what its name says. Without one, the scale is that on which the interval is even.
    """
    x, a, b = float(value), float(low), float(high)
    slack = max(map(last_place, (value, low, high))) / 2
    if not (a - slack <= x <= b + slack and a <= b):
        return None
    if a < 0 or x <= 0 or b <= 0 or (x > _LARGEST_RATIO and b < 2 * a):
        return False
    if said is not None or not a:
        return bool(said)
    return abs(log(x * x / (a * b))) * x < abs(2 * x - a - b)


def shows_scale(value: str, low: str, high: str) -> bool:
    """Say whether an interval can be even about its estimate on only one of the two scales."""
    x, a, b = float(value), float(low), float(high)
    slack = max(map(last_place, (value, low, high)))
    return a < 0 or (abs((a + b) / 2 - x) <= slack) != (abs(abs(a * b) ** 0.5 - x) <= 2 * slack)
