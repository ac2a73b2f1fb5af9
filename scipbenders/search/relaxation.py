"""The master's LP relaxation on a bare LP, where a round of cuts costs no more than its pivots."""

import numpy as np
import scipy.sparse as sp

from scipbenders.base.clock import Clock
from scipbenders.base.errors import SolveError
from scipbenders.lp import Engine, Outcome, make_engine
from scipbenders.lp.engine import BASIC
from scipbenders.model.problem import Problem
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.evaluator import Evaluator, NoFiniteBound
from scipbenders.search.master import Point

_OLD_AGE = 4  # solves in a row that a cut was slack
_SCALE_DRIFT = 30.0
_MOST_RAYS = 10_000


class UnboundedMaster(NoFiniteBound):
    """Along a direction of x. Side constraints, which the relaxation does not see, may yet forbid it."""


class Relaxation:
    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator, self._master, self._progress = evaluator, evaluator.master, evaluator.progress
        self.cuts = Cuts.none(self._master.width)
        self._ages = np.zeros(0, int)
        self._value_at_purge = -np.inf
        self._lp: Engine
        self._rebuild()

    def add(self, cuts: Cuts) -> None:
        self._progress.count_cuts(cuts.feasibility)
        self.cuts = Cuts.joined([self.cuts, cuts])
        self._ages = np.r_[self._ages, np.zeros(len(cuts), int)]
        self._add_rows(self._lp, cuts)

    def solve(self, forget: bool = True) -> Point | None:
        """None if the relaxation is infeasible. Otherwise its value has become the bound."""
        point = self._solve_bounded()
        if point is None:
            return None
        if self._rescale(self._master.magnitude(point.x, point.theta)) and (point := self._solve_bounded()) is None:
            return None
        self._progress.raise_bound(point.value)
        if forget:
            self._age_cuts(point.value)
        return point

    def drop_mean(self) -> None:
        self._master.mean = None
        self._rebuild()

    def tight_cuts(self) -> Cuts:
        """Those that define the last solution, and those added since."""
        return self.cuts.where(self._ages == 0)

    def _solve_bounded(self) -> Point | None:
        for _ in range(_MOST_RAYS):
            outcome = self._lp.solve()
            if outcome is not Outcome.UNBOUNDED:
                return self._master.point(self._lp.primal()) if outcome is Outcome.OPTIMAL else None
            self._cut_off_ray()
        raise SolveError("numerical trouble: the master stays unbounded although no ray improves the objective")

    def _cut_off_ray(self) -> None:
        """Finds the steepest direction of the master, and asks the blocks how their cost changes along it."""
        cone = self._load(self._formulation)
        cone.set_sides(*(np.where(np.isfinite(side), 0.0, side) for side in (cone.row_lower, cone.row_upper)))
        reach = np.ones(len(cone.cost))  # θ must be able to follow x along the steepest cut
        reach[self._master.width :] = np.abs(self._master.rows(self.cuts, len(reach))[0].data).max(initial=1.0)
        cone.set_bounds(np.where(np.isfinite(cone.lower), 0.0, -reach), np.where(np.isfinite(cone.upper), 0.0, reach))
        if cone.solve() is not Outcome.OPTIMAL or cone.objective() >= 0:
            raise SolveError("numerical trouble: the master is unbounded but has no ray")
        ray = cone.primal()[: self._master.width]
        ray = ray / size if (size := np.abs(ray).max(initial=0)) > 1e-14 else 0 * ray
        rates = self._evaluator.along(ray)
        total = self._master.problem.cost @ ray + rates.value
        if rates.exact and total < -1e-7 * self._master.magnitude(ray, rates.value):
            raise UnboundedMaster
        self.add(rates.cuts)
        self._rescale(0.0)

    def _rescale(self, magnitude: float) -> bool:
        scale = self._master.scale_for(magnitude, self.cuts)
        if 1 / _SCALE_DRIFT < scale / self._master.scale < _SCALE_DRIFT:
            return False
        self._master.scale = scale
        self._rebuild()
        return True

    def _age_cuts(self, value: float) -> None:
        """Drops old cuts, but only after the bound has risen, so that the loop cannot cycle."""
        columns, rows = self._lp.basis()
        own_rows = len(self._formulation.row_lower)
        codes = np.frombuffer(rows, np.uint8)
        self._ages = np.where(codes[own_rows:] == BASIC, self._ages + 1, 0)
        keep = self._ages < _OLD_AGE
        if (~keep).sum() > max(50, 0.3 * len(codes)) and value > self._value_at_purge:
            self.cuts, self._ages, self._value_at_purge = self.cuts.where(keep), self._ages[keep], value
            self._lp = self._load(self._formulation)
            self._lp.set_basis(columns, rows[:own_rows] + codes[own_rows:][keep].tobytes())

    def _rebuild(self) -> None:
        self._formulation = self._master.formulation()
        self._lp = self._load(self._formulation)

    def _load(self, formulation: Problem) -> Engine:
        lp = load_lp(formulation, self._evaluator.options.lp_engine, self._progress.clock)
        self._add_rows(lp, self.cuts)
        return lp

    def _add_rows(self, lp: Engine, cuts: Cuts) -> None:
        rows, sides = self._master.rows(cuts, len(lp.cost))
        lp.add_rows(rows, sides, np.full(len(sides), np.inf))


def load_lp(problem: Problem, engine: str, clock: Clock) -> Engine:
    lp = make_engine(engine, clock)
    lp.add_columns(sp.csc_array((0, len(problem.cost))), problem.cost, problem.lower, problem.upper)
    lp.add_rows(problem.matrix, problem.row_lower, problem.row_upper)
    return lp
