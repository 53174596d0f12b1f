"""The exception and the warning that the routines use."""

import os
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

    def __init__(self, message: str, ifail: int) -> None:
        super().__init__(message)
        self.ifail = ifail

    def __reduce__(self) -> tuple[type["IfailError"], tuple[str, int]]:
        """Keep the number when the error travels between processes."""
        return type(self), (str(self), self.ifail)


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
