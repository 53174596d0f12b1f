"""How one column of results is read."""

from dataclasses import dataclass, field
from typing import Literal

from ...claims import Content
from ..relations import Estimates


@dataclass
class Result:
    """What its claims have in common, and where each finds the rest."""

    content: Content
    columns: dict[str, int]  # by role
    constants: dict[str, str] = field(default_factory=dict)  # by role
    # Where the df must yet be found: in an error row, or in the text of the table's model.
    lacks: Literal["", "error", "model"] = ""
    df_steps: bool = False  # its column counts each model's parameters, so the df is their change
    counted: bool = False  # the columns of an F's df count parameters and observations
    epsilon: float = 0  # by which a correction for sphericity multiplies both df
    spare_df: int | None = None  # the column of the df in a row that leaves the usual one empty
    estimates: Estimates | None = None  # the columns whose arithmetic bears out the statistic

    @property
    def has_pair(self) -> bool:
        """Whether one cell holds both df of an F."""
        return self.columns.get("df1", -1) == self.columns.get("df2")

    def doubt(self, reason: str) -> None:
        """Let a result that disagrees be unchecked, unless the table's other rows vouch for it."""
        self.content = self.content.but(reason=reason, excuses="a misreading")
