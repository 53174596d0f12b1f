"""Headings that words in common tie together, as HetChiSq, HetDf and HetPVal are."""

import re
from collections.abc import Sequence
from functools import lru_cache

from .headings import FAMILY_OF, Meaning, meaning

_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")
_ROLES = (*FAMILY_OF, "x", "df", "df1", "df2", "estimate", "b", "odds", "se", "p")
_LONGEST = 3  # words of a heading, without its qualifier
_MOST_WORDS = 8


@lru_cache(maxsize=4096)
def split(name: str) -> tuple[str, Meaning]:
    """Return the words that qualify a heading, and what it means without them."""
    words, whole = _WORD.findall(name), meaning(name)
    if (whole.role and not whole.vague) or len(words) > _MOST_WORDS:
        return "", whole
    for length in range(min(_LONGEST, len(words) - 1), 0, -1):
        for first in range(len(words) - length + 1):
            said = meaning(" ".join(words[first : first + length]))
            if said.role in _ROLES and not said.vague and whole.role in ("", said.role):
                return " ".join(words[:first] + words[first + length :]).lower(), said
    return "", whole


def companions(names: Sequence[str], column: int) -> dict[int, Meaning]:
    """Return what the columns mean that have the qualifier of a result, and are no results."""
    qualifier, own = split(names[column])
    if not qualifier or own.role != "p":
        return {}
    return {
        k: said
        for k, (words, said) in enumerate(map(split, names))
        if said.role != "p" and words in (qualifier, f"{qualifier} 1")
    }
