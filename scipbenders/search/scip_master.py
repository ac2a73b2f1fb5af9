"""The master as a SCIP model, for the tree and for the classic loop."""

import numpy as np
import pyscipopt

from scipbenders.base.clock import Clock, Status, Stop
from scipbenders.base.errors import SolveError
from scipbenders.base.options import Options
from scipbenders.model.to_scip import add_rows, build_model, set_user_params
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.master import Master


class ScipMaster:
    def __init__(self, master: Master, clock: Clock) -> None:
        self._master, self._clock = master, clock
        self.model, self.variables = build_model(master.formulation(), clock)
        # Presolving gains little on rows of cuts, and has returned wrong optima on tightened ones.
        self.model.setPresolve(pyscipopt.SCIP_PARAMSETTING.OFF)

    def add_constraints(self, cuts: Cuts, **flags: bool) -> None:
        rows, sides = self._master.rows(cuts, len(self.variables))
        add_rows(self.model, self.variables, rows, sides, np.full(len(sides), np.inf), self._clock, None, **flags)


def apply_options(model: pyscipopt.Model, options: Options) -> None:
    """Called last, so that the user's parameters win."""
    model.setParam("randomization/randomseedshift", options.seed)
    if options.node_limit is not None:
        model.setParam("limits/totalnodes", min(options.node_limit, 2**62))
    set_user_params(model, options.scip_params)


def stop_unless_finished(model: pyscipopt.Model, finished: tuple[str, ...] = ("optimal", "infeasible")) -> None:
    """Limits that the user set through SCIP's own parameters count as an interruption."""
    status = model.getStatus()
    if status in finished:
        return
    if status.endswith("nodelimit"):
        raise Stop(Status.NODE_LIMIT)
    if status.endswith("limit") or status == "userinterrupt":
        raise Stop(Status.INTERRUPTED)
    raise SolveError(f"numerical trouble: SCIP ended with status {status}")
