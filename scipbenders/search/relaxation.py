"""The master's LP relaxation on a bare LP, where a round of cuts costs no more than its pivots."""

import numpy as np
import scipy.sparse as sp

from scipbenders.base import work
from scipbenders.base.arrays import Array, Matrix, stacked_rows
from scipbenders.base.errors import NumericalTrouble
from scipbenders.base.options import other_engine
from scipbenders.lp import Engine, Outcome, engine_for, load_lp
from scipbenders.lp.bounds import proved_bound
from scipbenders.lp.centre import analytic_centre
from scipbenders.lp.engine import BASIC
from scipbenders.model.problem import Problem
from scipbenders.oracles.cuts import Cuts
from scipbenders.search.cut_rows import cut_rows
from scipbenders.search.evaluator import Evaluator, NoFiniteBound
from scipbenders.search.master import Point

_OLD_AGE = 4  # solves in a row that a cut was slack
_SCALE_DRIFT = 30.0
_MOST_RESCALINGS = 4
_FAR = 10.0  # times the values so far: an unbounded region has no centre
_MOST_RAYS, _MOST_REPEATS = 10_000, 10


class UnboundedMaster(NoFiniteBound):
    """Along a direction of x. Side constraints, which the relaxation does not see, may yet forbid it."""


class Relaxation:
    """The master's LP with the cuts so far. It keeps itself bounded and well scaled."""

    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator, self._master, self._progress = evaluator, evaluator.master, evaluator.progress
        self.cuts = Cuts.none(self._master.width)
        self._ages = np.zeros(0, int)
        self._value_at_purge = -np.inf
        self._last_ray, self._repeats = np.zeros(0), 0
        wanted, shape = evaluator.options.lp_engine, self._master.problem.matrix.shape
        is_for_highs = wanted == "auto" and self._master.is_large  # with hundreds of θ, its pivots are the quicker
        self._engine = "highs" if is_for_highs else engine_for(wanted, *shape)
        self._lp: Engine
        self._matrix: Matrix
        self._rebuild()

    def add(self, cuts: Cuts) -> None:
        self._evaluator.record(cuts)
        self.remember(cuts)

    def remember(self, cuts: Cuts) -> None:
        """Adds cuts that are counted elsewhere."""
        self.cuts = Cuts.joined([self.cuts, cuts])
        self._ages = np.r_[self._ages, np.zeros(len(cuts), int)]
        self._matrix = stacked_rows([self._matrix, self._add_rows(self._lp, cuts)])

    def solve(self, forget: bool = True) -> Point | None:
        """None if the relaxation is infeasible. Otherwise its duals have raised the bound."""
        self._lp.set_bounds(self._formulation.lower, self._formulation.upper)
        point = self._solve_bounded()
        if point is None:
            return None
        for _ in range(_MOST_RESCALINGS):  # a new scale may lift the cap on a penalty, which moves the point again
            if not self._rescale(self._master.magnitude(point.x, point.theta)):
                break
            if (point := self._solve_bounded()) is None:
                return None
        bound = proved_bound(self._lp, self._matrix, self._lp.primal(), self._lp.duals())
        self._progress.prove_bound(self._master.unscaled(bound))
        if forget:
            self._age_cuts(point.value)
        return point

    def solve_within(self, lower: Array, upper: Array) -> Point | None:
        """With narrower bounds on x, so it proves nothing. None if it finds no optimum."""
        whole, width = self._formulation, self._master.width
        self._lp.set_bounds(np.r_[lower, whole.lower[width:]], np.r_[upper, whole.upper[width:]])
        is_solved = self._lp.try_to_solve()
        self._count_work()
        return self._master.point(self._lp.primal()) if is_solved else None

    def centre_below(self, level: float, point: Point, last_x: Array, box: tuple[Array, Array]) -> Array | None:
        """The analytic centre of the part of the relaxation, within the box, where the objective is below the level."""
        if self._scale != self._master.scale:
            self._rebuild()
        master, lp, width = self._master, self._lp, self._master.width
        far = _FAR * np.maximum(
            np.maximum(np.abs(point.x), np.abs(last_x)), 1.0 if master.reach is None else master.reach
        )
        lower, upper = lp.lower.copy(), lp.upper.copy()
        lower[:width], upper[:width] = np.maximum(box[0], -far), np.minimum(box[1], far)
        matrix = sp.vstack([self._matrix, sp.csr_array(lp.cost[None])], format="csr")
        sides = np.r_[lp.row_lower, -np.inf], np.r_[lp.row_upper, master.scaled(level)]
        for side, filled in zip(sides, master.filled_sides, strict=True):
            side[: len(filled)] = filled
        centre = analytic_centre(matrix, *sides, lower, upper, self._start_below(level, point, last_x))
        return None if centre is None else centre[:width]

    def _start_below(self, level: float, point: Point, inner_x: Array) -> Array:
        """A step from the LP's point towards an inner one, with each θ a little above its cuts."""
        master, cuts = self._master, self.cuts.where(~self.cuts.feasibility)

        def least_thetas(x: Array) -> Array:
            thetas = master.theta_lower.copy()
            np.maximum.at(thetas, cuts.block, cuts.at(x))
            return np.where(np.isfinite(thetas), thetas, point.theta)

        room = level - point.value
        rise = master.cost_of(inner_x) + least_thetas(inner_x).sum() - point.value
        x = point.x + (inner_x - point.x) * 0.5 * (room / rise if rise > room else 1.0)
        return np.r_[x, master.scale * (least_thetas(x) + 0.25 * room / len(point.theta))]

    def drop_mean(self) -> None:
        self._master.mean = None
        self._rebuild()

    def tight_cuts(self) -> Cuts:
        """Those that define the last solution, and those added since."""
        return self.cuts.where(self._ages == 0)

    def _solve_bounded(self) -> Point | None:
        for _ in range(_MOST_RAYS):
            try:
                outcome = self._lp.solve()
            except NumericalTrouble:
                self._engine = other_engine(self._engine)
                self._rebuild()
                outcome = self._lp.solve()
            self._count_work()
            if outcome is Outcome.OPTIMAL:
                return self._master.point(self._lp.primal())
            if outcome is Outcome.INFEASIBLE and not self._has_a_point():
                return None
            self._cut_off_ray()
        raise NumericalTrouble("the master stays unbounded although no ray improves the objective")

    def _count_work(self) -> None:
        self._evaluator.other_work += work.lp_solve(len(self._lp.cost), len(self._lp.row_lower), self._lp.pivots)

    def _has_a_point(self) -> bool:
        """Simplex codes call some unbounded LPs infeasible. Without costs, an LP cannot be unbounded."""
        lp, _ = self._load(self._formulation.replace(cost=0 * self._formulation.cost))
        return lp.solve() is Outcome.OPTIMAL

    def _cut_off_ray(self) -> None:
        """Finds the steepest direction of the master, and asks the blocks how their cost changes along it."""
        cone, matrix = self._load(self._formulation)
        cone.set_sides(*(np.where(np.isfinite(side), 0.0, side) for side in (cone.row_lower, cone.row_upper)))
        reach = np.ones(len(cone.cost))  # θ must be able to follow x along the steepest cut
        reach[self._master.width :] = np.abs(matrix.data).max(initial=1.0)
        cone.set_bounds(np.where(np.isfinite(cone.lower), 0.0, -reach), np.where(np.isfinite(cone.upper), 0.0, reach))
        if cone.solve() is not Outcome.OPTIMAL or cone.objective() >= 0:
            raise NumericalTrouble("the master is unbounded but has no ray")
        ray = cone.primal()[: self._master.width]
        ray = ray / size if (size := np.abs(ray).max(initial=0)) > 1e-14 else 0 * ray
        rates = self._evaluator.along(ray)
        total = self._master.problem.cost @ ray + rates.value
        if rates.exact and total < -1e-7 * self._master.magnitude(ray, rates.value):
            raise UnboundedMaster
        self._repeats = self._repeats + 1 if np.array_equal(ray, self._last_ray) else 0
        self._last_ray = ray
        if self._repeats > _MOST_REPEATS:  # its cuts are no help
            raise UnboundedMaster
        if self._repeats and self._master.caps_prices:  # the ray may gain only because a price is capped
            self._master.caps_prices, self._master.scale = False, self._master.scale
            self._rebuild()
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
            self._lp, self._matrix = self._load(self._formulation)
            self._lp.set_basis(columns, rows[:own_rows] + codes[own_rows:][keep].tobytes())

    def _rebuild(self) -> None:
        self._formulation, self._scale = self._master.formulation(), self._master.scale
        self._lp, self._matrix = self._load(self._formulation)

    def _load(self, formulation: Problem) -> tuple[Engine, Matrix]:
        lp = load_lp(formulation, self._engine, self._progress.clock)
        return lp, sp.vstack([formulation.matrix, self._add_rows(lp, self.cuts)], format="csr")

    def _add_rows(self, lp: Engine, cuts: Cuts) -> Matrix:
        rows, sides = cut_rows(self._master, cuts, len(lp.cost))
        lp.add_rows(rows, sides, np.full(len(sides), np.inf))
        return rows
