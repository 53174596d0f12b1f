"""The printed probabilities of the test files, and what the check says of each."""

import csv
import re
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

import tailarea as ta

HERE = Path(__file__).parent
SAMPLES = HERE.parent / "printouts"
NUMBER = re.compile(r"(\d*[.,]?\d+)(?:([eED])([-+]?\d+))?")


@dataclass(frozen=True)
class Probability:
    line: int
    position: int
    printed: str
    kind: str = ""
    df_printed: str = ""


def value(text):
    """The first number in a text, or None."""
    found = NUMBER.search(text)
    return found and float(found[0].replace(",", ".").replace("D", "e"))


def read_rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def read_lines(path):
    return path.read_text(encoding="utf-8").split("\n")


def programs():
    """The probabilities in each output of a real program, by its path."""
    files = defaultdict(list)
    for row in read_rows(HERE / "inventory.csv"):
        place = int(row["line"]), int(row["position"])
        files[HERE / "output" / row["file"]].append(
            Probability(*place, row["printed"], row["kind"], row["df_printed"])
        )
    return dict(files)


def samples():
    """The same for the sample tables, whose list gives lines but no positions."""
    files = defaultdict(list)
    for row in read_rows(SAMPLES / "expected.csv"):
        if row["file"] == "prose.txt":
            continue
        path, line, printed = SAMPLES / row["file"], int(row["line"]), row["printed"].lstrip("<")
        start = max((each.position for each in files[path] if each.line == line), default=0)
        alone = re.compile(rf"(?<![\d.]){re.escape(printed)}(?!\d)")
        found = alone.search(read_lines(path)[line - 1], start)
        files[path].append(Probability(line, found.start() + 1, printed))
    return dict(files)


def findings(path):
    """What the check says of a file: a list of verdicts for each line and printed value."""
    try:
        report = ta.check(path)
        rows, unchecked = report.rows, report.unchecked
    except ta.CheckError as nothing_checked:
        rows, unchecked = [], nothing_checked.unchecked
    found = defaultdict(list)
    for row in rows:
        found[row.line, row.printed].append(row.verdict)
    for entry in unchecked:
        found[entry.line, value(entry.text)].append("unchecked")
    return found


def take_verdict(found, probability):
    """Remove the verdict on a probability from the findings, and return it."""
    verdicts = found[probability.line, value(probability.printed)]
    return verdicts.pop(0) if verdicts else "passed over"
