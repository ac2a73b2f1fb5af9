"""Blocks of one row plus bounds are continuous knapsacks: a sort solves them, all members at once."""

import math

import numpy as np

from scipbenders.base import work
from scipbenders.base.arrays import Array
from scipbenders.base.magnitudes import NOISE
from scipbenders.decomposition.family import Family
from scipbenders.oracles.cuts import Cuts
from scipbenders.oracles.linear.duality import Duality
from scipbenders.oracles.protocol import Evaluation, Query


def is_knapsack(family: Family) -> bool:
    height, width = family.W.shape
    one_sign = (family.W.data > 0).all() or (family.W.data < 0).all()
    return bool(height == 1 and family.W.nnz == width and one_sign and np.isfinite(family.lower).all())


class KnapsackOracle:
    def __init__(self, family: Family) -> None:
        self._family, self._duality = family, Duality(family)
        self._sign = np.sign(family.W.data[0])
        self._size = np.abs(family.W.toarray()[0])
        self._members = np.arange(len(family))
        ratio = np.broadcast_to(family.cost / self._size, (len(family), len(self._size)))
        self._order = np.argsort(ratio, axis=1)
        self._ratio = np.take_along_axis(ratio, self._order, axis=1)
        self._profitable = (self._ratio < 0).sum(axis=1)

    def evaluate(self, query: Query) -> Evaluation:
        family, members = self._family, self._members
        snapshot = family.at(query.x, ray=query.ray)
        sides = self._sign * snapshot.row_lower[:, 0], self._sign * snapshot.row_upper[:, 0]
        start = snapshot.lower @ self._size
        least, most = (np.broadcast_to(side - start, len(family)) for side in sides[:: int(self._sign)])
        room = (snapshot.upper - snapshot.lower) * self._size
        filled = np.cumsum(room[0][self._order] if len(room) == 1 else np.take_along_axis(room, self._order, 1), axis=1)

        wanted = np.where(self._profitable > 0, filled[members, self._profitable - 1], 0.0)
        amount = np.minimum(np.maximum(wanted, least), most)
        spent = work.knapsacks(filled.size)
        if np.isinf(amount).any():
            return self._with_proofs(Evaluation(-math.inf, True, Cuts.none(len(query.x)), spent), least, most, filled)
        critical = (filled < (amount - NOISE * (1 + np.abs(amount)))[:, None]).sum(axis=1)
        price = self._ratio[members, np.minimum(critical, len(self._size) - 1)]
        price = np.where(amount > wanted, np.maximum(price, 0), np.where(amount < wanted, np.minimum(price, 0), 0.0))
        cuts = self._duality.cuts(self._sign * price[:, None], members)
        value = float((cuts.gradient @ query.x if query.ray else cuts.at(query.x)).sum())
        solutions = [(family.blocks, snapshot.lower + self._pack(amount, filled))] if query.keep_solution else []
        return self._with_proofs(Evaluation(value, True, cuts, spent, solutions), least, most, filled)

    def _with_proofs(self, evaluation: Evaluation, least: Array, most: Array, filled: Array) -> Evaluation:
        direction = (least > filled[:, -1] + 100 * NOISE).astype(float) - (most < -100 * NOISE)
        infeasible = np.flatnonzero(direction)
        if not len(infeasible):
            return evaluation
        proofs = self._duality.cuts(self._sign * direction[infeasible, None], infeasible, feasibility=True)
        distinct = {(cut[0], cut[1].tobytes(), cut[2].tobytes()): row for row, cut in enumerate(proofs.rows())}
        proofs = proofs.where(np.isin(np.arange(len(proofs)), list(distinct.values())))
        return Evaluation(math.inf, True, Cuts.joined([evaluation.cuts, proofs]), evaluation.work)

    def _pack(self, amount: Array, filled: Array) -> Array:
        taken = np.empty(filled.shape)
        in_order = np.diff(np.minimum(filled, np.maximum(amount, 0)[:, None]), axis=1, prepend=0.0)
        np.put_along_axis(taken, self._order, in_order, axis=1)
        return taken / self._size
