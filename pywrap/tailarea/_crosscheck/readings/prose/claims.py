"""From a result as it is written to what it claims, or to why that cannot be told."""

import re
from functools import partial
from typing import NamedTuple

from ...claims import Adjustment
from ...vocabulary import says
from ..results import Claim, Spot, Unchecked
from . import doubts, wording
from .estimates import Estimate
from .pairing import Result
from .probabilities import METHODS, Probability
from .statistics import Statistic, degrees, numeral

# A test of equivalence is one-sided, towards its bound. The usual test is often beside it.
EITHER_BOUND = "OLUS"
USUAL_CONFIDENCE = "the interval is taken as one of 95 %"

_AS_Z = "taken as a z, since no df is given"
_ADJUSTMENTS: dict[str, Adjustment] = {
    "bonferroni": "bonferroni",
    "sidak": "sidak",
    "šidák": "sidak",
}
_NUMBERS = "two three four five six seven eight nine ten eleven twelve"
_COUNTS = {word: str(count) for count, word in enumerate(_NUMBERS.split(), 2)}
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
    p, found = result.p, None
    try:
        found = _claim(result, spot, context)
    except _Unreadable as reason:
        if not p.is_impossible():
            return Unchecked(spot, str(reason))
    if found and not p.is_impossible():
        return _adjusted(found, p, context)
    found = found or Claim(spot, "normal", "", (), p.sign.strip("=") + p.value, "S")
    return found._replace(doubt="")


def _claim(result: Result, spot: Spot, context: Context) -> Claim:
    p, statistic, estimate = result.p, result.statistic, result.estimate
    if not (statistic or estimate):
        raise _Unreadable(result.doubt or "no statistic is given with it")
    if p.broken:
        raise _Unreadable("its number is damaged or lost")
    if p.value != "ns" and not 0 <= float(p.value) <= 1 and not p.is_impossible():
        raise _Unreadable("it is not a probability")
    try:
        if statistic:
            return _of_statistic(statistic, result, spot, context)
    except _Unreadable:
        if not estimate or (statistic and statistic.family == "f"):
            raise
    assert estimate
    return _of_estimate(estimate, p, spot, context)


def _of_statistic(statistic: Statistic, result: Result, spot: Spot, context: Context) -> Claim:
    p = result.p
    signs, misread = _signs(statistic, p)
    mended = [
        f"{key!r} read as {sign!r}" for key, sign in (context.mended | misread).items() if key
    ]
    small = statistic.family not in ("f", "chisq") or p.value == "ns"  # so it has no thousands
    value = numeral(statistic.digits, p.comma or small)
    if value is None or (statistic.family == "r" and abs(float(value)) > 1):
        raise _Unreadable(f"{statistic.digits} cannot be read as the statistic")
    # A whole number or a capital with no df is more often a time or a sum of ranks.
    no_df = statistic.name[:1] == "t" and "." in value and not statistic.df and len(context.df) != 1
    df = () if no_df else _df(statistic, float(value), p.comma, context.df)
    reading = doubts.of_reading(statistic, p, df, context.words)
    if reading and signs[1] != "=":  # a wrong reading can easily keep within a limit
        raise _Unreadable(reading)
    tails, or_half = _tails(statistic.family, df, p, context)
    mended += [note for note in (statistic.mended, p.mended) if note]
    if ":" in statistic.digits and not p.mended:
        mended.append("':' read as a decimal point")
    notes = [_AS_Z] * no_df + ["mended: " + ", ".join(mended)] * bool(mended)
    return Claim(
        spot,
        "normal" if no_df else statistic.family,
        signs[0].strip("=") + value,
        df,
        signs[1].strip("=≈") + p.value,
        tails,
        note="; ".join(notes),
        or_half=or_half,
        doubt=result.doubt or reading or doubts.of_test(statistic, p, df, context.words),
        leeway="df and tail" if no_df else "",
    )


def _of_estimate(estimate: Estimate, p: Probability, spot: Spot, context: Context) -> Claim:
    if not p.sign or p.mended:
        raise _Unreadable("it is damaged")
    reading, test = doubts.of_estimate(estimate, p, context.words)
    if reading and (p.sign != "=" or p.value == "ns" or not float(p.value)):
        raise _Unreadable(reading)
    of_limits = len(estimate.spread) == 2
    return Claim(
        spot,
        "normal",
        estimate.value,
        (),
        p.sign.strip("=≈") + p.value,
        _tails("normal", (), p, context)[0],
        note=_AS_Z if not of_limits else "" if estimate.confidence else USUAL_CONFIDENCE,
        label=estimate.name,
        doubt=reading or test,
        spread=estimate.spread,
        logs=estimate.logs,
        confidence=estimate.confidence or 0.95,
        leeway="side" if of_limits else "df and tail",
    )


def _adjusted(found: Claim, p: Probability, context: Context) -> Claim:
    """Give a claim the adjustment that its words name, or else any doubt that they raise."""
    if says(wording.UNADJUSTED, context.own) and not wording.ADJUSTED.search(p.label):
        return found
    if not says(wording.ADJUSTED, context.words):
        return found
    if not wording.ADJUSTED.search(context.own) or doubts.SPHERICITY.search(context.own):
        return found._replace(doubt="it may be adjusted")
    methods = {name.lower() for name in re.findall(METHODS, context.words, re.IGNORECASE)}
    family = wording.FAMILY.search(context.words)
    size = _COUNTS.get(family[1], family[1]) if family else ""
    if len(methods) == 1 and methods <= _ADJUSTMENTS.keys() and size.isdigit() and not found.leeway:
        return found._replace(adjustment=_ADJUSTMENTS[methods.pop()], k=size)
    notes = filter(None, [found.note, "it is said to be adjusted, and agrees without that"])
    return found._replace(doubt="it is adjusted", note="; ".join(notes))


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
    pair = None if (df and comma) or re.search(r"\d \d", printed) else degrees(printed, 2, comma)
    if pair and family == "chisq" and (not df or value < _FEW_THOUSAND):
        df = pair[:1]  # the second is N
    elif pair and family == "t" and pair[0] == "1" and not pair[1].startswith("0"):
        df = pair[1:]  # written as for the F that is its square
    if not df:
        raise _Unreadable(f"({printed}) cannot be read as the df of {statistic.name}")
    return df


def _tails(family: str, df: tuple[str, ...], p: Probability, context: Context) -> tuple[str, bool]:
    """Return the tails, or none if the sentence leaves them open, and if half the p would do."""
    one, two = partial(says, wording.ONE_TAILED), partial(says, wording.TWO_TAILED)
    words = context.own if one(context.own) or two(context.own) else context.sentence
    if family in ("f", "chisq"):
        return "U", bool(one(words)) and float(df[0]) == 1
    if says(wording.EQUIVALENCE, context.words):
        return EITHER_BOUND, False
    if one(words) and not two(words):
        # An effect against the predicted direction has the larger tail.
        against = p.sign == "=" and p.value != "ns" and float(p.value) > 0.5
        return "LU" if against else "O", False
    if two(words) and not one(words):
        return "S", False
    return "", False
