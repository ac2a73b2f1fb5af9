"""A stochastic program with its scenarios spelled out, though not its extensive form."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy.sparse as sp

from scipbenders.model.distribution import OF_FIRST_STAGE, OF_SECOND_STAGE, Target
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem, cleaned, is_empty, outside, row_tolerance
from scipbenders.model.quadratic import OBJECTIVE, Terms
from scipbenders.model.stochastic import StochasticProblem
from scipbenders.util.arrays import Array, Matrix, equal_groups
from scipbenders.util.clock import READING_GRACE, Clock
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE

_VECTORS = (Target.COST, Target.ROW_LOWER, Target.ROW_UPPER, Target.LOWER, Target.UPPER)


@dataclass(frozen=True)
class ScenarioGroup:
    """Scenarios with one W. A vector has one row, and T one copy, if it is the same in all of them."""

    scenarios: Array
    probabilities: Array
    W: Matrix
    T: Matrix
    cost: Array
    row_lower: Array
    row_upper: Array
    lower: Array
    upper: Array


class ScenarioSet:
    """Its columns are those of the first stage, then those of each scenario in turn."""

    def __init__(self, problem: StochasticProblem, clock: Clock | None = None) -> None:
        self.problem, self.sign, self._clock = problem, problem.first_stage.sign, clock or Clock()
        self.first_stage, self.recourse, self._T = problem.first_stage, problem.recourse, problem.T
        scenarios = problem.distribution.scenarios()
        self.table = scenarios.only(OF_SECOND_STAGE)
        self.first_stage_table = scenarios.only(OF_FIRST_STAGE)
        self.count = len(self.table.probabilities)
        self.groups = list(self._group(problem))
        self.names = self._with_scenario_suffix(self.first_stage.names, self.recourse.names)

    def split(self, point: Array) -> tuple[Array, Array]:
        """x, and a row of y for each scenario."""
        width = len(self.first_stage.cost)
        return point[:width], point[width:].reshape(self.count, -1)

    def costs(self, point: Array) -> Array:
        """Returns what each scenario adds to the objective of the first stage."""
        x, y = self.split(point)
        extra_costs, columns, _ = self.first_stage_table.columns_of(Target.X_EXTRA_COST)
        extra_offsets = self.first_stage_table.columns_of(Target.X_EXTRA_OFFSET)[0]
        return self._cost_terms(y).sum(axis=1) + extra_costs @ x[columns] + extra_offsets.sum(axis=1)

    def _cost_terms(self, y: Array) -> Array:
        linear, terms = self.table.vectors(Target.COST, self.recourse.cost) * y, self.recourse.quadratic
        if not terms:
            return linear
        products = self.table.vectors(Target.TERM, terms.values) * y[:, terms.left] * y[:, terms.right]
        return np.c_[linear, products[:, terms.rows == OBJECTIVE]]

    def objective(self, point: Array) -> float:
        x, y = self.split(point)
        return self.first_stage.objective(x) + float(self.table.probabilities @ self._cost_terms(y).sum(axis=1))

    def magnitude(self, point: Array) -> float:
        x, y = self.split(point)
        terms = np.abs(self._cost_terms(y)).sum(axis=1)
        return self.first_stage.magnitude(x) + float(self.table.probabilities @ terms)

    def cleaned(self, point: Array) -> Array:
        x, y = self.split(point)
        lower = self.table.vectors(Target.LOWER, self.recourse.lower)
        upper = self.table.vectors(Target.UPPER, self.recourse.upper)
        return np.r_[self.first_stage.cleaned(x), cleaned(y, lower, upper, self.recourse.integer).ravel()]

    def violation(self, point: Array, tolerance: float = FEASIBILITY_TOLERANCE) -> str | None:
        if self.recourse.quadratic:
            return self._spelled_out.violation(point, tolerance)
        x, all_y = self.split(point)
        for group in self.groups:
            y = all_y[group.scenarios]
            wrong = self._violated_rows(group, x, y, tolerance).any(axis=1)
            wrong |= outside(y, group.lower, group.upper, tolerance).any(axis=1)
            wrong |= (np.abs(y - np.round(y))[:, self.recourse.integer] > tolerance).any(axis=1)
            if wrong.any():
                return f"scenario {group.scenarios[wrong.argmax()]}"
        return self.first_stage.violation(x, tolerance)

    def _violated_rows(self, group: ScenarioGroup, x: Array, y: Array, tolerance: float) -> Array:
        def total(T: Matrix, W: Matrix, x: Array, y: Array) -> Array:
            return (W @ y.T).T + (T @ x).reshape(-1, W.shape[0]) if W.shape[0] else np.zeros((len(y), 0))

        activity = total(group.T, group.W, x, y)
        excess = np.maximum(group.row_lower - activity, activity - group.row_upper)
        if (excess <= tolerance).all():
            return excess > tolerance
        free_x, free_y, T, W = x * ~self.first_stage.integer, y * ~self.recourse.integer, abs(group.T), abs(group.W)
        terms = total(T, W, np.abs(free_x), np.abs(free_y)), total(T, W, np.abs(x), np.abs(y))
        return ~(excess <= row_tolerance(tolerance, total(group.T, group.W, free_x, free_y), *terms))

    def has_empty_range(self) -> bool:
        in_scenarios = any(is_empty(g.lower, g.upper) or is_empty(g.row_lower, g.row_upper) for g in self.groups)
        return in_scenarios or self.first_stage.normalised().has_empty_range()

    def extensive_form(self) -> Problem:
        """For plain SCIP, and for integer recourse that must go into the master."""
        first, recourse, table = self.first_stage, self.recourse, self.table
        height, width = recourse.matrix.shape

        def spread(target: Target) -> Array:
            vectors = table.vectors(target, getattr(recourse, target.value))
            vectors = vectors * table.probabilities[:, None] if target is Target.COST else vectors
            return np.r_[getattr(first, target.value), np.broadcast_to(vectors, (self.count, vectors.shape[1])).ravel()]

        def repeated(target: Target, base: Matrix) -> Matrix:
            stacked = table.stacked(target, base)
            return stacked[np.arange(self.count * height) % max(stacked.shape[0], 1)]

        W = repeated(Target.W, recourse.matrix).tocoo()
        W = sp.csr_array(
            (W.data, (W.row, W.col + W.row // max(height, 1) * width)), shape=(self.count * height, self.count * width)
        )
        cost, row_lower, row_upper, lower, upper = map(spread, _VECTORS)
        whole = Problem(
            cost,
            constraints=(
                sp.block_array([[first.matrix, None], [repeated(Target.T, self._T), W]]),
                row_lower,
                row_upper,
            ),
            integrality=np.r_[first.integer, np.tile(recourse.integer, self.count)],
            bounds=(lower, upper),
            sense=first.sense,
            offset=first.offset,
            names=self.names,
            row_names=self._with_scenario_suffix(first.row_names, recourse.row_names),
        )
        whole.quadratic = Terms.joined([first.quadratic, recourse.quadratic and self._terms_of_all(recourse.quadratic)])
        return whole.replace(
            side=first.side, first_stage=np.arange(len(first.cost)), notes=first.notes, locate=first.locate
        )

    @cached_property
    def _spelled_out(self) -> Problem:
        return self.extensive_form()

    def _terms_of_all(self, terms: Terms) -> Terms:
        (top, left), (height, width) = self.first_stage.matrix.shape, self.recourse.matrix.shape
        scenarios, is_cost = np.arange(self.count)[:, None], terms.rows == OBJECTIVE
        rows = np.where(is_cost, OBJECTIVE, top + height * scenarios + terms.rows)
        values = self.table.vectors(Target.TERM, terms.values) * np.where(is_cost, self.table.probabilities[:, None], 1)
        columns = (left + width * scenarios + part for part in (terms.left, terms.right))
        return Terms(*(part.ravel() for part in (rows, *columns, values)))

    def _group(self, problem: StochasticProblem) -> Iterator[ScenarioGroup]:
        table = self.table
        keys = np.c_[table.columns_of(Target.W)[0], np.isinf(table.values)[:, np.isinf(table.values).any(axis=0)]]
        for scenarios in equal_groups(map(bytes, keys)) if keys.size else [np.arange(self.count)]:
            self._clock.check(READING_GRACE)
            part = table.take(scenarios)
            W = table.take(scenarios[:1]).stacked(Target.W, self.recourse.matrix)
            vectors = (part.vectors(target, problem.shared_data(target)) for target in _VECTORS)
            yield ScenarioGroup(scenarios, part.probabilities, W, part.stacked(Target.T, problem.T), *vectors)

    def _with_scenario_suffix(self, first: Names, second: Names) -> Names:
        count = self.count
        return Names(
            len(first) + count * len(second), lambda: [*first, *(f"{n}@{k}" for k in range(count) for n in second)]
        )
