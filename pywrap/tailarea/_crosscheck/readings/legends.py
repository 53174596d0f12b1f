"""What the notes of a table say of its stars, and of the numbers in its brackets."""

import re

MARK = r"(?:(?:\\?[*\u2217\u204e]){1,4}|[\u2020+])"

_LEVEL = re.compile(
    r"(?<![\w.,])(?:0?[.,](?:0{0,3}1|10|100?|15|20?|050?|010|025|005)(?![\d%]|\s?(?:%|per))"
    r"|(?P<percent>0?\.1|15|10|5|1)(?=(?:[\s,/%]|and|or|\d){0,20}?(?:\\?%|[\s-]?per\s?cent)))(?!\d)"
)
_MARK = re.compile(rf"(?<![*\\])(?:(?![+])|(?<![^\s;,])(?=[+]\s?[pP]\s?<)){MARK}")
_EMPHASIS = re.compile(r"(?<!\*)(\*{1,2})([A-Za-z][A-Za-z .:]{0,20})(?<! )\1(?!\*)")
_SPEAKS = re.compile(r"(?i)\bp\W{0,3}(?:values?\s?)?[<\u2264\u02c2]|signif")
_OF_A_ROW = re.compile(
    r"(?<![\d.<\u2264])(?<![<\u2264] )[\d.,]{1,30}\d ?\^?" + MARK + r"(?! ?[pP])"
)
_QUANTITIES = {
    "error": r"(?:standard|std\.?)[\s-]err(?:ors?|\.)?|\bs\.?e\b\.?'?s?",
    "t": r"\b[tz][\s$*-]{1,3}(?:stat|val|ratio|score)",
    "other": r"\bp[\s$*-]{1,3}val|standard\sdev|\bs\.?d\b|\bconfidence|\bpercentages",
}
_QUANTITY = re.compile("|".join(f"(?P<{k}>{words})" for k, words in _QUANTITIES.items()), re.I)
_BRACKETS = re.compile(r"(?i)(?P<round>parenthes)|(?P<square>square\sbrack)|bracket")
_HEADING = re.compile(r"(?i)\b(?:b|coef\w*)/(?:(?P<error>se)|(?P<t>[tz])|(?P<other>p|sd|ci\w*))\b")
_REACH = 300  # characters


def mark_of(printed: str) -> str:
    """Return a mark with plain stars."""
    return re.sub(r"[\u2217\u204e]", "*", printed.replace("\\", ""))


def legend(notes: str) -> dict[str, str]:
    """Return the level of each mark in the first legend of some notes, as a numeral."""
    notes = _OF_A_ROW.sub("", _EMPHASIS.sub(r"\2", notes))
    for first in _MARK.finditer(notes):
        start = max(notes.rfind("\n", 0, first.start()) + 1, first.start() - 60)
        text = notes[start : first.start() + _REACH].partition("\nTable ")[0]
        if _SPEAKS.search(text) and (levels := _levels(text)):
            return levels
    return {}


def is_legend(line: str) -> bool:
    """Say whether a line gives the levels of stars, and no result."""
    return "*" in line and "=" not in line.replace("<=", "") and bool(legend(line[:_REACH]))


def _levels(text: str) -> dict[str, str]:
    marks = list(_MARK.finditer(text))
    levels = [
        (
            found.start(),
            str(float(found[0]) / 100) if found["percent"] else found[0].replace(",", "."),
        )
        for found in _LEVEL.finditer(text)
    ]
    ends = [*(mark.start() for mark in marks[1:]), len(text)]
    after = [
        next((level for at, level in levels if mark.end() <= at < min(end, mark.end() + 60)), "")
        for mark, end in zip(marks, ends, strict=True)
    ]
    # More stars mean a smaller level, in whatever order the two lists are written.
    names = sorted({mark_of(mark[0]) for mark in marks}, key=lambda name: name.count("*"))
    values = set(after) if all(after) else {level for _, level in levels}
    if len(values) != len(names):
        return {}
    return dict(zip(names, sorted(values, key=float, reverse=True), strict=True))


def bracketed(notes: str, bracket: str) -> str:
    """Return what some notes put in '(' or '[': 'error', 't' or 'other'; or nothing."""
    mentions = list(_BRACKETS.finditer(notes))
    own = [
        found for found in mentions if found.lastgroup == ("round" if bracket == "(" else "square")
    ]
    for found in own or [found for found in mentions if not found.lastgroup]:
        lead = re.split(r"(?<=[a-z]{4})[.;]\s|parenthes|bracket", notes[: found.start()][-_REACH:])[
            -1
        ]
        rest = re.split(r"(?<=[a-z]{4})[.;]\s", notes[found.end() :][:80])[0]
        if quantity := _QUANTITY.search(lead) or _QUANTITY.search(rest):
            return quantity.lastgroup or ""
    heading = _HEADING.search(notes)
    return heading.lastgroup or "" if heading else ""
