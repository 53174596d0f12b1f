"""Which lines are running text, and not a program's labelled values that look like it."""

import re
from collections.abc import Iterable, Sequence

from ..results import Claim, Line, Unchecked

_EMPHASIS = str.maketrans("", "", "*_$")
_ITALIC_P = str.maketrans("\U0001d45d\U0001d443", "pP")  # of an equation
_WORD = re.compile(r"(?<![\w.-])[a-zß-ÿ]{2,}(?![\w(-]| ?[=:])")
_TERM = re.compile(
    r"df|num|denom|on|and|of|with|degrees|freedom|value|squared?|chi|statistic|test|ratio|two|one"
    r"|tail(?:ed)?|level|significance|probability|sided|mu|vs"
)
_SENTENCE, _OPENING = 5, 2  # the fewest words of one, and of a line that the next may continue
_PARAGRAPH = 8  # the fewest words of a line that no program labels a value with
# A result with its df in brackets, one that ends a clause, or the end of a sentence.
_AS_WRITTEN = re.compile(
    r"[)\]]\s?[=¼].{1,80}[,;]\s?[pP](?:-value)?\s?[=<>≤¼]"
    r"|(?:^|[,;(])\s?[pP](?:-value)?\s?[=<>≤¼].{1,60}(?:\)[,;.]?|[,;]|\d\.)\s*$"
    r"|[\d)]\. [A-Z][a-z]|\d\)\.$|[a-z] \([tFzZr] ?[=(\[]"
)
_STRESSED_P = re.compile(r"(?<!\w)([*_])[pP](?:-value)?\1")
_LAID_OUT = re.compile(r"\S {3}|\t|^\s{0,40}[A-Za-z][\w -]{0,30}: |^\s{0,40}(?:with|P\()")
_P_AND_SIGN = re.compile(r"[pP] ?[=<>]").match
_BARE_P = re.compile(
    r"(?<![^\W_])[pP](?:[\s*_$\u2010-\u2014\u2212-]*|(?:[ -]values?)?[\s*_$]*[=<>≤≥]\s*)$"
)
_OPENING_LINES = 200
_WORDS_TO_A_NUMBER = 4  # at the least, in a paper


def is_wordy(lines: Sequence[str]) -> bool:
    """Say whether some lines open as a paper does, with many more words than numbers."""
    text = "\n".join(lines[:_OPENING_LINES])
    words, numbers = re.findall(r"[^\W\d]{2,}", text), re.findall(r"\d[\d.]*", text)
    return len(words) > _WORDS_TO_A_NUMBER * len(numbers)


class Passages:
    """The lines of a file that are sentences, or the rest of one."""

    def __init__(self, lines: Iterable[Line]) -> None:
        self._running: dict[int, str] = {}
        self._wordy: set[int] = set()
        unfinished: list[Line] = []  # the line before, if this one may continue it
        for number, line in lines:
            if not line:
                unfinished = []
                continue
            printed = line.translate(_ITALIC_P)
            text = printed.translate(_EMPHASIS).rstrip()
            words = sum(not _TERM.fullmatch(word) for word in _WORD.findall(text))
            plain = bool(text) and not _LAID_OUT.search(text)
            stressed = _STRESSED_P.search(printed)
            running = (
                stressed
                or words >= _SENTENCE
                or bool(unfinished and plain)
                or _AS_WRITTEN.search(text)
            )
            if running:
                self._running.update([*unfinished, (number, printed)])
            if words >= _PARAGRAPH and "\t" not in text:
                self._wordy.add(number)
            begun = bool(running) or words >= _OPENING
            unfinished = [(number, printed)] * (begun and plain and not text.endswith((".", ":")))

    def __contains__(self, number: int) -> bool:
        return number in self._running

    def has_only_bare(self, number: int, mentions: Iterable[re.Match[str]]) -> bool:
        """Say whether a line is a sentence in which each mention of a probability is a plain p."""
        return number in self and all(_P_AND_SIGN(m.string, m.start()) for m in mentions)

    def own(self, found: Claim | Unchecked) -> bool:
        """Say whether what another reading has taken is for running text alone to decide."""
        spot = found.spot
        if isinstance(found, Unchecked) and spot.line in self._wordy:
            return True
        text = self._running.get(spot.line, "")
        return _BARE_P.search(text, max(spot.start - 24, 0), spot.start) is not None
