"""The search for flags with which a file would compile."""

from collections.abc import Callable, Iterable

from tailarea._relink.scan.gfortran import Message

# Each changes how text is read, so the scan only suggests it.
_DIALECTS = (
    "-ffixed-line-length-132",
    "-ffixed-line-length-none",
    "-fd-lines-as-comments",
    "-fdollar-ok",
    "-fcray-pointer",
    "-fdec",
    "-ffree-form",
    "-ffixed-form",
)
_MOST_MACROS = 24
_MOST_FLAGS = 6


def search(
    errors_with: Callable[[list[str]], list[Message]],
    known: Iterable[list[str]],
    first: list[str],
    macros: list[str],
) -> list[str]:
    """Return flags that leave no error, or none.

    The cures known from other files are tried first. Then, from the first flags, it adds one at a
    time for as long as any gets past the first error, and drops those that prove needless.
    """
    for cure in known:
        if not errors_with(cure):
            return cure
    chosen, errors = first, errors_with(first)
    while errors and len(chosen) < _MOST_FLAGS:
        steps = []
        for flag in (flag for flag in (*macros[:_MOST_MACROS], *_DIALECTS) if flag not in chosen):
            left = errors_with([*chosen, flag])
            if _is_progress(errors, left):
                steps.append(([*chosen, flag], left))
            if not left:
                break
        if not steps:
            return []
        chosen, errors = min(steps, key=lambda step: len(step[1]))
    if errors:
        return []
    for flag in chosen[len(first) : -1]:
        fewer = [other for other in chosen if other != flag]
        chosen = chosen if errors_with(fewer) else fewer
    return chosen


def _is_progress(before: list[Message], after: list[Message]) -> bool:
    """A fatal error hides those that follow it, so there may be more errors after a cure."""
    if before[0] in after:
        return False
    return (
        len(after) < len(before)
        or after[0].file != before[0].file
        or after[0].line > before[0].line
    )
