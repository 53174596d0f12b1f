"""What columns and tails are called."""

import re
import unicodedata
from functools import lru_cache

# Besides NAG's four letters there is "O", the one-sided p-value: whichever tail lies beyond the
# statistic. It becomes L or U, row by row, before anything is computed.
TAILS = {"L": "lower", "U": "upper", "S": "two-sided", "O": "one-sided", "C": "central"}

# The columns of each distribution, beside its statistic.
PARAMETERS = {
    "t": ("df",),
    "chisq": ("df",),
    "f": ("df1", "df2"),
    "beta": ("a", "b"),
    "normal": (),
}
STATISTIC = {"t": "t", "chisq": "chisq", "f": "f", "beta": "x", "normal": "z"}
DISTRIBUTION = {"t": "t", "chisq": "chi-square", "f": "F", "beta": "beta", "normal": "normal"}
SYMMETRIC = ("t", "normal")

_NU, _CHI = "\u03bd", "\u03c7"
_DF = rf"(?:df|dof|ndf|v|nu|{_NU}|degrees?(?:of)?freedom|degfree)"
_CHISQ = rf"(?:(?:chi|x|{_CHI})\^?(?:2|sq|sqr|squared?)|chi)"
_VALUE = "(?:value|val|stat|statistic|ratio|score|obs)?"
_PROBABILITY = (
    "(?:est|estimated|asymp|printed|reported)?"
    "(?:p|pr|prob|probability|sig|significance|cdf|tail(?:area|prob|probability))(?:value|val)?"
)
_NAMES = {
    "df": _DF,
    "df1": rf"{_DF}1|dfn|df(?:num|numerator)|(?:num|numerator)df",
    "df2": rf"{_DF}2|dfd|df(?:den|denom|denominator)|(?:den|denom|denominator)df",
    "t": rf"(?:students?)?t{_VALUE}",
    "chisq": _CHISQ + _VALUE,
    "f": rf"f{_VALUE}",
    "z": rf"z{_VALUE}",
    "x": "x|(?:test)?(?:stat|statistic)",
    "a": "a",
    "b": "b",
    "p": _PROBABILITY,
    "deviate": "(?:normal)?deviate",
    "tail": "tails?|sides?",
    "tab": "(?:tab|table|tabular|true)p",
    "diff": "diff|difference|error",
}
ROLES = tuple(_NAMES)

_SIDED = "(?:sided|tailed|tails?)"
_TAIL_WORDS = {
    "L": "(?:lower|left|cumulative|cum)(?:tailed|tail)?",
    "U": "(?:upper|right)(?:tailed|tail)?",
    "S": f"(?:two|2){_SIDED}",
    "O": f"(?:one|1){_SIDED}",
    "C": "central|confidence",
}
_TAIL_CELLS = {"less": "L", "greater": "U", "both": "S", "two": "S", "2": "S", "one": "O", "1": "O"}
# Headings in the manner of R and SAS, such as Pr(>|t|) and Prob > F.
_COMPARISONS = {
    "S": r"(?:p|pr|prob)>=?\|[tz]\|",
    "U": rf"(?:p|pr|prob)>=?(?:[tzf]|{_CHISQ})",
    "L": rf"(?:p|pr|prob)<=?(?:[tzf]|{_CHISQ})|cdf",
}

# In each of these, the name of the group that matches is the key of its pattern.
_ANY_NAME, _ANY_TAIL, _ANY_COMPARISON = (
    re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in patterns.items()))
    for patterns in (_NAMES, _TAIL_WORDS, _COMPARISONS)
)


@lru_cache(maxsize=4096)
def key(name: str) -> str:
    """Reduce a name to what matters: no case, spacing or punctuation."""
    folded = unicodedata.normalize("NFKC", name).casefold()
    return re.sub(r"[\s._()\[\]'\"`*:\u2010-\u2019-]", "", folded)


@lru_cache(maxsize=4096)
def meaning(name: str) -> tuple[str | None, str | None]:
    """Return the role of the column with this heading, and the tail that the heading names."""
    word = key(name)
    if found := _ANY_COMPARISON.fullmatch(word):
        return "p", found.lastgroup
    if found := _ANY_NAME.fullmatch(word):
        return found.lastgroup, None
    if found := _ANY_TAIL.search(word):
        rest = word[: found.start()] + word[found.end() :]
        # 'Upper' alone may head a confidence limit; 'upper tail' cannot.
        if re.fullmatch(_PROBABILITY, rest) or (rest in ("", "area") and re.search(_SIDED, word)):
            return "p", found.lastgroup
    return None, None


@lru_cache(maxsize=256)
def tail_letter(text: str) -> str | None:
    """Return the letter of the tail that a cell or a flag names, or None."""
    word = key(text)
    if word in ("l", "u", "s", "c"):
        return word.upper()
    found = _ANY_TAIL.fullmatch(word)
    return found.lastgroup if found else _TAIL_CELLS.get(word)


def tails_of(family: str) -> str:
    """Return the letters of the tails that a distribution has."""
    return "".join(TAILS) if family in SYMMETRIC else "LU"
