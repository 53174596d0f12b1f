"""How people write a test statistic and its degrees of freedom."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from .probabilities import GLYPH, MISPRINT, SPACE

_DF = r"[Δ∆]?(?:(?i:d\.?(?:\s|o\.?)?fs?(?![a-z\d])|degrees?\sof\sfreedom)|\u03bd|g\.?l|ddl|FG)\.?"
_COUNT = r"\d{1,9}(?:[.,]\d{1,9}){0,3}"
_MORE = r"\ \d+(?![\d.]|\s?%)"  # digits that letter-spacing has parted from a count
_COUNTS = rf"{_COUNT}(?:\s?(?:[,;/&]|and)\s?{_COUNT})?(?![\d%]|\s%|[.,]\d|{_MORE})"
_IS = rf"{SPACE}(?:(?:[=:¼]|[p5!\"#](?=\s)){SPACE})?"
DF_PHRASE = re.compile(
    rf"""(?<![^\W\d])(?<!/)
    (?:  (?:(?:on|with)\s)?(?<!\b\d\ )(?P<before>{_COUNTS})\s?{_DF}(?!\s?[=:¼\d])
       | (?i:num\s?df|df\s?(?:1|n|num|between)){_IS}(?P<first>{_COUNT})[,;\s]{{1,2}}(?:and\s)?
         (?i:den(?:om)?\s?df|df\s?(?:2|d|den|within)){_IS}(?P<second>{_COUNT})(?!\d|{_MORE})
       | {_DF}{_IS}[(\[]?(?P<after>{_COUNTS}) )""",
    re.VERBOSE,
)
SIZE_PHRASE = re.compile(
    rf"(?<![^\W\d])[nN](?!\d){_IS}(?P<size>\d{{1,9}}(?:[,\s]\d{{3}}){{0,2}})(?!\d|{_MORE})"
)

_SQUARED = rf"[\s^{GLYPH}]{{0,3}}[2²]\^?"
_KIND = r"(?:[\s-]?(?i:values?|stat(?:istics?)?|ratios?|scores?|tests?)|'?s)?"
_QUALIFIER = r"""(?:\s?(?:for\s)?(?i:diff(?:erence)?|change|obs(?:erved)?|calc(?:ulated)?
    |emp|welch|paired|wald|lrt?|pearson|yates|trend|model|between|within|total
    |het(?:erogeneity)?|sb|mh|ml|interaction|linear))?"""
# Before a df, any word may be the subscript of a name.
_WORD = r"[^\W\d][^\s\d()\[\],;=<>]{0,24}(?=\s?[(\[]\d|\s?\d{1,3},\s?\d{1,5}\s?=)"
_NAMES = rf"""
      (?P<chisq> (?: χ(?:\s?(?P<under>\d{{1,3}}(?=\s?\^?²|\s?\^\s?2)|(?!2)\d{{1,3}}(?=\s?2\b)))?
                     (?:{_SQUARED}(?:\s?{_WORD})?)?
                   | (?i:(?:chi|khi|qui)(?:[\s-]{{0,2}}(?:squared?|sqr?|quadrat|carré)|{_SQUARED})?)
                   | G(?:{_SQUARED}|\s?adj)? | Q\s?(?:[bBwWMETmet]|bet|res)? | H | Wald | LRT?
                   | [Dd]eviance | -2\s?[Δ∆]?LL )
                 | (?P<lookalike> [xX](?:{_SQUARED}|\??(?=\s?\())| [vwc?{GLYPH}]{_SQUARED}
                                | (?<![\d.,^=<>-])(?<![=<>^-]\s)[2²](?=\s?[(\[]) ) )
    | (?P<f> (?:min)?F(?:\s?[12](?=\s?[(\[])|\s?{_WORD}|')? | f(?=\s?[(\[]\d+,\s?\d+[)\]]) )
    | (?P<t> [tT](?:\s?[12](?=\s?[(\[]))? | t\s?(?=[A-Z]){_WORD}
           | (?P<cent>t?¢)(?=\s?\() )
    | (?P<normal> [zZ] )
    | (?P<r> (?P<rank>r\s?[sS]|rho|\u03c1) | r(?:\s?(?:pb|xy|partial|p))? | R )"""
_STATISTIC = re.compile(
    rf"""(?: (?:(?<![^\W\d])|(?<=[Δ∆])|(?=χ)) (?P<name>(?:{_NAMES}){_KIND}{_QUALIFIER})
           | (?P<nameless>(?=\(\d{{1,3}},\s?[Nn]\b)) )
        (?: {SPACE}(?:[(\[ð]|,?\s\()(?P<brackets>[^()\[\]Þ]{{1,44}})[)\]Þ]
          | {SPACE}(?P<subscript>\d{{1,7}}(?:\.\d{{1,4}})?
                                (?:\s?[,;]\s?\d{{1,7}}(?:[.,]\d{{1,4}})?)?)
            (?={SPACE}[=<>¼]|\s[^\d\s]\s)
          | ,?\s?(?P<phrase>(?:(?:with|on)\s)?{_COUNTS}\s?{_DF}|df\s?=?\s?{_COUNTS}(?=\s?=)),? )?
        (?: (?:(?<=[)\]])(?:,|\s(?:values?|statistic)))?
            {SPACE}(?P<sign>[=:≈]|[<>]=?|(?<=\s)(?:of|was|is)(?=\s)){SPACE}
          | \s?(?P<misprint>{MISPRINT}|[{GLYPH}]|\(cid:\d{{1,4}}\))\s?[{GLYPH}]?
          | (?<=[)\]])\s )
        (?P<minus>[-+]\s?)?[{GLYPH}]?
        (?P<digits> \d{{1,3}}(?:[,\ ]\d{{3}}){{1,3}}\.\d{{1,20}}
                  | \d{{1,12}}(?:[.,·:]\d{{1,20}}|\.\s\d{{1,4}}(?=\s?[,;]))? | [.,]\s?\d{{1,20}} )
        (?P<exponent>[eE][-+]?\d{{1,3}})?
        (?:\s?\((?P<behind>\d{{1,5}}(?:,\s?\d{{1,5}})?)\))?""",
    re.VERBOSE,
)
_COORDINATE = re.compile(r"\b[yY]\s?[=:]\s?[-+]?\s?[\d.]{1,6}[,;]?\s(?:and\s)?$")  # and then z
_TIME = re.compile(r"\b(?:[Aa]t|time)\s$")  # and then t
_FAMILIES = ("f", "t", "normal", "r")
_EQUALS = re.compile(f"[¼p5{GLYPH}]")
_NEXT_IN_LIST = re.compile(r"(?:,\s(?:and\s)?|\s(?:and|&)\s)(-?\d{0,9}\.\d{1,9})(?!\d|\s?[<>%])")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?")


class Statistic(NamedTuple):
    """One statement of a test statistic. The indices are those of a flow."""

    start: int
    end: int
    name: str
    family: str
    sign: str  # '=', '<' or '>'; or '' if something else stands there
    misprint: str  # what stands there
    digits: str  # as printed, with any sign and exponent
    df: str  # as printed; empty if it stands elsewhere
    size: str  # the N in its brackets
    bare: bool  # the df is a subscript, which might be an index
    behind: bool  # the df follows the value, where it might be a count or a citation
    mended: str  # how a damaged name was read
    rank: bool


def statistics(text: str, start: int, end: int) -> Iterator[Statistic]:
    """Yield every statement of a statistic in a part of a flow's text."""
    for found in _STATISTIC.finditer(text, start, end):
        family = next((name for name in _FAMILIES if found[name]), "chisq")
        inside = found["brackets"] or found["phrase"] or found["subscript"] or found["under"] or ""
        if found["normal"] and _COORDINATE.search(text, max(found.start() - 16, 0), found.start()):
            continue
        if (
            found["t"]
            and not inside
            and _TIME.search(text, max(found.start() - 8, 0), found.start())
        ):
            continue
        behind = not inside and bool(found["behind"])
        inside = inside or found["behind"] or ""
        if not (found["sign"] or inside or _EQUALS.match(found["misprint"] or "")):
            continue
        size = SIZE_PHRASE.search(inside)
        inside = SIZE_PHRASE.sub("", inside)
        sign, mended = (found["sign"] or "")[:1], ""
        if found["nameless"] is not None:
            mended = "a lost name read as chi-square"
        elif found["cent"]:
            mended = "'¢' read as t"
        elif found["lookalike"] and found["lookalike"][0] != "X":
            mended = f"{''.join(found['lookalike'].split())!r} read as chi-square"
        df = df_phrase(inside) or re.sub(f"[{GLYPH}]", " ", inside).strip(" \n\f,;")
        if re.fullmatch(r"[lI],\s?\d+|[lI]", df):
            df, mended = "1" + df[1:], f"{df[0]!r} read as 1"
        statistic = Statistic(
            *found.span(),
            name=found["name"] or "",
            family=family,
            sign=sign if sign in "<>" else "=",
            misprint=found["misprint"] or "",
            digits="".join(f"{found['minus'] or ''}{found['digits']}".split())
            + (found["exponent"] or ""),
            df=df,
            size=size["size"] if size else "",
            bare=bool(found["subscript"]),
            behind=behind,
            mended=mended,
            rank=bool(found["rank"]),
        )
        yield statistic
        while listed := _NEXT_IN_LIST.match(text, statistic.end, end):
            statistic = statistic._replace(
                start=listed.start(1), end=listed.end(), digits=listed[1]
            )
            yield statistic


def df_phrase(text: str) -> str:
    """Return the numbers of a phrase such as `df = 2, 57` or `with 3 degrees of freedom`."""
    found = DF_PHRASE.search(text)
    if not found:
        return ""
    return found["before"] or found["after"] or f"{found['first']}; {found['second']}"


def numeral(printed: str, comma: bool) -> str | None:
    """Return a printed number with a decimal point. `comma` says that its p has a decimal comma."""
    if _THOUSANDS.fullmatch(printed.lstrip("+-")) and ("." in printed or not comma):
        return printed.replace(",", "")
    plain = re.sub("[,·:]", ".", printed)
    return plain if re.fullmatch(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?", plain) else None


def degrees(printed: str, count: int, comma: bool) -> tuple[str, ...] | None:
    """Return the `count` degrees of freedom that are printed, if they can be told apart."""
    if len(re.findall(r"[\d.]+", printed)) > count:
        printed = re.sub(r"(?<=\d) (?=\d{3}\b)", "", printed)
    parts = re.split(r"\s?[;/&]\s?|\sand\s|\s?,\s|\s,?", printed)
    if len(parts) == 1 and count == 2:
        parts = printed.split(",")
        if len(parts) == 4 and comma:
            parts = [",".join(parts[:2]), ",".join(parts[2:])]
        elif len(parts) == 3 and not comma and _THOUSANDS.fullmatch(",".join(parts[1:])):
            parts = [parts[0], ",".join(parts[1:])]
    if not comma and any("," in part and not _THOUSANDS.fullmatch(part) for part in parts):
        return None
    values = [numeral(part, comma) for part in parts]
    known = tuple(value for value in values if value and float(value) > 0)
    return known if len(known) == len(values) == count else None
