"""The caller's options, validated once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any

from .judging import routines
from .judging.routines import Routine
from .messages import CheckError, quote, series
from .readings.headings import ROLES, meaning
from .vocabulary import TAILS, key, tail_letter

_DECIMAL_MARKS = {"point": ".", "comma": ",", ".": ".", ",": ","}


@dataclass(frozen=True)
class Options:
    """What the caller said about the file. Empty fields are left to the file."""

    routines: list[Routine]  # the forms of one routine
    alpha: float | None
    tail: str | None
    columns: dict[str, str | int]  # by role: a heading, or an index from 0
    decimal: str | None
    df: tuple[str, ...]  # numerals, for results whose df the file does not give
    inputs: str | None

    @property
    def family(self) -> str | None:
        """The distribution of the routine, if one was named."""
        return self.routines[0].family if self.routines else None

    @property
    def numbered(self) -> bool:
        """Whether the columns can place a row's numbers with no header."""
        by_number = all(isinstance(column, int) for column in self.columns.values())
        return by_number and len(self.columns.keys() - {"tail"}) >= 2


def make_options(
    routine: str | None,
    alpha: float | None,
    tail: str | None,
    columns: Mapping[str, str | int] | None,
    decimal: str | None,
    df: float | Sequence[float] | None = None,
    inputs: str | None = None,
) -> Options:
    """Validate the arguments of `check`."""
    texts = {"routine": routine, "tail": tail, "decimal": decimal, "inputs": inputs}
    for name, value in texts.items():
        if value is not None and not isinstance(value, str):
            raise TypeError(f"{name} must be text, not {type(value).__name__}")
    forms = [] if routine is None else routines.named(routine)
    if routine is not None and not forms:
        known = ", ".join(sorted({name.partition(":")[0] for name in routines.ROUTINES}))
        raise CheckError(f"{quote(routine)} is no probability routine; choose from {known}")
    letter = None if tail is None else tail_letter(tail)
    if tail is not None and not letter:
        raise CheckError(f"{quote(tail)} is no tail; choose {series(TAILS.values(), 'or')}")
    if decimal is not None and decimal not in _DECIMAL_MARKS:
        raise CheckError(f"the decimal mark must be point or comma, not {quote(decimal)}")
    if inputs not in (None, "exact", "rounded"):
        raise CheckError(f"the inputs must be exact or rounded, not {quote(inputs or '')}")
    return Options(
        forms,
        None if alpha is None else _level(alpha),
        letter,
        {} if columns is None else _columns(columns),
        _DECIMAL_MARKS.get(decimal or ""),
        () if df is None else _degrees(df),
        inputs,
    )


def _degrees(df: object) -> tuple[str, ...]:
    values: list[Any] = list(df) if isinstance(df, tuple | list) else [df]
    if not all(isinstance(value, Real) for value in values):
        raise TypeError("df must be a number, or a pair of numbers")
    if len(values) not in (1, 2) or not all(value > 0 for value in values):
        raise CheckError("df must be one number above 0, or two for F")
    return tuple(repr(float(value)).removesuffix(".0") for value in values)


def _level(alpha: object) -> float:
    if not isinstance(alpha, Real):
        raise TypeError(f"alpha must be a number, not {type(alpha).__name__}")
    if not 0 < float(alpha) < 1:
        raise CheckError(f"alpha must lie between 0 and 1, not {alpha}")
    return float(alpha)


def _columns(columns: object) -> dict[str, str | int]:
    if not isinstance(columns, Mapping):
        raise TypeError(f"columns must map roles to columns, not be a {type(columns).__name__}")
    chosen: dict[str, str | int] = {}
    for word, column in columns.items():
        role = word if word in ROLES else meaning(str(word)).role
        if role not in ROLES:
            raise CheckError(f"{quote(str(word))} is no role; choose {series(ROLES, 'or')}")
        if isinstance(column, str) and key(column):
            chosen[role] = column
        elif isinstance(column, Integral) and int(column) >= 1:
            chosen[role] = int(column) - 1
        else:
            raise CheckError(f"the column for {role} must be a heading or a number from 1 up")
    if len(set(chosen.values())) < len(columns):
        raise CheckError("each role and each column can be given only once")
    return chosen
