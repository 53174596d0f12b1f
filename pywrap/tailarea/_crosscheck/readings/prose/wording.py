"""What the words around a result say of it: its tails, an adjustment, or that it is a rule."""

import re
from bisect import bisect

from .probabilities import GLYPH, METHODS

_REACH = 400  # of a sentence, to either side

# A lesion or a message can be one-sided too.
_OF_A_TEST = r"""(?=\s(?:[\w'-]{1,14}\s){0,3}(?:t-?)?
        (?:tests?|p|p-values?|hypothes\w\w|alternatives?)\b
    |\s(?:and|with|at|for|in|unless|because|alpha|signif\w+|level|prob\w*|compar\w+|contrasts?)\b
    |(?!\s[a-z]{3}))"""
ONE_TAILED = re.compile(
    rf"""\b(?:one|1|single|left|right|upper|lower)[\s-]{{0,2}}(?:tail|sided{_OF_A_TEST})
      | \bp\s?\(1-t\) | (?<!non-)\bdirectional(?:\s(?:test|hypothes)|(?=[.,;)]|$))
      | \beinseitig | \bunilat[eé]ral(?:e\b|\s?\))""",
    re.IGNORECASE | re.VERBOSE,
)
TWO_TAILED = re.compile(r"\b(?:two|2)[\s-]{0,2}(?:tail|sided)|\bzweiseitig", re.IGNORECASE)
EQUIVALENCE = re.compile(
    r"""\bequivalence\s(?:test|bound|margin|hypothes|interval|region|range)
      | \bTOST | non-?\s?inferior
      | (?:statistically|practically|significantly)\sequivalent
      | \btests?\s(?:of|for)\sequivalence""",
    re.IGNORECASE | re.VERBOSE,
)
# What follows a surname in a citation or an address.
_OF_A_PERSON = r"""\set\sal|(?-i:,?\s[A-Z]\.
    |\s(?!Test|Post|Multi|Corr|Adj|Meth|Proc|Range|Honest|Sig|Step|Seq|Comp|Pair|New|Bonf|Holm|Hoch
         |Kram|Sid|Yek)[A-Z][a-z]{2})"""
# An adjustment for covariates, of a measure or of the statistic leaves the p as computed.
ADJUSTED = re.compile(
    rf"""(?:\b|(?<=\bp))(?:{METHODS})(?:\b|corr|adj)(?!{_OF_A_PERSON})
      | \bmultiple[\s-](?:comparison|test) | multiplicity
      | (?<!yates\s)(?<!yates-)(?<!yates'\s)(?<!continuity\s)(?<!continuity-)(?<!bias-)(?<!welch-)
        (?:\b|(?<=\bp))(?:adj(?:usted)?|corr(?:ected)?|korrigiert)\b
        (?: (?!\.?[\s-]?(?:[a-z]{{2}}|R|χ))
          | \s(?:for\s(?:multip|the\snumber|\d)|using|with|by|at|alpha|signif|level|thresh|prob)
          | \s(?:[\w-]{{1,14}}\s){{0,2}}(?:t-?)?(?:tests?|comparisons?|contrasts?)\b )""",
    re.IGNORECASE | re.VERBOSE,
)
UNADJUSTED = re.compile(r"un-?(?:adj|corr)|\braw\b|nominal", re.IGNORECASE)
# What shows that a p outside 0 to 1 is meant as a probability, and what that it is not.
OF_A_TEST = re.compile(r"significan|\bdiffer|\bt-?\s?test|p[\s-]values?\s?=", re.IGNORECASE)
OTHER_P = re.compile(
    r"correlat|spearman|\brho\b|pressure|exponent|parameter|\bnorm\b", re.IGNORECASE
)
CITED = re.compile(r"(?:(?:1[6-9]|20)\d\d[a-z]?\)?[,;]\s?p\s?|\bp)\.[1-9]")  # a page
FAMILY = re.compile(
    r"\bfor\s(?:the\s|all\s)?(\d{1,4}|[a-z]{3,6})\s(?:[\w-]{1,12}\s)?(?:comparisons|tests|contrasts)"
)
# Here p is a proportion.
HYPOTHESIS = re.compile(r"(?:\btrue|\bH\s?[01oa]\s?:|\bTest\sof)\s?$")
# What makes a p the level of significance, and no result: before it, and after it.
LEVEL_BEFORE = re.compile(
    r"""(?: \b(?:considered|deemed|regarded|judged|declared|indicates?|denotes?)\s
            (?:\w{1,14}\s){0,3}significan[^.;]{0,70}
          | \b(?:threshold|criteri\w{1,2}|cut-?off|level|alpha|significance|defined|set|accepted)s?
            (?:[\s(:]{1,2}(?:of|for|was|is|at|to|as|an?|the|significance|two|sided|tailed)\b){0,5}
            [\s(:-]{1,2} )$""",
    re.IGNORECASE | re.VERBOSE,
)
LEVEL_AFTER = re.compile(
    r"""[^.;]{0,24}?\b(?:consider|deem|regard|taken|accept|indicat|denot)\w{0,3}\s(?:\w{1,14}\s){0,4}
        significan | \s(?:(?:as|was)\s(?:\w{1,12}\s){0,3})?(?:threshold|criteri|cut-?off)""",
    re.IGNORECASE | re.VERBOSE,
)

_SENTENCE_END = re.compile(
    r"""(?=[.?!\f\n])(?:
        (?<!\bvs)(?<!\bal)(?<!\bFig)(?<!\bExp)(?<!\be\.g)(?<!\bi\.e)(?<!\bcf)(?<!\bd\.f)(?<!\b[Aa]dj)
        [.?!]["'\u201d)]?[⁰¹²³⁴-⁹,]{0,9}\s(?=[A-ZÀ-Þ\u201c\u2022#|-]|[tzrχ]\s?[(\[=]|\([A-Z][a-z])
      | (?<![,;=<>(¼])\f(?![pP]\s?[=<>]|[=<>¼.\d]|[a-z]{2})
      # In a list, a line may end a result with no full stop.
      | (?:(?<=[\d).])|(?<=ns)|(?<=tailed)|(?<=sided)|(?<=cted)|(?<=sted)|(?<=\|))\n
        (?![pPNn]\s?[=<>])(?=[A-Z\u2022|-]|[tzrχ]\s?[(\[=\d²]|\d{1,3}[.)]\s) )""",
    re.VERBOSE,
)

_NUMBER = (
    rf"[-+{GLYPH}]?\s?(?:\d{{1,12}}(?:[.,·:]\d{{1,20}}){{0,2}}|[.,]\d{{1,20}})"
    r"(?:e-?\d{1,3}|\s?[x\xd7]\s?10\^?[-⁻][\d⁰¹²³⁴-⁹]{1,3}|[ ]\d{3}\b)?%?"
)
_RELATION = rf"\s?(?:[{GLYPH}]?[=<>≈¼:!]|[{GLYPH}]|(?<=\s)[bp5](?=\s)|(?<=\b[dg]\s)of)\s?"
_INTERVAL = re.compile(
    rf"""(?:\d\d(?:\.\d)?\s?%\s?(?:[A-Za-z]{{2,12}}\s)?)?
         (?:CIs?|C\.I\.|KI|IC|HDI|(?i:confidence\sinterval))(?:\s?9\d\s?%?)?
         (?:\s(?:for|of)\s\w{{1,12}}(?:\s\w{{1,12}})?)?[\s=:,¼]{{0,3}}
         (?:[(\[]?(?:{_NUMBER}|-∞)\s?(?:[,;]|to|-)\s?(?:{_NUMBER}|∞)|±{_NUMBER})
       | [(\[]{_NUMBER}\s?(?:[,;]|to|-)\s?{_NUMBER}[)\]]
       | 0?[.,]\d{{1,9}}\s?[<>]=?\s?$  # the other end of a range""",
    re.VERBOSE,
)
_VALUE = re.compile(
    rf"(?P<name>(?:[^\s,;()\[\]=<>]{{1,20}}\s?){{1,4}}?){_RELATION}(?:\w{{1,3}}\s?=\s?)?{_NUMBER}"
    rf"(?:\s?(?:±|vs\.?|and)\s?{_NUMBER})?"
    r"(?:\s?[a-zµμ°/]{1,6}(?=[,;]))?"  # a unit
)
_OTHER_TEST = re.compile(r"(?:[UWDSTJqK]|tau|τ|RMSEA|[εϵ]|epsilon)\s?")
_NAMED_TEST = re.compile(r"(?<=[,;]\s)[^,;=()]{0,40}\b(?:test|M?ANC?OVA|G?LMM?)(?=[,;])")
_COEFFICIENT = re.compile(r"(?:[bBβ]|beta)\s?")  # whose own test is a t or z
_LINKS = re.compile(
    rf"""\b(?:and|with|which|that|this|is|was|were|are|an?|the|at|all|both|each|of|for|after|by|test
        |(?:non-?|in)?significant|not|highly|statistically|marginally|giving|gives|yield\w{{0,3}}
        |correspond\w{{0,3}}|to|associated|(?:one|two|1|2)[\s-]{{0,2}}(?:tail(?:ed|s)?|sided)
        |(?:un)?(?:adj(?:usted)?|corr(?:ect(?:ed|ion))?)|{METHODS}|greenhouse|geisser|huynh|feldt
        |exact|asymptotic|permutation|ns|n\.s|und|et|y)\b
      | [\s,;:.()\[\]|&'/{GLYPH}-]""",
    re.IGNORECASE | re.VERBOSE,
)
_LONGEST_GAP = 220


class Sentences:
    """The sentences of a flow's text."""

    def __init__(self, text: str) -> None:
        self._ends = [0, *(found.end() for found in _SENTENCE_END.finditer(text)), len(text) + 1]

    def around(self, index: int) -> tuple[int, int]:
        """Return the span of the sentence that holds an index, or of its nearest part."""
        after = bisect(self._ends, index)
        return max(self._ends[after - 1], index - _REACH), min(self._ends[after], index + _REACH)


def link(gap: str, family: str = "") -> str | None:
    """Say what stands between a statistic of a family and a p, once any df has been taken out.

    The answer is None if it parts them, the name of a statistic or test that the p might belong
    to, or else empty: effect sizes, intervals and a few words do not part them.
    """
    if len(gap) > _LONGEST_GAP:
        return None
    rivals = _NAMED_TEST.findall(gap)

    def drop(value: re.Match[str]) -> str:
        name = value["name"]
        if _OTHER_TEST.fullmatch(name) or (
            family in ("f", "chisq") and _COEFFICIENT.fullmatch(name)
        ):
            rivals.append(name.strip())
        return ","

    if _LINKS.sub("", _VALUE.sub(drop, _INTERVAL.sub(",", _NAMED_TEST.sub("", gap)))):
        return None
    return rivals[-1] if rivals else ""
