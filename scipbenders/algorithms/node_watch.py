"""Follows the known solution of `check_cuts` down SCIP's tree, and names the node that loses it."""

from typing import Any

import numpy as np
import pyscipopt
from pyscipopt import SCIP_EVENTTYPE

from scipbenders.benders.search import Search
from scipbenders.model.scip_run import Guard
from scipbenders.subproblems.audit import CutAudit
from scipbenders.util.errors import SolveError
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE


class NodeWatch(pyscipopt.Eventhdlr):
    """While the solution beats the incumbent, exactly one open node must hold it."""

    def __init__(
        self, search: Search, audit: CutAudit, model: pyscipopt.Model, variables: list[Any], guard: Guard
    ) -> None:
        self._master, self._progress, self._guard = search.master, search.progress, guard
        self._x, self._value = audit.x, search.master.cost_of(audit.x) + audit.value
        self._originals = variables[: len(audit.x)]
        self._holder, self._depth = 1, 0
        model.includeEventhdlr(self, "known solution", "follows a known solution")

    def eventinit(self) -> None:
        self.model.catchEvent(SCIP_EVENTTYPE.NODESOLVED, self)

    def eventexec(self, event: Any) -> None:
        if event.getNode().getNumber() == self._holder and self._matters():
            self._guard.run(lambda: self._follow(event), None)

    def check_finished_search(self) -> None:
        if self._matters():
            raise self._loss("it was discarded by its bound")

    def _matters(self) -> bool:
        return self._value < self._progress.value - 2 * max(self._progress.allowed_gap, self._progress.precision)

    def _follow(self, event: Any) -> None:
        variables = [self.model.getTransformedVar(variable) for variable in self._originals]
        lower, upper = np.array([(variable.getLbLocal(), variable.getUbLocal()) for variable in variables]).T
        for column in np.flatnonzero(
            (self._x < lower - FEASIBILITY_TOLERANCE) | (self._x > upper + FEASIBILITY_TOLERANCE)
        )[:1]:
            name = self._master.problem.names[column]
            raise self._loss(f"it holds {name!r} between {lower[column]:g} and {upper[column]:g}")
        if event.getType() != SCIP_EVENTTYPE.NODEBRANCHED:
            raise self._loss("it was cut off")
        values = {variable.ptr(): value for variable, value in zip(variables, self._x, strict=True)}
        for child in self.model.getChildren():
            branchings = zip(*(child.getParentBranchings() or ((), (), ())), strict=True)
            if all(_allows(values.get(variable.ptr(), end), end, is_upper) for variable, end, is_upper in branchings):
                self._holder, self._depth = child.getNumber(), child.getDepth()
                return
        raise self._loss("none of its children holds it")

    def _loss(self, how: str) -> SolveError:
        return SolveError(f"node {self._holder} at depth {self._depth} of SCIP's tree loses the known solution: {how}")


def _allows(value: float, end: float, is_upper: int) -> bool:
    return value <= end + FEASIBILITY_TOLERANCE if is_upper else value >= end - FEASIBILITY_TOLERANCE
