"""How people write a p-value, and what a PDF's fonts make of it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

# What a glyph that has no Unicode value becomes. One of these may stand for any sign, or for none.
GLYPH = r"\x01-\x08\x0e-\x1f\x7f-\x9f\ue000-\uf8ff\ufffd"
SPACE = rf"[\s{GLYPH}]{{0,4}}"
# Other characters that symbol fonts leave for a sign. A letter or digit needs a space beside it.
MISPRINT = r"""[¼!?"#%&\\\[] | [bNpo](?=\s|0?\.\d) | (?<=\s)[,.145](?=\s)"""

METHODS = (
    r"bonf(?:erroni)?|holm|tukey|hsd|[sš]id[aá]k|scheff[eé]|dunnett?|dunn|howell|keuls|duncan"
    r"|hochberg|benjamini|fdr|fwer?|svc|false[\s-]discovery|family-?\s?wise"
)
_SUFFIX = rf"""(?i: {METHODS} | (?:un)?(?:adj(?:usted)?|corr?(?:ected)?) | gg | hf | bh | mc | rep
    | perm(?:utation)? | exact | boot(?:strap)? | mcmc | emp(?:irical)? | cluster | peak | raw
    | (?:one|two|1|2)[\s-]{{0,2}}(?:tail(?:ed|s)?|sided) | trend | int(?:er(?:action)?)?
    | het(?:erogeneity)? | diff(?:erence)? | meta | combined | nominal )"""
_POWER = rf"""10\s?\^?\s?\(?(?:[-⁻{GLYPH}]\s?|(?<=[\s^]))[\d⁰¹²³⁴-⁹]{{1,4}}
    (?:(?<=\(-\d)\)|(?<=\(-\d\d)\))?"""
_TIMES = rf"[x\u00d7X·⋅\u2217•.{GLYPH}]"
_NS = r"(?:ns|NS|[nN]\.\s?[sS]\.?)(?![\w/])(?!\s?[=<>])"

_PROBABILITY = re.compile(
    rf"""(?<![^\W\d])(?<!\d\.)
    (?: (?P<label> (?: [pP] (?:'?s|[\s-]{{0,3}}(?i:val(?:ue)?s?|level))? | (?i:sig|prob)\b\.? )
                   (?: [\s.-]?(?:for\s)?\(?{_SUFFIX}\)?\.? ){{0,2}} )
        (?: {SPACE}(?P<sign> =?\s?[<>]{{1,2}}\s?(?:/?=|or\s?=)? | ==? | [≈≃≅:]
                           | (?:(?:was|is|were|of)\s)?(?:less|greater)\sthan | was | is | of )
            {SPACE}
          | \s?(?P<misprint> {MISPRINT} | [{GLYPH}] | \(cid:\d{{1,4}}\) )?\s? )
        (?: (?P<value> (?P<power>{_POWER})
              | (?P<digits> 0?\s?[.,·:]\s?\d{{1,30}} | \d{{1,3}}(?:[.,·:]\d{{1,30}})? )
                (?: \s?[eE]\s?(?P<exponent>[-+]?\s?\d{{1,4}})
                  | \s?{_TIMES}?\s?(?P<times>{_POWER}) | \s?[x\u00d7]\s?(?P<unsigned>10\d{{1,3}})
                  | \s?(?P<percent>%) )? )
          | (?P<labelled_ns>{_NS}) )
      | (?P<ns>{_NS}) )""",
    re.VERBOSE,
)
# The subscript of a partial effect size, as in η²p, is no probability.
_EFFECT_SIZE = re.compile(
    rf"(?:[ηω]|\b(?:[gnhZR]|eta)(?=[\s^]*[2²])|[{GLYPH},;](?=\s?[2²]))[\s^2²]*$"
)
_CONTINUED = re.compile(
    rf"[{GLYPH}]\d|(?<=0)\.\d|\s\d{{1,2}}(?=[,;.)](?!\d))|[lO]\b|[lO]\d|\s?[x\u00d7]\s?10"
)
_SIGN_LOST = re.compile(r"(?:(?<=[,;(])|(?<=[,;]\s))[pP]\s?0?\.\d")
_LOWER_END = re.compile(r"(?<![\d.,])(0?[.,]\d{1,9})\s?([<>])=?\s?$")
_NEXT_IN_LIST = re.compile(r"(?:,\s(?:and\s)?|\s(?:and|or|to|&)\s|\s?-\s?)([<>]?\s?0?\.\d{1,30})")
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
    mended: str  # how a damaged number was read
    broken: bool  # the number may go on past what was read
    comma: bool  # it has a decimal comma


def probabilities(text: str) -> Iterator[Probability]:
    """Yield every statement of a p-value in a flow's text."""
    for found in _PROBABILITY.finditer(text):
        start, end = found.span()
        if found["label"] and _EFFECT_SIZE.search(text, max(start - 8, 0), start):
            continue
        label = found["label"] or ""
        if not found["value"]:
            at = found.start("labelled_ns" if label else "ns")
            yield Probability(start, at, at, end, label, "=", "", "ns", "", False, False)
            continue
        sign, digits = _sign(found["sign"] or ""), found["digits"] or "1"
        if not (sign or found["misprint"] or _SIGN_LOST.match(text, start)):
            continue
        number = found.start("value") + digits.startswith(tuple(" \n\f"))
        shown = number
        if limit := re.search("[<>]", found["sign"] or ""):
            shown = found.start("sign") + limit.start()
        value, mended = _numeral(found, digits)
        page_number = value.isdigit() and text[number - 1] in "\n\f"
        broken = page_number or _CONTINUED.match(text, end) is not None
        misprint = found["misprint"] or ""
        yield Probability(
            start, shown, number, end, label, sign, misprint, value, mended, broken, "," in digits
        )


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


def listed_after(text: str, p: Probability) -> Iterator[tuple[int, int]]:
    """Yield the spans of the further values in `ps = .03, .20 and .41`."""
    end = p.end
    while (found := _NEXT_IN_LIST.match(text, end)) and not text.startswith(
        ("<", " <"), end := found.end()
    ):
        yield found.span(1)


def _sign(printed: str) -> str:
    for sign, forms in ("<", "<|less"), (">", ">|greater"), ("≈", "[≈≃≅]"), ("=", "."):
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
    return numeral, mended
