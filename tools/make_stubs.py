"""Write the overloads of a module's public functions, so that a type checker knows each result.

Usage: python tools/make_stubs.py MODULE.py STUB.pyi

The build runs this before the package can be imported, so it reads the source.
"""

import ast
import re
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "pywrap" / "tailarea" / "_bridge"))
from distributions import DISTRIBUTIONS, Distribution

HEADER = """\
# Written by tools/make_stubs.py.
# mypy: disable-error-code="overload-overlap"
from collections.abc import Sequence
from typing import Any, Protocol, SupportsFloat, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

class _Overrides(Protocol):
    def __array_ufunc__(self, *args: Any, **kwargs: Any) -> Any: ...

_Scalar = float | np.floating[Any] | np.integer[Any] | np.bool_
_Array = NDArray[Any] | Sequence[Any]
_Other = ArrayLike | Sequence[Any] | SupportsFloat | _Overrides
_Out = NDArray[Any] | tuple[NDArray[Any], ...] | None

"""

# For scalars, for arrays and for all else: the types of a real, a tail, `where` and `out`, and then
# those of a result and of its IFAIL.
KINDS = [
    ("_Scalar", "str | bytes", "bool", "None", "float", "int"),
    (
        "_Scalar | _Array",
        "_Array",
        "bool | np.bool_ | _Array",
        "_Out",
        "NDArray[np.float64]",
        "NDArray[np.intc]",
    ),
    ("_Other", "_Other", "_Other", "_Out", "Any", "Any"),
]


def overloads(name: str, required: list[str], optional: list[str], results: int) -> Iterator[str]:
    """Yield the definitions of a function that takes `out`, `where` and `workers` last."""
    for real, tail, where, out, result, code in KINDS:
        types = {"self": "Any", "tail": tail, "p": out, "terms": f"{real} | None", "ifail": "None"}
        types |= {"form": "str", "tol": "float", "loc": real, "scale": real}
        first = [f"{a}: {real if a == 'p' else types.get(a, real)}" for a in required]
        rest = [f"{a}: {types[a]} = ..." for a in optional]
        options = [f"out: {out} = ...", f"where: {where} = ...", "workers: int = ..."]
        forms = [([*rest, "*"], [])]
        if "ifail" in optional:  # which is the last, and may be given by position or by name
            ifail = "ifail: int | np.integer[Any]"
            forms += [([*(a.removesuffix(" = ...") for a in rest[:-1]), ifail, "*"], [code])]
            forms += [([*rest[:-1], "*", ifail], [code])] * (len(rest) > 1)
        for middle, extra in forms:
            parts = [result] * results + extra
            returned = f"tuple[{', '.join(parts)}]" if len(parts) > 1 else result
            parameters = ", ".join(first + middle + options)
            yield f"@overload\ndef {name}({parameters}) -> {returned}: ...\n"


def of_function(node: ast.FunctionDef) -> Iterator[str]:
    """Yield the overloads of a function whose docstring names its results."""
    names = [argument.arg for argument in node.args.args]
    required = len(names) - len(node.args.defaults)
    section = (ast.get_docstring(node) or "").split("Returns\n")[1].split("\n\n")[0]
    results = set(", ".join(re.findall(r"^(\w.*) : ", section, re.MULTILINE)).split(", "))
    return overloads(node.name, names[:required], names[required:], len(results - {"ifail"}))


def of_distribution(row: Distribution) -> Iterator[str]:
    """Yield the classes of a distribution and of its frozen form."""
    frozen = f"_frozen_{row.name}"
    for name, required, optional in (
        (frozen, [], []),
        (f"_{row.name}", [*row.parameters], [*row.rescaling]),
    ):
        lines = [
            line
            for method in row.methods
            for line in overloads(method.name, ["self", method.first, *required], optional, 1)
        ]
        given = [*(f"{a}: _Other" for a in required), *(f"{a}: _Other = ..." for a in optional)]
        listed = "".join(f", {parameter}" for parameter in given)
        lines += [
            f"def interval(self, confidence: _Other{listed}) -> tuple[Any, Any]: ...\n",
            f"def median(self{listed}) -> Any: ...\n",
            f"def support(self{listed}) -> tuple[Any, Any]: ...\n",
        ]
        if name == frozen:
            # A frozen distribution may hold arrays, whatever its functions are given.
            lines = [line.replace("-> float", "-> Any") for line in lines]
            lines += [f"dist: _{row.name}\nargs: tuple[Any, ...]\nkwds: dict[str, Any]\n"]
        else:
            lines += [f"def {m}(self{listed}) -> {frozen}: ...\n" for m in ("__call__", "freeze")]
            lines += ["name: str\n"]
        yield f"class {name}:\n" + textwrap.indent("".join(lines), "    ")
    yield f"{row.name}: _{row.name}\n"


def stub(module: Path) -> Iterator[str]:
    """Yield the text of a module's stub."""
    yield HEADER
    values = {}
    for node in ast.parse(module.read_text()).body:
        match node:
            case ast.FunctionDef(decorator_list=[ast.Name("documented")]):
                yield from of_function(node)
            case ast.FunctionDef(name=name) if not name.startswith("_"):
                yield ast.unparse(node).partition("\n")[0] + " ...\n"
            case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, value):
                values[name] = value or node
    if module.stem == "stats":
        for row in DISTRIBUTIONS:
            yield from of_distribution(row)
    elif "__all__" in values:
        yield f"__all__ = {ast.unparse(values['__all__'])}\n"


if __name__ == "__main__":
    module, target = map(Path, sys.argv[1:])
    target.write_text("".join(stub(module)))
