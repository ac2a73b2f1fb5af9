"""The master's LP relaxation. Before the tree it lives in a bare LP, where a round of cuts costs only its pivots."""

import math
from contextlib import suppress

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.cut_rows import cut_rows
from scipbenders.benders.cuts import Cuts
from scipbenders.benders.master import Point
from scipbenders.benders.pool import CutPool, UpToAge
from scipbenders.benders.search import NoFiniteBound, Search
from scipbenders.benders.subproblem import Evaluation, Query
from scipbenders.model.problem import Problem
from scipbenders.solvers import Engine, Outcome, engine_for, load_lp
from scipbenders.solvers.bounds import proved_bound
from scipbenders.solvers.engine import BASIC
from scipbenders.util import work
from scipbenders.util.arrays import Array, Matrix, row_maxima, stacked_rows
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import LAST_DIGITS, LP_NOISE
from scipbenders.util.options import other_engine

_THETAS_FOR_HIGHS = 64  # with more θ, its pivots are the quicker
_LOCAL_FOR_HIGHS = 200  # likewise with more levels and shares
_MOST_RESCALINGS = 3  # in one solve
_MOST_THINNINGS = 8  # of the cuts, after numerical trouble
_MOST_REPEATS_OF_RAY = 8  # if the cuts leave the same ray so often, the master is unbounded
_OLDEST_CUT = 3  # the solves in a row in which a cut may be slack and still stay in the LP
_SURPLUS = 1.25  # the factor by which the cuts must exceed their wanted number, to repay the loading of a new LP
_SCALE_DRIFT = 30.0
_MOST_RAYS = 10_000


class UnboundedMaster(NoFiniteBound):
    """Along a direction of x. Side constraints, which the relaxation does not see, may yet forbid it."""


class Relaxation:
    """The master's LP with the cuts in use. It keeps itself bounded and well scaled."""

    def __init__(self, search: Search) -> None:
        self.search, self._master = search, search.master
        self.drops_old_cuts = True
        self._pool = CutPool(self._master.width, UpToAge(_OLDEST_CUT))  # a cut ages with each solve that it is slack in
        self._value_at_purge, self._last_ray, self._repeats, self._thinnings = -np.inf, np.zeros(0), 0, 0
        self._cuts_of_bound = np.zeros(0, int)  # the pool's numbers of those that were binding in the last `solve`
        wanted = search.options.lp_engine
        is_large = (
            len(self._master.theta_lower) > _THETAS_FOR_HIGHS or self._master.locality.is_local.sum() > _LOCAL_FOR_HIGHS
        )
        is_for_highs = wanted == "auto" and is_large
        self._engine = "highs" if is_for_highs else engine_for(wanted, *self._master.problem.matrix.shape)
        self.rebuild()

    @classmethod
    def starting_with(cls, search: Search, first: Evaluation) -> "Relaxation":
        """With the stored cuts and those of a first point, which also bound each θ and set the scale."""
        master = search.master
        master.rescale(master.scale_for(abs(first.value) if math.isfinite(first.value) else 0.0, first.cuts))
        relaxation = cls(search)
        relaxation.remember(search.store.cuts)
        relaxation.add(first.cuts)
        return relaxation

    @property
    def cuts(self) -> Cuts:
        return self._pool.cuts

    def add(self, cuts: Cuts) -> None:
        self.search.record(cuts)
        self.remember(cuts)

    def remember(self, cuts: Cuts) -> None:
        """Adds cuts that are stored and counted elsewhere."""
        self._pool.add(cuts)
        self.matrix: Matrix = stacked_rows([self.matrix, self._add_rows(self.lp, cuts)])

    def solve(self) -> Point | None:
        """Its optimum, or None if it is infeasible. The LP's duals then prove a bound, which goes to the progress."""
        self.lp.set_bounds(self._formulation.lower, self._formulation.upper)
        point = self._solve_bounded()
        for _ in range(_MOST_RESCALINGS):  # a new scale may lift the cap on a penalty, which moves the point again
            if point is None:
                break
            self._master.note_large_values(point.x, point.magnitude)
            if not self._rescale(point.magnitude):
                break
            point = self._solve_bounded()
        if point is not None:
            bound = proved_bound(self.lp, self.matrix, self.lp.primal(), self.lp.duals())
            self._cuts_of_bound = self._pool.numbers[self._is_binding()]
            self.search.store.in_use = self.cuts
            self.search.progress.prove_bound(self._master.unscaled(bound))
            if self.drops_old_cuts:
                self._drop_old_cuts(point.value)
        return point

    def solve_within(self, lower: Array, upper: Array) -> Point | None:
        """With narrower bounds on x, so it proves nothing. None if it finds no optimum."""
        whole, width = self._formulation, self._master.width
        self.lp.set_bounds(np.r_[lower, whole.lower[width:]], np.r_[upper, whole.upper[width:]])
        is_solved = self.lp.try_to_solve()
        self._count_work()
        return self._master.point(self.lp.primal()) if is_solved else None

    def duals_of_own_rows(self) -> Array:
        """Returns the duals of the master's own rows in the last solution, in the model's units."""
        return self.lp.duals()[: len(self._master.problem.row_lower)] / self.scale

    def tight_cuts(self) -> Cuts:
        """Those that define the last solution, and those added since."""
        return self.cuts.where(self._pool.ages == 0)

    def keep_nearest(self, count: int, points: list[Array], value: float) -> None:
        """Keeps about so many cuts: those that define the last solution, and those with the least slack at a point.

        `value` is that of the last solution. Feasibility cuts always stay. So do the cuts that define the bound, since
        those of a solution within narrower bounds may leave the whole LP unbounded.
        """
        cuts = self.cuts
        if len(cuts) <= _SURPLUS * count:
            return
        slacks = np.min([self._master.least_thetas(cuts, x)[cuts.theta] - cuts.at(x) for x in points], axis=0)
        slacks[self._is_binding() | cuts.feasibility] = 0.0
        slacks[np.isin(self._pool.numbers, self._cuts_of_bound)] = 0.0
        self._keep(slacks <= np.sort(slacks)[count], value)

    def rebuild(self) -> None:
        self._formulation, self.scale = self._master.formulation(), self._master.scale
        self.lp, self.matrix = self._load(self._formulation)

    def _solve_bounded(self) -> Point | None:
        """Cuts off rays until the LP has an optimum. If it has neither, the other LP solver gets one try."""
        has_changed_engine = False
        for _ in range(_MOST_RAYS):
            outcome = self._solve_past_trouble()
            self._count_work()
            if outcome is Outcome.OPTIMAL:
                return self._master.point(self.lp.primal())
            # Simplex codes call some unbounded LPs infeasible. Without costs, an LP cannot be unbounded.
            costless = self._formulation.replace(cost=0 * self._formulation.cost)
            if outcome is Outcome.INFEASIBLE and self._load(costless)[0].solve() is not Outcome.OPTIMAL:
                return None
            if (ray := self._steepest_ray()) is not None:
                self._cut_off_ray(ray)
            elif has_changed_engine:
                raise NumericalTrouble("the master is unbounded but has no ray")
            else:
                has_changed_engine = True
                self._change_engine()
        raise NumericalTrouble("the master stays unbounded although no ray improves the objective")

    def _solve_past_trouble(self) -> Outcome:
        """Tries the other LP solver, and then again and again without the steepest cuts, which stay in the store."""
        with suppress(NumericalTrouble):
            return self.lp.solve()
        while True:
            self._change_engine()
            try:
                return self.lp.solve()
            except NumericalTrouble:
                self._thinnings += 1
                if self._thinnings > _MOST_THINNINGS or not len(self.cuts):  # the loop may keep finding those very cuts
                    raise
            ranks = np.argsort(np.argsort(row_maxima(self.cuts.gradient), kind="stable"))
            self._pool.keep(ranks < 3 * len(ranks) // 4)

    def _change_engine(self) -> None:
        self._engine = other_engine(self._engine)
        self.rebuild()

    def _count_work(self) -> None:
        self.search.work.master += work.lp_solve(len(self.lp.cost), len(self.lp.row_lower), self.lp.pivots)

    def _steepest_ray(self) -> Array | None:
        """Returns the direction of x in which the LP's objective falls fastest for ever, if there is one."""
        master, (cone, matrix) = self._master, self._load(self._formulation)
        cone.set_sides(*(np.where(np.isfinite(side), 0.0, side) for side in (cone.row_lower, cone.row_upper)))
        reach = np.ones(len(cone.cost))  # θ must be able to follow x along the steepest cut
        reach[master.width :] = np.abs(matrix.data).max(initial=1.0)
        cone.set_bounds(np.where(np.isfinite(cone.lower), 0.0, -reach), np.where(np.isfinite(cone.upper), 0.0, reach))
        if cone.solve() is not Outcome.OPTIMAL or cone.objective() >= 0:
            return None
        ray = cone.primal()[: master.width]
        size = np.abs(ray).max(initial=0)
        return ray / size if size > LAST_DIGITS else 0 * ray

    def _cut_off_ray(self, ray: Array) -> None:
        """Asks the blocks how their cost changes along the ray, and adds their cuts."""
        master = self._master
        rates = self.search.ask(Query(ray, self.search.core, ray=True))
        self._repeats = self._repeats + 1 if np.array_equal(ray, self._last_ray) else 0
        self._last_ray, total = ray, master.problem.cost @ ray + rates.value
        if (
            rates.exact and total < -LP_NOISE * master.magnitude(ray, rates.value)
        ) or self._repeats > _MOST_REPEATS_OF_RAY:
            raise UnboundedMaster
        if self._repeats and master.caps_prices:  # the ray may gain only because a price is capped
            master.caps_prices = False
            master.rescale(master.scale)
            self.rebuild()
        self.add(rates.cuts)
        self._rescale(0.0)

    def _rescale(self, magnitude: float) -> bool:
        scale = self._master.scale_for(magnitude, self.cuts)
        if 1 / _SCALE_DRIFT < scale / self._master.scale < _SCALE_DRIFT:
            return False
        self._master.rescale(scale)
        self.rebuild()
        return True

    def _drop_old_cuts(self, value: float) -> None:
        self._pool.advance()
        self._pool.mark_used(self._is_binding())
        keep = self._pool.select(self._pool)
        if (~keep).sum() > max(50, 0.3 * len(self.lp.row_lower)):
            self._keep(keep, value)

    def _is_binding(self) -> Array:
        """Says for each cut whether it defines the last solution."""
        return np.frombuffer(self.lp.basis()[1], np.uint8)[len(self._formulation.row_lower) :] != BASIC

    def _keep(self, keep: Array, value: float) -> None:
        """Drops the other cuts, but only if the LP's value has risen since last time, so that the loop cannot cycle."""
        if value <= self._value_at_purge:
            return
        self._value_at_purge = value
        columns, rows = self.lp.basis()
        own_rows = len(self._formulation.row_lower)
        self._pool.keep(keep)
        self.lp, self.matrix = self._load(self._formulation)
        self.lp.set_basis(columns, rows[:own_rows] + np.frombuffer(rows, np.uint8)[own_rows:][keep].tobytes())

    def _load(self, formulation: Problem) -> tuple[Engine, Matrix]:
        lp = load_lp(formulation, self._engine, self.search.progress.clock)
        return lp, sp.vstack([formulation.matrix, self._add_rows(lp, self.cuts)], format="csr")

    def _add_rows(self, lp: Engine, cuts: Cuts) -> Matrix:
        rows, sides = cut_rows(self._master, cuts, len(lp.cost))
        lp.add_rows(rows, sides, np.full(len(sides), np.inf))
        return rows
