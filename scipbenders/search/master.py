"""The master problem: x, one θ for each group of blocks, and perhaps the mean scenario."""

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from scipbenders.base.arrays import (
    Array,
    Matrix,
    entry_rows,
    least_activity,
    power_of_two,
    row_maxima,
    row_sums,
    typical_size,
    with_data,
)
from scipbenders.decomposition.mean import MeanScenario
from scipbenders.model.problem import Problem, outside
from scipbenders.oracles.cuts import Cuts

_SCALED_MAGNITUDE = 1e4  # so that the solvers' absolute tolerances are far below the gap
_LARGEST_COEFFICIENT = 1e9
_TINY_COEFFICIENT = 2e-9  # SCIP would drop it without regard to validity
_VIOLATION = 1e-9
_INTEGRALITY = 1e-6


@dataclass(frozen=True)
class Point:
    """A solution of the master, in the model's own units."""

    x: Array
    theta: Array
    value: float


class Master:
    def __init__(
        self,
        problem: Problem,
        theta_lower: Array,
        influence: tuple[Array, Array],
        mean: MeanScenario | None,
        has_lp_scenarios: bool,
    ) -> None:
        self.problem, self.theta_lower, self.mean = problem, theta_lower, mean
        self.has_lp_scenarios = has_lp_scenarios
        self.raising_hurts, self.lowering_hurts = influence
        self.linked = self.raising_hurts | self.lowering_hurts
        self.width = len(problem.cost)
        self.scale = 1.0
        self._binary = problem.integer & (problem.lower == 0) & (problem.upper == 1)

    def clip(self, x: Array) -> Array:
        return np.minimum(np.maximum(x, self.problem.lower), self.problem.upper)

    def rounded(self, x: Array) -> Array:
        return self.clip(np.where(self.problem.integer, np.round(x) + 0.0, x))

    def is_integral(self, x: Array) -> bool:
        return bool((np.abs(x - np.round(x))[self.problem.integer] <= _INTEGRALITY).all())

    def fits(self, x: Array) -> bool:
        """Whether the master's own rows hold."""
        return not outside(self.problem.matrix @ x, self.problem.row_lower, self.problem.row_upper, 1e-6).any()

    def generous_corner(self, otherwise: Array) -> Array:
        """Each column at the bound that is easiest on the blocks, where there is one."""
        corner = np.where(self.raising_hurts, self.problem.lower, self.problem.upper)
        return np.where((self.raising_hurts != self.lowering_hurts) & np.isfinite(corner), corner, otherwise)

    def cost_of(self, x: Array) -> float:
        return self.problem.objective(x)

    def magnitude(self, x: Array, recourse: Array | float) -> float:
        return float(np.abs(self.problem.cost) @ np.abs(x) + np.abs(recourse).sum())

    def scale_for(self, magnitude: float, cuts: Cuts) -> float:
        rates = np.r_[self.problem.cost, cuts.where(~cuts.feasibility).gradient.data]
        largest = np.abs(rates).max(initial=0.0)
        magnitude = (
            max(magnitude, _SCALED_MAGNITUDE * largest / _LARGEST_COEFFICIENT)
            if magnitude > 1e-12 * largest
            else typical_size(rates)
        )
        return power_of_two(_SCALED_MAGNITUDE / magnitude) if magnitude else 1.0

    def formulation(self) -> Problem:
        """Columns x, θ and those of the mean scenario, with the objective and θ multiplied by `scale`."""
        own, thetas = self.problem, len(self.theta_lower)
        cost, lower, upper = (
            [self.scale * own.cost, np.ones(thetas)],
            [own.lower, self.scale * self.theta_lower],
            [own.upper, np.full(thetas, np.inf)],
        )
        parts: list[list[Matrix | None]] = [[own.matrix, sp.csr_array((len(own.row_lower), thetas))]]
        row_lower, row_upper = own.row_lower, own.row_upper
        if mean := self.mean:
            jensen = [None, sp.csr_array(np.ones((1, thetas))), sp.csr_array(-self.scale * mean.cost[None])]
            parts = [[*parts[0], None], [mean.T, None, mean.W], jensen]
            row_lower, row_upper = np.r_[row_lower, mean.row_lower, 0], np.r_[row_upper, mean.row_upper, np.inf]
            cost, lower, upper = [*cost, 0 * mean.cost], [*lower, mean.lower], [*upper, mean.upper]
        width = sum(map(len, cost))
        whole = Problem(
            np.concatenate(cost),
            constraints=(sp.block_array(parts, format="csr"), row_lower, row_upper),
            integrality=np.r_[own.integer, np.zeros(width - self.width)],
            bounds=(np.concatenate(lower), np.concatenate(upper)),
        )
        return whole.replace(side=own.side)

    def point(self, values: Array) -> Point:
        x, theta = values[: self.width], values[self.width : self.width + len(self.theta_lower)] / self.scale
        return Point(x, theta, self.cost_of(x) + float(theta.sum()))

    def unscaled(self, objective: float) -> float:
        return objective / self.scale + self.problem.offset if abs(objective) < 1e19 else objective * np.inf

    def scaled(self, value: float) -> float:
        return (value - self.problem.offset) * self.scale

    def violations(self, cuts: Cuts, point: Point) -> Array:
        return cuts.at(point.x) - np.where(cuts.feasibility, 0.0, point.theta[cuts.block])

    def violated(self, cuts: Cuts, point: Point, tolerance: float = 0.0) -> Cuts:
        """The cuts that the point violates. The tolerance is for the whole objective, and is shared among the θ."""
        each = max(tolerance, _VIOLATION * _SCALED_MAGNITUDE / self.scale) / len(self.theta_lower)
        return cuts.where(self.violations(cuts, point) > np.where(cuts.feasibility, 1e-8, max(each, 2e-8 / self.scale)))

    def rows(self, cuts: Cuts, width: int) -> tuple[Matrix, Array]:
        """The cuts as rows `matrix @ columns >= side` of the formulation."""
        factors = np.full(len(cuts), self.scale)
        if cuts.feasibility.any():
            largest = np.maximum(row_maxima(cuts.gradient), 1e-12)
            factors = np.where(cuts.feasibility, np.clip(largest, 1.0, 1e6) / largest, factors)
        cuts = cuts.scaled(factors)
        gradient, side = cuts.gradient, cuts.constant
        tiny = np.abs(gradient.data) < _TINY_COEFFICIENT
        if tiny.any():
            lower, upper = self.problem.lower, self.problem.upper
            tiny &= np.isfinite(np.where(gradient.data > 0, lower[gradient.indices], upper[gradient.indices]))
            side = side + least_activity(with_data(gradient, gradient.data * tiny), lower, upper)
        ends = gradient.indptr[1:]
        data = np.insert(-gradient.data * ~tiny, ends, ~cuts.feasibility)
        columns = np.insert(gradient.indices, ends, self.width + cuts.block)
        matrix = sp.csr_array((data, columns, gradient.indptr + np.arange(len(cuts) + 1)), shape=(len(cuts), width))
        matrix.eliminate_zeros()
        return matrix, side

    def learn_bounds(self, cuts: Cuts) -> None:
        """A cut's minimum over the box of x bounds its θ."""
        floors = cuts.constant + least_activity(cuts.gradient, self.problem.lower, self.problem.upper)
        np.maximum.at(self.theta_lower, cuts.block[~cuts.feasibility], floors[~cuts.feasibility])

    def tightened(self, cuts: Cuts) -> Cuts:
        """A binary column need not pull a cut further down than to where it is redundant."""
        gradient = cuts.gradient
        highest = cuts.constant - least_activity(-gradient, self.problem.lower, self.problem.upper)
        room = np.maximum(highest - np.where(cuts.feasibility, 0.0, self.theta_lower[cuts.block]), 0.0)
        excess = np.maximum(np.abs(gradient.data) - room[entry_rows(gradient)], 0.0) * self._binary[gradient.indices]
        if not excess.any():
            return cuts
        constant = cuts.constant + row_sums(gradient, excess * (gradient.data > 0))
        tight = with_data(gradient, gradient.data - np.sign(gradient.data) * excess)
        return Cuts(cuts.block, constant, tight, cuts.feasibility)
