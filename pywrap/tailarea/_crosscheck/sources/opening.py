"""From a path to the reader that suits its file."""

import os
import sys
from collections.abc import Iterator

from ..messages import CheckError
from .blocks import Block
from .text import text_blocks


def read(path: str) -> Iterator[Block]:
    """Yield the lines of a file, or of standard input for '-'."""
    if "\0" in path:
        raise CheckError("a path cannot hold a NUL character")
    try:
        if path != "-":
            with open(path, "rb") as stream:
                yield from text_blocks(stream.read, os.fstat(stream.fileno()).st_size)
        elif hasattr(sys.stdin, "buffer"):
            yield from text_blocks(sys.stdin.buffer.read)
        else:
            raise CheckError("the stream is closed, or gives no bytes")
    except OSError as error:
        raise CheckError(error.strerror or str(error)) from error
