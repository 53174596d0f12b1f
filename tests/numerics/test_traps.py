from pathlib import Path

import pytest

from support import PROGRAMS, TRAPS, run


@pytest.mark.parametrize(
    "program", [PROGRAMS / "extremes.f90", Path(__file__).with_name("stats_extremes.f90")]
)
def test_no_finite_valid_input_raises_a_floating_point_trap(link, program):
    assert run(link(program, TRAPS, "-g")).stdout == "finished\n"
