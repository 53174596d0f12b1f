"""How people write a p-value, and what a PDF's fonts make of it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

# What a glyph that has no Unicode value becomes. One of these may stand for any sign, or for none.
GLYPH = r"\x01-\x08\x0e-\x1f\x7f-\x9f\ue000-\uf8ff\ufffd"
SPACE = rf"[\s{GLYPH}]{{0,4}}"
# Other characters that symbol fonts leave for a sign. A letter or digit needs a space beside it.
MISPRINT = r"""[¼!?"#%&\\\[] | [bNpo](?=\s|0?\.\d) | (?<=\s)[,.01459GZ](?=\s)"""
P_CELL = "\ufdd0"  # no text has this character, which stands for the heading of a column

METHODS = (
    r"bonf(?:erroni)?|holm|tukey|hsd|[sš]id[aá]k|scheff[eé]|dunnett?|dunn|howell|keuls|duncan"
    r"|hochberg|benjamini|fdr|fwer?|svc|false[\s-]discovery|family-?\s?wise"
)
_SUFFIX = rf"""(?i: {METHODS} | (?:un)?(?:adj(?:usted)?|corr?(?:ected)?) | gg | hf | bh | mc
    | perm(?:utation)? | exact | boot(?:strap)? | mcmc | emp(?:irical)? | cluster | peak | raw
    | (?:one|two|1|2)[\s-]{{0,2}}(?:tail(?:ed|s)?|sided|t\b) | trend | int(?:er(?:action)?)?
    | het(?:erogeneity)? | diff(?:erence)? | meta | combined | nominal | \d\s?df | global
    | overall | group | time | model | log-?rank | wald | lrt | anova
    | (?:non-?)?linear(?:ity)? )"""
_POWER = rf"""10\s?\^?\s?\(?(?:[-⁻{GLYPH}]\s?|(?<=[\s^]))[\d⁰¹²³⁴-⁹]{{1,4}}
    (?:(?<=\(-\d)\)|(?<=\(-\d\d)\))?"""
_TIMES = rf"[x\u00d7X·⋅\u2217•.{GLYPH}]"
_NS = r"(?:ns|NS|[nN]\.\s?[sS]\.?)(?![\w/])(?!\s?[=<>])"
_IN_WORDS = r"(?<=\d[,;]\s)(?:not\s|non-?\s?)significant(?=[.,;)\]])"

_PROBABILITY = re.compile(
    rf"""(?<![^\W\d])(?<!\d\.)
    (?: (?P<label> (?<=\d[,;]\s)p(?!{_SUFFIX}|Val)
                   (?P<unknown>[12]|[A-Z][A-Za-z]{{2,12}})(?=\s?[=<>])
                 | (?<![\w.^])2[pP](?=\s?[=<>])
                 | (?: [pP] (?:'?s|[\s-]{{0,3}}(?i:val(?:ue)?s?|level))? | (?i:sig|prob)\b\.?
                   | {P_CELL} )
                   (?: [\s.-]?(?:for\s)?\(?{_SUFFIX}\)?\.? ){{0,2}} )
        (?: {SPACE}(?P<sign> =?\s?[<>]{{1,2}}\s?(?:/?=|or\s?=)? | ==? | [≈≃≅\u223c:]
                           | (?:(?:was|is|were|of)\s)?(?:less|greater)\sthan | was | is | of )
            {SPACE}
          | \s?(?P<misprint> {MISPRINT} | [{GLYPH}] | \(cid:\d{{1,4}}\) )?\s? )
        (?P<minus>(?<![\w-])-\ ?(?=0?[.,·]\d))?
        (?: (?P<value> (?P<power>{_POWER})
              | (?P<digits> 0?\s?[.,·:]\s?\d{{1,30}} | \d{{1,3}}(?:[.,·:]\d{{1,30}})? )
                (?: \s?[eE]\s?(?P<exponent>[-+]?\s?\d{{1,4}})
                  | \s?{_TIMES}?\s?(?P<times>{_POWER}) | \s?[x\u00d7]\s?(?P<unsigned>10\d{{1,3}})
                  | \s?(?P<percent>%) )? )
          | (?P<labelled_ns>{_NS}) )
      | (?P<ns>{_NS}|{_IN_WORDS}) )""",
    re.VERBOSE,
)
# The subscript of a partial effect size, as in η²p, is no probability.
_EFFECT_SIZE = re.compile(
    rf"(?:[ηω]|\b(?:[gnhZR]|eta)(?=[\s^]*[2²])|[{GLYPH},;](?=\s?[2²]))[\s^2²]*$"
)
_OTHER_P = re.compile(r"\b(?:p\s?[^\w\s]|ns\b)")
# The rest of a number that letter-spacing has broken up. Another decimal or a percentage is not.
SPACED_OUT = re.compile(r" \d+(?!\d|[.,·]\d|\s?%|[^\W\d])|(?<![\d.,·]\d)(?: [.·] ?|\. )\d")
_CONTINUED = re.compile(
    rf"[{GLYPH}]\d|(?<=0)\.\d|{SPACED_OUT.pattern}|[lO]\b|[lO]\d|\s?[x\u00d7]\s?10"
)
_ENDS = re.compile(r"\s?(?:[,;)\]]|\.(?!\d)|$)|[\n\f]")
# Where a p is due, whatever parts it from its number is a damaged sign, and O a damaged zero.
_DAMAGED = re.compile(
    r"(?:(?<=[,;(])|(?<=[,;]\s))(?P<label>[pP])\s?(?P<sign>[^\s\d.,;()]{0,2})\s?"
    r"(?P<value>[0O]?\.[\dOl]{2,9})\b"
)
_CUT_OFF = re.compile(r"(?<=\d[,;]\s)[pP]\s?[=<>](?=[\n\f])")
_LOWER_END = re.compile(r"(?<![\d.,])(0?[.,]\d{1,9})\s?([<>])=?\s?$")
_NEXT_IN_LIST = re.compile(
    r"(?:,\s(?:and\s)?|\s(?:and|or|to|&)\s|\s?-\s?)([<>]?)\s?(0?\.\d{1,30})"
    r"(?![\d/]|\s?<|[eE]-|\s(?!and|or|to|respect|for|in)[A-Za-z])"
)
_AT_LEVEL = re.compile(
    r"(?<!ally\s)(?<!ost\s)\b(?P<denied>not\s|non-?|in)?significant\s(?:at|beyond)\s(?:the\s)?"
    r"(?P<value>0?\.\d{1,4}|\d(?:\.\d)?(?=\s?(?:%|per\s?cent)))(?P<percent>\s?%|\s?per\s?cent)?\slevel"
)
_USUAL_LEVEL = re.compile(r"0?\.(?:10?|05|025|0{1,3}1|005)")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")


class Probability(NamedTuple):
    """One statement of a p-value. The indices are those of a flow."""

    start: int  # of its label
    shown: int  # where its number, or the sign of a limit, begins
    number: int
    end: int
    label: str
    sign: str  # '=', '<', '>' or '≈'; or '' if something else stands there
    misprint: str  # what stands there
    value: str  # a numeral, or 'ns'
    mended: str = ""  # how a damaged number was read
    broken: bool = False  # the number may go on past what was read
    comma: bool = False  # it has a decimal comma
    unknown: bool = False  # its label has a subscript that means nothing here
    closed: bool = False  # its clause ends with it, so that no unit or power of ten follows

    def is_impossible(self) -> bool:
        """Say whether it is plainly said to be below 0 or above 1."""
        if self.value == "ns" or self.broken or self.mended or self.label == P_CELL:
            return False
        value = float(self.value)
        below, above = value < 0 and self.sign in ("=", "<"), value > 1 and self.sign in ("=", ">")
        return below or (above and self.closed and self.value[0] != "0" and "e" not in self.value)

    def is_level(self) -> bool:
        """Say whether the number is one of the usual levels of significance."""
        return _USUAL_LEVEL.fullmatch(self.value) is not None


def probabilities(text: str) -> list[Probability]:
    """Return every statement of a p-value in a flow's text, in order."""
    found = {p.start: p for p in (*_damaged(text), *_at_levels(text))}
    for p in _legible(text):
        found |= {one.start: one for one in (p, *_listed_after(text, p))}
    return sorted(found.values())


def _damaged(text: str) -> Iterator[Probability]:
    for found in _CUT_OFF.finditer(text):
        start, end = found.span()
        yield Probability(start, start, start, end, "p", "=", "", "0", broken=True)
    for found in _DAMAGED.finditer(text):
        value = found["value"].replace("O", "0").replace("l", "1")
        number, end = found.span("value")
        if not re.search("[=<>]", found["sign"]) or value != found["value"]:
            broken = value != found["value"]
            yield Probability(found.start(), number, number, end, "p", "", "", value, broken=broken)


def _at_levels(text: str) -> Iterator[Probability]:
    """Yield the limits that older papers put in words: `significant at the .05 level`."""
    for found in _AT_LEVEL.finditer(text):
        number, end = found.start("value"), found.end("percent" if found["percent"] else "value")
        value = found["value"] + "e-2" * bool(found["percent"])
        yield Probability(
            found.start(), number, number, end, "", "<>"[bool(found["denied"])], "", value
        )


def _legible(text: str) -> Iterator[Probability]:
    for found in _PROBABILITY.finditer(text):
        start, end = found.span()
        if found["label"] and _EFFECT_SIZE.search(text, max(start - 8, 0), start):
            continue
        label = found["label"] or ""
        if label == "2p" and _OTHER_P.search(text, max(start - 40, 0), end + 40):
            continue  # η²p without its eta, and no two-sided p
        if not found["value"]:
            at = found.start("labelled_ns" if label else "ns")
            yield Probability(start, at, at, end, label, "=", "", "ns")
            continue
        sign, digits = _sign(found["sign"] or ""), found["digits"] or "1"
        if found["minus"] and not sign:
            continue  # the dash stands for a sign
        if not (sign or found["misprint"]):
            named = "val" in label.lower() and "." in digits
            if not (named or label == P_CELL):
                continue
            sign = "" if named and _USUAL_LEVEL.fullmatch(digits) else "="
        number = found.start("value") + digits.startswith(tuple(" \n\f"))
        shown = number = found.start("minus") if found["minus"] else number
        if limit := re.search("[<>]", found["sign"] or ""):
            shown = found.start("sign") + limit.start()
        value, mended = _numeral(found, digits)
        page_number = value.isdigit() and text[number - 1] in "\n\f"
        broken = page_number or _CONTINUED.match(text, end) is not None
        misprint = found["misprint"] or ""
        p = Probability(start, shown, number, end, label, sign, misprint, value, mended, broken)
        unknown, closed = bool(found["unknown"]) or label == "2p", bool(_ENDS.match(text, end))
        yield p._replace(comma="," in digits, unknown=unknown, closed=closed)


def other_end(text: str, p: Probability) -> Probability | None:
    """Return the first half of a range, as in `.05 < p < .10`."""
    found = _LOWER_END.search(text, max(p.start - 16, 0), p.start)
    if not found or found[2] != p.sign:
        return None
    return p._replace(
        shown=found.start(),
        number=found.start(),
        end=found.end(2),
        sign=">" if p.sign == "<" else "<",
        value=found[1].replace(",", "."),
    )


def _listed_after(text: str, p: Probability) -> Iterator[Probability]:
    """Yield the further values in `ps = .03, .20 and .41`."""
    end = p.end
    while p.label and (found := _NEXT_IN_LIST.match(text, end)):
        start, end = found.start(1 if found[1] else 2), found.end()
        sign = found[1] or p.sign
        yield Probability(start, start, found.start(2), end, p.label, sign, p.misprint, found[2])


def _sign(printed: str) -> str:
    for sign, forms in ("<", "<|less"), (">", ">|greater"), ("≈", "[≈≃≅\u223c]"), ("=", "."):
        if re.search(forms, printed):
            return sign
    return ""


def _numeral(found: re.Match[str], digits: str) -> tuple[str, str]:
    numeral = re.sub(r"\s", "", re.sub("[,·:]", ".", digits))
    mended = "':' read as a decimal point" if ":" in digits else ""
    if power := found["power"] or found["times"] or found["unsigned"]:
        numeral += "e-" + re.sub(r"\D", "", power[2:].translate(_SUPERSCRIPTS))
        if not re.search("[-⁻]", power):
            mended = "the power of ten read as negative"
    elif found["exponent"]:
        numeral += "e" + re.sub(r"\s", "", found["exponent"])
    elif found["percent"]:
        numeral += "e-2"
    return "-" * bool(found["minus"]) + numeral, mended
