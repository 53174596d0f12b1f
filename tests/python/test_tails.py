"""The words that name a tail."""

import numpy as np
import pandas as pd
import pytest

import tailarea as ta
from tailarea import _cli

# On 1 df, the area below 1 is 3/4, and that below the root of 3 is 5/6.
T = 3**0.5
AREAS = {
    5 / 6: "L l lower less left smaller cdf CDF Smaller lo",
    1 / 6: "U u upper greater right larger sf survival LARGER up",
    1 / 3: "S s significance two-sided two.sided two_sided Two-Sided two-tailed 2-sided 2s both",
    2 / 3: "C c central confidence",
}
WORDS = {word: area for area, words in AREAS.items() for word in words.split()}


@pytest.mark.parametrize(("word", "area"), WORDS.items())
def test_a_word_has_its_own_meaning(word, area, capsys):
    for tail in (word, f"{word}  ", word.encode(), [word], ["L", word], pd.Series([word])):
        assert np.ravel(ta.g01ebf(tail, T, 1))[-1] == pytest.approx(area)
    assert ta.g01fbf(word, area, 1) == pytest.approx(T)
    assert _cli.main(["g01ebf", word, str(T), "1"]) == 0
    assert float(capsys.readouterr().out) == pytest.approx(area)


@pytest.mark.parametrize("dtype", [str, bytes, object, ">U20"])
def test_many_different_words_in_one_array(dtype):
    words = np.array([list(WORDS)] * 2, dtype).T
    np.testing.assert_allclose(ta.g01ebf(words, T, 1)[:, 1], list(WORDS.values()))


@pytest.mark.parametrize(
    "word", ["one-sided", "single-sided", "Single.Sided", "singlesided", "single-tailed"]
)
def test_one_tail_must_say_which(word, capsys):
    with pytest.raises(ta.IfailError, match=f"but is the ambiguous '{word}' at index 1"):
        ta.g01ebf(["L", word], T, 1)
    assert _cli.main(["g01ebf", word, "1", "1"]) == 2
    assert "ambiguous" in capsys.readouterr().err


def test_both_tails_of_a_one_tailed_routine_are_refused():
    with pytest.raises(ta.IfailError, match="tail must be 'L' or 'U', but is 'two-sided'"):
        ta.g01ecf("two-sided", 1, 1)
    assert ta.g01ecf("sf", 2, 2) == pytest.approx(np.exp(-1))


@pytest.mark.parametrize(("routine", "letters"), [("g01ebf", "LUSC"), ("g01ecf", "LU")])
def test_the_commands_help_lists_the_tails(routine, letters, capsys):
    assert _cli.main([routine, "--help"]) == 0
    listed = [line for line in capsys.readouterr().out.splitlines() if line.startswith("  ")]
    assert "".join(line.split()[0] for line in listed) == letters
    assert "greater" in listed[1]
