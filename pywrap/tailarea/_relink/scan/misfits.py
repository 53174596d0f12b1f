"""Whether a file calls a routine rightly.

gfortran says so itself when a definition of the routine stands above the file's text. Whatever it
then says, and did not say before, is about that routine.
"""

import re
from collections.abc import Callable, Collection, Iterable, Iterator

from tailarea._relink.scan.files import Source
from tailarea._relink.scan.findings import Finding, Kind, Place
from tailarea._relink.scan.gfortran import Message
from tailarea._relink.scan.prototypes import Prototype
from tailarea._relink.signatures import Routine

_NEVER_READ = {("x01aaf", "x"), ("g01eef", "tol"), ("g01fff", "tol"), ("s14baf", "tol")}
_RANK = re.compile(r"Rank mismatch in argument '(\w+)'")
_TYPE = re.compile(r"Type mismatch in argument '(\w+)'; passed (.*) to (.*)")
_RESULT = re.compile(r"Return type mismatch of function '\w+' \((.*)/.*\)")
_COUNT = re.compile(r"(More|Missing) actual|Missing alternate|Unexpected alternate")
_SORT = re.compile(r"Global name|.* is not a (function|subroutine)")
_CONSTANT = re.compile(r"(Non-variable expression|Named constant).* variable definition context")
_PROCEDURE = re.compile(r"Invalid procedure argument")


# Gives the messages that are new when some text stands above the file.
_Diagnose = Callable[[str], list[Message]]


def in_calls(
    source: Source, routines: Collection[Routine], types: dict[str, str], diagnose: _Diagnose
) -> dict[Routine, list[Finding]]:
    """Return what gfortran finds. Its messages seldom name the routine, so each is tried alone."""
    together = "".join(_definition(routine, types, source.is_free, ()) for routine in routines)
    if not diagnose(together):
        return {routine: [] for routine in routines}
    return {routine: list(_alone(source, routine, types, diagnose)) for routine in routines}


def merged(found: list[Finding], more: Iterable[Finding]) -> list[Finding]:
    """Add the findings whose subjects, such as "G01EBF: argument T", are new."""
    subjects = {finding.text.partition(" is ")[0] for finding in found if finding.kind.is_problem}
    subjects |= {finding.text for finding in found}
    return found + [f for f in more if not {f.text, f.text.partition(" is ")[0]} & subjects]


def _alone(
    source: Source, routine: Routine, types: dict[str, str], diagnose: _Diagnose
) -> Iterator[Finding]:
    messages = diagnose(_definition(routine, types, source.is_free, ()))
    ranks = {found[1] for message in messages if (found := _RANK.match(message.text))}
    if ranks:  # It hides a missing argument.
        again = diagnose(_definition(routine, types, source.is_free, ranks))
        messages += [message for message in again if _COUNT.match(message.text)]
    for message in messages:
        if verdict := _reworded(message.text, routine, types):
            yield _finding(routine, source.place(message.file, message.line), *verdict)


def in_declarations(
    routine: Routine, types: dict[str, str], declared: Iterable[tuple[Prototype, Place]]
) -> Iterator[Finding]:
    """Yield where the compiled code's idea of the routine is not the library's."""
    wanted = routine.arguments
    for prototype, place in declared:
        verdicts = []
        if bool(prototype.result) != bool(routine.result):
            verdicts.append(_wrong_sort(routine))
        elif routine.result and prototype.result != types[routine.result]:
            verdicts.append(_wrong_result(prototype.result, types[routine.result]))
        # The length of each string comes last, by value.
        given = prototype.arguments[: len(prototype.arguments) - _strings(prototype)]
        if len(given) != len(wanted):
            verdicts.append(_wrong_count(routine))
        else:
            verdicts += [
                _wrong_type(routine, argument.name, type_, types[argument.type])
                for argument, type_ in zip(wanted, given, strict=True)
                if type_ not in ("any", types[argument.type])
            ]
        yield from (_finding(routine, place, *verdict) for verdict in verdicts)


def describe(routine: Routine, types: dict[str, str]) -> str:
    """Return its arguments with their types."""
    return ", ".join(
        f"{types[a.type]} {a.name.upper()}{'(*)' * bool(a.length)}" for a in routine.arguments
    )


def _strings(prototype: Prototype) -> int:
    lengths = sum(bool(re.fullmatch(r"INTEGER.* by value", a)) for a in prototype.arguments)
    return min(lengths, prototype.arguments.count("CHARACTER(1)"))


def _definition(
    routine: Routine, types: dict[str, str], is_free: bool, other_rank: Collection[str]
) -> str:
    """Return an empty definition, in lines short enough for either source form."""
    names = ("&\n" if is_free else "\n     &").join(re.findall(r"[^,]+,?", routine.call))
    lines = [f"{routine.kind} {names}"]
    lines += [f"{types[routine.result]} {routine.name}"] if routine.result else []
    for argument in routine.arguments:
        intent = ", intent(inout)" * ("out" in argument.intent)
        shape = "(*)" * (bool(argument.length) != (argument.name in other_rank))
        lines.append(f"{types[argument.type]}{intent} :: {argument.name}{shape}")
    return "".join(f"      {line}\n" for line in [*lines, "end"])


def _reworded(text: str, routine: Routine, types: dict[str, str]) -> tuple[Kind, str] | None:
    """Return what a message means, or None if it is about a rule whose breach does no harm."""
    if found := _TYPE.match(text):
        return None if found[2].startswith("HOLLERITH") else _wrong_type(routine, *found.groups())
    if found := _RESULT.match(text):
        if not routine.result:
            return _wrong_sort(routine)
        return _wrong_result(found[1], types[routine.result])
    if found := _RANK.match(text):
        array = any(a.length for a in routine.arguments if a.name == found[1])
        what = "a scalar, so its length must be 1" if array else "an array: only element 1 is used"
        return Kind.NOTE, f"{found[1].upper()} is {what}"
    if _COUNT.match(text):
        return _wrong_count(routine)
    if _SORT.match(text):
        return _wrong_sort(routine)
    if _CONSTANT.match(text):
        written = [a.name.upper() for a in routine.arguments if "out" in a.intent]
        return Kind.MISFIT, f"it writes to {', '.join(written)}: pass a variable, not a constant"
    if _PROCEDURE.match(text):
        return Kind.MISFIT, "an argument is a procedure, and must be a value"
    return None


def _wrong_type(routine: Routine, name: str, given: str, wanted: str) -> tuple[Kind, str]:
    if (routine.name, name) in _NEVER_READ:
        return Kind.NOTE, f"{name.upper()} is {given}, not {wanted}, but it is never read"
    return Kind.MISFIT, f"argument {name.upper()} is {given}, and must be {wanted}"


def _wrong_result(given: str, wanted: str) -> tuple[Kind, str]:
    return Kind.MISFIT, f"its result is taken as {given}, and must be declared {wanted}"


def _wrong_count(routine: Routine) -> tuple[Kind, str]:
    count = len(routine.arguments)
    return Kind.MISFIT, f"wrong number of arguments: it takes {count}, {routine.call.upper()}"


def _wrong_sort(routine: Routine) -> tuple[Kind, str]:
    other = "subroutine" if routine.result else "function"
    return Kind.MISFIT, f"it is used as a {other}, and is a {routine.kind}: {routine.call.upper()}"


def _finding(routine: Routine, place: Place, kind: Kind, text: str) -> Finding:
    return Finding(kind, place, f"{routine.name.upper()}: {text}")
