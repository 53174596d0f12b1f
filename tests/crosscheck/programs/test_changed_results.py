"""Each printed probability is changed in turn, and no change may pass in silence."""

import random
import re

import pytest
from inventory import NUMBER, findings, programs, read_lines, samples, value

FILES = programs() | samples()


def changed(printed, rng):
    """A clearly different number in the same format.

    An exponent moves by 2. Any other number moves by 20 to 40 %, and by 4 units of its last place
    at least, which is more than the rounding of a statistic can explain in these files.
    """
    digits, letter, exponent = NUMBER.fullmatch(printed).groups()
    if letter:
        return f"{digits}{letter}{int(exponent) - 2:0{len(exponent)}d}"
    if printed == "1":
        return "0.6"
    places = len(re.split("[.,]", digits)[1])
    old = value(printed)
    step = max(rng.uniform(0.2, 0.4) * old, 4 * 10.0**-places)
    new = rng.choice([each for each in (old - step, old + step) if 0 < each < max(1, old)])
    text = f"{new:.{places}f}".replace(".", "," if "," in printed else ".")
    return text[1:] if printed.startswith(".") else text


def with_change(line, probability, rng):
    """The line with that probability changed, and the new value. A bound becomes a plain value."""
    start = probability.position - 1
    before, after = line[:start], line[start + len(probability.printed) :]
    if bound := re.search("< ?$", before):
        new = f"{rng.uniform(0.2, 0.8):.3f}"
        before = before[: bound.start()] + ("= " if "p-value" in before else "")
        return before + new.rjust(len(line) - len(before) - len(after)) + after, value(new)
    new = changed(probability.printed, rng)
    return before + new + after, value(new)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_a_changed_probability_differs_or_is_unchecked(path, save):
    rng = random.Random(path.name)
    lines = read_lines(path)
    silent = []
    for probability in FILES[path]:
        at = probability.line - 1
        line, new = with_change(lines[at], probability, rng)
        found = findings(save("\n".join([*lines[:at], line, *lines[at + 1 :]]), path.name))
        if not {"differs", "unchecked"} & set(found[probability.line, new]):
            silent.append((probability.line, line))
    assert silent == []
