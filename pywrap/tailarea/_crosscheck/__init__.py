"""Cross-checking of historical output: was it reproduced, was it right, and did it matter?"""

import os
from collections.abc import Mapping, Sequence
from typing import Any

from .messages import CheckError
from .options import make_options
from .progress import silent
from .reports.report import Report
from .running import require_results, run

__all__ = ["CheckError", "Report", "check"]

_Path = str | os.PathLike[str]


def check(
    path: _Path | Sequence[_Path] | None = None,
    *,
    routine: str | None = None,
    alpha: float | None = None,
    tail: str | None = None,
    columns: Mapping[str, str | int] | None = None,
    decimal: str | None = None,
    df: float | Sequence[float] | None = None,
    inputs: str | None = None,
) -> Report:
    """Set each printed value of a file beside the recomputed and the true one.

    Parameters
    ----------
    path : str, path-like or a list of them, optional
        A printout, table or paper, a folder of them, or '-' for standard input. By default, the
        published tables that ship with the package.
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
    df : number or pair of numbers, optional
        The degrees of freedom of results for which the file gives none.
    inputs : {'exact', 'rounded'}, optional
        Whether printed statistics are exact. By default, those of tests are taken as rounded.

    Returns
    -------
    Report
        With `ok`, `complete`, `rows`, `unchecked`, `inconsistent`, `tables`, `skipped`, `refused`,
        `to_json()` and `plot(path)`. Printing it shows what ``tailarea check`` prints.

    Raises
    ------
    CheckError
        If no result can be checked, or an option has a bad value.

    Examples
    --------
    >>> import tailarea as ta
    >>> ta.check().ok
    True
    """
    paths: list[Any] = (
        [] if path is None else list(path) if isinstance(path, list | tuple) else [path]
    )
    for one in paths:
        if not isinstance(one, str | os.PathLike):
            raise TypeError(f"path must be text or path-like, not {type(one).__name__}")
    if path is not None and not paths:
        raise CheckError("the list of paths is empty")
    options = make_options(routine, alpha, tail, columns, decimal, df, inputs)
    paths = list(map(os.fsdecode, paths))
    report = run(paths, options, silent)
    require_results(report, paths)
    return report
