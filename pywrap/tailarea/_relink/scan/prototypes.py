"""The types with which compiled code calls an external routine, from gfortran's raw tree dump.

gfortran does not compare a routine with a declaration that comes from a module, and stops comparing
an interface block at its first harmless difference, such as an intent. The dump shows both.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

# The dump leaves out OpenMP's regions, and the operands of an .AND. that does not short-circuit.
DUMP = ("-fdump-tree-original-raw=tree", "-fno-openmp", "-fno-openacc", "-ffrontend-optimize")

_NODE = re.compile(r"^@(\d+) +(\w+) (.*(?:\n {8,}.*)*)", re.MULTILINE)
_FIELD = re.compile(r"(\w+) *: @?(\S+)")
_NAMES = {"real_type": "REAL", "integer_type": "INTEGER", "boolean_type": "LOGICAL"}
_Nodes = dict[str, dict[str, str]]


@dataclass(frozen=True)
class Prototype:
    """Types as gfortran's messages spell them. A subroutine's result is empty."""

    line: int
    result: str
    arguments: tuple[str, ...]


def read(folder: Path, symbol: str) -> Iterator[Prototype]:
    """Yield the prototype that each procedure of the last file compiled has for a symbol."""
    dump = folder / "tree"
    text = dump.read_text("latin-1") if dump.exists() else ""
    for procedure in re.split(r"^(?=@1 )", text, flags=re.MULTILINE):
        if f"strg: {symbol}" not in procedure:
            continue
        nodes = {
            number: dict(_FIELD.findall(fields), code=code)
            for number, code, fields in _NODE.findall(procedure)
        }
        for node in nodes.values():
            name = node.get("mngl", node.get("name", ""))
            if node["code"] == "function_decl" and nodes.get(name, {}).get("strg") == symbol:
                yield _prototype(nodes, node)


def _prototype(nodes: _Nodes, declaration: dict[str, str]) -> Prototype:
    function = nodes[declaration["type"]]
    arguments = []
    link = function.get("prms")
    while link:
        passed, link = nodes[nodes[link]["valu"]], nodes[link].get("chan")
        if passed["code"] in ("pointer_type", "reference_type"):
            arguments.append(_spell(nodes, nodes[passed.get("ptd") or passed["refd"]]))
        elif passed["code"] != "void_type":
            arguments.append(f"{_spell(nodes, passed)} by value")
    line = declaration.get("srcp", "").rpartition(":")[2]
    result = nodes[function["retn"]]
    spelled = "" if result["code"] == "void_type" else _spell(nodes, result)
    return Prototype(int(line) if line.isdigit() else 0, spelled, tuple(arguments))


def _spell(nodes: _Nodes, node: dict[str, str]) -> str:
    if node["code"] == "array_type":
        return _spell(nodes, nodes[node["elts"]])
    if node["code"] == "integer_type" and node["sign"] == "unsigned":
        return "CHARACTER(1)"
    if node["code"] in _NAMES:
        bits = node.get("prec") or nodes[node["size"]]["int"]
        return f"{_NAMES[node['code']]}({int(bits) // 8})"
    return {
        "record_type": "an assumed-shape array or a structure",
        "complex_type": "COMPLEX",
        "function_type": "a procedure",
        "void_type": "any",
    }.get(node["code"], "a pointer")
