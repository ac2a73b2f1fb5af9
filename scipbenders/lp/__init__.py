"""One small interface to an LP solver, with SCIP's and HiGHS behind it."""

from scipbenders.base.clock import Clock
from scipbenders.lp.engine import Engine, Outcome
from scipbenders.lp.highs import HighsEngine
from scipbenders.lp.scip import ScipEngine

__all__ = ["Engine", "Outcome", "make_engine"]


def make_engine(name: str, clock: Clock) -> Engine:
    return HighsEngine(clock) if name == "highs" else ScipEngine(clock)
