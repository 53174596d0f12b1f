"""Changes to a printout that should not matter change no verdict."""

import csv
import html
import random
import re
from collections import Counter
from functools import cache
from pathlib import Path

import openpyxl
import pytest

import tailarea as ta

HERE = Path(__file__).parent
PUBLISHED = sorted((HERE.parents[1] / "legacy_data").glob("wang_*.tsv"))
KEPT = [
    *sorted((HERE / "programs" / "output").iterdir()),
    *sorted(path for path in (HERE / "printouts").iterdir() if path.name != "expected.csv"),
    HERE / "samples" / "printer.lst",
]


def padded(path):
    """A published table as a line printer would have it."""
    rows = [line.split("\t") for line in path.read_text().splitlines() if line[0] != "#"]
    return "".join("".join(cell.rjust(13) for cell in row) + "\n" for row in rows)


TEXTS = {path.name: path.read_text("utf-8") for path in (*KEPT, *PUBLISHED)}
TEXTS |= {f"{path.stem}.lst": padded(path) for path in PUBLISHED}

TITLES = [
    "1       REPORT",
    "1   FIELD STATION ACCOUNTS            PAGE  3",
    "Results of the second season",
    "RUN 17   12/03/71   DECK 4",
    "Table 4. Yields on 12 plots, 1966 to 1968",
    "                    APPENDIX 2",
]
OTHERS = [
    "Plot    Rows    Width    Depth\n   1      12     3.50     0.25\n"
    "   2      14     4.25     0.75",
    "  0.10   0.25   0.40   0.55   0.70   0.85   0.95",
    "name,height,weight\nash,1.52,0.44\nelm,2.25,0.61",
    "42\n0.035",
    "Weights\n\n   .00   .70   .70\n   .30   .15   .55",
]


def titles(text, rng):
    return rng.choice(TITLES) + rng.choice(["\n", "\n\n"]) + text


def others(text, rng):
    return f"{rng.choice(OTHERS)}\n\n{text}\n\n{rng.choice(OTHERS)}\n"


def indented(text, rng):
    blanks = " " * rng.randint(1, 12)
    return "".join(f"{blanks}{line}{' ' * rng.randint(0, 9)}\n" for line in text.splitlines())


def widened(text, rng):
    """Widen every column that is blank from top to bottom of a paragraph, or pad every cell."""
    more = " " * rng.randint(1, 4)
    delimiter = max("\t;,", key=text.splitlines()[-1].count)
    if delimiter in text.splitlines()[-1] and ", " not in text:
        return re.sub(rf"{delimiter}(?=[-\d.])", delimiter + more, text)
    width = max(map(len, lines := text.splitlines()))
    lines = [line.ljust(width) for line in lines]
    free = [k for k in range(1, width) if all(line[k - 1 : k + 1] == "  " for line in lines)]
    return "".join(
        "".join(c + more * (k in free) for k, c in enumerate(line)) + "\n" for line in lines
    )


def page_breaks(text, rng):
    """Break the page at some blank lines, and within a published table, under its header again."""
    lines = text.splitlines()
    header = next((line for line in lines if "EST P" in line and len(lines) > 60), None)
    places = [k for k, line in enumerate(lines) if not line.strip() or (header and k > 5)]
    for page, at in enumerate(sorted(rng.sample(places, min(len(places), 4)), reverse=True)):
        top = ["\f", f"1   FIELD STATION ACCOUNTS            PAGE  {9 - page}", ""]
        lines[at:at] = top + [header] * bool(header)
    return "\n".join(lines) + "\n"


CHANGES = {
    "titles": titles,
    "other tables and numbers": others,
    "indentation": indented,
    "padding": widened,
    "double spacing": lambda text, rng: text.replace("\n", "\n\n"),
    "upper case": lambda text, rng: text.upper(),
    "lower case": lambda text, rng: text.lower(),
    "page breaks": page_breaks,
    "twice over": lambda text, rng: text + "\n" + text,
}


def verdicts(path):
    try:
        report = ta.check(path)
    except ta.CheckError as error:
        return Counter((left.text.lower(), "unchecked") for left in error.unchecked)
    found = Counter((row.printed, row.verdict) for row in report.rows)
    found.update((left.text.lower(), "unchecked") for left in report.unchecked)
    found.update((one.text.lower(), "inconsistent") for one in report.inconsistent)
    return found


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    @cache
    def of(name):
        path = tmp_path_factory.mktemp("original") / name
        path.write_text(TEXTS[name], "utf-8")
        return verdicts(path)

    return of


def same(found, wanted):
    assert wanted
    assert (dict(wanted - found), dict(found - wanted)) == ({}, {})


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("name", TEXTS)
def test_no_verdict_changes(save, original, name, change):
    text = CHANGES[change](TEXTS[name], random.Random(name + change))
    times = 2 if change == "twice over" else 1
    same(verdicts(save(text, name)), Counter({k: n * times for k, n in original(name).items()}))


def cells_of(name):
    """The cells of a file that is all in columns: delimited, or with one word to each."""
    lines = [line for line in TEXTS[name].splitlines() if not line.startswith("# ")]
    if name.endswith((".csv", ".tsv")):
        delimiter = max("\t;,", key=lines[0].count) if name != "pspp.csv" else ","
        return list(csv.reader(lines, delimiter=delimiter))
    return [line.split() for line in lines]


def as_csv(rows, path):
    with path.open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows(rows)


def as_html(rows, path):
    body = "".join(
        f"<tr>{''.join(f'<td>{html.escape(cell)}</td>' for cell in row)}</tr>" for row in rows
    )
    path.write_text(f"<html><body><table>{body}</table></body></html>", "utf-8")


def as_workbook(rows, path):
    """Plain decimals are stored as numbers, in a format that shows the same places."""
    book = openpyxl.Workbook()
    for line, row in enumerate(rows, 1):
        for column, text in enumerate(row, 1):
            cell = book.active.cell(line, column, text)
            if found := re.fullmatch(r"-?\d{0,6}\.(\d{1,8})", text):
                cell.value, cell.number_format = float(text), "0." + "0" * len(found[1])
    book.save(path)


FORMS = {"table.csv": as_csv, "table.html": as_html, "table.xlsx": as_workbook}


def by_value(found):
    """A workbook shows a 0 before the point."""
    return Counter((re.sub(r"^0\.", ".", str(text)), v) for text, v in found.elements())


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", [n for n in TEXTS if re.search(r"\.[ct]sv$|^plink", n)])
def test_the_same_table_in_another_format(tmp_path, original, name, form):
    FORMS[form](cells_of(name), tmp_path / form)
    same(by_value(verdicts(tmp_path / form)), by_value(original(name)))
