"""The master's variables in SCIP's tree, as the constraint handlers see them."""

from typing import Any

import numpy as np
import pyscipopt

from scipbenders.benders.master import Master, Point
from scipbenders.util.arrays import Array


class ScipVariables:
    """Those of x and θ in the transformed problem. They die at a restart, so a handler fetches them for each search."""

    def __init__(self, model: pyscipopt.Model, master: Master, originals: list[Any]) -> None:
        self._model, self._master = model, master
        self.all = [model.getTransformedVar(v) for v in originals[: master.width + len(master.theta_lower)]]

    def lp_point(self) -> Point:
        return self._master.point(np.array([variable.getLPSol() for variable in self.all]))

    def local_bounds(self) -> tuple[Array, Array]:
        columns = self.all[: self._master.width]
        return np.array([v.getLbLocal() for v in columns]), np.array([v.getUbLocal() for v in columns])

    def branch(self, among: Array, x: Array) -> bool:
        """On the least whole of the columns in a mask that the node has not fixed. False if there is none."""
        (lower, upper), rounded = self.local_bounds(), self._master.rounded(x)
        if not len(unfixed := np.flatnonzero(among & (lower < upper))):
            return False
        column = unfixed[np.abs(x - rounded)[unfixed].argmax()]
        self._model.branchVarVal(self.all[column], float(np.clip(rounded[column], lower[column], upper[column])))
        return True
