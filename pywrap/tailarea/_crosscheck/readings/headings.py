"""What a column's heading, or the label of a value, says that its numbers are."""

import re
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from ..vocabulary import ANY_TAIL, key

ADJUSTED = "the p is adjusted"
EXACT = "an exact, rank or simulated test has no t, z, chi-square or F statistic"

# The roles that a caller can give to a column. The others only guide the readings.
ROLES = (
    *("df", "df1", "df2", "t", "chisq", "f", "z", "x", "a", "b"),
    *("p", "deviate", "tail", "tab", "diff"),
)
FAMILY_OF = {"t": "t", "chisq": "chisq", "f": "f", "z": "normal", "deviance": "chisq"}


class Meaning(NamedTuple):
    """The role of a heading. The other fields describe a result, whose role is "p"."""

    role: str = ""
    tails: str = ""
    family: str = ""
    # "test" or "function", where only one of them would be headed so; "log"; "half"; or "limit",
    # where each cell is one that its p lies below.
    kind: str = ""
    reason: str = ""  # why it cannot be recomputed
    vague: bool = False  # it has other words as well, so it may belong to anything
    df: tuple[str, ...] = ()  # in the brackets of a statistic, or of its p


_NU, _CHI = "\u03bd", "\u03c7"
_DF = rf"(?:dfs?|d?dof|[in]df|v|nu|{_NU}|degrees?(?:of)?freedom|deg(?:of)?free(?:dom)?|dgf)"
_CHISQ = rf"(?:(?:chi|x|{_CHI})\^?(?:2|sq|sqr|squared?)|chi)"
_VALUE = "(?:value|val|stat|statistics?|ratio|score|obs|test)?"
_ERROR = "(?:error|err|residuals?|resid|res)"
_SE = "(?:se|s(?:td|tandard|t)(?:error|err))"
_NAMES = {
    "df": rf"{_DF}|(?:chi|\u03b4|delta)df|dfdiff|parameterdf"
    "|gl|ddl|gdl|freiheitsgrade(?:df)?"  # in other languages
    "|(?:satterthwaites?|welchs?)(?:df|degreesoffreedom)",
    "df1": rf"f?{_DF}1|dfn|df(?:num|numerator|model|between|constraint)"
    "|(?:num|numerator|hypothesis|hypoth)df",
    "df2": rf"{_DF}2=?|dfd|ddf|df(?:den|denom|denominator|within)"
    "|(?:den|denom|denominator|error)df",
    "residual_df": rf"{_ERROR}df|df{_ERROR}|dfe",
    "t": rf"(?:students?|approx|welchs?)?t{_VALUE}|torfstat|tforh0(?:parameter=0)?"
    "|tpar=0",
    "chisq": rf"(?:wald|lr|pearson|score|likelihoodratio|approx|\u03b4)?{_CHISQ}(?:diff)?{_VALUE}"
    r"|lrt?|lratio|lrstat|wald|[qg]stat|g\^?2",
    "f": rf"(?:approx|exact|partial)?f{_VALUE}|fchange|vr|varianceratio|levenestatistic",
    "z": rf"(?:wald)?z{_VALUE}|zorfstat|est/se|(?:std|standardi[sz]ed)teststatistic",
    "deviance": "deviance|scaleddev|deltadev|rao",
    "x": rf"x|(?:test)?(?:stat|statistic)|(?:[tzf]/)+(?:[tzf]|{_CHISQ})|{_CHISQ}/[tzf]",
    "value": "value",
    "r": "r|(?:pearsons?)?(?:correlation(?:coefficient)?|corr|cor)|pearsons?r"
    "|spearmans?(?:rho)?|kendalls?taub?",
    "a": "a",
    "b": "b",
    "deviate": "(?:normal)?deviate",
    "tail": "tails?|sides?|alternative",
    "tab": "(?:tab|table|tabular|true)p",
    "diff": "diff|difference|error",
    "q": "q",
    "difference": "meandiff(?:erence)?(?:ij)?|dy/dx",
    "result": r"tabulated|tabled|computed|calculated|exact|approx(?:imate|imation)?|fx\d?|area",
    "critical": rf"crit(?:ical)?(?:[tzf]|{_CHISQ})?(?:value)?|(?:[tzf]|{_CHISQ})crit(?:ical)?",
    "level": "alpha|\u03b1|level",
    "estimate": "(?:parameter|estimated)?(?:estimate|est)|coef|coeff|coefficients?|beta|\u03b2"
    "|effect|logor|slope|log2foldchange|logodds|effectsize",
    "odds": "or|hr|irr|rrr|(?:odds|haz|hazard|rate|risk)ratio",
    "se": rf"(?:robust|logor|beta|slope|lfc|effect)?{_SE}(?:of)?(?:coef|beta|estimate|difference)?"
    "|sdof(?:par|coef)",
    "n": "n|obs|analysisn",
    "parameters": "parms",
    "observations": "nmiss|obsct|ncompletesamples",
    "lag": "lags?",
    "likelihood": "loglik",
    "ss": "(?:type[iv1-4]+|seq|adj|partial|anova|contrast)?(?:ss|sums?(?:of)?sq(?:uares?)?)",
    "rss": "rss",
    "ms": "(?:adj)?(?:ms|meansq(?:uares?)?)",
    # Known only so that their words are counted as one heading.
    "other": r"residdev|errorss|std(?:dev|deviation|beta|all|lv)|semean|stdestimate"
    r"|(?:lower|upper)(?:bound|limit|cl|ci|95%?)|expb|r(?:sq|squared?)|sourceofvariation|p<05"
    "|samplep",
}
_ANY_NAME = re.compile("|".join(f"(?P<{role}>{pattern})" for role, pattern in _NAMES.items()))
_WITH_DF = re.compile(
    r"(.*?)\s*[(\[]\s*(?:df ?= ?)?(\d+(?:\.\d+)?)\s*(?:[,;]\s*(\d+(?:\.\d+)?)\s*)?[)\]]"
)

_P = "(?:p|pr|prob|probability)"
_STATISTIC = rf"(?P<statistic>[tzf]|{_CHISQ})"
_PLAIN = re.compile(
    r"(?:est|estimated|asymp|asymptotic|approx|printed|reported|raw|unadj|unadjusted|computed)?"
    rf"(?:{_P}|cdf|tail(?:area|prob|probability)|(?P<test>sig|signif|significance))"
    r"(?P<value>values?|val|level|unc)?"
)
# As in Pr(>|t|), Prob > F and Pr(T < t).
_COMPARISON = re.compile(
    rf"{_P}(?:value)?(?:\|?[a-z]\|?|{_CHISQ})?(?P<sign>[<>\u2264\u2265])=?"
    rf"(?P<bar>\|)?(?:{_STATISTIC}|[xcq]|chibar2)\|?"
)
_OF_STATISTIC = re.compile(
    rf"(?:{_P}(?:value)?|sig|signif|significancelevel)(?:of)?{_STATISTIC}(?:statistic|change)?"
)
_AFTER_STATISTIC = re.compile(rf"{_STATISTIC}(?:{_P}|sig|cdf)(?:value)?")
_LOG = re.compile(r"\u2212?(?:neg|minus|m|n)?log(?:10)?p(?:value|val)?|lp")
_FUNCTIONS = {
    "L": re.compile("cdf(?:[xztf]|value)?|(?:phi|\u03c6)[xz]|distributionfunction"),
    "U": re.compile(rf"q(?:[xztf]|{_CHISQ})|1\u2212?(?:p|cdf)|ccdf"),
    "": re.compile("p[xz]"),
}
# The columns of a textbook's table of the normal curve.
_SHARE = "(?:[a-e](?=area|prop))?(?:area|proportion|portion)?"
_AREAS = {
    Meaning("p", "C", kind="half"): rf"{_SHARE}(?:between|from)?(?:the)?(?:mean|0)(?:and|to|&)[zx]",
    Meaning("p", "O", kind="function"): rf"{_SHARE}(?:beyond[zx]|in(?:the)?tail)|smaller{_SHARE}",
    Meaning("p", "L", kind="function"): rf"{_SHARE}(?:below[zx]|in(?:the)?body)|larger{_SHARE}",
    Meaning("p", "U", kind="function"): rf"{_SHARE}above[zx]",
}
_VERSION = re.compile("tabulated|computed|calculated|tabled")
_P_WORD = re.compile(
    r"(?<![^\W_])(?:p|pr|prob|probability|sig|signif|significance|cdf)(?![^\W\d_]|\d\d)"
    r"|p[-_. ]?val|log10_?p|(?-i:PVa?$|^Q[EM]?p$)",
    re.IGNORECASE,
)
CORRECTIONS = (
    r"tukey|bonf|scheff|sidak|\bholm|hochberg|dunnett|games.howell|greenhouse|huynh|\bfdr"
    r"|\bg ?- ?g\b|\bh ?- ?f\b"
)
_ADJUSTED = re.compile(
    rf"{CORRECTIONS}|(?<!un)adj|(?<!un)corr(?!el)|fwer|\bq.?val|\b(?:gg|hf|bh|gc)\b", re.IGNORECASE
)
_ADJUSTED_ALONE = re.compile(
    r"(?:p(?:value|val)?)?(?:bonf(?:erroni)?|holm|sidak(?:s[sd])?|fdr(?:b[hy])?|tukey)"
    "|p(?:scheffe|dunnett|bh)"
    r"|q(?:value|val)|p(?:value|val)?adj(?:ust|usted)?|adj(?:usted)?(?:p|sig)(?:value|val)?"
    r"|p?(?:gg|hfl?)(?:pr)?|emp[12]"
)
_EXACT = re.compile(r"exact|monte|simul|perm|boot|\bemp|fisher", re.IGNORECASE)
_FOOTNOTE = r"(?<=\S)\s*(?:\^[a-e]|[(\[][a-e][)\]]|[\u2020\u2021]|[a-e](?:,[a-e])+)$"
_MOST_WORDS = 7
_RAISED_LETTERS = "\u1d43\u1d47\u1d9c\u1d48\u1d49"  # of footnotes


@lru_cache(maxsize=8192)
def meaning(name: str) -> Meaning:
    """Return what a heading or a label means."""
    if len(name) > 80:
        return Meaning()
    name = name.replace("\u00a6", "|").replace("\\", "").replace("&#124;", "|").strip("# ")
    word = key(name.rstrip(_RAISED_LETTERS + ",")).replace("$", "")
    if (found := _ANY_NAME.fullmatch(word)) and not re.fullmatch(r"(?i)v\W+\d|df \(n\)", name):
        return Meaning(found.lastgroup or "")
    if (found := _WITH_DF.fullmatch(name)) and meaning(found[1]).role in FAMILY_OF:
        return Meaning(meaning(found[1]).role, df=tuple(filter(None, found.groups()[1:])))
    if (found := _WITH_DF.fullmatch(name)) and (result := _result(key(found[1]))) and result.family:
        return result._replace(df=tuple(filter(None, found.groups()[1:])))
    if result := _result(word):
        return result
    spaced = name.replace("_", " ")
    if not _P_WORD.search(name) or len(spaced.split()) > _MOST_WORDS:
        # The mark of a footnote, as in Sig.(a) or F^b
        unmarked = re.sub(_FOOTNOTE, "", name)
        return meaning(unmarked) if unmarked != name else Meaning()
    tail = ANY_TAIL.search(word)
    kind = "log" if "log10" in word else "function" if "cdf" in word else "test"
    return Meaning(
        "p", (tail and tail.lastgroup) or "", kind=kind, reason=_reason(spaced), vague=True
    )


@lru_cache(maxsize=4096)
def heading(stack: tuple[str, ...]) -> tuple[str, Meaning]:
    """Return the lines of a column's headings that name it, as one text, and their meaning."""
    depth = len(stack)
    stretches = sorted(combinations(range(depth + 1), 2), key=lambda s: (-s[1], s[0]))
    names = [(" ".join(stack[top:bottom]), bottom < depth) for top, bottom in stretches]
    known = [(name, meaning(name), partial) for name, partial in names if meaning(name).role]
    # Words beneath a known heading may change its meaning, unless they only close it.
    found = [
        (name, said._replace(vague=said.vague or (partial and not stack[-1].startswith("("))))
        for name, said, partial in known
        if not partial or said.role in ("p", "se") or not re.search(r"^[^\W\d]", stack[-1])
    ]
    name, said = min(found, key=lambda one: one[1].vague, default=(" ".join(stack[-2:]), Meaning()))
    if said.role == "p" and not said.reason:
        said = said._replace(reason=_reason(" ".join(stack)))
    return name, said


@lru_cache(maxsize=8192)
def is_heading(text: str) -> bool:
    """Say whether a text could head a column of a table of results."""
    said = meaning(text)
    if said.vague and text.endswith(("(", ">")):
        return False  # it is cut short
    return bool(said.role) and not (said.vague and " " in text and not (said.reason or said.tails))


def _reason(words: str) -> str:
    return ADJUSTED if _ADJUSTED.search(words) else EXACT if _EXACT.search(words) else ""


def _result(word: str) -> Meaning | None:
    if _ADJUSTED_ALONE.fullmatch(word):
        return Meaning("p", reason=ADJUSTED)
    if _LOG.fullmatch(word):
        return Meaning("p", kind="log")
    if area := next((a for a, pattern in _AREAS.items() if re.fullmatch(pattern, word)), None):
        return area
    if re.fullmatch(f"{_P}[<\u2264]", word):
        return Meaning("p", kind="limit")
    if word == "unadj":
        return Meaning("p", kind="test")
    if (version := _VERSION.search(word)) and (rest := _result(word.replace(version[0], ""))):
        return rest._replace(kind=rest.kind or "function")
    if found := ANY_TAIL.search(word):
        tail, others = found.lastgroup or "", word[: found.start()] + word[found.end() :]
        kind = "test" if tail in "SO" else ""
        # 'Upper' alone may head a confidence limit; 'upper tail' cannot.
        if others in ("", "area", "value", "tothe", "areatothe") and re.search(
            "tail|side|cum.*area|tothe", word
        ):
            return Meaning("p", tail, kind=kind)
        if rest := _result(others):
            return rest._replace(tails=tail, kind=kind or rest.kind)
    for tail, pattern in _FUNCTIONS.items():
        if pattern.fullmatch(word):
            return Meaning("p", tail, kind="function")
    if found := _PLAIN.fullmatch(word):
        return Meaning("p", kind="test" if found["test"] or found["value"] else "")
    if found := _COMPARISON.fullmatch(word):
        upper = found["sign"] in ">\u2265"
        tail = ("S" if upper else "C") if found["bar"] else "U" if upper else "L"
        tests = found["statistic"] or word.endswith(("q", "bar2"))
        return Meaning("p", tail, _family(found), "test" if tests else "function")
    if found := _OF_STATISTIC.fullmatch(word) or _AFTER_STATISTIC.fullmatch(word):
        tail, kind = ("L", "function") if "cdf" in word else ("", "test")
        return Meaning("p", tail, _family(found), kind)
    return None


def _family(found: re.Match[str]) -> str:
    return {None: "", "t": "t", "z": "normal", "f": "f"}.get(found["statistic"], "chisq")
