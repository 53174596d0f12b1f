"""The text and the saved outputs of a Jupyter notebook. No cell is run."""

import io
import json
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import IO, Any

from .blocks import Block
from .limits import guarded, refuse_document_size
from .text import text_blocks
from .web import web_blocks


def notebook_blocks(stream: IO[bytes]) -> Iterator[Block]:
    """Yield the lines of each cell."""
    return guarded(_blocks(stream), "the notebook is damaged ({cause})")


def _blocks(stream: IO[bytes]) -> Iterator[Block]:
    refuse_document_size(stream.seek(0, io.SEEK_END))
    stream.seek(0)
    for number, cell in enumerate(json.load(stream)["cells"], 1):
        if cell["cell_type"] == "code":
            # The prompt keeps a table from running on into the output of the next cell.
            blocks = [Block([f"In [{cell.get('execution_count') or 0}]:"])]
            blocks += (block for output in cell["outputs"] for block in _output(output))
        else:
            blocks = _read(text_blocks, cell["source"])
        yield from (replace(block, place=f"cell {number}") for block in blocks)


def _output(output: dict[str, Any]) -> list[Block]:
    data = output.get("data", {})
    plain = output.get("text") or data.get("text/plain", "")
    if "".join(plain).startswith("<IPython"):  # only the name of what is shown
        if "text/html" in data:
            return _read(web_blocks, data["text/html"])
        plain = data.get("text/markdown", "")
    return _read(text_blocks, plain)


def _read(reader: Callable[..., Iterator[Block]], text: str | list[str]) -> list[Block]:
    content = io.BytesIO("".join(text).encode(errors="replace"))
    return [*reader(content.read, 0), Block([""])]
