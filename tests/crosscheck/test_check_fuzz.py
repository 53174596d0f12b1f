"""Seeded damage to good files ends in a report or a refusal, and loses no row."""

import json
import random
from pathlib import Path

import pytest

import tailarea as ta

HERE = Path(__file__).parent
SEEDS = [
    (HERE / "samples" / "printer.lst").read_bytes(),
    b'name;df1;df2;F;p\n"a;b";1;3;10,1;0,05017\nc;12;8;3,28;<0,06\n',
    b"T DF PROB TAIL\n0.850 20.000 0.7973 L\n0.850 20.000 0.4054 S\n",
    b"df\tchisq\tz\n8\t12\t1.031\n8\t16\t1.724\n",
    b"x,a,b,p\n.75,1.5,1.5,.8045\nz,p\n1.96,.975\n",
    b"10 1.812 .94996\n18 2.552 .98973\n",
    *(path.read_bytes()[:900] for path in sorted((HERE / "printouts").glob("[!e]*"))),
]
PIECES = [
    *(bytes([c]) for c in b"\n\r\f\t\0 ,;|\"'.-+*<>%()019eDL#\xff\x1b"),
    *b"inf nan 1e308 1e-320 e999 ***** df t p tail \xef\xbb\xbf \xc2\xb2 \xd9\xa3 \xc2\xa0".split(),
    b"9" * 70,
]
OPTIONS = [
    {},
    {},
    {"alpha": 0.05},
    {"routine": "probt"},
    {"routine": "pinkham_wilk"},
    {"routine": "wallace_t_bounds"},
    {"tail": "one-sided"},
    {"decimal": "comma"},
    {"columns": {"df": 1, "t": 2, "p": 3}},
    {"columns": {"tail": 1}},
    {"columns": {"x": 2}},
    {"df": (2, 9)},
    {"inputs": "exact"},
]


def mutate(rng, data):
    for _ in range(rng.randint(1, 6)):
        start = rng.randrange(len(data) + 1)
        elsewhere = rng.choice(SEEDS)[rng.randrange(30) :][: rng.randrange(40)]
        piece = rng.choice([b"", elsewhere, rng.choice(PIECES), rng.choice(PIECES)])
        data = data[:start] + piece + data[start + rng.choice([0, 0, 1, 1, 5]) :]
    return data


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(4))
def test_no_traceback(check, seed):
    rng, reports = random.Random(seed), 0
    for _ in range(300):
        try:
            report = check(mutate(rng, rng.choice(SEEDS)), **rng.choice(OPTIONS))
        except ta.CheckError as error:
            shown = str(error)
        else:
            reports += 1
            shown = str(report).replace("\n", "")
            rows = json.loads(report.to_json(), parse_constant=pytest.fail)["rows"]
            assert len(rows) == sum(table.reproduced + table.differs for table in report.tables)
        assert shown.isprintable()
    assert reports > 100


@pytest.mark.parametrize("gap", [",", ";", "\t", "   "])
def test_no_damaged_row_is_dropped(check, gap):
    rng, good = random.Random(5), gap.join(["18", "2.552", ".98973"])
    lines = [gap.join(["DF", "T", "EST P"])]
    for _ in range(300):
        at = rng.randrange(len(good))
        lines += [good, good[:at] + rng.choice("\"'.,;*-lO #") + good[at + rng.randint(0, 1) :]]
    report = check("\n".join(lines))
    assert [row.line for row in report.rows] == list(range(2, len(lines) + 1))
    assert all(row.verdict == "reproduced" for row in report.rows[::2])
