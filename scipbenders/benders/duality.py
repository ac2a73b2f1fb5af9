"""Optimality and feasibility cuts, from row multipliers by weak duality.

Write a block as min d'y with W y >= h - T x and l <= y <= u(x). For any multipliers π >= 0, with r = d - W'π,

    θ >= π'(h - T x) + max(r, 0)'l + min(r, 0)'u(x)

is the optimality cut. The feasibility cut is the same with d = 0 and θ = 0. Any multipliers give a valid cut, so
validity never rests on how they were found.

A stage is a block that also has the cuts of its own cost-to-go as rows. Their multipliers mix those into one cut,
a + g'y. Its slope g is added to d, and its constant a to the bound.

A square t >= y^2 / on is first replaced by a tangent, t >= 2 p y - p^2 on. Any p is valid, and the best one is where
the reduced costs of y and t make the parabola lowest (Geoffrion 1972).
"""

from collections.abc import Sequence
from functools import cached_property, reduce
from operator import add

import numpy as np

from scipbenders.benders.cuts import Cuts, Origin
from scipbenders.model.quadratic import lowest_points
from scipbenders.structure.family import Family, Snapshot, of
from scipbenders.util.arrays import Array, Matrix, finite_or_zero, product, row_maxima, sparse_rows
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import ENDLESS, FEASIBILITY_TOLERANCE, LP_NOISE, NOISE, ROUNDING, SMALL_TABLE
from scipbenders.util.scale import is_noise

_UNIT_OF_PROOF = ROUNDING / FEASIBILITY_TOLERANCE  # in an unscaled proof of infeasibility, no cost says what is small


class Duality:
    """The Lagrangian bound of a family's members. With `feasibility` the costs count as zero."""

    def __init__(self, family: Family) -> None:
        self._family = family
        self._least = np.where(np.isfinite(family.row_upper[0]), -np.inf, 0.0)
        self._most = np.where(np.isfinite(family.row_lower[0]), np.inf, 0.0)
        self._constants = [
            finite_or_zero(array) for array in (family.row_lower, family.row_upper, family.lower, family.upper)
        ]
        self._without_lower = np.flatnonzero(np.isinf(family.lower[0]))
        self._without_upper = np.flatnonzero(np.isinf(family.upper[0]))
        self._unbounded = np.concatenate((self._without_lower, self._without_upper))
        self._far = np.flatnonzero(np.maximum(*(np.abs(end).max(axis=0) for end in self._constants[2:])) > 1 / LP_NOISE)
        self._far_sizes = abs(family.transposed[self._far]) if len(self._far) else None
        self._is_zero = [not array.any() for array in self._constants]
        self._units: Array | float = 1.0  # of the reduced costs of the columns that lack a bound
        self._least_unit = 1.0
        if not family.is_scaled:  # a column with tiny entries is judged as if it were counted in larger units
            sizes = row_maxima(family.transposed)[self._unbounded]
            self._units = np.where(sizes > 0, np.minimum(sizes, 1.0), 1.0)
            self._least_unit = self._units.min(initial=1.0)

    def weights(
        self,
        duals: Array,
        members: Array,
        feasibility: bool = False,
        added_cost: Array | None = None,
        bounds: Sequence[Array] = (),
    ) -> list[Array]:
        """The multipliers of the lower sides, upper sides, lower bounds and upper bounds, and with squares of `on`."""
        family = self._family
        duals = np.minimum(np.maximum(duals, self._least), self._most)
        reduced = (0.0 if feasibility else of(family.cost, members)) - (family.transposed @ duals.T).T
        if added_cost is not None:
            reduced += added_cost
        if self._far_sizes is not None:  # noise in a reduced cost must not be multiplied by such a bound
            noise = ROUNDING * (self._far_sizes @ np.abs(duals).T).T
            reduced[:, self._far] *= np.abs(reduced[:, self._far]) > noise
        of_on = [] if family.roots is None else [self._take_tangents(reduced, members, bounds)]
        return [np.maximum(duals, 0), np.minimum(duals, 0), np.maximum(reduced, 0), np.minimum(reduced, 0), *of_on]

    def _take_tangents(self, reduced: Array, members: Array, bounds: Sequence[Array]) -> Array:
        """Moves the reduced cost of each epigraph variable to its root. Returns the multiplier of `on`."""
        family, roots = self._family, self._family.roots
        slope, curvature = reduced[:, roots], reduced[:, family.epigraphs]
        curvature = curvature * (np.maximum(np.abs(slope), curvature) > NOISE) * (curvature > 0)  # noise has no ratio
        lower, upper = (bound[:, roots] for bound in bounds or (of(family.lower, members), of(family.upper, members)))
        upper = upper if family.slope is None else upper + of(family.slope, members)[:, roots]  # where the switch is on
        points = lowest_points(slope, curvature, lower, upper)
        is_inside = (curvature > 0) & (lower < points) & (points < upper)
        reduced[:, roots] = np.where(is_inside, 0.0, slope + 2 * curvature * points)
        return -curvature * points**2

    def cuts(self, duals: Array, members: Array, feasibility: bool = False) -> Cuts:
        """Returns the cut of each member, from its row of multipliers."""
        family = self._family
        weights = self.weights(duals, members, feasibility)
        if not self._have_their_bounds(weights, feasibility).all():
            raise NumericalTrouble("the LP solver returned duals that are not feasible")
        constant = self._constant(weights, members)
        scale = np.ones(len(members)) if feasibility else family.weight[members]
        slopes = self.slopes(weights, members, scale)
        blocks = family.blocks[members]
        return Cuts.of(blocks, constant * scale, slopes, feasibility, Origin.of(blocks, duals * scale[:, None]))

    def stage_cuts(
        self,
        duals: Array,
        members: Array,
        feasibility: bool,
        added_cost: Array,
        y: Array,
        bounds: Sequence[Array] = (),
    ) -> Array:
        """Returns the same cuts for a stage, as a table with a constant and a slope in each line.

        `added_cost` is g, and the caller adds a. The constant is minus infinity where the multipliers prove nothing.
        A reduced cost that lacks its bound but is mere noise counts at the solution y, so the cut stays exact there.
        `bounds` may have narrower lower and upper bounds than the family's, within which the cuts then hold.
        """
        weights = self.weights(duals, members, feasibility, added_cost, bounds)
        of_bounds = np.zeros(len(members))
        for weight, bound in zip(weights[2:4], bounds, strict=False):
            is_usable = np.abs(bound) <= ENDLESS
            of_bounds += np.einsum("ij,ij->i", weight, np.where(is_usable, bound, 0.0))
            weight[is_usable] = 0.0
        noise = np.einsum("ij,ij->i", np.hstack(self._lacking_bounds(weights)), y[:, self._unbounded])
        constant = self._constant(weights, members) + of_bounds + noise
        constant[~self._have_their_bounds(weights, feasibility, added_cost)] = -np.inf
        return np.column_stack((constant, self.stage_slopes(weights[0] + weights[1], members)))

    def _constant(self, weights: list[Array], members: Array) -> Array:
        """Returns each member's bound at x = 0."""
        family = self._family
        constant = np.zeros(len(members))
        for weight, constants, is_zero in zip(weights[:4], self._constants, self._is_zero, strict=True):
            if not is_zero:
                constant += np.einsum("ij,ij->i", weight, of(constants, members))
        if family.roots is not None:
            is_switched = of(family.perspective.counts(), members) > 0 if family.perspective else False
            constant += np.where(is_switched, 0.0, weights[4]).sum(axis=1)
        return constant

    def stage_slopes(self, duals: Array, members: Array) -> Array:
        """Returns the slopes as a table. In a stage, x enters only the rows, and a member may come at many x."""
        T = self._family.T
        return -(T.dense_gradient(duals, members) if T.copies == 1 else T.gradient(duals, members).toarray())

    def slopes(self, weights: list[Array], members: Array, scale: Array) -> Matrix:
        """How each member's bound, times its scale, changes with x."""
        family = self._family
        terms = (
            [(family.T, (weights[0] + weights[1]) * -scale[:, None])] if family.T.matrix.nnz or not family.link else []
        )
        if family.link is not None and family.slope is not None:
            terms.append((family.link, weights[3] * of(family.slope, members) * scale[:, None]))
        if family.perspective:
            terms.append((family.perspective, weights[4] * scale[:, None]))
        if len(members) == len(family) and family.T.matrix.shape[1] * len(family) <= SMALL_TABLE:
            return sparse_rows(reduce(add, (part.dense_gradient(rates, members) for part, rates in terms)))
        return reduce(add, (part.gradient(rates, members) for part, rates in terms))

    def are_feasible(self, duals: Array, members: Array, feasibility: bool = False) -> Array:
        """False where a column without a bound has a reduced cost that needs one: such duals prove nothing."""
        return self._have_their_bounds(self.weights(duals, members, feasibility), feasibility)

    def _lacking_bounds(self, weights: list[Array]) -> tuple[Array, Array]:
        """Returns the multipliers of the lower and the upper bounds that do not exist."""
        return weights[2][:, self._without_lower], weights[3][:, self._without_upper]

    def _have_their_bounds(self, weights: list[Array], feasibility: bool, added_cost: Array | None = None) -> Array:
        """Says for each member whether all reduced costs that need a missing bound are noise."""
        wrong = self._lacking_bounds(weights)
        unit = _UNIT_OF_PROOF if feasibility and not self._family.is_scaled else 1.0
        unseen = LP_NOISE * unit * self._least_unit
        if wrong[0].max(initial=0.0) <= unseen and wrong[1].min(initial=0.0) >= -unseen:
            return np.ones(len(weights[0]), bool)
        term_sizes = (self._unbounded_sizes @ (weights[0] - weights[1]).T).T
        if added_cost is not None:
            term_sizes += np.abs(added_cost[:, self._unbounded])
        units = unit * self._units
        return np.asarray(is_noise(np.hstack(wrong) / units, term_sizes / units).all(axis=1))

    @cached_property
    def _unbounded_sizes(self) -> Matrix:
        return abs(self._family.transposed[self._unbounded])

    @staticmethod
    def values(weights: list[Array], snapshot: Snapshot) -> Array:
        """The bound that each set of multipliers (a row) gives for each member (a column)."""
        constants = (snapshot.row_lower, snapshot.row_upper, snapshot.lower, snapshot.upper)
        total = np.zeros((len(weights[0]), 1))
        for weight in weights[4:]:
            total = total + product(weight, np.broadcast_to(snapshot.on, (len(snapshot.on), weight.shape[1])).T)
        for weight, array in zip(weights[:4], constants, strict=True):
            if len(array) == 1:
                total = total + product(weight, finite_or_zero(array).T)
            elif len(used := (np.isfinite(array[0]) & weight.any(axis=0)).nonzero()[0]):
                total = total + product(weight[:, used], array.T[used])
        return total
