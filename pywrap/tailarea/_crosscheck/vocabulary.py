"""What distributions and tails are called."""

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

_LONG_NUMBER = re.compile(r"-?\d[\d.]*\d|[3-9]")
_SIDED = "(?:sided|side|tailed|tails?)"
_TAIL_WORDS = {
    "L": "(?:lower|left|cumulative|cum)(?:tailed|tail)?",
    "U": "(?:upper|right)(?:tailed|tail)?",
    "S": f"(?:two|2){_SIDED}",
    "O": f"(?:one|1){_SIDED}",
    "C": "central|confidence",
}
_TAIL_CELLS = {"less": "L", "greater": "U", "both": "S", "two": "S", "2": "S", "one": "O", "1": "O"}
ANY_TAIL = re.compile("|".join(f"(?P<{tail}>{words})" for tail, words in _TAIL_WORDS.items()))


def says(words: re.Pattern[str], text: str) -> bool:
    """Say whether a text has some words, in which no long number plays a part.

    Most lines of a log differ only in such numbers, and are searched once.
    """
    return _says(words, _without_numbers(text))


@lru_cache(maxsize=1024)
def _without_numbers(text: str) -> str:
    return _LONG_NUMBER.sub("9", text)


@lru_cache(maxsize=4096)
def _says(words: re.Pattern[str], text: str) -> bool:
    return words.search(text) is not None


@lru_cache(maxsize=4096)
def key(name: str) -> str:
    """Reduce a name to what matters: no case, spacing or punctuation."""
    folded = unicodedata.normalize("NFKC", name).casefold()
    return re.sub(r"[\s._()\[\]'\"`*:\u2010-\u2019-]", "", folded)


@lru_cache(maxsize=256)
def tail_letter(text: str) -> str | None:
    """Return the letter of the tail that a cell or a flag names, or None."""
    word = key(text)
    if word in ("l", "u", "s", "c"):
        return word.upper()
    found = ANY_TAIL.fullmatch(word)
    return found.lastgroup if found else _TAIL_CELLS.get(word)


def tails_of(family: str) -> str:
    """Return the letters of the tails that a distribution has. A variance ratio has two sides."""
    return "".join(TAILS) if family in SYMMETRIC else "LUS" if family == "f" else "LU"


def usual_tail(family: str) -> str:
    """Return the tail that a test uses unless something says otherwise."""
    return "S" if family in SYMMETRIC else "U"
