"""From a line to its labelled values: statistics, df and probabilities."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ...grids.fields import Cell, plain
from ..captions import family_in, is_adjusted
from ..headings import EXACT, FAMILY_OF, Meaning, meaning

_FIGURE = r"(?:\d{1,40}(?:\.\d{0,40})?|\.\d{1,40})(?:[EeDd][-+ ]?\d{1,7}(?![.\d]))?"
_DF = r"\d{1,12}(?:\.\d{1,12})?"
_DF_WORD = r"(?:d\.?\ ?f\b\.?|degrees?\ of\ freedom|dof\b)"
_PAIR = rf"[(\[]\s{{0,9}}(?P<first>{_DF})\s{{0,9}}(?:[,;]\s{{0,9}}(?P<second>{_DF})\s{{0,9}})?[)\]]"
_TOKEN = re.compile(
    rf"""
      \bP\((?P<of>[A-Za-z-]{{1,12}}2?)(?:\((?P<of_first>{_DF})(?:,\ ?(?P<of_second>{_DF}))?\))?
        \ ?(?P<sign>[<>])\ ?(?P<of_x>-?{_FIGURE})\)
    | \b(?P<named>[A-Za-z-]{{1,12}})(?:\((?P<named_first>{_DF})(?:,\ ?(?P<named_second>{_DF}))?\))?
        :\ area\ to\ the\ (?P<side>right|left)\ of\ (?P<named_x>-?{_FIGURE})
    | (?<![\w.])(?P<on>{_DF})(?:(?:\ {{1,9}}and|,)\ {{0,9}}(?P<and>{_DF}))?\ {{1,9}}{_DF_WORD}
        (?!\ {{0,9}}[=:]|\ {{1,30}}\d|\(\d)
    | (?<=\d\ )\[(?P<bracketed>[01]?\.\d{{1,20}})\]
    | {_PAIR}
    | (?<![\w.^'])(?<![^\W\d]-)(?<!\^\()(?<!\^\(-)
        (?P<value>(?:[<>]=?\ {{0,3}})?[-+\u2212]?{_FIGURE})
        (?![\w%]|-[^\W\d]|\.\d|[:/]\d|\ tail|\*P)
    """,
    re.VERBOSE | re.IGNORECASE,
)
_DECIMAL_COMMA = re.compile(r"(?<![\w,])(?<!\w[(\[])(\d{0,12}),(?=\d{1,40}(?![\d.]|,\d))")
_WRAPPED = re.compile(r"(np\.(?:float|int)\d\d\()([-+.\de]{1,40})\)")  # as NumPy shows a number
_SEPARATORS = ' \t=:~|,;."*_'
_CHI_SQUARES = re.compile(
    r"(?:.*\b)?(?:k-squared|likelihood.ratio(?: test)?|wald(?: test)?|logrank\) test|lm(?: test)?"
    r"|lr|bp|q['*]?|g|h|kruskal-wallis h|lb\(\d+\))",
    re.IGNORECASE,
)
# By their definition these have 2 df.
_TWO_DF = re.compile(r"jarque.bera|doornik.hansen|^omnibus$", re.IGNORECASE)
# Between the df of a statistic and its value.
_FILLER = re.compile(r"with(?:out)? ties|")
_ABOUT_P = re.compile(r"(?i)[\s01]{0,40}(?:the )?probability (?:of|that|for) ")
_FISHER = re.compile(r"fisher'?s exact(?: test)?$", re.IGNORECASE)
_NINES = str.maketrans("12345678", "9" * 8)
_MOST_WORDS = 6


class Item(NamedTuple):
    """A label and its values. Several stand for as many tests, side by side."""

    line: int
    role: str  # "statistic", "df", "df1", "df2", "n", "p", or empty for any other
    values: list[Cell]
    label: str = ""
    family: str = ""
    df: tuple[str, ...] = ()  # of a statistic
    said: Meaning = Meaning()  # of a p


def items(number: int, text: str) -> list[Item]:
    """Return the labelled values of a line, in order."""
    line = _WRAPPED.sub(lambda found: " " * len(found[1]) + found[2] + " ", plain(text))
    if not re.search(r"(?<![^\W\d])\.\d", line):
        line = _DECIMAL_COMMA.sub(r"\1.", line)
    found: list[Item] = []
    end, bracket = 0, None
    for token in _TOKEN.finditer(line):
        between = line[max(end, token.start() - 200) : token.start()]
        if token["value"] or token["bracketed"]:
            name = "value" if token["value"] else "bracketed"
            value = Cell(0, token.start(name), token[name].rstrip("."))
            if name == "bracketed":
                found.append(Item(number, "p", [value], "[]", said=Meaning("p", kind="test")))
            elif bracket and _FILLER.fullmatch(between.strip(_SEPARATORS)):
                found.append(bracket._replace(values=[value]))
            elif found and not bracket and not between.strip(' \t|,;"*'):
                found[-1].values.extend([value] * (found[-1].label != "a row"))
            elif found and found[-1].role == "statistic" and between.strip() in ("/", "="):
                found[-1].values[:] = [value]  # the last of a chain, as in F = 6 / 2 = 3
            else:
                found.append(_after(bracket, _labelled(number, between, value)))
            bracket = None
        else:
            *whole, bracket = _special(number, token, between)
            found += filter(None, whole)
        end = token.end()
    if len(found) > 2 and found[-1].label.lower() == "is" and _ABOUT_P.match(line):
        found[-1] = found[-1]._replace(role="p", label="probability", said=Meaning("p"))
    if bracket and bracket.df and line[end:].lstrip().startswith("="):
        found.append(bracket._replace(values=[]))  # a formula, with its value on the next line
    return found


def _after(bracket: Item | None, item: Item) -> Item:
    """Give a p the distribution that stands before its label, as in 'Chi-sq(4) P-val'."""
    if bracket and bracket.df and item.role == "p":
        return item._replace(said=item.said._replace(family=bracket.family, df=bracket.df))
    return item


def _special(number: int, token: re.Match[str], before: str) -> Iterator[Item | None]:
    """Yield the items of a token that is no plain value, and last any that awaits its value."""
    if of := next((name for name in ("of", "named") if token[name]), ""):  # an area, spelled out
        family = FAMILY_OF.get(meaning(token[of]).role) or family_in(token[of])
        df = tuple(filter(None, (token[f"{of}_first"], token[f"{of}_second"])))
        yield Item(number, "statistic" * bool(family), [_field(token, f"{of}_x")], "", family, df)
        tail = "U" if (token["sign"] or token["side"]).lower() in (">", "right") else "L"
        yield Item(number, "p", [], token[0], said=Meaning("p", tail, family, "test"))
    elif token["on"]:
        yield from _degrees(number, token, "on", "and")
        yield None
    else:
        item = _labelled(number, before + "=", Cell(0, 0, ""))
        df = tuple(filter(None, (token["first"], token["second"])))
        if item.role == "p" and item.said.family:
            yield item._replace(said=item.said._replace(df=df))
        elif item.label.endswith("chibar2") and item.role != "p":
            yield item._replace(role="statistic", family="root")
        elif item.role == "df" or re.match(r"(?i)\s*distribut\w+:", before):
            yield from _degrees(number, token, "first", "second")
            yield None
        elif item.role == "statistic" and not _CHI_SQUARES.fullmatch(item.label):
            yield item._replace(df=df)
        else:
            yield (
                item._replace(role="statistic", family="chisq")
                if item.label.upper() == "LB"
                else item
            )


def _degrees(number: int, token: re.Match[str], first: str, second: str) -> Iterator[Item]:
    yield Item(number, "df1" if token[second] else "df", [_field(token, first)])
    if token[second]:
        yield Item(number, "df2", [_field(token, second)])


def _field(token: re.Match[str], group: str) -> Cell:
    return Cell(0, token.start(group), token[group])


def _labelled(number: int, before: str, value: Cell) -> Item:
    item = _label(before, value.text.translate(_NINES))
    return Item(number, item.role, [value], *item[3:])


@lru_cache(maxsize=4096)
def _label(before: str, value: str) -> Item:
    """Return what the text before a value, whose digits do not matter, makes of it."""
    assigned = before.rstrip().endswith(("=", ":", "..")) or value[:1] in "<>"
    text = before.rstrip(_SEPARATORS).lstrip(_SEPARATORS + ")")
    whole = " ".join(text.split())
    label = re.split(r"\s{3,}|[\t,;|]|: ", text)[-1].strip()
    if label.count("(") > label.count(")") or "[" in label:
        label = re.split(r"[(\[]", label)[-1]
    if _TWO_DF.search(label) and not meaning(label).role:
        return Item(0, "statistic", [], label, "chisq", ("2",))
    if re.search(r"significant at$", label) and value.startswith("0.") and len(value) > 5:
        return Item(0, "p", [], label, said=Meaning("p", kind="test"))
    if re.match(r"(?i)F.statistic vs", label):
        return Item(0, "statistic", [], label, "f")
    if _FISHER.search(label):
        return Item(0, "p", [], label, said=Meaning("p", reason=EXACT))
    if label.lower().startswith("2*p"):
        return Item(0, "p", [], label, said=meaning(label[2:])._replace(tails="S"))
    said, name = _meaning(label, assigned, apart=not before.endswith(" ") or before.endswith("  "))
    if said.role == "p":
        if is_adjusted(whole[-60:]) and not said.reason:
            said = said._replace(reason=meaning("p adj").reason)
        return Item(0, "p", [], name, said=said)
    if said.role in FAMILY_OF and said.role != "deviance":
        return Item(0, "statistic", [], label, FAMILY_OF[said.role])
    if said.role == "r" and len(name) > 1:
        return Item(0, "statistic", [], label, "r")
    if said.role in ("df", "df1", "df2", "residual_df", "n"):
        return Item(0, said.role.replace("residual_df", "df2"), [], label)
    if said.role == "x" and len(name) > 1:
        return Item(0, "statistic", [], whole[-80:])
    if role := {"regression": "df1", "residual": "df2"}.get(label.lower()):
        return Item(0, role * value.isdigit(), [], "a row")
    if _CHI_SQUARES.fullmatch(label) or (assigned and label.lower().startswith("chi-sq")):
        return Item(0, "statistic", [], label, "chisq")
    return Item(0, "", [], label)


def _meaning(label: str, assigned: bool, apart: bool) -> tuple[Meaning, str]:
    """Return the meaning of the most words with which a label ends, and those words."""
    found = re.sub(r"(?i)\s+(?:is|of|was)$", "", label).split()
    for first in range(max(len(found) - _MOST_WORDS, 0), len(found)):
        name = " ".join(found[first:])
        said = meaning(name.rstrip("'"))
        if said.role and not said.vague:
            loose = first and found[first - 1].lower() not in ("with", "and")
            if said.role != "p" or not loose:
                return (
                    said if assigned or apart or not loose or len(name) > 1 else Meaning()
                ), name
            whole = meaning(label)
            if name.startswith("(") or "crit" in label.lower():
                break
            if whole.reason or ((assigned or apart) and said.kind == "test"):
                return said._replace(reason=whole.reason, vague=not said.tails), name
            break
    said = meaning(label)
    # Words such as 'probability of success' name a parameter.
    result = re.search(
        r"(?i)p.?val|\bsig(?!.*codes)|\b(?:pr|prob|p) ?[(<>]|^p\b|^prob\b|\(p\)$",
        label,
    )
    return (said if said.role == "p" and result and (assigned or apart) else Meaning()), label
