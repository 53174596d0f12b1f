"""The columns of a table that has no header, from the caller's options."""

from ..numerals import is_number_like
from ..options import Options
from ..vocabulary import tail_letter
from .headers import Header
from .layout import Layout
from .splitting import DELIMITERS, cells, words


def without_header(line: str, options: Options) -> Header | None:
    """Return the columns that the options give to a row of numbers, if it is such a row."""
    # A comma comes last here, since it may be the decimal mark of a listing.
    for delimiter in (*(d for d in DELIMITERS if d != "," and d in line), None, ","):
        texts = [field.text for field in (cells(line, delimiter) if delimiter else words(line))]
        if delimiter is None and any(text.endswith(",") for text in texts):
            continue
        columns = options.columns or _in_fortran_order(texts, options)
        numbers = [int(column) for role, column in columns.items() if role != "tail"]
        if all(k < len(texts) and is_number_like(texts[k]) for k in numbers):
            names = [f"column {n}" for n in range(1, len(texts) + 1)]
            return Header(0, Layout(names, delimiter), rows=[line], columns=columns)
    return None


def _in_fortran_order(texts: list[str], options: Options) -> dict[str, str | int]:
    """Place the arguments and then the result, after any label. A tail can stand anywhere."""
    first = next((k for k, text in enumerate(texts) if is_number_like(text)), 0)
    roles = [role for role in (*options.routines[0].order, "p") if role != "tail"]
    columns: dict[str, str | int] = {role: k for k, role in enumerate(roles, first)}
    for k, text in enumerate(texts):
        if tail_letter(text) and not is_number_like(text):
            return columns | {"tail": k}
    return columns
