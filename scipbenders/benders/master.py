"""The master problem: min c'x + Σ θ, under the rows that hold x alone. The cuts are added to it later.

With a budget row, the θ are in that row and not in the objective.
"""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.cuts import Cuts
from scipbenders.model.problem import Problem
from scipbenders.structure.budget import BudgetRow
from scipbenders.structure.influence import Influence
from scipbenders.structure.locality import Locality
from scipbenders.structure.mean import MeanScenario
from scipbenders.util.arrays import Array, least_activity, power_of_two, typical_size
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import (
    ENDLESS,
    FEASIBILITY_TOLERANCE,
    LAST_DIGITS,
    LP_TOLERANCE,
    NOISE,
    SOLVER_INFINITY,
    TINY,
    WIDE_SPAN,
)
from scipbenders.util.scale import least_cost

_NOTABLE_TERM = 1e-3  # the fraction of the magnitude from which a large value's cost counts for the scale

SCALED_MAGNITUDE = 1e4  # of the objective that the solvers see, so that their tolerances are far below the gap
SCALE_DRIFT = 100.0  # a scale that is further off than this factor is changed
_LOWEST_PRICE, _HIGHEST_PRICE = 1e-4, 1e7  # in that objective
_PRICE_STEP = 100.0
_LARGEST_BUDGET = 1e4 * SCALED_MAGNITUDE


@dataclass(frozen=True)
class Point:
    """A solution of the master, in the model's own units. `magnitude` is the sum of the objective's absolute terms."""

    x: Array
    theta: Array
    value: float
    magnitude: float


@dataclass
class Master:
    """The master's own problem with its θ, and the scale at which the solvers see the objective."""

    problem: Problem
    theta_lower: Array
    influence: Influence
    mean: MeanScenario | None = None  # a block that the master retains, as a lower bound on the sum of the θ
    step: float = 0.0  # any better solution is better by this much
    is_relaxed: bool = False  # the blocks leave out their integrality
    is_costless: bool = False  # neither x nor the blocks cost anything, so any solution will do
    budget: BudgetRow | None = None
    scale: float = field(default=1.0, init=False)
    caps_prices: bool = field(default=True, init=False)

    def __post_init__(self) -> None:
        self.width, self.linked = len(self.problem.cost), self.influence.linked
        self.needs_tree = bool(self.problem.integer.any() or self.problem.side)  # otherwise it is an LP
        self.is_mixed = bool((self.linked & ~self.problem.integer).any())  # the blocks see a continuous column
        self._least_price, self._highest_price = np.inf, _HIGHEST_PRICE
        self.rescale(1.0)

    @property
    def locality(self) -> Locality:
        """Says which θ see each column, as far as that is known."""
        return self.influence.locality or Locality.unseen(self.width)

    def clip(self, x: Array) -> Array:
        return np.minimum(np.maximum(x, self.problem.lower), self.problem.upper)

    def rounded(self, x: Array) -> Array:
        """Whole where it must be. Noise at a bound is removed too, since a penalty would multiply it."""
        lower, upper, noise = self.problem.lower, self.problem.upper, 1e-10
        x = np.where(x - lower < noise, lower, np.where(upper - x < noise, upper, x))
        return np.where(self.problem.integer, np.round(x) + 0.0, x)

    def is_integral(self, x: Array) -> bool:
        return bool((np.abs(x - np.round(x))[self.problem.integer] <= FEASIBILITY_TOLERANCE).all())

    def fits(self, x: Array) -> bool:
        """Whether the master's own rows hold."""
        return not self.problem.violated_rows(x).any()

    def cost_of(self, x: Array) -> float:
        return self.problem.objective(x)

    def magnitude(self, x: Array, recourse: Array | float) -> float:
        return float(np.abs(self.problem.cost) @ np.abs(x) + np.abs(recourse).sum())

    def note_large_values(self, x: Array, magnitude: float) -> None:
        prices = np.abs(self.problem.cost)
        matters = (np.abs(x) > WIDE_SPAN) & (prices * np.abs(x) > _NOTABLE_TERM * magnitude)
        self._least_price = prices[matters].min(initial=self._least_price)

    def formulation(self) -> Problem:
        """The columns x and θ, without cuts. The objective and the θ are multiplied by `scale`."""
        own, count, floors = self.problem, len(self.theta_lower), self.scale * self.theta_lower
        matrix = sp.hstack([own.matrix, sp.csr_array((len(own.row_lower), count))])
        rows: list[tuple[Any, Any, Any]] = [(matrix, own.row_lower, own.row_upper)]
        if self.budget:
            rows.append((np.r_[self.scale * self.budget.cost, np.ones(count)], -np.inf, self.scale * self.budget.side))
        whole = Problem(
            np.r_[self.scale * self._cost, np.full(count, 0.0 if self.budget else 1.0)],
            constraints=rows,
            integrality=np.r_[own.integer, np.zeros(count)],
            bounds=(
                np.r_[own.lower, np.where(floors > -ENDLESS, floors, -np.inf)],
                np.r_[own.upper, np.full(count, np.inf)],
            ),
        )
        return (self.mean.added_to(whole, self.scale) if self.mean else whole).replace(side=own.side)

    def point(self, values: Array) -> Point:
        """From the values of the formulation's columns."""
        x, theta = values[: self.width], values[self.width : self.width + len(self.theta_lower)] / self.scale
        value = self._cost @ x + self._offset + (0.0 if self.budget else theta.sum())
        return Point(x, theta, float(value), self.magnitude(x, theta))

    def violations(self, cuts: Cuts, point: Point) -> Array:
        return cuts.at(point.x) - np.where(cuts.feasibility, 0.0, point.theta[cuts.theta])

    def violated(self, cuts: Cuts, point: Point, tolerance: float = 0.0) -> Cuts:
        """The cuts that the point violates. The tolerance is for the whole objective, and is divided among the θ."""
        each = max(max(tolerance, NOISE * self.suited_magnitude) / len(self.theta_lower), 2 * LP_TOLERANCE / self.scale)
        return cuts.where(self.violations(cuts, point) > np.where(cuts.feasibility, LP_TOLERANCE, each))

    def least_thetas(self, cuts: Cuts, x: Array) -> Array:
        """What the cuts say that the blocks of each θ cost at least."""
        thetas = self.theta_lower.copy()
        np.maximum.at(thetas, cuts.theta[~cuts.feasibility], cuts.at(x)[~cuts.feasibility])
        return thetas

    def learn_bounds(self, cuts: Cuts) -> None:
        """A cut's minimum over the box of x bounds its θ."""
        floors = cuts.constant + least_activity(cuts.gradient, self.problem.lower, self.problem.upper)
        floors -= LAST_DIGITS * np.abs(cuts.constant)  # what is lost when a large constant cancels
        np.maximum.at(self.theta_lower, cuts.theta[~cuts.feasibility], floors[~cuts.feasibility])

    def scale_for(self, magnitude: float, cuts: Cuts) -> float:
        """The factor that brings an objective of this size to the size that suits the solvers."""
        optimality = cuts.where(~cuts.feasibility)
        slope = typical_size(optimality.gradient.data)
        rate = least_cost(np.r_[self.problem.cost, slope])
        if magnitude <= FEASIBILITY_TOLERANCE * rate:  # noise around zero says nothing
            magnitude = max(rate, slope, typical_size(optimality.constant))
        return self.scale_of(magnitude) if magnitude > TINY else 1.0

    def scale_of(self, magnitude: float) -> float:
        """A column that counts billions can matter at a tiny price, which must stay above the solvers' tolerance."""
        return power_of_two(max(SCALED_MAGNITUDE / magnitude, _LOWEST_PRICE / self._least_price))

    def rescale(self, scale: float) -> None:
        """A penalty that would swamp the other costs is capped, which can only lower the bound."""
        if self.budget and scale * abs(self.budget.side) > _LARGEST_BUDGET:
            raise NumericalTrouble("the budget row is too far above the size of the objective")
        own, highest = self.problem, self._highest_price / scale
        cheap_end = np.where(own.cost > 0, own.lower, own.upper)
        capped = np.isfinite(cheap_end) & (np.abs(own.cost) > highest) & self.caps_prices
        self.scale, self._cost = scale, np.where(capped, np.sign(own.cost) * highest, own.cost)
        self._offset = own.offset + float((own.cost - self._cost)[capped] @ cheap_end[capped])

    def raise_price_cap(self) -> bool:
        """Raises the cap for the next `rescale`, and says whether it holds any price down."""
        self._highest_price *= _PRICE_STEP
        return bool((self._cost != self.problem.cost).any())

    @property
    def suited_magnitude(self) -> float:
        return SCALED_MAGNITUDE / self.scale

    def unscaled(self, objective: float) -> float:
        return objective / self.scale + self._offset if abs(objective) < SOLVER_INFINITY else objective * np.inf

    def scaled(self, value: float) -> float:
        return (value - self._offset) * self.scale
