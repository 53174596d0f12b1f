"""From a result as it is written to what it claims, or to why that cannot be told."""

import re
from typing import NamedTuple

from ..findings import Claim, Spot, Unchecked
from . import wording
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
        raise _Unreadable("its number is damaged")
    if p.value != "ns" and float(p.value) > 1:
        raise _Unreadable("it is not a probability")
    signs, misread = _signs(statistic, p)
    mended = [
        f"{key!r} read as {sign!r}" for key, sign in (context.mended | misread).items() if key
    ]
    value = numeral(statistic.digits, p.comma or (p.value == "ns" and "." not in statistic.digits))
    if value is None or (statistic.family == "r" and abs(float(value)) > 1):
        raise _Unreadable(f"{statistic.digits} cannot be read as the statistic")
    df = _df(statistic, float(value), p.comma)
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
        doubt=adjusted or result.doubt or _doubt(statistic, p, df, context),
    )


def _adjustment(p: Probability, context: Context) -> str:
    """Refuse an adjusted p, and return the doubt about one that may be."""
    if wording.UNADJUSTED.search(context.own) and not wording.ADJUSTED.search(p.label):
        return ""
    if wording.ADJUSTED.search(context.own) and not wording.SPHERICITY.search(context.own):
        raise _Unreadable("it is adjusted")
    if not wording.ADJUSTED.search(f"{context.sentence} {context.own}"):
        return ""
    # An adjusted p keeps within a limit less easily, so agreement with a limit shows nothing.
    if p.sign != "=" and not wording.SPHERICITY.search(f"{context.sentence} {context.own}"):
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


def _df(statistic: Statistic, value: float, comma: bool) -> tuple[str, ...]:
    family, printed = statistic.family, statistic.df
    if family == "normal":
        return ()
    if family == "r" and not printed and (size := int(re.sub(r"\D", "", statistic.size) or 0)) > 2:
        return (str(size - 2),)
    if not printed:
        raise _Unreadable("no df is given")
    df = degrees(printed, 2 if family == "f" else 1, comma)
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


def _doubt(statistic: Statistic, p: Probability, df: tuple[str, ...], context: Context) -> str:
    """Say why a disagreement might be the reader's fault, and not the author's."""
    words = f"{context.sentence} {context.own}"
    family, name, digits = statistic.family, statistic.name, statistic.digits
    whole = all(value.isdigit() for value in df)
    doubts = {
        "the sign of its exponent is lost": "power" in p.mended,
        "it is only approximate": p.sign == "≈",
        "it may be that of an exact or rank test": statistic.rank
        or name == "H"
        or wording.RESAMPLED.search(words),
        "it may be corrected for sphericity": family == "f"
        and whole
        and df[0] != "1"
        and wording.SPHERICITY.search(words),
        "it sums up several tests": re.search(
            r"^(?:[pP]|[tFzr]|χ.?)'?s$", p.label + "\n" + name, re.M
        ),
        "the subscript may not be a df": statistic.bare
        and (family == "r" or (family == "t" and df[0] in ("1", "2"))),
        "the square cannot be told from the df": statistic.bare
        and re.fullmatch(r"χ2 \d+2", f"{name} {statistic.df}"),
        "the df of a partial correlation is not given": family == "r"
        and not statistic.df
        and wording.PARTIAL.search(words),
        "a comma may mark decimals or thousands": not p.comma
        and re.fullmatch(r"-?[1-9]\d?\d?,\d{3}", digits),
        "the comma in its df may mark thousands": family != "f"
        and re.fullmatch(r"\d+,[1-9]\d\d", statistic.df),
        "the number in brackets may not be its df": statistic.behind,
        f"{name} may not be the statistic of the test": name == "R" or "eviance" in name,
        "this font prints a minus sign as 2": statistic.misprint == "5"
        and family in ("t", "normal")
        and re.match(r"2\d", digits),
        "the sign after the statistic is lost": not statistic.sign
        and statistic.misprint in ("", "?", "\ufffd")
        and digits.isdigit(),
        f"{name} may not be a test statistic": name in ("z", "Z", "T", "G")
        and digits.lstrip("-").isdigit(),
    }
    return next((doubt for doubt, holds in doubts.items() if holds), "")
