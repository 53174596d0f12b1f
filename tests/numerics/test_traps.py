from support import PROGRAMS, TRAPS, run


def test_no_finite_valid_input_raises_a_floating_point_trap(link):
    assert run(link(PROGRAMS / "extremes.f90", TRAPS, "-g")).stdout == "finished\n"
