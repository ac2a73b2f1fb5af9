"""The master as a SCIP model, for the tree and for the classic loop."""

import numpy as np
import pyscipopt

from scipbenders.base.clock import Clock
from scipbenders.base.options import Options
from scipbenders.model.to_scip import add_rows, build_model, set_user_params
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.cut_rows import cut_rows
from scipbenders.search.master import Master

# On nonlinear constraints, the solver that SCIP's heuristics call can run for minutes unwatched, or abort the process.
_WITHOUT_IPOPT = {"nlp/disable": True}


class ScipMaster:
    def __init__(self, master: Master, clock: Clock) -> None:
        self._master, self._clock = master, clock
        self.model, self.variables = build_model(master.formulation(), clock)
        # Presolving gains little on rows of cuts, and has returned wrong optima on tightened ones.
        self.model.setPresolve(pyscipopt.SCIP_PARAMSETTING.OFF)
        self.model.setParams(_WITHOUT_IPOPT)  # the master runs in the caller's process

    def add_constraints(self, cuts: Cuts, **flags: bool) -> None:
        rows, sides = cut_rows(self._master, cuts, len(self.variables))
        add_rows(self.model, self.variables, rows, sides, np.full(len(sides), np.inf), self._clock, None, **flags)


def apply_options(model: pyscipopt.Model, options: Options, nodes_used: int = 0) -> None:
    """Called last, so that the user's parameters win."""
    if options.careful:
        model.setEmphasis(pyscipopt.SCIP_PARAMEMPHASIS.NUMERICS)
        model.setSeparating(pyscipopt.SCIP_PARAMSETTING.OFF)
        model.setParams({"presolving/maxrounds": 0, "conflict/enable": False, "numerics/feastol": 1e-7})
        model.setParams(_WITHOUT_IPOPT)
    model.setParam("randomization/randomseedshift", options.seed)
    if options.node_limit is not None:
        model.setParam("limits/totalnodes", min(max(options.node_limit - nodes_used, 0), 2**62))
    set_user_params(model, options.scip_params)
