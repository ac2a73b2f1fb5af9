"""Blocks of one row plus bounds are continuous knapsacks: a sort solves them, all members at once."""

import math
from collections import Counter

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.plugins.cut_rules import RuleCuts
from scipbenders.benders.subproblem import Evaluation, Query
from scipbenders.structure.family import Family, Snapshot
from scipbenders.util import work
from scipbenders.util.arrays import Array, finite_or_zero, first_of_each, labels_of_equal_rows
from scipbenders.util.magnitudes import NOISE, SLACK_TOLERANCE
from scipbenders.util.options import Options, Technique


def is_knapsack(family: Family) -> bool:
    height, width = family.W.shape
    one_sign = (family.W.data > 0).all() or (family.W.data < 0).all()
    is_one_row = height == 1 and family.W.nnz == width and family.roots is None
    return bool(is_one_row and one_sign and np.isfinite(family.lower).all())


class KnapsackOracle:
    def __init__(self, family: Family, options: Options, counts: Counter[str]) -> None:
        self._family, self._choose, self._counts = family, RuleCuts(family, options, counts), counts
        self._sign = np.sign(family.W.data[0])
        self._size = np.abs(family.W.toarray()[0])
        self._members = np.arange(len(family))
        ratio = np.broadcast_to(family.cost / self._size, (len(family), len(self._size)))
        self._order = np.argsort(ratio, axis=1)
        self._ratio = np.take_along_axis(ratio, self._order, axis=1)
        self._profitable = (self._ratio < 0).sum(axis=1)

    def evaluate(self, query: Query) -> Evaluation:
        family, snapshot = self._family, self._family.at(query.x, ray=query.ray)
        duals, amount, filled, shortage = self._solve(snapshot)
        spent, cuts = work.array_operations(filled.size), Cuts.none(len(query.x))
        self._counts[Technique.CLOSED_FORM] += len(family)
        if is_bounded := np.isfinite(amount).all():
            cuts = self._choose(duals, self._members, query, solve=lambda x: self._solve(family.at(x))[0])
        if len(infeasible := np.flatnonzero(shortage)):
            proofs = self._choose(self._sign * shortage[infeasible, None], infeasible, query, feasibility=True)
            distinct = first_of_each(
                labels_of_equal_rows(sp.hstack([proofs.gradient, proofs.constant[:, None]], "csr"))
            )
            return Evaluation(math.inf, True, Cuts.joined([cuts, proofs.take(distinct)]), spent)
        if not is_bounded:
            return Evaluation(-math.inf, True, cuts, spent)
        solutions = [(family.blocks, snapshot.lower + self._pack(amount, filled))] if query.keep_solution else []
        return Evaluation(float(query.heights(cuts).sum()), True, cuts, spent, solutions)

    def _solve(self, snapshot: Snapshot) -> tuple[Array, Array, Array, Array]:
        """The duals, each knapsack's load, the running total of its items, and ±1 where no load fits."""
        members, start = self._members, snapshot.lower @ self._size
        sides = self._sign * snapshot.row_lower[:, 0], self._sign * snapshot.row_upper[:, 0]
        least, most = (np.broadcast_to(side - start, len(members)) for side in sides[:: int(self._sign)])
        room = (snapshot.upper - snapshot.lower) * self._size
        filled = np.cumsum(room[0][self._order] if len(room) == 1 else np.take_along_axis(room, self._order, 1), axis=1)
        wanted = np.where(self._profitable > 0, filled[members, self._profitable - 1], 0.0)
        amount = np.minimum(np.maximum(wanted, least), most)
        critical = (filled < (amount - NOISE * (1 + np.abs(finite_or_zero(amount))))[:, None]).sum(axis=1)
        price = self._ratio[members, np.minimum(critical, len(self._size) - 1)]
        price = np.where(amount > wanted, np.maximum(price, 0), np.where(amount < wanted, np.minimum(price, 0), 0.0))
        return (
            self._sign * price[:, None],
            amount,
            filled,
            1.0 * (least > filled[:, -1] + SLACK_TOLERANCE) - (most < -SLACK_TOLERANCE),
        )

    def _pack(self, amount: Array, filled: Array) -> Array:
        taken = np.empty(filled.shape)
        in_order = np.diff(np.minimum(filled, np.maximum(amount, 0)[:, None]), axis=1, prepend=0.0)
        np.put_along_axis(taken, self._order, in_order, axis=1)
        return taken / self._size
