"""What the word for a tail means."""

import functools
import re

import numpy as np

from tailarea._bridge.arguments import Array

# The words of SciPy, R and statsmodels. Any other word goes by its first letter, as in Fortran.
WORDS = {
    "L": ("lower", "less", "left", "smaller", "cdf"),
    "U": ("upper", "greater", "right", "larger", "sf", "survival"),
    "S": ("two-sided", "two.sided", "two-tailed", "2-sided", "2s", "both"),
}
_AMBIGUOUS = ("one-sided", "single-sided", "one-tailed", "single-tailed")
_FEW = 8


def _spelling(word: str) -> str:
    return re.sub(r"(?<=\w)[-._\s]+", "", word.lower())


_LETTERS = {_spelling(word): letter for letter, words in WORDS.items() for word in words}


def is_ambiguous(word: str) -> bool:
    """Return whether a word asks for one tail, and does not say which."""
    return _spelling(word) in map(_spelling, _AMBIGUOUS)


@functools.lru_cache(256)
def code(word: str) -> int:
    """Return the ASCII code of a word's letter, or a code that is no letter."""
    letter = _LETTERS.get(_spelling(word), word[:1])
    return ord(letter) if letter and letter.isascii() and not is_ambiguous(word) else 0


def codes(words: Array) -> Array:
    """Return the code of each word."""
    if words.size == 1:
        return np.full(words.shape, code(words.astype(str).item()), np.uint8)
    letters = words.astype("U1", copy=False)
    found: Array = np.minimum(letters.view(np.uint32), 127).astype(np.uint8)
    if letters is words:
        return found
    pending = words != words.astype(words.dtype.kind + "1")
    # An array seldom holds many different words, and comparing is far quicker than looking up.
    for _ in range(_FEW):
        if pending.any():
            word = words.flat[pending.argmax()]
            same = words == word
            np.putmask(found, same, code(np.asarray(word, str).item()))
            pending &= ~same
    found[pending] = [code(word) for word in words[pending].astype(str).tolist()]
    return found
