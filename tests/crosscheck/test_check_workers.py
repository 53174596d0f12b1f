"""Many files are checked on every core, with the report that one core gives."""

import os
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import pytest

import tailarea as ta
from support import run
from tailarea._crosscheck import workers

PRINTOUTS = Path(__file__).parent / "printouts"


@pytest.fixture
def shared(monkeypatch):
    """Leave every file that it can take to one worker. Gives those that the caller checks."""
    own = []
    outcomes = workers._Pool.outcomes

    def late(pool, progress):
        while pool._shared and pool._threads[0].is_alive():
            time.sleep(0.01)
        check = pool._check
        pool._check = lambda path, progress: own.append(path) or check(path, progress)
        return outcomes(pool, progress)

    monkeypatch.setattr(workers, "_cores", lambda: 2)
    monkeypatch.setattr(workers._Pool, "outcomes", late)
    return own


def alone(monkeypatch, function):
    with monkeypatch.context() as patch:
        patch.setattr(workers, "_cores", lambda: 1)
        return function()


def test_a_worker_gives_the_same_reports(command, monkeypatch, published, shared, tmp_path):
    documents = PRINTOUTS.parent / "papers" / "documents"
    paths = [PRINTOUTS, published, documents / "prose.pdf", documents / "tidy_anova.xlsx"]

    def reports():
        printed = command(*paths, "--json", "--html", tmp_path / "out.html")
        return printed, (tmp_path / "out.html").read_text(encoding="utf-8")

    assert reports() == alone(monkeypatch, reports)
    assert shared == []


def test_streams_and_large_files_stay_with_the_caller(monkeypatch, save, shared):
    monkeypatch.setattr(workers, "_MOST_BYTES", 100)
    small, large = (str(save("t,df,p\n" + "2.20,28,.036\n" * n, f"{n}.csv")) for n in (1, 20))
    report = ta.check([small, large, "", os.devnull], routine="g01ebf")
    assert len(report.rows) == 21
    assert sorted(shared) == sorted([large, "", os.devnull])


@pytest.mark.parametrize(
    "start",
    [
        "raise SystemExit",
        workers._START.replace("serve()", "import os; os.path.samestat = os.abort; serve()"),
    ],
)
def test_the_files_of_a_worker_that_fails_are_still_checked(monkeypatch, save, shared, start):
    monkeypatch.setattr(workers, "_START", start)
    paths = [save("t(28) = 2.20, p = .036", name) for name in "abc"]
    assert [row.verdict for row in ta.check(paths).rows] == ["reproduced"] * 3
    assert len(shared) == 3


def test_from_a_thread(save, shared):
    paths, reports = [save("t(28) = 2.20, p = .036", name) for name in "ab"], []
    thread = threading.Thread(target=lambda: reports.append(ta.check(paths)))
    thread.start()
    thread.join()
    assert (len(reports[0].rows), shared) == (2, [])


SCRIPT = """
import os, sys, time, tailarea
from tailarea._crosscheck import workers
print("begun", flush=True)
workers._cores, outcomes = lambda: 2, workers._Pool.outcomes
def late(pool, progress):
    while len(pool._shared) == 2 and pool._threads[0].is_alive():
        time.sleep(0.01)
    print(pool._processes[0].pid, flush=True)
    return outcomes(pool, progress)
workers._Pool.outcomes = late
print(len(tailarea.check(sys.argv[1:]).rows))
"""


def test_a_script_needs_no_guard_and_no_file_of_the_folder_is_run(save, tmp_path):
    folder = tmp_path / "theirs"
    folder.mkdir()
    for name in "numpy.py", "pickle.py":
        (folder / name).write_text("open('ran', 'w')  # t(28) = 2.20, p = .036")
    done = run(sys.executable, save(SCRIPT, "script.py"), "numpy.py", "pickle.py", cwd=folder)
    begun, _, count = done.stdout.split()
    assert (begun, count, done.stderr) == ("begun", "2", "")
    assert not (folder / "ran").exists()


@pytest.mark.skipif(sys.platform == "win32", reason="the signals are POSIX's")
def test_an_interrupt_leaves_no_worker(save):
    paths = [save("t(28) = 2.20, p = .036\n" * 400_000, name) for name in "ab"]
    script = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)" + SCRIPT
    with subprocess.Popen(
        [sys.executable, "-c", script, *paths], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as caller:
        caller.stdout.readline()
        worker = int(caller.stdout.readline())
        caller.send_signal(signal.SIGINT)
        assert b"KeyboardInterrupt" in caller.communicate(timeout=60)[1]
    with pytest.raises(ProcessLookupError):
        os.kill(worker, 0)
