"""The published tables that ship with the package, and their errata."""

import csv
import json
from importlib import resources
from itertools import takewhile
from typing import Any, Literal

import tailarea as ta

from .claims import Content, Table
from .judging.verdicts import REPRODUCED, Judgement, judge, prepare
from .options import make_options
from .vocabulary import PARAMETERS, STATISTIC

Cells = dict[str, str]  # by heading


def judge_bundled(alpha: float | None) -> list[Judgement]:
    """Recompute every published table."""
    index = json.loads(_read("tables.json"))
    errata = list(csv.DictReader(_read("errata.tsv").splitlines(), delimiter="\t"))
    judgements = []
    for entry in index["tables"]:
        rows, tolerance = _rows(entry["file"]), index["tolerances"].get(entry["file"])
        judged = _judge(entry, rows, tolerance, alpha)
        for erratum in errata:
            line, column = int(erratum["line"]), erratum["column"]
            if erratum["file"] != entry["file"] or column not in entry["columns"].values():
                continue
            row = list(rows).index(line)
            mended = {line: rows[line] | {column: erratum["corrected"]}}
            if judged.marks[row] & REPRODUCED or rows[line][column] != erratum["printed"]:
                continue
            if _judge(entry, mended, tolerance, alpha).count(REPRODUCED):
                judged.errata.add(row)
                note = "recorded erratum: {column} {printed} -> {corrected} ({reason})"
                judged.causes[row] = note.format_map(erratum)
        judgements.append(judged)
    return judgements


def _read(name: str) -> str:
    return (resources.files("tailarea") / "legacy_data" / name).read_text(encoding="utf-8")


def _rows(name: str) -> dict[int, Cells]:
    """Return the rows of a file by line number, without the zeros that a blank card left."""
    numbered = enumerate(_read(name).splitlines(), 1)
    (_, header), *rows = [(n, line.split("\t")) for n, line in numbered if line[0] != "#"]
    return {n: dict(zip(header, cells, strict=True)) for n, cells in rows if cells[0] != "0"}


def _judge(
    entry: dict[str, Any],
    rows: dict[int, Cells],
    tolerance: dict[str, Any] | None,
    alpha: float | None,
) -> Judgement:
    options = make_options(entry["routine"], alpha, entry.get("tail"), None, "point")
    family, columns = options.routines[0].family, entry["columns"]
    deviate = "deviate" in columns
    headings = {role: columns.get(role) or str(entry["df"]) for role in PARAMETERS[family]}
    headings["x"] = columns.get(STATISTIC[family]) or f"quantile of {entry['quantile_of']}"
    headings["p"] = columns["deviate" if deviate else "p"]
    if "tail" in columns:
        headings["tail"] = columns["tail"]
    result: Literal["deviate", "area"] = "deviate" if deviate else "area"
    table = Table(entry["name"], Content(family, tuple(headings.items()), result, inputs="exact"))
    for line, cells in rows.items():
        derived = {headings["df"]: headings["df"]} if "df" in entry else {}
        if "quantile_of" in entry:
            area = float(cells[entry["quantile_of"]].replace(" ", ""))
            derived[headings["x"]] = f"{ta.g01fbf('U', area, entry['df']):.10g}"
        before = takewhile(lambda heading: heading != headings["p"], cells)
        start = sum(len(cells[heading]) + 1 for heading in before)
        table.add(line, start, {role: (cells | derived)[name] for role, name in headings.items()})
    judged = prepare(table, options, tolerance["relative"] if tolerance else 0)
    if tolerance:
        remark = "{file} has a tolerance of {relative:.1%}: {reason}."
        judged.remarks.append(remark.format_map(entry | tolerance))
    return judge(judged)
