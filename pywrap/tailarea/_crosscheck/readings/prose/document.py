"""What a document says in one place that bears on its results in another."""

import re
from math import isclose

from ..results import Claim
from . import doubts, wording
from .claims import EITHER_BOUND, USUAL_CONFIDENCE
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
# Most methods bear a surname, which is a method only beside a word for one.
_METHOD = r"(?:tests?|correct|adjust|method|procedure|post[\s-]{0,2}hoc|comparison|contrast)"
_CORRECTION = re.compile(
    rf"""\b(?:bonferroni|fdr|fwer?|false[\s-]discovery|family-?\s?wise|hsd|keuls|games-howell)\b
      | \b(?:{METHODS})\b(?!\set\sal)(?:'s?)?(?:\s\(\d{{4}}\))?
        (?:[\s-]\w{{1,14}}){{0,3}}?[\s-]{_METHOD}
      | {_METHOD}\w{{0,4}}(?:\s[a-z]{{1,12}}){{0,4}}[\s(]{{1,2}}(?:{METHODS})\b(?!\set\sal)
      | \b(?:correct|adjust)\w{{0,5}}\sfor\smultiple""",
    re.IGNORECASE | re.VERBOSE,
)
_PERMUTED = re.compile(
    r"permut(?:ation|ed)|permanova|\badonis|randomi[sz]ation(?:\stest|s\b)", re.IGNORECASE
)
_PERMUTATIONS = re.compile(
    r"(?<![\d.,])(\d{1,3}(?:[, ]?\d{3})?)\s(?:\w{1,12}\s)?(?:permut|randomi)"
)
_METHOD_NAME = re.compile(
    r"\b(?:[a-z]{0,3}[A-Z]{3,12}\b|(?i:(?:redundancy|correspondence|procrustes|cluster)(?=[\s-](?:anal|based))))"
)
# What a multivariate test by permutation is applied to.
_OF_DISTANCES = re.compile(
    r"dissimilarit|bray|jaccard|unifrac|composition|communit|assemblage|(?:beta|β)[\s-]divers"
    r"|dispersion|ordination|\b(?:RDA|CCA)\b|redundancy",
    re.IGNORECASE,
)
_BY_DISTANCES = re.compile(r"permanova|\badonis|permutational|\bdb-?rda|\bvegan\b", re.IGNORECASE)
_OTHER_CONFIDENCE = re.compile(r"\b(?!95)[89]\d(?:[.·]\d\d?)?\s?%\s?(?:CI|confidence)")
_STANDARDIZED = re.compile(
    r"\bstandardi[sz]ed\s(?:\w{1,12}\s)?(?:coef|beta|β|estim)", re.IGNORECASE
)
_BOUND = re.compile(r"equivalen|\bbounds?\b|\bmargin\b|SESOI", re.IGNORECASE)
_FOLLOW_UP = re.compile(
    r"post[\s-]{0,2}hoc|pair[\s-]{0,2}wise|follow-up\s(?:t\b|test|comp|anal|contr)|simple\s(?:main\s)?eff",
    re.IGNORECASE,
)
_STRICT_LEVEL = re.compile(
    r"(?:\u03b1|\balpha|significance\s(?:level|threshold|criterion|was\sset)|level\sof\ssignificance)"
    r"[^\d.]{1,40}0?\.0[012]",
    re.IGNORECASE,
)
_NUMBERS = re.compile(r"(?<=[=(] )-?[\d.]*[1-9][\d.]*(?<!\.0[012])(?<!\.00\d)|(?<=\()\d+(?=[,)])")
_PHRASES = {
    wording.ONE_TAILED,
    _ALL_ADJUSTED,
    _ORIGINAL_DF,
    _SPHERICITY,
    _CORRECTION,
    _STRICT_LEVEL,
    wording.EQUIVALENCE,
    _BY_DISTANCES,
    _OTHER_CONFIDENCE,
    _STANDARDIZED,
}


class Document:
    """The phrases that a document has used so far."""

    def __init__(self) -> None:
        self._said: set[re.Pattern[str]] = set()
        self._permuted: set[str] = set()  # the methods that are said to be tested by permutation
        self._floors: set[float] = set()  # the least p that so many permutations can give

    def read(self, text: str) -> None:
        """Take in the text of the next flow."""
        # A log says the same again and again, but for its numbers. A level may matter.
        paragraphs = {_NUMBERS.sub("", part): part for part in text.split("\f")}
        text = "\f".join(paragraphs.values())
        self._said.update([words for words in _PHRASES - self._said if words.search(text)])
        if mentions := list(_PERMUTED.finditer(text)):
            sentences = wording.Sentences(text)
            for first, last in {sentences.around(mention.start()) for mention in mentions}:
                self._permuted.update(_METHOD_NAME.findall(text, first, last))
                counts = _PERMUTATIONS.findall(text, first, last)
                self._floors.update(1 / (int(re.sub(r"\D", "", n)) + 1) for n in counts)

    def settle(self, claim: Claim, passage: str) -> Claim:
        """Settle what a result's own sentence left open. The passage leads up to the result."""
        if claim.p != "ns" and not 0 <= float(claim.p.lstrip("<>")) <= 1:
            return claim._replace(tails=claim.tails or "S")  # no reading could give it
        if not claim.tails and wording.EQUIVALENCE in self._said and _BOUND.search(passage):
            claim = claim._replace(tails=EITHER_BOUND)
        if not claim.tails:
            claim = claim._replace(tails="S", or_half=wording.ONE_TAILED in self._said)
        return claim._replace(doubt=claim.doubt or self._doubt(claim, passage))

    def _doubt(self, claim: Claim, passage: str) -> str:
        if claim.adjustment:
            return ""
        if claim.leeway != "side" and self._is_permuted(claim, passage):
            return "the document says that such tests are made by permutation"
        if claim.note == USUAL_CONFIDENCE and _OTHER_CONFIDENCE in self._said:
            return "the document has intervals of other levels than 95 %"
        if claim.label in doubts.BETA and len(claim.spread) == 1 and _STANDARDIZED in self._said:
            return doubts.STANDARDIZED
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

    def _is_permuted(self, claim: Claim, passage: str) -> bool:
        if self._permuted & set(_METHOD_NAME.findall(passage)):
            return True
        if claim.family != "f" or claim.p == "ns":
            return False
        p = float(claim.p.lstrip("<>"))
        at_floor = any(isclose(p, floor, rel_tol=0.02) for floor in self._floors)
        return at_floor or (_BY_DISTANCES in self._said and bool(_OF_DISTANCES.search(passage)))
