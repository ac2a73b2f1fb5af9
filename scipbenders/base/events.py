"""What the search tells its listeners: the log, the history and the user's callback."""

import math
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from scipbenders.base.arrays import Array

EventKind: TypeAlias = Literal["incumbent", "cut", "progress"]


@dataclass(frozen=True)
class Event:
    """Values are in the model's own sense, and None until there is a finite one."""

    kind: EventKind
    seconds: float
    nodes: int
    iteration: int
    objective: float | None
    bound: float | None
    cuts: int
    x: Array | None = field(default=None, compare=False)  # the master columns of a new incumbent

    @property
    def gap(self) -> float | None:
        return relative_gap(self.objective, self.bound)


def relative_gap(objective: float | None, bound: float | None) -> float | None:
    if objective is None or bound is None:
        return None
    return 0.0 if objective == bound else abs(objective - bound) / max(abs(objective), abs(bound))


def finite_or_none(value: float) -> float | None:
    return float(value) + 0.0 if math.isfinite(value) else None
