"""The paragraphs and tables of RTF. It has no columns: a row gives the right edge of each cell."""

from bisect import bisect_right
from dataclasses import dataclass, field
from typing import NamedTuple

from .writing import Writer

_SAME_EDGE = 30  # twips
_DEEPEST = 8  # tables within tables


class Edge(NamedTuple):
    """What a row's definition says of a cell."""

    right: int
    joins_left: bool = False
    joins_above: bool = False


@dataclass
class _Table:
    rows: "list[list[tuple[_Content, Edge]]]" = field(default_factory=list)
    cells: "list[_Content]" = field(default_factory=list)  # of the open row
    content: "_Content" = field(default_factory=list)  # of the open cell


_Content = list[str | _Table]  # paragraphs and tables


class Story:
    """The body of a document, or its notes. A paragraph's depth in tables is known at its end."""

    def __init__(self) -> None:
        self.writer = Writer()
        self.pieces: list[str] = []  # of the open paragraph
        self._tables: list[_Table] = []  # those that are open

    def end_paragraph(self, depth: int) -> None:
        text = "".join(self.pieces).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        self.pieces = []
        self._go_to(depth or any(table.cells for table in self._tables))
        self._add(text)

    def end_cell(self, depth: int) -> None:
        self.end_paragraph(depth)
        table = self._tables[-1]
        table.cells.append(table.content)
        table.content = []

    def end_row(self, depth: int, edges: list[Edge]) -> None:
        self._go_to(depth)
        _end_row(self._tables[-1], edges)

    def close(self) -> None:
        """End whatever is open, as at the end of a section."""
        if "".join(self.pieces).strip():
            self.end_paragraph(0)
        self._go_to(0)

    def _go_to(self, depth: int) -> None:
        while len(self._tables) > depth:
            table = self._tables.pop()
            table.cells += [table.content] if table.content else []
            _end_row(table, [])
            self._add(table)
        self._tables += (_Table() for _ in range(len(self._tables), min(depth, _DEEPEST)))

    def _add(self, item: str | _Table) -> None:
        if self._tables:
            self._tables[-1].content.append(item)
        else:
            _write(self.writer, item)


def _end_row(table: _Table, edges: list[Edge]) -> None:
    row: list[tuple[_Content, Edge]] = []
    for index, content in enumerate(table.cells):
        edge = edges[index] if index < len(edges) else Edge(row[-1][1].right + 999 if row else 999)
        if edge.joins_left and row:
            row[-1] = row[-1][0], row[-1][1]._replace(right=edge.right)
        else:
            row.append((content, edge))
    table.rows += [row] if row else []
    table.cells = []


def _write(writer: Writer, item: str | _Table) -> None:
    if isinstance(item, str):
        for line in item.split("\n"):
            writer.write(line)
            writer.end_line()
        return
    rights: list[int] = []
    for right in sorted({edge.right for row in item.rows for _, edge in row}):
        if not rights or right > rights[-1] + _SAME_EDGE:
            rights.append(right)
    writer.begin_table()
    for row in item.rows:
        column = 0
        for content, edge in row:
            columns = max(bisect_right(rights, edge.right) - column, 1)
            column += columns
            writer.begin_cell(columns)
            if edge.joins_above:
                writer.join_above()
            for part in content:
                _write(writer, part)
        writer.end_row()
    writer.end_table()
