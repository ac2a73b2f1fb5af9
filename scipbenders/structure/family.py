"""Blocks that share a matrix, stored once and handled together."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders.structure.coupling import Coupling
from scipbenders.structure.stated_rows import StatedRows
from scipbenders.util.arrays import Array, Matrix
from scipbenders.util.magnitudes import NOISE, ROUNDING
from scipbenders.util.scale import cost_unit

_ALWAYS_ON = np.ones((1, 1))


@dataclass(frozen=True)
class Switches:
    """Rows `coefficients @ y[columns] <= capacity * x[switch]` whose columns are each bounded by that x alone."""

    rows: Array
    switch: Array
    columns: Array  # padded to one width, with coefficient zero
    coefficients: Array
    capacity: Array


@dataclass(frozen=True)
class Family:
    """Member k is the block

        min weight[k] * cost[k] @ y
        with row_lower[k] <= T[k] @ x + W @ y <= row_upper[k]
        and lower[k] <= y <= upper[k] + slope[k] * (link[k] @ x)

    An array that is the same for all members has one row. A side or bound is infinite in all members or in none.

    The last columns may be the epigraph variables of the `roots`, in the same order. Each is then at least root^2 / on,
    where `on` is the master column that `perspective` picks for it, or else one.
    """

    blocks: Array
    weight: Array
    cost: Array
    W: Matrix
    T: Coupling
    row_lower: Array
    row_upper: Array
    lower: Array
    upper: Array
    integer: Array
    link: Coupling | None = None
    slope: Array | None = None
    ceiling: Array | None = None  # what y stays below anyway, so that a higher bound need not be imposed
    switches: Switches | None = None
    roots: Array | None = None
    perspective: Coupling | None = None
    is_scaled: bool = True  # a stage is not: its rows and columns are in the user's own units
    changed_rows: StatedRows | None = None  # how the decomposition has made its rows from those of the model

    def __len__(self) -> int:
        return len(self.blocks)

    @cached_property
    def transposed(self) -> Matrix:
        return self.W.T.tocsr()

    @property
    def epigraphs(self) -> slice:
        return slice(self.W.shape[1] - (0 if self.roots is None else len(self.roots)), None)

    @property
    def shares_duals(self) -> bool:
        """Whether the duals of one member are feasible for the others."""
        return len(self) > 1 and len(self.cost) == 1

    @property
    def stated_rows(self) -> StatedRows:
        return self.changed_rows or StatedRows.unchanged(self.W.shape[0])

    def stated_duals(self, multipliers: Mapping[int, Array], weight_of_costs: float = 1.0) -> dict[int, Array]:
        """Returns for each block the duals of its rows as the model has them. The multipliers include its weight."""
        none = np.zeros(self.W.shape[0])
        table = np.array([multipliers.get(block, none) for block in self.blocks.tolist()])
        reduced_costs = weight_of_costs * self.weight[:, None] * self.cost - table @ self.W
        return dict(zip(self.blocks.tolist(), self.stated_rows.duals(table, reduced_costs), strict=True))

    def take(self, members: Array) -> "Family":
        arrays = ("cost", "row_lower", "row_upper", "lower", "upper", "slope", "ceiling")
        own: dict[str, Any] = {
            name: of(getattr(self, name), members) for name in arrays if getattr(self, name) is not None
        }
        return replace(
            self,
            blocks=self.blocks[members],
            weight=self.weight[members],
            T=self.T.take(members),
            link=self.link and self.link.take(members),
            perspective=self.perspective and self.perspective.take(members),
            switches=self.switches and replace(self.switches, capacity=of(self.switches.capacity, members)),
            **own,
        )

    def with_rows(self, keep: Array) -> "Family":
        return replace(
            self,
            W=self.W[np.flatnonzero(keep)],
            T=self.T.keep_rows(keep),
            row_lower=shared(self.row_lower[:, keep]),
            row_upper=shared(self.row_upper[:, keep]),
        )

    def without_free_rows(self) -> "Family":
        """An LP needs a row, so a family that has none left gets 0 <= 0."""
        binds = np.isfinite(self.row_lower[0]) | np.isfinite(self.row_upper[0])
        if binds.all() and binds.any():
            return self
        if binds.any():
            return replace(self.with_rows(binds), changed_rows=self.stated_rows.kept(binds))
        W, T = sp.csr_array((1, self.W.shape[1])), Coupling(sp.csr_array((1, self.T.matrix.shape[1])), 1)
        emptied = replace(self, W=W, T=T, changed_rows=self.stated_rows.kept(binds))
        return replace(emptied, row_lower=np.full((1, 1), -np.inf), row_upper=np.zeros((1, 1)))

    def bounds_by_x(self) -> Coupling:
        """The matrices U of the bounds y <= upper + U x."""
        if self.link is None or self.slope is None:
            return Coupling(sp.csr_array((self.W.shape[1], self.T.matrix.shape[1])), self.W.shape[1])
        return self.link.scale_rows(self.slope)

    def floors(self, x_lower: Array, x_upper: Array) -> Array:
        """A lower bound on each member's value from the bounds of y alone; it may be -inf."""
        upper = self.upper
        if self.link is not None and self.slope is not None:
            ends = self.link.extremes(x_lower, x_upper)
            upper = upper + np.maximum(*(self.slope * np.where(self.slope == 0, 0.0, end) for end in ends))
        cheapest = np.where(self.cost > 0, self.lower, np.where(self.cost < 0, upper, 0.0))
        return self.weight * (self.cost * cheapest).sum(axis=1)

    def at(self, x: Array, *, ray: bool = False) -> "Snapshot":
        """The members with x fixed. Along a ray every finite constant counts as zero."""
        row_lower, row_upper, lower, upper = (
            np.where(np.isfinite(constants), 0.0, constants) if ray else constants
            for constants in (self.row_lower, self.row_upper, self.lower, self.upper)
        )
        shift, imposed = self.T.apply(x), upper
        if self.link is not None:
            imposed = upper = np.maximum(upper + self.slope * self.link.apply(x), lower)
            if self.ceiling is not None and not ray:
                imposed = np.where((upper >= self.ceiling) & (upper > lower), np.inf, upper)
        on = _ALWAYS_ON
        if self.perspective and not ray:
            on = np.where(self.perspective.counts() > 0, self.perspective.apply(x), 1.0)
        return Snapshot(row_lower - shift, row_upper - shift, lower, upper, imposed, on)


@dataclass(frozen=True)
class Snapshot:
    row_lower: Array
    row_upper: Array
    lower: Array
    upper: Array
    imposed_upper: Array  # without the bounds that cannot bind, which would only make the LP degenerate
    on: Array = field(default_factory=lambda: _ALWAYS_ON)  # what each square is divided by
    _: KW_ONLY
    accuracy: float = NOISE  # to which a block with squares is to be solved

    def take(self, members: Array) -> "Snapshot":
        arrays = (of(part, members) for part in vars(self).values() if isinstance(part, np.ndarray))
        return Snapshot(*arrays, accuracy=self.accuracy)

    def of_rays(self) -> "Snapshot":
        """Its solutions are the directions in which a solution can go on for ever, cut off at a length of one."""
        below, above = (np.where(np.isfinite(side), 0.0, side) for side in (self.row_lower, self.row_upper))
        upper = 1.0 * np.isinf(self.upper)
        return Snapshot(below, above, -1.0 * np.isinf(self.lower), upper, upper)


def of(array: Array, members: Array) -> Array:
    """The rows of some members, from an array that may have one row for all."""
    return array if len(array) == 1 else array[members]


def row_of(array: Array, member: int) -> Array:
    return array[0 if len(array) == 1 else member]


def shared(array: Array) -> Array:
    """One row, if all are the same."""
    return array[:1].copy() if len(array) > 1 and (array == array[0]).all() else array


def weighted(cost: Array, probability: Array) -> tuple[Array, Array]:
    """Splits `probability[k] * cost[k]` into a weight and costs near one, which proportional members share."""
    largest = np.abs(cost).max(axis=1)
    largest[largest == 0] = 1.0
    factors = largest / largest.max()  # of each member's costs, against those of the dearest member
    cost = cost / factors[:, None]
    if (np.abs(cost - cost[0]) <= ROUNDING * np.abs(cost[0])).all():
        cost = cost[:1]
    if not probability.all():  # such a member must be feasible, but costs nothing even if it is unbounded
        cost = cost * (probability > 0)[:, None]
        probability = np.where(probability > 0, probability, 1.0)
    unit = cost_unit(cost)
    return probability * factors * unit, cost / unit
