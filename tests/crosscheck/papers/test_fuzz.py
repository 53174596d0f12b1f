"""Seeded damage to sentences and to every kind of file ends in a report or a refusal."""
# ruff: noqa: RUF001

import bz2
import gzip
import json
import lzma
import random
import re

import pytest
from makers import DOCUMENTS, PRINTOUTS, archive, drawn, members_of, needs_pspp, pdf
from test_marked_cells import FILES
from test_prose_notation import WAYS

import tailarea as ta

SENTENCES = [text for texts in WAYS.values() for text in texts]
PIECES = [
    *"\n\f\t ,;.()[]<>=-−*_^$\\%0129e²⁻₂¼χpbtFrzN?\x01\ufffd٣１𝟗",
    *["ns", "df", "inf", "e999", "e-999", "× 10", "9" * 70, "\n\n", ", p = ", "(0)", "N = 1"],
]
TAGS = [
    b"<",
    b">",
    b"</p>",
    b'"',
    b"-1",
    b"999999999",
    b"1e999",
    b"nan",
    b"&",
    b"<td>",
    b"<![",
    b"",
]


def mutate(rng, data, pieces):
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(data) + 1)
        data = data[:start] + rng.choice(pieces) + data[start + rng.choice([0, 0, 1, 1, 5]) :]
    return data


def mutate_markup(rng, data):
    """Mostly keep it well formed: change a number, or repeat or drop an element."""
    for _ in range(rng.randint(1, 4)):
        found = list(re.finditer(rb'(?<=[">])[-\d.]+|<[^<>]*/>|<([\w:]+)[^<>]*>[^<>]*</\1>', data))
        if not found or rng.random() < 0.1:
            return mutate(rng, data, TAGS)
        part = rng.choice(found)
        new = rng.choice([b"", part[0] * 2, rng.choice(found)[0], *TAGS[4:8]])
        data = data[: part.start()] + new + data[part.end() :]
    return data


def outcome(command, path, tmp_path):
    page = tmp_path / "out.html"
    status, output, errors = command(path, "--json", "--html", page)
    assert status in (0, 1, 2)
    assert all(line.isprintable() for line in errors.splitlines())
    if status < 2:
        assert json.loads(output, parse_constant=pytest.fail)["rows"]
    return status


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(2))
def test_sentences(command, save, tmp_path, seed):
    rng = random.Random(seed)
    for _ in range(3):
        text = ". ".join(mutate(rng, rng.choice(SENTENCES), PIECES) for _ in range(200))
        assert outcome(command, save(text), tmp_path) < 2


@pytest.mark.parametrize(
    "name", ["paper.html", "paper.docx", "paper.odt", "tidy_anova.xlsx", "tidy_anova.ods"]
)
def test_markup(command, save, tmp_path, name):
    rng, content, statuses = random.Random(name), (DOCUMENTS / name).read_bytes(), []
    for _ in range(25):
        if name.endswith("html"):
            damaged = mutate_markup(rng, content)
        else:
            members = members_of(content)
            part = rng.choice(
                [m for m in members if re.search("document|sheet|^content|Strings", m)]
            )
            damaged = archive(members | {part: mutate_markup(rng, members[part])})
        statuses.append(outcome(command, save(damaged, name), tmp_path))
    assert min(statuses) < 2


@pytest.mark.parametrize("name", ["gz", "bz2", "xz", "prose.pdf", "prose.docx", "tidy_anova.xls"])
def test_bytes(command, save, tmp_path, name):
    rng, packers = random.Random(name), {"gz": gzip, "bz2": bz2, "xz": lzma}
    if name in packers:
        content = packers[name].compress((PRINTOUTS / "prose.txt").read_bytes())
    else:
        content = (DOCUMENTS / name).read_bytes()
    for _ in range(30):
        damaged = bytearray(content)
        for _ in range(rng.randint(1, 4)):
            damaged[rng.randrange(4, len(content))] = rng.randrange(256)
        outcome(command, save(bytes(damaged[: rng.choice([None, None, -20])])), tmp_path)


ROWS = r"$t$ & \multicolumn{1}{c}{df} & $p$ \\ \hline" + "\n" + "2.20 & 28 & .036 \\\\\n" * 3
OUTPUTS = [{"text": ["t = 2.2, df = 28, p = .036"]}, {"data": {"text/plain": "z = 2, p = .05"}}]
SOURCES = {
    "paper.tex": f"\\begin{{tabular}}{{rrr}}\n{ROWS}\\end{{tabular}}",
    "work.ipynb": json.dumps({"cells": [{"cell_type": "code", "outputs": OUTPUTS}]}),
}


@pytest.mark.parametrize("name", SOURCES)
def test_latex_and_notebooks(command, save, tmp_path, name):
    rng = random.Random(name)
    texts = [mutate(rng, SOURCES[name], [*PIECES, *'{}&"']) for _ in range(30)]
    assert min(outcome(command, save(text, name), tmp_path) for text in texts) < 2


WORDS = [
    *(rb"{ } \ \' \'e9 \* \cell \row \nestcell \nestrow \trowd \intbl \pard \par".split()),
    *(rb"\itap999999 \itap-1 \cellx-9 \clmrg \clvmrg \bin99 \bin-9 \u-10179? \uc9".split()),
    *(rb"\ansicpg932 \ansicpg65001 \ansicpg-1 \fonttbl {\footnote \sect \md \f99".split()),
]


@pytest.mark.parametrize("name", ["a.rtf", "a.xls", "a.jasp", "a.omv"])
def test_tables_of_other_formats(command, save, tmp_path, name):
    rng, content, statuses = random.Random(name), FILES[name], set()
    result = b"z = 2.00, p = .046"
    for _ in range(60):
        if name == "a.rtf":
            damaged = mutate(rng, content.encode().replace(b" c", b" " + result), WORDS)
        elif name == "a.xls":
            damaged = mutate_markup(rng, content.replace(b">c<", b">%s<" % result))
        else:
            members = members_of(content)
            page = mutate_markup(rng, members["index.html"] + result)
            damaged = archive(members | {"index.html": page})
        statuses.add(outcome(command, save(damaged, name), tmp_path))
    assert min(statuses) < 2


@needs_pspp
def test_spss_output(command, save, tmp_path):
    rng, members = random.Random(0), members_of((DOCUMENTS / "tests.spv").read_bytes())
    statuses = set()
    for _ in range(15):
        part = rng.choice([name for name in members if re.search("light|3_heading", name)])
        damaged = mutate(rng, members[part], [*TAGS, b"\xff" * 4, bytes(4)])
        statuses.add(outcome(command, save(archive(members | {part: damaged})), tmp_path))
    assert statuses - {2}


def test_glyphs_anywhere_on_a_page(save):
    rng = random.Random(0)
    for _ in range(30):
        words = [rng.choice(SENTENCES)[: rng.randint(1, 60)] for _ in range(60)]
        texts = [(rng.uniform(-50, 650), rng.choice([700, rng.uniform(0, 800)]), w) for w in words]
        scale = b"%.2f %.2f 0 %.2f 0 0 cm " % tuple(
            rng.choice([1, 1, -1, 0, 0.01, 99]) for _ in "abd"
        )
        try:
            ta.check(save(pdf(scale + drawn(texts))))
        except ta.CheckError as error:
            assert "PDF is damaged" not in str(error)  # as a fault of the layout would be reported
