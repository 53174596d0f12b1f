"""What a document says in one place that bears on its results in another."""

import re

from ..results import Claim
from . import wording
from .probabilities import METHODS

_ALL_ADJUSTED = re.compile(
    r"\b(?:all|reported)\s(?:\w{1,12}\s){0,2}p[\s-]{0,3}values\s(?:[\w-]{1,20}\s){0,5}"
    r"(?:\w{1,12}-)?(?:corrected|adjusted)\b(?!\sfor\s(?!multip))",
    re.IGNORECASE,
)
_ORIGINAL_DF = re.compile(
    r"\b(?:uncorrected|unadjusted|original)\s(?:degrees\sof\sfreedom|dfs?\b)", re.IGNORECASE
)
_SPHERICITY = re.compile(r"greenhouse|geisser|huynh", re.IGNORECASE)
_CORRECTION = re.compile(
    rf"\b(?:{METHODS})\b(?!\set\sal)|\b(?:correct|adjust)\w{{0,5}}\sfor\smultiple", re.IGNORECASE
)
_FOLLOW_UP = re.compile(
    r"post[\s-]{0,2}hoc|pair[\s-]{0,2}wise|follow-up\s(?:t\b|test|comp|anal|contr)|simple\s(?:main\s)?eff",
    re.IGNORECASE,
)
_STRICT_LEVEL = re.compile(
    r"(?:\u03b1|\balpha|significance\s(?:level|threshold|criterion|was\sset)|level\sof\ssignificance)"
    r"[^\d.]{1,40}0?\.0[012]",
    re.IGNORECASE,
)
_PHRASES = {
    wording.ONE_TAILED,
    _ALL_ADJUSTED,
    _ORIGINAL_DF,
    _SPHERICITY,
    _CORRECTION,
    _STRICT_LEVEL,
}


class Document:
    """The phrases that a document has used so far."""

    def __init__(self) -> None:
        self._said: set[re.Pattern[str]] = set()

    def read(self, text: str) -> None:
        """Take in the text of the next flow."""
        self._said.update([words for words in _PHRASES - self._said if words.search(text)])

    def settle(self, claim: Claim, passage: str) -> Claim:
        """Settle what a result's own sentence left open. The passage leads up to the result."""
        if not claim.tails:
            claim = claim._replace(tails="S", or_half=wording.ONE_TAILED in self._said)
        return claim._replace(doubt=claim.doubt or self._doubt(claim, passage))

    def _doubt(self, claim: Claim, passage: str) -> str:
        if _ALL_ADJUSTED in self._said:
            return "the document says that p-values are corrected"
        if claim.p == "ns" and _STRICT_LEVEL in self._said:
            return "the document speaks of a stricter level of significance"
        df = [float(value) for value in claim.df]
        if claim.family in ("f", "chisq") and df[0] > 1:
            repeated = claim.family == "f" and df[0].is_integer() and df[1] % df[0] == 0
            if repeated and self._said & {_SPHERICITY, _ORIGINAL_DF}:
                return "the document speaks of a correction for sphericity"
        elif _CORRECTION in self._said and (
            _CORRECTION.search(passage) or _FOLLOW_UP.search(passage)
        ):
            return "it may be one of the comparisons that the document corrects"
        return ""
