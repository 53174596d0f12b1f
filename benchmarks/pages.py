"""Markdown tables, and the generated parts of the pages under docs/."""

import platform
import re
import subprocess
from collections.abc import Iterable
from pathlib import Path

DOCS = Path(__file__).parent.parent / "docs"


def table(header: Iterable[str], rows: Iterable[Iterable[object]]) -> str:
    """Return a Markdown table."""
    header = list(header)
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def machine() -> str:
    """Return the processor, the compiler and Python, in words."""
    cpuinfo = Path("/proc/cpuinfo")
    text = cpuinfo.read_text() if cpuinfo.exists() else ""
    fields = dict(re.findall(r"(model name|cpu family|model)\s*: (.*)", text))
    processor = platform.machine()
    if len(fields) == 3:
        processor = "{model name} (family {cpu family}, model {model})".format_map(fields)
    compiler = subprocess.check_output(["gfortran", "-dumpfullversion"], text=True).strip()
    return f"{processor}, gfortran {compiler}, Python {platform.python_version()}"


def write(page: str, text: str, part: str = "generated") -> None:
    """Replace what stands between the two markers of one part of a page."""
    path = DOCS / page
    before, rest = path.read_text().split(f"<!-- {part} -->")
    after = rest.split(f"<!-- /{part} -->")[1]
    path.write_text(f"{before}<!-- {part} -->\n{text}\n<!-- /{part} -->{after}")
