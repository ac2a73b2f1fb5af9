"""The constraint handler that takes the tree past the plans it knows, so that one tree finds the K best.

SCIP prunes against the K-th best plan. A node whose LP lands on a better, known plan is split until that plan is alone
in a node, which is then closed. This needs no row that forbids a plan, so general integers are no harder than binaries.
"""

from typing import Any

import numpy as np
import pyscipopt
from pyscipopt import SCIP_RESULT

from scipbenders.benders.known_plans import KnownPlans
from scipbenders.benders.master import Master
from scipbenders.benders.scip_variables import ScipVariables
from scipbenders.model.scip_run import Guard
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE

_FIRST = 1  # in enforcement: before SCIP branches on integer columns that are no part of a plan


class KnownPlansHandler(pyscipopt.Conshdlr):
    def __init__(
        self, master: Master, plans: KnownPlans, model: pyscipopt.Model, variables: list[Any], guard: Guard
    ) -> None:
        self._master, self._plans, self._guard, self._originals = master, plans, guard, variables
        model.includeConshdlr(self, "plans", "passes known plans", enfopriority=_FIRST, needscons=False)

    def consinitsol(self, constraints: list[Any]) -> None:
        self._variables = ScipVariables(self.model, self._master, self._originals)

    def consenfolp(self, constraints: list[Any], nusefulconss: int, solinfeasible: bool) -> dict[str, Any]:
        return {"result": self._guard.run(self._enforce, SCIP_RESULT.CUTOFF)}

    def consenfops(self, *_: Any) -> dict[str, Any]:
        return {"result": SCIP_RESULT.FEASIBLE}

    conscheck = consenfops

    def conslock(self, *_: Any) -> None:
        """The handler of the blocks locks every column."""

    def _enforce(self) -> Any:
        plans, point = self._plans, self._variables.lp_point()
        x = self._master.rounded(point.x)
        is_whole = np.abs(point.x - x)[plans.columns].max() <= FEASIBILITY_TOLERANCE
        if not (is_whole and plans.has_best_of(x, point.value)):
            return SCIP_RESULT.FEASIBLE
        if self._variables.branch(plans.columns, x):
            return SCIP_RESULT.BRANCHED
        plans.close_node(point.value)
        return SCIP_RESULT.CUTOFF
