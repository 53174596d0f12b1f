"""From a result as it is written to what it claims, or to why that cannot be told."""

import re
from typing import NamedTuple

from ..results import Claim, Spot, Unchecked
from . import doubts, wording
from .pairing import Result
from .probabilities import Probability
from .statistics import Statistic, degrees, numeral

# What the symbol fonts of several publishers give for a sign, where no other reading is known.
_SIGNS = {"¼": "=", "p": "=", "b": "<", "!": "<", "N": ">", "o": "<", "\\": "<", "[": ">"}
# These are signs only in the font that prints the equals sign as the key.
_SIGNS_BY_FONT = {
    "5": {",": "<", ".": ">"},
    "p": {"1": ">"},
    "¼": {"4": ">"},
    "0": {"G": "<", "9": ">"},
}
_FEW_THOUSAND = 500  # no chi-square on a thousand df or more is smaller


class Context(NamedTuple):
    """The words that bear on one result."""

    own: str  # the result, and the words next to it
    sentence: str  # its sentence, without the words that are another result's own
    mended: dict[str, str]  # the damaged signs in it, and how they were read
    df: tuple[str, ...]  # the caller's

    @property
    def words(self) -> str:
        """The sentence with the result in it."""
        return f"{self.sentence} {self.own}"


class _Unreadable(Exception):
    """The message is the reason why a result is unchecked."""


def claim(result: Result, spot: Spot, context: Context) -> Claim | Unchecked:
    """Return what a result claims."""
    try:
        return _claim(result, spot, context)
    except _Unreadable as reason:
        return Unchecked(spot, str(reason))


def _claim(result: Result, spot: Spot, context: Context) -> Claim:
    p, statistic = result.p, result.statistic
    adjusted = _adjustment(p, context)
    if statistic is None:
        raise _Unreadable(result.doubt or "no statistic is given with it")
    if p.broken:
        raise _Unreadable("its number is damaged or lost")
    if p.value != "ns" and float(p.value) > 1:
        raise _Unreadable("it is not a probability")
    signs, misread = _signs(statistic, p)
    mended = [
        f"{key!r} read as {sign!r}" for key, sign in (context.mended | misread).items() if key
    ]
    small = statistic.family not in ("f", "chisq") or p.value == "ns"  # so it has no thousands
    value = numeral(statistic.digits, p.comma or small)
    if value is None or (statistic.family == "r" and abs(float(value)) > 1):
        raise _Unreadable(f"{statistic.digits} cannot be read as the statistic")
    df = _df(statistic, float(value), p.comma, context.df)
    reading = doubts.of_reading(statistic, p, df, context.words)
    if reading and signs[1] != "=":  # a wrong reading can easily keep within a limit
        raise _Unreadable(reading)
    tails, or_half = _tails(statistic.family, df, p, context)
    mended += [note for note in (statistic.mended, p.mended) if note]
    if ":" in statistic.digits and not p.mended:
        mended.append("':' read as a decimal point")
    return Claim(
        spot,
        statistic.family,
        signs[0].strip("=") + value,
        df,
        signs[1].strip("=≈") + p.value,
        tails,
        note="mended: " + ", ".join(mended) if mended else "",
        or_half=or_half,
        doubt=adjusted
        or result.doubt
        or reading
        or doubts.of_test(statistic, p, df, context.words),
    )


def _adjustment(p: Probability, context: Context) -> str:
    """Refuse an adjusted p, and return the doubt about one that may be."""
    if wording.UNADJUSTED.search(context.own) and not wording.ADJUSTED.search(p.label):
        return ""
    if wording.ADJUSTED.search(context.own) and not doubts.SPHERICITY.search(context.own):
        raise _Unreadable("it is adjusted")
    if not wording.ADJUSTED.search(context.words):
        return ""
    # An adjusted p keeps within a limit less easily, so agreement with a limit shows nothing.
    if p.sign != "=" and not doubts.SPHERICITY.search(context.words):
        raise _Unreadable("it may be adjusted")
    return "it may be adjusted"


def _signs(statistic: Statistic, p: Probability) -> tuple[tuple[str, str], dict[str, str]]:
    """Return the signs after the statistic and after the p, and how any were mended."""
    equals = "" if statistic.sign else statistic.misprint
    first = statistic.sign or ("<" if equals in ("b", "!") and statistic.digits == "1" else "=")
    second = p.sign
    if not second and p.misprint:
        known = _SIGNS | _SIGNS_BY_FONT.get(equals, {})
        if first == "=" and equals not in ("", *_SIGNS_BY_FONT):
            known = {}  # a font that numbers its glyphs in order of use
        # One glyph is one sign, but every glyph that is lost becomes '?' or U+FFFD.
        same = p.misprint == equals and equals not in "?\ufffd"
        second = first if same else known.get(p.misprint, "")
    if not second:
        raise _Unreadable("the sign before it is lost or damaged")
    return (first, second), {equals: first, p.misprint: second}


def _df(statistic: Statistic, value: float, comma: bool, given: tuple[str, ...]) -> tuple[str, ...]:
    family, printed = statistic.family, statistic.df
    if family == "normal":
        return ()
    if family == "r" and not printed and (size := int(re.sub(r"\D", "", statistic.size) or 0)) > 2:
        return (str(size - 2),)
    count = 2 if family == "f" else 1
    if not printed:
        if len(given) == count:
            return given
        raise _Unreadable("no df is given")
    df = degrees(printed, count, comma)
    pair = None if df and comma else degrees(printed, 2, comma)
    if pair and family == "chisq" and (not df or value < _FEW_THOUSAND):
        df = pair[:1]  # the second is N
    elif pair and family == "t" and pair[0] == "1" and not pair[1].startswith("0"):
        df = pair[1:]  # written as for the F that is its square
    if not df:
        raise _Unreadable(f"({printed}) cannot be read as the df of {statistic.name}")
    return df


def _tails(family: str, df: tuple[str, ...], p: Probability, context: Context) -> tuple[str, bool]:
    """Return the tails, or none if the sentence leaves them open, and if half the p would do."""
    two = wording.TWO_TAILED.search
    one = wording.ONE_TAILED.search
    words = context.own if one(context.own) or two(context.own) else context.sentence
    if family in ("f", "chisq"):
        return "U", bool(one(words)) and float(df[0]) == 1
    if one(words) and not two(words):
        # An effect against the predicted direction has the larger tail.
        against = p.sign == "=" and p.value != "ns" and float(p.value) > 0.5
        return "LU" if against else "O", False
    if two(words) and not one(words):
        return "S", False
    return "", False
