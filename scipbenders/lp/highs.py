"""HiGHS as the LP solver, from the `highs` extra."""

from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders.base.arrays import Array, Matrix
from scipbenders.base.clock import Clock
from scipbenders.base.errors import import_extra
from scipbenders.lp.engine import TOLERANCE, Engine, Outcome

_OUTCOMES = {"kOptimal": Outcome.OPTIMAL, "kInfeasible": Outcome.INFEASIBLE, "kUnbounded": Outcome.UNBOUNDED}
_PIVOTS_PER_SLICE = 2000
_DUAL_SIMPLEX, _PRIMAL_SIMPLEX = 1, 4


class HighsEngine(Engine):
    def __init__(self, clock: Clock) -> None:
        super().__init__(clock)
        self._highspy = import_extra("highspy", "highs")
        self._lp = self._highspy.Highs()
        settings = {
            "output_flag": False,
            "presolve": "off",
            "simplex_iteration_limit": _PIVOTS_PER_SLICE,
            "primal_feasibility_tolerance": TOLERANCE,
            "dual_feasibility_tolerance": TOLERANCE,
            "small_matrix_value": 1e-12,
            "large_matrix_value": 1e20,
        }
        for name, value in settings.items():
            self._lp.setOptionValue(name, value)

    def objective(self) -> float:
        return float(self._lp.getObjectiveValue())

    def primal(self) -> Array:
        return np.array(self._lp.getSolution().col_value)

    def duals(self) -> Array:
        return np.array(self._lp.getSolution().row_dual)

    def basis(self) -> tuple[Any, Any]:
        basis = self._lp.getBasis()
        return bytes(map(int, basis.col_status)), bytes(map(int, basis.row_status))

    def set_basis(self, columns: Any, rows: Any) -> None:
        codes = [self._highspy.HighsBasisStatus(code) for code in range(5)]
        basis = self._highspy.HighsBasis()
        basis.col_status = [codes[code] for code in columns.ljust(len(self.cost), b"\0")]
        basis.row_status = [codes[code] for code in rows]
        self._lp.setBasis(basis)

    def _solve(self) -> Outcome:
        pivot_limit = self.pivots + 20_000 + 50 * (len(self.cost) + len(self.row_lower))
        status = "kIterationLimit"
        while status in ("kIterationLimit", "kTimeLimit") and self.pivots < pivot_limit:
            self.clock.check()
            self._lp.setOptionValue("time_limit", self._lp.getRunTime() + max(self.clock.remaining, 0.01))
            self._lp.run()
            self.pivots += max(self._lp.getInfoValue("simplex_iteration_count")[1], 0)
            status = self._lp.getModelStatus().name
        return _OUTCOMES.get(status, Outcome.FAILED)

    def _solve_cold(self, attempt: int) -> Outcome:
        self._lp.clearSolver()
        self._lp.setOptionValue("simplex_strategy", _PRIMAL_SIMPLEX if attempt == 1 else _DUAL_SIMPLEX)
        if attempt == 2:
            self._lp.setOptionValue("simplex_scale_strategy", 0)
        return self._solve()

    def _add_columns(self, columns: sp.csc_array, cost: Array, lower: Array, upper: Array) -> None:
        self._lp.addCols(len(cost), cost, lower, upper, columns.nnz, columns.indptr[:-1], columns.indices, columns.data)

    def _add_rows(self, rows: Matrix, lower: Array, upper: Array) -> None:
        self._lp.addRows(len(lower), lower, upper, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)

    def _change_cost(self, columns: Array, cost: Array) -> None:
        self._lp.changeColsCost(len(columns), columns, cost)

    def _change_bounds(self, columns: Array, lower: Array, upper: Array) -> None:
        self._lp.changeColsBounds(len(columns), columns, lower, upper)

    def _change_sides(self, rows: Array, lower: Array, upper: Array) -> None:
        for row, low, high in zip(rows.tolist(), lower.tolist(), upper.tolist(), strict=True):
            self._lp.changeRowBounds(row, low, high)
