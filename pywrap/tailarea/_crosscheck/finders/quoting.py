"""Output that a notebook, a script, a reply or a log has quoted, with a mark before each line."""

import re

_MARKS = re.compile(
    r"\n(?:##|#>)(?![^\s])"
    r"|\n\[?\d{4}-\d\d-\d\d[ T][\d:.,]{8,15}\]? (?:- )?\[?(?:INFO|DEBUG|WARNING)\]?:?(?: -)?"
)
_COMMENTS = re.compile(r"(?:\n#(?![^\s])[^\n]*){4,}")  # fewer are remarks, or rows struck out
_REPLY = re.compile(r"(?:\n>[^\n]*){4,}")  # or as many commands
_OUTPUT = re.compile(r"\n> (?:[>.] \w| {4,40}[\w-]+ {2})")


def unquoted(lines: list[str]) -> list[str]:
    """Return the lines with blanks for those marks, and for spaces that do not break."""
    text = "\n".join(["", *lines])
    bare = _MARKS.sub(lambda found: "\n".ljust(len(found[0])), text.replace("\xa0", " "))
    if "#" in bare:
        bare = _COMMENTS.sub(lambda found: found[0].replace("\n#", "\n "), bare)
    if ">" in bare:
        bare = _REPLY.sub(_without_arrows, bare)
    return lines if bare == text else bare.split("\n")[1:]


def _without_arrows(run: re.Match[str]) -> str:
    return run[0].replace("\n>", "\n ") if _OUTPUT.search(run[0]) else run[0]
