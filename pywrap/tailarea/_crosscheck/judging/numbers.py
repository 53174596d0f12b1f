"""From the printed text of claims to numbers, each with its precision."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple

import numpy as np

from ..claims import DF_RANGE, Claims, Content, Flags, Floats, Indices, Letters, Texts, decode
from ..messages import quote, series, visible
from ..numerals import NumeralError, places, split_limit, to_numeral
from ..vocabulary import TAILS, key, tail_letter, tails_of

STEPS = ("step", "least step", "greatest step")  # cells of a table that Holm's method adjusts

_TINY = -290  # the power of ten below which a result is held apart from its exponent
_MANY_ZEROS = 4  # at the ends of the numbers in a column: too many for chance
_SMALLEST_DOUBLES = ((2, -308), (5, -324))  # which programs print for any smaller p
_PLAIN = np.zeros(256, bool)
_PLAIN[list(b"\0+-.0123456789Ee")] = True


class Column(NamedTuple):
    """Printed numbers. One that cannot be read is NaN."""

    value: Floats
    place: Floats  # the power of ten of the last printed digit
    limit: Floats  # -1 for '<.001', 1 for '>.99', otherwise 0


@dataclass(frozen=True)
class Style:
    """How a table writes its numbers."""

    mark: str  # the decimal mark
    mark_given: bool
    alpha: float  # the level that 'ns' refers to
    # A spreadsheet writes 0.000 as 0, and 2.00 as 2. Such a cell takes its column's precision.
    result_place: float = -2
    input_place: float = 0
    input_digits: float = 0
    # By role, how many digits count in a column that was rounded and then padded with zeros.
    kept_digits: Mapping[str, float] = field(default_factory=dict)

    def numeral(self, role: str, cell: str) -> str:
        """Return the numeral of a cell in the column with this role."""
        return to_numeral(cell, self.mark, self.mark_given or role.startswith("df"))

    def numerals(self, claims: Claims, index: int) -> dict[str, str]:
        """Return a row's numerals by role, without the cells that hold no plain number."""
        numerals = {}
        for role in claims.cells:
            with suppress(NumeralError):
                numerals[role] = self.numeral(role, claims.text(role, index))
        return numerals


@dataclass(frozen=True)
class Numbers:
    """Claims as numbers. A cell that could not be read is NaN, or an empty tail."""

    arguments: dict[str, Floats]
    lowest: dict[str, Floats]  # the least that rounds to each argument
    highest: dict[str, Floats]
    tails: Letters | None  # from the table's own column
    printed: Floats  # to be multiplied by ten to the power `scale`
    scale: Floats  # 0 unless the result is too small for a double
    unit: Floats  # of the last place of `printed`
    limit: Floats
    damaged: Flags

    def take(self, rows: Indices) -> "Numbers":
        """Return some of the rows."""
        taken: list[Any] = []
        for part in (getattr(self, one.name) for one in fields(self)):
            if isinstance(part, dict):
                taken.append({role: column[rows] for role, column in part.items()})
            else:
                taken.append(None if part is None else part[rows])
        return Numbers(*taken)


def style_of(sample: Claims, mark: str | None, alpha: float) -> Style:
    """Learn a table's style from some of its rows."""
    plain = Style(mark or _decimal_mark(sample), mark is not None, alpha)
    results, inputs = (_column(sample.cells[role], role, plain) for role in ("p", "x"))
    decimals = (inputs.place < 0) & (inputs.value != 0) & np.isfinite(inputs.value)
    digits = _digits_before_point(inputs.value[decimals]) - inputs.place[decimals]
    kept = _kept_digits(results, _MANY_ZEROS)
    return Style(
        plain.mark,
        plain.mark_given,
        alpha,
        _median(results.place[results.place < 0], plain.result_place),
        _median(inputs.place[decimals], 0),
        _median(digits, 0),
        {"p": kept, "x": _kept_digits(inputs, 1 if kept < np.inf else _MANY_ZEROS)},
    )


def _kept_digits(column: Column, least: int) -> float:
    """Return the most digits before trailing zeros, if at least so many zeros trail."""
    known = np.isfinite(column.value) & (column.value != 0) & (column.limit == 0)
    known &= (column.place < 0) & (column.place > -16)
    whole = np.round(np.abs(column.value[known]) / _power(column.place[known]))
    zeros = (whole[:, None] % 10.0 ** np.arange(1, 16) == 0).sum(axis=1)
    digits = (_digits_before_point(whole) - zeros).max(initial=0)
    return float(digits) if digits > 1 and zeros.sum() >= least and not zeros.all() else np.inf


def _is_short(cells: Texts, value: Floats, place: Floats) -> Flags:
    """Recognise a p of three decimals that its column has padded, as 0.022 to 2.20e-02."""
    with np.errstate(all="ignore"):
        found = (place < -3) & (place > -7) & (value > 0) & (np.round(value, 3) == value)
    found[found] = np.char.find(cells[found], b"0e-") >= 0
    return np.asarray(found)


def _unpadded(column: Column, role: str, content: Content, style: Style) -> Column:
    if content.inputs == "rounded" and content.origin == "table" and role in style.kept_digits:
        with np.errstate(invalid="ignore"):
            last = _digits_before_point(column.value) - style.kept_digits[role]
        # The number of digits comes from a sample, which may lack the longest.
        padded = np.isfinite(last) & (last > column.place) & (last > _TINY)
        whole = column.value[padded] / _power(last[padded])
        padded[padded] = np.abs(whole - np.round(whole)) < 1e-9
        column.place[padded] = last[padded]
    return column


def read_numbers(claims: Claims, content: Content, style: Style) -> Numbers:
    """Read every cell that the judge needs."""
    arguments, lowest, highest = {}, {}, {}
    for role in content.arguments:
        column = _unpadded(_column(claims.cells[role], role, style), role, content, style)
        if role == "df":
            column.value[:] -= content.df_less
        arguments[role] = column.value
        lowest[role], highest[role] = _unrounded(column, role, content, style)
    if DF_RANGE[0] in claims.cells:
        lowest["df"], highest["df"] = (claims.cells[role].astype(float) for role in DF_RANGE)
    if STEPS[0] in claims.cells:
        steps = (claims.cells[role].astype(float) for role in STEPS)
        arguments["step"], lowest["step"], highest["step"] = steps
    printed, place, limit = _unpadded(_column(claims.cells["p"], "p", style), "p", content, style)
    printed[np.isinf(printed)] = np.nan
    scale = np.zeros(len(claims))
    if content.result in ("area", "half"):
        place[place >= 0] = style.result_place
        if content.inputs == "rounded" and content.origin == "table":
            place[_is_short(claims.cells["p"], printed, place)] = -3
        for index in np.flatnonzero((place < _TINY) & (printed < 10.0**_TINY)).tolist():
            cell = split_limit(claims.text("p", index))[1]
            mantissa, _, exponent = style.numeral("p", cell).lower().partition("e")
            printed[index], scale[index] = float(mantissa), int(exponent)
            if (round(printed[index]), scale[index]) in _SMALLEST_DOUBLES:
                limit[index] = -1
    elif content.result == "log":
        printed = np.abs(printed)
    damaged: Flags = np.logical_or.reduce(np.isnan([printed, *arguments.values()]))
    tails = None
    if "tail" in claims.cells:
        words, which = np.unique(claims.cells["tail"], return_inverse=True)
        tails = np.array([_tail(decode(word), content) for word in words], "U1")[which]
        damaged |= tails == ""
    unit = _power(place - scale)
    return Numbers(arguments, lowest, highest, tails, printed, scale, unit, limit, damaged)


def counts(claims: Claims, style: Style) -> Floats:
    """Return the number of observations in each row."""
    return _column(claims.cells["n"], "df", style).value


def damage(claims: Claims, index: int, content: Content, style: Style) -> str:
    """Say what is wrong with a damaged row."""
    if problem := claims.text("damage", index):
        return problem
    for role in (*content.arguments, "tail", "p"):
        cell, problem = claims.text(role, index), ""
        if role != "tail":
            try:
                value = _number(cell, role, style)[0]
                problem = "is not finite" if role == "p" and np.isinf(value) else ""
            except NumeralError as error:
                problem = str(error)
        elif role in claims.cells and not _tail(cell, content):
            problem = f"is not {series((TAILS[tail] for tail in tails_of(content.family)), 'or')}"
        if problem:
            what = f"{quote(cell)} {problem}" if cell else "is empty"
            return f"{visible(content.headings[role])} {what}"
    return ""


def _tail(cell: str, content: Content) -> str:
    letter = tail_letter(cell) or ""
    if letter in tails_of(content.family):
        return letter
    # A chi-square test that is called one- or two-sided uses the upper tail.
    return "U" if letter in "SO" and content.inputs == "rounded" else ""


def _unrounded(column: Column, role: str, content: Content, style: Style) -> tuple[Floats, Floats]:
    value, place, limit = column
    if role not in ("x", "se", "low", "high"):
        half = np.where(place < 0, _power(place) / 2, 0)  # a whole df is exact
        return value - half, value + half
    if role == "x" and content.origin == "table" and style.input_digits:
        usual = np.maximum(style.input_place, _digits_before_point(value) - style.input_digits)
        place = np.where(place == 0, np.minimum(usual, 0), place)
    half = _power(place) / 2
    with np.errstate(invalid="ignore"):
        low, high = value - half, value + half
    if limit.any():  # on the size of the statistic, as in 'F < 1'
        size = np.abs(value)
        outward = np.where(value < 0, -limit, limit)
        low = np.where(limit == 0, low, np.where(outward < 0, 0, size))
        high = np.where(limit == 0, high, np.where(outward < 0, size, np.inf))
    return low, high


def _power(exponents: Floats) -> Floats:
    return 10.0 ** np.minimum(exponents, 300)


def _digits_before_point(values: Floats) -> Floats:
    with np.errstate(divide="ignore"):
        return np.asarray(np.floor(np.log10(np.abs(values))) + 1)


def _median(values: Floats, default: float) -> float:
    return float(np.sort(values)[values.size // 2]) if values.size else default


def _decimal_mark(sample: Claims) -> str:
    """Go by the results, which have no thousands; failing that, by the statistics."""
    for role in ("p", "x"):
        lead = sum((b"," in cell) - (b"." in cell) for cell in sample.cells[role].tolist())
        if lead:
            return "," if lead > 0 else "."
    return "."


def _number(cell: str, role: str, style: Style) -> tuple[float, float, float]:
    if role == "p" and key(cell) == "ns":
        return style.alpha, -2, 1
    limit, text = split_limit(cell) if role in ("p", "x") else (0, cell)
    numeral = style.numeral(role, text)
    return float(numeral), int(numeral.lower().partition("e")[2] or 0) - places(numeral), limit


def _column(cells: Texts, role: str, style: Style) -> Column:
    """Read the plain cells all at once, and each other spelling once."""
    column = Column(np.full(len(cells), np.nan), np.full(len(cells), np.nan), np.zeros(len(cells)))
    plain = np.zeros(len(cells), bool)
    if len(cells) > 50 and not (cells == cells[0]).all():
        with suppress(ValueError):
            plain = _read_plain(cells, style.mark, column)
    others, index = np.unique(cells[~plain], return_inverse=True)
    read = np.tile([np.nan, np.nan, 0], (len(others), 1))
    for k, cell in enumerate(others.tolist()):
        with suppress(NumeralError):
            read[k] = _number(decode(cell), role, style)
    for target, source in zip(column, read.T, strict=True):
        target[~plain] = source[index]
    return column


def _read_plain(cells: Texts, mark: str, into: Column) -> Flags:
    """Raise ValueError if a cell has only the characters of a number, and yet is none."""
    codes = cells.copy().view(np.uint8).reshape(len(cells), -1)
    if mark == ",":
        codes[codes == ord(".")] = ord("?")
        codes[codes == ord(",")] = ord(".")
    codes[(codes | 32) == ord("d")] = ord("e")
    length = np.count_nonzero(codes, axis=1)
    last = codes[np.arange(len(codes)), length - 1]
    plain: Flags = _PLAIN[codes].all(axis=1) & (last >= ord("0")) & (length <= 40)
    codes, length = codes[plain], length[plain]
    into.value[plain] = codes.view(cells.dtype).ravel().astype(float)
    letter, point = (codes | 32) == ord("e"), codes == ord(".")
    end = np.where(letter.any(axis=1), letter.argmax(axis=1), length)
    place = np.where(point.any(axis=1), point.argmax(axis=1) + 1.0 - end, 0)
    if (rows := np.flatnonzero(end < length)).size:
        if (length - end).max() > 8:
            raise ValueError
        after = np.arange(codes.shape[1]) > end[rows, None]
        blanked = np.where(after, codes[rows], ord(" ")).astype(np.uint8)
        place[rows] += blanked.view(cells.dtype).ravel().astype(float)
    into.place[plain] = place
    return plain
