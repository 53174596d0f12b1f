"""Each estimate, error, limit and mean square of the kept printouts is changed in turn.

They are found here by their headings and positions, and not by the code under test.
"""

import random
import re

import pytest
from inventory import programs, read_lines, samples

import tailarea as ta

FILES = sorted(programs() | samples())
HEADING = re.compile(
    r"(?i)estimate|coef(?:ficient|\.)?|\bbeta\b|\bB\b|std\.? ?err(?:or|\.)?|\bSE\b|stdev"
    r"|mean sq(?:uare)?|\bMS\b|\[95% conf\.|interval\]|\[0\.025|0\.975\]|lower|upper"
)
STATISTIC = re.compile(r"(?i)\b[tzF]\b|[tz].ratio|[tz]_?stat|\bstat|wald")
HAS_ERROR = re.compile(r"(?i)std\.? ?err|\bSE\b|stdev|mean sq|\bMS\b")
NUMBER = re.compile(r"(?<![\w.<=])-?\d*\.\d+(?:e[-+]\d+)?(?![\w.%])")


def targets(lines):
    """Yield the index of a line, and the match of each number in it under such a heading."""
    spans, delimiter, seen = [], None, False
    for at, line in enumerate(lines):
        if HAS_ERROR.search(line) and STATISTIC.search(line) and not re.search(r"\d\.\d+ ", line):
            delimiter = next((mark for mark in "\t," if line.count(mark) > 3), None)
            spans = [place(line, found, delimiter) for found in HEADING.finditer(line)]
            seen = False
        elif len(numbers := list(NUMBER.finditer(line))) > 1 and not re.search("[=:] |^>", line):
            seen = True
            for found in numbers:
                start, end = place(line, found, delimiter)
                if float(found[0]) and any(a < end and start < b for a, b in spans):
                    yield at, found
        elif seen and not re.fullmatch(r"[-+|=\s]*\S[-+|=\s]*", line):
            spans = []


def place(line, found, delimiter):
    if delimiter:
        return (field := line.count(delimiter, 0, found.start())), field + 1
    return found.span()


def changed(numeral, rng):
    """A number of the same width that is 20 to 40 % away, and by 4 units of its last place."""
    digits, letter, exponent = numeral.partition("e")
    places = len(digits.partition(".")[2])
    step = max(rng.uniform(0.2, 0.4) * abs(float(digits)), 4 * 10.0**-places)
    for value in rng.sample([float(digits) - step, float(digits) + step], 2):
        text = f"{value:.{places}f}"
        text = re.sub(r"^(-?)0", r"\1", text) if digits.lstrip("-")[0] == "." else text
        if len(text) <= len(digits) and value * float(digits) > 0:
            return text.rjust(len(digits)) + letter + exponent
    return None


def inconsistent(path):
    try:
        return [one.line for one in ta.check(path).inconsistent]
    except ta.CheckError:
        return []


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_an_unchanged_file_has_none(path):
    assert inconsistent(path) == []


def test_nine_in_ten_are_reported_on_their_own_line(save):
    rng, count, missed, elsewhere = random.Random(20), 0, [], []
    for path in FILES:
        lines = read_lines(path)
        for at, found in targets(lines):
            if new := changed(found[0], rng):
                line = lines[at][: found.start()] + new + lines[at][found.end() :]
                # Only the lines around it are checked, for speed.
                first = max(at - 30, 0) if len(lines) > 60 else 0
                text = "\n".join([*lines[first:at], line, *lines[at + 1 : at + 25]])
                reported = set(inconsistent(save(text, path.name)))
                count += 1
                missed += [(path.name, at + 1, found[0])] * (at - first + 1 not in reported)
                elsewhere += [(path.name, at + 1)] * bool(reported - {at - first + 1})
    assert count > 500
    assert elsewhere == []
    assert len(missed) <= 0.1 * count, missed
