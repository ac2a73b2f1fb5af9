"""Integer recourse under a binary master: the integer L-shaped method (Laporte and Louveaux 1993)."""

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.subproblem import Effort, Evaluation, Oracle, Query
from scipbenders.model.problem import Problem
from scipbenders.solvers.blocks import BestPoint, solve_part
from scipbenders.solvers.mip import Unbounded, solve_mip
from scipbenders.structure.family import Family, Snapshot, row_of
from scipbenders.util import work
from scipbenders.util.arrays import Array, least_activity, row_maxima
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import LP_NOISE

_REMEMBERED_POINTS = 50  # at which the solutions of the MIPs are kept


class IntegerOracle:
    """Answers with the LP relaxation until asked for integer effort."""

    def __init__(
        self, family: Family, relaxation: Oracle, linked: Array, box: tuple[Array, Array], clock: Clock
    ) -> None:
        self._box, linked = box, linked & (box[0] < box[1])
        self._family, self._relaxation, self._linked, self._clock = family, relaxation, linked, clock
        # What rounding a column by one moves in a row or in the cost; a big M makes even 1e-8 count.
        reach = np.maximum(row_maxima(family.transposed), np.abs(family.cost).max(axis=0))
        self._leverage = np.maximum(reach, 1.0) * family.integer
        self._solved: dict[bytes, dict[int, Array | None]] = {}

    def evaluate(self, query: Query) -> Evaluation:
        if query.effort < Effort.INTEGER:
            relaxed = self._relaxation.evaluate(replace(query, keep_solution=False))
            return replace(relaxed, exact=relaxed.exact and (query.ray or math.isinf(relaxed.value)))
        relaxed = self._relaxation.evaluate(replace(query, keep_solution=True))
        if math.isinf(relaxed.value):
            return relaxed

        family, snapshot, y = self._family, self._family.at(query.x), relaxed.solutions[0][1]
        cuts = relaxed.cuts
        cut_of_member = np.argsort(cuts.theta)[np.argsort(np.argsort(family.blocks))]
        values = cuts.at(query.x)[cut_of_member]
        floors = (cuts.constant + least_activity(cuts.gradient, *self._box))[cut_of_member]
        fractional = np.flatnonzero((np.abs(y - np.round(y)) * self._leverage > LP_NOISE).any(axis=1))
        known = self._remembered(query.x)
        solved = 0
        for member in fractional.tolist():
            if values.sum() - relaxed.value > query.early_stop.headroom:
                break
            if member not in known:
                known[member] = self._solve_mip(snapshot, member)
            if (solution := known[member]) is None:
                return Evaluation(math.inf, True, self._no_good(query.x, np.ones(1), np.zeros(1), member))
            y[member], values[member] = solution, family.weight[member] * (row_of(family.cost, member) @ solution)
            solved += 1
        y[:, family.integer] = np.round(y[:, family.integer])
        cuts = self._no_good(query.x, values, np.minimum(floors, values))
        return Evaluation(
            float(values.sum()),
            solved == len(fractional),
            cuts,
            relaxed.work + work.SMALL_MIP * solved,
            [(family.blocks, y)],
        )

    def _remembered(self, x: Array) -> dict[int, Array | None]:
        if len(self._solved) > _REMEMBERED_POINTS:
            del self._solved[next(iter(self._solved))]
        return self._solved.setdefault(x[self._linked].tobytes(), {})

    def _no_good(self, x: Array, values: Array, floors: Array, infeasible: int | None = None) -> Cuts:
        """Cuts that have the given values at x, and are at or below the floors one flip away.

        With an infeasible member, it is that member's feasibility cut.
        """
        towards_x = np.where(self._linked, 2 * x - 1, 0.0)
        drop = values - floors
        gradient = sp.csr_array(drop[:, None]) @ sp.csr_array(towards_x[None])
        blocks = self._family.blocks if infeasible is None else self._family.blocks[[infeasible]]
        return Cuts.of(blocks, values - drop * (towards_x @ x), gradient, infeasible is not None)

    def _solve_mip(self, snapshot: Snapshot, member: int) -> Array | None:
        family = self._family
        block = _block_at(family, snapshot, member)
        if block.has_empty_range():
            return None
        best = BestPoint(block, {})
        with suppress(Unbounded):  # its relaxation is bounded, so it is infeasible
            if (bound := solve_mip(block, best, self._clock)) < math.inf and not best.is_enough(bound):
                raise NumericalTrouble(f"SCIP's solution of block {family.blocks[member]} fails once it is rounded")
        return best.point


class PricingOracle:
    """Integer blocks under any master. Their MIPs price a plan, but the cuts are only those of their relaxations.

    The value is the sum of the MIPs' bounds, so a MIP that is left unfinished widens the gap and does no other harm.
    """

    def __init__(self, family: Family, relaxation: Oracle, gap: float, clock: Clock) -> None:
        self._family, self._relaxation, self._gap, self._clock = family, relaxation, gap, clock

    def evaluate(self, query: Query) -> Evaluation:
        family, relaxed = self._family, self._relaxation.evaluate(replace(query, keep_solution=False))
        if query.effort < Effort.INTEGER or math.isinf(relaxed.value):
            return replace(relaxed, exact=relaxed.exact and (query.ray or math.isinf(relaxed.value)))
        snapshot, tolerance = family.at(query.x), self._gap / 2 * abs(relaxed.value) / family.weight.sum()
        found = [solve_part(_block_at(family, snapshot, k), self._clock, tolerance) for k in range(len(family))]
        bounds, points = [part.bound for part in found], [part.point for part in found if part.point is not None]
        value = math.inf if math.inf in bounds else max(float(family.weight @ bounds), relaxed.value)
        solutions = [(family.blocks, np.array(points))] * (len(points) == len(family))
        spent = relaxed.work + work.SMALL_MIP * len(family)
        return Evaluation(value, bool(solutions) or value == math.inf, relaxed.cuts, spent, solutions)


def _block_at(family: Family, snapshot: Snapshot, member: int) -> Problem:
    return Problem(
        row_of(family.cost, member),
        constraints=(family.W, row_of(snapshot.row_lower, member), row_of(snapshot.row_upper, member)),
        integrality=family.integer,
        bounds=(row_of(snapshot.lower, member), row_of(snapshot.upper, member)),
    ).normalised()
