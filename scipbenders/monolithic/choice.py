"""Which solvers suit a model, the likeliest first."""

from scipbenders.model.problem import Problem
from scipbenders.model.ranges import has_big_m
from scipbenders.monolithic.highs import HIPO, INTERIOR_POINT, SIMPLEX, HighsMip
from scipbenders.monolithic.protocol import WholeSolver
from scipbenders.monolithic.scip import Scip
from scipbenders.util.options import Options

_LARGE_LP = 10_000  # nonzeros


def solvers_for(problem: Problem, options: Options) -> list[WholeSolver]:
    """SCIP is always among them, and last: it decides where the others have given up."""
    wants_scip = options.scip_params or options.lp_engine == "scip" or options.node_limit is not None
    if options.method == "direct" or options.careful or wants_scip or problem.side:
        return [Scip()]
    if not problem.integer.any():
        if problem.matrix.nnz < _LARGE_LP:
            return [Scip()]
        if options.method == "auto":
            return [HIPO, INTERIOR_POINT, SIMPLEX, Scip()]
        return [HIPO, INTERIOR_POINT, Scip()]
    # The bound of a MIP is the solver's word, and only SCIP is guarded against what a big M lets through.
    return [HighsMip(), Scip()] if options.method == "auto" and not has_big_m(problem) else [Scip()]
