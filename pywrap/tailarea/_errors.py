"""The exception and the warning that the routines use."""

import os
import re
import sys
import warnings


class IfailError(ValueError):
    """An argument of a NAG-compatible routine broke its rule.

    Attributes
    ----------
    ifail : int
        The routine's error number for the first bad element.
    """

    __module__ = "tailarea"

    def __init__(self, message: str, ifail: int | None = None) -> None:
        super().__init__(message)
        # pickle and polars make the error anew from its message.
        stated = re.search(r"IFAIL = (\d+)", message)
        self.ifail = ifail if ifail is not None else int(stated[1]) if stated else 0


class DomainWarning(RuntimeWarning):
    """An argument was outside a routine's domain. The other elements were computed."""

    __module__ = "tailarea"


def warn(message: str) -> None:
    """Issue a DomainWarning that points at the first caller outside this package."""
    package = os.path.dirname(__file__) + os.sep
    frame, level = sys._getframe(), 1
    while frame.f_back is not None and frame.f_code.co_filename.startswith(package):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, DomainWarning, stacklevel=level)
