"""The command, the JSON, the plot and the public objects."""

import dataclasses
import io
import json
import os
import subprocess
import sys

import pytest

import tailarea as ta
from tailarea._crosscheck import progress
from tailarea._crosscheck.reports import plotting
from tailarea._crosscheck.sources import text as source

GOOD = "DF T EST P\n10 1.812 .94996\n18 2.552 .98973\n"
BAD = GOOD + "21 1.821 .94991\n"
COMMAND = [sys.executable, "-m", "tailarea", "check"]


def strict(text):
    return json.loads(text, parse_constant=pytest.fail)


def test_the_verdict_leads_and_only_bad_rows_are_listed(command, save):
    status, out, err = command(save(GOOD))
    assert (status, out.splitlines()[0], err) == (0, "OK: 2 of 2 rows reproduced.", "")
    status, out, _ = command(save(BAD))
    assert (status, out.splitlines()[0]) == (1, "DIFFERS: 2 of 3 rows reproduced, 1 differs.")
    assert "1.821" in out
    assert "2.552" not in out
    assert out == f"{ta.check(save(BAD))}\n"


def test_json_is_strict_and_matches_the_report(command, save):
    path = save("Title\n" + BAD + "inf 1.96 .97500\n5 2.015 *****\n-1 2.0 .5\n")
    status, out, _ = command(path, "--json", "--alpha", "0.95")
    found, report = strict(out), ta.check(path, alpha=0.95)
    assert (status, found["ok"], out) == (1, False, report.to_json())
    assert found["skipped"] == [{"line": 1, "reason": "text above the header"}]
    assert found["tables"][0]["damaged"] == 1
    assert found["rows"][2] == {
        "table": "Table at line 2",
        "line": 5,
        "routine": "probt",
        "inputs": [21, 1.821],
        "tail": "L",
        "printed": 0.94991,
        "computed": ta.probt(21, 1.821),
        "exact": ta.g01ebf("L", 1.821, 21),
        "verdict": "differs",
        "crosses_alpha": True,
        "note": report.rows[2].note,
        "column": 10,
        "file": str(path),
        "place": None,
    }
    assert found["rows"][:3] == [dataclasses.asdict(row) for row in report.rows[:3]]
    assert found["rows"][3]["inputs"] == ["inf", 1.96]
    assert found["rows"][4]["printed"] is None
    assert found["rows"][5]["exact"] is None


def test_json_of_many_rows(check):
    assert len(strict(check(GOOD + "10 1.812 .94996\n" * 9000).to_json())["rows"]) == 9002


def test_column_flags(command, save):
    path = save('n,"old, rounded",stat\n20,0.2027,0.85\n')
    flags = ["--columns", "df=n,p=old, rounded", "--columns", "t=3", "--tail", "u"]
    assert command(path, *flags)[0] == 0


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--routine", "g01fbf"], "no probability routine; choose from"),
        (["--alpha", "5"], "between 0 and 1"),
        (["--alpha", "nan"], "between 0 and 1"),
        (["--tail", "sideways"], "is no tail"),
        (["--decimal", "dot"], "point or comma"),
        (["--columns", "p"], "ROLE=COLUMN"),
        (["--columns", "p=0"], "from 1 up"),
        (["--columns", "q=1"], "is no role"),
        (["--columns", "t=1,p=1"], "only once"),
        (["--plot", "out.txt"], "must end in"),
    ],
)
def test_bad_flags(command, save, flags, message):
    status, out, err = command(save(GOOD), *flags)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err


def test_unreadable_files_exit_with_2(command, save, tmp_path):
    for path in (tmp_path / "missing", tmp_path, save("", "empty"), save(bytes(range(256)))):
        status, out, err = command(path, "--json")
        assert (status, out, err.count("\n")) == (2, "", 1)
        assert err.startswith(f"tailarea check: {path}: ")


def test_flags_that_need_a_file_and_flags_that_do_not_exist(command):
    assert "need a file" in command("--routine", "probt")[2]
    assert command("--colour")[0] == 2
    assert command("--help")[0] == 0


@pytest.mark.parametrize(
    "options", [{"path": 3}, {"routine": 1}, {"alpha": "0.05"}, {"columns": ["p"]}, {"tail": 2}]
)
def test_wrong_types_name_the_argument(options):
    with pytest.raises(TypeError, match=next(iter(options))):
        ta.check(**options)


def test_a_users_text_cannot_steer_the_terminal(command, save):
    path = save("df,t,\x1b[31mold\n10,1.812,.94996\n10,\x1b[2J\u202e1,.5\n", "a\x1b.csv")
    for flags in ([], ["--columns", "p=3"], ["--columns", "p=3", "--json"]):
        shown = "".join(command(path, *flags)[1:])
        assert "x1b" in shown
        assert shown.replace("\n", "").isprintable()


def test_standard_input_and_an_ascii_terminal():
    table = "df,\u03c7\u00b2,p\n1,3.84,0.950\n".encode("utf-16")
    ascii_only = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = subprocess.run([*COMMAND, "-"], input=table, capture_output=True, env=ascii_only)
    assert (done.returncode, done.stderr) == (0, b"")
    assert rb"chisq = \u03c7" in done.stdout


def test_standard_input_past_the_size_limit(monkeypatch, command):
    monkeypatch.setattr(source, "MAX_BYTES", 10)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(GOOD.encode())))
    status, _, err = command("-")
    assert status == 2
    assert "standard input: the file is larger" in err


def test_a_closed_pipe_is_no_error():
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*COMMAND, "--json"], **pipes) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_shows_on_a_terminal_only(monkeypatch, command, save, terminal):
    monkeypatch.setattr(progress, "_QUIET_FOR", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    err = command(save(BAD))[2]
    assert ("reading numbers 0%" in err) is terminal
    assert not err.rstrip("\r").rpartition("\r")[2].strip()


def test_the_plot_shows_both_errors_and_marks_the_bad_row(monkeypatch, check, tmp_path):
    figures = []
    figure = pytest.importorskip("matplotlib.figure").Figure
    monkeypatch.setattr(figure, "savefig", lambda self, *_, **__: figures.append(self))
    report = check(BAD)
    report.plot(tmp_path / "out.png")
    drawn = {line.get_label(): line.get_xydata().tolist() for line in figures[0].axes[0].lines}
    printed = [[row.line, row.printed - row.exact] for row in report.rows]
    assert drawn["printed \u2212 true"] == printed
    assert drawn["method \u2212 true"] == [[r.line, r.computed - r.exact] for r in report.rows]
    assert drawn["differs"] == printed[2:]


@pytest.mark.parametrize(
    ("name", "start"), [("out.PNG", b"\x89PNG"), ("out.svg", b"<?xml"), ("out.pdf", b"%PDF")]
)
def test_plot_formats_with_awkward_rows(command, save, tmp_path, name, start):
    pytest.importorskip("matplotlib")
    path = save(BAD + "5 2.0 *****\n5 2.0 1e308\n5 9.0 <.001\nDF T Z\n5 1e300 2\n", r"$\x$.txt")
    assert command(path, "--alpha", 0.95, "--plot", tmp_path / name)[::2] == (1, "")
    assert (tmp_path / name).read_bytes().startswith(start)


def test_the_plot_never_overwrites_the_input(monkeypatch, command, save, tmp_path):
    path, link = save(GOOD, "table.png"), tmp_path / "link.png"
    link.symlink_to(path)
    assert "would overwrite the input" in command(path, "--plot", link)[2]
    with path.open() as stream:
        monkeypatch.setattr(sys, "stdin", stream)
        assert "would overwrite the input" in command("-", "--plot", path)[2]
    with pytest.raises(ta.CheckError, match="would overwrite the input"):
        ta.check(path).plot(path)
    assert path.read_text() == GOOD


def test_a_plot_that_cannot_be_written(command, save, tmp_path):
    pytest.importorskip("matplotlib")
    status, out, err = command(save(GOOD), "--plot", tmp_path / "missing" / "out.png")
    assert (status, out[:3]) == (2, "OK:")
    assert "No such file" in err


def test_a_plot_without_matplotlib(monkeypatch, command, save, tmp_path):
    monkeypatch.setattr(plotting, "find_spec", lambda name: None)
    status, _, err = command(save(GOOD), "--plot", tmp_path / "out.png")
    assert status == 2
    assert "pip install 'tailarea[plot]'" in err
