"""The text and the saved outputs of a Jupyter notebook. No cell is run."""

import io
import json
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from typing import IO, Any

from .blocks import Block
from .latex import latex_blocks, one_row_a_line
from .limits import guarded, whole
from .text import narrowed, text_blocks
from .web import web_blocks

_KINDS = ("plain", "html", "latex", "markdown")


def notebook_blocks(stream: IO[bytes]) -> Iterator[Block]:
    """Yield the lines of each cell, or those of a file that only begins like a notebook."""
    content = narrowed(whole(stream))
    if b'"cell_type"' not in content:
        return text_blocks(io.BytesIO(content).read, len(content))
    return guarded(_blocks(content), "the notebook is damaged ({cause})")


def _blocks(content: bytes) -> Iterator[Block]:
    notebook = json.loads(content)
    sheets = notebook.get("worksheets", [notebook])  # which versions before 4 have
    for number, cell in enumerate((cell for sheet in sheets for cell in sheet["cells"]), 1):
        if cell["cell_type"] == "code":
            # The prompt keeps a table from running on into the output of the next cell.
            prompt = cell.get("execution_count") or cell.get("prompt_number") or 0
            blocks = [Block([f"In [{prompt}]:"]), *_outputs(cell["outputs"])]
        else:
            blocks = [*_text("".join(cell["source"])), Block([""])]
        yield from (replace(block, place=f"cell {number}") for block in blocks)


def _outputs(outputs: list[Any]) -> Iterator[Block]:
    """What is printed is saved in pieces, which may end anywhere."""
    for stream, run in groupby(outputs, lambda output: output.get("name") or output.get("stream")):
        if stream:
            yield from (*_text("".join("".join(piece["text"]) for piece in run)), Block([""]))
        else:
            for output in run:
                yield from (*_output(output.get("data", output)), Block([""]))


def _output(forms: dict[str, Any]) -> Iterator[Block]:
    """Read one of an output's forms: the plain one, unless it only names or abridges the others."""
    plain, html, latex, markdown = (
        "".join(forms.get(f"text/{kind}") or forms.get(old_name, ""))
        for kind, old_name in zip(_KINDS, ("text", *_KINDS[1:]), strict=True)
    )
    first, _, rest = plain.strip().partition("\n")
    if rest and not (html and "  ...  " in first):  # as pandas leaves out columns
        return _text(plain)
    if html:
        return web_blocks(io.BytesIO(html.encode(errors="replace")).read, 0)
    return latex_blocks(_text(one_row_a_line(latex))) if latex else _text(markdown or plain)


def _text(text: str) -> Iterator[Block]:
    return text_blocks(io.BytesIO(text.encode(errors="replace")).read, 0)
