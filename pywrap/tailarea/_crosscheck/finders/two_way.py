"""Two-way tables: blocks of numbers that have numbers in both margins."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise, takewhile
from typing import NamedTuple

from ..numerals import NumeralError, to_numeral
from ..readings.results import Line, Spot
from . import titles
from .headings import meaning
from .splitting import DELIMITERS, Field, cells, is_missing, is_rule, plain, words

_INFINITY = re.compile(r"(?i)\+?inf(?:inity|\.)?|\u221e|oo|z\*?|\$?\\infty\$?")
_MARGIN = re.compile(r"(?:.{0,20}?[=_\s({]|[a-zA-Z\u03b1\u03c7]\u00b2?)??(-?[\d.,]+)\s?(%?)[)}]?")
_LONGEST_TITLE = 6  # lines
_LONGEST_TABLE = 200  # lines, above a margin
_LONGEST_BREAK = 20  # lines between the rows of two pages
_LEVELS_BELOW = re.compile(r"(?i)[\s|*]{0,40}(?:p\b|prob|alpha|\u03b1|signif|confidence)")
_SEVERAL = re.compile(r"\d[^\d]+\d").search


class Cell(NamedTuple):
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
    cells: list[Cell]
    titles: list[str]
    corner: str
    lines: range  # with the headings above it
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


def _delimiters(line: str) -> list[str | None]:
    commas_part = "." in line or not re.search(r"\d\s+\d*,\d", line)
    return [*(d for d in DELIMITERS if line.count(d) > 1 and (d != "," or commas_part)), None]


def _fields(line: str, delimiter: str | None) -> list[Field]:
    if delimiter:
        return [field for field in cells(line, delimiter) if field.text]
    fields = words(line)
    controlled = fields[:1] in ([(0, "0")], [(0, "1")]) and line[1:4] == "   " and len(fields) > 3
    return fields[1:] if controlled and fields[1].text.isalpha() else fields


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
        yield from found or _over_its_margin(lines, index)
        index = end if found or end > index + _LONGEST_TITLE else index + 1


def _over_its_margin(lines: Sequence[Line], index: int) -> list[TwoWay]:
    """Return a table that has its levels in its last line."""
    if not _LEVELS_BELOW.match(lines[index][1]):
        return []
    upward = lines[max(index - _LONGEST_TABLE, 0) : index + 1][::-1]
    found, end = _table_at(upward, 0)
    first, said = upward[end - 1][0], [text[:300] for _, text in upward[end : end + _LONGEST_TITLE]]
    extent = range(first, lines[index][0] + 1)
    return [replace(table, line=first, titles=said, lines=extent) for table in found]


def _table_at(lines: Sequence[Line], index: int) -> tuple[list[TwoWay], int]:
    line = plain(lines[index][1])
    for delimiter in _delimiters(line):
        if panels := _panels(_fields(line, delimiter)):
            break
    else:
        return [], 0
    entries: list[list[Cell]] = [[] for _ in panels]
    strays: list[Spot] = []
    end, stub, misses, new_page = index + 1, "", 0, False
    for at in range(index + 1, len(lines)):
        number, text = lines[at]
        if is_rule(plain(text)):
            misses += bool(stub) and not misses
            continue
        fields = _fields(plain(text), delimiter)
        if titles.is_page_heading(text):
            if at > end + _LONGEST_BREAK:
                break
            new_page, misses = True, 0
        elif [margin(f.text) for f in fields][-len(panels[-1][1]) :] == panels[-1][1]:
            if not new_page:
                break
        elif row := _row(number, fields, panels, "" if misses else stub) or (
            text.startswith("0 ") and _row(number, fields[1:], panels, "")
        ):
            stub, end, misses, new_page = row[0][0].row, at + 1, 0, False
            for found, more in zip(entries, row, strict=False):
                found += more
        elif stub and not misses and _is_misfit(fields):
            strays += (Spot(number, *field) for field in fields[1:] if _is_entry(field.text))
            end = at + 1
        elif (misses := misses + 1) > 3 or (stub and not new_page):
            break
    above = [line for line in lines[max(index - _LONGEST_TITLE, 0) : index][::-1] if line[1]]
    top = lines[index][0] - _LONGEST_TITLE
    above = list(takewhile(lambda line: line[0] >= top and not _is_row(line[1]), above))
    headings = list(takewhile(lambda line: _panels(_fields(plain(line[1]), delimiter)), above))
    extent = range((headings or [lines[index]])[-1][0], lines[end - 1][0] + 1)
    said = [text[:300] for _, text in above]
    entries = list(map(_by_levels, entries))
    tables = [
        TwoWay(lines[index][0], found, said, corner, extent, [] if k else strays)
        for k, (found, (corner, _)) in enumerate(zip(entries, panels, strict=True))
        if len({cell.row for cell in found}) > 1
    ]
    return tables, end


def _by_levels(entries: list[Cell]) -> list[Cell]:
    """Where each df has a run of levels, give it to all of them: it may stand in their middle."""
    if not entries or entries[0].level or not any(cell.carried for cell in entries):
        return entries
    runs: list[list[Cell]] = []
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


def _is_misfit(fields: list[Field]) -> bool:
    """Say whether a line is a row with too few entries, or with a margin that is no number."""
    entries = [_is_entry(field.text) for field in fields]
    decimals = sum("." in field.text for field in fields[1:])
    return all(entries) or (all(entries[1:]) and decimals > 1)


def _is_row(line: str) -> bool:
    return bool(re.match(r"[\s|]*[-\d.\u221e]", line)) and len(re.findall(r"\.\d", line)) > 1


Panel = tuple[str, list[str]]  # the words in its corner, and the numerals above its columns


def is_margin(line: str, below: str) -> bool:
    """Say whether a line of numbers is the top margin of a table, rather than a row of one."""
    for delimiter in _delimiters(line):
        if panels := _panels(_fields(line, delimiter)):
            corner = panels[0][0]
            named = meaning(corner).role in ("df", "df1", "df2", "n", "z", "t", "x")
            fits = _row(0, _fields(below, delimiter), panels, "")
            bare = len(_fields(line, delimiter)) == sum(len(numerals) for _, numerals in panels)
            return bool(fits and (named or bare or re.search(r"[/\\]", corner)))
    return False


def _panels(fields: list[Field]) -> list[Panel]:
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


def _row(number: int, fields: list[Field], panels: list[Panel], stub: str) -> list[list[Cell]]:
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
        level, fields = "second", [Field(0, stub), *fields]
    elif shared and stub and float(stub) >= 1 and margins[0] and 0 < float(margins[0]) < 1:
        level, carried, fields = margins[0], True, [Field(0, stub), *fields[1:]]
    row: list[list[Cell]] = []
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
            [
                Cell(Spot(number, *f), stub, n, level, carried)
                for f, n in pairs
                if not is_missing(f.text)
            ]
        )
    return [] if fields else row
