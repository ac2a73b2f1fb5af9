"""The part of a model that the proof of its infeasibility has used."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from scipbenders.report.name_groups import groups_of

Cause: TypeAlias = Literal["rows", "integrality", "nonlinearity"]

_SHOWN = 6
CAUSES = {
    "integrality": "integrality: the linear relaxation has a solution",
    "nonlinearity": "the constraints that are not linear, or integrality: the linear relaxation has a solution",
}


@dataclass(frozen=True)
class Conflict:
    """With the cause "rows", a sum of `rows` cannot hold within the bounds of the columns in `bounds`.

    With any other cause the proof is a search, and `rows` leaves out only the blocks that never refused a plan.
    """

    cause: Cause
    rows: list[str]
    bounds: list[str]
    scenarios: list[int]
    blocks: list[int]  # as `inspect` numbers them, where the model has no scenarios
    row_numbers: list[int] = field(default_factory=list, repr=False)  # of `rows`, in the extensive form

    def to_dict(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in ("cause", "rows", "bounds", "scenarios", "blocks")}

    def summary_rows(self) -> list[tuple[str, str]]:
        parts = {
            "cause": CAUSES.get(self.cause, ""),
            "where": listed([*(f"scenario {k}" for k in self.scenarios), *(f"block {k}" for k in self.blocks)]),
            "rows": _listed_by_groups(self.rows),
            "bounds": _listed_by_groups(self.bounds),
            "why": "explain reduces these to a set in which none is spare" * (len(self.rows) > 1),
        }
        return [(label, text) for label, text in parts.items() if text]


def _listed_by_groups(names: Sequence[str]) -> str:
    if len(names) <= _SHOWN:
        return listed(names)
    return listed([f"{len(members):,} of {text}" if len(members) > 1 else text for members, text in groups_of(names)])


def listed(names: Sequence[str]) -> str:
    return ", ".join(names[:_SHOWN]) + (f" and {len(names) - _SHOWN:,} more" if len(names) > _SHOWN else "")
