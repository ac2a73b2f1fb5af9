"""The LP format, as CPLEX, Gurobi, SCIP, HiGHS, OR-Tools, Pyomo and linopy write it."""

from scipbenders.io.lp.reader import read_lp
from scipbenders.io.lp.sections import starts_like_lp

__all__ = ["read_lp", "starts_like_lp"]
