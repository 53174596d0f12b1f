"""Setting text for a terminal."""

import textwrap

from ..messages import visible

MOST_ROWS = 50  # of a table
MOST_LINES = 10  # that are named in a sentence

_WIDTH = 100


def at_most(words: list[str], most: int) -> list[str]:
    """Return the first words, and a count of the rest."""
    return words if len(words) <= most else [*words[:most], f"{len(words) - most:,} more"]


def wrap(text: str, indent: str = "") -> list[str]:
    """Break a sentence into lines."""
    later = indent + "  "
    return textwrap.wrap(
        visible(text),
        _WIDTH,
        initial_indent=indent,
        subsequent_indent=later,
        break_on_hyphens=False,
    )


def align(grid: list[list[str]], left: tuple[int, ...] = ()) -> list[str]:
    """Line up a grid, some columns to the left and the others to the right."""
    widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
    return [
        "  ".join(
            c.ljust(widths[k]) if k in left else c.rjust(widths[k]) for k, c in enumerate(row)
        ).rstrip()
        for row in grid
    ]
