"""Cross-checking of historical output: was it reproduced, was it right, and did it matter?"""

import os
from collections.abc import Mapping

from .messages import CheckError
from .options import make_options
from .progress import silent
from .report import Report
from .running import run

__all__ = ["CheckError", "Report", "check"]


def check(
    path: str | os.PathLike[str] | None = None,
    *,
    routine: str | None = None,
    alpha: float | None = None,
    tail: str | None = None,
    columns: Mapping[str, str | int] | None = None,
    decimal: str | None = None,
) -> Report:
    """Set each printed value of a file beside the recomputed and the true one.

    Parameters
    ----------
    path : str or path-like, optional
        A listing, CSV or TSV file, or '-' for standard input. By default, the published tables
        that ship with the package.
    routine : str, optional
        The routine that made the table, such as 'probt', 'g01ebf' or 'wallace_t:u4'. By default
        it comes from the header.
    alpha : float, optional
        Mark the rows whose printed and true value lie on opposite sides of this level.
    tail : {'lower', 'upper', 'two-sided', 'one-sided', 'central'}, optional
        Also 'L', 'U', 'S' or 'C'. By default, the tail that the file names or else the one that
        fits it.
    columns : mapping, optional
        From a role, such as 'df', 't' or 'p', to a heading or a column number from 1.
    decimal : {'point', 'comma'}, optional
        The decimal mark. By default, that of the printed results.

    Returns
    -------
    Report
        With `ok`, `rows`, `tables`, `skipped`, `to_json()` and `plot(path)`. Printing it shows
        what ``tailarea check`` prints.

    Raises
    ------
    CheckError
        If the file cannot be read or is ambiguous, or an option has a bad value.

    Examples
    --------
    >>> import tailarea as ta
    >>> ta.check().ok
    True
    """
    if path is not None and not isinstance(path, str | os.PathLike):
        raise TypeError(f"path must be text or path-like, not {type(path).__name__}")
    options = make_options(routine, alpha, tail, columns, decimal)
    return run(None if path is None else os.fsdecode(path), options, silent)
