"""The root: solves the LP relaxation with the stabilisation that suits the master, and finds a first incumbent."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from numpy.typing import ArrayLike

from scipbenders.algorithms.coarse_start import CoarseStartParameters, coarse_start
from scipbenders.benders.loop import cut_loop
from scipbenders.benders.master import Master, Point
from scipbenders.benders.plug_ins import Heuristic, PlugIns, Stabilisation, Stopping
from scipbenders.benders.plugins.heuristics.diving import Diving, DivingParameters
from scipbenders.benders.plugins.heuristics.local_search import LocalSearch, LocalSearchParameters
from scipbenders.benders.plugins.heuristics.neighbourhoods import Explorer
from scipbenders.benders.plugins.heuristics.portfolio import Account, Portfolio, PortfolioParameters
from scipbenders.benders.plugins.heuristics.rounding import Rounding
from scipbenders.benders.plugins.own import OwnPlugIns
from scipbenders.benders.plugins.stabilisation.centres import centre_of_stored_cuts
from scipbenders.benders.plugins.stabilisation.in_out import InOutParameters, InOutToBound, InOutToOptimum
from scipbenders.benders.plugins.stabilisation.level import LevelMethod
from scipbenders.benders.plugins.stabilisation.share_prices import SharePrices
from scipbenders.benders.plugins.stabilisation.trading import TradingLevelMethod
from scipbenders.benders.plugins.stabilisation.within_budget import BudgetLevelMethod
from scipbenders.benders.plugins.stopping import Stall
from scipbenders.benders.relaxation import Relaxation
from scipbenders.benders.search import Search
from scipbenders.structure.decomposition import Decomposition
from scipbenders.util.arrays import Array
from scipbenders.util.clock import Status, Stop
from scipbenders.util.options import Options, Technique

_ROUNDS_WITH_MEAN = 8  # in which the mean scenario must settle the root, or else it is dropped
_WORK_BEFORE_ROUNDING = 1.5  # in a root that has not ended by then
_SURE_SLACK = 1e-4  # of the magnitude; a model without costs is infeasible once its bound is so high
_GAP_FOR_DIVING = 0.05  # the fraction of the magnitude from which a rounded solution is followed by a dive


def trades_shares(decomposition: Decomposition, master: Master, options: Options) -> bool:
    """Says whether the blocks are large, and have shares of a cap but no storage levels between them.

    With levels, the cuts from trading cost the master's LP more time than they spare the blocks.
    """
    influence = master.influence
    if influence.reach is None or master.budget or not options.uses(Technique.SHARE_TRADING):
        return False
    if not _is_large(decomposition, options):
        return False
    return bool(influence.shares.any() and not master.locality.is_between_blocks.any())


def _is_large(decomposition: Decomposition, options: Options) -> bool:
    return decomposition.traits.nonzeros >= options.parameters.of(CoarseStartParameters).fewest_nonzeros


class SeemsInfeasible(Exception):
    """The blocks have needed slack at every point, even at its highest price.

    The driver then asks a search without costs whether there is a solution, and starts again if there is.
    """


@dataclass
class Root:
    """`rescue` looks for a solution in the whole model. There is no `point` if the relaxation is infeasible."""

    search: Search
    own: OwnPlugIns
    rescue: Heuristic
    decomposition: Decomposition
    after_round: Callable[[], None]
    explorers: Sequence[tuple[Explorer, float]] = ()  # in the whole model, each with the work that it must earn first
    point: Point | None = None
    level: LevelMethod | None = None

    @property
    def generous_corner(self) -> Array:
        return self.search.master.influence.generous_corner(self.search.core)

    @property
    def should_round(self) -> bool:
        """A vertex puts continuous capacities badly, so its rounding would not beat the level method's incumbent."""
        if self.search.options.is_textbook:
            return False
        return not (self.level and self.search.master.is_mixed and self.search.progress.incumbent)

    def start(self) -> None:
        """Makes the relaxation, from the cuts of the x that is easiest on the blocks."""
        self.relaxation = Relaxation.starting_with(self.search, self.search.separate(self.generous_corner))

    def solve(self) -> None:
        """Runs the cut loop until the relaxation is solved, or is no longer worth solving.

        A binary master gets in-out. Any other of moderate width gets the level method, and if it is an LP, in-out then
        closes the last of the gap.
        """
        search, master, reach = self.search, self.search.master, self.search.master.influence.reach
        parameters = search.options.parameters
        in_out = parameters.of(InOutParameters)
        is_lp = not (master.needs_tree or master.is_relaxed)
        if reach is None or self.own.stabilisation:
            self.start()
        else:
            self.level = self._level_method()
            self.relaxation = self.level.relaxation
            if not (self.run(self.level) and is_lp):
                return
            self.relaxation.drops_old_cuts = True
        if is_lp:
            self.run(InOutToOptimum(search.best_x, in_out), Stall() if self.own.stabilisation else None)
            return
        if master.mean:  # it stays only if it settles the root within a few rounds, because it slows down every node
            point = self.run(InOutToBound(self.generous_corner, in_out), few := Stall(rounds_left=_ROUNDS_WITH_MEAN))
            if point is None or (few.rounds_left > 0 and master.is_integral(point.x)):
                return
            self._drop_mean()
        self.run(InOutToBound(self.generous_corner, in_out), Stall())

    def run(self, stabilisation: Stabilisation, stopping: Stopping | None = None) -> Point | None:
        heuristic = self._heuristic_beside(stabilisation) if isinstance(stabilisation, InOutToBound) else self.rescue
        plug_ins = self.own.over(PlugIns(stabilisation, stopping or PlugIns.stopping, heuristic))
        self.point = cut_loop(self.relaxation, plug_ins, after_round=self._end_round)
        return self.point

    def find_incumbent(self, point: Point) -> None:
        """Rounds the point, and dives from it if the gap is still wide."""
        search, parameters = self.search, self.search.options.parameters
        rounding = self._rounding(point)
        for heuristic in (*self.own.heuristics, rounding):
            search.run(heuristic, point)
        if search.objective - point.value > _GAP_FOR_DIVING * point.magnitude and search.options.uses(Technique.DIVING):
            search.run(Diving(self.relaxation, rounding, self.rescue, parameters.of(DivingParameters)), point)
        if not search.progress.incumbent:
            search.run(rounding, replace(point, x=search.master.influence.generous_corner(point.x)))

    def round_centre(self, point: Point) -> None:
        """Looks for a whole point near the level method's best one, if the gap is still wide."""
        search = self.search
        is_wide = search.objective - point.value > _GAP_FOR_DIVING * point.magnitude
        if self.level and search.integer.any() and is_wide and search.options.uses(Technique.DIVING):
            self.level.find_whole_point(point)

    def _rounding(self, point: Point) -> Rounding:
        parameters = self.search.options.parameters.of(LocalSearchParameters)
        return Rounding(LocalSearch(self.relaxation.tight_cuts(), point.x, parameters))

    def _heuristic_beside(self, in_out: InOutToBound) -> Heuristic:
        """Returns the heuristic of the cut loop. A long one rounds its inner point, so that it has a plan early."""

        def round_inner_point(search: Search, point: Point) -> Iterable[ArrayLike]:
            inner = point if in_out.inner.x is None else replace(point, x=in_out.inner.x)
            return self._rounding(inner)(search, inner)

        parameters = self.search.options.parameters.of(PortfolioParameters)
        portfolio = Portfolio([Account(round_inner_point)], self.rescue, parameters)

        def heuristic(search: Search, point: Point) -> Iterable[ArrayLike]:
            is_long = search.work.total >= _WORK_BEFORE_ROUNDING and self.should_round
            return portfolio(search, point) if is_long else self.rescue(search, point)

        return heuristic

    def _level_method(self) -> LevelMethod:
        """Starts the level method. A large model that has no start first gets one from samples of its blocks."""
        search = self.search
        options = search.options
        decomposition = self.decomposition
        price_of_capacity = decomposition.price_of_capacity()
        if search.master.budget:
            if not search.progress.incumbent:
                search.start = self._point_with_room()
            return BudgetLevelMethod(search, price_of_capacity)

        has_no_point = search.start is None and search.best_x is None
        if has_no_point and search.store.is_inherited and not search.master.needs_tree:
            search.start = centre_of_stored_cuts(search)
        is_cold = has_no_point and not len(search.store.cuts)
        make_level: Callable[[Search], LevelMethod] = partial(LevelMethod, price_of_capacity=price_of_capacity)
        if is_cold and trades_shares(decomposition, search.master, options):
            prices = SharePrices(search.master)
            make_level = partial(TradingLevelMethod, price_of_capacity=price_of_capacity, share_prices=prices)

        if is_cold and _is_large(decomposition, options) and options.uses(Technique.COARSE_START):
            with search.progress.timing("coarse start"):
                search.start = coarse_start(search, make_level, options.parameters.of(CoarseStartParameters))
        return make_level(search)

    def _point_with_room(self) -> Array:
        """Minimises the budget row, until a point has half of the room that the bound still allows."""
        main = self.search
        budget = main.master.budget
        assert budget
        master = replace(main.master, problem=main.master.problem.replace(cost=budget.cost, offset=0.0), budget=None)
        options = main.options.without(Technique.SHARE_TRADING)
        search = Search(
            main.evaluator.oracle, master, main.store, main.progress.on_the_side(0), options, lambda *_: None
        )
        search.start = main.start

        def has_room_or_none(_: Search, point: Point) -> bool:
            return point.value > budget.side or level.without_slack[1] < (point.value + budget.side) / 2

        try:
            with main.progress.timing("coarse start"):
                level = replace(self, search=search)._level_method()
                cut_loop(level.relaxation, PlugIns(level, has_room_or_none))
        finally:
            main.progress.counts.add(search.progress.counts)
        return level.without_slack[0]

    def _end_round(self) -> None:
        search = self.search
        search.progress.counts.root_bound = search.bound
        self.after_round()
        master = search.master
        if master.is_costless and search.bound > master.problem.offset + _SURE_SLACK * master.suited_magnitude:
            search.progress.raise_bound(math.inf)  # the bound is the price of slack that no x avoids
            raise Stop(Status.OPTIMAL)
        is_in_doubt = search.options.may_ask_without_costs and not (master.is_costless or search.progress.incumbent)
        if is_in_doubt and self.level and self.level.cannot_avoid_slack:
            raise SeemsInfeasible
        if search.master.mean:
            search.progress.counts.techniques[Technique.MEAN_SCENARIO] += 1
            if search.work.master > 0.5 + 2 * search.work.blocks:  # it costs more than the blocks that it is to spare
                self._drop_mean()

    def _drop_mean(self) -> None:
        self.search.master.mean = None
        self.relaxation.rebuild()
