"""Solves one stage at one state and outcome, also where it is infeasible or unbounded."""

from collections.abc import Callable
from functools import cached_property

import numpy as np
import scipy.sparse as sp

from scipbenders.multistage.answers import Solutions
from scipbenders.multistage.cut_lp import CutLp
from scipbenders.multistage.future import Future
from scipbenders.solvers import Engine, Outcome
from scipbenders.util.arrays import Array, Matrix, finite_or_zero
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import SLACK_TOLERANCE

_OUTWARDS = np.array([[-1.0], [1.0]])  # for a table of a lower and an upper line


class StageLp:
    """As in `benders/big_m.py`, there are two LPs: the stage's own, and one for the least slack."""

    def __init__(self, matrix: Matrix, state: Array, make_engine: Callable[[], Engine]) -> None:
        self._matrix, self._state, self._make_engine = matrix, state, make_engine
        self._lp, self._no_ray = CutLp(matrix, state, make_engine), np.zeros(len(state))

    def solve(self, future: Future, cost: Array, box: Array, sides: Array) -> Solutions:
        """The last column is θ. `box` and `sides` have a lower and an upper line.

        If it has no optimum, its slack is minimised. If some remains, the duals of that LP prove it infeasible.
        Otherwise it is solved again with the residue of slack, and is then either optimal or unbounded.
        """
        if self._lp.solve(future.rows, cost, box, sides) is Outcome.OPTIMAL:
            return self._solution(self._lp, is_feasible=True)
        residue, leeway = self._least_slack(future, box, sides)
        tolerance = SLACK_TOLERANCE * np.maximum(1.0, np.abs(finite_or_zero(sides)))
        if (residue > tolerance).any() or leeway > SLACK_TOLERANCE:
            return self._solution(self._elastic, is_feasible=False)
        for spare in (0.0, 0.5):
            wider = sides + _OUTWARDS * (residue + spare * tolerance)
            outcome = self._lp.solve(future.rows, cost, box, wider, leeway + spare * SLACK_TOLERANCE)
            if outcome is Outcome.OPTIMAL:
                return self._solution(self._lp, is_feasible=True)
            if outcome is Outcome.UNBOUNDED:
                point = self._solution(self._elastic, is_feasible=True)
                return point._replace(
                    duals=0 * point.duals, mix=0 * point.mix, rays=self._ray(future, cost, box, sides)
                )
        raise NumericalTrouble("a stage is feasible in one LP and infeasible in the next")

    def _solution(self, lp: CutLp, is_feasible: bool) -> Solutions:
        return Solutions(np.array(is_feasible), lp.point[: self._matrix.shape[1]], *lp.multipliers(), self._no_ray)

    @cached_property
    def _elastic(self) -> CutLp:
        slacks = sp.eye_array(self._matrix.shape[0])
        return CutLp(sp.hstack([self._matrix, slacks, -slacks], format="csr"), self._state, self._make_engine)

    def _least_slack(self, future: Future, box: Array, sides: Array) -> tuple[Array, float]:
        """That of each side, and that of the feasibility cuts, for which θ stands here."""
        (height, width), cuts = self._matrix.shape, future.rows[len(future.optimality) :].copy()
        cuts[:, -2], slacks = 1.0, np.ones(2 * height + 1)
        cost, box = np.r_[np.zeros(width), slacks], np.c_[box[:, :-1], [0 * slacks, np.inf * slacks]]
        if self._elastic.solve(cuts, cost, box, sides) is not Outcome.OPTIMAL:
            raise NumericalTrouble("the least slack of a stage could not be found")
        slack = np.maximum(self._elastic.point[width:], 0.0)
        return slack[:-1].reshape(2, height), slack[-1]

    def _ray(self, future: Future, cost: Array, box: Array, sides: Array) -> Array:
        """The direction in which the state runs off."""
        cuts, steps = future.rows.copy(), _OUTWARDS * np.isinf(box)
        cuts[:, -1], steps[:, -1] = 0.0, box[:, -1]
        lp, sides = CutLp(self._matrix, self._state, self._make_engine), np.where(np.isinf(sides), sides, 0.0)
        if lp.solve(cuts, cost, steps, sides) is not Outcome.OPTIMAL or cost @ lp.point >= 0:
            raise NumericalTrouble("the ray of an unbounded stage could not be found")
        return lp.point[self._state]
