"""One small interface to an LP solver, with SCIP's and HiGHS behind it."""

from scipbenders.model.problem import Problem
from scipbenders.solvers.engine import Engine, Outcome
from scipbenders.solvers.highs import HighsEngine
from scipbenders.solvers.scip import ScipEngine
from scipbenders.util.clock import Clock

__all__ = ["Engine", "Outcome", "engine_for", "is_large", "load_lp", "make_engine"]


def is_large(rows: int, columns: int) -> bool:
    """SCIP's LP solver has less overhead, and HiGHS is quicker over an LP that is large both ways.

    A tall LP is the exception: SCIP's solver then keeps a basis of the few columns, and HiGHS one of the many rows.
    """
    return 600 <= rows <= 1.2 * columns and columns >= 2000


def engine_for(wanted: str, rows: int, columns: int) -> str:
    return wanted if wanted != "auto" else "highs" if is_large(rows, columns) else "scip"


def make_engine(name: str, clock: Clock) -> Engine:
    return HighsEngine(clock) if name == "highs" else ScipEngine(clock)


def load_lp(problem: Problem, engine: str, clock: Clock) -> Engine:
    return make_engine(engine, clock).load(problem)
