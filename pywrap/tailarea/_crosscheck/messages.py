"""The error that a check raises, and the wording that all messages share."""

from collections.abc import Iterable, Sequence
from typing import Any

_LONGEST_QUOTE = 40


class CheckError(ValueError):
    """A file cannot be checked. The message names the cause, and the option that settles it."""

    __module__ = "tailarea"

    unchecked: Sequence[Any] = ()  # as in a report, if results were found but none recomputed

    def __reduce__(self) -> tuple[Any, ...]:
        return CheckError, self.args


def visible(text: str) -> str:
    """Spell out control characters, so that a user's text cannot steer a terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)


def quote(text: str) -> str:
    """Quote a user's text, shortened and on one line."""
    if len(text) > _LONGEST_QUOTE:
        text = text[: _LONGEST_QUOTE - 3] + "..."
    return f"'{visible(text)}'"


def plural(count: int, noun: str) -> str:
    """Return '1 row', '2 rows' and so on."""
    return f"{count:,} {noun}" + ("" if count == 1 else "s")


def series(words: Iterable[str], last: str = "and") -> str:
    """Return 'a', 'a and b', 'a, b and c' and so on."""
    *rest, final = words
    return f"{', '.join(rest)} {last} {final}" if rest else final
