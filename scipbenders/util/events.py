"""What the search tells its listeners: the log, the history and the user's callback."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from scipbenders.util.arrays import Array

EventKind: TypeAlias = Literal["incumbent", "cut", "progress"]

_QUIET_SECONDS = 0.25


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


class EventStream:
    """Passes each event on to the listeners."""

    def __init__(self, started: float) -> None:
        self.listeners: list[Callable[[Event], None]] = []
        self.shown_columns: Array | slice = slice(None)  # those of an incumbent that its event carries as x
        self._last_news = started

    @property
    def has_been_quiet(self) -> bool:
        """Says whether the listeners have for a while heard of nothing but cuts, which the log does not show."""
        return time.perf_counter() - self._last_news > _QUIET_SECONDS

    def publish(self, event: Event) -> None:
        if event.kind != "cut":
            self._last_news = time.perf_counter()
        for listener in self.listeners:
            listener(event)


def relative_gap(objective: float | None, bound: float | None) -> float | None:
    if objective is None or bound is None:
        return None
    return 0.0 if objective == bound else abs(objective - bound) / max(abs(objective), abs(bound))


def finite_or_none(value: float) -> float | None:
    return float(value) + 0.0 if math.isfinite(value) else None
