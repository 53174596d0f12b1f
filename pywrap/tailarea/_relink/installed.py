"""Where the libraries and their companions are installed, and the flags that link them."""

from importlib import resources
from pathlib import Path


def locate(name: str) -> Path:
    """Return the place of a file of the package. An editable install has it in its build folder."""
    found = resources.files("tailarea")
    for part in name.split("/"):
        found = found / part
    return Path(str(found))


def include_dir() -> Path:
    """Return the folder of the header and the module files."""
    return locate("include/tailarea.h").parent


def imsl_dir() -> Path:
    """Return the folder of the module files that have IMSL's names."""
    return locate("include/imsl/msimsl.mod").parent


def lib_dir() -> Path:
    """Return the folder of the static libraries."""
    return locate("lib/libtailarea.a").parent


def cmake_dir() -> Path:
    """Return the folder of the CMake config."""
    return locate("lib/cmake/tailarea/tailareaConfig.cmake").parent


def link_flags(wang: bool, imsl: bool) -> list[str]:
    """Return the flags for a Fortran or C program. C needs the Fortran run-time libraries named."""
    folders = [f"-I{include_dir()}", *[f"-I{imsl_dir()}"] * imsl, f"-L{lib_dir()}"]
    libraries = ["-ltailarea_imsl"] * imsl + ["-ltailarea_wang"] * wang + ["-ltailarea"]
    runtime = locate("lib/runtime.txt").read_text().split()
    return [*folders, *libraries, *runtime]
