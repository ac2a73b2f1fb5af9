"""SCIP's LP solver, through `pyscipopt.LP`."""

from collections import deque
from collections.abc import Callable
from typing import Any

import numpy as np
import pyscipopt
import scipy.sparse as sp
from pyscipopt import SCIP_LPPARAM

from scipbenders.solvers.engine import Engine, Outcome
from scipbenders.util.arrays import Array, Matrix, entry_lists
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import LP_NOISE, LP_TOLERANCE, SOLVER_INFINITY

_PIVOTS_PER_SLICE = 2000  # Ctrl-C is seen between slices; counting pivots keeps runs repeatable
_SECONDS_PER_LIMIT_UPDATE = 0.1


class ScipEngine(Engine):
    def __init__(self, clock: Clock) -> None:
        super().__init__(clock)
        self._lp = pyscipopt.LP()
        self._lp.setIntParam(SCIP_LPPARAM.PRESOLVING, 0)
        self._lp.setIntParam(SCIP_LPPARAM.LPITLIM, _PIVOTS_PER_SLICE)
        self._lp.setIntParam(SCIP_LPPARAM.SCALING, 0)  # the model is scaled already, and each solve would pay for it
        self._set_tolerance(LP_TOLERANCE)
        self._lp.setIntParam(SCIP_LPPARAM.TIMING, 2)  # wall clock
        self._time_limit = np.inf
        self._objective = 0.0

    def objective(self) -> float:
        return self._objective

    def primal(self) -> Array:
        return np.fromiter(self._lp.getPrimal(), float, len(self.cost))

    def duals(self) -> Array:
        return np.fromiter(self._lp.getDual(), float, len(self.row_lower))

    def basis(self) -> tuple[Any, Any]:
        columns, rows = self._lp.getBase()
        return bytes(columns), bytes(rows)

    def set_basis(self, columns: Any, rows: Any) -> None:
        self._lp.setBase(columns.ljust(len(self.cost), b"\0"), rows)

    def _solve(self, dual: bool = True) -> Outcome:
        pivot_limit = self.pivots + self.most_pivots
        while self.pivots < pivot_limit:
            self.clock.check()
            remaining = self.clock.remaining
            if remaining != self._time_limit and abs(remaining - self._time_limit) > _SECONDS_PER_LIMIT_UPDATE:
                self._time_limit = remaining
                self._lp.setRealParam(
                    SCIP_LPPARAM.LPTILIM, min(max(remaining, 0) + _SECONDS_PER_LIMIT_UPDATE, SOLVER_INFINITY)
                )
            try:
                self._objective = self._lp.solve(dual)
            except Exception:  # PySCIPOpt raises a bare Exception for an LP error
                return Outcome.FAILED
            pivots = self._lp.getNIterations()
            self.pivots += pivots
            if self._lp.isOptimal():
                return Outcome.OPTIMAL
            self.clock.check()
            if pivots < _PIVOTS_PER_SLICE:
                if self._lp.getDualRay() is not None:
                    return Outcome.INFEASIBLE
                return Outcome.FAILED if self._lp.getPrimalRay() is None else Outcome.UNBOUNDED
        return Outcome.FAILED

    def _solve_cold(self, attempt: int) -> Outcome:
        self._lp.setIntParam(SCIP_LPPARAM.FROMSCRATCH, 1)
        self._lp.setIntParam(SCIP_LPPARAM.LPITLIM, self.most_pivots)  # a slice would start over
        self._lp.setIntParam(SCIP_LPPARAM.SCALING, (1, 2, 0)[attempt])
        if attempt:
            self._set_tolerance(LP_NOISE)
        try:
            return self._solve(dual=attempt != 1)
        finally:
            self._lp.setIntParam(SCIP_LPPARAM.FROMSCRATCH, 0)
            self._lp.setIntParam(SCIP_LPPARAM.LPITLIM, _PIVOTS_PER_SLICE)

    def _set_tolerance(self, tolerance: float) -> None:
        self._lp.setRealParam(SCIP_LPPARAM.FEASTOL, tolerance)
        self._lp.setRealParam(SCIP_LPPARAM.DUALFEASTOL, tolerance)

    def _add_columns(self, columns: sp.csc_array, cost: Array, lower: Array, upper: Array) -> None:
        self._lp.addCols(entry_lists(columns), cost.tolist(), lower.tolist(), upper.tolist())

    def _add_rows(self, rows: Matrix, lower: Array, upper: Array) -> None:
        self._lp.addRows(entry_lists(rows), lower.tolist(), upper.tolist())

    def _change_cost(self, columns: Array, cost: Array) -> None:
        _call_for_each(self._lp.chgObj, columns, cost)

    def _change_bounds(self, columns: Array, lower: Array, upper: Array) -> None:
        _call_for_each(self._lp.chgBound, columns, lower, upper)

    def _change_sides(self, rows: Array, lower: Array, upper: Array) -> None:
        _call_for_each(self._lp.chgSide, rows, lower, upper)


def _call_for_each(function: Callable[..., None], *arguments: Array) -> None:
    """The interface takes one change per call; `map` at least keeps the loop out of Python."""
    deque(map(function, *[argument.tolist() for argument in arguments]), maxlen=0)
