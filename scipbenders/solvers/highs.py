"""HiGHS as the LP solver."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from typing import Any, Self

import highspy
import numpy as np
import scipy.sparse as sp

from scipbenders.solvers.engine import Engine, Outcome
from scipbenders.util.arrays import Array, Matrix
from scipbenders.util.clock import Clock, Status, Stop
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import LP_TOLERANCE, ROUNDING
from scipbenders.util.streams import native_output_dropped

_OUTCOMES = {"kOptimal": Outcome.OPTIMAL, "kInfeasible": Outcome.INFEASIBLE, "kUnbounded": Outcome.UNBOUNDED}
_FIRST_STRETCH = 2000  # pivots
_VERSION = highspy.HIGHS_VERSION_MAJOR, highspy.HIGHS_VERSION_MINOR, highspy.HIGHS_VERSION_PATCH
_PRINTS_BANNER = _VERSION == (1, 16, 0)
DEVEX = 1
_DUAL_SIMPLEX, _PRIMAL_SIMPLEX = 1, 4


def new_highs() -> Any:
    """A silent one. Version 1.16.0 prints a banner as it is made, before any option can be set."""
    with native_output_dropped() if _PRINTS_BANNER else nullcontext():
        highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    return highs


def run_alone(highs: Any) -> Any:
    """On one core, and without a trace for the user's own HiGHS. Returns HiGHS's status.

    A first run fixes the number of threads for all later runs in the calling thread, until that pool is given up.
    """
    highs.setOptionValue("threads", 1)
    if (status := highs.run()) != highspy.HighsStatus.kError:
        highspy.Highs.resetGlobalScheduler(True)
        return status
    highs.setOptionValue("threads", 0)  # perhaps the user has a pool of another size, and then we share it
    if (status := highs.run()) == highspy.HighsStatus.kError:
        highspy.Highs.resetGlobalScheduler(True)
    return status


class HighsEngine(Engine):
    def __init__(self, clock: Clock) -> None:
        super().__init__(clock)
        self._lp = new_highs()
        settings = {
            "presolve": "off",
            "primal_feasibility_tolerance": LP_TOLERANCE,
            "dual_feasibility_tolerance": LP_TOLERANCE,
            "simplex_dual_edge_weight_strategy": DEVEX,  # exact weights cost more than they save from a warm start
            "small_matrix_value": ROUNDING,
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
        codes = [highspy.HighsBasisStatus(code) for code in range(5)]
        basis = highspy.HighsBasis()
        basis.col_status = [codes[code] for code in columns.ljust(len(self.cost), b"\0")]
        basis.row_status = [codes[code] for code in rows]
        if self._lp.setBasis(basis) == highspy.HighsStatus.kError:
            self._lp.clearSolver()  # the next solve starts cold

    def start_from(self, other: Self) -> None:
        basis = other._lp.getBasis()
        basis.alien = True  # so that HiGHS mends it where the matrix differs
        if not basis.valid or self._lp.setBasis(basis) == highspy.HighsStatus.kError:
            self._lp.clearSolver()

    def solves_within(self, seconds: float) -> bool:
        """For callers that have other things to try: HiGHS can circle for minutes on a nearly infeasible LP."""
        self.clock.check()
        return self._run(_FIRST_STRETCH, seconds) == "kOptimal"

    def _solve(self) -> Outcome:
        """Most solves end within a first stretch. A longer one goes on under the clock, which slows each pivot."""
        self.clock.check()
        status = self._run(_FIRST_STRETCH)
        if status in ("kIterationLimit", "kTimeLimit"):
            with under_clock(self._lp, self.clock):
                status = self._run(self.most_pivots)
        return _OUTCOMES.get(status, Outcome.FAILED)

    def _run(self, most_pivots: int, seconds: float = np.inf) -> str:
        seconds = max(min(seconds, self.clock.remaining), 0.0)
        self._lp.setOptionValue("simplex_iteration_limit", most_pivots)
        self._lp.setOptionValue("time_limit", self._lp.getRunTime() + seconds + 0.01)
        if run_alone(self._lp) == highspy.HighsStatus.kError:
            return "kError"
        self.pivots += max(self._lp.getInfoValue("simplex_iteration_count")[1], 0)
        return str(self._lp.getModelStatus().name)

    def _solve_cold(self, attempt: int) -> Outcome:
        self._lp.clearSolver()
        self._lp.setOptionValue("simplex_strategy", _PRIMAL_SIMPLEX if attempt == 1 else _DUAL_SIMPLEX)
        if attempt == 2:
            self._lp.setOptionValue("simplex_scale_strategy", 0)
        try:
            return self._solve()
        finally:
            self._lp.setOptionValue("simplex_strategy", _DUAL_SIMPLEX)

    def _add_columns(self, columns: sp.csc_array, cost: Array, lower: Array, upper: Array) -> None:
        entries = columns.nnz, columns.indptr[:-1], columns.indices, columns.data
        accepted(self._lp.addCols(len(cost), cost, lower, upper, *entries), "a column")

    def _add_rows(self, rows: Matrix, lower: Array, upper: Array) -> None:
        accepted(
            self._lp.addRows(len(lower), lower, upper, rows.nnz, rows.indptr[:-1], rows.indices, rows.data), "a row"
        )

    def _change_cost(self, columns: Array, cost: Array) -> None:
        if len(columns):
            accepted(self._lp.changeColsCost(len(columns), columns, cost), "a cost")

    def _change_bounds(self, columns: Array, lower: Array, upper: Array) -> None:
        accepted(self._lp.changeColsBounds(len(columns), columns, lower, upper), "a bound")

    def _change_sides(self, rows: Array, lower: Array, upper: Array) -> None:
        accepted(self._lp.changeRowsBounds(len(rows), rows, lower, upper), "a side")


def accepted(status: Any, what: str) -> None:
    """HiGHS reports a refusal only in its return value, and then goes on without the change."""
    if status == highspy.HighsStatus.kError:
        raise NumericalTrouble(f"HiGHS refused {what} of an LP")


@contextmanager
def under_clock(highs: Any, clock: Clock, watch: Callable[[Any], None] | None = None) -> Iterator[None]:
    """Lets the clock stop a run, and raises the stop afterwards: an exception must not pass through HiGHS."""
    stops: list[BaseException] = []

    def look(event: Any) -> None:
        try:
            if watch:
                watch(event)
            clock.check()
        except BaseException as stop:
            stops.append(stop)
        if event.callback_type != highspy.cb.HighsCallbackType.kCallbackMipImprovingSolution:  # which cannot stop it
            event.interrupt(bool(stops))

    callbacks = highs.cbSimplexInterrupt, highs.cbIpmInterrupt, highs.cbMipInterrupt, highs.cbMipImprovingSolution
    for callback in callbacks:
        callback.subscribe(look)
    try:
        yield
    finally:
        for callback in callbacks:
            callback.unsubscribe(look)
    if stops:
        raise stops[0]
    if highs.getModelStatus() == highspy.HighsModelStatus.kTimeLimit:
        raise Stop(Status.TIME_LIMIT)
