"""Labelled values: a statistic, its df and its p, on one line or on neighbouring lines."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from ...grids.fields import Cell, is_prompt, is_value, pieces, plain
from ...numerals import is_probability
from ...vocabulary import PARAMETERS, usual_tail
from .. import captions
from ..headings import meaning
from ..models import Models
from ..prose import Passages
from ..results import NO_DF, Claim, Line, Spot, Unchecked
from .items import Item, items

_REACH = 9  # lines from a p to its statistic or its df
_MOST_ITEMS = 40  # between them
_HAS_P = re.compile(
    r"(?i)(?<![^\W\d_])(?:p|pr|q)(?![^\W\d_])|prob|sig|p.?val|cdf|tail|exact|area|to the left|\d \["
)
_NO_STATISTIC = "no t, z, chi-square or F statistic is printed with it"
_UNSURE = "the statistic that it belongs to is not certain"
_P_VALUE = re.compile(r"(?i)(?:p.value\W{1,9}|\bp ?= ?)\.?\d").search
_OF_NAME = re.compile(r"(?i)prob ?\((\w+)\).*")
_OVERALL = re.compile(r"(?i)(?<![a-z] )\bF.statistic|regression F")
_ONE_SAMPLE = re.compile(r"(?i)tests? for location|one.sample")
_SIZE = re.compile(r"\s{0,80}N[\s=:]{1,60}(\d{1,9})(?!\S)")
_LONGEST_SUMMARY = 45  # lines from the size of a sample to its test
_LEGEND = re.compile(r"(?:^|[\s,;])[*+]{1,3} ?[pP] ?<$")
_USUAL_LEVEL = re.compile(r"0?\.(?:1|05|01|025|001|9|95|99)0*")


def find_labelled(
    lines: Sequence[Line], df: tuple[str, ...], models: Models, sentences: Passages
) -> Iterator[Claim | Unchecked]:
    """Yield the labelled probabilities. `df` is the caller's, for those that have none."""
    for _, group in groupby(enumerate(lines), lambda pair: is_prompt(pair[1][1])):
        passage = [line for _, line in group]
        near: set[int] = set()
        for index, (number, text) in enumerate(() if is_prompt(passage[0][1]) else passage):
            if _HAS_P.search(text) and not sentences.has_only_bare(number, _HAS_P.finditer(text)):
                near.update(range(max(index - _REACH, 0), min(index + 6, len(passage))))
        if near:
            found = _Passage(passage, near, df, models).results()
            yield from (one for one in found if not sentences.own(one))


def _printed(item: Item) -> list[str]:
    return [value.text for value in item.values]


def _stands_over(item: Item, p: Item) -> bool:
    ends = [[value.end for value in one.values[:1]] for one in (item, p)]
    return item.line == p.line - 1 and ends[0] == ends[1] and item.family == p.said.family != ""


def _on_the_boundary(claim: Claim) -> Claim:
    """Read the test of a parameter that cannot be negative: its p is half that of a chi-square."""
    doubt = "" if claim.statistic.strip("0.") else "the estimate is on the boundary"
    return claim._replace(note="half the tail of a chi-square with 1 df", doubt=doubt)


class _Passage:
    """The lines from one command to the next, of which those `near` a p are read."""

    def __init__(
        self, lines: list[Line], near: set[int], df: tuple[str, ...], models: Models
    ) -> None:
        self._lines, self._given, self._models = lines, df, models
        # An item's `line` is an index into the passage.
        self._items = [item for k in sorted(near) if lines[k][1] for item in items(k, lines[k][1])]
        for item, following in pairwise(self._items):
            if not item.values and not following.label:
                item.values.extend(following.values)
        self._used: dict[int, int] = {}  # by statistic, the line of its first p

    def results(self) -> Iterator[Claim | Unchecked]:
        for index, item in enumerate(self._items):
            if item.role == "p":
                statistic = self._statistic(index)
                for place, value in enumerate(item.values):
                    if found := self._result(index, statistic, place, value):
                        yield found
                if statistic is not None:
                    self._used.setdefault(statistic, item.line)

    def _texts(self, first: int, last: int) -> list[str]:
        return [plain(text[:300]) for _, text in self._lines[max(first, 0) : last + 1]]

    def _before(self, index: int, line: int) -> Iterator[int]:
        for k in range(index - 1, max(index - _MOST_ITEMS, -1), -1):
            if line - self._items[k].line > _REACH:
                break
            yield k

    def _statistic(self, index: int) -> int | None:
        """Return the index of the statistic that a p belongs to."""
        p = self._items[index]
        if p.said.df:  # its label has the distribution, so the number before it is the statistic
            return index - 1 if index and p.line - self._items[index - 1].line < 2 else None
        named = _OF_NAME.fullmatch(p.label)
        shared = p.said.tails or p.said.kind == "function"
        found = []
        for k in self._before(index, p.line):
            item = self._items[k]
            if item.role != "statistic" or p.said.family not in ("", item.family or p.said.family):
                continue
            if named and not p.said.family and named[1] not in re.findall(r"\w+", item.label):
                continue
            if "crit" not in item.label.lower():
                found.append(k)
        # Of two blocks side by side, a p belongs to the one that it stands in.
        above = [k for k in found[:2] if _stands_over(self._items[k], p)]
        for k in (above or found)[:1]:
            if k not in self._used or shared:
                return k
        return self._unnamed(index)

    def _unnamed(self, index: int) -> int | None:
        """Return the index of a value that has some other name, but is followed by df and a p."""
        line = self._items[index].line
        for k in self._before(index, line):
            item = self._items[k]
            if not item.role.startswith("df"):
                return k if not item.role and k < index - 1 and line - item.line < 3 else None
        return None

    def _result(
        self, index: int, statistic: int | None, place: int, value: Cell
    ) -> Claim | Unchecked | None:
        p = self._items[index]
        number, text = self._lines[p.line]
        spot = Spot(number, value.start, text[value.start : value.end])
        level = "level" in p.label.lower() and _USUAL_LEVEL.fullmatch(value.text)
        parameter = p.label in ("p", "P") or level or (place and not is_probability(value.text))
        if _LEGEND.search(text, max(value.start - 9, 0), value.start + 1):
            return None
        if not is_probability(value.text) and (parameter or statistic is None or p.said.vague):
            return None
        if statistic is None or p.said.reason:
            around = self._texts(p.line - 4, p.line)
            reason = p.said.reason or captions.caveat(around) or _NO_STATISTIC
            unannounced = p.label == "[]" and "p-value" not in "".join(
                self._texts(p.line - _REACH, p.line)
            )
            return None if parameter or unannounced else Unchecked(spot, reason)
        item = self._items[statistic]
        x = self._beside(item, p, place)
        degrees = p.said.df or self._degrees(statistic, index, place)
        family = item.family or p.said.family or captions.family_in(f"{item.label} {p.label}")
        family = family or captions.family_named(self._texts(item.line - 4, item.line)[::-1])
        if len(degrees) == 2 and family in ("", "chisq"):
            family = "f"
        if x and family == "root":
            return _on_the_boundary(Claim(spot, family, x.text, (), value.text, "U", label=p.label))
        if x and degrees and not family:
            family = "t" if x.text.startswith("-") else "chisq"
        if not x or family not in (*PARAMETERS, "r") or family == "beta":
            return None if parameter else Unchecked(spot, _NO_STATISTIC)
        count = len(PARAMETERS.get(family, "r"))
        degrees = degrees if len(degrees) == count else self._given if count else ()
        degrees = degrees or self._implied(family, statistic)
        if len(degrees) != count:
            around = self._texts(item.line - 4, p.line)
            return None if level else Unchecked(spot, captions.caveat(around) or NO_DF)
        doubt = _UNSURE if level else self._doubt(statistic, index)
        claim = Claim(spot, family, x.text, degrees, value.text, "", label=p.label, doubt=doubt)
        return self._with_tails(claim, item, p)

    def _beside(self, item: Item, p: Item, place: int) -> Cell | None:
        """Return the value of an item that goes with one of the values of a p."""
        if item.values and (
            len(item.values) == len(p.values) or (len(p.values) == 1 and item.line == p.line)
        ):
            return item.values[place]
        if len(item.values) == 1 and item.role != "statistic":
            return item.values[0]
        slot = self._slot(p, p.values[place])
        return next((v for v in item.values[:_MOST_ITEMS] if self._slot(item, v) == slot), None)

    def _slot(self, item: Item, value: Cell) -> int:
        text = self._lines[item.line][1]
        delimiter = next((d for d in "\t|\u2502;," if text.count(d, 0, 1000) > 1), None)
        return text.count(delimiter, 0, value.start) if delimiter else value.end

    def _degrees(self, statistic: int, index: int, place: int) -> tuple[str, ...]:
        item, p = self._items[statistic], self._items[index]
        if item.df:
            return item.df
        after = []
        for k in range(statistic + 1, min(index + _MOST_ITEMS, len(self._items))):
            other = self._items[k]
            if other.line > p.line + (5 if item.family == "f" else 2) or (
                k > index and other.role in ("statistic", "p")
            ):
                break
            after.append(k)
        before: list[int] = []
        for k in self._before(statistic, item.line):
            if self._items[k].role == "statistic" and _printed(self._items[k]) == _printed(item):
                continue  # it is printed once for each alternative
            if self._items[k].role in ("p", "statistic"):  # what is on its line is that test's
                before = [
                    j
                    for j in before
                    if self._items[k].line < self._items[j].line or self._items[j].line == item.line
                ]
                break
            before.append(k)
        own_lines = range(item.line, p.line + 1)
        near = [k for k in (*after, *before) if self._items[k].line in own_lines]
        found: dict[str, str] = {}
        for other in (self._items[k] for k in (*near, *before, *after)):
            if other.role == "df" and item.family == "f" and len(other.values) == 2 > len(p.values):
                return other.values[0].text, other.values[1].text
            if other.role in ("df", "df1", "df2", "n") and (value := self._beside(other, p, place)):
                found.setdefault(other.role, value.text)
        if item.family == "r":
            return (str(int(found["n"]) - 2),) if found.get("n", "").isdigit() else ()
        same_line = any(self._items[k].role == "df2" for k in near)
        if found.keys() >= {"df1", "df2"} and (item.family in ("f", "") or same_line):
            return found["df1"], found["df2"]
        return (found["df"],) if "df" in found else ()

    def _implied(self, family: str, statistic: int) -> tuple[str, ...]:
        """Return the df of a model's overall F, or of the t of one sample whose size is above."""
        item = self._items[statistic]
        number, text = self._lines[item.line]
        if family == "f" and _OVERALL.search(text):
            return self._models.overall(number)
        above = self._texts(item.line - _LONGEST_SUMMARY, item.line)[::-1]
        if family == "t" and any(map(_ONE_SAMPLE.search, above[:6])):
            size = next(filter(None, map(_SIZE.match, above)), None)
            return (str(int(size[1]) - 1),) if size else ()
        return ()

    def _doubt(self, statistic: int, index: int) -> str:
        item, p = self._items[statistic], self._items[index]
        long_data = "data:" in "".join(self._texts(item.line - 4, item.line - 2))  # below R's title
        if caveat := captions.caveat(self._texts(item.line - 4 - 2 * long_data, p.line)):
            return caveat
        if p.line - self._used.get(statistic, p.line) > 2:
            return _UNSURE
        strangers = [other for other in self._items[statistic + 1 : index] if not other.role]
        named = item.family or p.said.df or (item.role and captions.family_in(p.label))
        if meaning(item.label).role == "value":  # the title of its block may name it
            named = captions.family_named([t for t in self._texts(item.line - 2, item.line) if t])
        apart = not all(self._texts(item.line, p.line)) and not (p.said.family or p.said.tails)
        vague = p.said.vague and not _OF_NAME.fullmatch(p.label)
        if vague or apart or not named or (len(item.label) == 1 and item.family == "chisq"):
            return _UNSURE
        if strangers and item.line != p.line and not p.said.family and "(" not in p.label:
            return _UNSURE
        if not item.df and re.search("(?i)cluster", "".join(self._texts(p.line, p.line + _REACH))):
            return "the df of a clustered test is not printed"
        return ""

    def _with_tails(self, claim: Claim, item: Item, p: Item) -> Claim:
        family = "t" if claim.family == "r" else claim.family
        usual, tails = usual_tail(family), p.said.tails
        stated = "" if tails else self._direction(item, p)
        ratio = family == "f" and captions.compares_variances(
            self._texts(item.line - 7, p.line + 1)
        )
        if re.match(r"(?i)p\([tzf]<=", p.label):  # a spreadsheet's name for either tail
            tails = "UL" if family == "f" else tails
        elif p.label.startswith("2*") and family == "chisq":
            return claim._replace(tails="U", doubt="a doubled tail of chi-square is not recomputed")
        elif p.label.startswith("2*"):
            tails = "S"
        elif usual == "U" and tails in ("S", "O", "C"):
            tails = "SU" if family == "f" else "U"
        elif tails == "O":
            tails = "O" if p.label.startswith("Sig") else "OUL"
        elif stated in ("L", "U") and family == "chisq":
            return self._one_sided(claim, stated, p)
        elif stated and (family != "chisq") and (usual == "S" or ratio):
            tails = stated
        elif (ratio and tails in ("", "U")) or (tails == "U" and self._has_lost_bars(p)):
            tails = "US"
        elif not tails and p.said.kind != "test" and p.label not in ("p", "Pr"):
            return claim._replace(tails="SOL" if usual == "S" else "UL", unnamed=True)
        return claim._replace(tails=tails or usual)

    def _has_lost_bars(self, p: Item) -> bool:
        """Say whether 'Pr > z' may stand for 'Pr > |z|', as nothing calls it one-sided."""
        around = "".join(self._texts(p.line - 2, p.line + 2))
        return bool(re.fullmatch(r"(?i)\w+ ?> ?z", p.label)) and not re.search(
            r"(?i)one.sided|\u00a6|< ?[tz]\b", around
        )

    def _direction(self, item: Item, p: Item) -> str:
        """Return the tail of the alternative hypothesis that is stated with a test."""
        below = [text for text in self._texts(p.line + 1, p.line + 3) if text]
        above = self._texts(item.line - 4, item.line - 1)
        if any(map(_P_VALUE, above)):  # what follows that is the other test's
            above = []
        if below and (_P_VALUE(below[0]) or not self._texts(p.line + 1, p.line + 1)[0]):
            below = [
                text for text in below[:1] if text.lower().startswith("alternative hypothesis:")
            ]
        return captions.direction([*self._texts(item.line, p.line), *below[:2], *above[::-1]])

    def _one_sided(self, claim: Claim, tail: str, p: Item) -> Claim:
        """Read a chi-square with a direction as a z, whose sign is that of the estimate."""
        below = self._texts(p.line + 1, p.line + _REACH)
        start = next((k for k, text in enumerate(below) if "estimates" in text.lower()), len(below))
        null = [word for word in pieces(below[0] if below else "") if is_value(word)]
        printed = [*pieces("".join(below[start + 2 : start + 3])), *null[-1:]]
        try:
            sign = "-" if float(printed[0]) < float(printed[1]) else ""
        except (IndexError, ValueError):
            return claim._replace(
                tails="U", doubt="the sign of a one-sided chi-square is not printed"
            )
        note = "a one-sided test: z is the root of the chi-square"
        return claim._replace(
            family="root", statistic=sign + claim.statistic, df=(), tails=tail, note=note
        )
