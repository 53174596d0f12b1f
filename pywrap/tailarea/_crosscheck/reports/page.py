"""The report as one web page: the counts, and each file's own text with its results marked.

The page has no script and loads nothing. Whatever comes from a file passes through `_text`.
"""

import html
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from importlib.resources import files as package_files
from itertools import groupby

from ..messages import plural, visible
from .marks import Mark, MarkedFile, Verdict

_SYMBOLS: dict[Verdict, str] = {
    "reproduced": "✓",
    "differs": "✗",
    "inconsistent": "≠",
    "unchecked": "?",
}
_WRONG: tuple[Verdict, ...] = ("differs", "inconsistent")
_MOST_LISTED = 100  # differing results in the list at the top
_EXCERPT = 60  # characters before one
_WIDEST = 140  # characters of a printout's line
# Control characters, those that turn the direction of text, and those that have no glyph.
_INVISIBLE = re.compile(
    "[\0-\b\v\r-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\uf8ff\ufffe\uffff]"
)
_IN_COLUMNS = re.compile(r"[^\s.] {2}.*  |\S {3}|^ {2}|^[|+]|^[^ ]*[,;][^ ]*[,;]")


def page(files: Sequence[MarkedFile], alpha: float) -> str:
    """Return the page for the files of one check."""
    title = _text(visible(files[0].name)) if len(files) == 1 else plural(len(files), "file")
    style = (package_files(__package__) / "page.css").read_text(encoding="utf-8")
    parts = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta http-equiv="Content-Security-Policy"'
        " content=\"default-src 'none'; style-src 'unsafe-inline'\">",
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>Check of {title}</title>\n<style>\n{style}</style>\n</head>\n<body>",
        f"<header>\n<h1>Check of {title}</h1>",
        *_counts(files, alpha),
        *(_contents(files) if len(files) > 1 else ()),
        *_differences(files),
        "</header>\n<main>",
        *(part for index, file in enumerate(files) for part in _file(file, index, alpha)),
        "</main>\n<footer>tailarea recomputed each probability from the statistic and degrees of"
        " freedom printed with it. It has not seen the data.</footer>\n</body>\n</html>\n",
    ]
    return "\n".join(parts)


def _text(text: str) -> str:
    return html.escape(_INVISIBLE.sub("\ufffd", text.replace("\f", " ")))


def _symbols(files: Sequence[MarkedFile]) -> dict[Verdict, str]:
    """Return the verdicts to count. Most files have no relations to break, so 0 would mislead."""
    broken = any(file.counts.get("inconsistent") for file in files)
    return {verdict: s for verdict, s in _SYMBOLS.items() if broken or verdict != "inconsistent"}


def _counts(files: Sequence[MarkedFile], alpha: float) -> Iterator[str]:
    yield '<ul class="counts">'
    for verdict, symbol in _symbols(files).items():
        count = sum(file.counts.get(verdict, 0) for file in files)
        word = "differ" if verdict == "differs" and count != 1 else verdict
        yield f'<li class="{verdict}"><b>{symbol} {count:,}</b> {word}</li>'
    yield "</ul>"
    if changed := sum(mark.crosses_alpha for file in files for mark in file.marks):
        some = "" if all(file.whole for file in files) else "At least "
        verb = "changes" if changed == 1 else "change"
        yield f"<p><b>{some}{plural(changed, 'conclusion')} {verb}</b> at the {alpha:g} level.</p>"
    if refused := sum(bool(file.refusal) for file in files):
        yield f"<p><b>{plural(refused, 'file')} could not be checked.</b></p>"


def _contents(files: Sequence[MarkedFile]) -> Iterator[str]:
    symbols = _symbols(files)
    heads = "".join(f'<th title="{verdict}">{symbol}</th>' for verdict, symbol in symbols.items())
    yield f'<table class="contents">\n<tr><th>File</th>{heads}</tr>'
    for index, file in enumerate(files):
        cells = "".join(f"<td>{file.counts.get(verdict, 0):,}</td>" for verdict in symbols)
        if file.refusal and not any(file.counts.values()):
            cells = f'<td colspan="{len(symbols)}">not checked</td>'
        yield f'<tr><td><a href="#f{index}">{_text(visible(file.name))}</a></td>{cells}</tr>'
    yield "</table>"


def _differences(files: Sequence[MarkedFile]) -> Iterator[str]:
    """Yield a list of links to the results that differ."""
    found = [
        (index, file, mark)
        for index, file in enumerate(files)
        for mark in file.marks
        if mark.verdict in _WRONG
    ]
    if not found:
        return
    total = sum(file.counts.get(verdict, 0) for file in files for verdict in _WRONG)
    listed = found[:_MOST_LISTED]
    which = "The results" if len(listed) >= total else f"The first {len(listed)} results"
    yield f"<details{' open' * (len(listed) <= 10)}><summary>{which} that differ</summary>\n<ol>"
    for index, file, mark in listed:
        where = mark.place or f"line {mark.line}"
        where = f"{visible(file.name)}, {where}" if len(files) > 1 else where
        excerpt = file.lines.get(mark.line, "")[max(mark.start - _EXCERPT, 0) : mark.end]
        if mark.start > _EXCERPT:
            excerpt = "… " + excerpt.split(maxsplit=1)[-1] if excerpt.strip() else ""
        value = f" → <b>{_text(mark.recomputed)}</b>" if mark.recomputed else ""
        link = f'<a href="#f{index}-{mark.line}-{mark.start}">{_text(where)}</a>'
        yield f"<li>{link}: {_text(excerpt)}{value}</li>"
    yield "</ol></details>"


def _file(file: MarkedFile, index: int, alpha: float) -> Iterator[str]:
    yield f'<section id="f{index}">\n<h2>{_text(visible(file.name))}</h2>'
    if file.refusal:
        yield f'<p class="remark"><b>Not checked:</b> {_text(file.refusal)}</p>'
    yield from (f'<p class="remark">{_text(caution)}</p>' for caution in file.cautions)
    if not file.whole:
        shown = sum(mark.verdict != "reproduced" for mark in file.marks)
        needed = sum(count for verdict, count in file.counts.items() if verdict != "reproduced")
        part = f" ({shown:,} of {needed:,})" if shown < needed else ""
        told = f"only the places that need a look are shown{part}."
        told += "" if needed else " There are none."
        yield f'<p class="remark">The file is large, so {told}</p>'
    yield from _Body(file, index, alpha).parts()
    if file.assumptions:
        yield "<details><summary>How the file was read</summary>\n<ul>"
        yield from (f"<li>{_text(line)}</li>" for line in file.assumptions)
        yield "</ul></details>"
    yield "</section>"


class _Body:
    """A file's lines, set as prose, as a printout in fixed columns, or as a grid of cells."""

    def __init__(self, file: MarkedFile, index: int, alpha: float) -> None:
        self._lines, self._headings = file.lines, file.parts
        self._index, self._alpha = index, alpha
        self._marks: dict[int, list[Mark]] = defaultdict(list)
        for mark in file.marks:
            self._marks[mark.line].append(mark)

    def parts(self) -> Iterator[str]:
        for _, group in groupby(self._lines, lambda n: self._kind(self._lines[n])):
            numbers = list(group)
            for heading in filter(None, map(self._headings.get, numbers)):
                yield f"<h3>{_text(heading)}</h3>"
            texts = [self._lines[number] for number in numbers]
            if self._kind(texts[0]) == "cells":
                yield '<div class="wide"><table class="cells">'
                yield from map(self._row, numbers)
                yield "</table></div>"
            elif self._kind(texts[0]) != "blank":
                fixed = 3 * sum(bool(_IN_COLUMNS.search(text[:400])) for text in texts) > len(texts)
                yield '<div class="wide fixed">' if fixed else '<div class="prose">'
                yield from map(self._fixed if fixed else self._prose, numbers)
                yield "</div>"
            else:
                yield from filter(None, (self._notes(number) for number in numbers))

    @staticmethod
    def _kind(line: str) -> str:
        if not line.strip():
            return "blank"
        if "\t" in line.lstrip():
            return "cells"
        return "paragraph" if len(line) > _WIDEST and not _IN_COLUMNS.search(line[:400]) else "text"

    def _prose(self, number: int) -> str:
        return f'<p data-line="{number}">{self._marked(number, inline=True)}</p>'

    def _fixed(self, number: int) -> str:
        return f'<p data-line="{number}">{self._marked(number)}</p>{self._notes(number)}'

    def _row(self, number: int) -> str:
        cells = self._marked(number).replace("\t", "</td><td>")
        row = f'<tr><th data-line="{number}"></th><td>{cells}</td></tr>'
        if notes := self._notes(number):
            row += f'<tr><th></th><td class="noted" colspan="1000">{notes}</td></tr>'
        return row

    def _marked(self, number: int, inline: bool = False) -> str:
        """Return a line with its marks, and if `inline` with their notes."""
        line, parts, done = self._lines[number], [], 0
        for mark in self._marks.get(number, ()):
            told = " ".join(f"{mark.verdict}. {mark.recomputed} {mark.note}".split())
            parts += [
                _text(line[done : mark.start]),
                f'<mark id="f{self._index}-{number}-{mark.start}" class="{mark.verdict}"'
                f' title="{_text(told)}">{_text(line[mark.start : mark.end].expandtabs(1))}</mark>',
                self._note(mark, "") if inline else "",
            ]
            done = mark.end
        return "".join(parts) + _text(line[done:])

    def _notes(self, number: int) -> str:
        """Return the notes that stand under a line which has no room for them."""
        line = self._lines[number]
        marks = self._marks.get(number, ())
        notes = "".join(self._note(mark, line[mark.start : mark.end]) for mark in marks)
        return f'<div class="notes">{notes}</div>' if notes else ""

    def _note(self, mark: Mark, printed: str) -> str:
        # In a table, why a result is reproduced is left to its tooltip.
        if mark.verdict == "reproduced" and (printed or not mark.note):
            return ""
        said = [_text(mark.note)] if mark.note else []
        if mark.verdict == "differs" and mark.recomputed:
            said.insert(0, f"recomputed <b>{_text(mark.recomputed)}</b>")
        if mark.crosses_alpha:
            said.append(f"<b>changes the conclusion at {self._alpha:g}</b>")
        lead = f"{_text(printed)} {mark.verdict}".lstrip()
        return f'<span class="note {mark.verdict}">{lead}: {"; ".join(said)}</span>'
