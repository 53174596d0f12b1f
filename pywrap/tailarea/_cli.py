"""The `tailarea` command."""

import difflib
import inspect
import os
import sys
import warnings
from collections.abc import Callable
from decimal import Decimal
from typing import Any

import tailarea
from tailarea import classic, stats
from tailarea._bridge import distributions, tails

_USAGE = """\
usage: tailarea NAME ARGUMENT...   print a routine's value; arguments are in Fortran's order
       tailarea check [FILE]       cross-check a printout, or the bundled tables (check --help)
       tailarea flags              print the flags that link a Fortran or C program (flags --help)
       tailarea scan PATH...       say whether a Fortran program will link rightly (scan --help)
       tailarea source DIR         write the library as Fortran files
       tailarea --version"""
_RELINKING = ("flags", "scan", "source")
_TEXT_ARGUMENTS = ("tail", "form")
_TAILS = {
    "L": "the lower tail",
    "U": "the upper tail",
    "S": "both tails (significance)",
    "C": "between them (confidence)",
}
_PYTHON_ONLY = ("ifail", "out", "where", "workers")


class UsageError(Exception):
    """The command's words are wrong."""


def main(argv: list[str] | None = None) -> int:
    """Run the command, and return its exit status."""
    try:
        status = _dispatch(sys.argv[1:] if argv is None else argv)
        sys.stdout.flush()
    except (UsageError, ValueError, tailarea.DomainWarning) as error:
        print(f"tailarea: {error}".removesuffix("; the result is NaN"), file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader has gone. This keeps the last flush from complaining too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status


def _dispatch(words: list[str]) -> int:
    if not words:
        raise UsageError(f"name a routine or a command\n{_USAGE}")
    name, arguments = words[0].lower(), words[1:]
    if name == "check":
        from tailarea._crosscheck import command

        return command.main(arguments)
    if name in _RELINKING:
        from tailarea._relink import command as relink

        return relink.main(name, arguments)
    if name in ("-h", "--help", "help"):
        print(_help())
    elif name == "--version":
        print(f"tailarea {tailarea.__version__}")
    else:
        print(_run(_find(name), arguments))
    return 0


def _routines() -> dict[str, Callable[..., Any]]:
    names = [name for name in tailarea.__all__ if name.startswith(("prob", "g01", "s15"))]
    functions = [getattr(tailarea, name) for name in names]
    functions += [getattr(classic, name) for name in classic.__all__]
    for row in distributions.DISTRIBUTIONS:
        functions += [getattr(getattr(stats, row.name), method.name) for method in row.methods]
    return {function.__qualname__: function for function in functions}


def _find(name: str) -> Callable[..., Any]:
    routines = _routines()
    key = name.removeprefix("classic.").removeprefix("stats.").replace("-", "_")
    if key in routines:
        return routines[key]
    close = difflib.get_close_matches(key, [*routines, "check", *_RELINKING])
    hint = f"Did you mean {' or '.join(close)}?" if close else "tailarea --help lists them."
    raise UsageError(f"there is no routine or command {name!r}. {hint}")


def _parameters(function: Callable[..., Any]) -> list[inspect.Parameter]:
    """Return those that take a word. An optional p is an array to fill, so it takes none."""
    return [
        parameter
        for name, parameter in inspect.signature(function).parameters.items()
        if name not in _PYTHON_ONLY and (name != "p" or parameter.default is parameter.empty)
    ]


def _synopsis(function: Callable[..., Any]) -> str:
    words = [
        p.name.upper() if p.default is p.empty else f"[{p.name.upper()}]"
        for p in _parameters(function)
    ]
    return " ".join([function.__qualname__, *words])


def _summary(function: Callable[..., Any]) -> str:
    return (function.__doc__ or "").partition("\n")[0].removeprefix("Return ")


def _help() -> str:
    lines = [
        f"  {_synopsis(f)}\n      {_summary(f)}" for n, f in _routines().items() if "." not in n
    ]
    lines += ["", "true values, as in tailarea.stats:"]
    lines += [
        f"  {_synopsis(f)}".replace(".sf", ".METHOD")
        for n, f in _routines().items()
        if n.endswith(".sf")
    ]
    methods = ", ".join(method.name for method in distributions.CONTINUOUS)
    lines += [f"      where METHOD is one of {methods};"]
    lines += ["      a count has pmf and logpmf for the last two"]
    return "\n".join([_USAGE, "", "routines:", *lines])


def _tail_help(function: Callable[..., Any]) -> list[str]:
    """List the tails that a routine takes."""
    if _parameters(function)[0].name != "tail":
        return []
    lines = ["TAIL is a letter, or a word:"]
    for letter, meaning in _TAILS.items():
        if function(letter, *[0.5] * (len(_parameters(function)) - 1), ifail=1)[1] != 1:
            lines.append(
                f"  {letter}  {meaning:31}{', '.join(tails.WORDS.get(letter, ()))}".rstrip()
            )
    return [*lines, "Any other word goes by its first letter."]


def _run(function: Callable[..., Any], words: list[str]) -> str:
    usage = f"usage: tailarea {_synopsis(function)}"
    if "--help" in words or "-h" in words:
        return "\n".join([usage, f"Prints {_summary(function)}", *_tail_help(function)])
    parameters = _parameters(function)
    if not sum(p.default is p.empty for p in parameters) <= len(words) <= len(parameters):
        raise UsageError(f"wrong number of arguments\n{usage}")
    values = [_parse(p.name, word) for p, word in zip(parameters, words, strict=False)]
    with warnings.catch_warnings():
        warnings.simplefilter("error", tailarea.DomainWarning)
        result = function(*values)
    return " ".join(map(repr, result if isinstance(result, tuple) else [result]))


def _parse(name: str, word: str) -> str | Decimal:
    if name in _TEXT_ARGUMENTS:
        return word
    try:
        # The function itself rounds it to a float, and refuses what that would spoil.
        return Decimal(word.lower().replace("d", "e"))
    except (ValueError, ArithmeticError):
        raise UsageError(f"{name} must be a number, not {word!r}") from None
