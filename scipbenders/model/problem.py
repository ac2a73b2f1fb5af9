"""A MILP as sparse arrays, perhaps with quadratic terms."""

import copy
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, Self

import numpy as np
import scipy.sparse as sp

from scipbenders.model.checks import as_bounds, as_constraints, as_integer_mask, as_matrix, as_names, as_vector
from scipbenders.model.locator import Locator
from scipbenders.model.names import Names
from scipbenders.model.quadratic import OBJECTIVE, Squares, Terms
from scipbenders.model.side import SideConstraints
from scipbenders.util.arrays import Array, Matrix, dot, entries_where, entry_rows
from scipbenders.util.magnitudes import ENDLESS, FEASIBILITY_TOLERANCE, LAST_DIGITS, NOISE
from scipbenders.util.options import check_choice
from scipbenders.util.words import counted


class Problem:
    """Optimise `cost @ z + offset` with `row_lower <= matrix @ z <= row_upper` and `lower <= z <= upper`.

    The arguments are those of `scipy.optimize.milp`: `constraints` is a `LinearConstraint`, a tuple
    `(A, lower, upper)` or a list of them, and `bounds` is a `Bounds` or a pair. All arrays are copied.

    A `hessian` H adds `z @ H @ z / 2` to the objective. `row_hessians` maps the numbers of rows to such matrices.
    """

    def __init__(
        self,
        c: Any,
        *,
        constraints: Any = (),
        integrality: Any = 0,
        bounds: Any = (0, np.inf),
        sense: str = "minimize",
        offset: float = 0.0,
        names: Sequence[str] | None = None,
        row_names: Sequence[str] | None = None,
        hessian: Any = None,
        row_hessians: Mapping[int, Any] | None = None,
    ) -> None:
        check_choice("sense", sense, ("minimize", "maximize"))
        self.sense = str(sense)
        self.cost = as_vector("c", c, finite=True)
        self.offset = float(as_vector("offset", offset, 1, finite=True)[0])
        self.matrix, self.row_lower, self.row_upper = as_constraints(constraints, len(self.cost))
        self.lower, self.upper = as_bounds("bounds", bounds, len(self.cost))
        self.integer = as_integer_mask("integrality", integrality, len(self.cost))
        self.names = as_names("names", names, "x", len(self.cost))
        self.row_names = as_names("row_names", row_names, "r", len(self.row_lower))
        self.quadratic = Terms.of_hessians(hessian, row_hessians, *self.matrix.shape)
        self.squares: Squares | None = None  # what the terms become, for the search
        self.side: SideConstraints | None = None
        self.first_stage: Array | None = None  # master columns, where the caller has said which
        self.notes: list[str] = []  # what the reader had to decide
        self.locate: Locator | None = None
        self.scip_columns: dict[tuple[int, str], int] = {}  # by the index and name of a SCIP variable

    @classmethod
    def two_stage(
        cls,
        c: Any,
        d: Any,
        T: Any,
        W: Any,
        lower: Any = -np.inf,
        upper: Any = np.inf,
        *,
        x_constraints: Any = (),
        x_integrality: Any = 1,
        x_bounds: Any = (0, np.inf),
        y_bounds: Any = (0, np.inf),
        sense: str = "minimize",
    ) -> Self:
        """Optimise `c @ x + d @ y` with `lower <= T @ x + W @ y <= upper`; x0, x1, ... are the master."""
        c, d = as_vector("c", c, finite=True), as_vector("d", d, finite=True)
        T = as_matrix("T", T, None, len(c))
        W = as_matrix("W", W, T.shape[0], len(d))
        first, first_lower, first_upper = as_constraints(x_constraints, len(c))
        box = zip(as_bounds("x_bounds", x_bounds, len(c)), as_bounds("y_bounds", y_bounds, len(d)), strict=True)
        problem = cls(
            np.r_[c, d],
            constraints=[
                (sp.hstack([T, W]), as_vector("lower", lower, T.shape[0]), as_vector("upper", upper, T.shape[0])),
                (sp.hstack([first, sp.csr_array((first.shape[0], len(d)))]), first_lower, first_upper),
            ],
            integrality=np.r_[as_integer_mask("x_integrality", x_integrality, len(c)), np.zeros(len(d))],
            bounds=[np.concatenate(side) for side in box],
            sense=sense,
            names=Names(len(c) + len(d), lambda: [*Names.numbered("x", len(c)), *Names.numbered("y", len(d))]),
        )
        problem.first_stage = np.arange(len(c))
        return problem

    def __repr__(self) -> str:
        rows, columns = self.matrix.shape
        integer = np.count_nonzero(self.integer)
        size = f"{counted(columns, 'column')} ({integer:,} integer), {counted(rows, 'row')}"
        terms = f", {counted(len(self.quadratic), 'quadratic term')}" if self.quadratic else ""
        return f"{self.sense}, {size}, {counted(self.matrix.nnz, 'nonzero')}{terms}"

    @property
    def sign(self) -> float:
        """Multiplies the objective into one that is minimised."""
        return 1.0 if self.sense == "minimize" else -1.0

    @property
    def binary(self) -> Array:
        return self.integer & (self.lower >= 0) & (self.upper <= 1)

    def is_binary_in(self, columns: Array) -> bool:
        """Whether each of these columns is binary or fixed."""
        return bool((self.binary | (self.lower == self.upper))[columns].all())

    @property
    def in_side_constraints(self) -> Array:
        mask = np.zeros(len(self.cost), bool)
        mask[self.side.columns if self.side else []] = True
        return mask

    @property
    def in_squares(self) -> Array:
        mask = np.zeros(len(self.cost), bool)
        mask[np.concatenate(self.squares) if self.squares else []] = True
        return mask

    @property
    def discrete(self) -> Array:
        """The columns that no LP can hold."""
        return self.integer | self.in_side_constraints

    @property
    def is_nonlinear(self) -> bool:
        return self.side is not None and "nonlinear" in self.side.kinds

    def bare(self) -> Self:
        """Without its names and its ties to the user's objects, which are slow or impossible to send to a process."""
        names = {"names": Names.numbered("x", len(self.cost)), "row_names": Names.numbered("r", len(self.row_lower))}
        return self.replace(locate=None, scip_columns={}, **names)

    def replace(self, **attributes: Any) -> Self:
        changed = copy.copy(self)
        vars(changed).update(attributes)
        return changed

    def normalised(self) -> Self:
        """The same problem as a minimisation, with whole bounds on its integer columns."""
        return self.replace(
            sense="minimize",
            cost=self.sign * self.cost,
            offset=self.sign * self.offset,
            quadratic=self.quadratic and self.quadratic.with_objective_times(self.sign),
            lower=np.where(self.integer, np.ceil(self.lower - FEASIBILITY_TOLERANCE), self.lower),
            upper=np.where(self.integer, np.floor(self.upper + FEASIBILITY_TOLERANCE), self.upper),
        )

    def restricted(self, rows: Array, columns: Array) -> "Problem":
        """The given rows on the given columns. With side constraints, the columns are sorted and hold theirs."""
        part = Problem(
            self.cost[columns],
            constraints=(self.matrix[rows][:, columns], self.row_lower[rows], self.row_upper[rows]),
            integrality=self.integer[columns],
            bounds=(self.lower[columns], self.upper[columns]),
            sense=self.sense,
            offset=self.offset,
            names=self.names.take(columns),
            row_names=self.row_names.take(rows),
        )
        part.quadratic = self.quadratic and self.quadratic.restricted(rows, columns, self.matrix.shape)
        if self.side:
            part.side = replace(self.side, columns=np.searchsorted(columns, self.side.columns))
        return part

    def with_rows(self, rows: Array) -> Self:
        sides = {"row_lower": self.row_lower[rows], "row_upper": self.row_upper[rows]}
        return self.replace(matrix=self.matrix[rows], row_names=self.row_names.take(rows), **sides)

    def with_row_emptied(self, row: int) -> Self:
        """Returns the problem with no entries and no sides in that row, so that all others keep their numbers."""
        is_it = np.arange(len(self.row_lower)) == row
        return self.replace(
            matrix=entries_where(self.matrix, ~is_it[entry_rows(self.matrix)]),
            row_lower=np.where(is_it, -np.inf, self.row_lower),
            row_upper=np.where(is_it, np.inf, self.row_upper),
        )

    def with_columns(self, names: Names, lower: float) -> Self:
        """Continuous ones after its own, without costs or entries."""
        zeros = np.zeros(len(names))
        return self.replace(
            matrix=sp.hstack([self.matrix, sp.csr_array((len(self.row_lower), len(names)))], format="csr"),
            cost=np.r_[self.cost, zeros],
            lower=np.r_[self.lower, zeros + lower],
            upper=np.r_[self.upper, zeros + np.inf],
            integer=np.r_[self.integer, zeros > 0],
            names=self.names + names,
        )

    def with_definitions(self, forms: Matrix, names: Names) -> Self:
        """With a free column for each linear form, and a row `form - column = 0` of the same name."""
        wider, zeros = self.with_columns(names, -np.inf), np.zeros(len(names))
        return wider.replace(
            matrix=sp.vstack([wider.matrix, sp.hstack([forms, -sp.eye_array(len(names))])], format="csr"),
            row_lower=np.r_[self.row_lower, zeros],
            row_upper=np.r_[self.row_upper, zeros],
            row_names=self.row_names + names,
        )

    def reduced_costs(self, duals: Array, point: Array | None = None) -> Array:
        """With a point, the quadratic terms count by their gradient there."""
        curved = self.quadratic.gradient(point, np.r_[-duals, 1.0]) if self.quadratic and point is not None else 0.0
        return self.cost - duals @ self.matrix + curved

    def binding_matrix(self) -> Matrix:
        """The matrix, with no entries in the rows that have no finite side."""
        binds = np.isfinite(self.row_lower) | np.isfinite(self.row_upper)
        return self.matrix if binds.all() else entries_where(self.matrix, binds[entry_rows(self.matrix)])

    def ranges(self) -> dict[str, list[float] | None]:
        """The smallest and the largest size among the finite nonzero numbers of each part."""
        parts = {
            "matrix": self.matrix.data,
            "objective": self.cost,
            "sides": np.r_[self.row_lower, self.row_upper],
            "bounds": np.r_[self.lower, self.upper],
        }
        sizes = {part: np.abs(values[np.isfinite(values) & (values != 0)]) for part, values in parts.items()}
        return {part: [float(found.min()), float(found.max())] if len(found) else None for part, found in sizes.items()}

    def objective(self, point: Array) -> float:
        return dot(self.cost, point) + self.offset + (self.term_totals(point)[OBJECTIVE] if self.quadratic else 0.0)

    def term_totals(self, point: Array, are_absolute: bool = False) -> Array:
        """What the quadratic terms add to each row, and last to the objective."""
        if not self.quadratic:
            return np.zeros(len(self.row_lower) + 1)
        values = self.quadratic.at(point)
        return self.quadratic.totals(np.abs(values) if are_absolute else values, len(self.row_lower))

    def has_empty_range(self) -> bool:
        """Whether the bounds of one column, or the sides of one row, leave it no value."""
        return is_empty(self.lower, self.upper) or is_empty(self.row_lower, self.row_upper)

    def box_holds(self, other: "Problem") -> bool:
        """Whether its bounds and integrality allow all that those of another problem with as many columns do."""
        return not ((other.lower < self.lower) | (other.upper > self.upper) | (self.integer & ~other.integer)).any()

    def magnitude(self, point: Array) -> float:
        """The size of the objective's terms, which may cancel in its value."""
        curved = 0.0
        if self.quadratic:  # products that cancel, as in (u - v)^2, count only for the digits that they lose
            net, gross = self._net_and_gross(point, OBJECTIVE)
            curved = abs(net) + LAST_DIGITS / NOISE * gross
        return dot(np.abs(self.cost), np.abs(point)) + curved

    def loses_its_digits_at(self, point: Array) -> bool:
        """Says whether the objective's products are so large there that rounding decides what is left of them."""
        if not self.quadratic:
            return False
        net, gross = self._net_and_gross(point, OBJECTIVE)
        return bool(LAST_DIGITS * gross > 0.01 * (dot(np.abs(self.cost), np.abs(point)) + abs(net) + 1))

    def meets_a_side_by_rounding(self, point: Array) -> bool:
        """Says whether a row reaches a side other than zero only by the rounding errors of huge terms that cancel.

        Such errors come from decimal entries. A whole number is stored exactly.
        """
        if np.abs(point).max(initial=0.0) <= ENDLESS:
            return False
        activity = self._activity(point)
        decimal_terms = abs(entries_where(self.matrix, self.matrix.data % 1 != 0)) @ np.abs(point)
        cancels = (decimal_terms > ENDLESS) & (np.abs(activity) <= LAST_DIGITS * decimal_terms)
        needs_a_value = (self.row_lower > FEASIBILITY_TOLERANCE) | (self.row_upper < -FEASIBILITY_TOLERANCE)
        return bool((needs_a_value & cancels).any())

    @property
    def has_quadratic_rows(self) -> bool:
        return bool(self.quadratic and (self.quadratic.rows != OBJECTIVE).any())

    def _activity(self, point: Array) -> Array:
        """Returns the value of each row, with its quadratic terms."""
        return self.matrix @ point + (self.term_totals(point)[:OBJECTIVE] if self.quadratic else 0.0)

    def _net_and_gross(self, point: Array, rows: Array | int) -> tuple[Any, Any]:
        """Returns the sum of the products in these rows, and the sum of their sizes."""
        return self.term_totals(point)[rows], self.term_totals(point, True)[rows]

    def cleaned(self, point: Array) -> Array:
        return cleaned(point, self.lower, self.upper, self.integer)

    def violated_rows(self, point: Array, tolerance: float = FEASIBILITY_TOLERANCE) -> Array:
        activity = self._activity(point)
        excess = np.maximum(self.row_lower - activity, activity - self.row_upper)
        violated = ~(excess <= tolerance)
        if len(rows := np.flatnonzero(violated)):
            part, free = self.matrix[rows], np.where(self.integer, 0.0, point)
            net, gross = self._net_and_gross(free, rows)
            sizes = abs(part) @ np.abs(free) + gross, abs(part) @ np.abs(point)
            allowed = row_tolerance(tolerance, part @ free + net, *sizes)
            violated[rows] = ~(excess[rows] <= allowed)
        return violated

    def violation(self, point: Array, tolerance: float = FEASIBILITY_TOLERANCE) -> str | None:
        """What the point violates, in words, or None if it is feasible."""
        checks = (
            ("the bounds of", self.names, outside(point, self.lower, self.upper, tolerance)),
            ("the integrality of", self.names, self.integer & (np.abs(point - np.round(point)) > tolerance)),
            ("row", self.row_names, self.violated_rows(point, tolerance)),
        )
        for what, names, violated in checks:
            if violated.any():
                return f"{what} {names.take(np.flatnonzero(violated)[:1])[0]}"
        if self.side and not self.side.hold_at(point):
            return f"a constraint of kind {' or '.join(self.side.kinds)}"
        return None


def is_empty(lower: Array, upper: Array) -> bool:
    return bool(empty_ranges(lower, upper).any())


def empty_ranges(lower: Array, upper: Array) -> Array:
    return (lower > upper + 1e-9) | (lower == np.inf) | (upper == -np.inf)


def cleaned(values: Array, lower: Array, upper: Array, integer: Array) -> Array:
    """Inside the bounds, and whole where they must be."""
    values = np.minimum(np.maximum(values, lower), upper)
    values[..., integer] = np.round(values[..., integer])
    return values


def row_tolerance(tolerance: float, continuous_part: Array, continuous_terms: Array, all_terms: Array) -> Array:
    """Relative to what is left of a row once its integer columns are moved over, so that no big M widens it.

    The sums of absolute terms allow for what floating point loses when large terms cancel.
    """
    left = np.maximum(np.abs(continuous_part), 1e-3 * continuous_terms)
    return tolerance * np.maximum(1.0, left) + 1e-15 * all_terms


def outside(values: Array, lower: Array, upper: Array, tolerance: float | Array) -> Array:
    allowed = tolerance * np.maximum(1.0, np.abs(values))
    return ~((values >= lower - allowed) & (values <= upper + allowed))
