"""What guards every reader of a packed or structured file: its size, its library, its damage."""

import io
import warnings
from collections.abc import Iterator
from importlib.util import find_spec
from typing import IO

from ..messages import CheckError, visible
from .blocks import Block

ENCRYPTED = "the file is encrypted; save a copy without its password"
DAMAGED_WORKBOOK = "the workbook is damaged ({cause}); save the sheet as CSV"
EQUATIONS = "equations made with MathType or Equation 3.0 cannot be read"

MAX_DOCUMENT_BYTES = 512 * 2**20
# Text and XML pack to no less than a hundredth, unless they only repeat themselves.
_ALWAYS_UNPACKED = 32 * 2**20
_MOST_PACKING = 200


def refuse_document_size(size: int, packed: int | None = None) -> None:
    """Raise CheckError if a document of this many bytes, without its pictures, is too large."""
    if size > MAX_DOCUMENT_BYTES:
        raise CheckError(
            f"the document is larger than {MAX_DOCUMENT_BYTES // 2**20} MiB when unpacked; "
            "split it, or save it as text or CSV"
        )
    if packed is not None and size > max(_ALWAYS_UNPACKED, _MOST_PACKING * packed):
        raise CheckError(
            f"the document unpacks to more than {_MOST_PACKING} times its size; "
            "save it as text or CSV"
        )


def whole(stream: IO[bytes]) -> bytes:
    """Return all of a document, unless it is too large."""
    refuse_document_size(stream.seek(0, io.SEEK_END))
    stream.seek(0)
    return stream.read()


def require(library: str, kind: str) -> None:
    """Raise CheckError unless a library of the extra is installed."""
    if find_spec(library) is None:
        raise CheckError(f"reading {kind} needs {library}: pip install 'tailarea[documents]'")


def guarded(blocks: Iterator[Block], damage: str) -> Iterator[Block]:
    """Yield the blocks, and turn whatever their library raises into the one line `damage`."""
    while True:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # of features that the library skips
                block = next(blocks, None)
        except CheckError:
            raise
        except Exception as error:  # a damaged file can make a parser raise anything
            cause = visible(str(error).partition("\n")[0][:80]) or type(error).__name__
            raise CheckError(damage.format(cause=cause)) from error
        if block is None:
            return
        yield block
