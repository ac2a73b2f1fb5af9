"""The steps that take the quadratic terms out of a model: into separate squares for Benders, or over to SCIP."""

from dataclasses import replace

import numpy as np
import scipy.sparse as sp

from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import OBJECTIVE, Squares
from scipbenders.model.to_scip import with_terms_as_side
from scipbenders.transform.step import Step
from scipbenders.transform.sums_of_squares import NotConvex, as_sum_of_squares
from scipbenders.util.arrays import Array, entries_where, entry_rows, indicator, row_lengths, with_data
from scipbenders.util.atomic import PathLike
from scipbenders.util.clock import Clock
from scipbenders.util.words import counted


class _Extension(Step):
    """Adds columns and rows after the model's own."""

    model: Problem

    def __init__(self, problem: Problem) -> None:
        self._height, self._width = problem.matrix.shape

    def undo_point(self, point: Array) -> Array:
        return point[: self._width]

    def undo_columns(self, labels: Array) -> Array:
        return labels[: self._width]

    def undo_duals(self, duals: Array) -> Array:
        return duals[: self._height]


class WithCopiesInTerms(_Extension):
    """The terms of a block can hold only its own columns, so it gets a copy of each of these that is in them."""

    summary = ""

    def __init__(self, problem: Problem, of_master: Array) -> None:
        super().__init__(problem)
        self.model = problem
        if (terms := problem.quadratic) and len(copied := np.intersect1d(terms.columns, of_master)):
            places, names = np.arange(self._width), Names.of([f"{problem.names[j]}#copy" for j in copied])
            places[copied] = self._width + np.arange(len(copied))
            self.model = problem.with_definitions(indicator(copied, self._width), names)
            self.model.quadratic = terms.moved(np.arange(self._height), places)


class WithSquaresSeparated(_Extension):
    """A linear form that is squared gets a column and a row. Each square is replaced by an epigraph variable.

    Raises NotConvex with the term in words.
    """

    def __init__(self, problem: Problem, clock: Clock) -> None:
        super().__init__(problem)
        assert problem.quadratic
        width, terms = self._width, problem.quadratic.summed()
        problem = _with_totals_relaxed(problem, terms.rows, terms.columns)
        has_lower, has_upper = np.isfinite(problem.row_lower), np.isfinite(problem.row_upper)
        signs = np.r_[1.0 * has_upper - has_lower, problem.sign]  # that make each row convex; zero where none does
        is_linear = (terms.left == terms.right) & problem.binary[terms.left]  # since x^2 = x
        is_linear &= ~np.isin(terms.left, terms.where(terms.left != terms.right).columns)
        linear, terms = terms.where(is_linear), terms.where(~is_linear & np.r_[has_lower | has_upper, True][terms.rows])
        try:
            for k in np.flatnonzero(signs[terms.rows] == 0)[:1]:
                raise NotConvex(k)
            convex = replace(terms, values=signs[terms.rows] * terms.values)
            found = as_sum_of_squares(convex, width, bool(problem.integer.any()), clock)
        except NotConvex as fault:
            raise NotConvex(terms.describe(fault.args[0], problem.names, problem.row_names)) from None

        is_long = row_lengths(found.forms) > 1
        self._forms, columns = found.forms[np.flatnonzero(is_long)], found.forms.indices[found.forms.indptr[:-1]]
        columns[is_long] = width + np.arange(is_long.sum())
        weights = found.weights * np.where(is_long, 1.0, found.forms.data[found.forms.indptr[:-1]] ** 2)
        problem = problem.replace(quadratic=None).with_definitions(self._forms, Names.numbered("form#", is_long.sum()))
        is_curved = ~problem.binary[columns]
        self._roots, places = np.unique(columns[is_curved], return_inverse=True)
        epigraphs = len(problem.cost) + np.arange(len(self._roots))
        columns[is_curved], names = epigraphs[places], problem.names.take(self._roots)
        problem = problem.with_columns(Names(len(epigraphs), lambda: [f"{name}^2" for name in names]), 0.0)
        rows, shape = np.r_[found.rows, linear.rows], (len(problem.row_lower) + 1, len(problem.cost))
        entries = np.r_[signs[found.rows] * weights, linear.values], (rows % shape[0], np.r_[columns, linear.left])
        added = sp.csr_array(entries, shape=shape)
        self.model = problem.replace(
            matrix=problem.matrix + added[:-1],
            cost=problem.cost + added[[OBJECTIVE]].toarray()[0],
            squares=Squares(self._roots, epigraphs) if len(epigraphs) else None,
        )
        self.summary = f"wrote the quadratic terms as {counted(len(epigraphs), 'square')}"

    def apply_to_point(self, point: Array) -> Array:
        point = np.r_[point, self._forms @ point]
        return np.r_[point, point[self._roots] ** 2]

    def apply_to_columns(self, labels: Array) -> Array:
        """A form goes with a block of its columns, and an epigraph variable with its root."""
        of_forms = np.full(self._forms.shape[0], -1)
        np.maximum.at(of_forms, entry_rows(self._forms), labels[self._forms.indices])
        return np.r_[(labels := np.r_[labels, of_forms]), labels[self._roots]]


class WithSquaresInBlocks(_Extension):
    """Keeps the master linear. A square of a master column gets a small block of its own, on a copy of that column.

    An epigraph variable that rows hold stays in the master, and is held above a copy too.
    `blocks` has the block of each column or -1.
    """

    def __init__(self, problem: Problem, blocks: Array) -> None:
        super().__init__(problem)
        assert problem.squares
        roots, epigraphs = (part.copy() for part in problem.squares)
        moved = np.flatnonzero(blocks[roots] < 0)
        held = moved[np.isin(epigraphs[moved], problem.matrix.indices)]
        self._copied = np.r_[roots[moved], epigraphs[held]]
        names = Names.numbered("copy#", len(self._copied))
        problem = problem.with_definitions(indicator(self._copied, self._width), names)
        copies = self._width + np.arange(len(self._copied))
        problem.lower[copies] = np.where(copies < self._width + len(moved), -np.inf, 0.0)
        problem.row_upper[self._height + len(moved) :] = np.inf
        problem.cost[copies[len(moved) :]], problem.cost[epigraphs[held]] = problem.cost[epigraphs[held]], 0.0
        roots[moved], epigraphs[held] = np.split(copies, [len(moved)])
        self.blocks = np.r_[blocks, np.zeros(len(copies), int)]
        self.blocks[roots[moved]] = self.blocks[epigraphs[moved]] = blocks.max(initial=-1) + 1 + np.arange(len(moved))
        self.model = problem.replace(squares=Squares(roots, epigraphs))
        self.summary = f"gave {counted(len(moved), 'square')} of master columns a block each"

    def apply_to_point(self, point: Array) -> Array:
        return np.r_[point, point[self._copied]]


def fit_for_file(problem: Problem, path: PathLike) -> Problem:
    """Only MPS has sections for quadratic terms. In any other file they are constraints of SCIP's."""
    has_sections = str(path).lower().endswith(".mps") and not problem.side
    return WithTermsForScip(problem).model if problem.quadratic and not has_sections else problem


class WithTermsForScip(_Extension):
    """The terms become side constraints. Those of the objective are a row on one more column, as SCIP wants them."""

    summary = ""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        assert problem.quadratic
        terms = problem.quadratic
        self._objective = terms.where(terms.rows == OBJECTIVE)
        self._unit = terms.unit / 16  # so that SCIP's tolerance on that row is small beside the objective
        if self._objective:
            problem = problem.with_definitions(sp.csr_array((1, self._width)), Names.of(["quadratic#cost"]))
            problem.cost[-1], is_objective = self._unit, terms.rows == OBJECTIVE
            (problem.row_lower if problem.sign > 0 else problem.row_upper)[-1] = -problem.sign * np.inf
            values = np.where(is_objective, terms.values / self._unit, terms.values)
            terms = replace(terms, rows=np.where(is_objective, self._height, terms.rows), values=values)
        is_taken = np.isin(np.arange(len(problem.row_lower)), terms.rows)
        self.model = problem.replace(
            side=with_terms_as_side(problem, terms),
            quadratic=None,
            matrix=entries_where(problem.matrix, ~is_taken[entry_rows(problem.matrix)]),
            row_lower=np.where(is_taken, -np.inf, problem.row_lower),
            row_upper=np.where(is_taken, np.inf, problem.row_upper),
        )

    def apply_to_point(self, point: Array) -> Array:
        return np.r_[point, self._objective.at(point).sum() / self._unit] if self._objective else point

    def apply_to_columns(self, labels: Array) -> Array:
        return np.r_[labels, -1] if self._objective else labels


def with_epigraphs_on_roots(problem: Problem) -> Problem:
    """Gives each root the entries of its epigraph variable, so that no partition of the pattern parts the two."""
    if not problem.squares:
        return problem
    owners = np.arange(len(problem.cost))
    owners[problem.squares.epigraphs] = problem.squares.roots
    return problem.replace(matrix=abs(problem.matrix) @ indicator(owners, len(owners)))


def _with_totals_relaxed(problem: Problem, rows: Array, curved: Array) -> Problem:
    """An equation `total = terms` is not convex, but one side of it is enough if the total has only a cost."""
    matrix, is_total = problem.matrix, np.bincount(problem.matrix.indices, minlength=len(problem.cost)) == 1
    is_total &= ~problem.discrete & np.isinf(problem.upper) & np.isinf(problem.lower)
    is_total[curved] = False
    pressure = with_data(matrix, np.sign(matrix.data)) @ (is_total * np.sign(problem.sign * problem.cost))
    is_relaxed = np.isin(np.arange(len(pressure)), rows) & (problem.row_lower == problem.row_upper)
    return problem.replace(
        row_lower=np.where(is_relaxed & (pressure < 0), -np.inf, problem.row_lower),
        row_upper=np.where(is_relaxed & (pressure > 0), np.inf, problem.row_upper),
    )
