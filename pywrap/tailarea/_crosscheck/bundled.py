"""The published tables that ship with the package, and their errata."""

import csv
import json
from importlib import resources
from typing import Any

import tailarea as ta

from .judging import Judgement, judge
from .layout import Content
from .options import make_options
from .progress import silent
from .table import RawTable, parse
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
            row = judged.table.raw.lines.index(line)
            mended = {line: rows[line] | {column: erratum["corrected"]}}
            if judged.reproduced[row] or rows[line][column] != erratum["printed"]:
                continue
            if _judge(entry, mended, tolerance, alpha).reproduced[0]:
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
    options = make_options(entry["routine"], alpha, entry.get("tail"), None, None)
    family, columns = options.routines[0].family, entry["columns"]
    deviate = "deviate" in columns
    headings = {role: columns.get(role) or str(entry["df"]) for role in PARAMETERS[family]}
    headings["x"] = columns.get(STATISTIC[family]) or f"quantile of {entry['quantile_of']}"
    headings["p"] = columns["deviate" if deviate else "p"]
    if "tail" in columns:
        headings["tail"] = columns["tail"]
    raw = RawTable(Content(family, deviate, headings), None)
    for line, cells in rows.items():
        derived = {headings["df"]: headings["df"]} if "df" in entry else {}
        if "quantile_of" in entry:
            area = float(cells[entry["quantile_of"]].replace(" ", ""))
            derived[headings["x"]] = f"{ta.g01fbf('U', area, entry['df']):.10g}"
        raw.add(line, [(cells | derived)[heading] for heading in headings.values()])
    table = parse(entry["name"], raw, ".", silent)
    if not tolerance:
        return judge(table, options)
    judged = judge(table.with_relative_tolerance(tolerance["relative"]), options)
    remark = "{file} has a tolerance of {relative:.1%}: {reason}."
    judged.remarks.append(remark.format_map(entry | tolerance))
    return judged
