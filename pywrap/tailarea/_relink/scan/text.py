"""What a file's text shows without a compiler, for code that is not compiled."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from tailarea._relink.scan.findings import Place

_SKIPPED = re.compile(rb"\A(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)|[\r\0]")
_COMMENT = re.compile(r"[cC*](?!all\b|ALL\b)|\s*(!|$)")
_CONTINUES = re.compile(r" {5}[^ 0]|\t[1-9]")
_CONTINUED = re.compile(r"&\s*(!.*)?$")
_NOT_CODE = re.compile(r"'.*?'|\".*?\"|!.*|^\s*#.*")
_SEQUENCE_NUMBER = re.compile(r"(?<=^.{72})[\w ]{1,8}$")

_TYPE = r"real|double\s*precision|integer|logical|complex|character|type|class"
_PREFIX = rf"(?:recursive|pure|impure|elemental|module|{_TYPE})\s*(?:\*\s*\d+|\*?\s*\(.*?\))?\s*"
_PROCEDURE = re.compile(rf"(?:{_PREFIX}){{0,4}}(?:subroutine|function)\s*(\w+)\s*(?:\(.*\).*)?")
_ENTRY = re.compile(r"entry\s*(\w+)\s*(?:\(.*\))?")
_OPENING = re.compile(
    r"(program|module|submodule|block\s*data|interface|abstract)\b\s*(?!procedure\b)([\w() :]*)"
    r"|(interface)\s*(?:operator|assignment)\b.*"
)
_END = re.compile(
    r"end(?:\s*(subroutine|function|program|module|submodule|block\s*data|interface)\b.*)?"
)
_DECLARATION = re.compile(rf"(?:{_TYPE}|dimension|common|allocatable|allocate)\b")
_ASSIGNED = re.compile(r"(\w+)\s*\([^=]*\)\s*=(?!=)")
_USED = re.compile(r"use\b[\s,:]*(?:non_intrinsic[\s:]*)?(\w+)")
_CALLED = re.compile(r"\bcall\s+(\w+)|(?<![%\w])(\w+)\s*\(")


@dataclass
class Outline:
    """A file's parts, as far as its statements show them. A place is the end of a statement."""

    mains: int = 0
    has_block_data: bool = False
    externals: set[str] = field(default_factory=set)
    # Arrays, statement functions, generics and inner procedures, which all look like calls.
    own: set[str] = field(default_factory=set)
    calls: list[tuple[str, Place]] = field(default_factory=list)
    uses: list[tuple[str, Place]] = field(default_factory=list)


def content(path: Path) -> bytes:
    """Return what gfortran reads. It skips a byte-order mark, CR and NUL, and so takes UTF-16."""
    return _SKIPPED.sub(b"", path.read_bytes())


def read(path: Path) -> str:
    """Return that as text."""
    return content(path).decode(errors="replace")


def has_bare_cr(path: Path) -> bool:
    """Return whether its lines end as on the old Macintosh, so that gfortran sees only one."""
    text = path.read_bytes().strip()
    return b"\r" in text and b"\n" not in text


def outline(paths: Iterable[Path], is_free: bool) -> Outline:
    """Return the outline of a file and those that it includes."""
    found = Outline()
    for path in paths:
        inside: list[str] = []
        for place, statement in _statements(path, is_free):
            if not _follow_nesting(statement, inside, found):
                _note_names(statement, place, found)
    return found


def _follow_nesting(statement: str, inside: list[str], found: Outline) -> bool:
    """Take a statement that opens or closes a part, and return whether it was one."""
    if _END.fullmatch(statement):
        # A main program needs no PROGRAM statement.
        found.mains += not inside
        del inside[-1:]
    elif heading := _PROCEDURE.fullmatch(statement):
        if inside[-1:] != ["interface"]:
            (found.own if inside else found.externals).add(heading[1])
        inside.append("procedure")
    elif heading := _ENTRY.fullmatch(statement):
        (found.externals if inside == ["procedure"] else found.own).add(heading[1])
    elif heading := _OPENING.fullmatch(statement):
        word = (heading[1] or heading[3]).replace("abstract", "interface")
        found.mains += word == "program"
        found.has_block_data |= word.startswith("block")
        if word == "interface":
            found.own.add(heading[2] or "")
        inside.append(word)
    else:
        return False
    return True


def _note_names(statement: str, place: Place, found: Outline) -> None:
    names = [called or indexed for called, indexed in _CALLED.findall(statement)]
    if used := _USED.match(statement):
        found.uses.append((used[1], place))
    elif _DECLARATION.match(statement):
        attributes, _, entities = statement.partition("::")
        found.own.update(names, re.findall(r"\w+", entities) if "dimension" in attributes else ())
    else:
        found.own.update(assigned.groups() if (assigned := _ASSIGNED.match(statement)) else ())
        found.calls += [(name, place) for name in names]


def _statements(path: Path, is_free: bool) -> Iterator[tuple[Place, str]]:
    """Yield each in lower case, without its label, strings and comments."""
    joined: list[tuple[int, str]] = []
    for number, line in enumerate(read(path).lower().split("\n"), 1):
        if not is_free:
            line = "" if line[:1] in "c*" else _SEQUENCE_NUMBER.sub("", line)
        mark = None if is_free else _CONTINUES.match(line)
        code = _NOT_CODE.sub(" ", line[mark.end() :] if mark else line).strip()
        if code and joined and (mark or joined[-1][1].endswith("&")):
            joined[-1] = (number, f"{joined[-1][1].rstrip('&')} {code.lstrip('&')}")
        elif code:
            joined.append((number, code))
    for number, code in joined:
        for statement in code.split(";"):
            yield Place(path, number), statement.lstrip("0123456789 \t").rstrip()


def statement_line(place: Place, names: Iterable[str]) -> Place:
    """Move from the end of a continued statement, which gfortran gives, to the line with a name."""
    lines = read(place.path).split("\n")[: place.line] if place.path.is_file() else []
    code = [(n, line) for n, line in enumerate(lines, 1) if not _COMMENT.match(line)]
    while code:
        number, line = code.pop()
        if any(name in line.lower().replace(" ", "") for name in names):
            return Place(place.path, number)
        if not (_CONTINUES.match(line) or (code and _CONTINUED.search(code[-1][1]))):
            break
    return place


def mentions(path: Path, names: Iterable[str]) -> list[Place]:
    """Return the lines of code with one of some names, or else the whole file."""
    word = re.compile(rf"\b({'|'.join(map(re.escape, names))})\b", re.IGNORECASE)
    lines = enumerate(read(path).split("\n"), 1)
    found = [n for n, line in lines if word.search(line) and not _COMMENT.match(line)]
    return [Place(path, number) for number in found or [0]]


def heading_line(path: Path, name: str) -> Place:
    """Return the line on which a routine is defined, or else the whole file."""
    heading = re.compile(rf"(?<!end)(?<!end )(function|subroutine|entry)\s*{name}\b", re.IGNORECASE)
    lines = read(path).split("\n")
    found = [place for place in mentions(path, [name]) if heading.search(lines[place.line - 1])]
    return found[-1] if found else Place(path)
