"""Tabs that stand for runs of spaces, as old editors and spoolers saved a listing."""

import re
from itertools import islice

_has_inner_tab = re.compile(r"[^\t ] ?\t").search
# Where tabs separate cells, neither spaces nor bars do.
_has_other_gaps = re.compile(r"\d  +\S|[^\s:]  +[-+<]?\.?\d|\t *[|\u2502]").search
_SAMPLE = 500


def are_padding(lines: list[str]) -> bool:
    """Return whether the tabs in these lines align columns, rather than separate cells."""
    some = islice((line for line in lines if "\t" in line), _SAMPLE)
    tabbed = list(filter(_has_inner_tab, some))
    return 4 * sum(1 for _ in filter(_has_other_gaps, tabbed)) > len(tabbed)
