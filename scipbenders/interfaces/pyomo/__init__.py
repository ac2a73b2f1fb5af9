"""Pyomo: importing this package registers "scipbenders" with both of its solver factories."""

from scipbenders.interfaces.pyomo.arrays import Compiled, compile_model, to_problem
from scipbenders.interfaces.pyomo.classic import Benders
from scipbenders.interfaces.pyomo.solver import Solver
from scipbenders.util.errors import import_extra

__all__ = ["Benders", "Compiled", "Solver", "compile_model", "to_problem"]

_factory = import_extra("pyomo.contrib.solver.common.factory", "pyomo").SolverFactory
_factory.register("scipbenders", doc="Branch-and-Benders-cut in one SCIP tree")(Solver, legacy_cls=Benders)
