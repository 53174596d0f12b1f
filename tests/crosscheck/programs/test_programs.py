"""`tailarea check`, with no flags, on the output of real programs, all of which is right."""

import re
from collections import Counter

import pytest
from inventory import HERE, findings, programs, read_lines, take_verdict

FILES = programs()
DISTRIBUTIONS = {"t", "z", "chisq", "f"}
# The name of a command that R or gretl has echoed; for R's summary(lm(...)), the inner one.
COMMAND = re.compile(r"^> (?:summary\()?([\w.]+)\(|^\? (\w+)", re.MULTILINE)


@pytest.fixture(scope="module")
def judged():
    """(file, probability, verdict) for the inventory; and (file, line, verdict) for all else."""
    listed, others = [], []
    for path, probabilities in FILES.items():
        found = findings(path)
        listed += [(path.name, each, take_verdict(found, each)) for each in probabilities]
        others += [(path.name, line, each) for (line, _), left in found.items() for each in left]
    return listed, others


def test_the_inventory_points_at_the_numbers_of_every_file():
    assert set(FILES) == set((HERE / "output").iterdir())
    for path, probabilities in FILES.items():
        lines = read_lines(path)
        for each in probabilities:
            assert lines[each.line - 1].startswith(each.printed, each.position - 1), (path, each)


def test_40_different_commands_of_r_and_gretl_alone_print_a_recomputable_result():
    commands = set()
    for path, probabilities in FILES.items():
        lines = read_lines(path)
        for each in probabilities:
            if each.kind in DISTRIBUTIONS:
                commands.update(COMMAND.findall("\n".join(lines[: each.line]))[-1:])
    assert len(commands) >= 40, sorted(commands)


def test_no_probability_is_passed_over(judged):
    listed, _ = judged
    assert [(name, each) for name, each, verdict in listed if verdict == "passed over"] == []


def test_95_percent_of_t_z_chi_square_and_f_results_are_reproduced(judged):
    listed, _ = judged
    results = [(name, verdict) for name, each, verdict in listed if each.kind in DISTRIBUTIONS]
    missed = Counter(name for name, verdict in results if verdict != "reproduced")
    assert missed.total() <= 0.05 * len(results), missed


def test_every_result_with_a_printed_df_is_reproduced(judged):
    listed, _ = judged
    assert [
        (name, each, verdict)
        for name, each, verdict in listed
        if each.df_printed == "yes" and verdict != "reproduced"
    ] == []


def test_at_most_1_in_200_is_a_false_alarm(judged):
    listed, others = judged
    alarms = [entry for entry in listed + others if entry[2] == "differs"]
    assert 200 * len(alarms) <= sum(each.kind in DISTRIBUTIONS for _, each, _ in listed), alarms


def test_exact_rank_and_adjusted_results_are_unchecked(judged):
    listed, _ = judged
    assert [
        (name, each, verdict)
        for name, each, verdict in listed
        if each.kind in {"exact", "rank", "adjusted"} and verdict != "unchecked"
        if (each.kind, verdict) != ("adjusted", "reproduced")
    ] == []


def test_only_probabilities_are_counted_as_reproduced(judged):
    _, others = judged
    assert [entry for entry in others if entry[2] == "reproduced"] == []
