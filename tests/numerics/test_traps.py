from pathlib import Path

import pytest

from support import PROGRAMS, TRAPS, run

OF_STATS = [Path(__file__).with_name(f"{name}_extremes.f90") for name in ("stats", "derived")]


@pytest.mark.parametrize("program", [PROGRAMS / "extremes.f90", *OF_STATS])
def test_no_finite_valid_input_raises_a_floating_point_trap(link, program):
    assert run(link(program, TRAPS, "-g")).stdout == "finished\n"
