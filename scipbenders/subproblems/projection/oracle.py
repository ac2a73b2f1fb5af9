"""The oracle that adds rounded rows to a family's blocks when the search asks for them."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.subproblem import BlockCuts, Evaluation, Query
from scipbenders.model.rounding import MixedIntegerRounding
from scipbenders.structure.family import Family
from scipbenders.subproblems.linear.member_lps import OracleContext
from scipbenders.subproblems.linear.oracle import LinearOracle
from scipbenders.subproblems.projection.margins import Margins
from scipbenders.subproblems.projection.patterns import PatternSearch
from scipbenders.subproblems.projection.rows import BlockRows
from scipbenders.util import work
from scipbenders.util.arrays import Array, Matrix, first_of_each, labels_of_equal_rows, row_lengths
from scipbenders.util.magnitudes import LARGEST_TABLE
from scipbenders.util.options import Technique

_WATCHED_BLOCKS = 50  # these decide which rows are still of use
_TIGHT = 1e-4  # the slack, relative to its side, up to which a row counts as in use
_OLDEST_ROW = 3  # the rounds in a row in which a row may be slack and still stay
_SEARCHED_BLOCKS = 3  # for new rows, in one round
_LEAST_FRACTION = 1e-3  # a column that is nearer to a whole number is not worth rounding
_GROWTH = 1.5  # new rows and entries in one round, for each that the block has


class ProjectingOracle:
    """The rows hold wherever x is whole, so they change no value there. At a fractional x they raise it."""

    def __init__(
        self, family: Family, context: OracleContext, integer: Array, build: Callable[[Family], LinearOracle]
    ) -> None:
        self._family, self._box, self._integer, self._build = family, context.box, integer, build
        self._counts = context.counts
        self._oracle = self._plain = build(family)
        self._rows: BlockRows | None = None
        self._ages = np.zeros(0)
        self._random = np.random.default_rng(0)

    def evaluate(self, query: Query) -> Evaluation:
        if query.block_cuts is BlockCuts.DROP:
            self._oracle, self._rows, self._ages = self._plain, None, np.zeros(0)
        if query.integral:  # the rows change no value there, and the LPs are quicker without them
            return self._plain.evaluate(query)
        if query.block_cuts is not BlockCuts.ADD:
            return self._oracle.evaluate(query)
        members = self._random.permutation(len(self._family))[:_WATCHED_BLOCKS]
        y, slopes, solving = self._oracle.solutions_at(query.x, members)
        rows, on_x = self._rows_in_use(query.x, y, members), Cuts.none(len(query.x))
        margins = Margins.of(rows.added_to(self._family) if rows else self._family)
        searched = self._most_critical(slopes, query.x)
        patterns, searching = self._best_patterns(margins, query.x, y[searched], members[searched])
        if patterns.shape[0]:
            new = BlockRows.of(patterns, margins, MixedIntegerRounding(*self._box, self._integer, query.x))
            on_x, has_y = self._cuts_on_x(new, query.x), row_lengths(new.W) > 0
            self._counts[Technique.BLOCK_CUTS] += len(new)
            if has_y.any():
                rows = rows.followed_by(new.where(has_y)) if rows else new.where(has_y)
        if rows is not self._rows:
            self._oracle, self._rows = self._build(rows.added_to(self._family)) if rows else self._plain, rows
        evaluation = self._oracle.evaluate(query)
        return replace(
            evaluation, cuts=Cuts.joined([evaluation.cuts, on_x]), work=evaluation.work + solving + searching
        )

    def _rows_in_use(self, x: Array, y: Array, members: Array) -> BlockRows | None:
        """A row goes only after several rounds of being slack in all members, since the point soon comes back."""
        if (rows := self._rows) is None:
            return None
        is_tight = (rows.shortfalls(x, y, members) > -_TIGHT * (1 + np.abs(rows.side).max(axis=0))).any(axis=0)
        ages = np.r_[self._ages, np.zeros(len(rows) - len(self._ages))]
        ages = np.where(is_tight, 0, ages + 1)
        keep = ages <= _OLDEST_ROW
        self._ages = ages[keep]
        return rows if keep.all() else rows.where(keep) if keep.any() else None

    def _most_critical(self, slopes: Matrix, x: Array) -> list[int]:
        """The members that lean on fractional columns more than is usual, each on other columns than those before.

        A few extreme scenarios hold most of the gap, and the rows that they need are slack in the others.
        """
        fractions = np.abs(x - np.round(x)) * self._integer
        columns = np.flatnonzero(fractions)
        table = slopes[:, columns].toarray()
        reliance = (
            np.abs(table - np.median(table, axis=0)) * fractions[columns] * self._random.exponential(1, len(columns))
        )
        chosen: list[int] = []
        while len(chosen) < min(_SEARCHED_BLOCKS, len(reliance)):
            totals = reliance.sum(axis=1)
            totals[chosen] = -1.0
            chosen.append(int(totals.argmax()))
            reliance = np.maximum(reliance - reliance[chosen[-1]], 0.0)
        return chosen

    def _best_patterns(self, margins: Margins, x: Array, solutions: Array, members: Array) -> tuple[Matrix, float]:
        """Those that cut deepest into the members' solutions, and the work that it took to find them."""
        is_fractional = self._integer & (np.abs(x - np.round(x)) > _LEAST_FRACTION)
        rounding, spent = MixedIntegerRounding(*self._box, self._integer, x), 0.0
        found, depths = [sp.csr_array((0, margins.Y.shape[0]))], [np.zeros(0)]
        for member, y in zip(members, solutions, strict=True):
            own = margins.take(np.array([member]))
            patterns = PatternSearch(own, x, y, is_fractional, self._random).patterns()
            spent += work.array_operations(patterns.nnz, 20)
            if patterns.shape[0]:
                depth = BlockRows.of(patterns, own, rounding).depths(x, y)
                found.append(patterns[np.flatnonzero(depth > 0)])
                depths.append(depth[depth > 0])
        patterns = sp.vstack(found, format="csr")[np.argsort(-np.concatenate(depths), kind="stable")]
        patterns.sort_indices()
        distinct = first_of_each(labels_of_equal_rows(patterns))
        patterns = patterns[distinct[: 5 + int(_GROWTH * self._family.W.shape[0])]]
        fits = np.cumsum(row_lengths(patterns)) * len(self._family) <= 2 * LARGEST_TABLE
        fits &= np.cumsum(row_lengths(margins.positive_part(patterns) @ margins.Y)) <= _GROWTH * self._family.W.nnz
        return patterns[np.flatnonzero(fits)], spent

    def _cuts_on_x(self, rows: BlockRows, x: Array) -> Cuts:
        """A row without y goes straight to the master, as the member has it that x violates most."""
        chosen = np.flatnonzero(row_lengths(rows.W) == 0)
        member = (rows.side - rows.T.apply(x))[:, chosen].argmax(axis=0)
        gradient = -rows.T.stacked(len(rows.side))[member * len(rows) + chosen]
        return Cuts.of(self._family.blocks[member], rows.side[member, chosen], gradient, True)
