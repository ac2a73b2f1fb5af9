"""One small interface to an LP solver, with SCIP's and HiGHS behind it."""

import scipy.sparse as sp

from scipbenders.base.clock import Clock
from scipbenders.lp.engine import Engine, Outcome
from scipbenders.lp.highs import HighsEngine
from scipbenders.lp.scip import ScipEngine
from scipbenders.model.problem import Problem

__all__ = ["Engine", "Outcome", "load_lp", "make_engine"]


def make_engine(name: str, clock: Clock) -> Engine:
    return HighsEngine(clock) if name == "highs" else ScipEngine(clock)


def load_lp(problem: Problem, engine: str, clock: Clock) -> Engine:
    lp = make_engine(engine, clock)
    lp.add_columns(sp.csc_array((0, len(problem.cost))), problem.cost, problem.lower, problem.upper)
    lp.add_rows(problem.matrix, problem.row_lower, problem.row_upper)
    return lp
