"""One small interface to an LP solver, with SCIP's and HiGHS behind it."""

import scipy.sparse as sp

from scipbenders.base.clock import Clock
from scipbenders.lp.engine import Engine, Outcome
from scipbenders.lp.highs import HighsEngine
from scipbenders.lp.scip import ScipEngine
from scipbenders.model.problem import Problem

LARGE_LP = 600  # rows
__all__ = ["LARGE_LP", "Engine", "Outcome", "engine_for", "load_lp", "make_engine"]


def engine_for(wanted: str, rows: int) -> str:
    """SCIP's LP solver has less overhead, and HiGHS is quicker over large LPs."""
    return wanted if wanted != "auto" else "highs" if rows >= LARGE_LP else "scip"


def make_engine(name: str, clock: Clock) -> Engine:
    return HighsEngine(clock) if name == "highs" else ScipEngine(clock)


def load_lp(problem: Problem, engine: str, clock: Clock) -> Engine:
    lp = make_engine(engine, clock)
    lp.add_columns(sp.csc_array((0, len(problem.cost))), problem.cost, problem.lower, problem.upper)
    lp.add_rows(problem.matrix, problem.row_lower, problem.row_upper)
    return lp
