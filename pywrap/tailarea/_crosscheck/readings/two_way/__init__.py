"""What the margins of a two-way table stand for: df, levels or statistics."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import product
from typing import NamedTuple

from ...claims import Content, Table
from ...grids.bodies import Body
from ...vocabulary import tails_of
from .. import captions
from ..collecting import Findings
from ..headings import meaning
from ..results import MISFIT
from .margins import Entry, TwoWay, margin, two_way_tables

Fit = Callable[[Table], float]  # the fraction of some claims that hold

_LEVELS = ("0.05", "0.01", "0.025", "0.1", "0.005", "0.001", "0.2", "0.25", "0.0005", "0.02")
_SAMPLE = 60  # cells
_TITLED = re.compile(
    r"(?i)critical|percent(?:age|ile)|points|quantile|\bareas?\b|distribution|integral"
)
_NO_READING = "no distribution, level and tail fit half of this table"


def enter_two_way(body: Body, findings: Findings, fit: Fit) -> set[int]:
    """Enter each two-way table under the reading that fits it, and return the lines so taken."""
    taken: set[int] = set()
    for found in two_way_tables(body):
        text = " ".join([*found.titles[:3], found.corner])
        of_df = meaning(found.corner).role == "df"
        titled = bool(_TITLED.search(text) and (captions.family_in(text) or of_df))
        # Entries of two digits fit some reading by chance.
        digits = sorted(len(re.sub(r"\D", "", cell.spot.text.lstrip("0"))) for cell in found.cells)
        telling = titled or digits[len(digits) // 2] > 2
        best = _best(found, fit, 0.5 if titled else 0.6) if telling else None
        if best:
            for claims in best.table(found, whole=True).chunks():
                findings.table(best.content, found.line).extend(claims)
        elif titled:
            for cell in found.cells:
                findings.add_unchecked(cell.spot, _NO_READING)
        if best or titled:
            taken.update(found.lines)
            for spot in found.strays:
                findings.add_unchecked(spot, MISFIT)
    return taken


def _best(found: TwoWay, fit: Fit, least: float) -> "Reading | None":
    whole = [cell.spot.text for cell in found.cells if cell.spot.text.isdigit()]
    counts = 2 * len(whole) > len(found.cells)  # which are within one unit of too much
    if counts and not all(map(_lacks_point, whole)):
        return None
    family = captions.family_named(found.titles[:3])
    rows = {float(cell.row) for cell in found.cells}
    columns = {float(cell.column) for cell in found.cells}
    readings = [*([] if counts else _critical(found, rows, columns)), *_areas(rows, columns)]
    best = None
    for reading in sorted(readings, key=lambda reading: reading.content.family != family):
        if (share := fit(reading.table(found, whole=False))) > least:
            best, least = reading, share
        if least > 0.9:
            break
    return best


class Reading(NamedTuple):
    """One way to read a two-way table."""

    content: Content
    margins: dict[str, str]  # by role: "row", "column", "level", "sum", "percent", or a numeral

    def table(self, found: TwoWay, whole: bool) -> Table:
        """Return the claims of all cells, or of a sample of them."""
        table = Table(f"Table at line {found.line}", self.content)
        step = 1 if whole else len(found.cells) // _SAMPLE + 1
        for cell in found.cells[::step]:
            inputs = {role: _input(cell, source) for role, source in self.margins.items()}
            line, start, text = cell.spot
            if self.content.result != "critical" and _lacks_point(text):
                inputs["shown"], text = text, f".{text}"
            table.add(line, start, inputs | {"p": text})
        return table


def _lacks_point(entry: str) -> bool:
    """Say whether an entry may be an area with its point left out, as old tables save room."""
    return entry.isdigit() and len(entry) > 3


def _input(cell: Entry, source: str) -> str:
    if source == "sum":
        return f"{Decimal(cell.row) + Decimal(cell.column).copy_sign(Decimal(cell.row)):f}"
    if source == "5% or 1%":
        return "0.01" if cell.level else "0.05"
    if source == "digit":
        return cell.row + cell.column
    if source == "percent":
        return f"{Decimal(cell.column) / 100:f}"
    return getattr(cell, source, source)


def _readings(family: str, result: str, remark: str = "", **margins: str) -> Iterator[Reading]:
    names = {"sum": "row + column", "digit": "row, then column", "percent": "column, in per cent"}
    labels = (*((role, names.get(m, m)) for role, m in margins.items()), ("p", "entry"))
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
    if any(cell.level == "second" for cell in found.cells):
        yield from _readings("f", "critical", df1="column", df2="row", x="5% or 1%")
        return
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
    if _are_df(rows) and _are_levels(columns):
        for less, reading in product((0, 2), _readings("t", "critical", df="row", x="column")):
            remark = "The entries are correlations" + ", and the df is the row less 2" * bool(less)
            content = replace(reading.content, statistic="r", df_less=less, remarks=(f"{remark}.",))
            yield reading._replace(content=content)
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
            level = Decimal(found[1]) if found[1] else Decimal(margin(found[2]) or 0) / 100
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
