"""The solver-style table and the bound history, both fed by events."""

import logging
from collections import deque
from dataclasses import replace

from scipbenders.report.formatting import number, percentage
from scipbenders.util.counts import PhaseTimer
from scipbenders.util.events import Event

logger = logging.getLogger("scipbenders")
logger.addHandler(logging.NullHandler())

_ROW = "{:1}{:>8} {:>9} {:>17} {:>17} {:>10} {:>9}  {}"
_HEADER = _ROW.format("", "time", "nodes", "incumbent", "bound", "gap", "cuts", "phase")
_NOTHING_YET = 0, number(None), number(None), percentage(None), 0
_ROWS_PER_HEADER = 25
_PHASES = {
    "coarse start": "coarse start",
    "root": "root",
    "master": "tree",
    "plans": "integer blocks",
    "whole model": "whole model",
    "highs": "whole model",
    "scip": "whole model",
    "forward": "training",
    "backward": "training",
    "simulation": "simulation",
    "evidence": "evidence",
    "duals": "duals",
}
_LONGEST_SILENCE = 2.5  # seconds
_MOST_NUMBERS = 10_000_000  # in the points of a history


class LiveTable:
    """A row for each incumbent, marked with a star, and otherwise rows that grow rarer with time. None is repeated."""

    def __init__(self, every_iteration: bool, timer: PhaseTimer) -> None:
        self._every_iteration = every_iteration
        self._timer = timer
        self._rows = 0
        self._next_seconds = 0.0
        self._iteration = 0
        self._last_cells: tuple[object, ...] = ()
        self._last_phase = ""

    def __call__(self, event: Event) -> None:
        is_new_iteration = self._every_iteration and event.iteration > self._iteration
        if event.kind == "incumbent" or is_new_iteration:
            self._show(event)
        elif event.kind == "progress" and event.seconds >= self._next_seconds:
            cells = _cells(event)
            if cells != _NOTHING_YET and (cells != self._last_cells or self._phase != self._last_phase):
                self._show(event)

    def close(self, event: Event) -> None:
        if _cells(event) != self._last_cells:
            self._show(event)

    @property
    def _phase(self) -> str:
        """The innermost of the phases under way that has a name for the user, or else the last one that was shown."""
        named = [_PHASES[phase] for phase in self._timer.under_way if phase in _PHASES]
        return named[-1] if named else self._last_phase

    def _show(self, event: Event) -> None:
        if self._rows % _ROWS_PER_HEADER == 0:
            logger.info("%s", _HEADER)
        self._rows += 1
        self._iteration = event.iteration
        self._last_cells = _cells(event)
        self._last_phase = self._phase
        mark = "*" if event.kind == "incumbent" else ""
        logger.info("%s", _ROW.format(mark, f"{event.seconds:.2f}", *self._last_cells, self._last_phase).rstrip())
        self._next_seconds = event.seconds + min(max(0.5, event.seconds / 10), _LONGEST_SILENCE)


def _cells(event: Event) -> tuple[object, ...]:
    return event.nodes, number(event.objective), number(event.bound), percentage(event.gap), event.cuts


class History:
    """An entry for each iteration, and for each change of a bound in the tree."""

    def __init__(self, iterations_only: bool) -> None:
        self._iterations_only = iterations_only
        self.events: list[Event] = []
        self._with_points: deque[int] = deque()

    def __call__(self, event: Event) -> None:
        last = self.events[-1] if self.events else None
        if event.kind == "cut" or (self._iterations_only and event.iteration == 0):
            return
        if (
            last is None
            or event.iteration > last.iteration
            or (not self._iterations_only and (event.objective, event.bound) != (last.objective, last.bound))
        ):
            self.events.append(event)
            self._limit_points()

    def _limit_points(self) -> None:
        """Once the points fill some tens of megabytes, the oldest are dropped."""
        if (x := self.events[-1].x) is not None:
            self._with_points.append(len(self.events) - 1)
            if len(self._with_points) > max(_MOST_NUMBERS // max(len(x), 1), 1):
                oldest = self._with_points.popleft()
                self.events[oldest] = replace(self.events[oldest], x=None)

    def close(self, event: Event) -> None:
        """The last entry always has the final bounds."""
        if self._iterations_only and self.events:
            self.events.pop()
        self.events.append(event)
