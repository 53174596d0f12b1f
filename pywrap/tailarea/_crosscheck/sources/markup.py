"""XML as a stream of events, so that a large document is never held whole."""

import zipfile
from collections.abc import Iterable, Iterator, Mapping
from itertools import takewhile
from typing import Literal

# The text of a tag is its name. Names have no namespace.
Event = tuple[Literal["start", "end", "text"], str, Mapping[str, str]]

_PIECE = 2**18


def events(archive: zipfile.ZipFile, part: str, skipped: frozenset[str]) -> Iterator[Event]:
    """Yield the events of one part of an archive, but for those within the skipped elements."""
    with archive.open(part) as stream:
        yield from parsed(iter(lambda: stream.read(_PIECE), b""), skipped)


def parsed(pieces: Iterable[bytes | str], skipped: frozenset[str]) -> Iterator[Event]:
    """Yield the events of a document that comes in pieces."""
    from defusedxml.ElementTree import XMLParser

    target = _Target(skipped)
    parser = XMLParser(target=target)
    for piece in pieces:
        parser.feed(piece)
        yield from target.events
        target.events.clear()
    parser.close()
    yield from target.events


def within(stream: Iterator[Event], tag: str) -> Iterator[Event]:
    """Yield the events up to the end of the element that has just begun."""
    return takewhile(lambda event: event[:2] != ("end", tag), stream)


class _Target:
    def __init__(self, skipped: frozenset[str]) -> None:
        self.events: list[Event] = []
        self._skipped = skipped
        self._depth = 0  # within a skipped element

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        if self._depth or _local(tag) in self._skipped:
            self._depth += 1
        else:
            self.events.append(
                ("start", _local(tag), {_local(k): v for k, v in attributes.items()})
            )

    def end(self, tag: str) -> None:
        if self._depth:
            self._depth -= 1
        else:
            self.events.append(("end", _local(tag), {}))

    def data(self, text: str) -> None:
        if not self._depth:
            self.events.append(("text", text, {}))


def _local(name: str) -> str:
    return name.rpartition("}")[2]
