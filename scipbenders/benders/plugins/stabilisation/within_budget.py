"""The level method under a budget row.

Most central points turn out to be a little over the budget. But the cost is convex, so on the way from such a point to
one with room in the budget lies a point that just meets it. That point stands in for the one that was solved.
"""

import math
from dataclasses import replace
from typing import NamedTuple

from scipbenders.benders.master import Point
from scipbenders.benders.plugins.stabilisation.level import LevelMethod
from scipbenders.benders.search import Search
from scipbenders.benders.subproblem import Evaluation, meets
from scipbenders.util.arrays import Array

_MOST_LAG = 4.0  # the gap of the incumbent over that of the best point, from which the blocks are solved at the latter


class _Inner(NamedTuple):
    """The feasible point that has left most room in the budget."""

    x: Array
    room: float


class BudgetLevelMethod(LevelMethod):
    """Its evaluations have the cost of the blocks, as they would without a budget."""

    def __init__(self, search: Search, price_of_capacity: float) -> None:
        assert search.master.budget
        self._budget = search.master.budget
        self._inner: _Inner | None = None
        self._is_best_solved = True  # the blocks have been solved at the best point itself
        self._is_near_end = False  # the gap is small enough, though the incumbent may not show it yet
        super().__init__(search, price_of_capacity)

    def _evaluate(self, x: Array, to_beat: float = math.inf) -> Evaluation:
        evaluation = super()._evaluate(x, to_beat)
        evaluation = evaluation.of_blocks or evaluation
        self._note_room(x, evaluation)
        return evaluation

    def _start_at(self, x: Array, evaluation: Evaluation) -> None:
        self._inner = None  # it may lie outside a new box
        self._note_room(x, evaluation)
        super()._start_at(x, evaluation)

    def _note_room(self, x: Array, evaluation: Evaluation) -> None:
        room = -self._budget.excess(x, evaluation.value)
        if evaluation.exact and room > (self._inner.room if self._inner else 0.0) and self._master.fits(x):
            self._inner = _Inner(x, room)

    def _within_budget(self, x: Array, evaluation: Evaluation) -> Array | None:
        """Returns x if it meets the budget, or else the nearest point that does on the way to the inner one."""
        if meets(self._budget, x, evaluation):
            return x
        if self._inner is None or evaluation.value == math.inf:
            return None
        excess = self._budget.excess(x, evaluation.value)
        return x + excess / (excess + self._inner.room) * (self._inner.x - x)

    def _value_of(self, x: Array, evaluation: Evaluation) -> float:
        if evaluation.value == -math.inf:
            return -math.inf
        inside = self._within_budget(x, evaluation)
        return self._master.cost_of(inside) if inside is not None and self._master.fits(x) else math.inf

    def _move_to(self, x: Array, evaluation: Evaluation) -> None:
        inside = self._within_budget(x, evaluation)
        self._is_best_solved = inside is x or inside is None
        if inside is None or inside is x:
            super()._move_to(x, evaluation)
        else:  # there, the blocks cost at most what the budget leaves them
            super()._move_to(inside, replace(evaluation, value=-self._budget.excess(inside, 0.0)))

    def _most_for_blocks(self, x: Array, to_beat: float) -> float:
        """A point may be so far over the budget that the way back uses up just what it gains in the objective."""
        left = -self._budget.excess(x, 0.0)
        if self._inner is None:
            return left
        loss = self._master.cost_of(self._inner.x) - to_beat
        return left + self._inner.room * (to_beat - self._master.cost_of(x)) / loss if loss > 0 else math.inf

    def _has_ended(self, point: Point, magnitude: float) -> bool:
        self._is_near_end = super()._has_ended(point, magnitude)
        return self._is_near_end and not self._could_give_plan

    def _next_x(self, point: Point, magnitude: float) -> Array:
        """Now and then this is the best point itself, since only its blocks' solutions make it an incumbent."""
        lags = self._search.objective - point.value > _MOST_LAG * (self.best_value - point.value)
        if self._could_give_plan and (lags or self._is_near_end):
            self._is_best_solved = True
            return self.best_x
        return super()._next_x(point, magnitude)

    @property
    def _could_give_plan(self) -> bool:
        return not (self._is_best_solved or self._uses_slack) and self._master.is_integral(self.best_x)
