"""Join the kernels into one source file, for one instruction set.

Usage: python tools/join_kernels.py OUTPUT SUFFIX SOURCE...

One file lets the compiler inline across modules, which it must do to vectorise. The suffix goes on
every module's name, so that the builds for several instruction sets can be linked together. A
suffix that starts with _one also makes the blocks one element long, and the compiler then turns the
same formulas into plain scalar code.
"""

import re
import sys
from pathlib import Path


def main(output: str, suffix: str, *sources: str) -> None:
    """Write the joined file, with line markers so that messages name the real source."""
    text = "".join(f'# 1 "{source}"\n{Path(source).read_text()}' for source in sources)
    renamed = re.sub(r"\b((?:module|use) ta_\w+)", rf"\g<1>{suffix}", text)
    if suffix.startswith("_one"):
        renamed = re.sub(r"(?<=:: block_size = )\d+", "1", renamed)
    Path(output).write_text(renamed)


if __name__ == "__main__":
    main(*sys.argv[1:])
