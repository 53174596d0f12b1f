"""Why a file does not compile, from gfortran's errors and the modules that it uses."""

import re
from collections.abc import Iterator

from tailarea._relink.scan import foreign, lacking, misfits
from tailarea._relink.scan.files import Source
from tailarea._relink.scan.findings import Finding, Kind, Place
from tailarea._relink.scan.gfortran import Message
from tailarea._relink.signatures import EVERY_ROUTINE, IMSL, IMSL_MODULES, IMSL_PAIRS

BY_NAME = (
    EVERY_ROUTINE
    | {routine.long_name: routine for routine in EVERY_ROUTINE.values() if routine.long_name}
    | {f"{prefix}_{single.name}": single for single, _ in IMSL_PAIRS for prefix in "sd"}
)
_MOST_ERRORS = 3
_ABSENT = re.compile(r"Can(no|')t open|No such file")
_ABSENT_MODULE = re.compile(r"Cannot open module file '(\w+)\.mod'|Module file '(\w+)\.smod'")
_NOT_IN_MODULE = re.compile(r"not found in module '(\w+)")
_NOT_DECLARED = re.compile(
    r"in module 'nag_|module file|^Function .* no IMPLICIT type|not explicitly declared"
    r"|Keyword argument requires"
)


def is_absence(error: Message) -> bool:
    """Return whether it is about a module or an included file that is not there."""
    return bool(_ABSENT.search(error.text) or _ABSENT_MODULE.match(error.text))


def absent_module(errors: list[Message]) -> str:
    """Return the module for want of which gfortran gave up, if it did."""
    found = _ABSENT_MODULE.match(errors[-1].text)
    return found[1] or found[2] if found else ""


def explain(
    source: Source, errors: list[Message], modules: set[str], types: dict[str, str]
) -> list[Finding]:
    """Return the causes. The modules are those that it uses and the program does not hold."""
    lacked = {m for m in modules if foreign.is_imsl_module(m) and m not in IMSL_MODULES}
    found = [
        Finding(Kind.LACKING_IMSL, place, f"the module {name.upper()}")
        for name, place in source.outline.uses
        if name in lacked
    ]
    others = []
    for error in errors:
        place = source.place(error.file, error.line) if error.line else Place(source.path)
        if found and absent_module([error]) in lacked:
            continue
        if verdict := next(_about_a_library(error.text, modules, types), None):
            found.append(Finding(verdict[0], place, verdict[1]))
        else:
            others.append(Finding(Kind.BROKEN, place, error.text))
    return found + others[:_MOST_ERRORS]


def _about_a_library(
    error: str, modules: set[str], types: dict[str, str]
) -> Iterator[tuple[Kind, str]]:
    """Yield what an error means, if it is about NAG's, IMSL's or our names."""
    name = next(iter(re.findall(r"'(\w+)", error)), "")
    uses_imsl = not modules.isdisjoint(IMSL_MODULES)
    if name in BY_NAME and "no specific" in error and (uses_imsl or name not in IMSL):
        takes = misfits.describe(BY_NAME[name], types)
        takes += f", or all {types['double']}" * (name in IMSL)
        yield Kind.MISFIT, f"{name.upper()}: the arguments must be {takes}"
    if header := foreign.IMSL_HEADER.search(error):
        yield Kind.LACKING_IMSL, f"{header[0]}: it only names IMSL's libraries, so delete the line"
    if uses_imsl and name.endswith("_int") and _ABSENT_MODULE.match(error):
        yield Kind.LACKING_IMSL, f"the module {name.upper()}"
    asked = _NOT_IN_MODULE.search(error)
    from_imsl = bool(asked and asked[1] in modules and asked[1] in IMSL_MODULES)
    verdict = lacking.verdict(name, from_imsl)
    is_undeclared = from_imsl or _NOT_DECLARED.search(error)
    if verdict and is_undeclared and (verdict[0] is Kind.LACKING or uses_imsl):
        yield verdict
