"""Two-way tables: blocks of numbers that have numbers in both margins."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise, takewhile
from typing import NamedTuple

from ...grids.bodies import Body
from ...grids.fields import Cell, is_missing
from ...grids.lines import Line
from ...numerals import NumeralError, to_numeral
from ..results import Spot

_INFINITY = re.compile(r"(?i)\+?inf(?:inity|\.)?|\u221e|oo|z\*?|\$?\\infty\$?")
_MARGIN = re.compile(r"(?:.{0,20}?[=_\s({]|[a-zA-Z\u03b1\u03c7]\u00b2?)??(-?[\d.,]+)\s?(%?)[)}]?")
_LONGEST_TITLE = 6  # lines
_LONGEST_SEARCH = 200  # rows, among which a top margin is sought
_LEVELS_BELOW = re.compile(r"(?i)[\s|*]{0,40}(?:p\b|prob|alpha|\u03b1|signif|confidence)")


class Entry(NamedTuple):
    """One entry, with the numerals in its margins."""

    spot: Spot
    row: str
    column: str
    level: str = ""  # in a table of F: a row's own level, or "second" for the lower of two rows
    carried: bool = False  # its line has a level, and its df stands on another


@dataclass(frozen=True)
class TwoWay:
    """One table, or one of several side by side."""

    line: int
    cells: list[Entry]
    titles: list[str]
    corner: str
    lines: list[int]
    strays: list[Spot]  # the numbers in rows that do not fit it


def margin(text: str) -> str:
    """Return the numeral in a margin's cell, such as '.05', 't.975', '5%' or 'df=3'."""
    if _INFINITY.fullmatch(text):
        return "inf"
    text = re.sub(r"^(?:\u03c7|[xX]|[Cc]hi)\^?2_?(?=0?\.\d)", "", text)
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


def _fields(line: Line, delimiter: str) -> list[Cell]:
    own = line if line.delimiter == delimiter else Line(line.number, line.text, delimiter)
    fields = [cell for cell in own.cells if cell.text]
    controlled = line.text[:4] in ("0   ", "1   ") and len(fields) > 3 and not delimiter
    return fields[1:] if controlled and fields[1].text.isalpha() else fields


def _is_entry(text: str) -> bool:
    return (
        re.fullmatch(
            r"[-\u2212]?[\d.,]*\d[\d.,]*(?:[eE][-+]?\d+)?|[\d.,]*[OlI][\d.,]+|\*{4,}", text
        )
        is not None
    )


def has_margins(body: Body) -> bool:
    """Say whether a body's first rows are those of a two-way table."""
    return any(_tables(body, [*_near(body), *body.lines[:5]]))


def two_way_tables(body: Body) -> list[TwoWay]:
    """Return each block of a body that has numbers in both margins."""
    if len(body.lines) < 2 or not any(margin(line.cells[0].text or "0") for line in body.lines[:3]):
        return []
    found = list(_tables(body, [*_near(body), *body.lines]))
    if not found and _LEVELS_BELOW.match(body.lines[-1].text):
        return list(_tables(body, body.lines[::-1]))
    return found


def _near(body: Body) -> list[Line]:
    """Return the lines above a body that may hold its top margin."""
    return [line for line in body.above if not line.blank][-3:]


def _tables(body: Body, lines: Sequence[Line]) -> Iterator[TwoWay]:
    at = 0
    while at < len(lines) - 2:
        panels = _panels(_fields(lines[at], body.delimiter)) if lines[at].kinds else []
        entries, strays, end = _entries(lines, at + 1, panels, body) if panels else ([], [], 0)
        numbers = [line.number for line in lines[at:end]]
        above = [
            line
            for line in (*body.above, *lines[:at])[::-1]
            if numbers and not line.blank and line.number < min(numbers)
        ]
        above = list(takewhile(lambda line: line.kinds.count("d") < 2 or _is_top(line), above))
        titles = list(
            dict.fromkeys(
                line.text[:300] for line in above if line.kinds.strip("id") or not line.kinds
            )
        )[:_LONGEST_TITLE]
        found = [
            TwoWay(min(numbers), _by_levels(own), titles, corner, numbers, [] if k else strays)
            for k, (own, (corner, _)) in enumerate(zip(entries, panels, strict=False))
            if len({entry.row for entry in own}) > 1
        ]
        yield from found
        at = end if found else at + 1
        if not found and at > _LONGEST_TITLE and len(lines) > _LONGEST_SEARCH:
            return


def _is_top(line: Line) -> bool:
    return line.kinds[0] == "w" or bool(_panels(_fields(line, line.delimiter)))


def _entries(
    lines: Sequence[Line], first: int, panels: list["Panel"], body: Body
) -> tuple[list[list[Entry]], list[Spot], int]:
    """Return each panel's entries, the numbers in rows that misfit, and the index after them."""
    entries: list[list[Entry]] = [[] for _ in panels]
    strays: list[Spot] = []
    stub, end = "", first
    for at, line in enumerate(lines[first:], first):
        fields = _fields(line, body.delimiter)
        apart = line.number in body.groups
        if [margin(f.text) for f in fields][-len(panels[-1][1]) :] == panels[-1][1]:
            break
        if row := _row(fields, panels, "" if apart else stub) or (
            line.text.startswith("0 ") and _row(fields[1:], panels, "")
        ):
            stub = row[0][0].row
            for found, more in zip(entries, row, strict=False):
                found += more
        elif stub and not apart and _is_misfit(fields):
            strays += (Spot(*field) for field in fields[1:] if _is_entry(field.text))
        elif stub or at > first + 1:
            break
        end = at + 1
    return entries, strays, end


def _by_levels(entries: list[Entry]) -> list[Entry]:
    """Where each df has a run of levels, give it to all of them: it may stand in their middle."""
    if not entries or entries[0].level or not any(cell.carried for cell in entries):
        return entries
    runs: list[list[Entry]] = []
    for cell in entries:
        if (cell.level or cell.row, cell.column) == (entries[0].row, entries[0].column):
            runs.append([])
        runs[-1].append(cell)
    placed = []
    for run in runs:
        df = next((cell.row for cell in run if cell.level and not cell.carried), "")
        if not df:
            return entries
        placed += [cell._replace(row=df, level=cell.level or cell.row) for cell in run]
    return placed


def _is_misfit(fields: list[Cell]) -> bool:
    """Say whether a line is a row with too few entries, or with a margin that is no number."""
    entries = [_is_entry(field.text) for field in fields]
    decimals = sum("." in field.text for field in fields[1:])
    return all(entries) or (all(entries[1:]) and decimals > 1)


Panel = tuple[str, list[str]]  # the words in its corner, and the numerals above its columns


def _panels(fields: list[Cell]) -> list[Panel]:
    """Split a header into runs of numbers that rise or fall."""
    panels: list[Panel] = []
    corner: list[str] = []
    for field in fields:
        numeral = "" if field.text.lower() == "z" else margin(field.text)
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


def _row(fields: list[Cell], panels: list[Panel], stub: str) -> list[list[Entry]]:
    """Return a row's cells, panel by panel, or nothing if it does not fit the header."""
    widths = [len(numerals) for _, numerals in panels]
    if (
        len(fields) > 1 + sum(widths)
        and fields[-1].text[:2].isalpha()
        and not margin(fields[-1].text)
    ):
        fields = fields[:-1]  # a remark
    margins = [margin(field.text) for field in fields[:2]]
    level, carried, shared = "", False, len(fields) == 1 + sum(widths)
    if len(fields) == 2 + widths[0] and len(panels) == 1 and all(margins):
        if 0 < float(margins[1]) < 1 <= float(margins[0]) and margin(fields[-1].text) != margins[0]:
            level, fields = margins[1], [fields[0], *fields[2:]]
        elif margin(fields[-1].text) == margins[0]:
            fields = fields[:-1]
    elif len(fields) == widths[0] == sum(widths) and stub and "." in fields[0].text:
        level, fields = "second", [Cell(0, 0, stub), *fields]
    elif shared and stub and float(stub) >= 1 and margins[0] and 0 < float(margins[0]) < 1:
        level, carried, fields = margins[0], True, [Cell(0, 0, stub), *fields[1:]]
    row: list[list[Entry]] = []
    for _, numerals in panels:
        if fields and not (shared and row):
            stub, fields = margin(fields[0].text), fields[1:]
        own, fields = fields[: len(numerals)], fields[len(numerals) :]
        if not own and row:
            break
        if (
            not stub
            or len(own) < len(numerals)
            or 2 * sum(_is_entry(f.text) for f in own) <= len(own)
        ):
            return []
        pairs = zip(own, numerals, strict=True)
        row.append(
            [Entry(Spot(*f), stub, n, level, carried) for f, n in pairs if not is_missing(f.text)]
        )
    return [] if fields else row
