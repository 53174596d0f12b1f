"""The rows and the unchecked results of a report, made only when they are asked for."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields
from typing import Any, Generic, NamedTuple, TypeVar, overload

import numpy as np

from ..claims import Indices

Record = TypeVar("Record")
Columns = dict[str, list[Any]]  # by field

_CHUNK = 16_384  # records


class Part(NamedTuple):
    """The records that come from one table."""

    size: int
    columns: Callable[[Indices], Columns]  # of those with these indices, which ascend


class Listing(Sequence[Record], Generic[Record]):
    """A sequence of records, of which millions take little memory."""

    def __init__(self, kind: Callable[..., Record], parts: list[Part]) -> None:
        self._kind, self._parts = kind, parts
        self._ends = np.cumsum([0, *(part.size for part in parts)])

    def __len__(self) -> int:
        return int(self._ends[-1])

    def chunks(self) -> Iterator[Columns]:
        """Yield all records as columns, some thousands at a time."""
        for part in self._parts:
            for start in range(0, part.size, _CHUNK):
                yield part.columns(np.arange(start, min(start + _CHUNK, part.size)))

    def __iter__(self) -> Iterator[Record]:
        for columns in self.chunks():
            yield from self._records(columns)

    def _records(self, columns: Columns) -> Iterator[Record]:
        if "inputs" in columns:  # they are a list of columns
            columns["inputs"] = list(map(list, zip(*columns["inputs"], strict=True)))
        return map(self._kind, *(columns[field.name] for field in fields(self._kind)))  # type: ignore[arg-type]

    @overload
    def __getitem__(self, index: int) -> Record: ...

    @overload
    def __getitem__(self, index: slice) -> list[Record]: ...

    def __getitem__(self, index: int | slice) -> Record | list[Record]:
        chosen = range(len(self))[index]
        if isinstance(chosen, int):
            return self[chosen : chosen + 1][0]
        rows = np.sort(np.arange(chosen.start, chosen.stop, chosen.step))
        cuts = np.searchsorted(rows, self._ends)
        records: list[Record] = []
        for k in np.flatnonzero(np.diff(cuts)).tolist():
            records += self._records(
                self._parts[k].columns(rows[cuts[k] : cuts[k + 1]] - self._ends[k])
            )
        return records if chosen.step > 0 else records[::-1]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and len(self) == len(other) and list(self) == list(other)

    def __repr__(self) -> str:
        return repr(list(self)) if len(self) < 4 else f"<{len(self)} rows>"
