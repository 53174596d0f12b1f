"""Two-way tables of critical values or of areas, with the inputs in their margins."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from ..claims import Content, Table
from ..numerals import NumeralError, to_numeral
from ..vocabulary import tails_of
from . import titles
from .findings import Line, Spot
from .headings import meaning
from .splitting import DELIMITERS, Field, cells, is_missing, is_rule, plain, words

_LEVELS = ("0.05", "0.01", "0.025", "0.1", "0.005", "0.001", "0.2", "0.25", "0.0005", "0.02")
_SAMPLE = 12  # rows
_INFINITY = re.compile(r"(?i)\+?inf(?:inity|\.)?|\u221e|oo|\$?\\infty\$?")
_MARGIN = re.compile(r"(?:.{0,20}?[=_\s({]|[a-zA-Z\u03b1\u03c7]\u00b2?)??(-?[\d.,]+)\s?(%?)[)}]?")
_TITLED = re.compile(r"(?i)critical|percent(?:age|ile)|quantile|\bareas?\b|distribution|integral")
_SEVERAL = re.compile(r"\d[^\d]+\d").search


class Cell(NamedTuple):
    """One entry, with the numerals in its margins."""

    spot: Spot
    row: str
    column: str
    level: str = ""  # where each row of a table of F has its own


@dataclass(frozen=True)
class TwoWay:
    """A table that may be read in several ways. Only the judge can tell which, if any, fits."""

    line: int
    cells: list[Cell]
    titles: list[str]
    corner: str

    @property
    def titled(self) -> bool:
        """Whether the words say that it is a table of a distribution."""
        text = " ".join([*self.titles[:3], self.corner])
        return bool(
            _TITLED.search(text) and (titles.family_in(text) or titles.stated_df([text + "=1"]))
        )

    def readings(self) -> Iterator["Reading"]:
        """Yield the ways to read it that its margins and its title allow, likeliest first."""
        family = titles.family_named(self.titles[:3]) or {"z": "normal"}.get(
            meaning(self.corner).role
        )
        rows = {float(cell.row) for cell in self.cells}
        columns = {float(cell.column) for cell in self.cells}
        found = [*_critical(self, rows, columns), *_areas(rows, columns)]
        if family:
            found = [r for r in found if r.content.family == family] or found
        return iter(found)


class Reading(NamedTuple):
    """One way to read a two-way table."""

    content: Content
    margins: dict[str, str]  # by role: "row", "column", "level", "sum", "percent", or a numeral

    def table(self, found: TwoWay, whole: bool) -> Table:
        """Return the claims of all cells, or of a sample of them."""
        table = Table(f"Table at line {found.line}", self.content)
        step = 1 if whole else len(found.cells) // (5 * _SAMPLE) + 1
        for cell in found.cells[::step]:
            inputs = {role: _input(cell, margin) for role, margin in self.margins.items()}
            table.add(cell.spot.line, cell.spot.start, inputs | {"p": cell.spot.text})
        return table


def _input(cell: Cell, margin: str) -> str:
    if margin == "sum":
        return f"{Decimal(cell.row) + Decimal(cell.column).copy_sign(Decimal(cell.row)):f}"
    if margin == "digit":
        return cell.row + cell.column
    if margin == "percent":
        return f"{Decimal(cell.column) / 100:f}"
    return getattr(cell, margin, margin)


def _readings(family: str, result: str, remark: str = "", **margins: str) -> Iterator[Reading]:
    names = {"sum": "row + column", "digit": "row, then column", "percent": "column, in per cent"}
    labels = (*((role, names.get(m, m)) for role, m in margins.items()), ("p", "the entries"))
    content = Content(
        family, labels, inputs="exact", shared_inputs=True, remarks=(remark,) * bool(remark)
    )
    tails = tails_of(family).replace("O", "")
    if result == "critical":
        tails = "UL" if family == "f" else "U" + tails.replace("U", "")
        content = replace(content, result="critical")
    reason = "it fits the table"
    for tail in tails:
        yield Reading(replace(content, tails=tail, tail_reason=reason), margins)
    if result == "area" and "C" in tails:
        yield Reading(replace(content, result="half"), margins)


def _are_df(values: set[float]) -> bool:
    return all(value >= 1 and (value.is_integer() or value == float("inf")) for value in values)


def _are_levels(values: set[float]) -> bool:
    return all(0 < value < 1 for value in values)


def _critical(found: TwoWay, rows: set[float], columns: set[float]) -> Iterator[Reading]:
    if found.cells[0].level:
        yield from _readings("f", "critical", df1="column", df2="row", x="level")
        return
    for family in ("t", "chisq"):
        if _are_df(rows) and _are_levels(columns):
            yield from _readings(family, "critical", df="row", x="column")
        elif _are_df(rows) and all(0 < value < 100 for value in columns):
            yield from _readings(family, "critical", df="row", x="percent")
        if _are_df(columns) and _are_levels(rows):
            yield from _readings(family, "critical", df="column", x="row")
    if _are_df(rows) and _are_df(columns):
        stated = _stated_levels([found.corner, *found.titles[:3]])
        for level in stated or _LEVELS:
            remark = f"The level is {level}: {'from the title' if stated else 'it fits the table'}."
            yield from _readings("f", "critical", remark, df1="column", df2="row", x=level)
            yield from _readings("f", "critical", remark, df1="row", df2="column", x=level)
    if max(columns) < 0.1 and min(rows) >= 0 and max(rows) < 1:
        yield from _readings("normal", "critical", x="sum")


def _stated_levels(lines: list[str]) -> list[str]:
    """Return the level in the nearest line that has one, and its half for a two-sided test."""
    for line in lines:
        if found := re.search(
            r"(?<![\w.])(0?\.\d+)(?![\d.]| ?%)|(?<![\w.])(\d[\d.]{0,5}) ?(?:%|per)", line
        ):
            level = Decimal(found[1]) if found[1] else Decimal(_margin(found[2]) or 0) / 100
            if 0 < level < 1:
                return [f"{level:f}", f"{level / 2:f}"]
    return []


def _areas(rows: set[float], columns: set[float]) -> Iterator[Reading]:
    if max(map(abs, columns)) < 1 and max(map(abs, rows)) < 40:
        yield from _readings("normal", "area", x="sum")
    elif columns <= set(range(10)):
        yield from _readings("normal", "area", x="digit")
    for family in ("t", "chisq"):
        if _are_df(columns):
            yield from _readings(family, "area", df="column", x="row")
        if _are_df(rows):
            yield from _readings(family, "area", df="row", x="column")


def _margin(text: str) -> str:
    """Return the numeral in a margin's cell, such as '.05', 't.975', '5%' or 'df=3'."""
    if _INFINITY.fullmatch(text):
        return "inf"
    found = _MARGIN.fullmatch(text.replace("\u2212", "-").strip("$")) if len(text) < 40 else None
    try:
        numeral = (
            to_numeral(
                found[1].replace(",", ".", len(found[1]) != 5 or found[1][0] == "0"), ".", True
            )
            if found
            else ""
        )
    except NumeralError:
        return ""
    return f"{Decimal(numeral) / 100:f}" if found and found[2] else numeral


def _fields(line: str, delimiter: str | None) -> list[Field]:
    if delimiter:
        return [field for field in cells(line, delimiter) if not is_missing(field.text)]
    fields = words(line)
    return (
        fields[1:]
        if fields[:1] in ([(0, "0")], [(0, "1")])
        and line[1:4] == "   "
        and len(fields) > 3
        and "." not in fields[1].text
        else fields
    )


def _is_entry(text: str) -> bool:
    return (
        re.fullmatch(
            r"[-\u2212]?[\d.,]*\d[\d.,]*(?:[eE][-+]?\d+)?|[\d.,]*[OlI][\d.,]+|\*{4,}", text
        )
        is not None
    )


def find_two_way(lines: Sequence[Line]) -> Iterator[TwoWay]:
    """Yield each block of numbers that has numbers in both margins."""
    index = 0
    while index < len(lines):
        found, end = _table_at(lines, index) if _SEVERAL(lines[index][1]) else ([], 0)
        yield from found
        index = end if found else index + 1


def _table_at(lines: Sequence[Line], index: int) -> tuple[list[TwoWay], int]:
    line = plain(lines[index][1])
    for delimiter in (*(d for d in DELIMITERS if line.count(d) > 1), None):
        if panels := _panels(_fields(line, delimiter)):
            break
    else:
        return [], 0
    entries: list[list[Cell]] = [[] for _ in panels]
    end, stub, misses = index + 1, "", 0
    for at in range(index + 1, len(lines)):
        number, text = lines[at]
        if is_rule(text):
            continue
        fields = _fields(plain(text), delimiter)
        if _panels(fields) == panels or _is_heading(fields, panels):
            misses = 0
            if entries[0] and not any(titles.is_page_heading(t) for _, t in lines[end:at]):
                break
        elif row := _row(number, fields, panels, stub):
            stub, end, misses = row[0][0].row, at + 1, 0
            for found, more in zip(entries, row, strict=False):
                found += more
        elif not titles.is_page_heading(text):
            misses += 1
            if misses > 2 or (entries[0] and _panels(fields)):
                break
    above = [text[:300] for _, text in lines[max(index - 6, 0) : index][::-1] if text]
    above = above[
        : next((k for k, text in enumerate(above) if len(re.findall(r"\d\.\d", text)) > 2), 6)
    ]
    tables = [
        TwoWay(lines[index][0], found, above, corner)
        for found, (corner, _) in zip(entries, panels, strict=True)
        if len({cell.row for cell in found}) > 1
    ]
    return tables, end


Panel = tuple[str, list[str]]  # the words in its corner, and the numerals above its columns


def is_margin(line: str, below: str) -> bool:
    """Say whether a line of numbers is the top margin of a table, rather than a row of one."""
    for delimiter in (*(d for d in DELIMITERS if line.count(d) > 1), None):
        if panels := _panels(_fields(line, delimiter)):
            corner = panels[0][0]
            named = meaning(corner).role in ("df", "df1", "df2", "n", "z", "t", "x")
            fits = _row(0, _fields(below, delimiter), panels, "")
            bare = len(_fields(line, delimiter)) == sum(len(numerals) for _, numerals in panels)
            return bool(fits and (named or bare or re.search(r"[/\\]", corner)))
    return False


def _is_heading(fields: list[Field], panels: list[Panel]) -> bool:
    return [_margin(field.text) for field in fields][-len(panels[-1][1]) :] == panels[-1][1]


def _panels(fields: list[Field]) -> list[Panel]:
    """Split a header into runs of numbers that rise or fall."""
    panels: list[Panel] = []
    corner: list[str] = []
    for field in fields:
        numeral = _margin(field.text)
        if not numeral or (not panels and re.search(r"[/\\]|^(?:df|v|n|nu)\d$", field.text)):
            corner.append(field.text)
        elif corner or not panels or numeral == panels[-1][1][0]:
            panels.append((" ".join(corner), [numeral]))
            corner = []
        else:
            panels[-1][1].append(numeral)
    if panels and corner:  # the margin is repeated on the right, or more words follow
        panels = panels if len(corner) == 1 else []
    return panels if all(_is_monotonic(numerals) for _, numerals in panels) else []


def _is_monotonic(numerals: list[str]) -> bool:
    steps = [float(b) - float(a) for a, b in pairwise(numerals)]
    return bool(steps) and (min(steps) > 0 or max(steps) < 0)


def _row(number: int, fields: list[Field], panels: list[Panel], stub: str) -> list[list[Cell]]:
    """Return a row's cells, panel by panel, or nothing if it does not fit the header."""
    widths = [len(numerals) for _, numerals in panels]
    margins = [_margin(field.text) for field in fields[:2]]
    level, shared = "", len(fields) == 1 + sum(widths)
    if len(fields) == 2 + widths[0] and len(panels) == 1 and all(margins):
        if (
            0 < float(margins[1]) < 1 <= float(margins[0])
            and _margin(fields[-1].text) != margins[0]
        ):
            level, fields = margins[1], [fields[0], *fields[2:]]
        elif _margin(fields[-1].text) == margins[0]:
            fields = fields[:-1]
    elif shared and stub and _are_df({float(stub)}) and margins[0] and 0 < float(margins[0]) < 1:
        level, fields = margins[0], [Field(0, stub), *fields[1:]]
    row: list[list[Cell]] = []
    for _, numerals in panels:
        if fields and not (shared and row):
            stub, fields = _margin(fields[0].text), fields[1:]
        own, fields = fields[: len(numerals)], fields[len(numerals) :]
        if not own and row:
            break
        if (
            not stub
            or len(own) < len(numerals)
            or 2 * sum(_is_entry(f.text) for f in own) <= len(own)
        ):
            return []
        row.append(
            [Cell(Spot(number, *f), stub, n, level) for f, n in zip(own, numerals, strict=True)]
        )
    return [] if fields else row
