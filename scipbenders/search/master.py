"""The master problem: x, one θ for each group of blocks, and perhaps the mean scenario."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy.sparse as sp

from scipbenders.base.arrays import (
    Array,
    Matrix,
    finite_or_zero,
    least_activity,
    power_of_two,
    row_sums,
    typical_size,
)
from scipbenders.base.magnitudes import FEASIBILITY_TOLERANCE, NOISE
from scipbenders.decomposition.mean import MeanScenario
from scipbenders.model.problem import Problem
from scipbenders.oracles.cuts import Cuts

SCALED_MAGNITUDE = 1e4  # so that the solvers' absolute tolerances are far below the gap
_HIGHEST_PRICE = 1e3 * SCALED_MAGNITUDE
_SEVERAL_THETAS, _MANY_THETAS = 8, 64
_NOISE = 1e-10


@dataclass(frozen=True)
class Point:
    """A solution of the master, in the model's own units."""

    x: Array
    theta: Array
    value: float


def objective_step(problem: Problem) -> float:
    """The greatest common divisor of the costs, if they are whole numbers on whole columns. Otherwise zero."""
    cost = problem.cost
    is_whole = (cost == np.where(problem.integer, np.round(cost), 0.0)).all() and np.abs(cost).max() < 1e6
    return float(np.gcd.reduce(cost.astype(int))) if is_whole else 0.0


class Master:
    """The master's own problem with its θ, and the scale at which the solvers see the objective."""

    def __init__(
        self,
        problem: Problem,
        theta_lower: Array,
        influence: tuple[Array, Array],
        mean: MeanScenario | None,
        reach: Array | None,
        step: float = 0.0,
        is_relaxed: bool = False,
        slack_price: float = 0.0,
    ) -> None:
        """`reach` is a generous guess at each x, given where the level-set method is to be used.

        Any better solution is better by `step`. With `is_relaxed`, the blocks leave out their integrality.
        """
        self.problem, self.theta_lower, self.mean = problem, theta_lower, mean
        self.reach = reach
        self.is_searched = bool(problem.integer.any() or problem.side)  # otherwise it is an LP
        self.raising_hurts, self.lowering_hurts = influence
        self.linked = self.raising_hurts | self.lowering_hurts
        self.width = len(problem.cost)
        self.caps_prices = True
        self.scale = 1.0
        self.step, self.slack_price = step, slack_price
        self.is_relaxed = is_relaxed
        self.ends_at_root = not (self.is_searched or is_relaxed)
        self.takes_block_cuts = bool(problem.integer.any()) and reach is None and not is_relaxed

    @property
    def has_many_cuts(self) -> bool:
        """Whether a round of blocks gives more than a handful."""
        return len(self.theta_lower) >= _SEVERAL_THETAS

    @property
    def is_large(self) -> bool:
        """Whether it has so many θ that their cuts make every LP of the tree slow."""
        return len(self.theta_lower) > _MANY_THETAS

    def clip(self, x: Array) -> Array:
        return np.minimum(np.maximum(x, self.problem.lower), self.problem.upper)

    def rounded(self, x: Array) -> Array:
        """Whole where it must be. Noise at a bound is removed too, since a penalty would multiply it."""
        problem = self.problem
        x = np.where(x - problem.lower < _NOISE, problem.lower, np.where(problem.upper - x < _NOISE, problem.upper, x))
        return np.where(problem.integer, np.round(x) + 0.0, x)

    def is_integral(self, x: Array) -> bool:
        return bool((np.abs(x - np.round(x))[self.problem.integer] <= FEASIBILITY_TOLERANCE).all())

    def fits(self, x: Array) -> bool:
        """Whether the master's own rows hold."""
        return not self.problem.violated_rows(x).any()

    def generous_corner(self, otherwise: Array) -> Array:
        """Each column at the bound that is easiest on the blocks, where there is one."""
        corner = np.where(self.raising_hurts, self.problem.lower, self.problem.upper)
        return np.where((self.raising_hurts != self.lowering_hurts) & np.isfinite(corner), corner, otherwise)

    @cached_property
    def filled_sides(self) -> tuple[Array, Array]:
        """The sides of the master's rows, as equations where shares can use up all the room at no cost or harm."""
        problem, matrix = self.problem, self.problem.matrix
        is_share = (problem.cost == 0) & ~problem.integer & (np.bincount(matrix.indices, minlength=self.width) == 1)
        helpful_way = ((1.0 * self.lowering_hurts - self.raising_hurts) * is_share)[matrix.indices]
        lower, upper = problem.row_lower.copy(), problem.row_upper.copy()
        for sign, side, other in ((1, problem.row_upper, lower), (-1, problem.row_lower, upper)):
            fills = sign * matrix.data * helpful_way > 0
            ends = np.where(
                (sign * matrix.data > 0) == fills, problem.upper[matrix.indices], problem.lower[matrix.indices]
            )
            reach = row_sums(matrix, sign * matrix.data * np.where(fills, ends, finite_or_zero(ends)))
            rows = (row_sums(matrix, fills) > 1) & np.isfinite(side) & (reach > sign * side)
            other[rows] = side[rows]
        return lower, upper

    @cached_property
    def shares(self) -> Array:
        """The columns in the rows that are filled."""
        problem, (lower, upper) = self.problem, self.filled_sides
        rows = np.flatnonzero((lower != problem.row_lower) | (upper != problem.row_upper))
        return np.isin(np.arange(self.width), problem.matrix[rows].indices) & (problem.cost == 0)

    def cost_of(self, x: Array) -> float:
        return self.problem.objective(x)

    def magnitude(self, x: Array, recourse: Array | float) -> float:
        return float(np.abs(self.problem.cost) @ np.abs(x) + np.abs(recourse).sum())

    def scale_for(self, magnitude: float, cuts: Cuts) -> float:
        """The factor that brings an objective of this size to the size that suits the solvers."""
        optimality = cuts.where(~cuts.feasibility)
        rate = typical_size(self.problem.cost) or typical_size(optimality.gradient.data)
        if magnitude <= 1e-6 * rate:  # noise around zero says nothing
            magnitude = max(rate, typical_size(optimality.gradient.data), typical_size(optimality.constant))
        return power_of_two(SCALED_MAGNITUDE / magnitude) if magnitude > 1e-30 else 1.0

    def _prices(self) -> tuple[Array, float]:
        """The costs and the constant that the solvers see: a penalty is capped, which can only lower the bound."""
        own, highest = self.problem, _HIGHEST_PRICE / self.scale
        cheap_end = np.where(own.cost > 0, own.lower, own.upper)
        capped = np.isfinite(cheap_end) & (np.abs(own.cost) > highest) & self.caps_prices
        prices = np.where(capped, np.sign(own.cost) * highest, own.cost)
        return prices, own.offset + float((own.cost - prices)[capped] @ cheap_end[capped])

    @property
    def scale(self) -> float:
        return self._scale

    @scale.setter
    def scale(self, scale: float) -> None:
        self._scale = scale
        self._cost, self._offset = self._prices()

    @property
    def suited_magnitude(self) -> float:
        return SCALED_MAGNITUDE / self.scale

    def formulation(self) -> Problem:
        """Columns x, θ and those of the mean scenario, with the objective and θ multiplied by `scale`."""
        own, thetas = self.problem, len(self.theta_lower)
        cost, lower, upper = (
            [self.scale * self._cost, np.ones(thetas)],
            [own.lower, np.where(self.scale * self.theta_lower > -1e12, self.scale * self.theta_lower, -np.inf)],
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
        return Point(x, theta, float(self._cost @ x + self._offset + theta.sum()))

    def unscaled(self, objective: float) -> float:
        return objective / self.scale + self._offset if abs(objective) < 1e19 else objective * np.inf

    def scaled(self, value: float) -> float:
        return (value - self._offset) * self.scale

    def violations(self, cuts: Cuts, point: Point) -> Array:
        return cuts.at(point.x) - np.where(cuts.feasibility, 0.0, point.theta[cuts.block])

    def violated(self, cuts: Cuts, point: Point, tolerance: float = 0.0) -> Cuts:
        """The cuts that the point violates. The tolerance is for the whole objective, and is shared among the θ."""
        each = max(tolerance, NOISE * SCALED_MAGNITUDE / self.scale) / len(self.theta_lower)
        return cuts.where(self.violations(cuts, point) > np.where(cuts.feasibility, 1e-8, max(each, 2e-8 / self.scale)))

    def learn_bounds(self, cuts: Cuts) -> None:
        """A cut's minimum over the box of x bounds its θ."""
        floors = cuts.constant + least_activity(cuts.gradient, self.problem.lower, self.problem.upper)
        floors -= 1e-15 * np.abs(cuts.constant)  # what is lost when a large constant cancels
        np.maximum.at(self.theta_lower, cuts.block[~cuts.feasibility], floors[~cuts.feasibility])
